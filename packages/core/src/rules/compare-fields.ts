import { RulesetError } from '../contracts/errors.ts';
import type { Comparison, Context, Field, OtherField } from '../contracts/rule.ts';
import { leniently } from '../values/convert.ts';
import { isEmpty } from '../values/text.ts';
import { timeOf } from './calendar.ts';
import { NUMERIC } from './definition.ts';
import { readIso } from './iso-date.ts';
import { measureOf } from './measure.ts';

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
const readTime = (field: Field, text: unknown, context: Context): number =>
  timeOf(field.readDate(text as string) ?? readIso(text as string), field, context);

/** For a value of `side`, something that is identical to that of an equal value of `opposite`. NaN equals nothing. */
export function keyOf(side: Field, opposite: Field): (value: unknown, context: Context) => unknown {
  if (side.type === 'any' && opposite.type !== 'any') {
    const [read, typedKey] = [readerAs(opposite), keyOf(opposite, opposite)];
    return (value, context) => {
      const typed = read(value);
      return typed === undefined ? Number.NaN : typedKey(typed, context);
    };
  }
  if (side.type === 'text' || side.type === 'boolean') return (value) => value;
  if (side.type === 'date') {
    return (text, context) => {
      const time = readTime(side, text, context);
      return Number.isNaN(time) ? text : time;
    };
  }
  return (value, context) => {
    if (typeof value !== 'bigint') return typeof value === 'object' ? context.fingerprint(value) : value;
    const number = Number(value);
    return number <= value && number >= value ? number : value;
  };
}

export function equality(path: OtherField, field: Field, wanted: boolean): Comparison {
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

/** Measures the value of a field that has no type as `field` measures its own. A number is its own measure. */
function measureAs(field: Field): (value: unknown, context: Context) => number {
  const [read, measure] = [readerAs(field), measureOf(field)];
  return (value, context) => {
    if (typeof value === 'number') return value;
    const typed = read(value);
    if (typed === undefined) return Number.NaN;
    return field.type === 'date' ? readTime(field, typed, context) : measure(typed, context);
  };
}

/** Compares the measures of two fields. Theirs is `undefined` if that field is empty or failed. */
export function ordering(
  path: string,
  field: Field,
  holds: (mine: number, theirs: number | undefined, context: Context) => boolean,
): Comparison {
  return {
    other: path,
    like: 'own',
    skipsFailed: true,
    against(other) {
      refuseMismatch(path, field, other);
      const [myMeasure, theirMeasure] = [measureOf(field), other.type === 'any' ? measureAs(field) : measureOf(other)];
      return {
        sumUp: (theirs, context) => (theirs === undefined ? undefined : theirMeasure(theirs, context)),
        test: (mine, limit: number | undefined, context) => holds(myMeasure(mine, context), limit, context),
      };
    },
  };
}
