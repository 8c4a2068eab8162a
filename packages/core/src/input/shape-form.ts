import { type PlanNode, sourceOf } from '../engine/plan.ts';
import { type List, SENT_KEYS } from '../engine/run.ts';
import { leniently } from '../values/convert.ts';
import { type Fields, isRecord, readField } from '../values/records.ts';
import { isBlank } from '../values/text.ts';
import { isIndex } from './nest-form.ts';

export interface FormOrigin {
  /** Reads a multipart text part as JSON; `undefined` if it is not. */
  json?(text: string): unknown;
  /** Where a form was merged with JSON: the top-level keys that are the form's. */
  only?: ReadonlySet<string>;
}

const withKeys = (items: unknown[], keys: List[typeof SENT_KEYS]): unknown[] =>
  keys ? Object.defineProperty(items, SENT_KEYS, { value: keys }) : items;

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
  const { each } = node;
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
  const shape = (key: string, child: PlanNode): void => {
    if (only && !only.has(key)) return;
    const before = readField(sent, key);
    const after = shapeValue(child, before, form);
    if (after === before) return;
    if (shaped === sent) shaped = { ...sent };
    shaped[key] = after;
  };
  for (const child of node.children.values()) shape(sourceOf(child), child);
  if (node.each) for (const key of Object.keys(sent)) if (!node.children.has(key)) shape(key, node.each);
  return shaped;
}

function shapeValue(node: PlanNode, value: unknown, form: FormOrigin, only?: ReadonlySet<string>): unknown {
  if (value === undefined || value === null) return value;
  const { type } = node;
  if (node.lazy) return shapeValue(node.lazy(), value, form, only);
  if (type !== 'array' && type !== 'object') {
    if (type === 'boolean' && Array.isArray(value)) return foldBooleans(value);
    // A form has only text, so it converts even where JSON may not.
    if (node.convert === leniently[type] || type === 'text' || typeof value !== 'string') return value;
    return leniently[type](node.prepare ? node.prepare(value) : value) ?? value;
  }
  if (typeof value === 'string') {
    if (isBlank(value)) return value;
    const isJson = form.json && value.trimStart()[0] === (type === 'array' ? '[' : '{');
    const parsed = isJson ? form.json?.(value) : undefined;
    if (parsed !== undefined) return parsed;
  }
  return type === 'array' ? shapeList(node, value, form) : shapeObject(node, value, form, only);
}

/** Gives what a form sent the shape that the same data would have as JSON. The input is not changed. */
export const shapeForm = (node: PlanNode, value: unknown, form: FormOrigin): unknown =>
  shapeValue(node, value, form, form.only);

/** What no input at all stands for. */
export function noInput(root: PlanNode): unknown {
  const { type } = root.lazy?.() ?? root;
  return type === 'array' ? [] : type === 'object' || type === 'any' ? {} : undefined;
}
