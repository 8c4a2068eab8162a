// Runs every benchmark and rewrites the figures in the docs. With arguments, it runs one part and only prints:
// `engine [workloads and peers]`, `http [framework] [workload]`, `uploads [workloads]`, `start-up` or `costs`.
import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { bundleSizes, compileTimes, growths } from './costs.ts';
import { benchEngine } from './engine.ts';
import { benchHttp } from './http.ts';
import { costsTable, engineTable, growthsTable, publish, ratiosTable, uploadsTable } from './report.ts';
import { benchStartUp } from './start-up.ts';
import { benchUploads } from './uploads.ts';

const [part, ...only] = process.argv.slice(2);
const PARTS = ['engine', 'http', 'uploads', 'start-up', 'costs'];
if (part && !PARTS.includes(part)) throw new Error(`there is no part "${part}"; choose one of ${PARTS.join(', ')}`);

async function run<T>(name: string, measure: () => Promise<T[]>, show: (rows: T[]) => string): Promise<T[]> {
  if (part && part !== name) return [];
  const rows = await measure();
  console.log(`${show(rows)}\n`);
  return rows;
}

const manifest = (folder: string): { version: string; devDependencies: object } =>
  JSON.parse(readFileSync(new URL(`${folder}/package.json`, import.meta.url), 'utf8'));
const peers = Object.keys(manifest('.').devDependencies).filter((name) => !/^(?:@types\/.*|tsx|formgate)$/.test(name));

const results = {
  machine: `Node ${process.versions.node} on ${process.platform}, ${cpus().length} × ${cpus()[0].model}`,
  versions: peers.map((name) => `${name} ${manifest(`node_modules/${name}`).version}`),
  engine: await run('engine', () => benchEngine(only), engineTable),
  http: await run('http', () => benchHttp(only), ratiosTable),
  uploads: await run('uploads', () => benchUploads(only), uploadsTable),
  startUp: await run('start-up', benchStartUp, ratiosTable),
  costs: await run('costs', async () => [...bundleSizes(), ...(await compileTimes())], costsTable),
  growths: await run('costs', growths, growthsTable),
};
if (!part) publish(results);
