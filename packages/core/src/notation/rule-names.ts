import { RulesetError } from '../contracts/errors.ts';
import type { CheckOptions, Options } from '../contracts/options.ts';
import type { Rule } from '../contracts/rule.ts';
import { didYouMean } from '../contracts/suggest.ts';
import { findRule, indexRules, namesOf, normalizeName, RULES, ruleKey } from '../rules/registry.ts';
import { checkSpec, type RuleSpec } from './spec.ts';

const CHINESE = 'use "cnMobile", "cnTel", "cnPhone" or "cnZipcode" for mainland China, or "phone" or "regex" elsewhere';
const HINTS = new Map([
  ['mobile', CHINESE],
  ['tel', CHINESE],
  ['zipcode', CHINESE],
]);

function findNamed<T>(name: string, table: Readonly<Record<string, T>> = {}): [name: string, value: T] | undefined {
  return Object.entries(table).find(([key]) => ruleKey(key) === ruleKey(name));
}

/** The user's check or filter that goes by a name, or by another name of the built-in that it replaces. */
export function findCustom(name: string, { checks, filters }: Options, options: CheckOptions): RuleSpec | undefined {
  if (!checks && !filters) return undefined;
  const check =
    findNamed(name, checks) ?? (/^is/i.test(name) && !findRule(name) ? findNamed(name.slice(2), checks) : undefined);
  if (check) {
    const first = findRule(check[0])?.name ?? check[0];
    const spec = checkSpec(check[1], options);
    return { ...spec, name: first, always: spec.always || /^required/i.test(first) };
  }
  const filter = findNamed(name, filters);
  return filter && { kind: 'filter', name: filter[0], run: filter[1], options };
}

export function findPluginRule(name: string, { plugins }: Options): Rule | undefined {
  return plugins && indexRules(plugins.flatMap((plugin) => plugin.rules)).get(ruleKey(name));
}

export const isKnown = (name: string, options: Options): boolean =>
  Boolean(findRule(name) ?? findPluginRule(name, options) ?? findCustom(name, options, { args: [] }));

export function refuseUnknown(name: string, { checks, filters }: Options): never {
  const hint = HINTS.get(normalizeName(name));
  const names = [...Object.keys({ ...checks, ...filters }), ...Object.values(RULES).flatMap(namesOf)];
  const fix = hint ? `; ${hint}` : didYouMean(name.replaceAll('_', ''), names) || '; define it in the "checks" option';
  throw new RulesetError(`unknown rule "${name}"${fix}`);
}

export function refuseExcluded(rule: Rule, { only, except }: Options): void {
  const lists = (names: readonly string[]): boolean =>
    names.map((name) => findRule(name) ?? refuseUnknown(name, {})).some(({ name }) => name === rule.name);
  if (only && !lists(only)) throw new RulesetError(`the rule "${rule.name}" is not in the "only" option; add it there`);
  if (except && lists(except)) throw new RulesetError(`the rule "${rule.name}" is turned off by the "except" option`);
}
