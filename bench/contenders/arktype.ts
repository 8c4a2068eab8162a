import { type } from 'arktype';
import type { Any, Check, Contender } from '../contender.ts';
import { namesOf, ROLES, SKU } from '../workloads.ts';

const toCheck = (definition: Any): Check => (type(definition) as Any).onDeepUndeclaredKey('delete');

export default (): Contender => ({
  signup(variant, fromText) {
    const names = namesOf(variant);
    const age = '18 <= number.integer <= 120';
    return toCheck({
      [names.name]: '2 <= string <= 50',
      [names.email]: 'string.email',
      [names.password]: 'string >= 8',
      [names.age]: fromText ? type('string.integer.parse').to(age) : age,
      [names.role]: type.enumerated(...ROLES),
      [`${names.website}?`]: 'string.url',
      [names.news]: fromText ? type("'true' | 'false'").pipe((text) => text === 'true') : 'boolean',
    });
  },
  order: () =>
    toCheck({
      customer: { name: '2 <= string <= 50', email: 'string.email' },
      items: type({ sku: SKU, quantity: 'number.integer >= 1', price: 'number >= 0' }).array().atLeastLength(1),
    }),
  errorsOf: (result) => (result instanceof type.errors ? result.issues : undefined),
  messageOf: (error) => error.message,
  fieldOf: (error) => [...error.path].join('.'),
  dataOf: (result) => result,
});
