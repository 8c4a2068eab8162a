import { type Definition, ruleset } from 'formgate';
import type { Contender } from '../contender.ts';
import { namesOf, ROLES, SKU } from '../workloads.ts';

export function signupRules(variant: number): Definition {
  const names = namesOf(variant);
  return {
    [names.name]: 'required|lengthBetween:2,50',
    [names.email]: 'required|email',
    [names.password]: 'required|minLength:8',
    [names.age]: 'required|int|between:18,120',
    [names.role]: `required|in:${ROLES}`,
    [names.website]: 'url',
    [names.news]: 'required|boolean',
  };
}

export const orderRules: Definition = {
  'customer.name': 'required|lengthBetween:2,50',
  'customer.email': 'required|email',
  items: 'required',
  'items.*.sku': ['required', SKU],
  'items.*.quantity': 'required|int|min:1',
  'items.*.price': 'required|number|min:0',
};

export default (flavour?: string): Contender => ({
  signup: (variant) => ruleset(signupRules(variant), { jit: !flavour }).check,
  order: () => ruleset(orderRules, { jit: !flavour }).check,
  errorsOf: (result) => (result.ok ? undefined : result.issues),
  messageOf: (issue) => issue.message,
  fieldOf: (issue) => issue.field,
  dataOf: (result) => result.data,
});
