import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Unchecked } from '../contracts/options.ts';
import { describeField } from '../contracts/path.ts';
import type { Finisher } from '../notation/spec.ts';
import { isBlank } from '../values/text.ts';
import { callCheck, isPromise, recordVerdict, refusePromise } from './call-check.ts';
import { causeOf, type PlanNode, type Tail } from './plan.ts';
import { compareOrders, type Key, type Run } from './run.ts';

const SIDE_BY_SIDE = 8;

/** What a field's tail is given when its value was empty. */
interface EmptyValue {
  /** For its schemas. */
  sent?: unknown;
  skipSchemas?: boolean;
  /** For its CheckFuncs. */
  checked: unknown;
}

/** A field's work after the walk. A field with such work inside it has a task too, which waits for that work. */
export interface Task {
  node: PlanNode;
  value: unknown;
  empty: EmptyValue | undefined;
  /** Stands where the walk did, and takes this task's failures. */
  run: Run;
  /** Its place in the run's tasks. Those from `first` up to it are for the fields inside. */
  index: number;
  first: number;
  /** Where its value is in the data. */
  holder?: Record<Key, unknown>;
  key?: Key;
  /** It is a lazy ruleset's root, and its value is that of the next task. */
  handsUp?: boolean;
  /** It is an object that was not sent, and goes unless a field inside gets a value. */
  dropIfBare?: boolean;
  passed?: boolean;
  pending?: Promise<void>;
}

export function defer(node: PlanNode, value: unknown, first: number, run: Run, empty?: EmptyValue): unknown {
  if (run.peeking) return value;
  run.tasks ??= [];
  run.tasks.push({ node, value, empty, run: run.fork(), index: run.tasks.length, first });
  return value;
}

/** Tells the tasks since `mark` that have no home yet which object or array holds their values. */
export function adopt(run: Run, mark: number, holder: Unchecked, key?: Key): void {
  const { tasks = [] } = run;
  // Walking back and skipping what is inside each visits only the direct children.
  for (let i = tasks.length - 1; i >= mark; i = tasks[i].first - 1) {
    const task = tasks[i];
    if (!task.holder) Object.assign(task, { holder, key: key ?? task.node.key });
  }
}

const keyOf = (segment: PropertyKey | StandardSchemaV1.PathSegment): Key => {
  const key = typeof segment === 'object' ? segment.key : segment;
  return typeof key === 'number' ? key : String(key);
};

/** A tail's steps. It yields what may be a promise, and is given the value. */
function* work(task: Task, tail: Tail): Generator<unknown, void, Unchecked> {
  const { node, run, empty } = task;
  for (const cause of empty?.skipSchemas ? [] : tail.schemas) {
    const input = empty && cause === tail.schemas[0] ? empty.sent : task.value;
    const result: StandardSchemaV1.Result<unknown> = yield cause.schema['~standard'].validate(input);
    if (result.issues) {
      for (const { path = [], message } of result.issues) run.fail(cause, Array.from(path, keyOf), message);
      if (run.failures === 0) run.fail(cause);
      return;
    }
    task.value = result.value;
  }
  for (const check of tail.checks) {
    if (empty && !('use' in check && (check.use.always || node.runsOnEmpty))) continue;
    // A server-only rule is a built-in one, so the CheckFuncs run only if it passed.
    recordVerdict(check, yield callCheck(check, empty && !tail.schemas.length ? empty.checked : task.value, run), run);
    if (run.failures && (node.bail || 'ask' in check)) return;
  }
  // A schema may hand back blank text as it came, which is nothing for an output filter to work on.
  if (empty && !node.fallback && tail.outputs.length && typeof task.value === 'string' && isBlank(task.value))
    task.value = undefined;
  if (run.failures || task.value === undefined || task.value === null) return;
  if (tail.finish) {
    const options = { ...node.scope.options, ...run.env.call, locale: run.env.locale?.() };
    const { value, issues }: Awaited<ReturnType<Finisher>> = yield tail.finish.run(
      task.value,
      options,
      tail.finish.partial,
    );
    for (const { rule, params, path, message } of issues)
      run.fail(causeOf(node, rule, 'custom', params), path, message);
    if (run.failures) return;
    task.value = value;
  }
  for (const output of tail.outputs) task.value = yield output(task.value);
}

