import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { freeChunks } from '../packages/core/src/http/uploads/free-chunks.ts';
import { comesToHold, folder } from './support/folders.ts';
import { BOUNDARY, file, multipart, send } from './support/requests.ts';
import { noise } from './support/samples.ts';
import { EXPRESS, NODE } from './support/servers.ts';

const hash = (bytes) => createHash('sha256').update(bytes).digest('hex');
const hashAt = (path) => hash(fs.readFileSync(path));
const modeAt = (path) => fs.statSync(path).mode & 0o777;
const [IN_MEMORY, COPIED, MOVED] = [noise(1000), noise(700_000), noise(3_000_000)];

/** The files under a folder that this process has open, where Linux tells. */
const openUnder = (path) =>
  (fs.existsSync('/proc/self/fd') ? fs.readdirSync('/proc/self/fd') : []).filter((fd) => {
    try {
      return fs.readlinkSync(`/proc/self/fd/${fd}`).startsWith(path);
    } catch {
      return false;
    }
  });

/** Runs `use` as the handler of an upload, and sees that nothing is left behind or open. */
async function withUpload(content, use) {
  const [tempDir, target] = [folder(), folder()];
  const handler = vi.fn(async ({ f }) => ({ data: await use(f, (name) => join(target, name), tempDir) }));
  await send(await NODE.serve({ f: 'file' }, { tempDir }, handler), multipart([file('f', content)]));
  const { data } = await handler.mock.results[0].value;
  await comesToHold(tempDir, 0);
  await vi.waitFor(() => expect([tempDir, target].flatMap(openUnder)).toEqual([]), { interval: 5 });
  expect(fs.readdirSync(target).filter((name) => name.startsWith('.'))).toEqual([]);
  return data;
}

describe.each(Object.entries({ 'in memory': IN_MEMORY, copied: COPIED, moved: MOVED }))(
  'a file that is %s',
  (_, content) => {
    const wanted = hash(content);

    test('is saved with the permissions of a new file, and stays private until then', () =>
      withUpload(content, async (f, at, tempDir) => {
        fs.writeFileSync(at('a'), 'before', { mode: 0o400 });
        fs.writeFileSync(at('new'), '');
        await f.saveTo(at('a'));
        expect([hashAt(at('a')), modeAt(at('a')), fs.statSync(at('a')).nlink]).toEqual([wanted, modeAt(at('new')), 1]);
        expect(fs.readdirSync(tempDir).map((name) => modeAt(join(tempDir, name)))).toEqual(
          content === COPIED ? [0o600] : [],
        );
      }));

    test('gives separate files when saved several times, even at once', () =>
      withUpload(content, async (f, at) => {
        await Promise.all([f.saveTo(at('a')), f.saveTo(at('b'))]);
        await f.saveTo(at('c'));
        expect(['b', 'c'].map((name) => modeAt(at(name)))).toEqual([modeAt(at('a')), modeAt(at('a'))]);
        for (const name of ['a', 'b', 'c']) {
          expect(hashAt(at(name))).toBe(wanted);
          fs.writeFileSync(at(name), 'changed');
        }
      }));

    test('can be read while it is saved, and after the saved file is replaced or gone', () =>
      withUpload(content, async (f, at) => {
        const saving = f.saveTo(at('a'));
        const during = await Promise.all([f.bytes(), saving.then(() => f.bytes())]);
        await f.saveTo(at('a'));
        fs.rmSync(at('a'));
        expect([...during, await f.bytes(), Buffer.concat(await f.stream().toArray())].map(hash)).toEqual(
          Array(4).fill(wanted),
        );
      }));

    test('keeps its bytes for a stream that was made before it was saved', () =>
      withUpload(content, async (f, at) => {
        const stream = f.stream();
        await f.saveTo(at('a'));
        fs.writeFileSync(at('a'), 'changed');
        expect(hash(Buffer.concat(await stream.toArray()))).toBe(wanted);
      }));

    test('names the path that it cannot be saved to, and can be saved elsewhere', () =>
      withUpload(content, async (f, at) => {
        const path = at('missing/a.bin');
        const message = `ENOENT: no such file or directory, saving an upload to '${path}'`;
        await expect(f.saveTo(path)).rejects.toMatchObject({ code: 'ENOENT', path, message });
        fs.mkdirSync(at('taken'));
        await expect(f.saveTo(at('taken'))).rejects.toMatchObject({ path: at('taken') });
        await f.saveTo(at('a'));
        expect(hashAt(at('a'))).toBe(wanted);
      }));

    test.runIf(fs.existsSync('/dev/shm'))('is saved to another file system', async () => {
      const path = join(folder('/dev/shm'), 'a');
      await withUpload(content, (f) => f.saveTo(path));
      expect(hashAt(path)).toBe(wanted);
    });
  },
);

const overwrite = (path) => fs.writeFileSync(path, 'changed', { flag: 'r+' });

test('writing into a copy leaves the upload as it was', () =>
  withUpload(COPIED, async (f, at) => {
    await f.saveTo(at('a'));
    overwrite(at('a'));
    expect(hash(await f.bytes())).toBe(hash(COPIED));
  }));

test('writing into a moved file makes every read an error, never other bytes', () =>
  withUpload(MOVED, async (f, at) => {
    await f.saveTo(at('a'));
    overwrite(at('a'));
    for (const read of [() => f.bytes(), () => f.stream().toArray(), () => f.saveTo(at('b'))])
      await expect(read()).rejects.toThrow(/has been written to; read it first/);
    expect(fs.existsSync(at('b'))).toBe(false);
  }));

