import { RulesetError } from '../contracts/errors.ts';
import { startsWith } from '../contracts/path.ts';
import { readParams } from '../rules/params.ts';
import type { Taken } from './branches.ts';
import { chainOf, type Draft, isOpenChoice } from './draft.ts';
import type { Branch, ScalarNode } from './nodes.ts';
import { beforeSkip, isBuiltIn, type PathRules, type ScopedRule } from './path-rules.ts';

// A variant reads its tag before the `when`s and choices around or inside it are decided. Were one of those to change the
// tag, the data would name a branch whose rules it had not passed.

const isRuledOut = (branch: Branch | undefined, taken: Taken): boolean =>
  chainOf(branch).some(({ when, outcome }) => [...taken].some((one) => one.when === when && one.outcome !== outcome));

/** The rules that a branch may give the tag, beyond those that it was read by. */
function laterRules({ site }: ScalarNode, draft: Draft, taken: Taken): ScopedRule[] {
  const withChoices = (list: PathRules): PathRules[] =>
    list.active && !isRuledOut(list.branch, taken)
      ? [
          list,
          ...beforeSkip(list.rules).flatMap(
            (spec) => (isOpenChoice(draft, spec) && spec.lists?.flat().flatMap(withChoices)) || [],
          ),
        ]
      : [];
  return draft.all
    .flatMap(withChoices)
    .filter((list) => startsWith(list.path, site.dataPath) && !site.written.includes(list))
    .flatMap(({ rules }) => beforeSkip(rules));
}

function changesReading(spec: ScopedRule, { field }: ScalarNode): boolean {
  if (!isBuiltIn(spec)) return spec.kind === 'filter';
  const { name, role, trims, type } = spec.rule;
  return name === 'default' || role === 'filter' || Boolean(trims) || (role === 'type' && type !== field.type);
}

function rewrites(spec: ScopedRule, name: string, { field }: ScalarNode): boolean {
  if (!isBuiltIn(spec) || spec.rule.role !== 'filter') return false;
  const filter = spec.rule.apply?.(readParams(spec.rule, spec.args, field), field) as (text: string) => unknown;
  return filter(name) !== name;
}

/** `drafts` has one for each name, and last that for a tag that has no branch. */
export function refuseTagChanges(tag: ScalarNode, names: string[], drafts: Draft[], taken: Taken): void {
  const fix = `write it for "${tag.site.key}" beside variant()`;
  if (laterRules(tag, drafts[names.length], taken).some((spec) => changesReading(spec, tag)))
    throw new RulesetError(`when() or another choice cannot give the tag a filter, a type or a default; ${fix}`);
  const name = names.find((one, at) => laterRules(tag, drafts[at], taken).some((spec) => rewrites(spec, one, tag)));
  if (name !== undefined) throw new RulesetError(`the branch "${name}" has a filter that changes its tag; ${fix}`);
}
