import type { TupleNode } from '../plan/nodes.ts';
import { type List, SENT_KEYS } from './nest-form.ts';
import { type FormOrigin, shapeValue } from './shape-form.ts';

/** Each item goes to the position that it was sent under. Those past the end make the array just too long. */
export function shapeTuple({ byName, length }: TupleNode, list: List, form: FormOrigin): unknown[] {
  const items: unknown[] = [];
  list.forEach((item, i) => {
    const index = Math.min(Number(list[SENT_KEYS]?.[i] ?? i), length);
    const position = byName.get(`${index}`);
    items[index] = position ? shapeValue(position, item, form) : item;
  });
  return items;
}
