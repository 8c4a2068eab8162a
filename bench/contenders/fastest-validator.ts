import Validator, { type ValidationError, type ValidationSchema } from 'fastest-validator';
import type { Check, Contender } from '../contender.ts';
import { isFree } from '../routes.ts';
import { namesOf, ROLES, SKU } from '../workloads.ts';

const text = { type: 'string', empty: false };
const name = { type: 'string', min: 2, max: 50 };
// Its default mode takes anything with an @ and a dot.
const email = { type: 'email', mode: 'precise' };

export default (): Contender<unknown, ValidationError> => {
  const validator = new Validator({ useNewCustomCheckerFunction: true, messages: { reserved: 'is reserved' } });
  function toCheck(schema: ValidationSchema, fromText: boolean): Check {
    const check = validator.compile({ $$strict: 'remove', ...schema });
    return (input) => {
      // It converts in place, so without a copy the pool would be text only once.
      const data = fromText ? { ...input } : input;
      const result = check(data);
      return result === true ? data : result;
    };
  }
  return {
    signup(variant, convert) {
      const names = namesOf(variant);
      const schema = {
        [names.name]: name,
        [names.email]: email,
        [names.password]: { type: 'string', min: 8 },
        [names.age]: { type: 'number', integer: true, min: 18, max: 120, convert },
        [names.role]: { type: 'enum', values: [...ROLES] },
        [names.website]: { type: 'url', optional: true },
        [names.news]: { type: 'boolean', convert },
      };
      return toCheck(schema, convert);
    },
    order() {
      const props = {
        sku: { type: 'string', pattern: SKU },
        quantity: { type: 'number', integer: true, min: 1 },
        price: { type: 'number', min: 0 },
      };
      const customer = { type: 'object', strict: 'remove', props: { name, email } };
      return toCheck(
        { customer, items: { type: 'array', min: 1, items: { type: 'object', strict: 'remove', props } } },
        false,
      );
    },
    routes: {
      plain: () =>
        toCheck(
          {
            title: { ...text, max: 100 },
            body: text,
            views: { type: 'number', integer: true, min: 0 },
            rating: 'number',
            published: 'boolean',
            category: text,
            author: {
              type: 'object',
              strict: 'remove',
              props: { name: text, posts: 'number|integer', verified: 'boolean' },
            },
          },
          false,
        ),
      custom() {
        const custom = (value: string, errors: { type: string }[]): string => {
          if (!isFree(value)) errors.push({ type: 'reserved' });
          return value;
        };
        return toCheck(
          { name: { ...text, custom }, password: 'string|min:8', confirm: { type: 'equal', field: 'password' } },
          false,
        );
      },
    },
    errorsOf: (result) => (Array.isArray(result) ? result : undefined),
    messageOf: (error) => error.message ?? '',
    fieldOf: (error) => error.field.replace(/\[(\d+)\]/g, '.$1'),
    dataOf: (result) => result,
  };
};
