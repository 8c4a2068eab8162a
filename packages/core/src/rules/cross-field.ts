import { RulesetError } from '../contracts/errors.ts';
import type { Companions, Comparison, Context, Field, OtherField } from '../contracts/rule.ts';
import { leniently } from '../values/convert.ts';
import { isEmpty } from '../values/text.ts';
import { define, NUMERIC } from './definition.ts';
import { readIso } from './iso-date.ts';
import { measureOf } from './measure.ts';

const against = { params: { other: 'field' }, synonyms: { field: 'other' } } as const;
const ordered = { ...against, on: [...NUMERIC, 'text', 'array', 'file', 'date'], needsType: true } as const;

function refuseMismatch(path: OtherField, field: Field, other: Field): void {
  const types = [field.type, other.type];
  if (types[0] === types[1] || types.includes('any') || types.every((type) => NUMERIC.includes(type))) return;
  const name = typeof path === 'string' ? `"${path}"` : 'its confirmation';
  throw new RulesetError(`this field is ${types[0]} but ${name} is ${types[1]}; give both the same type`);
}

/** Reads the value of a field that has no type of its own, such as a Standard Schema's, for comparing with `typed`. */
function readerAs(typed: Field): (value: unknown) => unknown {
  const { type } = typed;
  const convert = NUMERIC.includes(type)
    ? (value: unknown) => leniently.number(value) ?? leniently.bigint(value)
    : leniently[type];
  return (value) => (isEmpty(value) ? undefined : convert(value));
}

/** The moment of a date in a field's format or, as a schema gives it, in ISO 8601. */
const timeOf = (field: Field, text: unknown): number | undefined =>
  (field.readDate(text as string) ?? readIso(text as string))?.time;

/** For a value of `side`, something that is identical to that of an equal value of `opposite`. NaN equals nothing. */
function keyOf(side: Field, opposite: Field): (value: unknown, context: Context) => unknown {
  if (side.type === 'any' && opposite.type !== 'any') {
    const [read, typedKey] = [readerAs(opposite), keyOf(opposite, opposite)];
    return (value, context) => {
      const typed = read(value);
      return typed === undefined ? Number.NaN : typedKey(typed, context);
    };
  }
  if (side.type === 'text' || side.type === 'boolean') return (value) => value;
  if (side.type === 'date') return (text) => timeOf(side, text) ?? text;
  return (value, context) => {
    if (typeof value !== 'bigint') return typeof value === 'object' ? context.fingerprint(value) : value;
    const number = Number(value);
    return number <= value && number >= value ? number : value;
  };
}

function equality(path: OtherField, field: Field, wanted: boolean): Comparison {
  return {
    other: path,
    like: 'own',
    against(other) {
      refuseMismatch(path, field, other);
      const [myKey, theirKey] = [keyOf(field, other), keyOf(other, field)];
      return {
        sumUp(theirs, context, unparsed) {
          if (theirs === undefined) return Number.NaN;
          const key = theirKey(theirs, context);
          // What was typed twice is the same, whatever a schema makes of one side.
          return unparsed === theirs ? key : [key, theirKey(unparsed, context)];
        },
        test(mine, keys, context) {
          const key = myKey(mine, context);
          return (key === keys || (Array.isArray(keys) && (key === keys[0] || key === keys[1]))) === wanted;
        },
      };
    },
  };
}

const bothEmpty = (other: OtherField): Companions => ({ others: [other], like: 'own', passes: (given) => given === 0 });

/** Measures the value of a field that has no type as `field` measures its own. A number is its own measure. */
function measureAs(field: Field): (value: unknown) => number {
  const [read, measure] = [readerAs(field), measureOf(field)];
  return (value) => {
    if (typeof value === 'number') return value;
    const typed = read(value);
    if (typed === undefined) return Number.NaN;
    return field.type === 'date' ? (timeOf(field, typed) ?? Number.NaN) : measure(typed);
  };
}

function compared(holds: (mine: number, theirs: number) => boolean) {
  return ({ other: path }: { other: string }, field: Field): Comparison => ({
    other: path,
    like: 'own',
    skipsFailed: true,
    against(other) {
      refuseMismatch(path, field, other);
      const [myMeasure, theirMeasure] = [measureOf(field), other.type === 'any' ? measureAs(field) : measureOf(other)];
      return {
        sumUp: (theirs) => (theirs === undefined ? undefined : theirMeasure(theirs)),
        test: (mine, limit: number | undefined) => limit === undefined || holds(myMeasure(mine), limit),
      };
    },
  });
}

const CONFIRMATION = { suffix: '_confirmation' };

export const crossFieldRules = {
  /**
   * Equal to another field's converted value. Fails when just one side is empty.
   * @example eqField:other => "b", not ""
   */
  eqField: define({
    ...against,
    aliases: ['same'],
    message: '{field} must match {other}',
    test: ({ other }, field) => equality(other, field, true),
    whenEmpty: ({ other }) => bothEmpty(other),
  }),
  /** Not equal to another field. @example neField:other => "a", not "b" */
  neField: define({
    ...against,
    aliases: ['different'],
    message: '{field} must differ from {other}',
    test: ({ other }, field) => equality(other, field, false),
  }),
  /**
   * More than another field, measured as `gt` does. Skipped when that field is empty or failed.
   * @example int|gtField:count => 6, not 5
   */
  gtField: define({
    ...ordered,
    message: '{field} must be greater than {other}',
    variants: { date: '{field} must be after {other}' },
    test: compared((mine, theirs) => mine > theirs),
  }),
  /** At least another field. @example int|gteField:count => 5, not 4 */
  gteField: define({
    ...ordered,
    message: '{field} must not be less than {other}',
    variants: { date: '{field} must not be before {other}' },
    test: compared((mine, theirs) => mine >= theirs),
  }),
  /** Less than another field. @example int|ltField:count => 4, not 5 */
  ltField: define({
    ...ordered,
    message: '{field} must be less than {other}',
    variants: { date: '{field} must be before {other}' },
    test: compared((mine, theirs) => mine < theirs),
  }),
  /** At most another field. @example int|lteField:count => 5, not 6 */
  lteField: define({
    ...ordered,
    message: '{field} must not be greater than {other}',
    variants: { date: '{field} must not be after {other}' },
    test: compared((mine, theirs) => mine <= theirs),
  }),
  /**
   * Equal to `<field>_confirmation`, which needs no rules and is left out of the data.
   * @example confirmed => "c", not "a"
   */
  confirmed: define({
    message: '{field} does not match its confirmation',
    test: (_, field) => equality(CONFIRMATION, field, true),
    whenEmpty: () => bothEmpty(CONFIRMATION),
  }),
};
