import { at, RulesetError } from '../contracts/errors.ts';
import type { Use, UseOf } from '../notation/spec.ts';
import type { Field, Rule, Test } from '../rules/definition.ts';
import { readParams } from '../rules/params.ts';
import { RULES } from '../rules/registry.ts';
import { leniently, strictly, toText } from '../values/convert.ts';
import { trim, trimIfText } from '../values/text.ts';
import { type Cause, causeOf, type PlanNode, type Step, stepOf, type Tail } from './plan.ts';
import type { Scope } from './scope.ts';

/** A rule, with the options of the ruleset that it was written in. */
export type ScopedUse = Use & { scope: Scope };
export type ScopedRule = UseOf<'rule'> & { scope: Scope };

export const isRule = (use: ScopedUse): use is ScopedRule => use.kind === 'rule';

export function impliedRule(rule: Rule, scope: Scope): ScopedRule {
  return { kind: 'rule', rule, args: {}, written: rule.name, scope };
}

const paramsOf = (use: ScopedRule, node: PlanNode): Record<string, unknown> =>
  at(`"${use.written}"`, () => readParams(use.rule, use.args, node));

type Filter = (text: string) => unknown;

/** Text filters apply to text, and to each text in an array. */
function chain(filters: Filter[], node: PlanNode): PlanNode['prepare'] {
  if (filters.length === 0) return undefined;
  const [first] = filters;
  const isList = node.type === 'array';
  const readsNumbers = node.convert === toText || (isList && node.each !== undefined);
  const prepare = (sent: unknown): unknown => {
    let value = readsNumbers && typeof sent !== 'string' ? (toText(sent) ?? sent) : sent;
    for (const filter of filters) {
      if (typeof value === 'string') value = value.trim() === '' && isList ? value : filter(value);
      else if (isList && Array.isArray(value))
        value = value.flatMap((item) => (typeof item === 'string' ? filter(item) : [item]));
    }
    return value;
  };
  if (filters.length > 1 || isList) return prepare;
  // A number's or a boolean's text has nothing to trim.
  if (first === trim) return trimIfText;
  return (value) => (typeof value === 'string' ? first(value) : value === undefined ? value : prepare(value));
}

/** Sets how a value is filtered and converted. Other fields' rules may rely on this, so it comes first. */
export function planConversion(node: PlanNode, uses: ScopedUse[]): void {
  const rules = uses.filter(isRule);
  const isString = rules.some(({ rule }) => rule.name === 'string');
  const isStrict = node.type === 'text' ? isString : node.scope.options.coerce === false;
  node.convert = (isStrict ? strictly : leniently)[node.type];
  if (node.lazy) node.convert = (value) => value;

  const format = rules.findLast(({ rule }) => rule.reader);
  if (format)
    node.readDate = at(`"${format.written}"`, () => format.rule.reader?.(paramsOf(format, node))) as Field['readDate'];

  const filters = uses.flatMap((use): Filter[] => {
    if (use.kind === 'filter') return [(text) => use.run(text, use.options)];
    return isRule(use) && use.rule.role === 'filter' ? [use.rule.apply?.(paramsOf(use, node), node) as Filter] : [];
  });
  if (rules.some(({ rule }) => rule.trims) && filters.at(-1) !== trim) filters.push(trim);
  node.prepare = chain(filters, node);
  node.hasCustomFilter = uses.some((use) => use.kind === 'filter');
}

function describeRule(use: ScopedRule, params: Record<string, unknown>, node: PlanNode): Cause {
  const { rule, scope, message } = use;
  const byType = rule.variants && node.type in rule.variants ? `${rule.name}.${node.type}` : rule.name;
  const shown = Object.entries({ ...params, ...rule.shown?.(params, node) }).map(([name, value]) => [
    name,
    value instanceof RegExp ? value.source : value,
  ]);
  const key = rule.messageKey?.(params, node) ?? byType;
  return {
    node,
    scope,
    rule: rule.name,
    key,
    params: Object.freeze(Object.fromEntries(shown)),
    synonyms: rule.synonyms,
    message,
  };
}

