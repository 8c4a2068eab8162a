import { RulesetError } from '../contracts/errors.ts';
import type { Context, Field, Moment } from '../contracts/rule.ts';
import { closest } from '../contracts/suggest.ts';
import { lazyPattern } from '../values/lazy-pattern.ts';
import { DAY, fromWallTime, toWallTime } from '../values/time-zones.ts';
import { WEEKDAYS } from './calendar.ts';
import { readIso } from './iso-date.ts';

type Unit = 'day' | 'week' | 'month' | 'year';

export const DATE_WORDS = ['yesterday', 'today', 'tomorrow', 'now'] as const;

/** How far from today a bound such as `-18 years` or `tomorrow` is. */
export function readShift(text: string): [count: number, unit: Unit] | undefined {
  const match = /^([+-]\d{1,5}) ?(day|week|month|year)s?$/.exec(text);
  const day = DATE_WORDS.indexOf(text as never);
  return match ? [+match[1], match[2] as Unit] : day >= 0 && day < 3 ? [day - 1, 'day'] : undefined;
}

/** Moves the start of a day. A day that the month has not becomes its last. */
function shift(midnight: number, count: number, unit: Unit): number {
  if (unit === 'day' || unit === 'week') return midnight + count * (unit === 'day' ? DAY : 7 * DAY);
  const date = new Date(midnight);
  const day = date.getUTCDate();
  date.setUTCMonth(date.getUTCMonth() + count * (unit === 'year' ? 12 : 1));
  return date.getUTCDate() === day ? +date : date.setUTCDate(0);
}

/** What a date is compared with, unless that is another field: a fixed moment, or a function of the clock. */
export function readDateBound(
  text: string,
  field: Field,
): Moment | ((now: number, context: Context) => number) | undefined {
  if (text === 'now') return (now) => now;
  const [count, unit] = readShift(text) ?? [0];
  if (!unit) return readIso(text) ?? field.readDate(text);
  return (now, context) => {
    const zone = context.timeZone(field);
    return fromWallTime(shift(Math.floor(toWallTime(now, zone) / DAY) * DAY, count, unit), zone);
  };
}

const letter = lazyPattern('^\\p{L}');
// No Unicode table is loaded for a bound that is a plain number.
const isPath = (text: string): boolean =>
  /^[^\d\s.+-][^\s:/+,()]*$/.test(text) && (/^[\w$*]/.test(text) || letter().test(text));
const TRY_AT_A_DATE = /^(?:now|today|tomorrow|yesterday|noon|midnight|undefined|null|NaN)\b|\d-\d|^yy/i;

/** A bound that names no field is never checked, so whatever may have been meant as a date is not taken for a name. */
export const isFieldName = (text: string): boolean =>
  isPath(text) && !TRY_AT_A_DATE.test(text) && !WEEKDAYS.includes(text) && !closest(text, DATE_WORDS);

/** Whether a bound, once it has been read, is the path of another field. */
export const isFieldBound = (bound: unknown, field: Field): bound is string =>
  field.type === 'date' && typeof bound === 'string' && !readDateBound(bound, field);

export function checkDateBound(text: string, field: Field): string {
  if (readDateBound(text, field) || isFieldName(text)) return text;
  const near = /^\w+$/.test(text) && closest(text, DATE_WORDS);
  const fix = near
    ? `did you mean "${near}"? For a field of that name, use "gtField" or its kin`
    : 'write an ISO date, "now", "today", "tomorrow", "yesterday", a count such as "-18 years", or a field';
  throw new RulesetError(`"${text}" is not a date; ${fix}`);
}

/** The first format of stored rules had only dates, `today` and `now` for a bound. */
export const sinceBounds = (args: Record<string, unknown>): number =>
  Object.values(args).some(
    (arg) => typeof arg === 'string' && arg.trim() !== 'today' && (readShift(arg.trim()) || isFieldName(arg.trim())),
  )
    ? 2
    : 1;
