import { at, RulesetError } from '../contracts/errors.ts';
import { EACH, writePath } from '../contracts/path.ts';
import type { Comparer, Comparison, Field, ReadDate, Relation, Test } from '../contracts/rule.ts';
import type { IssueTemplate } from '../messages/description.ts';
import { tight } from '../rules/definition.ts';
import { readParams } from '../rules/params.ts';
import { IS_COMPACT } from '../values/compact.ts';
import { isRegExp } from '../values/realms.ts';
import { oncePer } from '../values/remembering.ts';
import type { Draft } from './draft.ts';
import { type Reference, referTo } from './lookups.ts';
import type { Action, BuiltInCheck, Most, PlanFacts, PlannedRelation } from './nodes.ts';
import type { ScopedBuiltIn } from './path-rules.ts';
import type { SettledField } from './settle-field.ts';

/** All that a built-in rule brings to a field of one type. */
export interface PreparedRule {
  spec: ScopedBuiltIn;
  params: Record<string, unknown>;
  template: IssueTemplate;
  filter?: (text: string) => unknown;
  check?: BuiltInCheck;
  presence?: BuiltInCheck;
  condition?: PlannedRelation;
  action?: Action;
  most?: Most;
  /** What it compares its field with. */
  compared?: { comparison: Comparison; other: Reference };
}

function describeRule(
  { rule, scope, message }: ScopedBuiltIn,
  params: Record<string, unknown>,
  field: Field,
): IssueTemplate {
  const byType = rule.variants && field.type in rule.variants ? `${rule.name}.${field.type}` : rule.name;
  const shown: Record<string, unknown> = Object.assign({}, params, rule.shown?.(params, field));
  for (const name in shown) if (isRegExp(shown[name])) shown[name] = shown[name].source;
  const key = rule.messageKey?.(params, field) ?? byType;
  return {
    scope,
    rule: rule.name,
    key,
    params: Object.freeze(shown),
    synonyms: rule.synonyms,
    message,
    others: undefined,
  };
}

/** A field in a lazy ruleset, or in the branch of another predicate, has a type that only an input shows. */
function againstAny(comparison: Comparison): (other: Field) => Comparer | undefined {
  return oncePer((other: Field) => {
    try {
      return comparison.against(other);
    } catch (error) {
      if (!(error instanceof RulesetError)) throw error;
      return undefined;
    }
  });
}

function isReadBy(read: ReadDate): Test<string> {
  const test = (text: string): boolean => read(text, true) !== undefined;
  return !IS_COMPACT && read.isTight ? tight(test) : test;
}

function prepare(spec: ScopedBuiltIn, { field, format }: SettledField, draft: Draft, plan: PlanFacts): PreparedRule {
  const { rule, scope } = spec;
  const params = readParams(rule, spec.args, field);
  const template = describeRule(spec, params, field);
  const prepared: PreparedRule = { spec, params, template };

  function planRelation(relation: Relation): PlannedRelation {
    if ('identify' in relation) {
      const depth = draft.path.lastIndexOf(EACH);
      if (depth < 0) throw new RulesetError('it is for an array, or for a field under a "*" such as "items.*.sku"');
      return { kind: 'uniqueness', ...relation, depth, name: writePath(draft.dataPath) };
    }
    const others = ('others' in relation ? relation.others : [relation.other]).map((other) =>
      referTo(other, draft, scope, plan),
    );
    template.others = new Map(others.map(({ written, path, label }) => [written, { path, label }]));
    plan.looksBack = true;
    const { like } = relation;
    if ('others' in relation)
      return { kind: 'companions', like, passes: relation.passes, lookups: others.map(({ lookup }) => lookup) };
    prepared.compared = { comparison: relation, other: others[0] };
    return {
      kind: 'comparison',
      like,
      skipsFailed: relation.skipsFailed,
      lookup: others[0].lookup,
      against: againstAny(relation),
    };
  }

  const toCheck = (test: Test | Relation | undefined): BuiltInCheck | undefined =>
    test && {
      template,
      test: typeof test === 'function' ? test : undefined,
      relation: typeof test === 'function' ? undefined : planRelation(test),
      lacks: rule.lacks?.(params),
      isFatal: rule.role === 'type',
    };

  const read = spec === format ? field.readDate : rule.reader?.(params);
  prepared.check = toCheck(read ? isReadBy(read) : rule.test?.(params, field));
  prepared.presence = toCheck(rule.whenEmpty?.(params, field));
  if (rule.keeps) prepared.condition = planRelation(rule.keeps(params, field));
  const apply = rule.apply?.(params, field);
  if (rule.role === 'filter') prepared.filter = apply as PreparedRule['filter'];
  else if (apply) prepared.action = { kind: 'output', run: apply, isBuiltIn: true };
  else if (rule.ask)
    prepared.action = { kind: 'server', template: { ...template, key: rule.name }, scope, ask: rule.ask(params) };
  const count = rule.most?.(params, field);
  if (count !== undefined) prepared.most = { count, template };
  return prepared;
}

/** Reads a rule's parameters and makes its tests: once for each type that branches may give its field. */
export function prepareRule(spec: ScopedBuiltIn, settled: SettledField, draft: Draft, plan: PlanFacts): PreparedRule {
  const prepared = settled.prepared.get(spec) ?? at(`"${spec.written}"`, () => prepare(spec, settled, draft, plan));
  settled.prepared.set(spec, prepared);
  return prepared;
}
