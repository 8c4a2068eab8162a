import { deepStrictEqual, ok } from 'node:assert';
import { execFile, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { pin, type Row, startWorker, takeTurns, toRow, type Worker } from './turns.ts';
import { asText, invalid, order, POOL, signup } from './workloads.ts';

const KINDS: Record<string, { title: string; type: string; encode(data: object): string }> = {
  json: { title: 'JSON sign-up', type: 'application/json', encode: JSON.stringify },
  form: {
    title: 'form sign-up',
    type: 'application/x-www-form-urlencoded',
    encode: (data) => `${new URLSearchParams(asText(data))}`,
  },
  order: { title: 'order', type: 'application/json', encode: JSON.stringify },
  parts: { title: '`validate.route` of three parts', type: 'application/json', encode: JSON.stringify },
};

const CASES: [framework: string, workload: string][] = [
  ['Express', 'json'],
  ['Express', 'form'],
  ['Express', 'order'],
  ['Express', 'parts'],
  ['Koa', 'json'],
  ['Koa', 'form'],
  ['Koa', 'order'],
];

const [ROUNDS, WARM_UP_SECONDS] = [15, 8];

/** Requests a second. */
async function load(url: string, folder: string, type: string, seconds: number): Promise<number> {
  const script = fileURLToPath(new URL('requests.lua', import.meta.url));
  const { stdout } = await promisify(execFile)('wrk', [
    '-t1',
    '-c16',
    `-d${seconds}s`,
    '-s',
    script,
    url,
    '--',
    folder,
    type,
  ]);
  ok(!/Non-2xx|Socket errors/.test(stdout), stdout);
  return Number(/Requests\/sec:\s*([\d.]+)/.exec(stdout)?.[1]);
}

async function compare(framework: string, workload: string, folder: string): Promise<Row[]> {
  const { title, type, encode } = KINDS[workload];
  const make = workload === 'order' ? order : signup;
  for (let i = 0; i < POOL; i++) writeFileSync(join(folder, `${i}`), encode(make(i)));
  const usual = `${framework === 'Koa' ? '@koa/bodyparser' : "Express's parser"} + zod`;
  const stacks = {
    formgate: 'formgate',
    ...(workload === 'parts' ? { 'three stacked `validate`s': 'stacked' } : { [usual]: 'zod' }),
    ...(workload === 'json' && { 'only draining the body': 'drain' }),
  };
  const workers: Worker[] = [];
  const urls: Record<string, string> = {};
  try {
    for (const [name, stack] of Object.entries(stacks)) {
      const worker = startWorker('http-worker.ts', [framework, stack, workload]);
      workers.push(worker);
      const { url } = await worker.next<{ url: string }>();
      pin(worker.child);
      urls[name] = url;
      const post = (data: object): Promise<Response> =>
        fetch(url, { method: 'POST', headers: { 'content-type': type }, body: encode(data) });
      deepStrictEqual(await (await post(make(0))).json(), { age: workload === 'order' ? 100 : 18 });
      deepStrictEqual((await post(invalid(0))).status, stack === 'drain' ? 200 : 422);
      await load(url, folder, type, WARM_UP_SECONDS);
    }
    const rounds = await takeTurns(Object.keys(stacks), ROUNDS, (name) => load(urls[name], folder, type, 1));
    return Object.keys(stacks)
      .slice(1)
      .map((peer) => toRow(`${framework}, ${title}`, rounds, 'formgate', [peer]));
  } finally {
    for (const { child } of workers) child.kill();
  }
}

/** `only` narrows the run to some frameworks and workloads, for tuning. */
export async function benchHttp(only: string[]): Promise<Row[]> {
  if (spawnSync('wrk', ['-v']).error) throw new Error('the HTTP benchmark needs wrk on the PATH');
  const folder = mkdtempSync(join(tmpdir(), 'formgate-bench-'));
  const rows: Row[] = [];
  try {
    for (const names of CASES)
      if (only.every((word) => names.includes(word))) rows.push(...(await compare(...names, folder)));
  } finally {
    rmSync(folder, { recursive: true });
  }
  return rows;
}
