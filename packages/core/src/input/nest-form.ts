import type { Key } from '../contracts/path.ts';
import { fieldsOf, formsOf, sourcesOf } from '../plan/inspect-plan.ts';
import type { PlanNode } from '../plan/nodes.ts';
import { IS_COMPACT } from '../values/compact.ts';
import type { Fields } from '../values/records.ts';
import { oncePer } from '../values/remembering.ts';
import { type FormSegment, NEXT, splitFormKey } from './form-key.ts';

/** A name and its value; `undefined` for a file input that was left alone. `below` are more keys after the name's. */
export type Pair = readonly [name: string, value: unknown, below?: readonly FormSegment[]];

/** On an array whose items were sent under other keys than their positions: those keys. */
export const SENT_KEYS: unique symbol = Symbol.for('formgate.sentKeys');
export type List = readonly unknown[] & { [SENT_KEYS]?: readonly Key[] };

export const isIndex = (key: string): boolean => /^(?:0|[1-9]\d{0,14})$/.test(key);

/** Everything that was sent under one key. */
class FormNode {
  values: unknown[] = [];
  keyed: Map<string, FormNode> | undefined;
  pushed: FormNode[] | undefined;
  /** The indexes are the client's own, and so could be an object's keys. */
  isIndexed = false;

  step(key: string | number): FormNode {
    this.keyed ??= new Map();
    this.isIndexed ||= typeof key === 'string';
    let node = this.keyed.get(String(key));
    if (!node) {
      node = new FormNode();
      this.keyed.set(String(key), node);
    }
    return node;
  }

  has(keys: readonly FormSegment[], from: number): boolean {
    if (from === keys.length) return true;
    return keys[from] !== NEXT && (this.keyed?.get(String(keys[from]))?.has(keys, from + 1) ?? false);
  }

  /** `rows[][a]` and `rows[][b]` fill one item, until a key comes again. */
  next(keys: readonly FormSegment[], from: number): FormNode {
    this.pushed ??= [];
    const last = this.pushed.at(-1);
    if (last?.keyed && !last.has(keys, from)) return last;
    this.pushed.push(new FormNode());
    return this.pushed[this.pushed.length - 1];
  }

  toValue(isObject = false): unknown {
    const { values, keyed, pushed } = this;
    if (!keyed && !pushed) return values.length > 1 ? values : values[0];
    const more = [...values, ...(pushed ?? []).map((node) => node.toValue())];
    if (!keyed) return more;
    const names = [...keyed.keys()];
    if (isObject || !names.every(isIndex)) {
      const object: Fields = {};
      for (const [name, node] of keyed) if (name !== '__proto__') object[name] = node.toValue();
      // Both a value and fields under one name: neither is lost, and the field's type refuses the pair.
      return more.length ? [...more, object] : object;
    }
    const indexes = names.map(Number).sort((a, b) => a - b);
    const items = [...indexes.map((index) => keyed.get(String(index))?.toValue()), ...more];
    const after = indexes[indexes.length - 1] + 1;
    if (!this.isIndexed && after === indexes.length) return items;
    return Object.defineProperty(items, SENT_KEYS, { value: [...indexes, ...more.map((_, i) => after + i)] });
  }
}

/** The names of the top-level fields. One that has a dot or a bracket is not split. */
export const topNames: (root: PlanNode) => Set<string> = oncePer(
  (root: PlanNode) => new Set(formsOf(root).flatMap(fieldsOf).flatMap(sourcesOf)),
);

export function keysOf([name, , below]: Pair, names: Set<string>, depth: number): readonly FormSegment[] {
  const keys = names.has(name) ? [name] : splitFormKey(name, depth);
  return below ? [...keys, ...below] : keys;
}

/** The rules' own string for each name. V8 must look up any other before it can be a key. */
const ownNames = /* @__PURE__ */ oncePer((root: PlanNode) => new Map(topNames(root).entries()));

/** Most forms are flat, and name each of the rules' fields at most once. */
function flatForm(pairs: readonly Pair[], names: ReadonlyMap<string, string>): Fields | undefined {
  const object: Fields = {};
  for (const [sent, value, below] of pairs) {
    const name = names.get(sent);
    if (below || value === undefined || name === undefined || object[name] !== undefined) return undefined;
    object[name] = value;
  }
  return object;
}

/** The whole of `nestForm`, without its fast path. */
export function nestInFull(pairs: readonly Pair[], names: Set<string>, depth: number): unknown {
  const root = new FormNode();
  for (const pair of pairs) {
    const [name, value] = pair;
    if (name === '_charset_' && !names.has(name)) continue;
    const keys = keysOf(pair, names, depth);
    if (keys.length > depth) return TOO_DEEP;
    // An untouched file input is not an item, but the row that it is in exists.
    const last = keys[keys.length - 1];
    const end = value === undefined ? keys.length - 1 : keys.length;
    if (value === undefined && (last === NEXT || isIndex(String(last)))) continue;
    let node = root;
    for (let i = 0; i < end; i++) node = keys[i] === NEXT ? node.next(keys, i + 1) : node.step(keys[i] as string);
    if (value !== undefined) node.values.push(value);
    else if (end > 0) node.step(last as string);
  }
  return root.toValue(names.size > 0);
}

export const TOO_DEEP: unique symbol = Symbol();

/** Nests a form's pairs by their names. Gives `undefined` for no pairs, and `TOO_DEEP` past `depth` levels. */
export function nestForm(pairs: readonly Pair[], root: PlanNode, depth: number): unknown {
  return (
    (!IS_COMPACT && pairs.length > 0 && depth > 0 && flatForm(pairs, ownNames(root))) ||
    nestInFull(pairs, topNames(root), depth)
  );
}
