import { type ChildProcess, fork, spawnSync } from 'node:child_process';
import { once } from 'node:events';

export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

/** For each contender, one figure a round. */
export type Rounds = Record<string, number[]>;

/** Lets the contenders take turns, in another order each round, since a machine's speed drifts. */
export async function takeTurns(
  names: string[],
  rounds: number,
  measure: (name: string) => Promise<number> | number,
): Promise<Rounds> {
  const figures: Rounds = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const name of round % 2 ? names.toReversed() : names) figures[name].push(await measure(name));
  }
  return figures;
}

/** The median of the rounds' own ratios. */
export const ratioOf = (rounds: Rounds, name: string, other: string): number =>
  median(rounds[name].map((figure, round) => figure / rounds[other][round]));

export interface Worker {
  child: ChildProcess;
  /** Its next message. Rejects if it exits first. */
  next<Message>(): Promise<Message>;
}

/**
 * Keeps a process's main thread on the first processor, where Linux's taskset is at hand. A virtual machine's processors
 * drift apart in speed, and contenders would otherwise be compared across them.
 */
export function pin({ pid }: ChildProcess): void {
  spawnSync('taskset', ['-pc', '0', String(pid)]);
}

export function startWorker(file: string, args: string[], flags: string[] = []): Worker {
  const child = fork(new URL(file, import.meta.url), args, {
    execArgv: [...process.execArgv, ...flags],
    env: { ...process.env, NODE_ENV: 'production' },
  });
  const exited = once(child, 'exit').then(() => Promise.reject(new Error(`${[file, ...args].join(' ')} stopped`)));
  exited.catch(() => {});
  return { child, next: async () => (await Promise.race([once(child, 'message'), exited]))[0] };
}

/** One line of the report. */
export interface Row {
  measure: string;
  /** What Formgate is compared with. */
  against: string;
  /** How many times as fast Formgate is. */
  ratio: number;
  /** Each contender's median, a second. */
  rates: Record<string, number>;
}

export function toRow(measure: string, rounds: Rounds, name: string, peers: string[]): Row {
  const against = peers.reduce((best, peer) =>
    ratioOf(rounds, name, peer) < ratioOf(rounds, name, best) ? peer : best,
  );
  const rates = Object.fromEntries(
    Object.entries(rounds).map(([contender, figures]) => [contender, Math.round(median(figures))]),
  );
  return { measure, against, ratio: Math.floor(ratioOf(rounds, name, against) * 100) / 100, rates };
}
