import { spawn } from 'node:child_process';
import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { crc32 } from 'node:zlib';
import { when } from 'formgate';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { png } from '../packages/core/testing/images.ts';
import { comesToHold, folder } from './support/folders.ts';
import { begin, file, form, MULTIPART, multipart, send } from './support/requests.ts';
import { ALL, NODE } from './support/servers.ts';

const SMALL = randomBytes(1000);
const LARGE = randomBytes(700_000);
const hash = (bytes) => createHash('sha256').update(bytes).digest('hex');
const upload = (content, more = []) => multipart([file('f', content), ...more]);

describe.each(ALL)('$name', ({ serve }) => {
  test.each([SMALL, LARGE].map((content) => [content.length, content]))(
    '%i bytes can be read in every way until the reply, and then in none',
    async (_, content) => {
      const [tempDir, target] = [folder(), join(folder(existsSync('/dev/shm') ? '/dev/shm' : undefined), 'saved')];
      let kept: unknown;
      const url = await serve({ f: 'file' }, { tempDir }, async ({ f }) => {
        kept = f;
        await f.saveTo(target);
        const modes = readdirSync(tempDir).map((name) => statSync(join(tempDir, name)).mode & 0o777);
        return {
          data: [
            modes,
            ...[await f.bytes(), Buffer.concat(await f.stream().toArray()), readFileSync(target)].map(hash),
          ],
        };
      });
      expect((await send(url, upload(content))).data).toEqual([
        content === LARGE ? [0o600] : [],
        ...Array(3).fill(hash(content)),
      ]);
      await comesToHold(tempDir, 0);
      await vi.waitFor(() => expect(() => kept.stream()).toThrow(/keep\(\)/));
      for (const read of ['bytes', 'text', 'saveTo']) await expect(kept[read](target)).rejects.toThrow(/gone/);
    },
  );

  test.each([
    ['a 422', { f: 'file', a: 'required' }, {}, 422],
    ['a file past its maxSize', { f: 'maxSize:500kb' }, {}, 422],
    ['a 413', { f: 'file' }, { limits: { file: '500kb' } }, 413],
    ['a throwing check', { f: ['file', () => Promise.reject(new Error('down'))] }, {}, 500],
    ['a throwing handler', { f: 'file' }, {}, 500],
  ])('no file is left after %s', async (_, rules, options, status) => {
    const tempDir = folder();
    const url = await serve(rules, { ...options, tempDir }, () => Promise.reject(new Error('oops')));
    expect((await send(url, upload(LARGE))).status).toBe(status);
    await comesToHold(tempDir, 0);
  });

  test('no file is left, and no handler runs, after an abort at any byte', async () => {
    const [tempDir, handler] = [folder(), vi.fn()];
    const url = await serve({ 'f.*': 'file' }, { tempDir }, handler);
    const whole = upload(LARGE, [file('f', LARGE)]);
    const { length } = whole.body;
    const cuts = [...Array(100).keys()].flatMap((i) => [i, LARGE.length + 80 + i]).filter((_, i) => i % 7 === 0);
    for (const cut of [...cuts, 262_144, 400_000, length - 30, length - 3, length - 1]) {
      const socket = await begin(url, whole, cut);
      if (cut > 300_000) await vi.waitFor(() => expect(readdirSync(tempDir)).not.toEqual([]), { interval: 2 });
      socket.destroy();
      await comesToHold(tempDir, 0);
    }
    expect(handler).not.toHaveBeenCalled();
  });

  test('a client that hangs up does not take the file from a handler that is still working', async () => {
    const [tempDir, started, read] = [folder(), vi.fn(), vi.fn()];
    const url = await serve({ f: 'file' }, { tempDir }, async ({ f }) => {
      started();
      await sleep(200);
      read(hash(await f.bytes()));
      return {};
    });
    const socket = await begin(url, upload(LARGE));
    await vi.waitFor(() => expect(started).toHaveBeenCalled(), { interval: 5 });
    socket.destroy();
    await comesToHold(tempDir, 0);
    expect(read).toHaveBeenCalledWith(hash(LARGE));
  });

  test('the time-out removes the file of a handler that never ends', async () => {
    const [tempDir, handler] = [folder(), vi.fn(() => new Promise(() => {}))];
    const socket = await begin(await serve({ f: 'file' }, { tempDir, tempTimeout: 100 }, handler), upload(LARGE));
    await vi.waitFor(() => expect(handler).toHaveBeenCalled());
    socket.destroy();
    await comesToHold(tempDir, 0);
  });

  test('keep() and a saveTo that has begun outlast the reply', async () => {
    const [tempDir, target] = [folder(), join(folder(), 'saved')];
    let later: unknown;
    const url = await serve({ f: 'file', g: 'file' }, { tempDir }, ({ f, g }) => {
      later = { f, release: f.keep(), saving: g.saveTo(target) };
      return {};
    });
    await send(url, upload(LARGE, [file('g', LARGE)]));
    await later.saving;
    await comesToHold(tempDir, 1);
    expect([await later.f.bytes(), readFileSync(target)].map(hash)).toEqual([hash(LARGE), hash(LARGE)]);
    await Promise.all([later.release(), later.release()]);
    expect(readdirSync(tempDir)).toEqual([]);
  });

  test('a folder that cannot be written to is a fault of the server', async () => {
    const blocker = join(folder(), 'file');
    writeFileSync(blocker, '');
    expect(await send(await serve({ f: 'file' }, { tempDir: join(blocker, 'sub') }), upload(LARGE))).toMatchObject({
      status: 500,
      says: expect.stringContaining('ENOTDIR'),
    });
  });
});

