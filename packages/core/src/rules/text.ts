import { RulesetError } from '../contracts/errors.ts';
import type { Field, Test } from '../contracts/rule.ts';
import { lazyPattern } from '../values/lazy-pattern.ts';
import { escapeRegExp } from '../values/text.ts';
import { define, NUMERIC } from './definition.ts';
import { testOf } from './fixed-pattern.ts';
import { format, matching, patternSchema, valid } from './format.ts';
import { refuse } from './params.ts';
import { passwordBehaviour } from './password.ts';
import { within } from './range.ts';

export const isUnicode = (mode?: string): boolean =>
  mode !== undefined && (mode === 'unicode' || refuse(mode, '"unicode"'));

// Persian and Indic spelling has joiners inside a word, and after the mark that ends one.
const strayJoiner = lazyPattern('(?<![\\p{L}\\p{M}\\p{Nd}])\\p{Join_C}|(?<!\\p{M})\\p{Join_C}(?![\\p{L}\\p{M}])');

/** A rule that allows letters, perhaps digits, and some other characters. */
function letters(digits: boolean, others: string) {
  const isAnyScript = (mode?: string): boolean => mode !== 'ascii' && isUnicode(mode);
  const allowed = (mode?: string): string =>
    (isAnyScript(mode) ? `\\p{L}\\p{M}\\u200c\\u200d${digits ? '\\p{Nd}' : ''}` : `A-Za-z${digits ? '0-9' : ''}`) +
    others;
  return {
    type: 'text',
    params: { mode: 'text?' },
    since: ({ mode }: { mode?: unknown }) => (mode === 'ascii' ? 2 : 1),
    test: ({ mode }: { mode?: string }): Test<string> => {
      // Looking for a stray character needs no backtracking, however long the text.
      const stray = new RegExp(`[^${allowed(mode)}]${isAnyScript(mode) ? `|${strayJoiner().source}` : ''}`, 'u');
      return (text) => text !== '' && !stray.test(text);
    },
    schema: ({ mode }: { mode?: string }) => ({ pattern: `^[${allowed(mode)}]+$` }),
  } as const;
}

const NOT_ASCII = /[\x80-\uffff]/;
const HALF_WIDTH = /[ -~\uff61-\uffdc\uffe8-\uffee]/;
const FULL_WIDTH =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\ud840-\ud8bf\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6]/;

const letter = lazyPattern('\\p{L}');
// Besides joiners and each script's hyphen: what is typed for an apostrophe, with Hebrew's geresh and Armenian's; the dots
// of initials and of Catalan, Chinese and Japanese; and what parts words in Tibetan, Ethiopic, Khmer and Mongolian.
const notInName = lazyPattern(
  "[^\\p{L}\\p{M}\\p{Zs}\\p{Join_C}\\p{Pd}'‘’´\\u05f3\\u05f4\\u055a.．\\u0970·‧•・･＝\\u0f0b\\u0f0c\\u1361\\u200b\\u180e]",
);
const isName = (text: string): boolean => letter().test(text) && !notInName().test(text);

const control = lazyPattern('(?![\\t\\n\\r])[\\p{Cc}\\p{Cs}]');

/** A count of the digits 0 to 9, in text or in a whole number. */
const digitCount = (min: number, max: number, field: Field): Test => {
  const hasLength = within({ min, max }, { ...field, type: 'text' }) as Test;
  return (value, context) => /^\d+$/.test(String(value)) && hasLength(String(value), context);
};

const digitsSchema = (min: number | undefined, max: number | undefined, { type }: Field) =>
  type === 'text' || type === 'date' ? { pattern: '^\\d+$', minLength: min, maxLength: max } : undefined;

const keypad = { type: 'text', vague: true, html: () => ({ inputmode: 'numeric' }) } as const;

/** A rule that refuses some starts or ends. */
const without = (has: 'startsWith' | 'endsWith', anchor: string) =>
  ({
    type: 'text',
    params: { values: 'text+' },
    since: 2,
    test:
      ({ values }: { values: string[] }) =>
      (text: string) =>
        !values.some((value) => text[has](value)),
    schema: ({ values }: { values: string[] }) => ({
      not: { type: 'string', pattern: anchor.replace('_', () => values.map(escapeRegExp).join('|')) },
    }),
  }) as const;

const part = { type: 'text', params: { value: 'text' } } as const;
const patterned = { type: 'text', params: { pattern: 'pattern' } } as const;

