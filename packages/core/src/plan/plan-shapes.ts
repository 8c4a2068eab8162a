import { RulesetError } from '../contracts/errors.ts';
import { atField, describeField, EACH, type Segment } from '../contracts/path.ts';
import { applies, type Taken } from './branches.ts';
import { branchDraft, type Draft, decidedAbove, draftOf, isOpenChoice } from './draft.ts';
import { keyOf, variantsOf } from './inspect-plan.ts';
import { type ChoiceNode, type ObjectNode, type PlanNode, type TupleNode, templateOf } from './nodes.ts';
import { beforeSkip, hasInside, isBuiltIn, isChoice, isTuple, type PathRules, type ScopedRule } from './path-rules.ts';
import { planConversion } from './plan-conversion.ts';
import { planEmpty } from './plan-empty.ts';
import { type Planner, type PlannerMaker, type Planning, refuseBadDefault, siteOf } from './plan-node.ts';
import { settleField } from './settle-field.ts';
import { refuseTagChanges } from './tag-changes.ts';

/** Each form that a field may take, short of lazy rulesets. */
const leavesOf = (node: PlanNode): PlanNode[] =>
  variantsOf(node).flatMap((form) => (form.kind === 'choice' ? form.branches.flatMap(leavesOf) : form));

/**
 * The keys inside a field that is a tuple in some scene or branch. The positions of one that does not apply are gone,
 * and where none applies the field is a list whose items were taken away.
 */
export function keysOfTuple(
  { own, path, inside }: Draft,
  keys: Segment[],
  live: PathRules[],
  rules: ScopedRule[],
): Segment[] {
  const [tuple] = rules.filter(isTuple).sort((a, b) => a.parts.length - b.parts.length);
  const written = own.flatMap((list) => list.rules.filter(isTuple)).flatMap(({ parts }) => Object.keys(parts));
  const hasItemRule = rules.some((spec) => isBuiltIn(spec) && hasInside(spec));
  // Rules deeper than the items may be in a branch that this field does not vary by.
  const canGo = (key: Segment): boolean =>
    key === EACH ? inside.get(key)?.inside.size === 0 && !hasItemRule : written.includes(key);
  const isGone = (key: Segment): boolean => canGo(key) && !live.some((list) => list.path[path.length] === key);
  const left = keys.filter((key) => !isGone(key));
  if (!tuple) return [...new Set([EACH, ...left])];
  const positions: Segment[] = Object.keys(tuple.parts);
  const stray = left.find((key) => !positions.includes(key));
  if (stray === undefined) return positions;
  throw new RulesetError(
    `${describeField(path)}: its tuple has no position "${stray ?? '*'}"; put all its rules in tuple()`,
  );
}

/** A tuple is planned as an object whose fields are its positions. */
export function planTuple(object: ObjectNode, rules: ScopedRule[]): TupleNode {
  const [{ message, parts }] = rules.filter(isTuple);
  const { length } = parts;
  const tooLong = { ...templateOf(object.site.scope, 'tuple', 'maxLength.items', { max: length }), message };
  const fields = object.fields.filter((slot) => Number(keyOf(slot)) < length);
  return { ...object, kind: 'tuple', unknown: 'strip', fields, length, tooLong };
}

/** The node for the keys of an object that has rules for them. */
export function planKeys(
  draft: Draft,
  rules: ScopedRule[],
  taken: Taken,
  planning: Planning,
  isTransient: boolean,
): PlanNode {
  const list = rules.flatMap(({ kind, lists }) => (kind === 'keys' ? (lists as PathRules[][])[0] : []));
  const node = planning.planApart(draftOf(list, draft, EACH), taken, isTransient);
  const givesText = ({ kind, actions }: PlanNode): boolean =>
    (kind === 'scalar' || kind === 'foreign') && !actions.some((action) => action.kind === 'output');
  const leaves = leavesOf(node);
  if (!leaves.every(givesText))
    throw new RulesetError('keys() takes the rules of a text or a number, without output filters');
  if (leaves.some(({ conditions }) => conditions.length > 0))
    throw new RulesetError('keys() cannot leave a key out; put "excludeIf" and its kin on the values, at "*"');
  return node;
}

