import { isParent } from '../plan/inspect-plan.ts';
import type { PlanNode } from '../plan/nodes.ts';
import { isUntouched } from '../values/files.ts';
import { isEmpty } from '../values/text.ts';
import { type Found, type FoundField, hasRules } from './find-field.ts';
import { copyOf } from './place.ts';
import { DROPPED, type Run } from './run.ts';
import { converted, filtered, isEmptyFor, readOnce, walkOf } from './walk.ts';

// What one field is to another: the walk's own steps, as far as the converted value.

/** Reading it takes time in line with its size. A lazy ruleset notes its own value. */
const isNoted = (node: PlanNode, sent: unknown): boolean =>
  isParent(node) ? node.kind !== 'lazy' || node.conversion.filter !== undefined : typeof sent === 'object';

/** Walks a field as far as its converted value, and leaves no trace of its failures. */
function read({ node, sent, parent: holder, key }: FoundField, run: Run): { value: unknown; failed: boolean } {
  const reader = run.reader();
  const parent = copyOf(holder);
  const walk = walkOf(node, false);
  const { failures, first } = reader;
  const value = isNoted(node, sent) ? readOnce(node, walk, sent, parent, key, reader) : walk(sent, parent, key, reader);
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
 * if the field is empty, is not of its type, is refused by its schema, or has others inside it and fails a built-in rule.
 */
export function readValue(found: Found, run: Run): unknown {
  if (!hasRules(found)) return found.sent;
  const { node } = found;
  if (isParent(node) || node.kind === 'foreign') return read(found, run).value;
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
  const items = node && isParent(node) && value.length > 0 ? readValue(found, run) : value;
  return (
    !Array.isArray(items) ||
    items.length > 0 ||
    (node !== undefined && node.field.type !== 'array' && node.field.type !== 'any')
  );
}
