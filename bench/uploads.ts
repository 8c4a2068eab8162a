import { deepStrictEqual } from 'node:assert';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { Agent, request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { pin, type Row, startWorker, takeTurns, type Worker } from './turns.ts';
import { UPLOADS, type UploadWorkload } from './upload-workloads.ts';

const BOUNDARY = '----WebKitFormBoundary7MA4YWxkTrZu0gW';
const PEER = 'multer + zod';
const STACKS = { formgate: 'formgate', [PEER]: 'multer' };
const [WARM_UP_ROUNDS, ROUNDS, CONNECTIONS] = [30, 40, 4];
/** About what a round sends, and what the different bodies of a workload add up to. */
const ROUND_BYTES = 30 * 1024 * 1024;

function bodyOf({ make, size, count, filename, declared }: UploadWorkload, title: string): Buffer {
  const head = (name: string): string => `--${BOUNDARY}\r\nContent-Disposition: form-data; name="${name}"`;
  const file = (): Buffer[] => [
    Buffer.from(`${head('file')}; filename="${filename}"\r\nContent-Type: ${declared}\r\n\r\n`),
    make(size),
    Buffer.from('\r\n'),
  ];
  const files = Array.from({ length: count }, file).flat();
  return Buffer.concat([
    Buffer.from(`${head('title')}\r\n\r\n${title}\r\n`),
    ...files,
    Buffer.from(`--${BOUNDARY}--\r\n`),
  ]);
}

async function post(url: string, agent: Agent, body: Buffer): Promise<[status: number, reply: unknown]> {
  const headers = { 'content-type': `multipart/form-data; boundary=${BOUNDARY}` };
  const [res] = await once(request(url, { method: 'POST', agent, headers }).end(body), 'response');
  return [res.statusCode, await json(res)];
}

/** The processor time of all its threads so far, the kernel's share included. */
async function secondsOf(worker: Worker): Promise<number> {
  worker.child.send('time');
  return (await worker.next<{ seconds: number }>()).seconds;
}

async function compare(name: string, folder: string): Promise<Row> {
  const workload = UPLOADS[name];
  const { title, size, count, isSaved } = workload;
  const bodies = Array.from({ length: Math.ceil(ROUND_BYTES / (size * count)) }, () => bodyOf(workload, 'Holiday'));
  const agent = new Agent({ keepAlive: true, maxSockets: CONNECTIONS });
  const servers: Record<string, Worker & { url: string }> = {};

  /** Every reply is checked, and so is every saved file's size. */
  async function round(stack: string): Promise<number> {
    for (const reply of await Promise.all(bodies.map((body) => post(servers[stack].url, agent, body))))
      deepStrictEqual(reply, [200, { title: 'Holiday', size: size * count }]);
    const saved = readdirSync(folder).map((file) => join(folder, file));
    deepStrictEqual(
      saved.map((path) => statSync(path).size),
      isSaved ? bodies.map(() => size) : [],
    );
    for (const path of saved) rmSync(path);
    return bodies.length;
  }

  try {
    for (const [stack, argument] of Object.entries(STACKS)) {
      const server = { ...startWorker('upload-worker.ts', [argument, name, folder]), url: '' };
      servers[stack] = server;
      server.url = (await server.next<{ url: string }>()).url;
      pin(server.child);
      deepStrictEqual((await post(server.url, agent, bodyOf(workload, '')))[0], 422);
      for (const file of readdirSync(folder)) rmSync(join(folder, file));
    }
    const stacks = Object.keys(STACKS);
    await takeTurns(stacks, WARM_UP_ROUNDS, round);
    // One sum over all rounds, since large buffers are collected in lumps and files are removed after the reply.
    const before = await Promise.all(stacks.map((stack) => secondsOf(servers[stack])));
    await takeTurns(stacks, ROUNDS, round);
    const after = await Promise.all(stacks.map((stack) => secondsOf(servers[stack])));
    const rates = Object.fromEntries(
      stacks.map((stack, i) => [stack, (ROUNDS * bodies.length) / (after[i] - before[i])]),
    );
    return { measure: title, against: PEER, ratio: Math.floor((rates.formgate / rates[PEER]) * 100) / 100, rates };
  } finally {
    agent.destroy();
    for (const { child } of Object.values(servers)) child.kill();
  }
}

/** `only` narrows the run to some workloads, for tuning. */
export async function benchUploads(only: string[]): Promise<Row[]> {
  const names = Object.keys(UPLOADS);
  const unknown = only.find((name) => !names.includes(name));
  if (unknown) throw new Error(`there is no upload "${unknown}"; choose from ${names.join(', ')}`);
  const folder = mkdtempSync(join(tmpdir(), 'formgate-bench-'));
  const rows: Row[] = [];
  try {
    for (const name of only.length ? only : names) rows.push(await compare(name, folder));
  } finally {
    rmSync(folder, { recursive: true });
  }
  return rows;
}
