import { EACH, writePath } from '../contracts/path.ts';
import { sourceOf } from '../plan/inspect-plan.ts';
import { type ContainerNode, type ListNode, type ObjectNode, type RecordNode, templateOf } from '../plan/nodes.ts';
import { type Fields, withoutProto } from '../values/records.ts';
import { act, leftOf } from './actions.ts';
import { passesAsWhole } from './checks.ts';
import { variantAt } from './decide.ts';
import { linked } from './linked.ts';
import { copyOf, type Place } from './place.ts';
import { DROPPED, NOT_SENT, type Run } from './run.ts';
import type { Waiting } from './waiting.ts';
import { walkInside } from './walk-inside.ts';

// The end of a place, for both executors: its unknown keys, its own rules, and its actions.

/** It passes if all inside it does, and there is nothing more to do. */
export const hasNoRulesOfItsOwn = ({ kind, checks, actions, unknown }: ContainerNode): boolean =>
  kind !== 'list' && kind !== 'tuple' && checks.length + actions.length === 0 && unknown === 'strip';

function rejectItems(node: ListNode, place: Place, run: Run): void {
  const { length } = place.sent as unknown[];
  if (node.unknown !== 'reject' || variantAt(node.each, place)) return;
  for (let i = 0; i < length && !run.stopped; i++)
    run.fail(templateOf(node.site.scope, 'unknown'), node, place.parent, place.key, undefined, [i]);
  place.failed ||= length > 0;
}

function walkUnknownKeys(node: ObjectNode | RecordNode, place: Place, data: Fields, run: Run): void {
  const { site, byName, withheld, unknown } = node;
  // Where the rules for `*` were taken away, all other keys are withheld.
  if (node.kind === 'record' && (unknown === 'keep' || variantAt(node.each, place))) return;
  const sent = place.sent as Fields;
  for (const key of Object.keys(sent)) {
    if (run.stopped) return;
    if (sent[key] === undefined) continue;
    const slot = byName.get(key);
    if (unknown === 'keep') {
      if (!slot && key !== '__proto__' && !withheld.has(key)) data[key] = withoutProto(sent[key]);
      continue;
    }
    const field = variantAt(slot, place);
    if ((field && sourceOf(field) === key) || site.plan.referenced.has(writePath([...site.path, key]))) continue;
    run.fail(templateOf(site.scope, 'unknown'), node, place.parent, place.key, undefined, [key]);
    place.failed = true;
  }
}

/** Rejects or keeps what no rule names. */
export function walkUnknown(place: Place, data: unknown, run: Run): void {
  const { node } = place;
  if (node.kind === 'lazy' || node.kind === 'when' || node.unknown === 'strip') return;
  if (node.kind === 'list') rejectItems(node, place, run);
  else if (node.kind !== 'tuple') walkUnknownKeys(node, place, data as Fields, run);
}

/** A place's own built-in rules judge what is inside it as converted, whatever actions have made of that since. */
function passesOwnRules(place: Place, data: unknown, run: Run): boolean {
  const { node, parent, key } = place;
  let inside = place;
  let value = data;
  if (node.judgesBeforeActions && !run.isReader) {
    inside = copyOf(place);
    value = walkInside(inside, run.reader());
    walkUnknown(inside, value, run.reader());
  }
  // A failed item leaves a gap and still counts. A failed field of an object does not.
  const canJudge = !inside.failed || node.kind === 'list' || node.kind === 'record';
  return !canJudge || passesAsWhole(node, value, parent, key, run);
}

/** Gives a place's data, once nothing inside it is pending. `isCut`: its walk stopped at the limit on failures. */
export function finish(place: Place, walked: unknown, isCut: boolean, run: Run): unknown {
  const { node, parent, key } = place;
  const data = node.kind === 'tuple' ? linked.withoutHoles(walked as unknown[]) : walked;
  const passed = node.kind === 'when' || (!isCut && passesOwnRules(place, data, run));
  if (place.failed || !passed) {
    parent.failed = true;
    return leftOf(node, data);
  }
  if (node.kind === 'when') return data;
  if (place.sent === NOT_SENT && Object.keys(data as object).length === 0)
    return node.site.key === EACH ? DROPPED : undefined;
  return act(node, data, parent, key, run);
}

/** Ends the walk over what is inside a place, which has got as far as `next`. */
export function close(place: Place, data: unknown, next: number, run: Run): unknown {
  if (place.wait !== undefined) return (run.waiting as Waiting).suspend(place, data, next);
  const isCut = run.stopped;
  walkUnknown(place, data, run);
  return finish(place, data, isCut, run);
}
