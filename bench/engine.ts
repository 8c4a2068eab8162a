import { ROUTES } from './routes.ts';
import { pin, type Row, startWorker, takeTurns, toRow, type Worker } from './turns.ts';

const PEERS = [
  'zod',
  'zod:compiled',
  'ajv',
  'arktype',
  'fastest-validator',
  'valibot',
  'vine',
  'joi',
  'express-validator',
];

const WORKLOADS: [key: string, title: string][] = [
  ...Object.entries(ROUTES).map(([key, { title }]): [string, string] => [key, title]),
  ['valid', 'sign-up, valid'],
  ['no-url', 'sign-up without its URL'],
  ['form', 'sign-up, as form text'],
  ['invalid', 'sign-up, invalid'],
  ['order', 'order of 100 items'],
  ['among', 'sign-up, among 200 rulesets'],
  ['rotating', '200 rulesets in turn'],
  ['making', 'making and first using a ruleset'],
];

/** A row against the fastest peer, with the ratios to some others. */
export interface EngineRow extends Row {
  /** How many times as fast as plain and as compiled zod. */
  ofZod: number | undefined;
  ofCompiledZod: number | undefined;
}

const [ROUNDS, SLICE, WARM_UP] = [25, 40, 600];

/** `only` narrows the run to some workloads and peers, for tuning. */
export async function benchEngine(only: string[]): Promise<EngineRow[]> {
  const chosen = <T>(all: T[], key: (item: T) => string): T[] =>
    all.some((item) => only.includes(key(item))) ? all.filter((item) => only.includes(key(item))) : all;
  const peers = chosen(PEERS, String);
  const rows: EngineRow[] = [];
  for (const [workload, title] of chosen(WORKLOADS, ([key]) => key)) {
    const workers = new Map<string, Worker>();
    const slice = async (name: string, milliseconds = SLICE): Promise<number> => {
      const { child, next } = workers.get(name) as Worker;
      child.send(milliseconds);
      return (await next<{ rate: number }>()).rate;
    };
    try {
      for (const name of ['formgate', 'formgate:closures', ...peers]) {
        const worker = startWorker('engine-worker.ts', [name, workload]);
        workers.set(name, worker);
        if ((await worker.next<{ canRun: boolean }>()).canRun) {
          pin(worker.child);
          await slice(name, WARM_UP);
        } else {
          worker.child.kill();
          workers.delete(name);
        }
      }
      const rounds = await takeTurns([...workers.keys()], ROUNDS, slice);
      const rivals = peers.filter((peer) => workers.has(peer));
      const rowOf = (measure: string, name: string): EngineRow => {
        const [ofZod, ofCompiledZod] = ['zod', 'zod:compiled'].map((peer) =>
          workers.has(peer) ? toRow(measure, rounds, name, [peer]).ratio : undefined,
        );
        return { ...toRow(measure, rounds, name, rivals), ofZod, ofCompiledZod };
      };
      if (rivals.length > 0) rows.push(rowOf(title, 'formgate'));
      if (workload === 'valid') rows.push(rowOf(`${title}, jit: false`, 'formgate:closures'));
    } finally {
      for (const { child } of workers.values()) child.kill();
    }
  }
  return rows;
}
