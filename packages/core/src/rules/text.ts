import type { Test } from '../contracts/rule.ts';
import { escapeRegExp } from '../values/text.ts';
import { define } from './definition.ts';
import { testOf } from './fixed-pattern.ts';
import { format, lazyPattern, matching, patternSchema, valid } from './format.ts';
import { refuse } from './params.ts';

export const isUnicode = (mode?: string): boolean =>
  mode !== undefined && (mode === 'unicode' || refuse(mode, '"unicode"'));

/** A rule that allows letters, perhaps digits, and some other characters. */
function letters(digits: boolean, others: string) {
  const allowed = (mode?: string): string =>
    (isUnicode(mode) ? `\\p{L}\\p{M}${digits ? '\\p{Nd}' : ''}` : `A-Za-z${digits ? '0-9' : ''}`) + others;
  return {
    type: 'text',
    params: { mode: 'text?' },
    test: ({ mode }: { mode?: string }): Test<string> => {
      // Looking for a stray character needs no backtracking, however long the text.
      const stray = new RegExp(`[^${allowed(mode)}]`, 'u');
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
// The joiners are part of Persian and Indic spelling, and the middle dots of Catalan and Japanese names.
const notInName = lazyPattern("[^\\p{L}\\p{M}\\p{Zs}\\p{Join_C}'’.·・‐-]");
const isName = (text: string): boolean => letter().test(text) && !notInName().test(text);

const KINDS = [
  lazyPattern('\\p{Lu}'),
  lazyPattern('\\p{Ll}'),
  lazyPattern('\\p{Nd}'),
  lazyPattern('[^\\p{Lu}\\p{Ll}\\p{Nd}]'),
];
const isStrong = (text: string): boolean => /^.{8}/su.test(text) && KINDS.every((kind) => kind().test(text));

const part = { type: 'text', params: { value: 'text' } } as const;
const patterned = { type: 'text', params: { pattern: 'pattern' } } as const;

export const textRules = {
  /** ASCII letters; with `:unicode`, letters and marks of any script. @example alpha:unicode => "Zoë", not "R2" */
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
  /** The digits 0 to 9. The data stays text, so it keeps its zeros. @example digits => "007" gives "007", not "-7" */
  digits: define({
    ...matching(/^\d+$/),
    aliases: ['numeric', 'digit'],
    vague: true,
    message: '{field} may contain only digits',
    html: () => ({ inputmode: 'numeric' }),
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
  /** 3 to 16 ASCII letters, digits and `_`. @example username => "mira_7", not "mi" */
  username: define({
    ...matching(/^\w{3,16}$/),
    aliases: ['uname'],
    message: '{field} must be 3 to 16 letters, digits or underscores',
  }),
  /**
   * 8 or more characters, with a capital, a small letter, a digit and one other.
   * @example password => "Tr0ub4dor&3", not "password1"
   */
  password: define({
    ...format(isStrong, { minLength: 8 }),
    aliases: ['pwd'],
    message:
      '{field} must have at least 8 characters, with an upper-case letter, a lower-case letter, a digit and a symbol',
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
