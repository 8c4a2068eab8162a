import { at, RulesetError } from '../contracts/errors.ts';
import { atField, describeField, EACH, type Segment } from '../contracts/path.ts';
import { partsOf } from '../values/parts-of.ts';
import { isEmpty } from '../values/text.ts';
import type { Taken } from './branches.ts';
import { type Draft, decidedAbove, hasBranches } from './draft.ts';
import { sourcesOf } from './inspect-plan.ts';
import { linked } from './linked.ts';
import type { KeptNode, ObjectNode, PlanFacts, PlanNode, ScalarNode, SchemasAction, Site, Slot } from './nodes.ts';
import { checksValues, isBuiltIn, isTuple, type PathRules } from './path-rules.ts';
import { planActions } from './plan-actions.ts';
import { planConversion } from './plan-conversion.ts';
import { planEmpty } from './plan-empty.ts';
import type { LazyPlans } from './plan-lazy.ts';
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
  /** Gives the node of a field that is in no tree of drafts. */
  planApart(draft: Draft, taken: Taken, isTransient: boolean): PlanNode;
}

/** Gives a field's node under some branches. */
export type Planner = (taken: Taken, isTransient: boolean) => PlanNode;

export type PlannerMaker = (draft: Draft, planning: Planning) => Planner;

/** What is inside a field, by key. It is the same under every branch. `undefined` where the rules were taken away. */
export type Inside = ReadonlyMap<Segment, Slot | undefined>;

type Kind = Exclude<PlanNode['kind'], 'when' | 'choice'>;

/** What any node has. */
type Common = Omit<ScalarNode, 'kind'> & { kind: Kind };

function kindOf(draft: Draft, { field: { type }, rules, names, own, keys }: SettledField): Kind {
  if (rules.some(({ kind }) => kind === 'lazy')) return 'lazy';
  if (rules.some(isTuple)) return 'tuple';
  if (keys.length > 0) return type === 'array' ? 'list' : keys.includes(EACH) ? 'record' : 'object';
  if (type === 'any') return rules.some(({ kind }) => kind === 'schema') ? 'foreign' : 'kept';
  if (type !== 'object') return type === 'array' ? 'kept' : type === 'file' ? 'file' : 'scalar';
  // A ruleset without fields keeps none, and nor does a lazy one or a choice that was taken away.
  const keepsNone =
    (own.some(({ opens }) => opens) && !names.includes('object')) ||
    draft.own.some((list) => !own.includes(list) && list.rules.some(checksValues));
  return keepsNone ? 'object' : 'kept';
}

export function siteOf(draft: Draft, { live, own, written, scope }: SettledField, { facts, isLazy }: Planning): Site {
  const { key, dataPath, parent, hasFixedPath, firstRank, lastRank } = draft;
  return {
    plan: facts,
    scope,
    key,
    dataPath,
    written: own,
    path: parent ? [...parent.path, own.findLast(({ name }) => name)?.name ?? key] : [],
    isFixed: !isLazy && hasFixedPath,
    isKey: own.some(({ isForKeys }) => isForKeys),
    label: own.findLast(({ label }) => label)?.label,
    messages: Object.assign({}, ...partsOf(own, ({ messages }) => messages)),
    rank: (written[0] ?? live[0])?.rank ?? firstRank,
    firstRank,
    lastRank,
  };
}