test('a file that the rules do not take is never stored', async () => {
  const tempDir = join(folder(), 'made-on-first-use');
  const rules = [{ a: '', 'b.*.c': 'file' }, when('a', { d: 'file' })];
  const parts = (...names) => multipart(names.map((name) => file(name, LARGE)));
  expect((await send(await NODE.serve(rules, { tempDir, unknown: 'keep' }), parts('x', 'b[0][x]'))).data).toEqual({});
  expect(
    Object.keys((await send(await NODE.serve({ a: '' }, { tempDir, unknown: 'reject' }), parts('a', 'x'))).errors),
  ).toEqual(['a', 'x']);
  expect(existsSync(tempDir)).toBe(false);
  const branch = multipart([file('d', LARGE), { name: 'a', content: 'x' }]);
  expect((await send(await NODE.serve(rules, { tempDir }), branch)).data.d.size).toBe(LARGE.length);
});

test('a file past its maxSize has that one error', async () => {
  const { errors } = await send(await NODE.serve({ f: 'image|maxSize:1kb|minWidth:2' }), upload(png(4, 3, 5000)));
  expect(errors).toEqual({ f: ['f must be at most 1 kB'] });
});

test('files sit in arrays and items, in the order sent', async () => {
  const url = await NODE.serve({ 'a.*': 'file', 'b.*.c.*': 'image|maxHeight:3' });
  const { data } = await send(
    url,
    multipart([
      file('a[]', LARGE, '1'),
      file('a[]', '', ''),
      file('a[]', 'x', '2'),
      file('b[7][c]', png(4, 3, 400_000), '3'),
    ]),
  );
  expect(data).toMatchObject({ a: [{ name: '1' }, { name: '2' }], b: [{ c: [{ name: '3', type: 'image/png' }] }] });
});

test('nothing that a client sends can pose as a file', async () => {
  const url = await NODE.serve({ f: 'file' });
  const fake = {
    name: 'a',
    size: 1,
    type: 'image/png',
    fieldname: 'f',
    originalname: 'a',
    path: 'package.json',
    present: 'a',
  };
  for (const attempt of [
    form(`${new URLSearchParams(Object.entries(fake).map(([key, value]) => [`f[${key}]`, value]))}`),
    multipart([{ name: 'f', content: JSON.stringify(fake) }]),
  ]) {
    expect((await send(url, attempt)).errors).toEqual({ f: ['f must be a file'] });
  }
});

/** A zip of entries that are stored, not compressed. */
function zip(entries) {
  return Buffer.concat(
    Object.entries(entries).flatMap(([name, text]) => {
      const [head, content] = [Buffer.alloc(30), Buffer.from(text)];
      head.write('PK\x03\x04\x14');
      head.writeUInt32LE(crc32(content), 14);
      for (const offset of [18, 22]) head.writeUInt32LE(content.length, offset);
      head.writeUInt16LE(name.length, 26);
      return [head, Buffer.from(name), content];
    }),
  );
}

