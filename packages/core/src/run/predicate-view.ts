import { baseOf, fieldsOf, hasSchemas, keyOf, sourcesOf, variantsOf } from '../plan/inspect-plan.ts';
import type { ParentNode, PlanNode, Slot, WhenNode } from '../plan/nodes.ts';
import { IS_COMPACT } from '../values/compact.ts';
import { type Fields, readField } from '../values/records.ts';
import { isEmpty } from '../values/text.ts';
import { compile } from './compile.ts';
import type { Decisions } from './decide.ts';
import { emitIsReady, quote } from './emit-value.ts';
import { foundIn } from './find-field.ts';
import { oncePerNode } from './once-per-node.ts';
import { Place } from './place.ts';
import { readValue } from './read-field.ts';
import type { Run } from './run.ts';

// A predicate's data: the input, with each field that has rules converted, so that it sees a form as it sees JSON.

interface ViewedField {
  slot: Slot;
  key: string;
  sources: string[];
  /** The nodes that a predicate may see it under. A `when` never sees a field under its own branches. */
  seen: PlanNode[];
  /** It may have a value though it was not sent. */
  fills: boolean;
  /** Reading it costs little, and decides no other `when`. */
  isCheap: boolean;
}

const fills = (node: PlanNode): boolean =>
  node.onEmpty.fallback !== undefined ||
  hasSchemas(node) ||
  (node.kind === 'choice' && node.branches.some(fills)) ||
  (node.onEmpty.implied && fieldsOf(node).flatMap(variantsOf).some(fills));

const isSimple = ({ kind }: PlanNode): boolean => kind === 'scalar' || kind === 'file';

function describe(slot: Slot, whens: WhenNode['whens']): ViewedField {
  const variants = variantsOf(slot);
  const base = baseOf(slot);
  const isAlone =
    slot.kind !== 'conditional' || (whens.length === 1 && slot.branches.every(({ when }) => when === whens[0]));
  const seen = isAlone ? [base ?? []].flat() : variants;
  return {
    slot,
    key: keyOf(slot) as string,
    sources: sourcesOf(slot),
    seen,
    fills: seen.some(fills),
    isCheap: isAlone && seen.every(isSimple),
  };
}

/** Whether a value is the same under every branch, which then need not be decided for it. */
function isAsSent({ seen, sources, key }: ViewedField, sent: unknown): boolean {
  if (sources.length > 1 || sources[0] !== key || isEmpty(sent)) return false;
  for (const node of seen) {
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
  const decisions = place.parent.extras?.decisions as Decisions;
  const get = (): unknown =>
    decisions.answers?.has(slot)
      ? decisions.answers.get(slot)
      : decisions.remember(slot, readValue(foundIn(place, slot, key, run), run));
  const set = (value: unknown): void => void Object.defineProperty(view, key, { value, writable: true });
  Object.defineProperty(view, key, { get, set, enumerable: true, configurable: true });
}

function putInView(field: ViewedField, view: Fields, decided: Place, run: Run): void {
  const { slot, key, sources } = field;
  const sent = sources.length === 1 ? readField(decided.sent as object, sources[0]) : sources;
  const isMissing = sent === undefined && !field.fills && view[key] === undefined;
  if (isMissing) return;
  if (isAsSent(field, sent)) {
    // A copy has only own properties, and this may be a class's getter.
    view[key] = sent;
    return;
  }
  const place = new Place((decided.node as WhenNode).base as ParentNode, decided, undefined, decided.sent);
  if (field.isCheap) view[key] = readValue(foundIn(place, slot, key, run), run);
  else defineGetter(view, field, place, run);
}

/** Makes the view of the value whose `when`s are being decided. */
export type ViewMaker = (decided: Place, run: Run) => unknown;

/** Skips the fields that are plainly missing, or as they would be converted. */
function generateViewMaker(fields: ViewedField[]): ViewMaker | undefined {
  return compile((refer) => {
    const steps = fields.map((field) => {
      const { key, sources, seen } = field;
      const put = `${refer(putInView)}(${refer(field)}, view, decided, run);`;
      if (sources.join() !== key || key in Object.prototype) return put;
      const isReady = seen.map((node) => (node.kind === 'scalar' && emitIsReady(node, 'value')) || 'false');
      const isMissing = field.fills ? '' : 'value === undefined || ';
      return `value = sent[${quote(key)}]; if (!(${isMissing}value === view[${quote(key)}] && ${[...new Set(isReady)].join(' && ')})) ${put}`;
    });
    return `function view(decided, run) {
      const { sent } = decided, view = { ...sent };
      let value;
      ${steps.join('\n')}
      return view;
    }`;
  });
}

export const viewMakerOf: (node: WhenNode, jit: boolean) => ViewMaker = /* @__PURE__ */ oncePerNode(
  (node: WhenNode, jit) => {
    const { base, whens } = node;
    if (base.field.type !== 'object' || whens.every(({ test }) => typeof test === 'string')) return ({ sent }) => sent;
    const fields = fieldsOf(base)
      .map((slot) => describe(slot, whens))
      .filter(({ seen }) => seen.length > 0);
    const generated = !IS_COMPACT && jit && !node.isTransient && generateViewMaker(fields);
    if (generated) return generated;
    return (decided, run) => {
      const view = { ...(decided.sent as Fields) };
      for (const field of fields) putInView(field, view, decided, run);
      return view;
    };
  },
);
