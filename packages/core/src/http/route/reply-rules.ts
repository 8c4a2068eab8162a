import type { FieldSpec, RuleSpec, RulesetSpec, Spec } from '../../notation/spec.ts';

function ruleForReplies(rule: RuleSpec): RuleSpec {
  if (rule.kind === 'nested') return { ...rule, ruleset: forReplies(rule.ruleset) };
  if (rule.kind === 'lazy') return { ...rule, read: (definition) => forReplies(rule.read(definition)) };
  return 'parts' in rule ? { ...rule, parts: rule.parts.map(fieldForReplies) } : rule;
}

const fieldForReplies = (field: FieldSpec): FieldSpec => ({
  ...field,
  name: undefined,
  rules: field.rules.map(ruleForReplies),
});

function specForReplies(spec: Spec): Spec {
  if (spec.kind !== 'when') return spec.kind === 'field' ? fieldForReplies(spec) : forReplies(spec);
  return { ...spec, branches: [spec.branches[0].map(specForReplies), spec.branches[1].map(specForReplies)] };
}

/**
 * Rules as they go for a reply, which is the app's own data: its fields have no outside names, and a class makes no
 * instance, whose other properties and `toJSON` would be sent.
 */
export const forReplies = (ruleset: RulesetSpec): RulesetSpec => ({
  ...ruleset,
  instantiate: undefined,
  specs: ruleset.specs.map(specForReplies),
});
