import type { BuiltInCheck, ListNode, PlanNode } from '../plan/nodes.ts';
import { isIntegerText, isNumberText, toExactNumber } from '../values/convert.ts';
import { isBlank } from '../values/text.ts';
import type { Place, PlaceKey } from './place.ts';
import { holdsRelation } from './relations.ts';
import type { Run } from './run.ts';

// A field's built-in rules. Generated code calls their tests itself, and comes here once one fails.

/** The key of a message that says more than that the type is wrong. */
function betterKey({ field: { type }, conversion }: PlanNode, value: unknown): string | undefined {
  if (Array.isArray(value) && value.length > 1 && type !== 'object') return 'single';
  const isText = typeof value === 'string';
  if (type === 'number') {
    const isRounded = isText && isNumberText(value) && (conversion.convertForm === toExactNumber || +value !== 0);
    return isRounded && conversion.convertForm(value) === undefined ? 'int.huge' : undefined;
  }
  const isWhole = isText ? type === 'int' && isIntegerText(value) : Number.isInteger(value);
  if (!isWhole || Math.abs(Number(value)) <= Number.MAX_SAFE_INTEGER || !/int|text/.test(type)) return undefined;
  return type === 'int' ? 'int.huge' : 'bigint.huge';
}

export function failType(node: PlanNode, value: unknown, parent: Place, key: PlaceKey, run: Run): undefined {
  const { wrongType } = node.conversion;
  const better = betterKey(node, value);
  return run.fail(better ? { ...wrongType, key: better } : wrongType, node, parent, key);
}

/** A field that is being read for another's sake does not read others in turn. */
export function passes(
  { test, relation }: BuiltInCheck,
  node: PlanNode,
  value: unknown,
  parent: Place,
  key: PlaceKey,
  run: Run,
): boolean {
  if (test !== undefined) return test(value, run);
  return (
    (run.isReader && !run.isTrier) ||
    holdsRelation(relation as NonNullable<typeof relation>, node, value, parent, key, run)
  );
}

/** Records that the check at `index` failed, and runs those after it unless that ends the field. */
export function failFrom(
  node: PlanNode,
  index: number,
  value: unknown,
  parent: Place,
  key: PlaceKey,
  run: Run,
): undefined {
  const { checks, bail } = node;
  for (let i = index; i < checks.length; i++) {
    const check = checks[i];
    if (i > index && passes(check, node, value, parent, key, run)) continue;
    const { template, lacks } = check;
    run.fail(lacks ? { ...template, params: { ...template.params, ...lacks(value) } } : template, node, parent, key);
    if (check.isFatal || bail) break;
  }
}

export function passesChecks(node: PlanNode, value: unknown, parent: Place, key: PlaceKey, run: Run): boolean {
  const { checks } = node;
  for (let i = 0; i < checks.length; i++) {
    if (passes(checks[i], node, value, parent, key, run)) continue;
    failFrom(node, i, value, parent, key, run);
    return false;
  }
  return true;
}

/** The first presence rule that an empty value fails, once that is recorded. */
export function failedPresence(
  node: PlanNode,
  sent: unknown,
  parent: Place,
  key: PlaceKey,
  run: Run,
): BuiltInCheck | undefined {
  for (const check of node.onEmpty.presence) {
    if (passes(check, node, sent, parent, key, run)) continue;
    run.fail(check.template, node, parent, key);
    return check;
  }
  return undefined;
}

/** A failed presence rule ends its field, unless `skipOnEmpty` is off. Then this gives the field without that rule. */
export function afterPresence(node: PlanNode, failed: BuiltInCheck): PlanNode | undefined {
  if (!node.onEmpty.runsChecks || node.bail) return undefined;
  const { checks } = node;
  const others = checks.filter(({ template }) => template !== failed.template);
  return others.length === checks.length ? node : { ...node, checks: others };
}

/** The rules of an array, an object or a value kept as sent. An array without items meets the presence rules too. */
export function passesAsWhole(node: PlanNode, value: unknown, parent: Place, key: PlaceKey, run: Run): boolean {
  const failed = Array.isArray(value) && value.length === 0 ? failedPresence(node, value, parent, key, run) : undefined;
  const rest = failed ? afterPresence(node, failed) : node;
  return rest !== undefined && passesChecks(rest, value, parent, key, run) && !failed;
}

/** Refuses an array that is far past its maximum, before any item is checked. */
export function isFarTooLong(
  node: ListNode,
  list: readonly unknown[],
  parent: Place,
  key: PlaceKey,
  run: Run,
): boolean {
  const { most } = node;
  let room = most ? most.count * 2 + 10 : Infinity;
  if (!most || list.length <= room) return false;
  for (const item of list) {
    // Blank items may be dropped, and then do not count.
    if (item === undefined || (typeof item === 'string' && isBlank(item)) || --room >= 0) continue;
    run.fail(most.template, node, parent, key);
    return true;
  }
  return false;
}