const DOCX = 'application/vnd.openxmlformats-officedocument.wordprocessingml.document';

test.each([
  ['a.csv', Buffer.from('\ufeffa,b\r\n', 'utf16le'), 'text/csv'],
  ['A.CSV', Buffer.from('ID3;Ren\xe9\n', 'latin1'), 'text/csv'],
  ['a.csv', '<html><script>', 'text/plain'],
  ['a.csv', png(), 'image/png'],
  ['a.svg', '\ufeff<!DOCTYPE svg [<!ENTITY a "b">]>\n<svg/>', 'image/svg+xml'],
  ['a.svg', '<html><svg/></html>', 'text/plain'],
  ['a.png', '<svg/>', 'text/plain'],
  ['a.json', ' {"a":1}', 'application/json'],
  ['a.json', '{a:1}', 'text/plain'],
  ['a.pdf', 'MZ is a pair of letters', 'text/plain'],
  ['a.txt', '', 'text/plain'],
  ['a.png', '', 'application/octet-stream'],
  ['a.txt', Buffer.from([1, 0, 2, 3]), 'application/octet-stream'],
  [
    'a.docx',
    zip({ 'word/media/a.bin': LARGE, '[Content_Types].xml': `<Override ContentType="${DOCX}.main+xml"/>` }),
    DOCX,
  ],
])('the type of %s, case %#', async (filename, content, type) => {
  expect(
    (await send(await NODE.serve({ f: 'file' }), multipart([file('f', content, filename, 'image/gif')]))).data.f.type,
  ).toBe(type);
});

test('a saveTo that fails leaves nothing behind', async () => {
  const parent = folder();
  mkdirSync(join(parent, 'taken'));
  const url = await NODE.serve({ f: 'file' }, {}, ({ f }) => f.saveTo(join(parent, 'taken')));
  expect((await send(url, upload(LARGE))).status).toBe(500);
  expect(readdirSync(parent)).toEqual(['taken']);
});

describe('in a process of its own', () => {
  async function start(tempDir, limit = 'unlimited', target = '') {
    const script = fileURLToPath(new URL('support/upload-server.mjs', import.meta.url));
    const child = spawn('sh', ['-c', `ulimit -f ${limit}; exec "$0" "$@"`, process.execPath, script, tempDir, target], {
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    onTestFinished(() => child.kill());
    return String((await once(child.stdout, 'data'))[0]).trim();
  }

  test('a disk that fills up is a fault of the server, never a shorter file', async () => {
    const tempDir = folder();
    const url = await start(tempDir, 600);
    expect(await send(url, upload(LARGE))).toMatchObject({ status: 500, text: 'EFBIG' });
    expect(readdirSync(tempDir)).toEqual([]);
    expect((await send(url, upload(SMALL))).status).toBe(200);
  });

  test('a disk that fills up during saveTo leaves what the path held before', async () => {
    const parent = folder();
    const target = join(parent, 'saved');
    const url = await start(folder(), 100, target);
    expect((await send(url, upload(SMALL))).status).toBe(200);
    expect(await send(url, upload(LARGE.subarray(0, 200_000)))).toMatchObject({ status: 500, text: 'EFBIG' });
    expect([readdirSync(parent), hash(readFileSync(target))]).toEqual([['saved'], hash(SMALL)]);
  });

  test('a 500 MB upload raises peak memory by less than 128 MB', { timeout: 180_000 }, async () => {
    const target = join(folder(), 'saved');
    const url = await start(folder(), 'unlimited', target);
    const before = (await send(url, upload(SMALL))).json;
    const [head, tail] = String(upload('\0').body).split('\0');
    const req = request(url, { method: 'POST', headers: { 'content-type': MULTIPART } });
    const [[res]] = await Promise.all([
      once(req, 'response'),
      pipeline(Readable.from([head, ...Array(500).fill(Buffer.alloc(2 ** 20)), tail]), req),
    ]);
    const after = JSON.parse(Buffer.concat(await res.toArray()));
    expect([after.size, statSync(target).size]).toEqual([500 * 2 ** 20, 500 * 2 ** 20]);
    expect((after.peakKilobytes - before.peakKilobytes) / 1024).toBeLessThan(128);
  });
});