/** The first of a field's choices that is still to be made, under some branches. */
export function choiceOf(draft: Draft, taken: Taken): ScopedRule | undefined {
  const { own, path } = draft;
  const rules = own.flatMap((list) => (applies(list, taken, path.length + 1) ? list.rules : []));
  return beforeSkip(rules).find((spec) => isOpenChoice(draft, spec));
}

function planTag(
  choice: ScopedRule,
  drafts: Draft[],
  nodes: PlanNode[],
  taken: Taken,
  plan: (draft: Draft) => PlanNode,
): ChoiceNode['tag'] {
  if (choice.kind !== 'variant') return undefined;
  const node = plan(drafts[drafts.length - 1].inside.get(choice.tag) as Draft);
  if (node.kind !== 'scalar' || node.field.type === 'date')
    throw new RulesetError(`the tag "${choice.tag}" must be text, a number or a boolean`);
  if (nodes.flatMap(leavesOf).some(({ actions }) => actions[0]?.kind === 'schemas'))
    throw new RulesetError('a Standard Schema cannot be a branch of variant(); use anyOf()');
  refuseTagChanges(node, choice.names, drafts, taken);
  const byValue = new Map(choice.names.map((name, index) => [node.conversion.convertForm(name), nodes[index]]));
  return { node, byValue, otherwise: nodes[nodes.length - 1] };
}

/** The node of a field that has `anyOf` or `variant`. */
function planChoice(
  draft: Draft,
  choice: ScopedRule,
  taken: Taken,
  planning: Planning,
  isTransient: boolean,
): ChoiceNode {
  const settled = settleField(draft, taken);
  const { field } = settled;
  const plan = (inner: Draft): PlanNode => planning.planApart(inner, taken, isTransient);
  const drafts = (choice.lists as PathRules[][]).map((list, index, all) =>
    branchDraft(draft, { choice, list, lacksTag: choice.kind === 'variant' && index === all.length - 1 }),
  );
  const nodes = drafts.map(plan);
  return atField(draft.path, () => {
    const tag = planTag(choice, drafts, nodes, taken, plan);
    planning.facts.looksBack ||= tag?.node.conversion.customFilterId !== undefined;
    const conversion = planConversion('choice', { ...settled, rules: [] }, []);
    const node: ChoiceNode = {
      kind: 'choice',
      site: siteOf(draft, settled, planning),
      field,
      rules: [],
      conditions: [],
      conversion,
      onEmpty: planEmpty(draft, settled, conversion, []),
      checks: [],
      bail: false,
      actions: [],
      judgesBeforeActions: false,
      isInBranch: draft.all.some(({ branch }) => decidedAbove(branch, draft.path.length)),
      isTransient,
      branches: tag ? nodes.slice(0, -1) : nodes,
      tag,
      sharedRules: new Set(settled.names),
      fitsNone: { ...templateOf(choice.scope, 'anyOf'), message: choice.message },
    };
    if (nodes.flatMap(leavesOf).every(({ kind }) => kind !== 'lazy')) refuseBadDefault(node, planning);
    return node;
  });
}

/** For a field that has a choice under some branches of `when`, or under all. */
export function choicePlanner(draft: Draft, planning: Planning, fieldPlanner: PlannerMaker): Planner {
  if (draft.own.some(({ rules, branch }) => rules.some(isChoice) && branch && draft.whens.includes(branch.when)))
    throw new RulesetError(
      `${describeField(draft.path)}: a choice cannot be a whole branch of when(); put the when() inside it`,
    );
  let plain: Planner | undefined;
  return (taken, isTransient) => {
    const choice = choiceOf(draft, taken);
    if (choice) return planChoice(draft, choice, taken, planning, isTransient);
    plain ??= fieldPlanner(draft, planning);
    return plain(taken, isTransient);
  };
}
