import vine from '@vinejs/vine';
import type { SchemaTypes } from '@vinejs/vine/types';
import type { Check, Contender } from '../contender.ts';
import { isFree, isFreeLater } from '../routes.ts';
import { namesOf, ROLES, SKU } from '../workloads.ts';

type Message = { field: string; message: string };
type Result = [error: { messages: Message[] } | null, data: unknown];

function toCheck(properties: Record<string, SchemaTypes>): Check<Result> {
  const validator = vine.create(properties);
  return (input) => validator.tryValidate(input);
}

const notReserved = vine.createRule((value, _, field) => {
  if (!isFree(value as string)) field.report('is reserved', 'reserved', field);
});
const notTaken = vine.createRule(async (value, _, field) => {
  if (!(await isFreeLater(value as string))) field.report('is taken', 'taken', field);
});
const text = (): ReturnType<typeof vine.string> => vine.string().minLength(1);

export default (): Contender<Result, Message> => ({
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
  routes: {
    plain: () =>
      toCheck({
        title: text().maxLength(100),
        body: text(),
        views: vine.number().withoutDecimals().min(0),
        rating: vine.number(),
        published: vine.boolean(),
        category: text(),
        author: vine.object({ name: text(), posts: vine.number().withoutDecimals(), verified: vine.boolean() }),
      }),
    custom: () =>
      toCheck({ name: text().use(notReserved()), password: text().minLength(8), confirm: text().sameAs('password') }),
    async: () => toCheck({ name: text().use(notTaken()), password: text().minLength(8) }),
  },
  errorsOf: (result) => result[0]?.messages,
  messageOf: (error) => error.message,
  fieldOf: (error) => error.field,
  dataOf: (result) => result[1],
});
