import { mergeOptions, type Options } from '../contracts/options.ts';
import type { Path } from '../contracts/path.ts';
import type { Layer, Layers } from '../messages/description.ts';
import type { RulesetSpec, Settings } from '../notation/spec.ts';

/** The options in force for the rules of one ruleset, at the place where it is nested. */
export interface Scope extends Layers {
  base: Path;
  /** How many rulesets are around this one. */
  level: number;
  /** All the layers, merged. */
  options: Settings;
  /** It, or a ruleset between it and the outermost, has options that the outermost has not. */
  hasOwnOptions: boolean;
}

export function outermostScope(call: Options): Scope {
  return { base: [], level: -1, call, own: [], defaults: [], options: call, hasOwnOptions: false };
}

export function enterScope(outer: Scope, ruleset: RulesetSpec, base: Path): Scope {
  const own = [{ options: ruleset.options, depth: base.length }, ...outer.own];
  const defaults = [{ options: ruleset.defaults, depth: base.length }, ...outer.defaults];
  const weakestFirst = [...own, ...defaults].reverse().map((layer) => layer.options);
  const differs = ([name, value]: [string, unknown]): boolean =>
    value !== undefined && value !== outer.options[name as keyof Options];
  const isNew = [ruleset.options, ruleset.defaults].some((options) => Object.entries(options).some(differs));
  return {
    base,
    hasOwnOptions: outer.level >= 0 && (outer.hasOwnOptions || isNew),
    level: outer.level + 1,
    call: outer.call,
    own,
    defaults,
    options: mergeOptions(...weakestFirst, outer.call),
  };
}

/** The scope around a lazy ruleset, whose plan starts again from an empty path. */
export function detachScope(scope: Scope): Scope {
  const detach = (layer: Layer): Layer => ({ ...layer, outer: true });
  return { ...scope, own: scope.own.map(detach), defaults: scope.defaults.map(detach) };
}
