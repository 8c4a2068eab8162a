import { expect, test } from 'vitest';
import { dataOf, faults } from '../../testing/both-ways.ts';

const MARKS = [...'\u200b\u200c\u200d\u200e\u200f\u202a\u202c\u202d\u2060\u2066\u2069\ufeff\u00ad\u061c\u3164'];

test.each([
  ['int', '12'],
  ['decimal:2', '-1.5'],
  ['bigint', '12'],
  ['boolean', 'yes'],
  ['date', '2025-03-04'],
  ['time', '18:30'],
  ['trim|lower|email', 'mira@example.com'],
  ['url', 'https://example.com/a'],
  ['uri', 'urn:a:b'],
  ['phone', '+1 (202) 555-0143'],
  ['e164', '+12025550143'],
  ['cnMobile', '13812345678'],
  ['iban', 'GB82 WEST 1234 5698 7654 32'],
  ['creditCard', '4242 4242 4242 4242'],
])('%s loses the invisible marks at its ends', (v, clean) => {
  const pasted = MARKS.flatMap((mark) => [mark + clean, clean + mark, ` ${mark} ${clean}${mark}\n${mark}`]);
  const data = dataOf({ v }, { v: clean }).v;
  expect(dataOf({ 'v.*': v }, { v: pasted }).v).toEqual(pasted.map(() => data));
});

test('a mark inside a number or a format fails', () => {
  expect(faults({ a: 'int', b: 'email' }, { a: '1\u200b2', b: 'a\u200b@b.co' })).toEqual(['a:int', 'b:email']);
});

test('text of nothing but marks is blank', () => {
  for (const v of [...MARKS, ' \u200b \u200e', '\ufe0f', '\u{e0020}']) {
    expect(faults({ v: 'required' }, { v })).toEqual(['v:required']);
    expect(dataOf({ v: 'int|default:1', list: 'strings' }, { v, list: [v] })).toEqual({ v: 1, list: [] });
  }
});

test('free text keeps its marks, and a URL the end of its emoji', () => {
  const input = { a: '\u200fשלום\u200f', b: '👩\u200d💻', c: 'https://a.co/❤\ufe0f' };
  expect(dataOf({ a: 'trim', b: 'required', c: 'url' }, input)).toEqual(input);
});

test("every script's decimal digits make a number", () => {
  const spelt = Intl.supportedValuesOf('numberingSystem')
    .map((numberingSystem) => new Intl.NumberFormat('en', { numberingSystem, useGrouping: false }).format(1234567890))
    .filter((text) => /^\p{Nd}+$/u.test(text));
  expect(spelt.length).toBeGreaterThan(50);
  expect(dataOf({ v: 'ints' }, { v: spelt }).v).toEqual(spelt.map(() => 1234567890));
  expect(faults({ v: 'ints' }, { v: ['²', '½', 'Ⅳ', '①', '四'] })).toHaveLength(5);
});

test.each([
  ['e164', '+٤٤٢٠٧٩٤٦٠٩٥٨', '+442079460958'],
  ['phone', '＋１（２０２）５５５－０１４３', '+1(202)555-0143'],
  ['cnMobile', '１３８１２３４５６７８', '13812345678'],
  ['cnTel', '０１０－６２３４５６７８', '010-62345678'],
  ['cnPhone', '１３８１２３４５６７８', '13812345678'],
])('%s takes the digits of any script, and gives them as 0 to 9', (v, sent, data) => {
  expect(dataOf({ v }, { v: sent })).toEqual({ v: data });
});
