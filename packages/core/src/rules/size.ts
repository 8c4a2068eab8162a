import type { Bound, Field } from '../contracts/rule.ts';
import { define, NUMERIC } from './definition.ts';
import { dateBounded, dateKey, ranged } from './range.ts';

const byType = {
  ...dateBounded,
  on: [...NUMERIC, 'text', 'array', 'object', 'file', 'date'],
  needsType: true,
} as const;
const byLength = { on: ['text', 'array', 'object'] } as const;
const bySize = { on: ['text', 'array', 'object', 'file'], params: { size: 'bound' } } as const;

/** Chooses a message by the field's type, from the keys for a number, a length and a date. */
function keyFor(number: string, length: string, date?: string) {
  return (params: object, field: Field): string => {
    const { type } = field;
    if (type === 'file') return `${number}.file`;
    if (type === 'date' && date) return dateKey(date)(params, field);
    if (type === 'array' || type === 'object') return `${length}.items`;
    return type === 'text' ? length : number;
  };
}

const characters = (param: string): string => `{${param}|one=# character|other=# characters}`;
const items = (param: string): string => `{${param}|one=# item|other=# items}`;
const bytes = (param: string): string => `{${param}|one=# byte|other=# bytes}`;

const utf8Length = (text: string): number => new TextEncoder().encode(text).length;

