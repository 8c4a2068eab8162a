import { type FormOrigin, jsonIn } from '../../input/shape-form.ts';
import type { PlanNode } from '../../plan/nodes.ts';
import { isRecord, readField } from '../../values/records.ts';
import { isEmpty } from '../../values/text.ts';
import { topFieldsOf } from './top-fields.ts';

/** Gives a Standard Schema's top-level arrays and objects the shape that rules would: from JSON text, or of one value. */
export function shapeForeign(sent: unknown, root: PlanNode, form: FormOrigin): void {
  if (!isRecord(sent)) return;
  for (const { name, type, holdsObjects } of topFieldsOf(root).foreign) {
    const value = readField(sent, name);
    const parsed = typeof value === 'string' ? jsonIn(value, type, form) : undefined;
    if (parsed) sent[name] = parsed;
    else if (type === 'array' && !isEmpty(value) && !isRecord(value)) {
      const items = Array.isArray(value) ? value : [value];
      // A multipart body has a part of JSON for each object.
      const read = (item: unknown): unknown => (typeof item === 'string' && jsonIn(item, 'object', form)) || item;
      sent[name] = holdsObjects ? items.map(read) : items;
    }
  }
}
