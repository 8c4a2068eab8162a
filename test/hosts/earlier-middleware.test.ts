import { once } from 'node:events';
import { PassThrough } from 'node:stream';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { validate } from 'formgate/express';
import { describe, expect, test, vi } from 'vitest';
import { comesToHold, folder } from '../support/folders.ts';
import { file, json, multipart, send } from '../support/requests.ts';
import { EXPRESS, KOA, listen } from '../support/servers.ts';

const rules = { n: 'required|int', f: 'file' };
const zipped = (request) => ({ ...request, body: gzipSync(request.body), headers: { 'content-encoding': 'gzip' } });
const upload = (size) => multipart([{ name: 'n', content: '1' }, file('f', Buffer.alloc(size))]);

async function readsEverything(url) {
  for (const request of [json({ n: 1 }), zipped(json({ n: 1 }))])
    expect((await send(url, request)).data).toEqual({ n: 1 });
  for (const size of [1, 300_000]) {
    for (const request of [upload(size), zipped(upload(size))])
      expect((await send(url, request)).data).toMatchObject({ n: 1, f: { size } });
  }
  expect((await send(url, json({}, { body: '{' }))).says).toMatch(/not valid JSON/);
}

/** Reads the body, puts a copy behind `read` and `on`, and parses JSON when `body` is asked for. */
async function replay(req) {
  const bytes = Buffer.concat(await req.toArray());
  const copy = new PassThrough().end(bytes);
  const on = req.on.bind(req);
  req.read = (size) => copy.read(size);
  req.on = (event, listener) => (event === 'data' || event === 'end' ? copy.on(event, listener) : on(event, listener));
  Object.defineProperty(req, 'body', {
    configurable: true,
    get: () => (req.headers['content-type'] === 'application/json' ? JSON.parse(bytes) : undefined),
    set: (value) => Object.defineProperty(req, 'body', { value, writable: true }),
  });
}

const LISTENERS = Object.entries({
  "a 'data' listener": (req) => req.on('data', () => {}),
  "a 'readable' listener": (req) => req.on('readable', () => req.read()),
  "a 'readable' listener that never reads": (req) => req.on('readable', () => {}),
  'a pipe': (req) => req.pipe(new PassThrough().resume()),
  'a pause': (req) => req.pause(),
});

const SPOILERS = [
  ['decodes the body', (req) => req.setEncoding('utf8'), /called req\.setEncoding/],
  ['reads the body', (req) => req.toArray(), /read the body before/],
  ['reads a part of the body', (req) => once(req, 'readable').then(() => req.read(3)), /read the body before/],
];

async function isFault(url, says) {
  for (const request of [json({ n: 1 }), upload(300_000)])
    expect(await send(url, request)).toMatchObject({ status: 500, says: expect.stringMatching(says) });
}

describe.each(KOA)('$name', ({ route }) => {
  test.each(LISTENERS)('the body is read after %s', async (_, touch) =>
    readsEverything(await route([(ctx, next) => touch(ctx.req) && next(), [rules]])),
  );
  test.each(SPOILERS)('a middleware that %s is a set-up error', async (_, spoil, says) =>
    isFault(await route([(ctx, next) => Promise.resolve(spoil(ctx.req)).then(next), [rules]]), says),
  );
  test('a replayed body is read', async () =>
    readsEverything(await route([(ctx, next) => replay(ctx.req).then(next), [rules]])));
});

describe.each(EXPRESS)('$name', ({ route, express }) => {
  test.each(LISTENERS)('the body is read after %s', async (_, touch) =>
    readsEverything(await route([(req, _res, next) => touch(req) && next(), [rules]])),
  );

  test('a replayed body is read', async () =>
    readsEverything(await route([(req, _res, next) => replay(req).then(next), [rules]])));

  test.each(SPOILERS)('a middleware that %s is a set-up error', async (_, spoil, says) =>
    isFault(await route([(req, _res, next) => Promise.resolve(spoil(req)).then(() => next()), [rules]]), says),
  );

  test('a refusal after a time-out has answered throws nothing, and leaves no file', async () => {
    const tempDir = folder();
    const remember = vi.fn((_req, _res, next) => next());
    async function timesOut() {
      remember.mock.calls[0][1].sendStatus(503);
      return false;
    }
    const url = await route([(req, res, next) => remember(req, res, next), [{ ...rules, n: [timesOut] }, { tempDir }]]);
    expect((await send(url, upload(300_000))).status).toBe(503);
    await comesToHold(tempDir, 0);
  });

  test.each([['int'], ['int', async () => true]])('req.query may be redefined, with the rules %j', async (...n) => {
    const serve = (writable) => {
      const redefine = (req, _res, next) => {
        Object.defineProperty(req, 'query', { value: req.query, writable, configurable: false });
        next();
      };
      return route([redefine, [{ n }]], (_, req) => ({ data: req.query }));
    };
    expect((await send(`${await serve(true)}/?n=1`, { method: 'GET' })).data).toEqual({ n: 1 });
    expect((await send(`${await serve(false)}/?n=1`, { method: 'GET' })).says).toMatch(/writable: true/);
  });

  test.each(['POST', 'GET'])('a later parser keeps the data of an empty %s', async (method) => {
    const url = await route([[{ n: 'int|default:1' }], express.json()], (_, req) => ({ data: req.body }));
    for (const body of ['', []]) expect((await send(url, json({}, { method, body }))).data).toEqual({ n: 1 });
  });

  test('whatever a check throws goes to the error handler', async () => {
    for (const [thrown, says] of [
      [runInNewContext('new Error("of another realm")'), /^of another realm$/],
      [Object.create(null), /threw an object/],
    ]) {
      const url = await route([[{ n: [() => Promise.reject(thrown)] }]]);
      expect((await send(url, json({ n: 1 }))).json.fault).toMatch(says);
    }
  });

  test('under app.use, the converted params are in .data()', async () => {
    const params = validate({ id: 'int' }, { from: 'params' });
    const url = await listen(
      express().use('/u/:id', params, (req, res) => res.json([params.data(req).id, req.params.id])),
    );
    expect((await send(`${url}/u/7`)).json).toEqual([7, '7']);
  });

  test('the "query parser" setting has no effect', async () => {
    const app = express().set('query parser', () => ({ n: '2' }));
    const url = await listen(app.use(validate(rules), (req, res) => res.json(req.query)));
    expect((await send(`${url}/?n=1`, { method: 'GET' })).json).toEqual({ n: 1 });
  });
});
