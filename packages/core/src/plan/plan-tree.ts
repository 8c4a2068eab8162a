import { at, RulesetError } from '../contracts/errors.ts';
import { describeField, writePath } from '../contracts/path.ts';
import { branchesOf, NO_BRANCH, planConditional, type Taken } from './branches.ts';
import { type Draft, decidedAbove, draftOf } from './draft.ts';
import type { Expansion } from './expand.ts';
import { lookupsFrom, referTo } from './lookups.ts';
import type { PlanNode, Slot, When } from './nodes.ts';
import { isChoice, withListsOfShapes } from './path-rules.ts';
import type { LazyPlans } from './plan-lazy.ts';
import { type Inside, type Planning, planNode } from './plan-node.ts';
import { planChoice } from './plan-shapes.ts';
import { choiceOf, exists } from './settle-field.ts';

/** Gives a field's node under some branches. */
type Planner = (taken: Taken, isTransient: boolean) => PlanNode;

/** For a field that is no choice. If its ruleset has `when`s, it gives the node that decides them. */
function fieldPlanner(draft: Draft, planning: Planning): Planner {
  const inside: Inside = new Map([...draft.inside].map(([key, child]) => [key, planSlot(child, planning)]));
  const { whens, key, all } = draft;
  const depth = draft.path.length;
  const plan = (taken: Taken, isTransient: boolean): PlanNode => planNode(draft, taken, inside, planning, isTransient);
  if (whens.length === 0) return plan;

  for (const { test, scope } of whens) {
    if (typeof test === 'string') at(`when("${test}")`, () => referTo(test, draft, scope, planning.facts));
  }
  const byIndex: When[] = [];
  for (const when of whens) byIndex[when.index] = when;
  const lookUp = lookupsFrom(draft, whens[0].scope);
  const own = branchesOf(draft, depth + 1).filter(({ when }) => whens.includes(when));
  const isInBranch = all.some(({ branch }) => decidedAbove(branch, depth));
  return (taken, isTransient) => {
    const reached = own.filter((branch) => [decidedAbove(branch, depth)].every((outer) => !outer || taken.has(outer)));
    const body = reached.length
      ? planConditional(key, reached, taken, (both, isNew) => plan(both, isNew || isTransient))
      : plan(taken, isTransient);
    const base = body.kind === 'conditional' ? (body.base as PlanNode) : body;
    const { site, field, rules, conditions, conversion, onEmpty, checks, bail, actions } = base;
    const common = { site, field, rules, conditions, conversion, onEmpty, checks, bail, actions };
    return {
      kind: 'when',
      ...common,
      judgesBeforeActions: false,
      isInBranch,
      isTransient,
      whens,
      byIndex,
      lookUp,
      base,
      body,
    };
  };
}

/** A choice is made first, and each of its branches decides the `when`s. */
function planner(draft: Draft, planning: Planning): Planner {
  if (!draft.hasChoice) return fieldPlanner(draft, planning);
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

/** `undefined` for a field whose rules were all taken away. */
function planSlot(draft: Draft, planning: Planning): Slot | undefined {
  const branches = branchesOf(draft, draft.path.length);
  if (branches.length === 0 && !exists(draft, NO_BRANCH)) return undefined;
  const plan = planner(draft, planning);
  if (branches.length === 0) return plan(NO_BRANCH, false);
  return planConditional(draft.key, branches, NO_BRANCH, (taken, isTransient) =>
    exists(draft, taken) ? plan(taken, isTransient) : undefined,
  );
}

/** Turns the flat list of one scene's rules into a tree of nodes, and throws on any mistake in them. */
export function planTree(expansion: Expansion, findFault: Planning['findFault']): PlanNode {
  function planRoot({ list }: Expansion, isLazy: boolean): PlanNode {
    const facts = {
      referenced: new Set<string>(),
      declared: withListsOfShapes(list).map(({ path }) => writePath(path)),
      looksBack: false,
    };
    const planning: Planning = {
      facts,
      isLazy,
      lazyPlans,
      findFault,
      planApart: (draft, taken, isTransient) => planner(draft, planning)(taken, isTransient),
    };
    return planSlot(draftOf(list), planning) as PlanNode;
  }
  const lazyPlans: LazyPlans = { known: new Map(), definitions: new Map(), make: (inner) => planRoot(inner, true) };
  return planRoot(expansion, false);
}
