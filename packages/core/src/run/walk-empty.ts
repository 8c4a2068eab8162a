import { EACH } from '../contracts/path.ts';
import { fieldsOf, hasSchemas } from '../plan/inspect-plan.ts';
import { type PlanNode, type Slot, templateOf } from '../plan/nodes.ts';
import { oncePer } from '../values/remembering.ts';
import { act } from './actions.ts';
import { afterPresence, failedPresence, failType, passesChecks } from './checks.ts';
import { formAt } from './forms.ts';
import { linked } from './linked.ts';
import type { Place, PlaceKey } from './place.ts';
import { DROPPED, NOT_SENT, type Run } from './run.ts';
import { bodyOf } from './walk.ts';

/** A missing value of this field is left out with nothing to run, unless a presence rule has something to say. */
export function hasNothingForMissing(node: PlanNode): boolean {
  const { fallback, runsChecks, implied } = node.onEmpty;
  if (node.kind === 'choice') return !fallback && (node.tag ? [node.tag.otherwise] : node.branches).every(skipsMissing);
  if (
    fallback ||
    runsChecks ||
    hasSchemas(node) ||
    node.actions.some((action) => action.kind === 'check' && action.always)
  )
    return false;
  return !implied || node.field.type === 'array' || (node.kind !== 'when' && fieldsOf(node).every(skipsMissing));
}

/** A missing value of this field is left out, with nothing to run. */
export function skipsMissing(slot: Slot): boolean {
  if (slot.kind === 'conditional') return false;
  return slot.onEmpty.partial || (slot.onEmpty.presence.length === 0 && hasNothingForMissing(slot));
}

/** What is walked in the place of an empty array or object: a copy of its default, or the fields of an implied parent. */
export function substituteFor({ onEmpty, field }: PlanNode, sent: unknown): unknown {
  if (onEmpty.partial && sent === undefined) return undefined;
  const value = onEmpty.fallback?.value;
  if (typeof value === 'object' && value !== null) return structuredClone(value);
  return onEmpty.implied && field.type === 'object' ? NOT_SENT : undefined;
}

/** A default was not given, so it is not held against other fields. */
export const withoutRelations = oncePer(
  (node: PlanNode): PlanNode => ({ ...node, checks: node.checks.filter(({ test }) => test) }),
);

/** With `skipOnEmpty: false`, the rules see blank text or an empty array; no other type has an empty value. */
function checkAnyway(node: PlanNode, sent: unknown, parent: Place, key: PlaceKey, run: Run): unknown {
  const { type } = node.field;
  if (type !== 'array' && type !== 'text' && type !== 'any') return failType(node, sent, parent, key, run);
  const value = type === 'array' ? [] : (sent ?? '');
  return passesChecks(node, value, parent, key, run) ? value : undefined;
}

const isStrictAt = ({ onEmpty }: PlanNode, parent: Place, key: PlaceKey, run: Run): boolean =>
  onEmpty.isStrict && formAt(parent, key, run) === undefined;

const isForBranch = (node: PlanNode, sent: unknown): boolean =>
  (node.kind === 'lazy' ? node.load() : node).kind === 'choice' && linked.hasBranchFor(node, sent);

/** Whether `null` or blank text stands for itself, and so gets no default. */
export function isValue(node: PlanNode, sent: unknown, parent: Place, key: PlaceKey, run: Run): boolean {
  if (sent !== null && typeof sent !== 'string') return false;
  return (sent !== null && node.onEmpty.allowsBlank) || isStrictAt(node, parent, key, run) || isForBranch(node, sent);
}

const refuseNull = (node: PlanNode, parent: Place, key: PlaceKey, run: Run): undefined =>
  run.fail(templateOf(node.site.scope, 'notNull'), node, parent, key);

/** What becomes of `null` or blank text that stands for itself. */
function walkAsValue(node: PlanNode, sent: unknown, parent: Place, key: PlaceKey, run: Run): unknown {
  const { allowsBlank, nullable } = node.onEmpty;
  const isAllowed = sent === null ? nullable : allowsBlank;
  if (!(isAllowed && sent !== null) && failedPresence(node, sent, parent, key, run)) return undefined;
  if (isAllowed) return act(node, sent, parent, key, run, { sent, skipsSchemas: true, checked: sent, isValue: true });
  if (sent === null && node.kind !== 'foreign' && !isForBranch(node, sent)) return refuseNull(node, parent, key, run);
  return bodyOf(node, run.settings.jit && !run.isReader)(sent, parent, key, run);
}

/** What becomes of an empty value: its default, a presence failure, `null`, or nothing. */
export function walkEmpty(node: PlanNode, sent: unknown, parent: Place, key: PlaceKey, run: Run): unknown {
  const { partial, fallback, nullable, optional, implied, runsChecks } = node.onEmpty;
  if (partial && sent === undefined) return undefined;
  if (isValue(node, sent, parent, key, run)) return walkAsValue(node, sent, parent, key, run);
  const isItem = node.site.key === EACH;
  const substitute = substituteFor(node, sent);
  const walkSubstitute = (): unknown =>
    bodyOf(fallback ? withoutRelations(node) : node, run.settings.jit && !run.isReader)(substitute, parent, key, run);
  if (fallback) {
    const { value } = fallback;
    return substitute
      ? walkSubstitute()
      : act(node, value, parent, key, run, { sent: value, skipsSchemas: false, checked: value });
  }
  const failed = failedPresence(node, sent, parent, key, run);
  if (failed) {
    const rest = afterPresence(node, failed);
    if (rest) checkAnyway(rest, sent, parent, key, run);
    return undefined;
  }
  if (nullable && sent !== undefined)
    return act(node, null, parent, key, run, { sent, skipsSchemas: true, checked: null });
  const holdsItsPlace = typeof key === 'number' && (sent === null || isStrictAt(node, parent, key, run));
  if (holdsItsPlace && !hasSchemas(node)) return refuseNull(node, parent, key, run);
  if (substitute) return walkSubstitute();
  const checked = runsChecks ? checkAnyway(node, sent, parent, key, run) : undefined;
  if (runsChecks && checked === undefined) return undefined;
  const data = implied ? undefined : act(node, undefined, parent, key, run, { sent, skipsSchemas: optional, checked });
  // Only a schema can give an empty item a value, and then the item holds its place whatever that is.
  return isItem && (optional || !hasSchemas(node)) ? DROPPED : data;
}
