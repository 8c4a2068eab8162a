import { RulesetError } from '../contracts/errors.ts';
import type { Label } from '../contracts/options.ts';
import { EACH, type Path, parsePath, writePath } from '../contracts/path.ts';
import type { OtherField } from '../contracts/rule.ts';
import { closest } from '../contracts/suggest.ts';
import { remembering } from '../values/remembering.ts';
import type { Draft } from './draft.ts';
import type { Lookup, PlanFacts, Site } from './nodes.ts';
import type { Scope } from './scope.ts';

/** The way from a field to the one that a path names, in the ruleset of `scope`. */
function lookupOf({ path, dataPath }: Pick<Site, 'path' | 'dataPath'>, written: string, scope: Scope): Lookup {
  const wanted = [...scope.base, ...parsePath(written)];
  const differs = wanted.findIndex((key, i) => key !== dataPath[i] && key !== path[i]);
  const shared = differs < 0 ? wanted.length : differs;
  const keys = wanted.slice(shared);
  if (keys.includes(EACH))
    throw new RulesetError(`the "*" in "${written}" means the same item, but this field is not inside one`);
  return { shared, keys: keys as string[], name: writePath(keys), repeats: path.includes(EACH, shared) };
}

/** A check may build its paths from the input, so only so many are kept. */
const MOST_LOOKUPS = 100;

/** `lookupOf`, for the paths that a field's CheckFunc or predicate gives to `get`. */
export function lookupsFrom(from: Draft, scope: Scope): (path: string) => Lookup {
  const site = { path: from.path, dataPath: from.dataPath };
  return remembering(MOST_LOOKUPS, (path: string) => lookupOf(site, path, scope));
}

/** Another field, as far as it is known while the plan is made. */
export interface Reference {
  written: string;
  lookup: Lookup;
  /** `undefined` if it has no rules, or is inside a lazy ruleset. */
  draft: Draft | undefined;
  /** In the input. */
  path: Path;
  label: Label | undefined;
}

function spell(other: OtherField, { path }: Draft, scope: Scope): string {
  if (typeof other === 'string') return other;
  const name = path.at(-1);
  if (typeof name !== 'string' || scope.base.length === path.length)
    throw new RulesetError('it needs a field with a name; use "eqField" here');
  return writePath([...path.slice(scope.base.length, -1), name + other.suffix]);
}

function refuseTypo(written: string, wanted: string, from: Draft, { declared }: PlanFacts): void {
  if (declared.includes(wanted) || written.length < 4) return;
  const withoutDigits = (name: string): string => name.replace(/\d/g, '');
  const rivals = declared.filter(
    (name) => name !== writePath(from.path) && withoutDigits(name) !== withoutDigits(wanted),
  );
  const near = closest(wanted, rivals, 1);
  if (near)
    throw new RulesetError(`there is no field "${written}"; did you mean "${near}"? If not, give it rules, even ''`);
}

/** Finds the field that a rule or a `when` names, which is then no longer unknown. */
export function referTo(other: OtherField, from: Draft, scope: Scope, plan: PlanFacts): Reference {
  const written = spell(other, from, scope);
  const lookup = lookupOf(from, written, scope);
  let holder = from;
  while (holder.path.length > lookup.shared) holder = holder.parent as Draft;
  const path = [...holder.path];
  let draft: Draft | undefined = holder;
  for (const key of lookup.keys) {
    const children: Draft[] = [...(draft?.inside.values() ?? [])];
    const named: Draft | undefined = draft?.inside.get(key) ?? children.find((child) => child.path.at(-1) === key);
    draft = named ?? draft?.inside.get(EACH);
    path.push(named?.path.at(-1) ?? key);
  }
  if (!draft) refuseTypo(written, writePath(path), from, plan);
  for (let length = 1; length <= path.length; length++) plan.referenced.add(writePath(path.slice(0, length)));
  return { written, lookup, draft, path, label: draft?.own.findLast(({ label, active }) => label && active)?.label };
}
