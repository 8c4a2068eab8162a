import { at } from '../contracts/errors.ts';
import { writePath } from '../contracts/path.ts';
import { branchesOf, NO_BRANCH, planConditional, type Taken } from './branches.ts';
import { type Draft, decidedAbove, draftOf } from './draft.ts';
import type { Expansion } from './expand.ts';
import { lookupsFrom, referTo } from './lookups.ts';
import type { PlanNode, Slot } from './nodes.ts';
import type { LazyPlans } from './plan-lazy.ts';
import { type Inside, type Planning, planNode } from './plan-node.ts';
import { exists } from './settle-field.ts';

/** Gives a field's node under some branches. If its ruleset has `when`s, that is the node that decides them. */
function planner(draft: Draft, inside: Inside, planning: Planning): (taken: Taken, isTransient: boolean) => PlanNode {
  const { whens, key, all } = draft;
  const depth = draft.path.length;
  const plan = (taken: Taken, isTransient: boolean): PlanNode => planNode(draft, taken, inside, planning, isTransient);
  if (whens.length === 0) return plan;

  for (const { test, scope } of whens) {
    if (typeof test === 'string') at(`when("${test}")`, () => referTo(test, draft, scope, planning.facts));
  }
  const lookUp = lookupsFrom(draft, whens[0].scope);
  const own = branchesOf(draft, depth + 1).filter(({ when }) => whens.includes(when));
  const isInBranch = all.some(({ branch }) => decidedAbove(branch, depth));
  return (taken, isTransient) => {
    const reached = own.filter((branch) => [decidedAbove(branch, depth)].every((outer) => !outer || taken.has(outer)));
    const body = reached.length
      ? planConditional(key, reached, taken, (both, isNew) => plan(both, isNew || isTransient))
      : plan(taken, isTransient);
    const base = body.kind === 'conditional' ? (body.base as PlanNode) : body;
    const { site, field, rules, conversion, onEmpty, checks, bail, actions } = base;
    const common = { site, field, rules, conversion, onEmpty, checks, bail, actions };
    return { kind: 'when', ...common, judgesBeforeActions: false, isInBranch, isTransient, whens, lookUp, base, body };
  };
}

/** `undefined` for a field whose rules were all taken away. */
function planSlot(draft: Draft, planning: Planning): Slot | undefined {
  const branches = branchesOf(draft, draft.path.length);
  if (branches.length === 0 && !exists(draft, NO_BRANCH)) return undefined;
  const inside = new Map([...draft.inside].map(([key, child]) => [key, planSlot(child, planning)]));
  const plan = planner(draft, inside, planning);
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
      declared: list.map(({ path }) => writePath(path)),
      looksBack: false,
    };
    return planSlot(draftOf(list), { facts, isLazy, lazyPlans, findFault }) as PlanNode;
  }
  const lazyPlans: LazyPlans = { known: new Map(), definitions: new Map(), make: (inner) => planRoot(inner, true) };
  return planRoot(expansion, false);
}
