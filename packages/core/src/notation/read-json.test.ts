import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { field, fromJson, lazy, RulesetError, ruleset, transform, when } from '../index.ts';

const code = {
  checks: { divisibleBy: ({ value }, _, { args }) => value % args[0] === 0 },
  filters: { squeeze: (text) => text.replaceAll(' ', '') },
};

const everything = () =>
  ruleset
    .with({ ...code, messages: { required: '{field}!' } })(
      [
        {
          'a\\.b': 'squeeze|int:1,99|divisibleBy:3',
          code: ['required', /^x\/\d$/i],
          big: field()
            .bigint()
            .max(10n ** 20n)
            .message('too big')
            .label('Big'),
        },
        {
          address: ruleset({ city: 'required', zip: 'default:0' }, { unknown: 'keep' }).partial(),
          'tags.*': field().in('a,b', 'c|d'),
          gone: 'required',
        },
        { param: 'day', check: 'date', options: { formats: ['DD.MM.YYYY'] }, on: 'create' },
        when('company', { vat: 'required' }, { born: 'before:today' }),
      ],
      { unknown: 'reject', labels: { code: { en: 'Code' } }, limits: { issues: 50 } },
    )
    .omit('gone')
    .extend({ code: 'required|regex:/^y$/' })
    .scene('create');

const inputs = [
  {},
  { 'a.b': '1 2', code: 'y', big: '7', address: { x: 1 }, tags: ['a,b'], day: '04.03.2025', born: '2000-01-01' },
  {
    'a.b': '1 3',
    code: 'x/1',
    big: `${10n ** 21n}`,
    address: { city: '' },
    tags: ['a'],
    day: 'x',
    company: 'Acme',
    gone: 1,
  },
];

const stored = readFileSync(new URL('../../testing/rules-format-1.json', import.meta.url), 'utf8');

test('format 1 is what a ruleset writes', () => {
  expect(JSON.parse(JSON.stringify(everything()))).toEqual(JSON.parse(stored));
});

test('format 1 reads back to the same behaviour, and writes itself again', () => {
  const read = fromJson(stored, code);
  expect(inputs.map((input) => read.check(input))).toEqual(inputs.map((input) => everything().check(input)));
  expect(inputs.map((input) => read.check(input).issues.length)).toEqual([1, 0, 8]);
  expect(JSON.parse(JSON.stringify(read))).toEqual(JSON.parse(stored));
});

test('a map, a list, and a file with a byte order mark', () => {
  const list =
    '[{"id":"é","rules":[{"name":"required","value":true},{"name":"min_length","value":3},{"name":"in","value":["abc","x"]}]}]';
  const map = '{"é":"required|minLength:3|in:abc,x"}';
  for (const source of [
    list,
    JSON.parse(map),
    `\ufeff${map}`,
    Buffer.from(`\ufeff${list}`),
    Buffer.from(`\ufeff${list}`, 'utf16le'),
  ]) {
    expect(['abc', 'x', 'abcd', ''].map((value) => fromJson(source).check({ é: value }).issues[0]?.rule)).toEqual([
      undefined,
      'minLength',
      'in',
      'required',
    ]);
  }
});

test.each([
  ['{\n  "a": "int",\n}', /unexpected character \} at line 3, column 1/],
  ['{"a": "int', /ends too soon/],
  [Buffer.from('{"\xe9":""}', 'latin1'), /not valid UTF-8/],
  [Buffer.from('{"a":""}', 'utf16le').toString(), /UTF-16/],
  ['[{"id":"a"},{"id":"b","rules":[{"name":"emial"}]}]', /\[1\]: field "b": unknown rule "emial"/],
  ['[{"id":"a","rules":["int",{"nam":"min"}]}]', /\[0\]: rules\[1\]: .*did you mean "name"/],
  ['[{"rules":[]}]', /"id" is missing/],
  ['{"formgate":3,"fields":[]}', /format 3.*upgrade/],
  [stored, /"squeeze" is a custom rule/],
  ['7', /must be a map/],
])('a broken document names the place, case %#', (source, message) => {
  expect(() => fromJson(source)).toThrow(RulesetError);
  expect(() => fromJson(source)).toThrow(message);
});

test.each([
  [{ a: () => true }],
  [{ a: transform(String) }],
  [{ a: z.string() }],
  [{ a: lazy(() => ({})) }],
  [[when(() => true, {})]],
])('code cannot be written, case %#', (rules) =>
  expect(() => JSON.stringify(ruleset(rules))).toThrow(/cannot be written as JSON/),
);

const mine = { checks: { mine: () => true } };

test.each([
  [{ a: 'past' }, { now: new Date(0) }, /a fixed "now"/],
  [{ a: ruleset({ b: 'past' }, { now: 0 }) }, {}, /a fixed "now"/],
  [[{ param: 'a', check: 'mine', options: { pattern: /a/ } }], mine, /field "a": a RegExp/],
  [[{ param: 'a', check: 'mine', options: { since: [new Date(0)] } }], mine, /field "a": a Date/],
  [[{ param: 'a', check: 'mine', options: { most: Infinity } }], mine, /field "a": Infinity/],
  [{ a: field().any().default(1n) }, {}, /field "a": a bigint/],
  [{ a: field().object().default({ id: 1n }) }, {}, /field "a": a bigint/],
  [{ a: field().any().default(new Date(0)) }, {}, /field "a": a Date/],
])('what would come back as something else cannot be written, case %#', (rules, options, message) => {
  expect(() => JSON.stringify(ruleset(rules, options))).toThrow(message);
});

test("a default that the field's type reads back from text can", () => {
  const rules = ruleset({
    a: field()
      .bigint()
      .default(2n ** 64n),
    b: field().toDate().default(new Date(0)),
  });
  expect(fromJson(JSON.stringify(rules)).parse({})).toEqual({ a: 2n ** 64n, b: new Date(0) });
});

test('a blank message leaves the default', () => {
  expect(fromJson('[{"id":"v","rules":["required"],"message":""}]').check({}).errors).toEqual({ v: ['v is required'] });
});
