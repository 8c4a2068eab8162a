import { EACH } from '../contracts/path.ts';
import { type Draft, decidedAbove } from './draft.ts';
import { idOf } from './identity.ts';
import type { Branch } from './nodes.ts';
import { isBare, type PathRules, type ScopedBuiltIn, type ScopedRule } from './path-rules.ts';

// Many `when`s on one field mostly do the same to it: each requires it, or has rules for something inside it. Their
// combinations share nodes, so that a client cannot bring about a new node with each item.

/** Saying it twice is the same as saying it only the last time. */
const countsOnce = (spec: ScopedRule): spec is ScopedBuiltIn =>
  isBare(spec) &&
  !spec.message &&
  !['filter', 'output'].includes(spec.rule.role) &&
  spec.rule.name !== 'skip' &&
  spec.rule.items === undefined &&
  !spec.rule.reader;

/** What rules do to the field that is `depth` keys into the input, as text. */
function effectOf(list: PathRules, depth: number): string {
  const { path, rules, scope, partial, active, opens, label, messages, name, rank } = list;
  const place = `${idOf(scope)} ${partial} ${active}`;
  const named = path.findIndex((key, at) => at >= depth && key !== EACH);
  // A field goes by its own rules and those of its items, but not by those of a named field.
  if (named >= 0) return `${place} in ${named}`;
  if (opens || label || messages || name || !rules.every(countsOnce)) return `${rank}`;
  return `${place} at ${path.length} ${rules.map(({ rule }) => idOf(rule)).join(' ')}`;
}

/** For each branch, a number that is the same for those that do the same to a field. */
export function effectsOf({ all, path }: Draft, branches: readonly Branch[]): number[] {
  const effects = new Map(branches.map((branch) => [branch, new Set<string>()]));
  const { length } = path;
  for (const list of all) effects.get(decidedAbove(list.branch, length + 1) as Branch)?.add(effectOf(list, length));
  const numbers = new Map<string, number>();
  return [...effects.values()].map((effect) => {
    const text = [...effect].join();
    if (!numbers.has(text)) numbers.set(text, numbers.size);
    return numbers.get(text) as number;
  });
}

/**
 * Text that is equal for combinations that give one node. Of the branches of one effect, the first sets the field's
 * place among the errors, and the last the order of its rules.
 */
export function nameOf(taken: readonly number[], effects: readonly number[]): string {
  const [firsts, lasts]: number[][] = [[], []];
  for (const index of taken) {
    firsts[effects[index]] ??= index;
    lasts[effects[index]] = index;
  }
  let name = '';
  for (const index of taken) if (lasts[effects[index]] === index) name += `${firsts[effects[index]]},`;
  return name;
}
