import type { Field } from '../contracts/rule.ts';
import { asTyped } from '../values/digits.ts';
import { lazyPattern } from '../values/lazy-pattern.ts';
import { isBlank, trim } from '../values/text.ts';
import { timeOf } from './calendar.ts';
import { define } from './definition.ts';

function filter(apply: (text: string) => string) {
  return {
    role: 'filter',
    on: ['text', 'date', 'int', 'number', 'bigint', 'boolean', 'array', 'any'],
    apply: () => apply,
  } as const;
}

const upper = (text: string): string => text.toUpperCase();
const lower = (text: string): string => text.toLowerCase();
const upperFirst = (text: string): string => text.replace(/^./u, upper);

const wordEnd = lazyPattern('([\\p{Ll}\\p{Nd}])(?=\\p{Lu})|(\\p{Lu})(?=\\p{Lu}\\p{Ll})', 'gu');

/** Splits at spaces, `_` and `-`, and where a capital starts a word: "parseHTTPReply" has three. */
function words(text: string): string[] {
  return text
    .replace(wordEnd(), '$1$2 ')
    .split(/[\s_-]/)
    .filter(Boolean)
    .map(lower);
}

const manyMarks = lazyPattern('(\\p{M}{256})');

const splitter = {
  role: 'filter',
  type: 'array',
  params: { separator: 'text?' },
  apply:
    ({ separator = ',' }: { separator?: string }) =>
    (text: string) =>
      text
        .split(separator)
        .map(trim)
        .filter((item) => !isBlank(item)),
} as const;

const WITH_COMMA = /^([+-]?(?:[1-9]\d{0,2}(?:(?:\.\d{3}){1,99}|(?:\s\d{3}){1,99})|\d*))(?:,(\d+))?$/;

/** What this gives it leaves alone, as two branches may both have the filter: so a fraction gets an exponent, not a dot. */
function readDecimalComma(text: string): string {
  // The Arabic decimal separator is never a dot between thousands.
  const typed = asTyped(text.replace('٫', ','));
  const [, whole, fraction] = WITH_COMMA.exec(typed) ?? [];
  // A dot that groups no thousands is doubled, which makes the text no number.
  if (whole === undefined) return typed.replace('.', '..');
  return whole.replace(/[.\s]/g, '') + (fraction ? `${fraction}e-${fraction.length}` : '');
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

function escapeForScript(character: string): string {
  if (/[\\'"]/.test(character)) return `\\${character}`;
  return `\\u${upper(character.charCodeAt(0).toString(16)).padStart(4, '0')}`;
}

const unsafeInScript = lazyPattern('[\\\\\'"`$<>&=\\p{Cc}\\u2028\\u2029]', 'gu');

const escaper = (pattern: () => RegExp, replace: (character: string) => string) =>
  ({
    role: 'output',
    type: 'text',
    vague: true,
    apply: () => (text: string) => text.replace(pattern(), replace),
  }) as const;

export const filterRules = {
  /** Removes white space at both ends. @example trim => " a " gives "a" */
  trim: define({ ...filter(trim), aliases: ['trimSpace'] }),
  /** Removes white space at the start. @example ltrim => " a " gives "a " */
  ltrim: define({ ...filter((text) => text.trimStart()), aliases: ['trimLeft'] }),
  /** Removes white space at the end. @example rtrim => " a " gives " a" */
  rtrim: define({ ...filter((text) => text.trimEnd()), aliases: ['trimRight'] }),
  /** To lower case. @example lower => "ÉA" gives "éa" */
  lower: define({ ...filter(lower), aliases: ['lowercase'] }),
  /** To upper case. @example upper => "gb" gives "GB" */
  upper: define({ ...filter(upper), aliases: ['uppercase'] }),
  /** The first character to lower case. @example lcFirst => "AB" gives "aB" */
  lcFirst: define({ ...filter((text) => text.replace(/^./u, lower)), aliases: ['lowerFirst'] }),
  /** The first character to upper case. @example ucFirst => "élan vital" gives "Élan vital" */
  ucFirst: define({ ...filter(upperFirst), aliases: ['upperFirst'] }),
  /** The first character of each word to upper case. @example ucWord => "new york" gives "New York" */
  ucWord: define({ ...filter((text) => text.replace(/(?:^|\s)\S/gu, upper)), aliases: ['upperWord'] }),
  /** To camelCase. @example camel => "user_first name" gives "userFirstName" */
  camel: define({
    ...filter((text) =>
      words(text)
        .map((word, index) => (index ? upperFirst(word) : word))
        .join(''),
    ),
    aliases: ['camelCase'],
  }),
  /** To snake_case. @example snake => "parseHTTPReply" gives "parse_http_reply" */
  snake: define({ ...filter((text) => words(text).join('_')), aliases: ['snakeCase'] }),
  /** To Unicode's composed form, NFC. @example normalize => "e\u0301" gives "é" */
  normalize: define({
    // Ordering a run of marks takes quadratic time, so runs far longer than any language's are cut into pieces.
    ...filter((text) =>
      text
        .split(manyMarks())
        .map((piece) => piece.normalize())
        .join(''),
    ),
  }),
  /**
   * Reads a number with a decimal comma, and dots or spaces between its thousands. Any other dot fails.
   * @example decimalComma => "1.234,5" gives 1234.5, not "1.5"
   */
  decimalComma: define({
    role: 'filter',
    type: 'number',
    since: 2,
    apply: () => readDecimalComma,
    // A number input would send a dot.
    html: () => ({ type: 'text', inputmode: 'decimal' }),
  }),
  /**
   * Splits text at commas, or at the separator, into trimmed items. Rules for `*` then apply.
   * @example toArray => "a, b" gives ["a","b"]
   */
  toArray: define({ ...splitter, aliases: ['strToArray', 'str2arr', 'str2array'], items: '' }),
  /** `toArray`, into integers. @example toInts => "1, 2" gives [1,2], not "1,b" */
  toInts: define({ ...splitter, aliases: ['strToInts', 'str2ints'], items: 'int' }),
  /** After the checks: writes `&`, `<`, `>` and quotes as entities. @example escapeHtml => "a<b" gives "a&lt;b" */
  escapeHtml: define(
    escaper(
      () => /[&<>"']/g,
      (character) => ENTITIES[character],
    ),
  ),
  /**
   * After the checks: escapes the text for a JavaScript string, also one inside a script element.
   * @example escapeJs => "a<b" gives "a\\u003Cb"
   */
  escapeJs: define(escaper(unsafeInScript, escapeForScript)),
  /** After the checks: turns a date into a `Date`. @example toDate => "2025-03-04", not "soon" */
  toDate: define({
    aliases: ['strToTime', 'str2time'],
    role: 'output',
    type: 'date',
    apply: (_, field: Field) => (text, context) => new Date(timeOf(field.readDate(text), field, context)),
  }),
};
