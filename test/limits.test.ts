import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { folder } from './support/folders.ts';
import { begin, file, form, json, multipart, send } from './support/requests.ts';
import { ALL, NODE } from './support/servers.ts';

const letters = (count) => 'a'.repeat(count);
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const nested = (levels) => (levels ? { a: nested(levels - 1) } : 1);
const gzipped = (request) => ({ ...request, body: gzipSync(request.body), headers: { 'content-encoding': 'gzip' } });
const chunked = (request) => ({ ...request, body: [request.body] });
const overhead = multipart([file('f', '')]).body.length;

describe.each(ALL)('$name', ({ serve }) => {
  test.each([
    ['body', 'JSON', 100, (n) => json({ a: letters(n - 8) })],
    ['body', 'a chunked form', 100, (n) => chunked(form(`a=${letters(n - 2)}`))],
    ['body', 'gzip', 100, (n) => gzipped(json({ a: letters(n - 8) }))],
    ['body', 'one text part', 100, (n) => multipart([{ name: 'a', content: letters(n) }])],
    [
      'body',
      'text and JSON parts',
      100,
      (n) => multipart([{ name: 'a', content: letters(n - 2) }, file('o', '{}', 'blob', 'application/json')]),
    ],
    ['file', 'memory', 100, (n) => multipart([file('f', letters(n))])],
    ['file', 'disk', 300_000, (n) => multipart([file('f', letters(n))])],
    ['upload', 'a known length', 500, (n) => multipart([file('f', letters(n - overhead))])],
    ['upload', 'a chunked file that no rule names', 500, (n) => chunked(multipart([file('x', letters(n - overhead))]))],
    ['files', 'parts', 3, (n) => multipart([file('untouched', '', ''), ...times(n, () => file('f', 'a'))])],
    ['fields', 'a form', 3, (n) => form(times(n, () => 'a=1').join('&'))],
    ['fields', 'parts', 3, (n) => multipart([file('f', 'a'), ...times(n, () => ({ name: 'a' }))])],
    ['fields', 'a query', 3, (n) => ({ method: 'GET', query: times(n, () => 'a=1').join('&') })],
    ['depth', 'JSON', 3, (n) => json(nested(n))],
    ['depth', 'a form', 3, (n) => form(`a${'[a]'.repeat(n - 1)}=1`)],
    ['depth', 'the name of a part', 3, (n) => multipart([{ name: `a${'.a'.repeat(n - 1)}` }])],
    ['depth', 'a JSON part', 3, (n) => multipart([{ name: 'o', content: JSON.stringify(nested(n - 1)) }])],
  ])('limits.%s with %s passes at its value and refuses one more', async (name, _, limit, make) => {
    const url = await serve({ a: 'any', o: 'object', 'f.*': 'file' }, { limits: { [name]: limit } });
    const [at, past] = await Promise.all(
      [make(limit), make(limit + 1)].map((request) => send(`${url}/?${request.query ?? ''}`, request)),
    );
    expect([at.status, past.status, past.says]).toEqual([200, 413, expect.stringContaining(`(limits.${name})`)]);
    expect(past.says).toContain(String(limit));
  });

  test('a declared length past the limit is refused before the body is sent', async () => {
    const socket = await begin(await serve({}), json(letters(2 ** 20)), 0);
    for await (const chunk of socket) return expect(String(chunk)).toMatch(/^HTTP\/1.1 413/);
    expect.unreachable();
  });

  test('the refusal reaches fetch and curl in the middle of a large upload', async () => {
    const url = await serve({ f: 'file' }, { limits: { file: '1mb' } });
    const content = Buffer.alloc(40 * 2 ** 20);
    const body = new FormData();
    body.set('f', new Blob([content]));
    const reply = await fetch(url, { method: 'POST', body });
    expect([reply.status, await reply.text()]).toEqual([413, expect.stringContaining('limits.file')]);

    const path = join(folder(), 'large');
    writeFileSync(path, content);
    for (const header of ['Connection: keep-alive', 'Connection: close']) {
      const { stdout } = await promisify(execFile)('curl', [
        '-sS',
        '--noproxy',
        '*',
        '-H',
        header,
        '-F',
        `f=@${path}`,
        url,
      ]);
      expect(stdout).toContain('limits.file');
    }
  });
});

test("a field's maxSize replaces limits.file and widens the default limits.upload, but not one that was set", async () => {
  const request = multipart([file('f', letters(2000))]);
  const status = async (limits) => (await send(await NODE.serve({ f: 'maxSize:2kb' }, { limits }), request)).status;
  expect([await status({ file: 10 }), await status({ file: 10, upload: 1000 })]).toEqual([200, 413]);
  const headers = { 'content-length': 2 ** 31, connection: 'keep-alive' };
  const { says } = await send(await NODE.serve({ f: 'maxSize:1gb' }), { ...request, headers });
  expect(says).toContain(`${2 ** 30 + 2 ** 28} bytes`);
});

test('a small gzip of a huge body is refused', async () => {
  expect((await send(await NODE.serve({}), gzipped(json(letters(50 * 2 ** 20))))).says).toMatch(/limits.body/);
});

test.each(['errors', 'problem'])("a reply's size is bounded, whatever the keys sent (%s)", async (format) => {
  const url = await NODE.serve({ m: 'object', 'm.*': 'int' }, { unknown: 'reject', format });
  const keys = Object.fromEntries(times(200, (index) => [`${index}${letters(2000)}`, 'x']));
  for (const body of [keys, { m: keys }]) {
    const { status, text } = await send(url, json(body));
    expect([status, text.length < 80_000]).toEqual([422, true]);
  }
});
