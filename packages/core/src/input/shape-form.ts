import { baseOf, eachOf, fieldsOf, sourceOf } from '../plan/inspect-plan.ts';
import type { PlanNode, Slot } from '../plan/nodes.ts';
import { IS_COMPACT } from '../values/compact.ts';
import { leniently } from '../values/convert.ts';
import { type Fields, isRecord, readField } from '../values/records.ts';
import { isBlank } from '../values/text.ts';
import { linked } from './linked.ts';
import { isIndex, type List, SENT_KEYS } from './nest-form.ts';

export interface FormOrigin {
  /** Is shown the JSON that a field held as text, and may throw. */
  onJson?(value: unknown): void;
  /** Where a form was merged with JSON: the top-level keys that are the form's. */
  only?: ReadonlySet<string>;
  /** The JSON that fields held, which is therefore no form. */
  parsed?: Set<unknown>;
}

const withKeys = (items: unknown[], keys: List[typeof SENT_KEYS]): unknown[] =>
  keys ? Object.defineProperty(items, SENT_KEYS, { value: keys }) : items;

/** The array or object that a field's text holds as JSON, if it does. */
export function jsonIn(text: string, type: 'array' | 'object', form: FormOrigin): unknown {
  if (text.trimStart()[0] !== (type === 'array' ? '[' : '{')) return undefined;
  let parsed: unknown;
  try {
    parsed = JSON.parse(text.trim());
  } catch {
    return undefined;
  }
  form.onJson?.(parsed);
  form.parsed = (form.parsed ?? new Set()).add(parsed);
  return parsed;
}

/** A hidden input and a checkbox under one name: any true wins. */
function foldBooleans(values: unknown[]): unknown {
  const read = values.filter((value) => typeof value !== 'string' || !isBlank(value)).map(leniently.boolean);
  if (read.length === 0) return '';
  return read.includes(undefined) ? values : read.includes(true);
}

function shapeList(node: PlanNode, value: unknown, form: FormOrigin): unknown {
  let list: List;
  if (Array.isArray(value)) list = value;
  else if (isRecord(value)) {
    // Other parsers give an object for an array with a high index.
    const keys = Object.keys(value);
    if (!keys.every(isIndex)) return value;
    list = withKeys(Object.values(value), keys.map(Number));
  } else list = [value];
  if (node.kind === 'tuple') return linked.shapeTuple(node, list, form);
  const each = eachOf(node);
  return each
    ? withKeys(
        list.map((item) => shapeValue(each, item, form)),
        list[SENT_KEYS],
      )
    : list;
}

function shapeObject(node: PlanNode, value: unknown, form: FormOrigin, only?: ReadonlySet<string>): unknown {
  const indexes = (value as List)[SENT_KEYS];
  const sent = indexes ? Object.fromEntries(indexes.map((index, i) => [index, (value as List)[i]])) : value;
  if (!isRecord(sent)) return value;
  let shaped: Fields = sent;
  const shape = (key: string, child: Slot): void => {
    if (only && !only.has(key)) return;
    const before = readField(sent, key);
    const after = shapeValue(child, before, form);
    if (after === before) return;
    if (shaped === sent) shaped = { ...sent };
    shaped[key] = after;
  };
  for (const child of fieldsOf(node)) {
    // Of scalars, only a boolean has more than one spelling in a form.
    if (!IS_COMPACT && child.kind === 'scalar' && child.field.type !== 'boolean') continue;
    if (child.kind !== 'conditional') shape(sourceOf(child), child);
  }
  if (node.kind === 'record' && node.each)
    for (const key of Object.keys(sent)) if (!node.byName.has(key) && key !== '__proto__') shape(key, node.each);
  return shaped;
}

/** A field that has rules in a branch, or inside a choice, is left as it is, until the walk knows which it has. */
export function shapeValue(node: Slot, value: unknown, form: FormOrigin, only?: ReadonlySet<string>): unknown {
  if (value === undefined || value === null || node.kind === 'conditional' || form.parsed?.has(value)) return value;
  if (node.kind === 'lazy' || node.kind === 'when')
    return shapeValue(node.kind === 'lazy' ? node.load() : node.base, value, form, only);
  const { type } = node.field;
  if (type !== 'array' && type !== 'object')
    return type === 'boolean' && Array.isArray(value) ? foldBooleans(value) : value;
  if (typeof value === 'string') {
    // One blank input is an item wherever two would be.
    if (isBlank(value) && !baseOf(eachOf(node))?.onEmpty.allowsBlank) return value;
    const parsed = jsonIn(value, type, form);
    if (parsed) return parsed;
  }
  return type === 'array' ? shapeList(node, value, form) : shapeObject(node, value, form, only);
}

/** Gives what a form sent the shape that the same data would have as JSON. The input is not changed. */
export const shapeForm = (node: PlanNode, value: unknown, form: FormOrigin): unknown =>
  shapeValue(node, value, form, form.only);

/** What no input at all stands for. */
export function noInput(root: PlanNode): unknown {
  const { type } = (root.kind === 'lazy' ? root.load() : root).field;
  return type === 'array' ? [] : type === 'object' || type === 'any' ? {} : undefined;
}
