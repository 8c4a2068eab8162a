import { at, RulesetError } from '../contracts/errors.ts';
import { describeField, EACH, type Segment } from '../contracts/path.ts';
import { isEmpty } from '../values/text.ts';
import { branchesOf, canMeet, NO_BRANCH, type Taken, withBranches } from './branches.ts';
import { type Draft, decidedAbove } from './draft.ts';
import { sourcesOf } from './inspect-plan.ts';
import type { ObjectNode, PlanFacts, PlanNode, ScalarNode, SchemasAction, Site, Slot } from './nodes.ts';
import { isBuiltIn, isNamed, type PathRules } from './path-rules.ts';
import { planActions } from './plan-actions.ts';
import { planConversion } from './plan-conversion.ts';
import { planDefault } from './plan-default.ts';
import { type LazyPlans, lazyLoader } from './plan-lazy.ts';
import { type PreparedRule, prepareRule } from './prepare-rule.ts';
import { enclosingScope, exists, type SettledField, settleField } from './settle-field.ts';

/** What planning a field needs besides its draft. */
export interface Planning {
  facts: PlanFacts;
  /** The plan is a lazy ruleset's, so that its paths are only the ends of real ones. */
  isLazy: boolean;
  lazyPlans: LazyPlans;
  /** Why a value does not pass a field's built-in rules, in English, if it does not. */
  findFault(node: PlanNode, value: unknown): string | undefined;
}

/** What is inside a field, by key. It is the same under every branch. `undefined` where the rules were taken away. */
export type Inside = ReadonlyMap<Segment, Slot | undefined>;

const isSet = <T>(value: T | undefined): value is T => value !== undefined;

function kindOf({ field: { type }, rules, own, keys }: SettledField): Exclude<PlanNode['kind'], 'when'> {
  if (rules.some(({ kind }) => kind === 'lazy')) return 'lazy';
  if (keys.length > 0) return type === 'array' ? 'list' : keys.includes(EACH) ? 'record' : 'object';
  if (type === 'any') return rules.some(({ kind }) => kind === 'schema') ? 'foreign' : 'kept';
  // A ruleset without fields keeps none.
  if (type === 'object' && own.some(({ opens }) => opens) && !rules.some((spec) => isNamed(spec, 'object')))
    return 'object';
  return type === 'object' || type === 'array' ? 'kept' : type === 'file' ? 'file' : 'scalar';
}

function siteOf(draft: Draft, { live, own, written, scope }: SettledField, { facts, isLazy }: Planning): Site {
  const { key, dataPath, parent, hasFixedPath, firstRank, lastRank } = draft;
  return {
    plan: facts,
    scope,
    key,
    dataPath,
    path: parent ? [...parent.path, own.findLast(({ name }) => name)?.name ?? key] : [],
    isFixed: !isLazy && hasFixedPath,
    label: own.findLast(({ label }) => label)?.label,
    messages: Object.assign({}, ...own.map(({ messages }) => messages).filter(isSet)),
    rank: (written[0] ?? live[0])?.rank ?? firstRank,
    firstRank,
    lastRank,
  };
}

/** A field that is compared with must be of a fitting type, in each branch that can be taken along with these. */
function refuseMisfit({ compared, spec }: PreparedRule, taken: Taken): void {
  const other = compared?.other.draft;
  if (!compared || !other) return;
  const more = branchesOf(other, compared.other.lookup.shared + 1).map((branch) => withBranches(taken, [branch]));
  for (const branches of [taken, ...more.filter((both) => taken === NO_BRANCH || canMeet(both))]) {
    if (!exists(other, branches)) continue;
    const { field } = settleField(other, branches);
    at(`"${spec.written}"`, () => compared.comparison.against(field));
  }
}

/** Whether the data of rules may differ from their converted value, or fail after it was converted. */
const hasActions = ({ rules, opens }: PathRules): boolean =>
  opens?.instantiate !== undefined ||
  rules.some((spec) =>
    isBuiltIn(spec)
      ? spec.rule.role === 'output' || spec.rule.ask || spec.rule.reads
      : spec.kind !== 'filter' && spec.kind !== 'nested',
  );

