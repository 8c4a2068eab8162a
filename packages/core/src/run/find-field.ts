import { EACH } from '../contracts/path.ts';
import { isIndex } from '../input/nest-form.ts';
import { eachOf, isComposite, sourceOf } from '../plan/inspect-plan.ts';
import type { ContainerNode, Lookup, PlanNode, Slot } from '../plan/nodes.ts';
import { IS_COMPACT } from '../values/compact.ts';
import { isMap } from '../values/realms.ts';
import { readField } from '../values/records.ts';
import { isEmpty } from '../values/text.ts';
import { isFinal, variantAt } from './decide.ts';
import { shapedOnce } from './forms.ts';
import { linked } from './linked.ts';
import { Place, type PlaceKey, TOP } from './place.ts';
import { readValue } from './read-field.ts';
import type { Run } from './run.ts';
import { converted, filtered } from './walk.ts';
import { isValue, substituteFor } from './walk-empty.ts';
import { isOtherKey } from './walk-inside.ts';

// Following a lookup through the input, by the nodes that the walk would choose.

/** A value in the input, with its field's node if it has rules. */
export interface Found {
  node: PlanNode | undefined;
  sent: unknown;
  parent: Place;
  key: PlaceKey;
}

export type FoundField = Found & { node: PlanNode };

export const hasRules = (found: Found): found is FoundField => found.node !== undefined;

function partOf(value: unknown, key: string | number): unknown {
  if (isMap(value)) return value.get(key);
  return typeof value === 'object' && value !== null ? readField(value, key) : undefined;
}

/** The value that a slot of a container takes, or else what was sent under `key`. */
export function foundIn(place: Place, slot: Slot | undefined, name: string | number, run: Run): Found {
  const node = variantAt(slot, place);
  const key = (node && sourceOf(node)) ?? name;
  const sent = readField(place.sent as object, key);
  return { node, sent: node ? shapedOnce(slot as Slot, node, sent, place, key, run) : sent, parent: place, key };
}

function childOf(place: Place, name: string, run: Run): Found {
  const node = place.node as ContainerNode;
  if (node.kind === 'list') {
    const isItem = isIndex(name) && +name < (place.sent as unknown[]).length;
    return isItem ? foundIn(place, node.each, +name, run) : foundIn(place, undefined, name, run);
  }
  return node.kind === 'record' && isOtherKey(node, name)
    ? foundIn(place, node.each, node.keys ? linked.keyAsSent(node, place, name, run) : name, run)
    : foundIn(place, node.byName.get(name), name, run);
}

/** The container that a value is, or else the field that it is. */
export type Opened = Place | Found | undefined;

/** Goes through lazy rulesets, choices and `when`s. */
export function open(node: PlanNode, value: unknown, parent: Place, key: PlaceKey, reader: Run): Opened {
  if (!isComposite(node)) return { node, sent: value, parent, key };
  if (node.kind === 'choice') return linked.openChoice(node, value, parent, key, reader);
  if (node.kind === 'lazy') return linked.openLazy(node, value, parent, key, reader);
  const sent = converted(node, value, parent, key, reader);
  if (sent === undefined) return undefined;
  return node.kind === 'when' ? linked.openWhen(node, sent, parent, key, reader) : new Place(node, parent, key, sent);
}

/** What holds the keys of a value: its place, or if it has no rules for its inside, its converted value. */
function enter(found: FoundField, run: Run): unknown {
  const { node, sent, parent, key } = found;
  let inside: Opened = found;
  if (isComposite(node)) {
    // An object's own conversion leaves nothing to note.
    const reader = node.kind === 'object' ? run : run.reader();
    const given = filtered(node, sent, parent, key, reader);
    const value = isEmpty(given) && !isValue(node, given, parent, key, run) ? substituteFor(node, given) : given;
    inside = value === undefined ? undefined : open(node, value, parent, key, reader);
  }
  return inside instanceof Place ? inside : inside && (readValue(inside, run) ?? inside.sent);
}

/** Going through a long text, copying a Map or trying branches is not to be done again for each item that asks. */
function enterOnce(found: FoundField, run: Run): unknown {
  const { node, sent, parent, key } = found;
  const { kind } = node;
  const isCostly =
    node.conversion.filter || typeof sent === 'string' || isMap(sent) || kind === 'choice' || kind === 'lazy';
  // How the `when`s of a value went has a note of its own, once that is final.
  if ((isCostly || kind === 'when') && isComposite(node) && !isFinal(node, parent))
    return linked.whileDeciding(found, run.reader(), () => enter(found, run));
  if (!isCostly) return enter(found, run);
  const { notes } = run.open();
  const noted = notes.find(parent, key, node, run.reader());
  return noted ? noted.value : notes.keep(parent, key, node, enter(found, run), run.reader());
}

/** The innermost place around a value that is at most `depth` keys into its plan. */
export function placeAround(parent: Place, depth: number): Place {
  let place = parent;
  while (place.node.site.path.length > depth) place = place.parent;
  return place;
}

function foundAt(node: PlanNode, parent: Place, key: PlaceKey, run: Run): Found {
  if (parent === TOP) return { node, sent: run.input, parent, key };
  if (key === undefined) return { node, sent: parent.sent, parent, key };
  const holder = parent.node as ContainerNode;
  const slot =
    (node.site.key === EACH ? eachOf(holder) : holder.kind !== 'list' && holder.byName.get(node.site.key)) || node;
  const sent = shapedOnce(slot, node, readField(parent.sent as object, key), parent, key, run);
  return { node, sent, parent, key };
}

/** What is under a key of a value. */
function stepInto(found: Found, name: string, run: Run): Found {
  const inside = hasRules(found) ? (IS_COMPACT ? enter : enterOnce)(found, run) : found.sent;
  if (inside instanceof Place) return childOf(inside, name, run);
  return { node: undefined, sent: partOf(inside, name), parent: found.parent, key: found.key };
}

/** Finds the field that a lookup leads to, from the value of `node` at `key` in `parent`. */
export function findFrom({ shared, keys }: Lookup, node: PlanNode, parent: Place, key: PlaceKey, run: Run): Found {
  const place = shared < node.site.path.length ? placeAround(parent, shared) : undefined;
  if (place && keys.length === 0) return foundAt(place.node, place.parent, place.key, run);
  let found = place ? childOf(place, keys[0], run) : foundAt(node, parent, key, run);
  for (let i = place ? 1 : 0; i < keys.length; i++) found = stepInto(found, keys[i], run);
  return found;
}
