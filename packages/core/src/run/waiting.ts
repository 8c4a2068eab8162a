import { RulesetError } from '../contracts/errors.ts';
import { describeField } from '../contracts/path.ts';
import type { PlanNode } from '../plan/nodes.ts';
import { type Fields, isPromise } from '../values/records.ts';
import { finish, walkUnknown } from './finish.ts';
import { type Place, TOP } from './place.ts';
import { DROPPED, type Run } from './run.ts';
import { loopOf } from './walk-inside.ts';

// A promise leaves a `Pending` in the data, and the walk goes on. Once enough are open it pauses, each place around it
// noting where it was, and goes on as they settle. So what is kept goes by the depth of the input, not by its size.

const SIDE_BY_SIDE = 8;

/** Holds a value's place in the data until it is known. */
export class Pending {
  /** It may be another `Pending`. */
  data: unknown = undefined;
}

/** What a place keeps while something inside it is pending. */
export interface Wait {
  /** The values that are pending, and its own loop until that has ended. */
  count: number;
  data: unknown;
  /** Where its loop goes on. */
  next: number;
  /** Its loop ended early, at the limit on failures. */
  isCut: boolean;
  /** That of the end of its loop. */
  turn: number;
  pending: Pending | undefined;
}

/** Passes a value through, unless it is a promise that nobody can wait for. */
export function refusePromise<T>(value: T, what: string, fix = 'it must answer at once'): T {
  if (!isPromise(value)) return value;
  ignoreRejection(value);
  throw new RulesetError(`${what} is async; ${fix}`);
}

/** A rejection that nobody hears of would end the process. */
export const ignoreRejection = (promise: PromiseLike<unknown>): void => void promise.then(undefined, () => {});

function settled(value: unknown): unknown {
  let data = value;
  while (data instanceof Pending) data = data.data;
  return data;
}

/** Puts the values that were pending into a place's data. */
function fillIn({ node }: Place, data: unknown): unknown {
  if (node.kind === 'lazy' || node.kind === 'when') return settled(data);
  if (node.kind === 'list') return (data as unknown[]).map(settled).filter((item) => item !== DROPPED);
  const fields = data as Fields;
  for (const key of Object.keys(fields)) {
    if (!(fields[key] instanceof Pending)) continue;
    const value = settled(fields[key]);
    if (value === undefined || value === DROPPED) delete fields[key];
    else fields[key] = value;
  }
  return fields;
}

function hold(place: Place): Pending {
  if (place !== TOP) {
    place.wait ??= { count: 1, data: undefined, next: 0, isCut: false, turn: 0, pending: undefined };
    place.wait.count++;
  }
  return new Pending();
}

/** The promises of one run. */
export class Waiting {
  /** Counts the walk's steps that may end later. While one of them ends, it is that step's. */
  turn = 0;
  private turns = 0;
  private running = 0;
  private readonly most: number;
  /** The innermost place whose loop is to go on. */
  private paused: Place | undefined;
  private isOver = false;
  private resolve: (() => void) | undefined;
  private reject: ((error: unknown) => void) | undefined;

  constructor(private readonly run: Run) {
    this.most = run.settings.stopsAtFirst ? 1 : SIDE_BY_SIDE;
  }

  private isFull(): boolean {
    return this.running >= this.most;
  }

  /** Gives the turn of a step that may end later. A step of one that is ending has that one's. */
  private takeTurn(): number {
    if (this.turn !== this.turns) return this.turn;
    this.turns += 2;
    this.turn = this.turns;
    return this.turns - 1;
  }

  /** `goOn` is given what the promise gives, and gives the data of the value in `parent` that waited for it. */
  add(promise: PromiseLike<unknown>, parent: Place, goOn: (answer: unknown) => unknown): Pending {
    const pending = hold(parent);
    const turn = this.takeTurn();
    this.running++;
    this.run.stopped ||= this.isFull();
    const end = (answer: unknown): void => {
      if (this.isOver) return;
      try {
        this.running--;
        this.turn = turn;
        pending.data = goOn(answer);
        this.release(parent);
        this.advance();
      } catch (error) {
        this.abandon(error);
      }
    };
    Promise.resolve(promise).then(end, (error) => this.abandon(error));
    return pending;
  }

  /** Takes over a place whose loop has stopped at `next` with something pending. */
  suspend(place: Place, data: unknown, next: number): Pending {
    const wait = place.wait as Wait;
    wait.data = data;
    wait.pending = hold(place.parent);
    if (!this.pauses(place, next)) this.endLoop(place);
    return wait.pending;
  }

  private pauses(place: Place, next: number): boolean {
    if (!this.isFull()) return false;
    (place.wait as Wait).next = next;
    this.paused ??= place;
    return true;
  }

  private endLoop(place: Place): void {
    const wait = place.wait as Wait;
    wait.isCut = this.run.stopped;
    place.failed ||= wait.isCut;
    walkUnknown(place, wait.data, this.run);
    wait.turn = this.takeTurn();
    this.release(place);
  }

  /** Ends a place once nothing inside it is pending, and in turn those around it. */
  private release(inner: Place): void {
    for (let place = inner; place !== TOP && --(place.wait as Wait).count === 0; place = place.parent) {
      const wait = place.wait as Wait;
      this.turn = wait.turn;
      (wait.pending as Pending).data = finish(place, fillIn(place, wait.data), wait.isCut, this.run);
      wait.data = undefined;
    }
    this.turn = this.turns;
  }

  /** Goes on with the walk, from the innermost loop outwards, for as long as there is room. */
  private advance(): void {
    const { run } = this;
    while (this.paused && !this.isFull()) {
      const place = this.paused;
      const { data, next } = place.wait as Wait;
      this.paused = undefined;
      run.stopped = run.failures >= run.settings.limit;
      const { node } = place;
      const reached =
        node.kind === 'lazy' || node.kind === 'when' ? 0 : loopOf(node, run.settings.jit)(place, data, next, run);
      if (this.pauses(place, reached)) return;
      this.endLoop(place);
      if (place.parent !== TOP) this.paused = place.parent;
    }
    if (this.running === 0) this.resolve?.();
  }

  /** Nothing more is started, and what is open is left to end unheard. */
  abandon(error: unknown): void {
    this.isOver = true;
    this.reject?.(error);
  }

  /** Concludes from the data of the whole input. A check that ignores the signal does not keep its caller waiting. */
  untilDone<T>(
    data: unknown,
    signal: AbortSignal | undefined,
    conclude: (data: unknown) => T,
    recover: (error: unknown) => T,
  ): Promise<T> {
    return new Promise((resolve, reject) => {
      const abort = (): void => this.abandon(signal?.reason);
      this.resolve = () => {
        signal?.removeEventListener('abort', abort);
        resolve(conclude(settled(data)));
      };
      this.reject = (error) => {
        signal?.removeEventListener('abort', abort);
        try {
          resolve(recover(error));
        } catch (thrown) {
          reject(thrown);
        }
      };
      signal?.addEventListener('abort', abort);
      if (signal?.aborted) abort();
    });
  }
}

/** Waits for a promise that a field's rule gave, or throws if the caller cannot. */
export function waitFor(
  promise: PromiseLike<unknown>,
  node: PlanNode,
  parent: Place,
  run: Run,
  goOn: (answer: unknown) => unknown,
): Pending {
  if (!run.env.wait)
    refusePromise(promise, `a rule of ${describeField(node.site.path)}`, 'use checkAsync or parseAsync');
  run.waiting ??= new Waiting(run);
  return run.waiting.add(promise, parent, goOn);
}
