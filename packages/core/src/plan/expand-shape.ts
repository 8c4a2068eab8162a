import { RulesetError } from '../contracts/errors.ts';
import { EACH, type Path, writePath } from '../contracts/path.ts';
import type { FieldSpec, RuleSpec, ShapeSpec } from '../notation/spec.ts';
import { RULES } from '../rules/registry.ts';
import type { Surroundings } from './expand.ts';
import { impliedRule, isChoice, type PathRules, type ScopedRule } from './path-rules.ts';
import { afterExtend } from './replace-rules.ts';
import { tagRules } from './tag-rules.ts';

/** The expansion that a shape is part of. */
interface Expander {
  place(path: Path, rules: RuleSpec[], here: Surroundings, details: Partial<PathRules>): PathRules;
  expandField(spec: FieldSpec, path: Path, here: Surroundings): PathRules[];
}

/** Gives the rules of a tuple's positions. Those of any other shape are kept apart, in its `lists`. */
export function expandShape(
  shape: ScopedRule & ShapeSpec,
  own: PathRules,
  here: Surroundings,
  { place, expandField }: Expander,
): PathRules[] {
  const { path, scope } = own;
  const { parts } = shape;
  const whole = { ...here, partialFrom: undefined };
  if (shape.kind === 'tuple') {
    own.rules.unshift(impliedRule(RULES.array, scope));
    return parts.flatMap((part, index) => expandField(part, [...path, `${index}`], whole));
  }
  if (shape.kind === 'keys') {
    own.rules.unshift(impliedRule(RULES.object, scope));
    // A key is text in JSON too.
    const options = { ...scope.options, strict: false, coerce: true, onValid: undefined };
    const part = { ...parts[0], rules: [impliedRule(RULES.filled, scope), ...parts[0].rules] };
    const list = expandField(part, [...path, EACH], { ...whole, selections: [], scope: { ...scope, options } });
    list[0].isForKeys = true;
    shape.lists = [list];
  } else if (shape.kind === 'variant') {
    const tagPath = [...path, shape.tag];
    const isTag = (other: Path): boolean => writePath(other) === writePath(tagPath);
    if (here.selections.some(({ mode, paths }) => mode === 'omit' && paths.some(isTag)))
      throw new RulesetError(`omit() names "${writePath(tagPath)}", which its variant cannot do without`);
    shape.lists = tagRules(shape.names, shape.message).map((rules, index) => [
      place(tagPath, rules, { ...whole, selections: [] }, {}),
      ...(parts[index] ? expandField(parts[index], path, here) : []),
    ]);
  } else shape.lists = parts.map((part) => expandField(part, path, here));
  return [];
}

/** `afterExtend`, inside the branches of a field's choices. */
export function extendBranches(
  { path, rules }: PathRules,
  added: PathRules[],
  paths: readonly Path[],
  extension: PathRules,
): void {
  const deeper = paths.filter(({ length }) => length > path.length);
  for (const spec of rules.filter(isChoice)) {
    // A variant's tag comes first, and stays.
    const kept = spec.kind === 'variant' ? 1 : 0;
    spec.lists = spec.lists?.map((list) => [
      ...list.slice(0, kept),
      ...afterExtend(list.slice(kept), added, deeper, extension),
    ]);
  }
}
