import { deepStrictEqual } from 'node:assert';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { anyInput, anyRules, fittingInput, make, TEXTS } from '../../testing/any-rules.ts';
import { holds, spelt, timeout } from '../../testing/seeded.ts';
import { always, field, fromJson, ruleset, transform } from '../index.ts';

const more = [
  'trim|upper',
  'toInts',
  'int|default:1',
  'bail|alpha|length:2',
  'requiredWith:b',
  'int|gtField:c',
  'eqField:a',
  'escapeHtml',
  'toDate',
];
const code = [
  ({ value }) => value !== 'a',
  always(({ value }) => value !== undefined),
  transform((value) => [value]),
  z.any().refine((value) => value !== 1),
];
const leaf = fc.constantFrom(
  ...TEXTS,
  '',
  ' ',
  ' 2 ',
  'on',
  null,
  undefined,
  0,
  1,
  2,
  1.5,
  true,
  false,
  [],
  [1, '1'],
  ['a'],
  {},
);
const options = fc.record(
  {
    unknown: fc.constantFrom('reject', 'keep'),
    stopOn: fc.constantFrom('field', 'first'),
    coerce: fc.boolean(),
    skipOnEmpty: fc.boolean(),
    limits: fc.constant({ issues: 2 }),
  },
  { requiredKeys: [], noNullPrototype: true },
);
const cases = (settings) =>
  anyRules(settings).chain((rules) =>
    fc.tuple(
      fc.constant(rules),
      fc.array(
        fc.oneof(
          anyInput(leaf),
          fittingInput(rules, () => leaf),
        ),
        { minLength: 5 },
      ),
    ),
  );

test('generated code and closures agree, and leave the input as it was', { timeout }, () => {
  holds(
    fc.property(cases({ more, code }), options, ([rules, inputs], chosen) => {
      const [generated, closures] = [true, false].map((jit) => make(rules, { ...chosen, jit }));
      const before = structuredClone(inputs);
      for (const input of inputs) deepStrictEqual(generated.check(input), closures.check(input));
      deepStrictEqual(inputs, before);
    }),
    600,
  );
});

test("stopOn: 'first' gives the first of all the errors", { timeout }, () => {
  holds(
    fc.property(cases({ more, code }), ([rules, inputs]) => {
      const [all, first] = [{}, { stopOn: 'first' }].map((chosen) => make(rules, chosen));
      for (const input of inputs) deepStrictEqual(first.check(input).issues, all.check(input).issues.slice(0, 1));
    }),
  );
});

test('rules written as JSON read back to the same behaviour', { timeout }, () => {
  holds(
    fc.property(cases({ more }), options, ([rules, inputs], chosen) => {
      const made = make(rules, chosen);
      const read = fromJson(JSON.stringify(made));
      for (const input of inputs) deepStrictEqual(read.check(input), made.check(input));
    }),
  );
});

test('no field name, label or parameter changes the meaning of generated code', { timeout }, () => {
  const hostile = spelt([
    '"',
    "'",
    '`',
    '\\',
    '\n',
    '\u2028',
    '*/',
    '//',
    '$0',
    '}',
    '${',
    ';throw 1;',
    'run',
    'constructor',
    '.',
    '*',
    '\ud800',
  ]);
  holds(
    fc.property(hostile, hostile, hostile, (name, label, param) => {
      fc.pre(name !== '' && name !== '__proto__' && param.trim() !== '' && label !== '');
      const path = name.replace(/[.*\\]/g, '\\$&');
      const rules = ruleset({ [`list.*.x${path}`]: 'int', [path]: field().required().eq(param).label(label) });
      const input = { list: [{ [`x${name}`]: 1 }], [name]: param };
      deepStrictEqual(rules.parse(input), input);
      deepStrictEqual(
        rules.check({}).issues.map(({ message }) => message),
        [`${label} is required`],
      );
    }),
  );
});

test('where code generation is forbidden, closures take over', async () => {
  vi.resetModules();
  const fresh = await import('../index.ts');
  const forbidden = vi.spyOn(globalThis, 'Function').mockImplementation(function forbid() {
    throw new EvalError('forbidden');
  });
  const data = [1, 2].map(() => fresh.ruleset({ 'a.*': 'int' }).parse({ a: ['1'] }));
  const attempts = forbidden.mock.calls.length;
  forbidden.mockRestore();
  expect([data, attempts]).toEqual([[{ a: [1] }, { a: [1] }], 1]);
});
