import { EACH, type Path, type Segment } from '../contracts/path.ts';
import { RULES } from '../rules/registry.ts';
import { linked } from './linked.ts';
import type { Branch, When } from './nodes.ts';
import {
  impliedRule,
  isBuiltIn,
  isChoice,
  isNamed,
  isTuple,
  NO_DETAILS,
  type PathRules,
  type ScopedRule,
  someRule,
} from './path-rules.ts';
import type { Typing } from './settle-field.ts';

/** A choice, and the rules of one of its branches. */
export interface Chosen {
  choice: ScopedRule;
  list: PathRules[];
  /** It is a variant's last list, for a tag that has no branch. */
  lacksTag: boolean;
}

/** All that any scene or branch says of one path, before it is known which of it applies. */
export interface Draft {
  parent: Draft | undefined;
  key: Segment;
  dataPath: Path;
  /** In the input. */
  path: Path;
  /** The rules at this path or under it, in the order they were written. */
  all: PathRules[];
  own: PathRules[];
  inside: Map<Segment, Draft>;
  /** Those of the rulesets that start here. */
  whens: When[];
  /** The choices that this is a branch of. */
  chosen: readonly Chosen[];
  /** Some of its rules are other choices. */
  hasChoice: boolean;
  /** It is a tuple in some scene or branch. */
  hasTuple: boolean;
  /** Its path is the same in every input. */
  hasFixedPath: boolean;
  /** Of the first rule at or under it that is in no branch, and of the last of all. */
  firstRank: number;
  lastRank: number;
  /** Those that it has been given so far. */
  typings: Typing[];
}

export const hasBranches = (all: PathRules[]): boolean => all.some(({ branch }) => branch);

/** A branch and those that it is inside, innermost first. */
export function chainOf(branch: Branch | undefined): Branch[] {
  const chain: Branch[] = [];
  for (let link = branch; link; link = link.when.inside) chain.push(link);
  return chain;
}

/** The innermost of a branch's chain that is decided by a field less than `depth` keys into the input. */
export function decidedAbove(branch: Branch | undefined, depth: number): Branch | undefined {
  let link = branch;
  while (link && link.when.scope.base.length >= depth) link = link.when.inside;
  return link;
}

/** The rules that `ints` and its kin give an array's items, and `keys` the values of an object that has none for them. */
function itemRulesOf(own: PathRules[], all: PathRules[]): PathRules[] {
  const implied: PathRules[] = [];
  const rank = own.find(({ active }) => active)?.rank ?? 0;
  for (const list of own) {
    const { path, rules, scope, branch, active } = list;
    if (!active) continue;
    for (const spec of rules) {
      if (isBuiltIn(spec) && spec.rule.name === 'skip') {
        if (branch) break;
        return implied;
      }
      const keepsValues = spec.kind === 'keys' && !all.some((other) => other.path[path.length] === EACH);
      const names = keepsValues ? 'any allowBlank nullable' : isBuiltIn(spec) ? spec.rule.items : undefined;
      if (names === undefined) continue;
      const itemRules = names ? names.split(' ').map((name) => impliedRule(RULES[name as 'any'], scope)) : [];
      const details = { ...NO_DETAILS, partial: false, isPartialInside: false };
      implied.push({ ...list, ...details, path: [...path, EACH], rules: itemRules, rank, impliedBy: 'items' });
    }
  }
  return implied;
}

/** Sorts a list of rules, which are all at or under one path, into a tree. */
export function draftOf(all: PathRules[], parent?: Draft, key: Segment = '', chosen: readonly Chosen[] = []): Draft {
  const depth = parent ? parent.path.length + 1 : 0;
  const own = all.filter(({ path }) => path.length === depth);
  const source = own.findLast(({ name, active }) => name && active)?.name ?? key;
  const active = all.filter((rules) => rules.active);
  // A position is a number in an error's path.
  const isItem = key === EACH || parent?.hasTuple;
  const draft: Draft = {
    chosen,
    hasTuple: someRule(own, isTuple),
    hasChoice: someRule(own, isChoice),
    hasFixedPath: !parent || (parent.hasFixedPath && !isItem && !own.some(({ name, branch }) => name && branch)),
    firstRank: (active.find(({ branch }) => !decidedAbove(branch, depth)) ?? active[0] ?? all[0]).rank,
    lastRank: (active.at(-1) ?? all[0]).rank,
    parent,
    key,
    dataPath: parent ? [...parent.dataPath, key] : [],
    path: parent ? [...parent.path, source] : [],
    all,
    own,
    inside: new Map(),
    typings: [],
    whens: own.some(({ opens }) => opens) && hasBranches(all) ? linked.whensAt(all, depth) : [],
  };
  const byKey = new Map<Segment, PathRules[]>();
  for (const rules of itemRulesOf(own, all).concat(all)) {
    if (rules.path.length === depth) continue;
    const next = rules.path[depth];
    if (!byKey.has(next)) byKey.set(next, []);
    byKey.get(next)?.push(rules);
  }
  for (const [next, list] of byKey) draft.inside.set(next, draftOf(list, draft, next));
  return draft;
}

/** Whether a rule is a choice that is still to be made. */
export const isOpenChoice = ({ chosen }: Draft, spec: ScopedRule): boolean =>
  isChoice(spec) && !chosen.some(({ choice }) => choice === spec);

/** A branch is its field over again, with the branch's rules added. The default is the choice's alone. */
export function branchDraft({ all, own, parent, key, chosen }: Draft, branch: Chosen): Draft {
  const shared = all.map((list) =>
    own.includes(list) ? { ...list, rules: list.rules.filter((spec) => !isNamed(spec, 'default')) } : list,
  );
  const inOrder = [...shared, ...branch.list].sort((a, b) => a.rank - b.rank);
  return draftOf(inOrder, parent, key, [...chosen, branch]);
}
