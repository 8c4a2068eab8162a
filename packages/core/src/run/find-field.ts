import { isIndex } from '../input/nest-form.ts';
import { isContainer, isParent, sourceOf } from '../plan/inspect-plan.ts';
import type { ContainerNode, Lookup, PlanNode, Slot } from '../plan/nodes.ts';
import { isUntouched } from '../values/files.ts';
import { isMap } from '../values/realms.ts';
import { readField } from '../values/records.ts';
import { isEmpty } from '../values/text.ts';
import { act } from './actions.ts';
import { decide, isFinal, variantAt } from './decide.ts';
import { shapedFor } from './forms.ts';
import { copyOf, Place, type PlaceKey, TOP } from './place.ts';
import { viewMakerOf } from './predicate-view.ts';
import { DROPPED, type Run } from './run.ts';
import { parseNow } from './schemas.ts';
import { converted, enterLazy, filtered, isEmptyFor, readOnce, walkOf } from './walk.ts';
import { substituteFor } from './walk-empty.ts';
import { isOtherKey } from './walk-inside.ts';

// Finding another field, and reading it: the walk's own steps, as far as the converted value.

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
  return { node, sent: node ? shapedFor(slot as Slot, node, sent, place, key, run) : sent, parent: place, key };
}

function childOf(place: Place, name: string, run: Run): Found {
  const node = place.node as ContainerNode;
  if (node.kind === 'list')
    return isIndex(name) && +name < (place.sent as unknown[]).length
      ? foundIn(place, node.each, +name, run)
      : foundIn(place, undefined, name, run);
  return foundIn(
    place,
    node.kind === 'record' && isOtherKey(node, name) ? node.each : node.byName.get(name),
    name,
    run,
  );
}

/** Goes through lazy rulesets and `when`s to the container that a value is, or else to the field that it is. */
function open(node: PlanNode, value: unknown, parent: Place, key: PlaceKey, reader: Run): Place | Found | undefined {
  if (!isParent(node)) return { node, sent: value, parent, key };
  if (node.kind === 'lazy') {
    const place = enterLazy(node, value, parent, key);
    const root = place && node.load();
    return root && place && open(root, filtered(root, value, place, undefined, reader), place, undefined, reader);
  }
  const sent = converted(node, value, parent, key, reader);
  if (sent === undefined) return undefined;
  if (isContainer(node)) return new Place(node, parent, key, sent);
  const place = decide(node, sent, parent, key, reader, viewMakerOf(node, false));
  return open(variantAt(node.body, place) as PlanNode, sent, place, undefined, reader);
}

function enter(found: Found, run: Run): Place | Found | undefined {
  const { node, sent, parent, key } = found;
  if (!node || !isParent(node)) return found;
  // An object's own conversion leaves nothing to note.
  const reader = node.kind === 'object' ? run : run.reader();
  // Splitting a long text into a list, or copying a Map, is not to be done again for each of its items.
  const isCostly = (node.conversion.filter !== undefined || isMap(sent)) && isFinal(node, parent);
  const noted = isCostly ? run.open().notes.find(parent, key, node) : undefined;
  if (noted) return noted.value as Place;
  const given = filtered(node, sent, parent, key, reader);
  const value = isEmpty(given) ? substituteFor(node, given) : given;
  const inside = value === undefined ? undefined : open(node, value, parent, key, reader);
  return isCostly ? run.open().notes.keep(parent, key, node, inside) : inside;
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
    holder.kind === 'list' || (holder.kind === 'record' && node.site.key === null)
      ? holder.each
      : holder.byName.get(key as string);
  return {
    node,
    sent: shapedFor(slot ?? node, node, readField(parent.sent as object, key), parent, key, run),
    parent,
    key,
  };
}

