import { checkOptions, type Shape } from '../contracts/check-options.ts';
import type { Options } from '../contracts/options.ts';
import { Checker } from '../engine/checker.ts';
import { toGroup } from '../notation/read-definition.ts';

/** The checker of rules in any notation, for an export that has the options in `own` besides a ruleset's. */
export function checkerOf(rules: unknown, options: Options, own: Record<string, Shape> = {}): Checker {
  checkOptions(options, own);
  return new Checker(toGroup(rules, {}, options), options);
}
