import { deepStrictEqual } from 'node:assert';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { anyInput, anyRules, fittingInput, make, TEXTS } from '../../testing/any-rules.ts';
import { holds, spelt, timeout } from '../../testing/seeded.ts';
import { always, field, fromJson, ruleset, transform } from '../index.ts';
import { isBlank } from '../values/text.ts';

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

test('they agree on lists of records that mostly pass, and whatever was checked before', { timeout }, () => {
  const mostly = (good) => fc.oneof({ weight: 6, arbitrary: fc.constantFrom(...good) }, leaf);
  const SAMPLES = {
    'minLength:2|alpha': ['ab', ' ab'],
    'trim|maxLength:2': ['ab', 'ab ', '\u00a0a'],
    'email|maxLength:8': ['a@b.co', 'a@b.co ', 'abcd@b.co'],
    'email:unicode': ['é@b.co', '\ufeffa@b.co'],
    url: ['https://a.co/', 'https://a.co/\n'],
    'url:mailto': ['mailto:a', 'mailto:a\u3000'],
    'int|min:0': [0, -0, 2 ** 31, 2 ** 53, '7'],
    'number|max:2': [1.5, -0, Number.NaN, -Infinity],
    'nullable|boolean': [true, false, null],
    'int|default:3': [1, undefined],
    'int|gtField:list.*.a': [5],
  };
  const rule = fc.tuple(fc.constantFrom('', 'required|'), fc.constantFrom(...Object.keys(SAMPLES)));
  const lists = fc.record({ a: rule, b: rule, c: rule }, { requiredKeys: ['a'] }).chain((fields) => {
    const entries = Object.entries(fields);
    const values = Object.fromEntries(entries.map(([key, [, rules]]) => [key, mostly(SAMPLES[rules])]));
    const item = fc.record({ ...values, d: leaf }, { requiredKeys: ['a'], noNullPrototype: true });
    const rules = Object.fromEntries(
      entries.flatMap(([key, parts]) => [key, `list.*.${key}`].map((path) => [path, parts.join('')])),
    );
    const input = fc.tuple(item, fc.option(fc.array(item, { maxLength: 4 })));
    return fc.tuple(
      fc.constant(rules),
      fc.array(
        input.map(([top, list]) => ({ ...top, list })),
        { minLength: 8 },
      ),
    );
  });
  holds(
    fc.property(lists, options, ([rules, inputs], chosen) => {
      const [generated, closures] = [true, false].map((jit) => make(rules, { ...chosen, jit }));
      // With options of its own, a call takes none of the short cuts. As text, the keys' order counts too.
      for (const input of inputs) {
        const [quick, full] = [generated.check(input), closures.check(input, {})];
        deepStrictEqual([quick, JSON.stringify(quick)], [full, JSON.stringify(full)]);
      }
    }),
    400,
  );
});

test('a result shares nothing that can be changed with a later one', () => {
  const rules = ruleset({ 'a.b': 'required' });
  for (let i = 0; i < 3; i++) {
    const { errors, issues } = rules.check({});
    expect([errors, issues[0].path]).toEqual([{ 'a.b': ['a.b is required'] }, ['a', 'b']]);
    errors['a.b'].push('more');
    issues[0].path.unshift('body');
  }
});

test('a filter may check with the rules that it is in', () => {
  const rules = ruleset(
    { a: 'inner', b: 'required' },
    { filters: { inner: (text) => `${text}:${rules.check({}).ok}` } },
  );
  for (let i = 0; i < 3; i++) expect(rules.parse({ a: 'x', b: 'y' })).toEqual({ a: 'x:false', b: 'y' });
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
      fc.pre(name !== '' && name !== '__proto__' && !isBlank(param) && label !== '');
      const path = name.replace(/[.*\\]/g, '\\$&');
      const rules = ruleset({ [`list.*.x${path}`]: 'int', [path]: field().required().eq(param).label(label) });
      const input = { list: [{ [`x${name}`]: 1 }], [name]: param };
      deepStrictEqual(rules.parse(input), input);
      // The second failure is reported by generated code.
      for (let i = 0; i < 2; i++) {
        const { errors, issues } = rules.check({});
        deepStrictEqual([Object.entries(errors), issues[0].path], [[[name, [`${label} is required`]]], [name]]);
      }
    }),
  );
});
