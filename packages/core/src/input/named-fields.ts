import { eachOf, fieldsOf, formsOf, sourceOf } from '../plan/inspect-plan.ts';
import type { PlanNode } from '../plan/nodes.ts';
import { type Fields, readField } from '../values/records.ts';
import { topNames } from './nest-form.ts';

/** Its items are numbers, booleans or text that has no other way to be split, and it can be nothing but a list. */
const isCommaList = (node: PlanNode): boolean =>
  node.field.type === 'array' &&
  !node.rules.some(({ rule }) => rule.name === 'toArray') &&
  node.conversion.customFilterId === undefined &&
  formsOf(eachOf(node)).every(({ field: { type } }) => type !== 'object' && type !== 'array');

const known = new WeakMap<PlanNode, Set<string>>();

function commaListsOf(root: PlanNode): Set<string> {
  let names = known.get(root);
  if (!names) {
    const slots = formsOf(root).flatMap(fieldsOf);
    const lists = slots.filter((slot) => formsOf(slot).every(isCommaList));
    names = new Set(lists.flatMap((slot) => (slot.kind === 'conditional' ? String(slot.key) : sourceOf(slot))));
    known.set(root, names);
  }
  return names;
}

const split = (value: unknown): unknown =>
  typeof value === 'string' && value.includes(',') && !/^\s*\[.*\]\s*$/s.test(value)
    ? value.split(',').map((item) => item.trim())
    : value;

/**
 * The headers, cookies or params that the rules name. The others are not the route's to reject. None of these can repeat
 * a name, so an array is written with commas.
 */
export function namedFields(sent: object, root: PlanNode, toKey: (name: string) => string): Fields {
  const [node] = formsOf(root);
  const lists = commaListsOf(root);
  const fields: Fields = node.kind !== 'object' || node.unknown === 'keep' ? { ...sent } : {};
  for (const name of [...topNames(root), ...node.site.plan.referenced]) {
    const value = readField(sent, toKey(name));
    if (value === undefined) continue;
    delete fields[toKey(name)];
    fields[name] = lists.has(name) ? split(value) : value;
  }
  return fields;
}
