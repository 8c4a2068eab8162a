import { checkOptions, type Shape } from '../contracts/check-options.ts';
import type { Options } from '../contracts/options.ts';
import { toRulesetSpec } from '../notation/read-definition.ts';
import { Checker } from '../run/checker.ts';

/** The checker of rules in any notation, for an export that has the options in `own` besides a ruleset's. */
export function checkerOf(rules: unknown, options: Options, own: Record<string, Shape> = {}): Checker {
  checkOptions(options, own);
  return new Checker(toRulesetSpec(rules, {}, options), options);
}
