import { isComposite } from '../plan/inspect-plan.ts';
import type { PlanNode } from '../plan/nodes.ts';
import { isUntouched } from '../values/files.ts';
import { isEmpty } from '../values/text.ts';
import { type Found, type FoundField, hasRules } from './find-field.ts';
import { copyOf, type Place, type PlaceKey } from './place.ts';
import { DROPPED, type RawIssue, type Run, type Walk } from './run.ts';
import { converted, filtered, isEmptyFor, readOnce, valueWalkOf } from './walk.ts';
import { isValue } from './walk-empty.ts';

// What one field is to another: the walk's own steps, as far as the converted value.

/** Reading it takes time in line with its size. */
const isNoted = (node: PlanNode, sent: unknown): boolean => isComposite(node) || typeof sent === 'object';

/** What a reader made of a value, or its first failure. */
export interface Attempt {
  data: unknown;
  issue: RawIssue | undefined;
}

/** Has a reader walk a value, and leaves no trace of its failures. */
export function attempt(walk: Walk, sent: unknown, parent: Place, key: PlaceKey, reader: Run): Attempt {
  const { failures, first, stopped } = reader;
  reader.first = undefined;
  reader.stopped = false;
  const data = walk(sent, copyOf(parent), key, reader);
  const issue = reader.first;
  reader.failures = failures;
  reader.first = first;
  reader.stopped = stopped;
  return { data, issue };
}

/** Walks a field as far as its converted value. */
function read({ node, sent, parent, key }: FoundField, run: Run): { value: unknown; failed: boolean } {
  const walk = valueWalkOf(node, false);
  const once: Walk = (...position) => readOnce(node, walk, ...position);
  const { data, issue } = attempt(isNoted(node, sent) ? once : walk, sent, parent, key, run.reader());
  return { value: issue || data === DROPPED ? undefined : (data ?? undefined), failed: issue !== undefined };
}

/** Only the app's own filter leaves something to note, and so needs the reader. */
const filteredValueOf = ({ node, sent, parent, key }: FoundField, run: Run): unknown =>
  filtered(node, sent, parent, key, node.conversion.customFilterId === undefined ? run : run.reader());

/** A field's value before any schema has seen it. */
export function unparsedValueOf(found: FoundField, run: Run): unknown {
  const { node, parent, key } = found;
  const value = filteredValueOf(found, run);
  if (isEmptyFor(node, value) && (value === null || !isValue(node, value, parent, key, run))) return undefined;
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
 * if the field is empty, is not of its type, is refused by its schema, or has others inside it and fails a built-in rule.
 */
export function readValue(found: Found, run: Run): unknown {
  if (!hasRules(found)) return found.sent;
  const { node } = found;
  if (isComposite(node) || node.kind === 'foreign') return read(found, run).value;
  const value = unparsedValueOf(found, run);
  return value === undefined && node.onEmpty.fallback ? read(found, run).value : value;
}

/** Whether a field fails its own built-in rules, or the schemas that give it its value. */
export const hasFailed = (found: FoundField, run: Run): boolean => read(found, run).failed;

/** Whether a field was sent with something in it. */
export function isGiven(found: Found, run: Run): boolean {
  const { node } = found;
  const value = hasRules(found) ? filteredValueOf(found, run) : found.sent;
  if (isEmpty(value) || isUntouched(value)) return false;
  if (!Array.isArray(value)) return true;
  // An array of blank items has none.
  const items = node && isComposite(node) && value.length > 0 ? readValue(found, run) : value;
  return (
    !Array.isArray(items) ||
    items.length > 0 ||
    (node !== undefined && node.field.type !== 'array' && node.field.type !== 'any')
  );
}
