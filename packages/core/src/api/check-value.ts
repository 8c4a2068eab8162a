import { mergeOptions, type Options } from '../contracts/options.ts';
import { writePath } from '../contracts/path.ts';
import type { Result } from '../contracts/result.ts';
import { readFieldSpec } from '../notation/read-definition.ts';
import { rulesetSpec, type Settings } from '../notation/spec.ts';
import { Checker } from '../run/checker.ts';

/** Checks one value as the field `name`. Nothing is generated or kept for rules that are used once. */
export function checkNamed(
  value: unknown,
  name: string,
  rules: unknown,
  options: Options,
  defaults: Settings,
): Result<unknown> {
  const spec = readFieldSpec(writePath([name]), rules, mergeOptions(defaults, options));
  const checker = new Checker(rulesetSpec([spec], options, defaults), { jit: false });
  const result = checker.check({ [name]: value }, { wait: false }) as Result<Record<string, unknown>>;
  return { ...result, data: Object.hasOwn(result.data, name) ? result.data[name] : undefined } as Result<unknown>;
}
