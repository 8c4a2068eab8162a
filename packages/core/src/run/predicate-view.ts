import { baseOf, fieldsOf, hasSchemas, keyOf, sourcesOf, variantsOf } from '../plan/inspect-plan.ts';
import type { ParentNode, PlanNode, Slot, WhenNode } from '../plan/nodes.ts';
import { type Fields, readField } from '../values/records.ts';
import { isEmpty } from '../values/text.ts';
import { foundIn, readValue } from './find-field.ts';
import { oncePerNode } from './once-per-node.ts';
import { Place } from './place.ts';
import type { Run } from './run.ts';

// A predicate's data: the input, with each field that has rules converted, so that it sees a form as it sees JSON.

interface ViewedField {
  slot: Slot;
  key: string;
  sources: string[];
  variants: PlanNode[];
  /** It has a key in the view even if it has no value. */
  hasBase: boolean;
  /** It may have a value though it was not sent. */
  fills: boolean;
  /** Reading it costs little, and decides no other `when`. */
  isCheap: boolean;
}

const fills = (node: PlanNode): boolean =>
  node.onEmpty.fallback !== undefined ||
  hasSchemas(node) ||
  (node.onEmpty.implied && fieldsOf(node).flatMap(variantsOf).some(fills));

const isSimple = ({ kind }: PlanNode): boolean => kind === 'scalar' || kind === 'file';

const viewedFieldsOf = oncePerNode(({ base, whens }: WhenNode): ViewedField[] =>
  fieldsOf(base).map((slot) => {
    const variants = variantsOf(slot);
    const isDecidedHere =
      slot.kind !== 'conditional' || (whens.length === 1 && slot.branches.every(({ when }) => when === whens[0]));
    const seen = isDecidedHere ? [baseOf(slot) ?? []].flat() : variants;
    const isCheap = isDecidedHere && seen.every(isSimple);
    return {
      slot,
      key: keyOf(slot) as string,
      sources: sourcesOf(slot),
      variants,
      hasBase: baseOf(slot) !== undefined,
      fills: seen.some(fills),
      isCheap,
    };
  }),
);

/** Whether a value is the same under every branch, which then need not be decided for it. */
function isAsSent({ variants, sources, key }: ViewedField, sent: unknown): boolean {
  if (sources.length > 1 || sources[0] !== key || isEmpty(sent)) return false;
  for (const node of variants) {
    const { filter, customFilterId, convert } = node.conversion;
    if (
      node.kind !== 'scalar' ||
      customFilterId !== undefined ||
      (filter && filter(sent) !== sent) ||
      convert(sent) !== sent
    )
      return false;
  }
  return true;
}

/** The field is read only if the predicate asks for it. */
function defineGetter(view: Fields, { slot, key }: ViewedField, place: Place, run: Run): void {
  const get = (): unknown => readValue(foundIn(place, slot, key, run), run);
  const set = (value: unknown): void => void Object.defineProperty(view, key, { value, writable: true });
  Object.defineProperty(view, key, { get, set, enumerable: true, configurable: true });
}

/** `decided` is the place whose `when`s are being decided. */
export function viewOf(node: WhenNode, decided: Place, run: Run): unknown {
  if (node.field.type !== 'object') return decided.sent;
  const sent = decided.sent as Fields;
  const view = { ...sent };
  const place = new Place(node.base as ParentNode, decided, undefined, sent);
  for (const field of viewedFieldsOf(node, false)) {
    const { slot, key, sources } = field;
    const value = sources.length === 1 ? readField(sent, sources[0]) : sources;
    if (value === undefined && !field.fills) {
      if (field.hasBase) view[key] = undefined;
    } else if (field.isCheap) {
      if (field.hasBase) view[key] = readValue(foundIn(place, slot, key, run), run);
    } else if (!isAsSent(field, value)) defineGetter(view, field, place, run);
  }
  return view;
}
