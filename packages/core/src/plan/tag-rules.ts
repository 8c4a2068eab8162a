import type { Rule } from '../contracts/rule.ts';
import type { RuleSpec } from '../notation/spec.ts';
import { RULES } from '../rules/registry.ts';

// The rules that a variant gives its tag.

const ruleSpec = (rule: Rule, args = {}, message?: string): RuleSpec => ({
  kind: 'rule',
  rule,
  args,
  written: 'variant',
  message,
});

/** For the branch of each name, and last for a tag that has none. An object's keys are text, whatever they stand for. */
export function tagRules(names: string[], message: string | undefined): RuleSpec[][] {
  // Refuses a missing tag as it does an unknown one, with the choices.
  const among: Rule = { ...RULES.in, name: 'variant', messageKey: () => 'in', whenEmpty: RULES.required.whenEmpty };
  // In a branch, the tag is known to be right.
  const chosen: Rule = { ...RULES.eq, test: undefined };
  const are = (pattern: RegExp): boolean => names.every((name) => pattern.test(name));
  const type = are(/^(?:0|-?[1-9]\d{0,14})$/)
    ? [ruleSpec(RULES.int)]
    : are(/^(?:true|false)$/)
      ? [ruleSpec(RULES.boolean)]
      : [];
  return [
    ...names.map((value) => [...type, ruleSpec(RULES.required), ruleSpec(chosen, { value })]),
    [...type, ruleSpec(among, { values: names }, message)],
  ];
}
