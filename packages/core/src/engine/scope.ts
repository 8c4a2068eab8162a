import { mergeOptions, type Options } from '../contracts/options.ts';
import type { Path } from '../contracts/path.ts';
import type { Group, Settings } from '../notation/spec.ts';

/** One source of options. Its paths start `depth` keys into the input. */
export interface Layer {
  options: Settings;
  depth: number;
  /** Counts from the start of the input even inside a lazy ruleset. */
  outer?: boolean;
}

/** The options in force for the rules of one ruleset, at the place where it is nested. */
export interface Scope {
  base: Path;
  /** How many rulesets are around this one. */
  level: number;
  call: Options;
  /** The rulesets' own options, innermost first, and then their `.with` defaults. */
  own: readonly Layer[];
  defaults: readonly Layer[];
  /** All of the above, merged. */
  options: Settings;
}

export function outermostScope(call: Options): Scope {
  return { base: [], level: -1, call, own: [], defaults: [], options: call };
}

export function enterScope(outer: Scope, group: Group, base: Path): Scope {
  const own = [{ options: group.options, depth: base.length }, ...outer.own];
  const defaults = [{ options: group.defaults, depth: base.length }, ...outer.defaults];
  const weakestFirst = [...own, ...defaults].reverse().map((layer) => layer.options);
  return {
    base,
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
