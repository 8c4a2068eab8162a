import type { Result } from '../contracts/result.ts';
import { childrenOf } from '../plan/inspect-plan.ts';
import type { Slot } from '../plan/nodes.ts';
import { type Checker, isPlainObject, walkFor } from './checker.ts';
import { TOP } from './place.ts';
import { type Env, Run } from './run.ts';

const SYNC: Env = { wait: false };

/** None of the app's functions in it is given a `get`, by which it could come back to a run that has ended. */
const isSelfContained = (node: Slot): boolean =>
  node.kind !== 'conditional' &&
  node.kind !== 'when' &&
  node.kind !== 'lazy' &&
  !(node.kind === 'record' && node.keys) &&
  !node.actions.some((action) => action.kind === 'check' && action.needs.get) &&
  childrenOf(node).every(isSelfContained);

/** `check` for a caller that brings no options and cannot wait. */
export function directCheck(checker: Checker): (input: unknown) => Result<unknown> {
  const plan = checker.fixed;
  const inFull = (input: unknown): Result<unknown> => checker.check(input, SYNC) as Result<unknown>;
  if (!plan || !isSelfContained(plan.root)) return inFull;
  const walk = walkFor(plan);
  const { settings } = plan;
  const { looksBack } = settings;
  // A run that is as new serves again. It is taken while in use, since a filter may check with these same rules.
  let spare: Run | undefined;
  return (input) => {
    if (!isPlainObject(input)) return inFull(input);
    const run = spare ?? new Run(SYNC, settings, undefined, false);
    spare = undefined;
    if (looksBack) run.input = input;
    const data = walk(input, TOP, undefined, run);
    if (run.first !== undefined) return checker.refuse(data, run, run.first, plan);
    if (looksBack) run.input = undefined;
    if (run.workspace === undefined) spare = run;
    return { ok: true, data, errors: {}, issues: [] };
  };
}
