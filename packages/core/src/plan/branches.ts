import { EACH } from '../contracts/path.ts';
import { effectsOf, nameOf } from './alike-branches.ts';
import { chainOf, type Draft, decidedAbove } from './draft.ts';
import type { Branch, ConditionalNode, PlanNode } from './nodes.ts';
import type { PathRules } from './path-rules.ts';

/** The branches that are taken, with all those that they are inside. */
export type Taken = ReadonlySet<Branch>;

export const NO_BRANCH: Taken = new Set();

/** Clients decide which branches meet on a field, so only so many combinations are kept. */
const MOST_COMBINATIONS = 256;

export function withBranches(taken: Taken, more: readonly Branch[]): Taken {
  const all = new Set(taken);
  for (const branch of more) for (let link: Branch | undefined = branch; link; link = link.when.inside) all.add(link);
  return all;
}

/** Whether rules apply, as far as the fields less than `depth` keys into the input decide that. */
export function applies({ active, branch }: PathRules, taken: Taken, depth: number): boolean {
  const decided = decidedAbove(branch, depth);
  return active && (!decided || taken.has(decided));
}

/** The rules in branches that make a field itself another: those inside it mostly leave it as it is. */
function rulesThatVary({ all, own, inside, path: { length: depth } }: Draft): PathRules[] {
  const inBranches = all.filter((rules) => rules.active && decidedAbove(rules.branch, depth + 1));
  if (inBranches.length === 0) return [];
  const sure = all.filter((rules) => applies(rules, NO_BRANCH, depth + 1));
  const scopes = new Set(sure.map(({ scope }) => scope));
  const isOpened = sure.some(({ opens, path }) => opens && path.length === depth);
  const isPartial = sure.every(({ partial }) => partial);
  const items = inside.get(EACH)?.own ?? [];
  return inBranches.filter((rules) => {
    const { scope, opens, partial } = rules;
    if (scope.hasOwnOptions && scope.base.length <= depth && !scopes.has(scope)) return true;
    if (own.includes(rules)) return !opens || opens.instantiate !== undefined || !isOpened;
    // An array's own rules go by the type of its items.
    return sure.length === 0 || (isPartial && !partial) || items.includes(rules);
  });
}

/** The branches that a field varies by, of those decided less than `depth` keys into the input. */
export function branchesOf(draft: Draft, depth: number): Branch[] {
  return [...new Set(rulesThatVary(draft).flatMap(({ branch }) => decidedAbove(branch, depth) ?? []))];
}

/** Whether a client can surely have all these taken at once. Of two predicates, that cannot be known. */
export function canMeet(branches: Iterable<Branch>): boolean {
  const outcomes = new Map<string, boolean>();
  for (const { when, outcome } of branches) {
    if (typeof when.test !== 'string') return false;
    const field = JSON.stringify([when.scope.base, when.test]);
    if (outcomes.get(field) === !outcome) return false;
    outcomes.set(field, outcome);
  }
  return true;
}

/** Rules of one type go together, unless a default must pass them or two rewrite the value. */
const mayClash = (a: PlanNode, b: PlanNode): boolean =>
  a.field !== b.field ||
  [a, b].some(({ kind, onEmpty, actions }) => kind !== 'scalar' || onEmpty.fallback || actions.length > 0);

/**
 * Plans a field for no branch and for each single one, and tries each pair that a client can bring about, so that a
 * mistake shows now. Other combinations are put together, from the same prepared rules, when an input meets them.
 */
export function planConditional(
  draft: Draft,
  branches: Branch[],
  around: Taken,
  plan: (taken: Taken, isTransient: boolean) => PlanNode | undefined,
): ConditionalNode {
  const base = plan(around, false);
  const variants = branches.map((branch) => plan(withBranches(around, [branch]), false) as PlanNode);
  branches.forEach((branch, index) => {
    for (let earlier = 0; earlier < index; earlier++) {
      const both = [branch, branches[earlier]];
      if (mayClash(variants[index], variants[earlier]) && canMeet(both.flatMap(chainOf)))
        plan(withBranches(around, both), false);
    }
  });
  const combinations = new Map<string, PlanNode>();
  let effects: number[] | undefined;
  function combine(taken: readonly number[]): PlanNode {
    effects ??= effectsOf(draft, branches);
    const name = nameOf(taken, effects);
    let node = combinations.get(name);
    if (!node) {
      node = plan(
        withBranches(
          around,
          taken.map((index) => branches[index]),
        ),
        true,
      ) as PlanNode;
      if (combinations.size === MOST_COMBINATIONS) combinations.clear();
      combinations.set(name, node);
    }
    return node;
  }
  return { kind: 'conditional', key: draft.key, branches, base, variants, combine };
}
