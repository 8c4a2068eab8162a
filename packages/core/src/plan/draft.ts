import { EACH, type Path, type Segment } from '../contracts/path.ts';
import { RULES } from '../rules/registry.ts';
import type { Branch, When } from './nodes.ts';
import { impliedRule, isBuiltIn, type PathRules } from './path-rules.ts';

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
  /** Its path is the same in every input. */
  hasFixedPath: boolean;
  /** Of the first rule at or under it that is in no branch, and of the last of all. */
  firstRank: number;
  lastRank: number;
}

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

/** The rules that `ints` and its kin give an array's items. */
function itemRulesOf(own: PathRules[]): PathRules[] {
  const implied: PathRules[] = [];
  const rank = own.find(({ active }) => active)?.rank ?? 0;
  for (const list of own) {
    const { path, rules, scope, branch, active } = list;
    if (!active) continue;
    for (const spec of rules) {
      if (!isBuiltIn(spec)) continue;
      if (spec.rule.name === 'skip') {
        if (branch) break;
        return implied;
      }
      if (spec.rule.items === undefined) continue;
      const name = spec.rule.items as 'int' | '';
      const itemRules = name ? [impliedRule(RULES[name], scope)] : [];
      const details = {
        label: undefined,
        messages: undefined,
        name: undefined,
        partial: false,
        isPartialInside: false,
      };
      implied.push({ ...list, ...details, path: [...path, EACH], rules: itemRules, rank, impliedBy: 'items' });
    }
  }
  return implied;
}

function whensAt(all: PathRules[], depth: number): When[] {
  const branches = new Set(all.map(({ branch }) => branch));
  const whens = new Set(
    [...branches].flatMap((branch) =>
      chainOf(branch)
        .reverse()
        .map(({ when }) => when),
    ),
  );
  const here = [...whens].filter(({ scope }) => scope.base.length === depth);
  here.forEach((when, index) => {
    when.index = index;
  });
  return here;
}

/** Sorts a list of rules, which are all at or under one path, into a tree. */
export function draftOf(all: PathRules[], parent?: Draft, key: Segment = ''): Draft {
  const depth = parent ? parent.path.length + 1 : 0;
  const own = all.filter(({ path }) => path.length === depth);
  const source = own.findLast(({ name, active }) => name && active)?.name ?? key;
  const active = all.filter((rules) => rules.active);
  const draft: Draft = {
    hasFixedPath: !parent || (parent.hasFixedPath && key !== EACH && !own.some(({ name, branch }) => name && branch)),
    firstRank: (active.find(({ branch }) => !decidedAbove(branch, depth)) ?? active[0] ?? all[0]).rank,
    lastRank: (active.at(-1) ?? all[0]).rank,
    parent,
    key,
    dataPath: parent ? [...parent.dataPath, key] : [],
    path: parent ? [...parent.path, source] : [],
    all,
    own,
    inside: new Map(),
    whens: own.some(({ opens }) => opens) && all.some(({ branch }) => branch) ? whensAt(all, depth) : [],
  };
  const byKey = new Map<Segment, PathRules[]>();
  for (const rules of [...itemRulesOf(own), ...all]) {
    if (rules.path.length === depth) continue;
    const next = rules.path[depth];
    if (!byKey.has(next)) byKey.set(next, []);
    byKey.get(next)?.push(rules);
  }
  for (const [next, list] of byKey) draft.inside.set(next, draftOf(list, draft, next));
  return draft;
}