export const sizeRules = {
  /**
   * At least: a number's value, a text's length, an array's count, a file's size or a date's moment.
   * @example int|min:18 => 18, not 17
   */
  min: define({
    ...byType,
    ...ranged(({ min }: { min: Bound }) => ({ min })),
    aliases: ['gte'],
    params: { min: 'bound' },
    message: '{field} must be at least {min}',
    variants: { file: '{field} must be at least {min|size}' },
    messageKey: keyFor('min', 'minLength', 'afterOrEqual'),
  }),
  /** At most, by the field's type. @example string|max:3 => "abc", not "abcd" */
  max: define({
    ...byType,
    ...ranged(({ max }: { max: Bound }) => ({ max })),
    aliases: ['lte'],
    params: { max: 'bound' },
    message: '{field} must be at most {max}',
    variants: { file: '{field} must be at most {max|size}' },
    messageKey: keyFor('max', 'maxLength', 'beforeOrEqual'),
  }),
  /** More than, by the field's type. @example number|gt:0 => 0.1, not 0 */
  gt: define({
    ...byType,
    ...ranged(({ min }: { min: Bound }) => ({ min, strict: true })),
    aliases: ['greaterThan'],
    params: { min: 'bound' },
    synonyms: { value: 'min' },
    message: '{field} must be greater than {min}',
    variants: {
      length: `{field} must be longer than ${characters('min')}`,
      'length.items': `{field} must have more than ${items('min')}`,
      file: '{field} must be larger than {min|size}',
    },
    messageKey: keyFor('gt', 'gt.length', 'after'),
  }),
  /** Less than, by the field's type. @example array|lt:2 => [1], not [1,2] */
  lt: define({
    ...byType,
    ...ranged(({ max }: { max: Bound }) => ({ max, strict: true })),
    aliases: ['lessThan'],
    params: { max: 'bound' },
    synonyms: { value: 'max' },
    message: '{field} must be less than {max}',
    variants: {
      length: `{field} must be shorter than ${characters('max')}`,
      'length.items': `{field} must have fewer than ${items('max')}`,
      file: '{field} must be smaller than {max|size}',
    },
    messageKey: keyFor('lt', 'lt.length', 'before'),
  }),
  /** Within both limits, inclusive, by the field's type. @example int|between:18,120 => 120, not 121 */
  between: define({
    ...byType,
    ...ranged(({ min, max }: { min: Bound; max: Bound }) => ({ min, max })),
    aliases: ['range', 'btw'],
    params: { min: 'bound', max: 'bound' },
    message: '{field} must be between {min|date} and {max|date}',
    variants: { file: '{field} must be between {min|size} and {max|size}' },
    messageKey: keyFor('between', 'lengthBetween'),
  }),
  /**
   * Exactly: a number's value, a text's length, an array's count or a file's bytes.
   * @example array|size:2 => [1,2], not [1]
   */
  size: define({
    ...bySize,
    ...ranged(({ size }: { size: Bound }) => ({ min: size, max: size })),
    on: [...NUMERIC, ...bySize.on],
    needsType: true,
    since: 2,
    synonyms: { value: 'size', length: 'size' },
    message: '{field} must be exactly {size|size}',
    messageKey: (params, field) => (field.type === 'file' ? 'size' : keyFor('eq', 'length')(params, field)),
  }),
  /**
   * At least so many characters, items or keys. Characters are code points, and CRLF is one.
   * @example minLength:2 => "ab", not "😀"
   */
  minLength: define({
    ...byLength,
    ...ranged(({ length }: { length: number }) => ({ min: length })),
    aliases: ['minLen'],
    params: { length: 'count' },
    synonyms: { min: 'length' },
    message: `{field} must be at least ${characters('min')} long`,
    variants: { items: `{field} must have at least ${items('min')}` },
    messageKey: keyFor('min', 'minLength'),
  }),
  /** At most so many characters, items or keys. @example maxLength:2 => "😀😀", not "abc" */
  maxLength: define({
    ...byLength,
    ...ranged(({ length }: { length: number }) => ({ max: length })),
    aliases: ['maxLen'],
    params: { length: 'count' },
    synonyms: { max: 'length' },
    message: `{field} must be at most ${characters('max')} long`,
    variants: { items: `{field} must have at most ${items('max')}` },
    messageKey: keyFor('max', 'maxLength'),
  }),
  /** Exactly so many characters, items or keys. @example length:4 => "0042", not "42" */
  length: define({
    ...byLength,
    ...ranged(({ length }: { length: number }) => ({ min: length, max: length })),
    aliases: ['len'],
    params: { length: 'count' },
    message: `{field} must be exactly ${characters('length')} long`,
    variants: { items: `{field} must have exactly ${items('length')}` },
    messageKey: keyFor('length', 'length'),
  }),
  /** A length within both limits, inclusive. @example lengthBetween:2,3 => "abc", not "a" */
  lengthBetween: define({
    ...byLength,
    ...ranged(({ min, max }: { min: number; max: number }) => ({ min, max })),
    aliases: ['sizeBetween'],
    params: { min: 'count', max: 'count' },
    message: `{field} must be between {min} and ${characters('max')} long`,
    variants: { items: `{field} must have between {min} and ${items('max')}` },
    messageKey: keyFor('between', 'lengthBetween'),
  }),
  /**
   * At least so many bytes in a file, or so long for anything else. A unit makes the field a file.
   * @example minSize:10b => a.png, not empty.txt
   */
  minSize: define({
    ...bySize,
    ...ranged(({ size }: { size: Bound }) => ({ min: size })),
    synonyms: { min: 'size', length: 'size' },
    messageKey: keyFor('min', 'minLength'),
  }),
  /**
   * At most so many bytes in a file, or so long for anything else. A unit (`b`, `kb`, `mb`, `gb`) makes the field a
   * file.
   * @example maxSize:1kb => a.png, not large.txt
   */
  maxSize: define({
    ...bySize,
    ...ranged(({ size }: { size: Bound }) => ({ max: size })),
    synonyms: { max: 'size', length: 'size' },
    messageKey: keyFor('max', 'maxLength'),
  }),
  /** At least so many bytes of UTF-8. @example minBytes:2 => "é", not "e" */
  minBytes: define({
    type: 'text',
    params: { min: 'count' },
    synonyms: { length: 'min', size: 'min' },
    message: `{field} must be at least ${bytes('min')} long`,
    test:
      ({ min }) =>
      (text) =>
        utf8Length(text) >= min,
  }),
  /** At most so many bytes of UTF-8, as for bcrypt's 72. @example maxBytes:3 => "abc", not "😀" */
  maxBytes: define({
    type: 'text',
    params: { max: 'count' },
    synonyms: { length: 'max', size: 'max' },
    message: `{field} must be at most ${bytes('max')} long`,
    test:
      ({ max }) =>
      (text) =>
        utf8Length(text) <= max,
    schema: ({ max }) => ({ maxLength: max }),
  }),
};
