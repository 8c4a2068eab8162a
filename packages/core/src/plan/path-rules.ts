import { type Path, startsWith } from '../contracts/path.ts';
import type { Rule } from '../contracts/rule.ts';
import type {
  Annotations,
  FieldDetails,
  RuleSpec,
  RuleSpecOf,
  RulesetSpec,
  Selection,
  ShapeSpec,
} from '../notation/spec.ts';
import type { Branch } from './nodes.ts';
import type { Scope } from './scope.ts';

/** A rule, with the options of the ruleset that it was written in. */
export type ScopedRule = RuleSpec & {
  scope: Scope;
  /** Of a choice: the rules of each branch, and for a variant last those for a tag that has none. Of `keys`: the keys'. */
  lists?: PathRules[][];
};
export type ScopedBuiltIn = RuleSpecOf<'rule'> & { scope: Scope };

/** A selection at full paths. `level` is that of the ruleset whose `pick`, `omit` or fixed scene it is, else -1. */
export type PlacedSelection = Selection & { level: number };

export const isSelected = (path: Path, { mode, paths }: Selection): boolean =>
  mode === 'omit'
    ? !paths.some((omitted) => startsWith(path, omitted))
    : paths.some((picked) => startsWith(path, picked) || startsWith(picked, path));

/** Rules that were written together, at their full path, with everything that the rulesets around them add. */
export interface PathRules extends Omit<FieldDetails, keyof Annotations> {
  annotations?: Annotations;
  path: Path;
  rules: ScopedRule[];
  scope: Scope;
  /** Its position among all the rules, which is the order of errors. */
  rank: number;
  /** The innermost branch that it is in. */
  branch: Branch | undefined;
  /** False if a scene, `pick` or `omit` left it out. */
  active: boolean;
  /** The selections that left it out. */
  excluding: readonly PlacedSelection[];
  /** The scene that applies where it is. */
  scene: string | undefined;
  /** A missing value is skipped. */
  partial: boolean;
  /** So is one inside it, as in a lazy ruleset or a class. */
  isPartialInside: boolean;
  /** Set on those that mark where a ruleset starts. */
  opens?: Pick<RulesetSpec, 'instantiate' | 'component'>;
  /** They are for an object's keys, at the path of its values. */
  isForKeys?: boolean;
  /** Nobody wrote it: it follows from a rule such as `ints`, or is what `extend` left of a path's old rules. */
  impliedBy?: 'items' | 'extend';
}

/** For rules that follow from a field's, and are not the field itself. */
export const NO_DETAILS = { label: undefined, messages: undefined, name: undefined, annotations: undefined };

export const isBuiltIn = (spec: ScopedRule): spec is ScopedBuiltIn => spec.kind === 'rule';

export const isNamed = (spec: ScopedRule, name: string): spec is ScopedBuiltIn =>
  isBuiltIn(spec) && spec.rule.name === name;

/** A built-in rule without parameters. */
export const isBare = (spec: ScopedRule): spec is ScopedBuiltIn =>
  isBuiltIn(spec) && Object.keys(spec.args).length === 0;

export const isChoice = ({ kind }: ScopedRule): boolean => kind === 'anyOf' || kind === 'variant';

export const isTuple = (spec: ScopedRule): spec is ScopedRule & ShapeSpec => spec.kind === 'tuple';

export const isObjectRule = (spec: ScopedRule): boolean => isNamed(spec, 'object');

export const someRule = (list: PathRules[], isWanted: (spec: ScopedRule) => boolean): boolean =>
  list.some(({ rules }) => rules.some(isWanted));

/** A rule that stands for rules inside its field. */
export const hasInside = (spec: RuleSpec): boolean =>
  spec.kind === 'anyOf'
    ? spec.parts.some(({ rules }) => rules.some((inner) => inner.kind === 'nested' || hasInside(inner)))
    : spec.kind === 'lazy' || 'parts' in spec || (spec.kind === 'rule' && spec.rule.items !== undefined);

/** Of those, `keys` and `toArray` leave the values to the rules for `*`. */
export const leavesValues = (spec: RuleSpec): boolean =>
  spec.kind === 'keys' || (spec.kind === 'rule' && spec.rule.items === '');

export const checksValues = (spec: RuleSpec): boolean => hasInside(spec) && !leavesValues(spec);

export const impliedRule = (rule: Rule, scope: Scope, args = {}): ScopedBuiltIn => ({
  kind: 'rule',
  rule,
  args,
  written: rule.name,
  scope,
});

export function beforeSkip(rules: ScopedRule[]): ScopedRule[] {
  const skip = rules.findIndex((spec) => isNamed(spec, 'skip'));
  return skip < 0 ? rules : rules.slice(0, skip);
}

/** The rules with all those that their shapes keep apart. */
export const withListsOfShapes = (list: PathRules[]): PathRules[] =>
  list.flatMap((each) => [each, ...each.rules.flatMap(({ lists }) => (lists ? withListsOfShapes(lists.flat()) : []))]);
