import { type ArkError, type } from 'arktype';
import type { Check, Contender } from '../contender.ts';
import { isFree, STATUSES } from '../routes.ts';
import { namesOf, ROLES, SKU } from '../workloads.ts';

const toCheck = (definition: unknown): Check => type.raw(definition).onDeepUndeclaredKey('delete');

const text = 'string > 0';
const day = 'string.date.iso.parse';

export default (): Contender<unknown, ArkError> => ({
  routes: {
    plain: () =>
      toCheck({
        title: '0 < string <= 100',
        body: text,
        views: 'number.integer >= 0',
        rating: 'number',
        published: 'boolean',
        category: text,
        author: { name: text, posts: 'number.integer', verified: 'boolean' },
      }),
    custom: () =>
      toCheck(
        type({
          name: type(text).narrow((name, context) => isFree(name) || context.mustBe('free')),
          password: 'string >= 8',
          confirm: text,
        }).narrow(
          (data, context) =>
            data.confirm === data.password || context.reject({ expected: 'the same', relativePath: ['confirm'] }),
        ),
      ),
    dates: () => toCheck({ id: 'string.uuid', day, at: day }),
    rows: () =>
      toCheck({
        rows: type({ title: text, status: type.enumerated(...STATUSES), 'reason?': text, 'due?': day })
          .narrow(
            (row, context) =>
              row.status !== 'blocked' ||
              row.reason !== undefined ||
              context.reject({ expected: 'given', relativePath: ['reason'] }),
          )
          .array()
          .atLeastLength(1),
      }),
    union: () =>
      toCheck(
        type({ method: "'card'", number: '12 <= string <= 19', month: '1 <= number.integer <= 12', 'save?': 'boolean' })
          .or({ method: "'bank'", iban: 'string >= 15', holder: text })
          .or({ method: "'voucher'", code: text, amount: 'number >= 0' }),
      ),
    when: () =>
      toCheck(
        type({ name: text, kind: "'company'", vat: 'string >= 8' }).or({
          name: text,
          kind: "'person'",
          age: 'number.integer >= 18',
        }),
      ),
  },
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
