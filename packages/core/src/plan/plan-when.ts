import { at } from '../contracts/errors.ts';
import { writePath } from '../contracts/path.ts';
import type { Spec, WhenSpec } from '../notation/spec.ts';
import { branchesOf, canMeet, NO_BRANCH, planConditional, type Taken, withBranches } from './branches.ts';
import { chainOf, type Draft, decidedAbove } from './draft.ts';
import type { Surroundings } from './expand.ts';
import { lookupsFrom, referTo } from './lookups.ts';
import type { ConditionalNode, Lookup, PlanNode, When } from './nodes.ts';
import type { PathRules } from './path-rules.ts';
import type { Planner, PlannerMaker, Planning } from './plan-node.ts';
import { exists } from './settle-field.ts';

/** The rules of both branches. `counts` has how many `when`s each path has so far. */
export function expandWhen(
  { test, branches }: WhenSpec,
  here: Surroundings,
  counts: Map<string, number>,
  expandSpec: (spec: Spec, here: Surroundings) => PathRules[],
): PathRules[] {
  const { scope } = here;
  const base = writePath(scope.base);
  const when: When = { test, scope, inside: here.branch, index: counts.get(base) ?? 0 };
  counts.set(base, when.index + 1);
  return branches.flatMap((specs, index) => {
    const inBranch = { ...here, branch: { when, outcome: index === 0 } };
    return specs.flatMap((inner) => expandSpec(inner, inBranch));
  });
}

/** The `when`s that are decided `depth` keys into the input. */
export function whensAt(all: PathRules[], depth: number): When[] {
  const branches = new Set(all.map(({ branch }) => branch));
  const whens = new Set(
    [...branches].flatMap((branch) =>
      chainOf(branch)
        .reverse()
        .map(({ when }) => when),
    ),
  );
  return [...whens].filter(({ scope }) => scope.base.length === depth);
}

/** Gives the node that decides a field's `when`s, around those that `plan` gives. */
export function whenPlanner(draft: Draft, planning: Planning, plan: Planner): Planner {
  const { whens, all } = draft;
  const depth = draft.path.length;
  for (const { test, scope } of whens) {
    if (typeof test === 'string') at(`when("${test}")`, () => referTo(test, draft, scope, planning.facts));
  }
  const byIndex: When[] = [];
  for (const when of whens) byIndex[when.index] = when;
  const lookUpAny = lookupsFrom(draft, whens[0].scope);
  // Only so many of the paths that a predicate asks for are kept, but all that the `when`s themselves name.
  const named = new Map(
    whens.flatMap(({ test }) => (typeof test === 'string' ? [[test, lookUpAny(test)] as const] : [])),
  );
  const lookUp = (path: string): Lookup => named.get(path) ?? lookUpAny(path);
  const own = branchesOf(draft, depth + 1).filter(({ when }) => whens.includes(when));
  const isInBranch = all.some(({ branch }) => decidedAbove(branch, depth));
  return (taken, isTransient) => {
    const reached = own.filter((branch) => [decidedAbove(branch, depth)].every((outer) => !outer || taken.has(outer)));
    const body = reached.length
      ? planConditional(draft, reached, taken, (both, isNew) => plan(both, isNew || isTransient))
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

/** `undefined` for a field that the branches around it leave as it is. */
export function planIfConditional(
  draft: Draft,
  planning: Planning,
  planner: PlannerMaker,
): ConditionalNode | undefined {
  const branches = branchesOf(draft, draft.path.length);
  if (branches.length === 0) return undefined;
  const plan = planner(draft, planning);
  return planConditional(draft, branches, NO_BRANCH, (taken, isTransient) =>
    exists(draft, taken) ? plan(taken, isTransient) : undefined,
  );
}

/** `taken` with each branch that another field varies by, of those that can be taken along with it. */
export function branchesBeside(taken: Taken, other: Draft, depth: number): Taken[] {
  const all = branchesOf(other, depth).map((branch) => withBranches(taken, [branch]));
  return all.filter((both) => taken === NO_BRANCH || canMeet(both));
}