function fieldsIn(draft: Draft, inside: Inside): Pick<ObjectNode, 'fields' | 'byName' | 'withheld'> {
  const named = [...inside].filter((entry): entry is [string, Slot | undefined] => entry[0] !== EACH);
  const given = named.filter((entry): entry is [string, Slot] => entry[1] !== undefined);
  const namesOf = (key: string): string[] => [
    key,
    ...(draft.inside.get(key)?.own.flatMap(({ name }) => name ?? []) ?? []),
  ];
  return {
    fields: given.map(([, slot]) => slot),
    byName: new Map([
      ...given.flatMap(([, slot]) => sourcesOf(slot).map((source) => [source, slot] as const)),
      ...given,
    ]),
    withheld: new Set(named.flatMap(([key, slot]) => (slot ? [] : namesOf(key)))),
  };
}

function assemble(
  draft: Draft,
  settled: SettledField,
  prepared: PreparedRule[],
  inside: Inside,
  planning: Planning,
  isTransient: boolean,
): PlanNode {
  const { live, own, written, rules, scope, field } = settled;
  const kind = kindOf(settled);
  const has = (name: string): boolean => rules.some((spec) => isNamed(spec, name));
  const conversion = planConversion(kind, settled, prepared);
  const actions = planActions(draft, kind, settled, prepared);
  const implied = own.length === 0;
  const partial = draft.key !== EACH && (written.length ? written : live).every((list) => list.partial);
  const common: Omit<ScalarNode, 'kind'> = {
    site: siteOf(draft, settled, planning),
    field,
    rules: prepared.map(({ spec: { rule }, params }) => ({ rule, params })),
    conversion,
    onEmpty: {
      presence: prepared.map(({ presence }) => presence).filter(isSet),
      fallback: planDefault(rules, field, conversion),
      nullable: has('nullable'),
      optional: has('optional'),
      partial,
      implied,
      runsChecks: scope.options.skipOnEmpty === false && !has('optional') && !implied,
    },
    checks: prepared
      .map(({ check }) => check)
      .filter(isSet)
      .sort((a, b) => Number(b.isFatal) - Number(a.isFatal)),
    bail: has('bail') || scope.options.stopOn !== undefined,
    actions,
  };
  planning.facts.looksBack ||= actions.some((action) => action.kind === 'check' && action.needs.get);
  const [most] = prepared
    .map((rule) => rule.most)
    .filter(isSet)
    .sort((a, b) => a.count - b.count);
  if (kind === 'scalar' || kind === 'kept') return Object.assign(common, { kind });
  if (kind === 'file') return { kind, ...common, most, readsContent: prepared.some(({ spec }) => spec.rule.reads) };
  if (kind === 'foreign') return { kind, ...common, schemas: actions[0] as SchemasAction };

  const depth = draft.path.length;
  const looksAtValues = prepared.some(({ check, spec }) => check && !(kind === 'list' && spec.rule.onlyCounts));
  const judgesBeforeActions =
    looksAtValues && (kind === 'lazy' || draft.all.some((list) => list.path.length > depth && hasActions(list)));
  planning.facts.looksBack ||= judgesBeforeActions;
  const parent = {
    ...common,
    judgesBeforeActions,
    isInBranch: draft.all.some(({ branch }) => decidedAbove(branch, depth + 1)),
    isTransient,
  };
  const lazy = rules.find((spec) => spec.kind === 'lazy');
  if (lazy)
    return {
      kind: 'lazy',
      ...parent,
      load: lazyLoader(lazy, own.find((list) => list.rules.includes(lazy)) as PathRules, planning.lazyPlans),
    };
  const unknown = enclosingScope(draft, live).options.unknown ?? 'strip';
  const each = inside.get(EACH);
  if (kind === 'list') return { kind, ...parent, each, unknown, most };
  const fields = { ...fieldsIn(draft, inside), unknown };
  return kind === 'record' ? { kind, ...parent, ...fields, each } : { kind: 'object', ...parent, ...fields };
}

/** The finished node of a field under some branches. Throws on any mistake in its rules. */
export function planNode(
  draft: Draft,
  taken: Taken,
  inside: Inside,
  planning: Planning,
  isTransient: boolean,
): PlanNode {
  const settled = settleField(draft, taken);
  return at(describeField(draft.path), () => {
    const prepared = settled.rules.filter(isBuiltIn).map((spec) => prepareRule(spec, settled, draft, planning.facts));
    const node = assemble(draft, settled, prepared, inside, planning, isTransient);
    if (!isTransient) for (const rule of prepared) refuseMisfit(rule, taken);
    const value = node.onEmpty.fallback?.value;
    const fault = isEmpty(value) || node.kind === 'lazy' ? undefined : planning.findFault(node, value);
    if (fault) throw new RulesetError(`its default does not pass: ${fault}`);
    return node;
  });
}
