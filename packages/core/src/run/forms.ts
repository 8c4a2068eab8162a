import { type FormOrigin, shapeValue } from '../input/shape-form.ts';
import type { PlanNode, Slot } from '../plan/nodes.ts';
import { IS_COMPACT } from '../values/compact.ts';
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

/** The same for a field that others ask for, which each item of a list may do. */
export const shapedOnce: typeof shapedFor = IS_COMPACT
  ? shapedFor
  : (slot, node, sent, parent, key, run) => {
      const form = slot === node || sent === undefined ? undefined : formAt(parent, key, run);
      if (!form) return sent;
      const { notes } = run.open();
      return (
        notes.find(parent, key, node, form)?.value ?? notes.keep(parent, key, node, shapeValue(node, sent, form), form)
      );
    };
