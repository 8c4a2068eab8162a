import { keyOf, sourceOf } from '../plan/inspect-plan.ts';
import type { ContainerNode, LazyNode, ListNode, ObjectNode, RecordNode, Slot, TupleNode } from '../plan/nodes.ts';
import { IS_COMPACT } from '../values/compact.ts';
import { type Fields, readField } from '../values/records.ts';
import { variantAt } from './decide.ts';
import { shapedFor } from './forms.ts';
import { linked } from './linked.ts';
import { oncePerNode } from './once-per-node.ts';
import { extrasOf, type Place } from './place.ts';
import { DROPPED, type Run, type Walk } from './run.ts';
import { walkOf } from './walk.ts';
import { skipsMissing } from './walk-empty.ts';

/** Walks what is inside a container into `data`, from the position `from` until the run stops. Gives the next position. */
export type Loop = (place: Place, data: unknown, from: number, run: Run) => number;

/** Gives the data of any field of an object, even one whose rules depend on the branches that are taken. */
export function walkField(slot: Slot, place: Place, jit: boolean, run: Run): unknown {
  const node = variantAt(slot, place);
  if (node === undefined) return undefined;
  const source = sourceOf(node);
  const sent = shapedFor(slot, node, readField(place.sent as object, source), place, source, run);
  return walkOf(node, jit)(sent, place, source, run);
}

/** What lets a field skip the steps of `walkField`. */
interface Shortcut {
  key: string;
  source: string;
  skips: boolean;
  walk: Walk;
}

function shortcutFor(slot: Slot, jit: boolean): Shortcut | undefined {
  if (slot.kind === 'conditional' || sourceOf(slot) in Object.prototype) return undefined;
  return { key: slot.site.key as string, source: sourceOf(slot), skips: skipsMissing(slot), walk: walkOf(slot, jit) };
}

function fieldsLoop({ fields }: ObjectNode | RecordNode | TupleNode, jit: boolean): Loop {
  const shortcuts = IS_COMPACT ? [] : fields.map((slot) => shortcutFor(slot, jit));
  return (place, data, from, run) => {
    const sent = place.sent as Fields;
    let i = from;
    for (; i < fields.length && !run.stopped; i++) {
      const shortcut = shortcuts[i];
      if (IS_COMPACT || shortcut === undefined) {
        const value = walkField(fields[i], place, jit, run);
        if (value !== undefined) (data as Fields)[keyOf(fields[i]) as string] = value;
      } else {
        const { key, source, skips, walk } = shortcut;
        const given = sent[source];
        const value = given === undefined && skips ? given : walk(given, place, source, run);
        if (value !== undefined) (data as Fields)[key] = value;
      }
    }
    return i;
  };
}

function itemsLoop({ each }: ListNode, jit: boolean): Loop {
  return (place, data, from, run) => {
    const item = variantAt(each, place);
    if (item === undefined) return 0;
    const walk = walkOf(item, jit);
    const list = place.sent as unknown[];
    let i = from;
    for (; i < list.length && !run.stopped; i++) {
      const value = walk(
        item === each ? list[i] : shapedFor(each as Slot, item, list[i], place, i, run),
        place,
        i,
        run,
      );
      if (value !== DROPPED) (data as unknown[]).push(value);
    }
    return i;
  };
}

/** Whether the rules for `*` go for a record's key. */
export const isOtherKey = ({ byName, withheld }: RecordNode, key: string): boolean =>
  !byName.has(key) && !withheld.has(key) && key !== '__proto__';

/** The named fields; then the other keys themselves, if they have rules; and then their values. */
function recordLoop(node: RecordNode, jit: boolean): Loop {
  const walkNamed = fieldsLoop(node, jit);
  const named = node.fields.length;
  return (place, data, from, run) => {
    let next = walkNamed(place, data, from, run);
    const item = variantAt(node.each, place);
    if (item === undefined) return next;
    const walk = walkOf(item, jit);
    const sent = place.sent as Fields;
    const extras = extrasOf(place);
    extras.keys ??= Object.keys(sent).filter((key) => isOtherKey(node, key));
    const { keys } = extras;
    const before = node.keys ? named + keys.length : named;
    if (node.keys) {
      // A reader may walk the same place again.
      if (from === 0) extras.names = undefined;
      next = named + linked.walkKeys(node, place, next - named, jit, run);
    }
    for (; next - before < keys.length && !run.stopped; next++) {
      const key = keys[next - before];
      const { failures } = run;
      const value = walk(shapedFor(node.each as Slot, item, sent[key], place, key, run), place, key, run);
      // A failed value leaves a gap that still counts, in an object that is then dropped. The whole input is not dropped.
      const stays = value === undefined ? run.failures !== failures && node.site.path.length > 0 : value !== DROPPED;
      if (stays) (data as Fields)[extras.names?.all[next - before] ?? key] = value;
    }
    return next;
  };
}

export const loopOf: (node: ContainerNode, jit: boolean) => Loop = oncePerNode((node: ContainerNode, jit) =>
  node.kind === 'list' ? itemsLoop(node, jit) : node.kind === 'record' ? recordLoop(node, jit) : fieldsLoop(node, jit),
);

/** What a reader makes of the inside of a container or a lazy ruleset. */
export function walkInside(place: Place, reader: Run): unknown {
  const node = place.node as ContainerNode | LazyNode;
  if (node.kind === 'lazy') return linked.walkLazy(node.load(), place, false, reader);
  const data = node.field.type === 'array' ? [] : {};
  loopOf(node, false)(place, data, 0, reader);
  return data;
}
