import { EACH, type Path, startsWith } from '../contracts/path.ts';
import { typesOf } from '../rules/definition.ts';
import { hasUnit } from '../values/bytes.ts';
import type { FieldType } from '../values/convert.ts';
import { linked } from './linked.ts';
import {
  beforeSkip,
  checksValues,
  hasInside,
  isBuiltIn,
  isChoice,
  isNamed,
  isObjectRule,
  isSelected,
  isTuple,
  leavesValues,
  NO_DETAILS,
  type PathRules,
  type ScopedRule,
  someRule,
} from './path-rules.ts';

// What `extend` leaves of the rules that it was called on.

const rulesAt = (list: PathRules[], path: Path): ScopedRule[] =>
  beforeSkip(list.flatMap(({ path: { length }, rules }) => (length === path.length ? rules : [])));

/** The types that a field may have for the sake of what is inside it; none if nothing is. `list` is at or under `path`. */
function typesByInside(list: PathRules[], path: Path): FieldType[] {
  const own = rulesAt(list, path);
  const keys = list.flatMap((rules) => rules.path.slice(path.length, path.length + 1));
  if (own.some(({ kind }) => kind === 'variant' || kind === 'keys')) return ['object'];
  if (own.some((spec) => spec.kind === 'lazy' || (spec.kind === 'anyOf' && hasInside(spec))))
    return ['any', 'object', 'array'];
  if (own.some(hasInside)) return ['array'];
  if (keys.length === 0) return [];
  return keys.includes(EACH) && !own.some(isObjectRule) ? ['array'] : ['object'];
}

/** Whether new rules leave it to the old ones to say what is inside a field. */
function keepsInside(types: FieldType[], added: PathRules[], path: Path): boolean {
  if (added.length === 0 || added.some((rules) => rules.path.length > path.length)) return false;
  const own = rulesAt(added, path);
  if (
    own.some(
      (spec) =>
        checksValues(spec) ||
        spec.kind === 'anyOf' ||
        spec.kind === 'nested' ||
        spec.kind === 'schema' ||
        isNamed(spec, 'any'),
    )
  )
    return false;
  const builtIns = own.filter(isBuiltIn);
  const canApply = (type: FieldType): boolean =>
    builtIns.every(({ rule, args }) => !hasUnit(args.size) && typesOf(rule)?.includes(type) !== false);
  // A lazy ruleset's field is of any type, unless a rule states one.
  const isStated = builtIns.some(({ rule }) => rule.role === 'type');
  return types.slice(0, isStated ? undefined : 1).some(canApply);
}

/**
 * Of a field's own rules, those that are about its inside. A nested ruleset's are its own affair. `isRestated`: the new
 * rules have `keys` or `toArray`, which take the place of the old ones.
 */
function insideOnly(old: PathRules, path: Path, isRestated: boolean): PathRules[] {
  if (old.path.length > path.length) return [old];
  const left = old.rules.filter((spec) => !(isRestated && leavesValues(spec)));
  if (old.scope.base.length === path.length) return [{ ...old, rules: left }];
  const rules = beforeSkip(left).filter(
    (spec) => hasInside(spec) || isObjectRule(spec) || (left.some(isTuple) && isNamed(spec, 'array')),
  );
  return rules.length ? [{ ...old, rules, ...NO_DETAILS, impliedBy: 'extend' }] : [];
}

/** `paths` are those that `added` has rules for, and `extension` opens the ruleset that holds both lists. */
export function afterExtend(
  old: PathRules[],
  added: PathRules[],
  paths: readonly Path[],
  extension: PathRules,
): PathRules[] {
  for (const list of old) if (list.rules.some(isChoice)) linked.extendBranches(list, added, paths, extension);
  /** Whether the two rulesets' own `pick`, `omit` and scenes leave some rules in, or at least the field at `path`. */
  const isLeftIn = ({ excluding }: PathRules, path?: Path): boolean =>
    excluding.every((one) => one.level <= extension.scope.level || (path && isSelected(path, one)));
  let left = old;
  for (const path of paths) {
    const isHere = (rules: PathRules): boolean => startsWith(rules.path, path);
    const written = added.filter((rules) => isHere(rules) && rules.branch === extension.branch);
    const given = written.filter((rules) => isLeftIn(rules));
    // What the added ruleset itself leaves out replaces nothing.
    if (written.length > 0 && !given.some((rules) => rules.path.length === path.length)) continue;
    const before = left.filter(isHere);
    const isRestated = someRule(given, leavesValues);
    // A field that was omitted starts afresh. One that only lost its fields must not let them in as an `object` or `array`.
    const isTyped = someRule(given, (spec) => isBuiltIn(spec) && spec.rule.role === 'type');
    const stays =
      before.some((rules) => isLeftIn(rules, isTyped ? path : undefined)) &&
      !(isRestated && rulesAt(before, path).some((spec) => checksValues(spec) && !isBuiltIn(spec))) &&
      keepsInside(typesByInside(before, path), given, path);
    left = left.flatMap((rules) => (!isHere(rules) ? rules : stays ? insideOnly(rules, path, isRestated) : []));
  }
  return left;
}
