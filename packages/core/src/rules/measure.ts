import { RulesetError } from '../contracts/errors.ts';
import type { Bound, Field, JsonSchema, Test } from '../contracts/rule.ts';
import { toBytes } from '../values/bytes.ts';
import { countCharacters } from '../values/text.ts';
import { readDateBound } from './date-bound.ts';
import { NUMERIC } from './definition.ts';

/** It is a method's type, so that each measure may say what its field's values are. */
type Measure = { measure(value: unknown): number }['measure'];

/** Limits on a field's measure. With `strict`, the limits themselves are outside. */
export interface Range {
  min?: Bound;
  max?: Bound;
  strict?: boolean;
}

/** What size rules compare: a number's value, a text's length, a count of items, a file's size or a date's moment. */
export function measureOf(field: Field): Measure {
  switch (field.type) {
    case 'text':
      return countCharacters;
    case 'array':
      return (items: unknown[]) => items.length;
    case 'object':
      return (object: object) => Object.keys(object).length;
    case 'file':
      return (file: { size: number }) => file.size;
    case 'date':
      return (text: string) => field.readDate(text)?.time ?? Number.NaN;
    default:
      return (number: number) => number;
  }
}

/** The inclusive limits of a measure that is a whole number. */
function wholeLimits({ min, max, strict }: Range): [least: number, most: number] {
  const step = strict ? 1 : 0;
  return [min === undefined ? 0 : (toBytes(min) as number) + step, (toBytes(max) ?? Infinity) - step];
}

function refuseReversed(min: number, max: number): void {
  if (min > max) throw new RulesetError('its minimum is above its maximum, so nothing could pass');
}

function withinDates({ min, max, strict }: Range, field: Field): Test {
  const measure = measureOf(field);
  const [from, to] = [min, max].map((bound) =>
    bound === undefined ? undefined : readDateBound(bound as string, field),
  );
  if (typeof from === 'object' && typeof to === 'object') refuseReversed(from.time, to.time);
  const timeOf = (bound: typeof from, now: number, open: number): number =>
    typeof bound === 'function' ? bound(now) : (bound?.time ?? open);
  const needsClock = typeof from === 'function' || typeof to === 'function';
  return (text, context) => {
    const time = measure(text);
    const now = needsClock ? context.now(field) : 0;
    const least = timeOf(from, now, -Infinity);
    const most = timeOf(to, now, Infinity);
    return strict ? time > least && time < most : time >= least && time <= most;
  };
}

export function within(range: Range, field: Field): Test {
  if (field.type === 'date') return withinDates(range, field);
  if (NUMERIC.includes(field.type)) {
    const { min = -Infinity, max = Infinity } = range as { min?: number; max?: number };
    refuseReversed(min, max);
    return range.strict
      ? (number: number) => number > min && number < max
      : (number: number) => number >= min && number <= max;
  }
  const [least, most] = wholeLimits(range);
  refuseReversed(least, most);
  const measure = measureOf(field);
  const exact: Test = (value) => {
    const size = measure(value);
    return size >= least && size <= most;
  };
  if (field.type !== 'text') return exact;
  // A text has between half its UTF-16 length and all of it in characters, so most need no counting.
  const surely = least * 2 - 1;
  return (text: string, context) =>
    (text.length >= surely && text.length <= most) || (text.length >= least && exact(text, context));
}

/** The most bytes or items that a range lets through. */
export function mostOf(range: Range, field: Field): number | undefined {
  const counts = field.type === 'file' || field.type === 'array';
  return counts && range.max !== undefined ? wholeLimits(range)[1] : undefined;
}

export function rangeSchema(range: Range, field: Field): JsonSchema | undefined {
  const { min, max, strict } = range;
  if (field.type === 'int' || field.type === 'number') {
    return strict ? { exclusiveMinimum: min, exclusiveMaximum: max } : { minimum: min, maximum: max };
  }
  const noun = { text: 'Length', array: 'Items', object: 'Properties' }[field.type as string];
  if (!noun) return undefined;
  const [least, most] = wholeLimits(range);
  return { [`min${noun}`]: min === undefined ? min : least, [`max${noun}`]: max === undefined ? max : most };
}

/** The test, schema and early stop of a rule that is a range. */
export function ranged<P>(toRange: (params: P) => Range) {
  return {
    onlyCounts: true,
    test: (params: P, field: Field) => within(toRange(params), field),
    most: (params: P, field: Field) => mostOf(toRange(params), field),
    schema: (params: P, field: Field) => rangeSchema(toRange(params), field),
  };
}
