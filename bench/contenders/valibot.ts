import * as v from 'valibot';
import type { Check, Contender } from '../contender.ts';
import { namesOf, ROLES, SKU } from '../workloads.ts';

const name = v.pipe(v.string(), v.minLength(2), v.maxLength(50));
const email = v.pipe(v.string(), v.email());

function toCheck(entries: v.ObjectEntries): Check {
  const schema = v.object(entries);
  return (input) => v.safeParse(schema, input);
}

export default (): Contender => ({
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