function planRule(use: ScopedRule, node: PlanNode, tail: Tail): Cause {
  const { rule } = use;
  const params = paramsOf(use, node);
  const cause = describeRule(use, params, node);
  node.rules.push({ rule, params });
  const { type, each, readDate, toValue, now } = node;
  const field: Field = {
    type,
    each,
    readDate,
    toValue,
    now,
    sibling: (suffix) => node.sibling(suffix, use.scope),
    other(path, like) {
      const other = node.other(path, like, use.scope);
      cause.others = (cause.others ?? new Map()).set(path, { path: other.path, label: other.field.label });
      return other;
    },
  };
  // A field that is being read for another's sake must not read that one in turn.
  const toStep = (test: Test): Step =>
    stepOf(cause, rule.crossField ? (value, run) => run.peeking || test(value, run) : test, rule);

  at(`"${use.written}"`, () => {
    const read = rule.reader?.(params);
    const test = read ? (text: string) => read(text) !== undefined : rule.test?.(params, field);
    if (test) node.checks.push(toStep(test));
    if (rule.whenEmpty) node.presence.push(toStep(rule.whenEmpty(params, field)));
  });
  if (rule.ask) tail.checks.push({ ...cause, key: rule.name, ask: rule.ask(params) });
  if (rule.role === 'output') tail.outputs.push(rule.apply?.(params, node) as Tail['outputs'][number]);
  const count = rule.most?.(params, node);
  if (count !== undefined && count < (node.most?.count ?? Infinity)) node.most = { count, cause };
  return cause;
}

/** The message for a value of the wrong type: the type rule's own where that fits, else the plain type's. */
function describeWrongType(stated: Cause | undefined, node: PlanNode): Cause {
  const plain = { text: 'string', bigint: 'int' }[node.type as string] ?? node.type;
  if (!stated) return causeOf(node, plain);
  const fits = node.type === 'date' || stated.rule === 'image' || stated.rule === 'uint';
  return { ...stated, key: fits ? stated.key : plain };
}

/** Makes a field's checks, once every field has its type. */
export function planChecks(node: PlanNode, uses: ScopedUse[], finish: Tail['finish']): void {
  const tail: Tail = { schemas: [], checks: [], outputs: [], finish };
  const custom: Tail['checks'] = [];
  let stated: Cause | undefined;
  for (const use of uses) {
    const own = { node, scope: use.scope, message: use.message };
    if (use.kind === 'rule') {
      const cause = planRule(use, node, tail);
      if (use.rule.role === 'type' && use.rule.type === node.type) stated = cause;
    } else if (use.kind === 'check') {
      const isReplacement =
        use.name !== undefined &&
        Object.hasOwn(RULES, use.name) &&
        !Object.keys(RULES[use.name as 'any'].params).length;
      const key = isReplacement ? (use.name as string) : 'custom';
      custom.push({ ...own, rule: use.name ?? 'custom', key, params: use.options, use });
    } else if (use.kind === 'schema')
      tail.schemas.push({ ...own, rule: 'schema', key: 'custom', params: {}, schema: use.schema });
    else if (use.kind === 'transform') tail.outputs.push(use.run);
  }
  tail.checks.push(...custom);
  const outputs = node.rules.filter(({ rule }) => rule.role === 'output').map(({ rule }) => rule.name);
  if (outputs.length > 1 && outputs.includes('toDate')) {
    throw new RulesetError(`"${outputs[0]}" and "${outputs[1]}" each rewrite the date's text; remove one`);
  }
  node.checks.sort((a, b) => Number(b.fatal) - Number(a.fatal));
  node.wrongType = describeWrongType(stated, node);
  const isObserved = node.shared.observed && !node.shaped && !node.lazy;
  if (tail.schemas.length + tail.checks.length + tail.outputs.length > 0 || finish || isObserved) node.tail = tail;
}

/** Drops what `skip` turns off and what is said twice, and adds the `date` that date rules take for granted. */
export function tidyUses(written: ScopedUse[]): ScopedUse[] {
  const skip = written.findIndex((use) => isRule(use) && use.rule.name === 'skip');
  const uses = skip < 0 ? written : written.slice(0, skip);
  const isBare = (use: ScopedUse): use is ScopedRule => isRule(use) && Object.keys(use.args).length === 0;
  const hasFormat = uses.some((use) => isRule(use) && use.rule.reader && !(isBare(use) && use.rule.name === 'date'));
  const kept = uses.filter((use, index) => {
    if (!isBare(use) || use.rule.role === 'filter' || use.rule.role === 'output') return true;
    if (use.rule.name === 'date' && hasFormat) return false;
    return !uses.some(
      (later, i) => i > index && isBare(later) && later.rule.name === use.rule.name && (later.message || !use.message),
    );
  });
  const rules = kept.filter(isRule);
  const dated = rules.find(({ rule }) => rule.type === 'date');
  const isStated = rules.some(({ rule }) => rule.role === 'type' && rule.type !== 'text');
  return dated && !isStated ? [impliedRule(RULES.date, dated.scope), ...kept] : kept;
}

export function refuseContradiction(uses: Use[]): void {
  const has = (name: string): boolean => uses.some((use) => use.kind === 'rule' && use.rule.name === name);
  const other = ['optional', 'empty'].find(has);
  if (has('required') && other) throw new RulesetError(`"required" and "${other}" contradict each other; remove one`);
}
