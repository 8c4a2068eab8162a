import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { dataOf, faults, table } from '../../testing/both-ways.ts';
import { always, htmlAttributes, ruleset, transform, when } from '../index.ts';

table(
  {
    'required|allowBlank|email': [
      ['', ' ', 'a@b.co'],
      [undefined, null, 'a'],
    ],
    'sometimes|required|int': [
      [undefined, 1],
      ['', null, 'a'],
    ],
    'excludeIf:kind,a|required|int': [[undefined, 'a', {}], []],
    'excludeIf:kind,b|required|int': [[1], [undefined, 'a']],
    'excludeUnless:kind,a|required|int': [[1], [undefined, 'a']],
    'excludeUnless:kind,b,c|required|int': [[undefined, 'a'], []],
  },
  { others: { kind: ['lower', 'A'] } },
);

describe('allowBlank', () => {
  test('keeps blank text as the filters leave it, in JSON and in forms, and gives it no default', () => {
    const rules = {
      a: 'allowBlank|default:x',
      b: 'allowBlank|trim|in:y',
      c: 'allowBlank|nullable',
      d: 'allowBlank|date',
    };
    const input = { a: ' ', b: ' ', c: '', d: '' };
    for (const sent of [input, new URLSearchParams(input)]) expect(dataOf(rules, sent)).toEqual({ ...input, b: '' });
    expect(dataOf(rules, { a: null, c: null })).toEqual({ a: 'x', c: null });
  });

  test('a blank item holds its place', () => {
    expect(dataOf({ 'rows.*.*': 'allowBlank' }, { rows: [['a', '', 'b']] })).toEqual({ rows: [['a', '', 'b']] });
    expect(dataOf({ m: 'object', 'm.*': 'allowBlank' }, { m: { a: '' } })).toEqual({ m: { a: '' } });
  });

  test("a form's only item holds its place too", () => {
    const rules = { 'a.*': 'allowBlank', 'b.*': 'allowBlank', 'c.*': 'string', m: 'object', 'm.*': 'allowBlank' };
    expect(dataOf(rules, new URLSearchParams('a=&b=&b=&c=&m='))).toEqual({ a: [''], b: ['', ''] });
  });

  test('skips CheckFuncs and schemas, but not `always` or a transform', () => {
    const rules = { a: ['allowBlank', () => false, z.string().min(1), transform((text) => [text])] };
    expect(dataOf(rules, { a: '' }, { skipOnEmpty: false })).toEqual({ a: [''] });
    expect(faults({ a: ['allowBlank', always(({ value }) => value !== '')] }, { a: '' })).toEqual(['a:custom']);
  });

  test('other fields see the blank text, which does not count as given', () => {
    const rules = [
      { a: 'allowBlank|date|default:2025-01-01', b: 'requiredWith:a', c: 'date|gtField:a' },
      { d: ({ get }) => get('a') === '' },
      when((data) => data.a === '', { e: 'default:cleared' }),
    ];
    const input = { a: '', c: '2020-01-01', d: 'x' };
    expect(dataOf(rules, input)).toEqual({ ...input, e: 'cleared' });
  });

  test('is for text', () => {
    expect(() => ruleset({ a: 'allowBlank|int' })).toThrow('"allowBlank" cannot apply to a field that is an int');
    expect(() => ruleset({ a: 'allowBlank|toDate' })).toThrow('use "nullable"');
  });
});

test('sometimes leaves a default in force', () => {
  expect(dataOf({ a: 'sometimes|default:x', b: 'sometimes|present' }, {})).toEqual({ a: 'x' });
});

describe('excludeIf', () => {
  const payment = { method: 'required', card: 'excludeIf:method,cash|required|digits|default:0' };

  test('leaves the field out of the data, unchecked and not unknown', () => {
    for (const card of ['x', '1', undefined])
      expect(dataOf(payment, { method: 'cash', card }, { unknown: 'reject' })).toEqual({ method: 'cash' });
    expect(dataOf(payment, { method: 'cash', card: 'x' }, { unknown: 'keep' })).toEqual({ method: 'cash' });
  });

  test('takes the fields inside along, and goes item by item', () => {
    const rules = { 'l.*.has': 'boolean', 'l.*.at': 'excludeUnless:l.*.has,true', 'l.*.at.city': 'required' };
    const l = [
      { has: 'no', at: {} },
      { has: 'on', at: { city: 'Oslo' } },
    ];
    expect(dataOf(rules, { l })).toEqual({ l: [{ has: false }, { has: true, at: { city: 'Oslo' } }] });
  });

  test('an object whose excluded field would fail is still there for a predicate', () => {
    const rules = [{ pay: ruleset(payment) }, when((data) => data.pay?.method === 'cash', { till: 'required' })];
    expect(faults(rules, { pay: { method: 'cash', card: 'x' } })).toEqual(['till:required']);
  });

  test('lists that exclude each other end', () => {
    const rules = { 'a.*': 'int|excludeIf:b,3', 'b.*': 'int|excludeIf:a,3' };
    expect(dataOf(rules, { a: [1], b: [2] })).toEqual({ a: [1], b: [2] });
  });
});

test('no HTML attribute refuses what these rules take', () => {
  const rules = { a: 'required|allowBlank|minLength:2', b: 'excludeIf:a,x|required|email', c: 'sometimes|required' };
  expect(htmlAttributes(rules)).toEqual({ a: {}, b: {}, c: {} });
});
