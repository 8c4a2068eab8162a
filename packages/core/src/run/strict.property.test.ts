import { deepStrictEqual } from 'node:assert';
import Ajv from 'ajv/dist/2020.js';
import fc from 'fast-check';
import { test } from 'vitest';
import { z } from 'zod';
import { holds, timeout } from '../../testing/seeded.ts';
import { anyOf, fromJson, keys, ruleset, toJsonSchema, tuple, variant } from '../index.ts';

// Each shape is a pair of rules and the zod schema that says the same, with values that mostly fit it.

const one = (...values) => fc.constantFrom(...values);
const stray = one(null, '', ' ', 'a', '7', 'true', 0, 1, 7, 1.5, true, [], [''], [null], {}, { a: null });
const shape = (rules, schema, values) => ({
  rules: [rules].flat(),
  schema,
  values: fc.oneof({ weight: 9, arbitrary: values }, stray),
});
const list = (values) => fc.array(values, { maxLength: 3 });

const SCALARS = [
  shape('string', z.string(), one('', 'a', ' a ')),
  shape('minLength:1|maxLength:2', z.string().min(1).max(2), one(' ', 'ab', 'abc')),
  shape('trim|maxLength:1', z.string().trim().max(1), one(' ', ' a', 'ab')),
  shape('in:a,b', z.enum(['a', 'b']), one('a', 'b')),
  shape('int|min:1', z.int().min(1), one(1, 7)),
  shape('number|max:2', z.number().max(2), one(0, 1.5)),
  shape('boolean', z.boolean(), one(true, false)),
  shape('email', z.email(), one('a@b.co', 'a@b')),
  shape('int|nullable', z.int().nullable(), one(1, null)),
];

const MODES = {
  present: ({ rules, schema }) => [['present', ...rules], schema],
  optional: ({ rules, schema }) => [rules, schema.optional()],
  nullable: ({ rules, schema }) => [['present|nullable', ...rules], schema.nullable()],
  nullish: ({ rules, schema }) => [['nullable', ...rules], schema.nullish()],
};

const each = (object, change) => Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

function object(fields, isClosed, tag) {
  const both = each(fields, ([mode, inner]) => MODES[mode](inner));
  const values = { ...each(fields, ([, inner]) => inner.values), ...(tag && { t: fc.constant(tag) }) };
  const whole = fc.record(values, { noNullPrototype: true });
  const rough = fc.record({ ...values, extra: stray }, { requiredKeys: [], noNullPrototype: true });
  return shape(
    ruleset(
      each(both, ([rules]) => rules),
      { unknown: isClosed ? 'reject' : 'strip' },
    ),
    (isClosed ? z.strictObject : z.object)({
      ...each(both, ([, schema]) => schema),
      ...(tag && { t: z.literal(tag) }),
    }),
    fc.oneof(whole, whole, rough),
  );
}

const { root } = fc.letrec((tie) => ({
  field: fc.tuple(one(...Object.keys(MODES)), tie('any')),
  fields: fc.record({ a: tie('field'), b: tie('field'), c: tie('field') }, { requiredKeys: ['a'] }),
  object: fc.tuple(tie('fields'), fc.boolean()).map(([fields, isClosed]) => object(fields, isClosed)),
  variant: fc.tuple(tie('fields'), tie('fields'), fc.boolean()).map(([first, second, isClosed]) => {
    const [x, y] = [object(first, isClosed, 'x'), object(second, isClosed, 'y')];
    const rules = variant('t', { x: x.rules[0], y: y.rules[0] });
    return shape(rules, z.discriminatedUnion('t', [x.schema, y.schema]), fc.oneof(x.values, y.values));
  }),
  any: fc.oneof(
    { maxDepth: 3, depthIdentifier: 'shape' },
    { weight: 5, arbitrary: one(...SCALARS) },
    tie('object'),
    tie('variant'),
    tie('any').map(({ rules, schema, values }) => shape(ruleset({ '*': rules }), z.array(schema), list(values))),
    tie('any').map(({ rules, schema, values }) =>
      shape(
        ruleset({ '': keys('in:a,b'), '*': rules }),
        z.partialRecord(z.enum(['a', 'b']), schema),
        fc.dictionary(one('a', 'b', 'b', 'c'), values, { noNullPrototype: true, maxKeys: 3 }),
      ),
    ),
    fc
      .array(tie('any'), { minLength: 2, maxLength: 3 })
      .chain((all) =>
        one(
          shape(
            anyOf(...all.map(({ rules }) => rules)),
            z.union(all.map(({ schema }) => schema)),
            fc.oneof(...all.map(({ values }) => values)),
          ),
          shape(
            tuple(...all.map(({ rules }) => ['present', ...rules])),
            z.tuple(all.map(({ schema }) => schema)),
            fc.tuple(...all.map(({ values }) => values)),
          ),
        ),
      ),
  ),
  root: fc.oneof(tie('object'), tie('variant')),
}));

const cases = root.chain((pair) =>
  fc.tuple(fc.constant(pair), fc.array(pair.values, { minLength: 10, maxLength: 10 })),
);

test('strict rules and the matching zod schema give the same verdict and data, also once stored', { timeout }, () =>
  holds(
    fc.property(cases, ([{ rules, schema }, inputs]) => {
      const [generated, closures] = [true, false].map((jit) => ruleset(rules, { strict: true, jit }));
      const stored = fromJson(JSON.stringify(generated));
      for (const input of inputs) {
        const [found, { success, data }] = [generated.check(input), schema.safeParse(input)];
        deepStrictEqual([input, found.ok, found.ok && found.data], [input, success, success && data]);
        deepStrictEqual([closures.check(input), stored.check(input)], [found, found]);
      }
    }),
  ),
);

test('their JSON Schema takes all that they take, and all that they give', { timeout }, () =>
  holds(
    fc.property(cases, ([{ rules }, inputs]) => {
      const made = ruleset(rules, { strict: true });
      const ajv = new Ajv({ strict: false, validateFormats: false, meta: false, validateSchema: false });
      const [takes, gives] = ['input', 'output'].map((io) => ajv.compile(toJsonSchema(made, { io })));
      for (const input of inputs) {
        const { ok, data } = made.check(input);
        // A schema does not know of filters.
        const isTrimmed = JSON.stringify(input).includes('" a"');
        if (ok) deepStrictEqual([input, isTrimmed || takes(input), gives(data)], [input, true, true]);
      }
    }),
    100,
  ),
);
