import { writePath } from '../contracts/path.ts';
import { NO_BRANCH } from './branches.ts';
import { type Draft, draftOf, hasBranches } from './draft.ts';
import type { Expansion } from './expand.ts';
import { linked } from './linked.ts';
import type { PlanNode, Slot } from './nodes.ts';
import { withListsOfShapes } from './path-rules.ts';
import type { LazyPlans } from './plan-lazy.ts';
import { type Inside, type Planner, type Planning, planNode } from './plan-node.ts';
import { exists } from './settle-field.ts';

/** For a field that is no choice. If its ruleset has `when`s, it gives the node that decides them. */
function fieldPlanner(draft: Draft, planning: Planning): Planner {
  const inside: Inside = new Map([...draft.inside].map(([key, child]) => [key, planSlot(child, planning)]));
  const plan: Planner = (taken, isTransient) => planNode(draft, taken, inside, planning, isTransient);
  return draft.whens.length > 0 ? linked.whenPlanner(draft, planning, plan) : plan;
}

/** A choice is made first, and each of its branches decides the `when`s. */
const planner = (draft: Draft, planning: Planning): Planner =>
  draft.hasChoice ? linked.choicePlanner(draft, planning, fieldPlanner) : fieldPlanner(draft, planning);

/** `undefined` for a field whose rules were all taken away. */
function planSlot(draft: Draft, planning: Planning): Slot | undefined {
  const conditional = hasBranches(draft.all) && linked.planIfConditional(draft, planning, planner);
  return conditional || (exists(draft, NO_BRANCH) ? planner(draft, planning)(NO_BRANCH, false) : undefined);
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