test('a stream of a moved file that has begun outlasts the reply', async () => {
  let rest: unknown;
  await withUpload(MOVED, async (f, at) => {
    await f.saveTo(at('a'));
    const stream = f.stream();
    await new Promise((resolve) => stream.once('readable', resolve));
    rest = new Promise((resolve) => setTimeout(resolve, 50)).then(() => stream.toArray());
  });
  expect(hash(Buffer.concat(await rest))).toBe(hash(MOVED));
});

test.each([
  ['before', 0],
  ['after', 1],
])('a web File made %s the upload is saved can be read', async (_, savedAt) => {
  const path = join(folder(), 'a');
  let web: unknown;
  const keep = (file) => {
    web = file;
    return true;
  };
  const save = [[{ f: 'file' }], (req, _res, next) => req.body.f.saveTo(path).then(next, next)];
  const steps = [[{ f: z.file().refine(keep) }], ...save];
  const url = await EXPRESS[1].route(savedAt ? [...save, steps[0]] : steps, async () => ({
    data: [hash(Buffer.from(await web.arrayBuffer())), hashAt(path)],
  }));
  expect((await send(url, multipart([file('f', MOVED)]))).data).toEqual([hash(MOVED), hash(MOVED)]);
});

describe('chunks that are freed early', () => {
  // Every chunk ends in what may be the start of a boundary.
  const content = Buffer.concat([Buffer.alloc(1_200_000, `\r\n--${BOUNDARY.slice(0, -1)}`), COPIED]);
  const upload = multipart([file('f', content), file('f', IN_MEMORY), file('f', content)]);
  const hashes = async ({ f }) => ({ data: await Promise.all(f.map(async (one) => hash(await one.bytes()))) });
  const wanted = [content, IN_MEMORY, content].map(hash);

  test('are empty at once', () => {
    const chunks = [Buffer.alloc(65_536), Buffer.alloc(65_536)];
    freeChunks(chunks);
    expect(chunks.map(({ length }) => length)).toEqual([0, 0]);
  });

  test('are those of a file on disk that nobody else sees', async () => {
    const sent = vi.spyOn(MessagePort.prototype, 'postMessage');
    onTestFinished(() => sent.mockRestore());
    await send(await EXPRESS[1].serve({ f: 'file' }), multipart([file('f', MOVED)]));
    const freed = sent.mock.calls.flatMap(([message, buffers]) => (message === null ? buffers : []));
    expect(freed.length).toBeGreaterThan(10);
  });

  test('are those of files in memory too, once the last of them is gone', async () => {
    const sent = vi.spyOn(MessagePort.prototype, 'postMessage');
    onTestFinished(() => sent.mockRestore());
    const freed = () => sent.mock.calls.flatMap(([message, buffers]) => (message === null ? buffers : []));
    const contents = [noise(90_000), noise(30_000), noise(60_000)];
    const handled = [];
    const url = await NODE.serve({ 'f.*': 'file' }, {}, ({ f }) => {
      handled.push(f, f[1].keep());
      return {};
    });
    await send(url, multipart(contents.map((one) => file('f', one))));
    const [files, release] = handled;
    await vi.waitFor(() => expect(files[0].bytes()).rejects.toThrow('is gone'));
    expect([hash(await files[1].bytes()), freed()]).toEqual([hash(contents[1]), []]);
    await release();
    expect(freed().length).toBeGreaterThan(1);
  });

  test("leave a Standard Schema's web file its bytes", async () => {
    const [content, handled] = [noise(150_000), []];
    const url = await NODE.serve({ f: z.file() }, {}, ({ f }) => ({ count: handled.push(f) }));
    for (const _ of [1, 2]) await send(url, multipart([file('f', content)]));
    expect(hash(await handled[0].bytes())).toBe(hash(content));
  });

  test('take no byte from their file or its neighbours', async () => {
    const url = await NODE.serve({ 'f.*': 'file' }, {}, hashes);
    expect((await send(url, upload)).data).toEqual(wanted);
    const compressed = {
      ...upload,
      body: gzipSync(upload.body, { level: 1 }),
      headers: { 'content-encoding': 'gzip' },
    };
    expect((await send(url, compressed)).data).toEqual(wanted);
  });

  const wrap = (method, chunkOf) => (req, seen) => {
    const original = req[method];
    req[method] = (...args) => {
      if (chunkOf(...args)) seen.push(chunkOf(...args));
      return original.apply(req, args);
    };
  };

  test.each([
    ['listens', (req, seen) => req.on('data', (chunk) => seen.push(chunk))],
    ['wraps emit', wrap('emit', (event, chunk) => event === 'data' && chunk)],
    ['wraps push', wrap('push', (chunk) => chunk)],
  ])('are left whole for a middleware that %s', async (_, watch) => {
    const seen = [];
    const watcher = (req, _res, next) => {
      watch(req, seen);
      next();
    };
    expect((await send(await EXPRESS[1].route([watcher, [{ 'f.*': 'file' }]], hashes), upload)).data).toEqual(wanted);
    expect(hash(Buffer.concat(seen))).toBe(hash(upload.body));
  });

  test('are left whole for a middleware that listens only to the first', async () => {
    const [heads, files] = [[], []];
    const peek = (req, _res, next) => {
      req.once('data', (chunk) => heads.push({ chunk, length: chunk.length }));
      next();
    };
    const url = await EXPRESS[1].route([peek, [{ f: 'file' }]], ({ f }) => ({ count: files.push(f) }));
    // The first request may have to wait for code to load.
    for (const _ of [1, 2]) await send(url, multipart([file('f', noise(100_000))]));
    await vi.waitFor(() => expect(files[1].bytes()).rejects.toThrow('is gone'));
    expect(heads.map(({ chunk }) => chunk.length)).toEqual(heads.map(({ length }) => length));
  });
});
