import Ajv, { type ErrorObject } from 'ajv';
import addFormats from 'ajv-formats';
import type { Check, Contender } from '../contender.ts';
import { namesOf, ROLES, SKU } from '../workloads.ts';

const object = (properties: object, optional = ''): object => ({
  type: 'object',
  properties,
  required: Object.keys(properties).filter((name) => name !== optional),
  additionalProperties: false,
});

const name = { type: 'string', minLength: 2, maxLength: 50 };
const text = { type: 'string', minLength: 1 };
const email = { type: 'string', format: 'email' };

export default (): Contender<unknown, ErrorObject> => {
  const [strict, coercing] = [false, true].map((coerceTypes) =>
    addFormats(new Ajv({ allErrors: true, removeAdditional: true, coerceTypes })),
  );
  function toCheck(schema: object, fromText: boolean): Check {
    const validate = (fromText ? coercing : strict).compile(schema);
    if (!fromText) return (input) => (validate(input) ? input : validate.errors);
    // It converts in place, so without a copy the pool would be text only once.
    return (input) => {
      const copy = { ...input };
      return validate(copy) ? copy : validate.errors;
    };
  }
  return {
    signup(variant, fromText) {
      const names = namesOf(variant);
      const properties = {
        [names.name]: name,
        [names.email]: email,
        [names.password]: { type: 'string', minLength: 8 },
        [names.age]: { type: 'integer', minimum: 18, maximum: 120 },
        [names.role]: { type: 'string', enum: ROLES },
        [names.website]: { type: 'string', format: 'uri' },
        [names.news]: { type: 'boolean' },
      };
      return toCheck(object(properties, names.website), fromText);
    },
    order() {
      const item = object({
        sku: { type: 'string', pattern: SKU.source },
        quantity: { type: 'integer', minimum: 1 },
        price: { type: 'number', minimum: 0 },
      });
      return toCheck(
        object({ customer: object({ name, email }), items: { type: 'array', minItems: 1, items: item } }),
        false,
      );
    },
    routes: {
      plain: () =>
        toCheck(
          object({
            title: { ...text, maxLength: 100 },
            body: text,
            views: { type: 'integer', minimum: 0 },
            rating: { type: 'number' },
            published: { type: 'boolean' },
            category: text,
            author: object({ name: text, posts: { type: 'integer' }, verified: { type: 'boolean' } }),
          }),
          false,
        ),
    },
    errorsOf: (result) => (Array.isArray(result) ? result : undefined),
    messageOf: (error) => error.message ?? '',
    fieldOf: (error) =>
      [...error.instancePath.split('/').slice(1), ...[error.params.missingProperty ?? []].flat()].join('.'),
    dataOf: (result) => result,
  };
};
