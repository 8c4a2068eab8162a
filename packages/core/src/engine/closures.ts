import { shapeForm } from '../input/shape-form.ts';
import { isUntouched } from '../values/files.ts';
import { type Fields, readField } from '../values/records.ts';
import { ignoresEmpty, isEmpty, whenEmpty } from './empty.ts';
import { generateBody } from './generate.ts';
import { type Body, causeOf, type PlanNode, sourceOf } from './plan.ts';
import { type List, type Run, SENT_KEYS } from './run.ts';
import { failType, finish, holdsPlace, isFarTooLong, passesChecks, unknownHandler } from './steps.ts';
import { adopt, defer } from './tasks.ts';

/** Lazy rulesets inside each other, before the input counts as too deep. The stack holds many times this. */
const MOST_LEVELS = 256;

/** A value that is one thing: not an array, an object or whatever was sent. */
export const isScalar = (node: PlanNode): boolean => !/array|object|any/.test(node.type) && !node.choose;

function scalarBody(node: PlanNode): Body {
  const { convert, tail } = node;
  return (sent, run) => {
    const value = convert(sent);
    if (value === undefined) return failType(node, sent, run);
    if (!passesChecks(node, value, run)) return undefined;
    return tail ? defer(node, value, run.tasks?.length ?? 0, run) : value;
  };
}

/** Walks what is inside a value of the right type. */
type Inside = (value: never, run: Run) => unknown;

function itemsOf(item: PlanNode, jit: boolean): Inside {
  const walk = walker(item, jit);
  const loop = item.loops - 1;
  const isKept = holdsPlace(item);
  return (list: List, run) => {
    const data: unknown[] = [];
    const keys = run.enter(loop, list);
    for (let i = 0; i < list.length && !run.stopped; i++) {
      keys[loop] = i;
      const { failures } = run;
      const mark = run.tasks?.length ?? 0;
      const value = walk(list[i], run);
      const stays = value !== undefined || run.failures !== failures || isKept;
      if (item.defers) adopt(run, mark, stays ? data : [], data.length);
      if (stays) data.push(value);
    }
    return data;
  };
}

/** Walks an object's other keys with the rules for `*`. */
function valuesOf(node: PlanNode, item: PlanNode, jit: boolean): (sent: Fields, data: Fields, run: Run) => void {
  const walk = walker(item, jit);
  const loop = item.loops - 1;
  const named = new Set([...node.children.values()].map(sourceOf)).add('__proto__');
  return (sent, data, run) => {
    const names = Object.keys(sent).filter((key) => !named.has(key) && !node.withheld.has(key));
    const list = Object.assign(
      names.map((key) => sent[key]),
      { [SENT_KEYS]: names },
    );
    const keys = run.enter(loop, list);
    for (let i = 0; i < names.length && !run.stopped; i++) {
      keys[loop] = i;
      const { failures } = run;
      const mark = run.tasks?.length ?? 0;
      const value = walk(list[i], run);
      if (item.defers) adopt(run, mark, data, names[i]);
      // A failed value leaves a gap that still counts, in an object that is then dropped. The root is not dropped.
      if (value !== undefined || (run.failures !== failures && node.parent)) data[names[i]] = value;
    }
  };
}

function fieldsOf(node: PlanNode, jit: boolean): Inside {
  const children = [...node.children.values()];
  const keys = children.map((child) => child.key as string);
  const sources = children.map(sourceOf);
  const inherited = sources.map((source) => source in Object.prototype);
  const walks = children.map((child) => walker(child, jit));
  const others = node.each
    ? valuesOf(node, node.each, jit)
    : node.unknown === 'strip'
      ? undefined
      : unknownHandler(node);
  return (sent: Fields, run) => {
    const data: Fields = {};
    const mark = run.tasks?.length ?? 0;
    for (let i = 0; i < walks.length && !run.stopped; i++) {
      const value = walks[i](inherited[i] ? readField(sent, sources[i]) : sent[sources[i]], run);
      if (value !== undefined) data[keys[i]] = value;
    }
    if (node.defers) adopt(run, mark, data);
    if (others && !run.stopped) others(sent, data, run);
    return data;
  };
}

/** Walks a lazy ruleset's own plan, as if this field were the whole input. */
function throughLazy(node: PlanNode, load: () => PlanNode, jit: boolean): Inside {
  return (sent: unknown, run) => {
    const { input, lists, keys, outer } = run;
    const levels = (outer?.levels ?? 0) + 1;
    if (levels > MOST_LEVELS) return run.fail(causeOf(node, 'depth'));
    const root = load();
    const mark = run.tasks?.length ?? 0;
    run.outer = { path: run.pathOf(node), order: run.orderOf(node), levels };
    Object.assign(run, { input: sent, lists: [], keys: [] });
    const data = bodyOf(root, jit)(root.prepare ? root.prepare(sent) : sent, run);
    Object.assign(run, { input, lists, keys, outer });
    const inner = run.tasks?.at(-1);
    if (inner && inner.index >= mark && !inner.holder) inner.handsUp = true;
    return data;
  };
}

function chosenBody(node: PlanNode, choose: NonNullable<PlanNode['choose']>, jit: boolean): Body {
  return (sent, run) => {
    if (node.convert(sent) === undefined) return failType(node, sent, run);
    const variant = choose(sent, run);
    const { form } = run.env;
    // A branch's own fields were not known when the form was shaped.
    const shaped = form && !(form.only && node.parent) ? shapeForm(variant, sent, form) : sent;
    return bodyOf(variant, jit && !variant.transient)(shaped, run);
  };
}

/** The executor that needs no generated code. With `jit`, the fields inside may still use some. */
export function closeBody(node: PlanNode, jit: boolean): Body {
  if (node.choose) return chosenBody(node, node.choose, jit);
  if (isScalar(node)) return scalarBody(node);
  const { convert, each, lazy } = node;
  let inside: Inside | undefined;
  if (lazy) inside = throughLazy(node, lazy, jit);
  else if (node.shaped) inside = node.type === 'array' ? itemsOf(each as PlanNode, jit) : fieldsOf(node, jit);
  const isCapped = node.most !== undefined && each !== undefined;
  return (sent, run) => {
    const value = convert(sent);
    if (value === undefined) return failType(node, sent, run);
    if (isCapped && isFarTooLong(node, value as List, run)) return undefined;
    const { failures } = run;
    const mark = run.tasks?.length ?? 0;
    return finish(node, inside ? inside(value as never, run) : value, failures, mark, run);
  };
}

/** The function that checks a node's non-empty values, made on first use. */
export function bodyOf(node: PlanNode, jit: boolean): Body {
  node.bodies[+jit] ??= (jit && generateBody(node)) || closeBody(node, jit);
  return node.bodies[+jit] as Body;
}

/** What becomes of a value that has been through its field's filters: of an empty one, or of any other. */
export function afterFilters(node: PlanNode, jit: boolean): Body {
  const body = bodyOf(node, jit);
  const isQuiet = ignoresEmpty(node);
  const mayBeUntouched = node.type === 'file';
  return (sent, run) => {
    const value = mayBeUntouched && isUntouched(sent) ? undefined : sent;
    if (!isEmpty(value)) return body(value, run);
    return isQuiet ? undefined : whenEmpty(node, value, run);
  };
}

/** The whole of a field. */
export function walker(node: PlanNode, jit: boolean): Body {
  const { prepare } = node;
  const rest = afterFilters(node, jit);
  return prepare ? (sent, run) => rest(prepare(sent), run) : rest;
}
