import fc from 'fast-check';
import { expect, test } from 'vitest';
import { holds, spelt, timeout } from '../../testing/seeded.ts';
import { checkerOf } from '../export/outline.ts';
import { unescapeInFull, unescapeUtf8 } from '../http/body/parse-form.ts';
import { readHead, readHeadInFull } from '../http/multipart/multipart-parts.ts';
import { checkValue, field, ruleset } from '../index.ts';
import { nestForm, nestInFull, topNames } from '../input/nest-form.ts';
import { leniently } from '../values/convert.ts';
import { countPlaces, hasAtMostPlaces, isMultiple } from '../values/decimals.ts';
import { isBlank, trim, trimFormat } from '../values/text.ts';
import { isEmail, isEmailInFull } from './email.ts';
import { testOf } from './fixed-pattern.ts';
import { readIso, readIsoInFull, readRfc3339 } from './iso-date.ts';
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

test('a rule that is marked as tight passes no text that is blank or padded', { timeout }, () => {
  const pad = fc.constantFrom('', '', '', ' ', '\n', '\u00a0', '\xad', '\u200b', '\u2060', '\ufeff', '\ufe0f');
  const dates = ['2025-03-04', '2025-03-04T18:30:00Z', '2025-03-04 6:30', '4 Mar 2025', 'Tue Mar  4 18:30:00 UTC 2025'];
  const others = ['', 'a', 'b', 'a@b.co', 'a@ü.de', 'http://a.co', 'http://a.co/', 'f'.repeat(24)];
  const texts = joined(pad, fc.constantFrom(...others, ...dates), pad);
  const patterns = [/^[a-z\d]$/i, /^a[^b]$/, /^\Wa$/, /^[ -~]a$/, /^a $/, /^$/, 'mongoId'];
  const choices = [field().in('a', 'b'), field().in('a', 'b '), field().in('a', '\ufe0f')];
  const tests = ['email', 'url', 'date', 'rfc3339', 'dateFormat:_2 Jan 2006', ...patterns, ...choices]
    .map((rules) => checkerOf({ v: rules }, {}).outline.fields[0].checks[0].test)
    .filter(({ isTight }) => isTight);
  expect(tests).toHaveLength(7);
  agree(
    texts,
    (text) => tests.some((passes) => passes(text)) && (isBlank(text) || trimFormat(text) !== text),
    () => false,
    3000,
  );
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

test('a long pattern of a fixed width, written out', { timeout }, () => {
  const pattern = /^[a-c]{5}-\d{4}\.K{4}$/i;
  const wrong = fc.tuple(fc.nat(15), fc.constantFrom('', 'a', '1', '-', 'k', 'aa', '\n', '\u212a'));
  const texts = wrong.map(([at, piece]) => 'abcAB-1234.KkKk'.split('').toSpliced(at, 1, piece).join(''));
  agree(texts, testOf(pattern), (text) => pattern.test(text), 300);
});

test('ISO dates, read by position', { timeout }, () => {
  const pair = (...odd) =>
    fc.oneof(
      { weight: 6, arbitrary: fc.nat(12).map((n) => String(n).padStart(2, '0')) },
      fc.constantFrom('1', '1x', ...odd),
    );
  const sign = (...signs) => fc.oneof({ weight: 12, arbitrary: fc.constant(signs[0]) }, fc.constantFrom('', ...signs));
  const day = joined(
    fc.constantFrom('0000', '0099', '1900', '1969', '2000', '2024', '2025', '9999', '20x4'),
    sign('-', '/'),
    pair('13'),
    sign('-'),
    pair('28', '29', '30', '31', '32'),
  );
  const seconds = joined(sign(':'), pair('59'), fc.constantFrom('', '', '.5', ',25', '.123456', '.'));
  const zone = fc.constantFrom('', 'Z', 'z', '+01', '-0830', '+05:45', '+24:00', '-01:60', '+1', 'ZZ', '+01:0');
  const time = joined(
    sign('T', 't', ' '),
    pair('23', '24'),
    sign(':'),
    pair('59', '60'),
    fc.oneof(fc.constant(''), seconds),
    zone,
  );
  const ISO = /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(?:Z|([+-]\d\d)(?::?(\d\d))?)?)?$/i;
  const RFC_3339 = /^.{10}T.{8}(?:\.\d+)?(?:Z|[+-]\d\d:\d\d)$/i;
  function byDate(text) {
    const [
      ,
      year,
      month,
      date,
      hour = '00',
      minute = '00',
      second = '00',
      fraction = '0',
      hours = '+00',
      minutes = '00',
    ] = ISO.exec(text) ?? [];
    const midnight = new Date(`${year}-${month}-${date}T00:00Z`);
    const time = Date.parse(`${year}-${month}-${date}T${hour}:${minute}:${second}.${fraction}${hours}:${minutes}`);
    const moment =
      midnight.getUTCDate() === +date && hour < 24 && !Number.isNaN(time)
        ? { time, weekday: midnight.getUTCDay(), isLocal: !/.{16}[Z+-]/i.test(text) }
        : undefined;
    return [moment, moment, RFC_3339.test(text) ? moment : undefined];
  }
  agree(
    joined(day, fc.oneof(fc.constant(''), { weight: 4, arbitrary: time })),
    (text) => [readIso(text), readIsoInFull(text), readRfc3339(text)],
    byDate,
  );
});

test('decimal places', { timeout }, () => {
  const numbers = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.tuple(fc.integer(), fc.nat(12)).map(([digits, power]) => Number(`${digits}e-${power}`)),
  );
  agree(
    fc.tuple(numbers, fc.nat(12)),
    ([number, places]) => hasAtMostPlaces(number, places),
    ([number, places]) => countPlaces(number) <= places,
  );
});

test('blank text and trimming', { timeout }, () => {
  agree(
    spelt([' ', '\n', '\u00a0', '\ufeff', '\u200b', '\x7f', '\0', 'a', '!', '~'], 3),
    (text) => [isBlank(text), trim(text)],
    (text) => [/^[\s\p{DI}]*$/u.test(text), text.trim()],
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