/** Finds the field that a lookup leads to, from the value of `node` at `key` in `parent`. */
export function findFrom({ shared, keys }: Lookup, node: PlanNode, parent: Place, key: PlaceKey, run: Run): Found {
  const place = shared < node.site.path.length ? placeAround(parent, shared) : undefined;
  let found =
    place && keys.length > 0
      ? childOf(place, keys[0], run)
      : place
        ? foundAt(place.node, place.parent, place.key, run)
        : foundAt(node, parent, key, run);
  for (let i = place ? 1 : 0; i < keys.length; i++) {
    const inside = enter(found, run);
    found =
      inside instanceof Place
        ? childOf(inside, keys[i], run)
        : { node: undefined, sent: inside && partOf(readValue(inside, run) ?? inside.sent, keys[i]), parent, key };
  }
  return found;
}

/** Walks a field as far as its converted value, and leaves no trace of its failures. */
function read({ node, sent, parent: holder, key }: FoundField, run: Run): { value: unknown; failed: boolean } {
  const reader = run.reader();
  const parent = copyOf(holder);
  const walk = walkOf(node, false);
  const { failures, first } = reader;
  const value = isParent(node) ? readOnce(node, walk, sent, parent, key, reader) : walk(sent, parent, key, reader);
  const failed = reader.failures > failures;
  reader.failures = failures;
  reader.first = first;
  return { value: failed || value === DROPPED ? undefined : (value ?? undefined), failed };
}

/** Only the app's own filter leaves something to note, and so needs the reader. */
const filteredValueOf = ({ node, sent, parent, key }: FoundField, run: Run): unknown =>
  filtered(node, sent, parent, key, node.conversion.customFilterId === undefined ? run : run.reader());

/** A field's value before any schema has seen it. */
export function unparsedValueOf(found: FoundField, run: Run): unknown {
  const { node, parent, key } = found;
  const value = filteredValueOf(found, run);
  if (isEmptyFor(node, value)) return undefined;
  if (node.kind === 'scalar' || node.kind === 'file' || typeof value !== 'object')
    return converted(node, value, parent, key, run);
  // What is kept as sent is searched for `__proto__`, which is not to be done again for each field that asks.
  const { notes } = run.open();
  const { convert } = node.conversion;
  return node.conversion.filter
    ? convert(value)
    : (notes.find(parent, key, convert)?.value ?? notes.keep(parent, key, convert, convert(value)));
}

/**
 * A field's converted value or default, before any output filter; what was sent, if it has no rules. It is `undefined`
 * if the field is empty, is not of its type, or has others inside it and fails a built-in rule.
 */
export function readValue(found: Found, run: Run): unknown {
  if (!hasRules(found)) return found.sent;
  const { node, parent, key } = found;
  if (isParent(node)) return read(found, run).value;
  const value = unparsedValueOf(found, run);
  if (value !== undefined) return node.kind === 'foreign' ? act(node, value, parent, key, run.reader()) : value;
  return node.onEmpty.fallback || node.kind === 'foreign' ? read(found, run).value : undefined;
}

/** Whether a field fails its own built-in rules, or the schemas that give it its value. */
export function hasFailed(found: FoundField, run: Run): boolean {
  const { node, parent, key } = found;
  if (read(found, run).failed) return true;
  const input = node.kind === 'foreign' ? unparsedValueOf(found, run) : undefined;
  return (
    node.kind === 'foreign' &&
    input !== undefined &&
    parseNow(node, input, parent, key, run.reader())?.issues !== undefined
  );
}

/** Whether a field was sent with something in it. */
export function isGiven(found: Found, run: Run): boolean {
  const { node } = found;
  const value = hasRules(found) ? filteredValueOf(found, run) : found.sent;
  if (isEmpty(value) || isUntouched(value)) return false;
  if (!Array.isArray(value)) return true;
  // An array of blank items has none.
  const items = node && isParent(node) && value.length > 0 ? readValue(found, run) : value;
  return (
    !Array.isArray(items) ||
    items.length > 0 ||
    (node !== undefined && node.field.type !== 'array' && node.field.type !== 'any')
  );
}
