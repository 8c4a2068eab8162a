import { childrenOf, formsOf } from '../../plan/inspect-plan.ts';
import type { PlanNode } from '../../plan/nodes.ts';
import { oncePer } from '../../values/remembering.ts';

export const SECRET_NAME = /password/i;

/** Rules that are made anew at each level have no last field. */
const MOST_FIELDS = 5000;

export const isSecret = ({ rules, site }: PlanNode): boolean =>
  SECRET_NAME.test(site.key ?? '') || rules.some(({ rule }) => rule.name === 'password' || rule.name === 'confirmed');

/** A field's name, which for an item is that of its array, with those of the fields that it must be equal to. */
const twinsOf = ({ checks, site }: PlanNode): string[] => [
  ...site.path.flatMap((key) => key ?? []).slice(-1),
  ...checks.flatMap(({ template: { rule }, relation }) =>
    relation?.kind === 'comparison' && (rule === 'confirmed' || rule === 'eqField')
      ? relation.lookup.keys.slice(-1)
      : [],
  ),
];

function findSecretNames(root: PlanNode): Set<string> {
  const nodes = new Set(formsOf(root));
  for (const node of nodes) {
    if (nodes.size > MOST_FIELDS) break;
    for (const inner of childrenOf(node).flatMap((slot) => formsOf(slot))) nodes.add(inner);
  }
  const secrets = new Set([...nodes].filter(isSecret).flatMap(twinsOf));
  for (const names of [...nodes].map(twinsOf))
    if (names.some((name) => secrets.has(name) || SECRET_NAME.test(name))) for (const name of names) secrets.add(name);
  return new Set([...secrets].flatMap((name) => [name, `${name}_confirmation`]));
}

/** The names of passwords and their confirmations. They go for any depth, since a client may send one in the wrong place. */
export const secretNamesOf: (root: PlanNode) => Set<string> = oncePer(findSecretNames);
