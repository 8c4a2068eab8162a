import type { PlanNode } from '../../plan/nodes.ts';
import { type Fields, readField } from '../../values/records.ts';
import { topFieldsOf } from './top-fields.ts';

const split = (value: unknown): unknown =>
  typeof value === 'string' && value.includes(',') && !/^\[.*\]$/s.test(value.trim())
    ? value.split(',').map((item) => item.trim())
    : value;

/**
 * The headers, cookies or params that the rules name. The others are not the route's to reject. None of these can repeat
 * a name, so an array is written with commas.
 */
export function namedFields(sent: object, root: PlanNode, toKey: (name: string) => string): Fields {
  const { names, isOpen, commaLists } = topFieldsOf(root);
  const fields: Fields = isOpen ? { ...sent } : {};
  for (const name of names) {
    const value = readField(sent, toKey(name));
    if (value === undefined) continue;
    if (isOpen) delete fields[toKey(name)];
    fields[name] = commaLists.has(name) ? split(value) : value;
  }
  return fields;
}