/** Runs the steps at once for as long as none gives a promise. */
function drive(steps: Generator<unknown, void, unknown>, task: Task, given?: unknown): Promise<void> | undefined {
  for (let next = steps.next(given); !next.done; next = steps.next(next.value)) {
    if (!isPromise(next.value)) continue;
    if (!task.run.env.wait)
      refusePromise(next.value, `a rule of ${describeField(task.node.path)}`, 'use checkAsync or parseAsync');
    return Promise.resolve(next.value).then((value) => drive(steps, task, value));
  }
  task.passed = task.run.failures === 0;
  return undefined;
}

/** Puts a task's value in the data, or takes it out if the task did not pass. */
function settle({ holder, key, value, passed, dropIfBare }: Task): void {
  if (!holder) return;
  const isGone = !passed || value === undefined || (dropIfBare && Object.keys(value as object).length === 0);
  if (!isGone) holder[key as Key] = value;
  else if (Array.isArray(holder)) holder[key as number] = undefined;
  else delete holder[key as Key];
}

function perform(task: Task, tasks: Task[]): Promise<void> | undefined {
  const inside: Task[] = [];
  for (let i = task.index - 1; i >= task.first; i = tasks[i].first - 1) inside.push(tasks[i]);
  const start = (): Promise<void> | undefined => {
    if (!inside.every((inner) => inner.passed)) return undefined;
    for (const inner of inside.reverse()) settle(inner);
    if (inside[0]?.handsUp) task.value = inside[0].value;
    if (task.node.tail) return drive(work(task, task.node.tail), task);
    task.passed = true;
    return undefined;
  };
  const waits = inside.flatMap((inner) => inner.pending ?? []);
  return waits.length ? Promise.all(waits).then(start) : start();
}

/**
 * Runs the tasks in order, some side by side, then moves their failures to `run`. With `stopAtFirst` they run one by
 * one, and none runs whose field comes after a failure.
 */
export function runTasks(
  run: Run,
  tasks: Task[],
  stopAtFirst: boolean,
  signal?: () => AbortSignal | undefined,
): Promise<void> | undefined {
  let next = 0;
  let failures = 0;
  let isBroken = false;
  const walked = stopAtFirst ? run.listFaults() : [];
  const isLate = ({ node, run: place }: Task): boolean =>
    walked.some((fault) => compareOrders(fault.order, place.orderOf(node)) < 0);

  function worker(): Promise<void> | undefined {
    // Tasks start in order and all that start finish, so the first failures are the same whatever the timing.
    while (next < tasks.length && failures < (stopAtFirst ? 1 : run.limit) && !isBroken) {
      const task = tasks[next++];
      if (stopAtFirst && isLate(task)) continue;
      task.pending = perform(task, tasks);
      if (!task.pending) failures += task.run.failures;
      else {
        return task.pending.then(() => {
          failures += task.run.failures;
          signal?.()?.throwIfAborted();
          return worker();
        });
      }
    }
    return undefined;
  }

  function collect(): undefined {
    for (const task of tasks) {
      if (task.holder) settle(task);
      for (const fault of task.run.listFaults()) run.add(fault);
    }
    return undefined;
  }

  const workers: Promise<void>[] = [];
  const abandon = (error: unknown): never => {
    isBroken = true;
    for (const pending of workers) pending.catch(() => {});
    throw error;
  };
  try {
    for (
      let pending = worker();
      pending;
      pending = workers.length < (stopAtFirst ? 1 : SIDE_BY_SIDE) ? worker() : undefined
    ) {
      workers.push(pending);
    }
  } catch (error) {
    abandon(error);
  }
  return workers.length ? Promise.all(workers).then(collect, abandon) : collect();
}
