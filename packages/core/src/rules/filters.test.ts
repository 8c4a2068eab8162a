import { expect, test } from 'vitest';
import { conversions, table } from '../../testing/both-ways.ts';
import { htmlAttributes } from '../index.ts';

conversions([
  ['trim', '\u00a0a b\n', 'a b'],
  ['ltrim', ' a ', 'a '],
  ['rtrim', ' a ', ' a'],
  ['lower', 'ÀB', 'àb'],
  ['upper', true, 'TRUE'],
  ['in:a|lower', 'A', 'a'],
  ['lcFirst', 'ÀB', 'àB'],
  ['ucFirst', '𐐨b c', '𐐀b c'],
  ['ucWord', "é b\tc o'd", "É B\tC O'd"],
  ['camel', 'User ID_of-the HTTPReply', 'userIdOfTheHttpReply'],
  ['snake', 'userID2Of  the-Day', 'user_id2_of_the_day'],
  ['normalize', 'e\u0301', 'é'],
  ['toArray', 'a, b,,', ['a', 'b']],
  ['toArray:;|upper', ['a;b', 'c'], ['A', 'B', 'C']],
  ['toArray', 7, ['7']],
  ['toArray', ' ', undefined],
  ['toArray', 'a,\u200b', ['a']],
  ['trim', ' \u200ba\u200b ', '\u200ba\u200b'],
  ['decimalComma', '1,5', 1.5],
  ['decimalComma', ' -1.234.567,50\u200e', -1234567.5],
  ['decimalComma', '1\u202f234,5', 1234.5],
  ['decimalComma', '1.234', 1234],
  ['decimalComma', ',5', 0.5],
  ['decimalComma', '١,٥', 1.5],
  ['decimalComma', '١٫٢٣٤', 1.234],
  ['decimalComma', '١٫٥', 1.5],
  ['decimalComma', 1.5, 1.5],
  ['decimalComma', ' ', undefined],
  ['decimalComma|decimalComma', '1,234', 1.234],
  ['decimalComma|int', '12.000', 12000],
  ['decimalComma|decimal:2|default:0,10', '', 0.1],
  ['toInts', '1, 2', [1, 2]],
  ['strings|trim', [' a '], ['a']],
  ['escapeHtml|maxLength:5', `<&>"'`, '&lt;&amp;&gt;&quot;&#39;'],
  ['escapeJs', '</a>\n"\\`$\u2028', '\\u003C/a\\u003E\\u000A\\"\\\\\\u0060\\u0024\\u2028'],
  ['toDate', '2025-03-04 18:30', new Date('2025-03-04T18:30Z')],
  ['toDate|dateFormat:DD.MM.YY', '04.03.69', new Date('1969-03-04')],
]);

table({
  'decimalComma|decimal:2': [
    ['19,99', '0,00', '1234'],
    ['1,999', '1.5', '.5', '0.123', '1.23,4', '1,234.5', '1,2,3', '1.234 567', '1．5', '1.5e3', ',', '-'],
  ],
});

test('the input for a decimal comma is one of text', () => {
  expect(htmlAttributes({ v: 'decimalComma' }).v).toMatchObject({ type: 'text', inputmode: 'decimal' });
});
