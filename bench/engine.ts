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

const WORKLOADS: [key: string, title: string, target?: number][] = [
  ['valid', 'sign-up, valid', 1.2],
  ['form', 'sign-up, as form text', 1.2],
  ['invalid', 'sign-up, invalid', 1],
  ['order', 'order of 100 items', 1],
  ['among', 'sign-up, among 200 rulesets'],
  ['rotating', '200 rulesets in turn'],
  ['making', 'making and first using a ruleset'],
];

const [ROUNDS, SLICE, WARM_UP] = [25, 40, 600];

/** `only` narrows the run to some workloads and peers, for tuning. */
export async function benchEngine(only: string[]): Promise<Row[]> {
  const chosen = <T>(all: T[], key: (item: T) => string): T[] =>
    all.some((item) => only.includes(key(item))) ? all.filter((item) => only.includes(key(item))) : all;
  const peers = chosen(PEERS, String);
  const rows: Row[] = [];
  for (const [workload, title, target] of chosen(WORKLOADS, ([key]) => key)) {
    const workers = new Map<string, Worker>();
    const slice = async (name: string, milliseconds = SLICE): Promise<number> => {
      const { child, next } = workers.get(name) as Worker;
      child.send(milliseconds);
      return (await next()).rate;
    };
    try {
      for (const name of ['formgate', 'formgate:closures', ...peers]) {
        const worker = startWorker('engine-worker.ts', [name, workload]);
        workers.set(name, worker);
        await worker.next();
        pin(worker.child);
        await slice(name, WARM_UP);
      }
      const rounds = await takeTurns([...workers.keys()], ROUNDS, slice);
      rows.push(toRow(title, rounds, 'formgate', peers, target));
      if (workload === 'valid' && peers.includes('zod'))
        rows.push(toRow(`${title}, jit: false`, rounds, 'formgate:closures', ['zod'], 1.5));
    } finally {
      for (const { child } of workers.values()) child.kill();
    }
  }
  return rows;
}
