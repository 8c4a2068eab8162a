import { type FormOrigin, shapeValue } from '../input/shape-form.ts';
import type { PlanNode, Slot } from '../plan/nodes.ts';
import { type Place, type PlaceKey, TOP } from './place.ts';
import type { Run } from './run.ts';

/** The form that a value came from. A part that holds JSON, and JSON that was merged with a form, is of none. */
export function formAt(parent: Place, key: PlaceKey, { env: { form } }: Run): FormOrigin | undefined {
  if (form?.only === undefined && form?.parsed === undefined) return form;
  let top = key;
  for (let place = parent; place !== TOP; place = place.parent) {
    if (form.parsed?.has(place.sent)) return undefined;
    top = place.key ?? top;
  }
  return top === undefined || (form.only?.has(top as string) ?? true) ? form : undefined;
}

/** A form is shaped before the walk, but for the fields whose rules were not known then. */
export function shapedFor(slot: Slot, node: PlanNode, sent: unknown, parent: Place, key: PlaceKey, run: Run): unknown {
  const form = slot === node ? undefined : formAt(parent, key, run);
  return form ? shapeValue(node, sent, form) : sent;
}
