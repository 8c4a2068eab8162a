import Joi from 'joi';
import type { Check, Contender } from '../contender.ts';
import { namesOf, ROLES, SKU } from '../workloads.ts';

const name = Joi.string().min(2).max(50);
const email = Joi.string().email({ tlds: false });

function toCheck(keys: Joi.SchemaMap): Check {
  const schema = Joi.object(keys).prefs({ abortEarly: false, stripUnknown: true, presence: 'required' });
  return (input) => schema.validate(input);
}

export default (): Contender => ({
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
  errorsOf: (result) => result.error?.details,
  messageOf: (detail) => detail.message,
  fieldOf: (detail) => detail.path.join('.'),
  dataOf: (result) => result.value,
});
