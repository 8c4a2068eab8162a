import * as v from 'valibot';
import type { Check, Contender } from '../contender.ts';
import { isFree, isFreeLater, STATUSES } from '../routes.ts';
import { namesOf, ROLES, SKU } from '../workloads.ts';

const name = v.pipe(v.string(), v.minLength(2), v.maxLength(50));
const email = v.pipe(v.string(), v.email());

const text = v.pipe(v.string(), v.nonEmpty());
const password = v.pipe(v.string(), v.minLength(8));
const integer = v.pipe(v.number(), v.integer());
const day = v.pipe(v.string(), v.isoDate(), v.toDate());

type Result = v.SafeParseResult<v.GenericSchema>;

const parserOf =
  (schema: v.GenericSchema): Check<Result> =>
  (input) =>
    v.safeParse(schema, input);
const toCheck = (entries: v.ObjectEntries): Check<Result> => parserOf(v.object(entries));

const row = v.pipe(
  v.object({ title: text, status: v.picklist(STATUSES), reason: v.optional(text), due: v.optional(day) }),
  v.forward(
    v.check(({ status, reason }) => status !== 'blocked' || reason !== undefined, 'is required'),
    ['reason'],
  ),
);

export default (): Contender<Result, v.BaseIssue<unknown>> => ({
  routes: {
    plain: () =>
      toCheck({
        title: v.pipe(text, v.maxLength(100)),
        body: text,
        views: v.pipe(integer, v.minValue(0)),
        rating: v.number(),
        published: v.boolean(),
        category: text,
        author: v.object({ name: text, posts: integer, verified: v.boolean() }),
      }),
    custom: () =>
      parserOf(
        v.pipe(
          v.object({ name: v.pipe(text, v.check(isFree, 'is reserved')), password, confirm: text }),
          v.forward(
            v.check((data) => data.confirm === data.password, 'must match'),
            ['confirm'],
          ),
        ),
      ),
    dates: () =>
      toCheck({ id: v.pipe(v.string(), v.uuid()), day, at: v.pipe(v.string(), v.isoTimestamp(), v.toDate()) }),
    rows: () => toCheck({ rows: v.pipe(v.array(row), v.minLength(1)) }),
    when: () =>
      parserOf(
        v.variant('kind', [
          v.object({ name: text, kind: v.literal('company'), vat: password }),
          v.object({ name: text, kind: v.literal('person'), age: v.pipe(integer, v.minValue(18)) }),
        ]),
      ),
    union: () =>
      parserOf(
        v.variant('method', [
          v.object({
            method: v.literal('card'),
            number: v.pipe(v.string(), v.minLength(12), v.maxLength(19)),
            month: v.pipe(integer, v.minValue(1), v.maxValue(12)),
            save: v.optional(v.boolean()),
          }),
          v.object({ method: v.literal('bank'), iban: v.pipe(v.string(), v.minLength(15)), holder: text }),
          v.object({ method: v.literal('voucher'), code: text, amount: v.pipe(v.number(), v.minValue(0)) }),
        ]),
      ),
    async() {
      const schema = v.objectAsync({ name: v.pipeAsync(text, v.checkAsync(isFreeLater, 'is taken')), password });
      return (input) => v.safeParseAsync(schema, input);
    },
  },
  signup(variant, fromText) {
    const names = namesOf(variant);
    return toCheck({
      [names.name]: name,
      [names.email]: email,
      [names.password]: v.pipe(v.string(), v.minLength(8)),
      [names.age]: v.pipe(
        fromText ? v.pipe(v.string(), v.toNumber()) : v.number(),
        v.integer(),
        v.minValue(18),
        v.maxValue(120),
      ),
      [names.role]: v.picklist(ROLES),
      [names.website]: v.optional(v.pipe(v.string(), v.url())),
      [names.news]: fromText ? v.pipe(v.string(), v.parseBoolean()) : v.boolean(),
    });
  },
  order() {
    const item = v.object({
      sku: v.pipe(v.string(), v.regex(SKU)),
      quantity: v.pipe(v.number(), v.integer(), v.minValue(1)),
      price: v.pipe(v.number(), v.minValue(0)),
    });
    return toCheck({ customer: v.object({ name, email }), items: v.pipe(v.array(item), v.minLength(1)) });
  },
  errorsOf: (result) => result.issues,
  messageOf: (issue) => issue.message,
  fieldOf: (issue) => v.getDotPath(issue) ?? '',
  dataOf: (result) => result.output,
});
