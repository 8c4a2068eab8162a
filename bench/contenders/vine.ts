import vine from '@vinejs/vine';
import type { Any, Check, Contender } from '../contender.ts';
import { namesOf, ROLES, SKU } from '../workloads.ts';

function toCheck(properties: Any): Check {
  const validator = vine.create(properties);
  return (input) => validator.tryValidate(input);
}

export default (): Contender => ({
  isAsync: true,
  signup(variant) {
    const names = namesOf(variant);
    return toCheck({
      [names.name]: vine.string().minLength(2).maxLength(50),
      [names.email]: vine.string().email(),
      [names.password]: vine.string().minLength(8),
      [names.age]: vine.number().withoutDecimals().range([18, 120]),
      [names.role]: vine.enum(ROLES),
      [names.website]: vine.string().url().optional(),
      [names.news]: vine.boolean(),
    });
  },
  order() {
    const item = vine.object({
      sku: vine.string().regex(SKU),
      quantity: vine.number().withoutDecimals().min(1),
      price: vine.number().min(0),
    });
    const customer = vine.object({ name: vine.string().minLength(2).maxLength(50), email: vine.string().email() });
    return toCheck({ customer, items: vine.array(item).minLength(1) });
  },
  errorsOf: (result) => result[0]?.messages,
  messageOf: (error) => error.message,
  fieldOf: (error) => error.field,
  dataOf: (result) => result[1],
});