export const textRules = {
  /**
   * ASCII letters, also written `:ascii`; with `:unicode`, letters and marks of any script, and joiners inside a word.
   * @example alpha:unicode => "Zoë", not "R2"
   */
  alpha: define({ ...letters(false, ''), message: '{field} may contain only letters' }),
  /** Letters and digits; takes `:unicode`. @example alphanumeric => "R2D2", not "R2-D2" */
  alphanumeric: define({
    ...letters(true, ''),
    aliases: ['alphaNum'],
    message: '{field} may contain only letters and digits',
  }),
  /** Letters, digits, `-` and `_`; takes `:unicode`. @example alphaDash => "R2-D2", not "R2 D2" */
  alphaDash: define({
    ...letters(true, '_\\-'),
    message: '{field} may contain only letters, digits, hyphens and underscores',
  }),
  /** Letters and spaces; takes `:unicode`. @example alphaSpace => "New York", not "Area 51" */
  alphaSpace: define({
    ...letters(false, ' '),
    aliases: ['aSpace'],
    message: '{field} may contain only letters and spaces',
  }),
  /** Letters, digits and spaces; takes `:unicode`. @example alphaSpaceNum => "Area 51", not "Area-51" */
  alphaSpaceNum: define({
    ...letters(true, ' '),
    aliases: ['aSpaceNum'],
    message: '{field} may contain only letters, digits and spaces',
  }),
  /**
   * The digits 0 to 9, or exactly so many of them. The data stays text, so it keeps its zeros.
   * @example digits:3 => "007" gives "007", not "-70"
   */
  digits: define({
    ...keypad,
    alsoOn: NUMERIC,
    aliases: ['numeric', 'digit'],
    params: { length: 'count?' },
    since: ({ length }) => (length === undefined ? 1 : 2),
    message: '{field} may contain only digits',
    variants: { count: '{field} must be {length|one=# digit|other=# digits}' },
    messageKey: ({ length }) => (length === undefined ? 'digits' : 'digits.count'),
    test({ length }, field) {
      if (length !== undefined) return digitCount(length, length, field);
      if (NUMERIC.includes(field.type)) throw new RulesetError('on a number it needs a count; add one, or remove it');
      return testOf(/^\d+$/);
    },
    schema: ({ length }, field) => digitsSchema(length, length, field),
  }),
  /** A count of the digits 0 to 9 within both limits. @example digitsBetween:4,6 => "0042", not "42" */
  digitsBetween: define({
    ...keypad,
    on: ['text', ...NUMERIC],
    params: { min: 'count', max: 'count' },
    since: 2,
    message: '{field} must be {min} to {max|one=# digit|other=# digits}',
    test: ({ min, max }, field) => digitCount(min, max, field),
    schema: ({ min, max }, field) => digitsSchema(min, max, field),
  }),
  /**
   * No control character but tab and line breaks, and no lone surrogate: what a database will take.
   * @example printable => "Zoë\n😀", not "a\u0000"
   */
  printable: define({
    ...format((text) => !control().test(text), { pattern: '^[^\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\x7f-\\x9f]*$' }),
    since: 2,
    message: '{field} must not contain control characters',
  }),
  /** ASCII characters only. @example ascii => "cafe", not "café" */
  ascii: define({
    ...format((text) => !NOT_ASCII.test(text), { pattern: '^[\\x00-\\x7f]*$' }),
    message: '{field} may contain only ASCII characters',
  }),
  /** ASCII without control characters. @example printableAscii => "a b", not "a\tb" */
  printableAscii: define({ ...matching(/^[ -~]*$/), message: '{field} may contain only printable ASCII characters' }),
  /** Has a character outside ASCII. @example multibyte => "中文", not "abc" */
  multibyte: define({ ...matching(NOT_ASCII), message: '{field} must contain a character outside ASCII' }),
  /** Has white space. @example hasWhitespace => "a b", not "ab" */
  hasWhitespace: define({ ...matching(/\s/), message: '{field} must contain a space' }),
  /** Has no capital letter. The filter that changes the text is `lower`. @example lowercaseOnly => "é1", not "É" */
  lowercaseOnly: define({
    ...format((text) => text === text.toLowerCase()),
    aliases: ['isLowercase'],
    message: '{field} must be in lower case',
  }),
  /** Has no small letter. The filter that changes the text is `upper`. @example uppercaseOnly => "É1", not "é" */
  uppercaseOnly: define({
    ...format((text) => text === text.toUpperCase()),
    aliases: ['isUppercase'],
    message: '{field} must be in upper case',
  }),
  /** Has a full-width character. @example fullWidth => "Ａ1", not "A1" */
  fullWidth: define({ ...matching(FULL_WIDTH), message: '{field} must contain a full-width character' }),
  /** Has a half-width character. @example halfWidth => "ｶﾅ", not "カナ" */
  halfWidth: define({ ...matching(HALF_WIDTH), message: '{field} must contain a half-width character' }),
  /** Has both a full-width and a half-width character. @example variableWidth => "Ａ1", not "Ａ１" */
  variableWidth: define({
    ...format((text) => FULL_WIDTH.test(text) && HALF_WIDTH.test(text)),
    message: '{field} must contain both full-width and half-width characters',
  }),
  /**
   * Matches the pattern: bare, which takes the rest of the string, or `/…/flags`.
   * @example regex:/^[a-z]{2,3}$/i => "EN", not "E"
   */
  regex: define({
    ...patterned,
    aliases: ['regexp', 'match'],
    message: '{field} is not in the right format',
    test: ({ pattern }) => testOf(pattern),
    schema: ({ pattern }) => patternSchema(pattern),
  }),
  /** Does not match the pattern. @example notRegex:^admin => "mira", not "admin2" */
  notRegex: define({
    ...patterned,
    aliases: ['noMatch'],
    messageKey: () => 'regex',
    test: (params) => {
      const test = testOf(params.pattern);
      return (text) => !test(text);
    },
    schema: ({ pattern }) => patternSchema(pattern) && { not: patternSchema(pattern) },
  }),
  /** Starts with the text. @example startsWith:sk_ => "sk_1", not "pk_1" */
  startsWith: define({
    ...part,
    aliases: ['starts'],
    synonyms: { prefix: 'value' },
    message: '{field} must start with {value}',
    test:
      ({ value }) =>
      (text) =>
        text.startsWith(value),
    schema: ({ value }) => ({ pattern: `^${escapeRegExp(value)}` }),
  }),
  /** Ends with the text. @example endsWith:.org => "a.org", not "a.com" */
  endsWith: define({
    ...part,
    aliases: ['ends'],
    synonyms: { suffix: 'value' },
    message: '{field} must end with {value}',
    test:
      ({ value }) =>
      (text) =>
        text.endsWith(value),
    schema: ({ value }) => ({ pattern: `${escapeRegExp(value)}$` }),
  }),
  /** Starts with none of the texts. @example doesntStartWith:www.,ftp. => "a.org", not "www.a.org" */
  doesntStartWith: define({ ...without('startsWith', '^(?:_)'), message: '{field} must not start with {values|or}' }),
  /** Ends with none of the texts. @example doesntEndWith:.exe,.bat => "a.txt", not "a.bat" */
  doesntEndWith: define({ ...without('endsWith', '(?:_)$'), message: '{field} must not end with {values|or}' }),
  /** 3 to 16 ASCII letters, digits and `_`. @example username => "mira_7", not "mi" */
  username: define({
    ...matching(/^\w{3,16}$/),
    aliases: ['uname'],
    message: '{field} must be 3 to 16 letters, digits or underscores',
  }),
  /**
   * A least length and the classes wanted: `lower`, `upper`, `letter`, `digit`, `symbol`. By itself, 8 characters with a
   * capital, a small letter, a digit and one other.
   * @example password:12,upper,digit => "Horse battery 9", not "horse battery 9"
   */
  password: define({
    type: 'text',
    aliases: ['pwd'],
    params: { length: 'count?', classes: 'text*' },
    synonyms: { min: 'length' },
    since: (args) => (Object.keys(args).length ? 2 : 1),
    message:
      '{field} must have at least 8 characters, with an upper-case letter, a lower-case letter, a digit and a symbol',
    variants: {
      needs: '{field} must have {missing|needs}',
      length: 'at least {length|one=# character|other=# characters}',
      lower: 'a lower-case letter',
      upper: 'an upper-case letter',
      letter: 'a letter',
      digit: 'a digit',
      symbol: 'a symbol',
    },
    ...passwordBehaviour,
    html: () => ({ type: 'password' }),
  }),
  /** Lower-case words joined by single `-` or `_`. @example slug => "my-post_2", not "my--post" */
  slug: define({
    ...format((text) => !/^$|^[-_]|[-_]$|[-_]{2}|[^a-z\d_-]/.test(text), {
      pattern: '^[a-z0-9]+(?:[_\\-][a-z0-9]+)*$',
    }),
    message: '{field} must be lower-case words joined by hyphens or underscores',
  }),
  /** Letters of any script, with spaces, hyphens, apostrophes and dots. @example name => "Siobhán O'Neil", not "R2" */
  name: define({ ...format(isName), message: valid('name') }),
  /** The same as `name`: one word is a full name too. @example fullName => "毛泽东", not "J. 3" */
  fullName: define({ ...format(isName), aliases: ['fName'], messageKey: () => 'name' }),
};