/** A field that is compared with must be of a fitting type, in each branch that can be taken along with these. */
function refuseMisfit({ compared, spec }: PreparedRule, taken: Taken): void {
  const other = compared?.other.draft;
  if (!compared || !other) return;
  const more = hasBranches(other.all) ? linked.branchesBeside(taken, other, compared.other.lookup.shared + 1) : [];
  for (const branches of [taken, ...more]) {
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
      : (spec.lists?.flat().some(hasActions) ?? !['filter', 'nested', 'tuple'].includes(spec.kind)),
  );

function fieldsIn(draft: Draft, inside: Inside): Pick<ObjectNode, 'fields' | 'byName' | 'withheld'> {
  const [fields, byName, withheld] = [[] as Slot[], new Map<string, Slot>(), new Set<string>()];
  for (const [key, slot] of inside) {
    if (key === EACH) continue;
    if (slot) {
      fields.push(slot);
      for (const source of sourcesOf(slot)) if (!inside.get(source)) byName.set(source, slot);
      byName.set(key, slot);
    } else for (const { name } of [{ name: key }, ...(draft.inside.get(key)?.own ?? [])]) if (name) withheld.add(name);
  }
  return { fields, byName, withheld };
}

function planCommon(draft: Draft, settled: SettledField, prepared: PreparedRule[], planning: Planning): Common {
  const kind = kindOf(draft, settled);
  const conversion = planConversion(kind, settled, prepared);
  const actions = planActions(draft, kind, settled, prepared);
  planning.facts.looksBack ||= actions.some((action) => action.kind === 'check' && action.needs.get);
  return {
    kind,
    site: siteOf(draft, settled, planning),
    field: settled.field,
    rules: partsOf(prepared, ({ spec: { rule }, params }) => ({ rule, params })),
    conditions: partsOf(prepared, ({ condition }) => condition),
    conversion,
    onEmpty: planEmpty(
      draft,
      settled,
      conversion,
      partsOf(prepared, ({ presence }) => presence),
    ),
    checks: partsOf(prepared, ({ check }) => check).sort((a, b) => Number(b.isFatal) - Number(a.isFatal)),
    bail: settled.names.includes('bail') || settled.scope.options.stopOn !== undefined,
    actions,
  };
}

/** Adds what a node has by its kind. */
function assemble(
  common: Common,
  draft: Draft,
  taken: Taken,
  settled: SettledField,
  prepared: PreparedRule[],
  inside: Inside,
  planning: Planning,
  isTransient: boolean,
): PlanNode {
  const { kind } = common;
  const { live, rules } = settled;
  const [most] = partsOf(prepared, (rule) => rule.most).sort((a, b) => a.count - b.count);
  if (kind === 'file') return { ...common, kind, most, readsContent: prepared.some(({ spec }) => spec.rule.reads) };
  if (kind === 'foreign') return { ...common, kind, schemas: common.actions[0] as SchemasAction };

  const depth = draft.path.length;
  const looksAtValues = prepared.some(({ check, spec }) => check && !(kind === 'list' && spec.rule.onlyCounts));
  const judgesBeforeActions =
    looksAtValues && (kind === 'lazy' || draft.all.some((list) => list.path.length > depth && hasActions(list)));
  planning.facts.looksBack ||= judgesBeforeActions;
  // V8 gives an object a hidden class of its own if it starts with a spread and has more after it.
  const parent = {
    judgesBeforeActions,
    isInBranch: draft.all.some(({ branch }) => decidedAbove(branch, depth + 1)),
    isTransient,
    ...common,
  };
  if (kind === 'lazy') return { ...parent, kind, load: linked.lazyLoader(settled, planning.lazyPlans) };
  // Until a variant's tag is right, nobody can say which fields are unknown.
  const lacksBranch = draft.chosen.some((branch) => branch.lacksTag);
  const unknown = (!lacksBranch && enclosingScope(draft, live).options.unknown) || 'strip';
  const each = inside.get(EACH);
  if (kind === 'list') return { each, unknown, most, ...parent, kind };
  const object: ObjectNode = { unknown, ...fieldsIn(draft, inside), ...parent, kind: 'object' };
  if (kind === 'record') {
    const hasKeys = rules.some((spec) => spec.kind === 'keys');
    const keys = hasKeys ? linked.planKeys(draft, rules, taken, planning, isTransient) : undefined;
    return { each, keys, ...object, kind };
  }
  return kind === 'tuple' ? linked.planTuple(object, rules) : object;
}

export function refuseBadDefault(node: PlanNode, { findFault }: Planning): void {
  const value = node.onEmpty.fallback?.value;
  const fault = isEmpty(value) ? undefined : findFault(node, value);
  if (fault) throw new RulesetError(`its default does not pass: ${fault}`);
}

const warned = new WeakSet<object>();

/** Whoever writes `distinct` alone under a `*` most likely means its values, as Laravel does. */
function warnOfListOfLists({ path }: Draft, prepared: PreparedRule[]): void {
  const typed = prepared.filter(({ spec }) => spec.rule.type === 'array');
  if (typed.length !== 1 || !path.includes(EACH)) return;
  const { rule, args } = typed[0].spec;
  if (!rule.alsoOn || warned.has(args)) return;
  warned.add(args);
  console.warn(
    `formgate: ${describeField(path)}: "${rule.name}" without a type makes each value a list; write "string|${rule.name}" for values that differ between items, or "array|${rule.name}" for lists`,
  );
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
  return atField(draft.path, () => {
    const prepared = partsOf(settled.rules.filter(isBuiltIn), (spec) =>
      prepareRule(spec, settled, draft, planning.facts),
    );
    const common = planCommon(draft, settled, prepared, planning);
    const node =
      common.kind === 'scalar' || common.kind === 'kept'
        ? (common as ScalarNode | KeptNode)
        : assemble(common, draft, taken, settled, prepared, inside, planning, isTransient);
    if (!isTransient) for (const rule of prepared) refuseMisfit(rule, taken);
    if (node.kind !== 'lazy') refuseBadDefault(node, planning);
    if (node.kind === 'kept') warnOfListOfLists(draft, prepared);
    return node;
  });
}
