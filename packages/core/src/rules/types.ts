import { hasAtMostPlaces } from '../values/decimals.ts';
import { define } from './definition.ts';
import { within } from './range.ts';

export const typeRules = {
  /**
   * A string only. A field with no type rule is text too, but takes a JSON number or boolean as its text.
   * @example string => "7", not 7
   */
  string: define({ aliases: ['str'], role: 'type', type: 'text', message: '{field} must be text' }),
  /** Whatever was sent. @example any => {"a":[1]} gives {"a":[1]} */
  any: define({ aliases: ['safe', '-'], role: 'type', type: 'any' }),
  /**
   * A safe integer, optionally within limits. Text is digits with an optional sign.
   * @example int:1,10 => "7" gives 7, not 1.5
   */
  int: define({
    aliases: ['integer', 'toInt', 'int64', 'toInt64'],
    role: 'type',
    type: 'int',
    params: { min: 'number?', max: 'number?' },
    message: '{field} must be an integer',
    variants: { huge: '{field} has too many digits to be held exactly' },
    messageKey: ({ min, max }) => (max === undefined ? 'min' : min === undefined ? 'max' : 'between'),
    test: (range, field) => ((range.min ?? range.max) === undefined ? undefined : within(range, field)),
    schema: ({ min, max }) => ({ minimum: min, maximum: max }),
  }),
  /** A safe integer of zero or more. @example uint => 0, not -1 */
  uint: define({
    aliases: ['toUint'],
    role: 'type',
    type: 'int',
    message: '{field} must be an integer of zero or more',
    test: () => (number) => number >= 0,
    schema: () => ({ minimum: 0 }),
  }),
  /**
   * An integer of any size, as a `bigint`. Past 2^53 it must be sent as text.
   * @example bigint => "9007199254740993", not 9007199254740993
   */
  bigint: define({
    role: 'type',
    type: 'bigint',
    messageKey: () => 'int',
    variants: { huge: '{field} is too large for a JSON number; send it as text' },
  }),
  /**
   * A finite number. No hexadecimal, `Infinity` or `1,5`. Full-width digits count as digits.
   * @example number => "-.5" gives -0.5, not "1,5"
   */
  number: define({
    aliases: ['num', 'float', 'toFloat'],
    role: 'type',
    type: 'number',
    message: '{field} must be a number',
  }),
  /**
   * A number with at most so many decimal places. Text with more digits than a number can hold fails.
   * @example decimal:2 => 9.99, not 9.999
   */
  decimal: define({
    role: 'type',
    type: 'number',
    params: { places: 'count?' },
    message: '{field} must have at most {places|one=# decimal place|other=# decimal places}',
    isExact: ({ places }) => places !== undefined,
    test: ({ places }) => (places === undefined ? undefined : (number) => hasAtMostPlaces(number, places)),
  }),
  /** A number that is not whole. @example fractional => 1.5, not 2 */
  fractional: define({
    role: 'type',
    type: 'number',
    message: '{field} must not be a whole number',
    test: () => (number) => !Number.isInteger(number),
    schema: () => ({ not: { type: 'integer' } }),
  }),
  /**
   * `true`, `1`, `on`, `yes`, `t`, or `false`, `0`, `off`, `no`, `f`, in any case.
   * @example boolean => "Off" gives false, not "maybe"
   */
  boolean: define({
    aliases: ['bool', 'toBool'],
    role: 'type',
    type: 'boolean',
    message: '{field} must be true or false',
  }),
  /** An array. Without rules for `*`, the items are kept as sent. @example array => [1,"a"], not "a" */
  array: define({ aliases: ['arr', 'list', 'slice'], role: 'type', type: 'array', message: '{field} must be a list' }),
  /** An array of strings. @example strings => ["a"], not [1] */
  strings: define({ role: 'type', type: 'array', items: 'string' }),
  /** An array of integers. @example ints => ["1",2] gives [1,2], not ["a"] */
  ints: define({ role: 'type', type: 'array', items: 'int' }),
  /**
   * An object. Without rules for its fields, it is kept as sent. `*` then goes over its values.
   * @example object => {"a":1}, not [1]
   */
  object: define({ aliases: ['map'], role: 'type', type: 'object', message: '{field} must be an object' }),
};
