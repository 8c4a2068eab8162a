import Joi from 'joi';
import type { Check, Contender } from '../contender.ts';
import { isFree, STATUSES } from '../routes.ts';
import { namesOf, ROLES, SKU } from '../workloads.ts';

const text = Joi.string();
const name = Joi.string().min(2).max(50);
const email = Joi.string().email({ tlds: false });

function toCheck(keys: Joi.SchemaMap): Check<Joi.ValidationResult> {
  const schema = Joi.object(keys).prefs({ abortEarly: false, stripUnknown: true, presence: 'required' });
  return (input) => schema.validate(input);
}

export default (): Contender<Joi.ValidationResult, Joi.ValidationErrorItem> => ({
  signup(variant) {
    const names = namesOf(variant);
    return toCheck({
      [names.name]: name,
      [names.email]: email,
      [names.password]: Joi.string().min(8),
      [names.age]: Joi.number().integer().min(18).max(120),
      [names.role]: Joi.valid(...ROLES),
      [names.website]: Joi.string().uri().optional(),
      [names.news]: Joi.boolean(),
    });
  },
  order() {
    const item = Joi.object({
      sku: Joi.string().pattern(SKU),
      quantity: Joi.number().integer().min(1),
      price: Joi.number().min(0),
    });
    return toCheck({ customer: Joi.object({ name, email }), items: Joi.array().items(item.optional()).min(1) });
  },
  routes: {
    plain: () =>
      toCheck({
        title: text.max(100),
        body: text,
        views: Joi.number().integer().min(0),
        rating: Joi.number(),
        published: Joi.boolean(),
        category: text,
        author: Joi.object({ name: text, posts: Joi.number().integer(), verified: Joi.boolean() }),
      }),
    custom: () =>
      toCheck({
        name: text.custom((value, helpers) => (isFree(value) ? value : helpers.error('any.invalid'))),
        password: text.min(8),
        confirm: Joi.valid(Joi.ref('password')),
      }),
    dates: () => toCheck({ id: text.uuid(), day: Joi.date().iso(), at: Joi.date().iso() }),
    rows() {
      const reason = text.when('status', { not: 'blocked', otherwise: Joi.required() }).optional();
      const row = Joi.object({ title: text, status: Joi.valid(...STATUSES), reason, due: Joi.date().iso().optional() });
      return toCheck({ rows: Joi.array().items(row.optional()).min(1) });
    },
    when: () =>
      toCheck({
        name: text,
        kind: Joi.valid('company', 'person'),
        vat: text.min(8).when('kind', { is: 'company', otherwise: Joi.optional().strip() }),
        age: Joi.number().integer().min(18).when('kind', { is: 'person', otherwise: Joi.optional().strip() }),
      }),
  },
  errorsOf: (result) => result.error?.details,
  messageOf: (detail) => detail.message,
  fieldOf: (detail) => detail.path.join('.'),
  dataOf: (result) => result.value,
});
