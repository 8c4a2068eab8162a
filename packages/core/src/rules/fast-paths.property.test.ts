import fc from 'fast-check';
import { expect, test } from 'vitest';
import { holds, spelt, timeout } from '../../testing/seeded.ts';
import { checkerOf } from '../export/outline.ts';
import { unescapeInFull, unescapeUtf8 } from '../http/body/parse-form.ts';
import { readHead, readHeadInFull } from '../http/multipart/multipart-parts.ts';
import { checkValue, field, ruleset } from '../index.ts';
import { nestForm, nestInFull, topNames } from '../input/nest-form.ts';
import { leniently } from '../values/convert.ts';
import { isMultiple } from '../values/decimals.ts';
import { isBlank, trim } from '../values/text.ts';
import { isEmail, isEmailInFull } from './email.ts';
import { testOf } from './fixed-pattern.ts';
import { isUrlInFull, isWebUrl } from './urls.ts';

// Each quick way to an answer, against the full way.

const agree = (inputs, quick, full, runs = 3000) =>
  holds(
    fc.property(inputs, (input) => void expect(quick(input)).toEqual(full(input))),
    runs,
  );
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
const host = spelt(['a', 'a', 'bc', 'Z', '1', '.', '.', '-', 'xn--', '_', 'a'.repeat(15), 'a'.repeat(62), '0x'], 7);
const ending = fc.constantFrom('.com', '.com', '.a', '.1', '.0xa', '', '.');

test('email', { timeout }, () => {
  const local = spelt(['a', 'a', 'B', '1', '.', '+', '-', '_', '@', 'a'.repeat(60)], 4);
  agree(joined(local, fc.constant('@'), host, ending), isEmail, (text) => isEmailInFull(text));
});

test('url', { timeout }, () => {
  const scheme = fc.constantFrom('http://', 'https://', 'https://', 'https:/', 'httpss://');
  const rest = spelt(['/', '/', 'a', '?', '#', ':80', '@', '\\', ' ', '%', '\x7f', '\n'], 4);
  agree(joined(scheme, host, ending, rest), isWebUrl, (text) => isUrlInFull(text, ['http', 'https']));
});

test('the longest label of a URL', () => {
  const urls = ['http://', 'https://'].flatMap((scheme) =>
    [62, 63, 64].flatMap((length) => ['.a', '.a/', '.a?/', '.com/a'].map((end) => scheme + 'a'.repeat(length) + end)),
  );
  expect(urls.map(isWebUrl)).toEqual(urls.map((url) => !url.includes('a'.repeat(64))));
});

test('short patterns of a fixed width', { timeout }, () => {
  const atoms = [
    'a',
    'k',
    '1',
    '-',
    '\\d',
    '\\w',
    '\\.',
    '\\$',
    '[a-k]',
    '[^a]',
    '[\\]a]',
    '{2}',
    '{0}',
    '.',
    '?',
    '|',
    '$',
  ];
  const pattern = fc.tuple(
    fc.constantFrom('^', '^', ''),
    spelt(atoms, 3),
    fc.constantFrom('$', '$', ''),
    fc.constantFrom('', 'i', 'u', 'iu', 'm', 'y'),
  );
  const texts = fc.array(spelt(['a', 'a', 'K', '\u212a', '1', '-', '.', '$', ']', '\n', 'á'], 3), {
    minLength: 20,
    maxLength: 20,
  });
  holds(
    fc.property(pattern, texts, ([start, middle, end, flags], samples) => {
      const make = () => new RegExp(start + middle + end, flags);
      try {
        make();
      } catch {
        return fc.pre(false);
      }
      expect(samples.map(testOf(make()))).toEqual(samples.map((text) => make().test(text)));
    }),
    1000,
  );
});

test('blank text and trimming', { timeout }, () => {
  agree(
    spelt([' ', '\n', '\u00a0', '\ufeff', '\x7f', '\0', 'a', '!', '~'], 3),
    (text) => [isBlank(text), trim(text)],
    (text) => [text.trim() === '', text.trim()],
  );
});

test('plain digits', { timeout }, () => {
  const read = (text) => [leniently.int(text), leniently.number(text)];
  // A space in front sends the text the long way.
  agree(spelt(['0', '1', '9', '99999999', '/', ':', '.'], 5), read, (text) => read(` ${text}`));
});

test('lengths', { timeout }, () => {
  const limits = fc.tuple(fc.nat(6), fc.nat(4), spelt(['a', '😀', '\r', '\n', '\r\n', '\ud800'], 8));
  agree(
    limits,
    ([min, more, text]) => checkValue(`.${text}`, `lengthBetween:${min},${min + more}`).ok,
    ([min, more, text]) => {
      const { length } = [...`.${text}`.replaceAll('\r\n', '\n')];
      return length >= min && length <= min + more;
    },
    1000,
  );
});

test('choices', { timeout }, () => {
  agree(
    fc.tuple(fc.array(fc.nat(9), { minLength: 1, maxLength: 7 }), fc.nat(9)),
    ([values, value]) => checkValue(value, field().int().in(values)).ok,
    ([values, value]) => values.includes(value),
    500,
  );
});

test('whole multiples', { timeout }, () => {
  agree(
    fc.tuple(fc.maxSafeInteger(), fc.integer({ min: 1, max: 9 })),
    ([value, step]) => isMultiple(value, step),
    ([value, step]) => isMultiple(BigInt(value), step),
  );
});

test("a form's escapes", { timeout }, () => {
  agree(
    spelt(['a', '+', '%', '%', '2', '5', 'B', 'f', 'g', '@', '`', '%40', '%2B', '%C3%A9', '%C3'], 6),
    unescapeUtf8,
    unescapeInFull,
  );
});

test("a part's headers", { timeout }, () => {
  const name = spelt(['a', 'a', '[0]', '.', ' ', '"', '%22', '\\', ';'], 3);
  const disposition = fc
    .tuple(name, fc.option(name))
    .map(([field, file]) => [`form-data; name="${field}"${file === null ? '' : `; filename="${file}"`}`]);
  const type = fc.constantFrom(['image/png'], ['Image/PNG'], ['text/plain; charset=utf-8'], ['']);
  const shapes = {
    'content-disposition': disposition,
    'content-type': type,
    'content-transfer-encoding': fc.constant(['base64']),
  };
  agree(fc.record(shapes, { requiredKeys: ['content-disposition'] }), readHead, readHeadInFull);
});

test('flat forms', { timeout }, () => {
  const root = checkerOf(ruleset({ a: '', 'b\\.c': '', 'd.e': '', constructor: '', 0: '', _charset_: '' }), {}).outline;
  const pair = fc.tuple(
    fc.constantFrom('a', 'b.c', 'd', 'd.e', 'constructor', '_charset_', '0', 'x'),
    fc.constantFrom('', 'v', undefined),
  );
  agree(
    fc.array(pair, { maxLength: 3 }),
    (pairs) => nestForm(pairs, root, 32),
    (pairs) => nestInFull(pairs, topNames(root), 32),
  );
});
