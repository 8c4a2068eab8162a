import type { Field, JsonSchema, Test, Uniqueness } from '../contracts/rule.ts';
import { IS_COMPACT } from '../values/compact.ts';
import { toText } from '../values/convert.ts';
import { isMultiple } from '../values/decimals.ts';
import { hashKey } from '../values/hash-key.ts';
import { escapeRegExp, isBlank, isUnpadded } from '../values/text.ts';
import { timeOf } from './calendar.ts';
import { keyOf } from './compare-fields.ts';
import { define, SCALARS, TEXTUAL, tight } from './definition.ts';
import { refuse, toValue } from './params.ts';

const scalars = { on: SCALARS } as const;

export const not =
  (test: Test): Test =>
  (value, context) =>
    !test(value, context);

/** A text as V8 holds a key, and as `JSON.parse` gives a short one. Two such compare by their addresses. */
const interned = (value: unknown): unknown => (typeof value === 'string' ? Object.keys({ [value]: 0 })[0] : value);

/** Dates are equal when they are the same moment, however they are spelt. */
export function isAmong(values: unknown[], field: Field): Test {
  if (field.type === 'date') {
    const moments = values.map((text) => field.readDate(text as string));
    // The zone may differ from one check to the next.
    const timesIn = new Map<string | undefined, Set<number>>();
    return (text, context) => {
      if (typeof text !== 'string') return false;
      const zone = context.timeZone(field);
      const times = timesIn.get(zone) ?? new Set(moments.map((moment) => timeOf(moment, field, context)));
      if (timesIn.size < 50) timesIn.set(zone, times);
      return times.has(timeOf(field.readDate(text), field, context));
    };
  }
  if (IS_COMPACT || values.length > 4 || values.length === 0) {
    const all = new Set(values);
    return (value) => all.has(value);
  }
  // Comparing a few strings is quicker than hashing one.
  const [a, b = a, c = a, d = a] = values.map(interned);
  return (value) => value === a || value === b || value === c || value === d;
}

/** JSON cannot hold a bigint, and one date has many spellings. */
function choices(values: unknown[], field: Field, allowed: boolean): JsonSchema | undefined {
  if (field.type === 'bigint' || field.type === 'date') return undefined;
  const schema = { enum: [...new Set(values)] };
  return allowed ? schema : { not: schema };
}

function holds({ value }: { value: unknown }, field: Field): Test {
  if (field.each) {
    const isWanted = isAmong([toValue(value, field.each)], field.each);
    return (items: unknown[], context) => items.some((item) => item !== undefined && isWanted(item, context));
  }
  const text = toText(value) || refuse(value, 'some text');
  if (field.type === 'array') return (items: unknown[]) => items.some((item) => toText(item) === text);
  return (whole: string) => whole.includes(text);
}

function holdsSchema({ value }: { value: unknown }, field: Field): JsonSchema | undefined {
  if (field.type !== 'array') return { pattern: escapeRegExp(String(value)) };
  const item = field.each && choices([toValue(value, field.each)], field.each, true);
  // ajv lets an empty array through `contains` if the one before it in a list passed.
  return item && { contains: item, minItems: 1 };
}

/** Dates are equal when they are the same moment, and objects when they have the same content. */
function identifier(field: Field | undefined): Uniqueness['identify'] {
  if (field?.type !== 'date') return (value, context) => hashKey(context.fingerprint(value));
  const key = keyOf(field, field);
  return (text, context) => (text === null ? text : hashKey(key(text, context)));
}

function isDistinct(field: Field): Test<unknown[]> {
  const identify = identifier(field.each);
  return (items, context) => {
    const seen = new Set<unknown>();
    for (const item of items) {
      // An item that failed its own rules is a gap here.
      if (item === undefined) continue;
      const key = identify(item, context);
      if (seen.has(key)) return false;
      seen.add(key);
    }
    return true;
  };
}

const container = { on: [...TEXTUAL, 'array'], params: { value: 'raw' } } as const;

