import { expect, test } from 'vitest';
import { z } from 'zod';
import { check, dataOf, faults } from '../../testing/both-ways.ts';
import { anyOf, fromJson, lazy, ruleset, toJsonSchema, when } from '../index.ts';

const strict = { strict: true };

test.each([
  ['', 7, 'string'],
  ['', true, 'string'],
  ['trim', 7, 'string'],
  ['int', '7', 'int'],
  ['number', '1.5', 'number'],
  ['boolean', 'true', 'boolean'],
  ['boolean', 1, 'boolean'],
  ['dateFormat:YYYYMMDD', 20250304, 'dateFormat'],
  ['toInts', 7, 'array'],
  ['string', null, 'notNull'],
  ['any', null, 'notNull'],
  ['in:a,b|default:a', null, 'notNull'],
  ['in:a,b|default:a', '', 'in'],
  ['required', '', 'required'],
  ['required|trim', ' ', 'required'],
  ['required|nullable', null, 'required'],
  ['filled', '', 'filled'],
  ['nullable|int', '', 'int'],
  ['email', '', 'email'],
  ['minLength:1', '', 'minLength'],
  ['date', ' ', 'date'],
  ['array', '', 'array'],
  ['object', '', 'object'],
  [ruleset({ a: '' }), '', 'object'],
  [ruleset({ a: '' }), null, 'notNull'],
  [lazy(() => ({ a: '' })), '', 'object'],
  [z.string(), null, 'schema'],
  [() => false, '', 'custom'],
])('%s refuses %j', (rules, v, rule) => {
  expect(faults({ v: rules }, { v }, strict)).toEqual([`v:${rule}`]);
});

test.each([
  ['string', '', ''],
  ['present|maxLength:3', ' ', ' '],
  ['trim|default:a', ' ', ''],
  ['default:a', undefined, 'a'],
  ['ints|default:1,2', undefined, [1, 2]],
  ['nullable|default:a', null, null],
  ['nullable', '', ''],
  ['allowBlank|email', '', ''],
  ['any', '', ''],
  ['bigint', '9007199254740993', 9007199254740993n],
  ['date', new Date(0), '1970-01-01T00:00:00.000Z'],
  ['strings', ['a', '', ' '], ['a', '', ' ']],
  ['present|strings', [], []],
  [z.string().nullable(), null, null],
  [z.string(), '', ''],
  [anyOf('int', 'string'), '7', '7'],
  [anyOf('string', 'int'), 7, 7],
  [anyOf('int', 'string'), '', ''],
  [anyOf('int', 'nullable|string'), null, null],
])('%s turns %o into %o', (rules, v, data) => {
  expect(dataOf({ v: rules }, { v }, strict)).toEqual({ v: data });
});

test('no item is dropped, and a parent that nobody declared is no more null than any other', () => {
  const rules = { 'a.*': 'int', m: 'object', 'm.*': 'int', 'o.p': 'int' };
  expect(faults(rules, { a: [1, '', null, undefined], m: { x: null, y: '' }, o: null }, strict)).toEqual([
    ...['a.1:int', 'a.2:notNull', 'a.3:notNull'],
    ...['m.x:notNull', 'm.y:int', 'o:notNull'],
  ]);
});

test('a form converts as ever, but for the JSON that a field of it holds', () => {
  const rules = { n: 'int', b: 'boolean|default:true', t: '', 'l.*': 'int', 'o.n': 'int' };
  const form = new URLSearchParams('n=7&b=&t=&l=1&l=&l=2&o[n]=3');
  expect(dataOf(rules, form, strict)).toEqual({ n: 7, b: true, l: [1, 2], o: { n: 3 } });
  expect(faults(rules, new URLSearchParams({ o: '{"n":"3"}' }), strict)).toEqual(['o.n:int']);
});

test('other fields see what the data will have', () => {
  const rules = [
    {
      a: 'default:x',
      b: 'nullable|default:y',
      c: 'confirmed',
      d: ({ get }) => get('a') === '' && get('b') === undefined,
    },
    when((data) => data.a === '', { e: 'default:cleared' }),
  ];
  const input = { a: '', b: null, c: '', d: 'x' };
  expect(dataOf(rules, { ...input, c_confirmation: '' }, strict)).toEqual({ ...input, e: 'cleared' });
});

test('it goes for the rulesets inside, unless they say otherwise, and can be given to a call', () => {
  const rules = { a: ruleset({ n: 'int' }), b: ruleset({ n: 'int' }, { strict: false }) };
  expect(faults(rules, { a: { n: '1' }, b: { n: '1' } }, strict)).toEqual(['a.n:int']);
  expect(ruleset({ n: 'int' }).check({ n: '1' }, strict).ok).toBe(false);
});

test('it is stored, and the schema follows it', () => {
  const rules = fromJson(JSON.stringify(ruleset({ a: 'required|default:x', b: 'nullable|default:y' }, strict)));
  expect(check(rules, { a: '', b: null }).errors).toEqual({ a: ['a is required'] });
  expect(toJsonSchema(rules).properties).toEqual({
    a: { type: 'string', minLength: 1, default: 'x' },
    b: { type: ['string', 'null'], default: 'y' },
  });
});
