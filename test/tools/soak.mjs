// Sends 100,000 mixed good, bad and aborted requests to a server on loopback, and fails unless its memory, descriptors
// and temporary files end where they began.
import { deepStrictEqual, ok } from 'node:assert';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { globalAgent } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { png } from '../../packages/core/testing/images.ts';
import { begin, file, form, json, multipart, send } from '../support/requests.ts';

const [REQUESTS, WARM_UP, AT_ONCE, MOST_MINUTES] = [100_000, 10_000, 16, 15];
const MOST_GROWTH = 2 * 1024 * 1024;

const [small, large] = [png(), png(4, 3, 300_000)];
const upload = (name, picture) => multipart([{ name: 'name', content: name }, file('picture', picture, 'a.png')]);

/** Each is the status to expect, or `abort`, and makes a request. Keys and languages vary, to fill any cache. */
const KINDS = [
  [200, (i) => json({ name: 'Mira', items: [{ count: i }], [`extra${i}`]: 1 })],
  [200, (i) => form(`name=Mira&items[${i}][count]=1`)],
  [200, () => json({}, { body: gzipSync('{"name":"Mira"}'), headers: { 'content-encoding': 'gzip' } })],
  [200, () => upload('Mira', small)],
  [200, () => upload('Mira', large)],
  [422, (i) => json({ items: [{ count: 'x' }] }, { headers: { 'accept-language': `${i % 2 ? 'fr' : 'en'}-x-${i}` } })],
  [422, () => upload('taken', large)],
  [422, () => upload('Mira', Buffer.alloc(450_000))],
  [400, (i) => json({}, { body: `{"name":${i},` })],
  [400, () => ({ ...upload('Mira', large), body: upload('Mira', large).body.subarray(0, -20) })],
  [413, () => json({ name: 'a'.repeat(20_000) })],
  [415, (i) => form('name=Mira', { type: `application/json; charset=x${i}` })],
  [500, () => upload('throw', large)],
  ['abort', () => json({ name: 'Mira' })],
  ['abort', () => upload('Mira', large)],
  ['abort', () => upload('slow', large)],
  ['abort', () => form('name=slow')],
];

async function sendOne(urls, i) {
  const [expected, make] = KINDS[i % KINDS.length];
  const [url, request] = [urls[i % urls.length], make(i)];
  if (expected !== 'abort') return deepStrictEqual([i, (await send(url, request)).status], [i, expected]);
  // At any byte, and now and then after the last, while a check or the handler is at work.
  const { length } = request.body;
  const socket = await begin(url, request, i % 5 ? (i * 7919) % length : length);
  await sleep(i % 4);
  socket.resetAndDestroy();
}

async function sendMany(urls, from, count) {
  let next = from;
  const worker = async () => {
    while (next < from + count) await sendOne(urls, next++);
  };
  await Promise.all(Array.from({ length: AT_ONCE }, worker));
}

const folder = mkdtempSync(join(tmpdir(), 'formgate-soak-'));
const server = fork(new URL('soak-server.mjs', import.meta.url), [folder], { execArgv: ['--expose-gc'] });
process.on('exit', () => {
  server.kill();
  rmSync(folder, { recursive: true, force: true });
});
const giveUp = (why) => () => {
  throw new Error(why);
};
server.on('exit', giveUp('the server stopped'));
setTimeout(giveUp(`not done within ${MOST_MINUTES} minutes`), MOST_MINUTES * 60_000);

async function atRest() {
  globalAgent.destroy();
  await sleep(3000);
  server.send('measure');
  const [used] = await once(server, 'message');
  return { ...used, files: readdirSync(folder).length };
}

const [urls] = await once(server, 'message');
// Code is loaded and compiled on first use, which is no leak.
await sendMany(urls, 0, WARM_UP);
const before = await atRest();
await sendMany(urls, WARM_UP, REQUESTS);
const after = await atRest();
console.table({ before, after });
deepStrictEqual([after.descriptors, after.timers, after.files], [before.descriptors, before.timers, 0]);
ok(after.heap + after.buffers - before.heap - before.buffers < MOST_GROWTH, 'memory has grown');
console.log(`${REQUESTS} requests left nothing behind`);
process.exit();
