import { type PlanNode, type RecordNode, templateOf } from '../plan/nodes.ts';
import { extrasOf, type Place } from './place.ts';
import { readValue } from './read-field.ts';
import { DROPPED, type Run } from './run.ts';
import { Pending } from './waiting.ts';
import { walkOf } from './walk.ts';
import { isOtherKey } from './walk-inside.ts';

/** Checks a key, and gives what its filters make of it. No two keys may become one. */
function walkKey(node: RecordNode, key: string, place: Place, taken: Set<string>, jit: boolean, run: Run): string {
  const keys = node.keys as PlanNode;
  const walked = walkOf(keys, jit)(key, place, key, run);
  const value = walked instanceof Pending ? readValue({ node: keys, sent: key, parent: place, key }, run) : walked;
  if (value === undefined || value === DROPPED) return key;
  const name = String(value);
  if (!taken.has(name) && isOtherKey(node, name)) return taken.add(name) && name;
  run.fail(templateOf(keys.site.scope, 'distinct', 'distinct.value'), keys, place, key);
  return key;
}

/** The key that becomes `name` in a record's data. */
export function keyAsSent(node: RecordNode, place: Place, name: string, run: Run): string {
  const keys = node.keys as PlanNode;
  const { notes } = run.open();
  let byName = notes.find(place, undefined, keys)?.value as Map<string, string> | undefined;
  if (!byName) {
    byName = notes.keep(place, undefined, keys, new Map<string, string>());
    for (const key of Object.keys(place.sent as object)) {
      if (!isOtherKey(node, key)) continue;
      const renamed = String(readValue({ node: keys, sent: key, parent: place, key }, run) ?? key);
      if (!byName.has(renamed)) byName.set(renamed, key);
    }
  }
  return byName.get(name) ?? name;
}

/** Walks a record's keys, from the one at `from` until the run stops. Gives the next position. */
export function walkKeys(node: RecordNode, place: Place, from: number, jit: boolean, run: Run): number {
  const extras = extrasOf(place);
  extras.names ??= { all: [], taken: new Set() };
  const { keys = [], names } = extras;
  let next = from;
  for (; next < keys.length && !run.stopped; next++)
    names.all.push(walkKey(node, keys[next], place, names.taken, jit, run));
  return next;
}
