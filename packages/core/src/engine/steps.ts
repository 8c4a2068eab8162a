import { EACH, writePath } from '../contracts/path.ts';
import { isIntegerText } from '../values/convert.ts';
import { type Fields, withoutProto } from '../values/records.ts';
import { isBlank } from '../values/text.ts';
import { causeOf, type PlanNode, sourceOf } from './plan.ts';
import type { Run } from './run.ts';
import { defer } from './tasks.ts';

// The steps that both executors call, wherever a field needs more than its conversion and its tests.

export function failType(node: PlanNode, value: unknown, run: Run): undefined {
  const { wrongType, type } = node;
  if (Array.isArray(value) && value.length > 1 && type !== 'object')
    return run.fail({ ...wrongType, key: 'single', rendered: undefined });
  const isWhole = typeof value === 'string' ? type === 'int' && isIntegerText(value) : Number.isInteger(value);
  const isHuge = isWhole && Math.abs(Number(value)) > Number.MAX_SAFE_INTEGER && /int|text/.test(type);
  if (!isHuge) return run.fail(wrongType);
  return run.fail({ ...wrongType, key: type === 'int' ? 'int.huge' : 'bigint.huge', rendered: undefined });
}

/** The first presence rule to fail ends the field. */
export function passesPresence(node: PlanNode, sent: unknown, run: Run): boolean {
  for (const step of node.presence) {
    if (step.test(sent, run)) continue;
    run.fail(step);
    return false;
  }
  return true;
}

/** Records that the check at `index` failed, and runs those after it unless that ends the field. */
export function failFrom({ checks, bail }: PlanNode, index: number, value: unknown, run: Run): undefined {
  for (let i = index; i < checks.length; i++) {
    const step = checks[i];
    if (i > index && step.test(value, run)) continue;
    run.fail(step);
    if (step.fatal || bail) break;
  }
}

export function passesChecks(node: PlanNode, value: unknown, run: Run): boolean {
  const { checks } = node;
  for (let i = 0; i < checks.length; i++) {
    if (checks[i].test(value, run)) continue;
    failFrom(node, i, value, run);
    return false;
  }
  return true;
}

/** Refuses an array that is far past its maximum, before any item is checked. */
export function isFarTooLong(node: PlanNode, list: readonly unknown[], run: Run): boolean {
  const { count, cause } = node.most as NonNullable<PlanNode['most']>;
  let room = count * 2 + 10;
  if (list.length <= room) return false;
  for (const item of list) {
    // Blank items may be dropped, and then do not count.
    if (item === undefined || (typeof item === 'string' && isBlank(item)) || --room >= 0) continue;
    run.fail(cause);
    return true;
  }
  return false;
}

/** Rejects or keeps the keys of `sent` that no rule names. */
export function unknownHandler(node: PlanNode): (sent: Fields, data: Fields, run: Run) => void {
  const known = new Set([...node.children.values()].map(sourceOf));
  const cause = causeOf(node, 'unknown');
  return (sent, data, run) => {
    for (const key of Object.keys(sent)) {
      if (run.stopped) return;
      if (known.has(key) || sent[key] === undefined) continue;
      if (node.unknown === 'keep') {
        if (key !== '__proto__' && !node.withheld.has(key) && !node.children.has(key))
          data[key] = withoutProto(sent[key]);
      } else if (!node.shared.referenced.has(writePath([...node.path, key])))
        run.fail(cause, [key], undefined, node.lastRank + 0.5);
    }
  };
}

/** The root keeps the fields that passed. Any other field that failed is left out whole. */
export const keepsPart = (node: PlanNode): boolean => !node.parent && node.type === 'object';

/**
 * Ends an array, an object or a value kept as sent: its own rules judge what the walk made of it.
 * `failures` and `mark` are the run's counts of failures and tasks from before that walk.
 */
export function finish(node: PlanNode, data: unknown, failures: number, mark: number, run: Run): unknown {
  // A failed item leaves a gap and still counts. A failed field of an object does not.
  const canJudge = run.failures === failures || (node.each !== undefined && !run.stopped);
  if (canJudge && (!Array.isArray(data) || data.length > 0 || passesPresence(node, data, run)))
    passesChecks(node, data, run);
  if (run.failures !== failures) return keepsPart(node) ? data : undefined;
  return node.tail || (run.tasks?.length ?? 0) > mark ? defer(node, data, mark, run) : data;
}

/** An item's place in its array stays even without a value: it failed, or a schema has yet to give one. */
export const holdsPlace = (item: PlanNode): boolean =>
  item.key === EACH && Boolean(item.tail?.schemas.length) && !item.optional;