export const comparisonRules = {
  /** Equal to the value, compared in the field's type. @example int|eq:7 => "07", not 8 */
  eq: define({
    ...scalars,
    aliases: ['equal', 'intEq', 'intEqual'],
    params: { value: 'value' },
    message: '{field} must be {value}',
    test: ({ value }, field) => isAmong([value], field),
    schema: ({ value }, field) => choices([value], field, true),
  }),
  /** Not equal to the value. @example ne:admin => "mira", not "admin" */
  ne: define({
    ...scalars,
    aliases: ['notEq', 'notEqual', 'mustNotEqual'],
    params: { value: 'value' },
    message: '{field} must not be {value}',
    test: ({ value }, field) => not(isAmong([value], field)),
    schema: ({ value }, field) => choices([value], field, false),
  }),
  /** One of the values. The data's type is their union. @example in:user,admin => "user", not "root" */
  in: define({
    ...scalars,
    aliases: ['enum', 'oneOf', 'choice'],
    params: { values: 'value+' },
    message: '{field} must be {values|or}',
    test: ({ values }, field) =>
      !IS_COMPACT && field.type === 'text' && (values as string[]).every((text) => !isBlank(text) && isUnpadded(text))
        ? tight(isAmong(values, field))
        : isAmong(values, field),
    schema: ({ values }, field) => choices(values, field, true),
  }),
  /** None of the values. @example notIn:root,admin => "mira", not "root" */
  notIn: define({
    ...scalars,
    params: { values: 'value+' },
    message: '{field} must not be {values|or}',
    test: ({ values }, field) => not(isAmong(values, field)),
    schema: ({ values }, field) => choices(values, field, false),
  }),
  /** A number above zero. @example positive => 0.1, not 0 */
  positive: define({
    aliases: ['pos'],
    type: 'number',
    message: '{field} must be positive',
    test: () => (number) => number > 0,
    schema: () => ({ exclusiveMinimum: 0 }),
  }),
  /** A number below zero. @example negative => -1, not 0 */
  negative: define({
    aliases: ['neg'],
    type: 'number',
    message: '{field} must be negative',
    test: () => (number) => number < 0,
    schema: () => ({ exclusiveMaximum: 0 }),
  }),
  /** An even whole number. @example even => -2, not 3 */
  even: define({
    type: 'number',
    message: '{field} must be even',
    isExact: () => true,
    test: () => (number) => isMultiple(number, 2),
    schema: () => ({ multipleOf: 2 }),
  }),
  /** An odd whole number. @example odd => -3, not 1.5 */
  odd: define({
    type: 'number',
    message: '{field} must be odd',
    isExact: () => true,
    test: () => (number) => isMultiple(number, 1) && !isMultiple(number, 2),
    schema: () => ({ multipleOf: 1, not: { multipleOf: 2 } }),
  }),
  /** A multiple of the step, exact for decimals. @example multipleOf:0.01 => 19.99, not 1.005 */
  multipleOf: define({
    aliases: ['multiple', 'mult'],
    type: 'number',
    params: { step: 'number' },
    synonyms: { value: 'step' },
    message: '{field} must be a multiple of {step}',
    isExact: () => true,
    test: ({ step }) => (step > 0 ? (number) => isMultiple(number, step) : refuse(step, 'above zero')),
    // Validators divide in binary floating point, and would refuse 0.07 as a multiple of 0.01.
    schema: ({ step }) => (Number.isInteger(step) ? { multipleOf: step } : undefined),
  }),
  /**
   * An array with no repeated item; objects are compared by content. On a typed scalar under a `*`, no two items of the
   * nearest list have the same value.
   * @example ints|distinct => [1,2], not [1,"1"]
   */
  distinct: define({
    type: 'array',
    alsoOn: scalars.on,
    message: '{field} must not repeat an item',
    variants: { value: '{field} repeats an earlier value' },
    messageKey: (_, field) => (field.type === 'array' ? undefined : 'distinct.value'),
    test: (_, field) => (field.type === 'array' ? isDistinct(field) : { identify: identifier(field) }),
    schema: (_, field) => (field.type === 'array' ? { uniqueItems: true } : undefined),
  }),
  /** An array with this item, or a text with this part. @example contains:@ => "a@b", not "ab" */
  contains: define({
    ...container,
    aliases: ['stringContains'],
    message: '{field} must contain {value}',
    test: holds,
    schema: holdsSchema,
  }),
  /**
   * An array without this item, or a text without this part.
   * @example strings|notContains:root => ["a"], not ["root"]
   */
  notContains: define({
    ...container,
    aliases: ['notCont'],
    message: '{field} must not contain {value}',
    test: (params, field) => not(holds(params, field)),
    schema: (params, field) => {
      const schema = holdsSchema(params, field);
      return schema && { not: schema };
    },
  }),
};
