import {
  type CheckFunc,
  type Definition,
  type Issue,
  type Result,
  type Ruleset,
  ruleset,
  variant,
  when,
} from 'formgate';
import type { Contender } from '../contender.ts';
import { isFree, isFreeLater, STATUSES } from '../routes.ts';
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

const notReserved: CheckFunc<string> = ({ value }) => isFree(value) || 'is reserved';
const notTaken: CheckFunc<string> = async ({ value }) => (await isFreeLater(value)) || 'is taken';

const make = (rules: Definition, flavour?: string): Ruleset => ruleset(rules, { jit: !flavour });

export default (flavour?: string): Contender<Result<unknown>, Issue> => ({
  signup: (index) => make(signupRules(index), flavour).check,
  order: () => make(orderRules, flavour).check,
  routes: {
    plain: () =>
      make(
        {
          title: 'required|maxLength:100',
          body: 'required',
          views: 'required|int|min:0',
          rating: 'required|number',
          published: 'required|boolean',
          category: 'required',
          'author.name': 'required',
          'author.posts': 'required|int',
          'author.verified': 'required|boolean',
        },
        flavour,
      ).check,
    custom: () =>
      make(
        { name: ['required', notReserved], password: 'required|minLength:8', confirm: 'required|eqField:password' },
        flavour,
      ).check,
    dates: () =>
      make({ id: 'required|uuid', day: 'required|date|toDate', at: 'required|rfc3339|toDate' }, flavour).check,
    rows: () =>
      make(
        {
          rows: 'required',
          'rows.*.title': 'required',
          'rows.*.status': `required|in:${STATUSES}`,
          'rows.*.reason': 'requiredIf:rows.*.status,blocked',
          'rows.*.due': 'date|toDate',
        },
        flavour,
      ).check,
    when: () =>
      make(
        [
          { name: 'required', kind: 'required|in:company,person' },
          when((data) => data.kind === 'company', { vat: 'required|minLength:8' }, { age: 'required|int|min:18' }),
        ],
        flavour,
      ).check,
    union: () =>
      make(
        variant('method', {
          card: { number: 'required|lengthBetween:12,19', month: 'required|int|between:1,12', save: 'boolean' },
          bank: { iban: 'required|minLength:15', holder: 'required' },
          voucher: { code: 'required', amount: 'required|number|min:0' },
        }),
        flavour,
      ).check,
    async: () => make({ name: ['required', notTaken], password: 'required|minLength:8' }, flavour).checkAsync,
  },
  errorsOf: (result) => (result.ok ? undefined : result.issues),
  messageOf: (issue) => issue.message,
  fieldOf: (issue) => issue.field,
  dataOf: (result) => result.data,
});
