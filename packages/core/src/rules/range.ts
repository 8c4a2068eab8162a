import { RulesetError } from '../contracts/errors.ts';
import type { Bound, Comparison, Context, Field, JsonSchema, Test } from '../contracts/rule.ts';
import { toBytes } from '../values/bytes.ts';
import { IS_COMPACT } from '../values/compact.ts';
import { timeOf } from './calendar.ts';
import { ordering } from './compare-fields.ts';
import { isFieldBound, readDateBound, sinceBounds } from './date-bound.ts';
import { NUMERIC } from './definition.ts';
import { measureOf } from './measure.ts';

/** Limits on a field's measure. With `strict`, the limits themselves are outside. */
export interface Range {
  min?: Bound;
  max?: Bound;
  strict?: boolean;
}

/** The inclusive limits of a measure that is a whole number. */
function wholeLimits({ min, max, strict }: Range): [least: number, most: number] {
  const step = strict ? 1 : 0;
  return [min === undefined ? 0 : (toBytes(min) as number) + step, (toBytes(max) ?? Infinity) - step];
}

function refuseReversed(min: number, max: number): void {
  if (min > max) throw new RulesetError('its minimum is above its maximum, so nothing could pass');
}

function withinDates({ min, max, strict }: Range, field: Field): Test | Comparison {
  const [from, to] = [min, max].map((bound) =>
    bound === undefined ? undefined : readDateBound(bound as string, field),
  );
  if (typeof from === 'object' && typeof to === 'object' && (from.isLocal === to.isLocal || !field.timeZone))
    refuseReversed(from.time, to.time);
  const needsClock = typeof from === 'function' || typeof to === 'function';
  const limitOf = (bound: typeof from, open: number, now: number, context: Context): number =>
    typeof bound === 'function' ? bound(now, context) : bound ? timeOf(bound, field, context) : open;
  const isInside = (time: number, context: Context, lowest: number, highest: number): boolean => {
    const now = needsClock ? context.now(field) : 0;
    const least = limitOf(from, lowest, now, context);
    const most = limitOf(to, highest, now, context);
    return strict ? time > least && time < most : time >= least && time <= most;
  };
  const [first, last] = [min, max].map((bound) => (isFieldBound(bound, field) ? bound : undefined));
  if (first && last && first !== last)
    throw new RulesetError(`it can go by one field only; write "afterOrEqual:${first}|beforeOrEqual:${last}"`);
  const other = first ?? last;
  if (other) {
    return ordering(other, field, (time, theirs, context) =>
      isInside(time, context, (first ? theirs : undefined) ?? -Infinity, (last ? theirs : undefined) ?? Infinity),
    );
  }
  const measure = measureOf(field);
  return (text, context) => isInside(measure(text, context), context, -Infinity, Infinity);
}

export function within(range: Range, field: Field): Test | Comparison {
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
  const exact: Test = (value, context) => {
    const size = measure(value, context);
    return size >= least && size <= most;
  };
  if (IS_COMPACT || field.type !== 'text') return exact;
  // A text has between half its UTF-16 length and all of it in characters, so most need no counting.
  const surely = least * 2 - 1;
  return (text: string, context) =>
    (text.length >= surely && text.length <= most) || (text.length >= least && exact(text, context));
}

/** The most bytes or items that a range lets through. */
function mostOf(range: Range, field: Field): number | undefined {
  const counts = field.type === 'file' || field.type === 'array';
  return counts && range.max !== undefined ? wholeLimits(range)[1] : undefined;
}

function rangeSchema(range: Range, field: Field): JsonSchema | undefined {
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

/** What a range has besides if a bound of it may be a date: the message's `other`, where that bound is a field. */
export const dateBounded = {
  since: sinceBounds,
  shown(params: object, field: Field): object {
    const other = Object.values(params).find((bound) => isFieldBound(bound, field));
    return other ? { other } : {};
  },
};

const AGAINST_FIELD: Record<string, string> = {
  after: 'gtField.date',
  before: 'ltField.date',
  afterOrEqual: 'gteField.date',
  beforeOrEqual: 'lteField.date',
  dateEquals: 'eqField',
};

/** Chooses the message of a date rule, or its like among the rules against another field if its bound is one. */
export const dateKey =
  (rule: string) =>
  (params: object, field: Field): string =>
    isFieldBound(Object.values(params)[0], field) ? AGAINST_FIELD[rule] : rule;
