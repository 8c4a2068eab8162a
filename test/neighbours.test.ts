import { readdirSync } from 'node:fs';
import { bodyParser } from '@koa/bodyparser';
import koaMulter from '@koa/multer';
import fileUpload from 'express-fileupload';
import { koaBody } from 'koa-body';
import multer from 'multer';
import { describe, expect, test } from 'vitest';
import { png } from '../packages/core/testing/images.ts';
import { folder } from './support/folders.ts';
import { file, form, json, multipart, send } from './support/requests.ts';
import { EXPRESS, KOA } from './support/servers.ts';

const rules = {
  n: 'required|int',
  'tags.*': '',
  'rows.*.q': 'int',
  'rows.*.pic': 'image|maxWidth:4',
  'docs.*': 'file',
};
const data = { n: 1, tags: ['é'], rows: [{ q: 2 }] };
const fields = (n) => [
  ['n', n],
  ['tags', 'é'],
  ['rows[30][q]', '2'],
  ['admin', '1'],
];
const parts = (n) => fields(n).map(([name, content]) => ({ name, content }));
const requests = (n) => [
  json({ ...data, n, admin: 1 }),
  form(`${new URLSearchParams(fields(n))}`),
  multipart(parts(n)),
];
const bodyOf = (_, raw) => ({ data: raw.request?.body ?? raw.body });

async function checksEveryType(url) {
  for (const request of requests('1')) expect((await send(url, request)).data).toEqual(data);
  for (const request of requests('x'))
    expect((await send(url, request)).errors).toEqual({ n: ['n must be an integer'] });
  expect((await send(url)).errors).toEqual({ n: ['n is required'] });
}

async function checksFiles(route, parser) {
  const url = await route([parser, [rules]], async ({ rows, docs }) => ({
    data: [rows[0].q, rows[0].pic.name, rows[0].pic.type, (await Promise.all(docs.map((doc) => doc.text()))).sort()],
  }));
  const withPicture = (content) =>
    multipart([
      ...parts('1'),
      file('rows[30][pic]', content, 'é.png', 'image/png'),
      file('docs', 'a', 'a', 'text/plain'),
      file('docs', 'b', 'b', 'text/plain'),
    ]);
  expect((await send(url, withPicture(png()))).data).toEqual([2, 'é.png', 'image/png', ['a', 'b']]);
  expect(Object.keys((await send(url, withPicture('%PDF-1.4'))).errors)).toEqual(['rows.30.pic']);
}

describe.each(EXPRESS)('$name', ({ route, express }) => {
  describe.each(
    Object.entries({
      'express.json': express.json(),
      'express.urlencoded': express.urlencoded({ extended: false }),
      'express.urlencoded, extended': express.urlencoded({ extended: true }),
      'express.raw': express.raw({ type: '*/*' }),
      'express.text': express.text({ type: ['json', 'urlencoded'] }),
    }),
  )('%s', (_, parser) => {
    test('before', async () => checksEveryType(await route([parser, [rules]], bodyOf)));
    test('after', async () => checksEveryType(await route([[rules], parser], bodyOf)));
    test("after, it cannot put a GET's body in the place of the data", async () => {
      const url = await route([[rules], parser], bodyOf);
      for (const request of [...requests('x'), { type: 'text/plain', body: 'x' }])
        expect((await send(`${url}/?n=1`, { ...request, method: 'GET' })).data).toEqual({ n: 1 });
    });
  });

  test.each(
    Object.entries({
      'multer, in memory': () => multer().any(),
      'multer, by field on disk': () =>
        multer({ dest: folder() }).fields([{ name: 'rows[30][pic]' }, { name: 'docs' }]),
      'express-fileupload': () => fileUpload(),
      'express-fileupload, on disk': () => fileUpload({ useTempFiles: true, tempFileDir: folder() }),
      'express.raw': () => express.raw({ type: '*/*' }),
    }),
  )('files after %s', async (_, make) => {
    await checksFiles(route, make());
    await checksEveryType(await route([make(), [rules]]));
  });

  test("another parser's file stays that parser's", async () => {
    const dest = folder();
    const url = await route([multer({ dest }).single('f'), [{ f: 'maxSize:1b' }]]);
    expect((await send(url, multipart([file('f', 'ab')]))).status).toBe(422);
    expect(readdirSync(dest)).toHaveLength(1);
  });

  test('a file that express-fileupload cut short is refused', async () => {
    const url = await route([fileUpload({ limits: { fileSize: 2 } }), [{ f: 'file' }]]);
    expect((await send(url, multipart([file('f', 'abcd')]))).status).toBe(413);
  });

  test('a file stored elsewhere, or a body that was drained, is a set-up error', async () => {
    const storage = {
      _handleFile: (_req, { stream }, done) => stream.resume().on('end', () => done(null, { size: 1 })),
      _removeFile() {},
    };
    expect(
      (await send(await route([multer({ storage }).any(), [{ f: 'file' }]]), multipart([file('f', 'a')]))).says,
    ).toMatch(/remove it from this route/);
    const drain = (req, _res, next) => req.resume().on('end', next);
    for (const before of [[drain], [express.raw(), drain]]) {
      const url = await route([...before, [{ a: '' }]]);
      for (const request of requests('1')) expect((await send(url, request)).says).toMatch(/put validate\(\) first/);
    }
  });

  test('the limit on depth holds for what another parser read', async () => {
    expect((await send(await route([express.json(), [{}, { limits: { depth: 1 } }]]), json({ a: {} }))).status).toBe(
      413,
    );
  });
});

describe.each(KOA)('$name', ({ route }) => {
  test('@koa/bodyparser before', async () => checksEveryType(await route([bodyParser(), [rules]], bodyOf)));
  test('@koa/bodyparser after', async () => checksEveryType(await route([[rules], bodyParser()], bodyOf)));

  test.each(
    Object.entries({
      'koa-body': () => koaBody({ multipart: true, formidable: { uploadDir: folder() } }),
      '@koa/multer': () => koaMulter().any(),
    }),
  )('after %s', async (_, make) => {
    await checksFiles(route, make());
    await checksEveryType(await route([make(), [rules]]));
  });
});
