import { isBlank } from '../values/text.ts';
import { bodyOf } from './closures.ts';
import { causeOf, type PlanNode } from './plan.ts';
import type { Run } from './run.ts';
import { failType, passesChecks, passesPresence } from './steps.ts';
import { defer } from './tasks.ts';

export const isEmpty = (value: unknown): boolean =>
  typeof value === 'string' ? isBlank(value) : value === undefined || value === null;

/** An empty value of this field is left out, with nothing to run. */
export function ignoresEmpty(node: PlanNode): boolean {
  const { presence, fallback, nullable, runsOnEmpty, implied, tail, parent } = node;
  return !(presence.length || fallback || nullable || runsOnEmpty || implied || tail || parent?.each === node);
}

/** With `skipOnEmpty: false`, the rules see blank text or an empty array; no other type has an empty value. */
function checkAnyway(node: PlanNode, sent: unknown, run: Run): unknown {
  if (node.type === 'array') return passesChecks(node, [], run) ? [] : undefined;
  if (node.type !== 'text' && node.type !== 'any') return failType(node, sent, run);
  return passesChecks(node, sent ?? '', run) ? (sent ?? '') : undefined;
}

/** A missing parent that nobody declared: the rules of the fields inside it still apply. */
function walkImplied(node: PlanNode, run: Run): unknown {
  if (node.type === 'array') return undefined;
  const data = bodyOf(node, false)({}, run);
  const task = run.tasks?.at(-1);
  // Its fields' schemas may yet give it something to hold.
  if (task?.node === node && !task.holder) task.dropIfBare = true;
  else if (data !== undefined && Object.keys(data as object).length === 0) return undefined;
  return data;
}

/** What becomes of an empty value: its default, a presence failure, `null`, or nothing. */
export function whenEmpty(node: PlanNode, sent: unknown, run: Run): unknown {
  if (node.partial && sent === undefined) return undefined;
  const { fallback, tail, parent } = node;
  const mark = run.tasks?.length ?? 0;
  if (fallback) {
    const { value } = fallback;
    // Each request gets its own copy, with the defaults and filters of what is inside.
    if (typeof value === 'object' && value !== null) return bodyOf(node, false)(structuredClone(value), run);
    return tail ? defer(node, value, mark, run, { sent: value, checked: value }) : value;
  }
  if (!passesPresence(node, sent, run)) return undefined;
  if (node.nullable && sent !== undefined)
    return tail ? defer(node, null, mark, run, { checked: null, skipSchemas: true }) : null;
  if (sent === null && parent?.each === node && parent.type === 'array' && !tail?.schemas.length) {
    return run.fail(causeOf(node, 'notNull'));
  }
  if (node.implied) return walkImplied(node, run);
  const checked = node.runsOnEmpty ? checkAnyway(node, sent, run) : undefined;
  if (node.runsOnEmpty && checked === undefined) return undefined;
  return tail && defer(node, undefined, mark, run, { sent, checked, skipSchemas: node.optional });
}
