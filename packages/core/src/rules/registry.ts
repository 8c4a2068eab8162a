import type { Rule, RuleDefinition } from '../contracts/rule.ts';
import { IS_COMPACT } from '../values/compact.ts';
import { comparisonRules } from './comparison.ts';
import { crossFieldRules } from './cross-field.ts';
import { dateRules } from './dates.ts';
import { toRule } from './definition.ts';
import { emailRules } from './email.ts';
import { encodingRules } from './encodings.ts';
import { fileRules } from './files.ts';
import { filterRules } from './filters.ts';
import { hostRules } from './hosts.ts';
import { identifierRules } from './identifiers.ts';
import { presenceRules } from './presence.ts';
import { selectionRules } from './selection.ts';
import { serverRules } from './server.ts';
import { sizeRules } from './size.ts';
import { textRules } from './text.ts';
import { typeRules } from './types.ts';
import { urlRules } from './urls.ts';

const FAMILIES = [
  presenceRules,
  selectionRules,
  typeRules,
  sizeRules,
  comparisonRules,
  crossFieldRules,
  textRules,
  emailRules,
  urlRules,
  hostRules,
  encodingRules,
  identifierRules,
  dateRules,
  fileRules,
  serverRules,
  filterRules,
] as const;

type Joined<All> = All extends readonly [infer First, ...infer Rest] ? First & Joined<Rest> : unknown;

export type Definitions = Joined<typeof FAMILIES>;

type Families = readonly Readonly<Record<string, RuleDefinition>>[];

const readAll = (families: Families): Record<string, Rule> =>
  Object.fromEntries(families.flatMap(Object.entries).map(([name, definition]) => [name, toRule(name, definition)]));

/** The build for Node makes each definition when it is first read, which spares an app those that it does not use. */
function readOnFirstUse(families: Families): Record<string, Rule> {
  const rules: Record<string, Rule> = {};
  for (const family of families) {
    for (const name of Object.keys(family)) {
      let rule: Rule | undefined;
      const get = (): Rule => (rule ??= toRule(name, family[name]));
      Object.defineProperty(rules, name, { get, enumerable: true });
    }
  }
  return rules;
}

/** Every built-in rule, by its first name. */
export const RULES = (IS_COMPACT ? readAll : readOnFirstUse)(FAMILIES) as Record<keyof Definitions, Rule>;

export const namesOf = (rule: Rule): string[] => [rule.name, ...(rule.aliases ?? [])];

/** Rule names ignore letter case and underscores. */
export const normalizeName = (name: string): string => name.replaceAll('_', '').toLowerCase();

export const indexRules = (rules: readonly Rule[]): Map<string, Rule> =>
  new Map(rules.flatMap((rule) => namesOf(rule).map((name) => [normalizeName(name), rule])));

let byAnyName: Map<string, Rule> | undefined;

/** The built-in rule that goes by a name. A check's name, but never a filter's, may start with "is". */
export function findRule(name: string): Rule | undefined {
  if (!IS_COMPACT && Object.hasOwn(RULES, name)) return RULES[name as keyof Definitions];
  byAnyName ??= indexRules(Object.values(RULES));
  const key = normalizeName(name);
  const rule = byAnyName.get(key);
  if (rule || !key.startsWith('is')) return rule;
  const check = byAnyName.get(key.slice(2));
  return check?.role === 'check' || check?.role === 'type' ? check : undefined;
}

/** One key for all the names of a rule, built-in or not. */
export const ruleKey = (name: string): string => normalizeName(findRule(name)?.name ?? name);
