import type { Context, Field, Moment } from '../contracts/rule.ts';
import { DAY, fromWallTime } from '../values/time-zones.ts';

export type Parts = Partial<
  Record<
    'year' | 'month' | 'day' | 'dayOfYear' | 'weekday' | 'hour' | 'minute' | 'second' | 'fraction' | 'half' | 'zone',
    string
  >
>;

export const MONTHS: string[] =
  'january february march april may june july august september october november december'.split(' ');
export const WEEKDAYS: string[] = 'sunday monday tuesday wednesday thursday friday saturday'.split(' ');

// RFC 822's zones, and abbreviations that mean one offset the world over. Others (BST, IST) would be a guess.
const ZONES: Record<string, number> = {
  ...{ Z: 0, UT: 0, UTC: 0, GMT: 0, EST: -5, EDT: -4, CST: -6, CDT: -5, MST: -7, MDT: -6, PST: -8, PDT: -7 },
  ...{ WET: 0, WEST: 1, CET: 1, CEST: 2, EET: 2, EEST: 3, MSK: 3, HKT: 8, JST: 9, KST: 9, HST: -10, AKST: -9 },
  ...{ AKDT: -8, AWST: 8, ACST: 9.5, ACDT: 10.5, AEST: 10, AEDT: 11, NZST: 12, NZDT: 13 },
};

/** Minutes east of UTC; NaN for an unknown or impossible zone. */
function offsetOf(zone: string): number {
  const match = /^([+-])(\d\d):?(\d\d)?$/.exec(zone);
  if (!match) return ZONES[zone.toUpperCase()] * 60;
  const [hours, minutes] = [+match[2], +(match[3] ?? 0)];
  return hours > 23 || minutes > 59 ? Number.NaN : (match[1] === '-' ? -1 : 1) * (hours * 60 + minutes);
}

const indexOfName = (names: string[], name: string): number =>
  names.findIndex((full) => full.startsWith(name.toLowerCase()));

function yearOf({ year, month, day }: Parts): number {
  // Without a year, a leap year lets 29 February through.
  if (year === undefined) return month && day ? 1972 : 1970;
  return year.length === 2 ? +year + (+year < 69 ? 2000 : 1900) : +year;
}

const isLeap = (year: number): boolean => year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);

/** The days of a common year before each month, and in all. */
const DAYS_BEFORE = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];

/** January is 1. */
const daysBefore = (year: number, month: number): number =>
  DAYS_BEFORE[month - 1] + (month > 2 && isLeap(year) ? 1 : 0);

/** The moment of a date and a time at `offset` minutes east of UTC, or `undefined` if there is none. January is 1. */
export function momentOf(
  year: number,
  month: number,
  day: number,
  hour: number,
  minute: number,
  second: number,
  milliseconds: number,
  offset: number,
  isLocal: boolean,
): Moment | undefined {
  if (month < 1 || month > 12 || day < 1 || hour < 0 || hour > 23 || minute < 0 || minute > 59 || second < 0)
    return undefined;
  const dayOfYear = daysBefore(year, month) + day;
  if (day > 28 && dayOfYear > daysBefore(year, month + 1)) return undefined;
  const minutes = hour * 60 + minute - offset;
  // A leap second is the last of a UTC day.
  if (Number.isNaN(minutes) || (second > 59 && (second > 60 || (minutes + 1441) % 1440 !== 0))) return undefined;
  const leapDays = ((year + 3) >> 2) - (((year + 99) / 100) | 0) + (((year + 399) / 400) | 0);
  // From the day before 1 January of the year 0, which was a Friday.
  const days = year * 365 + leapDays + dayOfYear;
  const time = (days - 719_529) * DAY + minutes * 60_000 + Math.min(second, 59) * 1000 + milliseconds;
  return { time, weekday: (days + 5) % 7, isLocal };
}

/** When a date is, if it is one. Without a zone of its own it is in that of its field. */
export function timeOf(moment: Moment | undefined, field: Field, context: Context): number {
  if (moment === undefined) return Number.NaN;
  const zone = moment.isLocal ? context.timeZone(field) : undefined;
  return zone === undefined ? moment.time : fromWallTime(moment.time, zone);
}

/** The month and the day that the parts name, by themselves or by the day of the year. 0 if the two disagree. */
function dayOf({ month: name = '1', day, dayOfYear }: Parts, year: number): [month: number, day: number] {
  const month = /\d/.test(name) ? +name : indexOfName(MONTHS, name) + 1;
  if (!dayOfYear) return [month, +(day ?? 1)];
  const within = DAYS_BEFORE.findLastIndex((_, index) => daysBefore(year, index + 1) < +dayOfYear) + 1;
  const rest = +dayOfYear - daysBefore(year, within);
  return day && (within !== month || rest !== +day) ? [0, 0] : [within, rest];
}

/** The moment that the parts spell, or `undefined` if there is none, as for 30 February or a wrong weekday. */
export function toMoment(parts: Parts): Moment | undefined {
  const { minute = 0, second = 0, half } = parts;
  let hour = +(parts.hour ?? 0);
  if (half && hour > 12) return undefined;
  if (half) hour = (hour % 12) + (/p/i.test(half) ? 12 : 0);
  const year = yearOf(parts);
  const milliseconds = +(parts.fraction ?? '').replace(/^[.,]/, '').slice(0, 3).padEnd(3, '0');
  const moment = momentOf(
    year,
    ...dayOf(parts, year),
    hour,
    +minute,
    +second,
    milliseconds,
    offsetOf(parts.zone ?? 'Z'),
    !parts.zone,
  );
  if (!moment || parts.weekday === undefined) return moment;
  const weekday = indexOfName(WEEKDAYS, parts.weekday);
  // Only a whole date has a weekday of its own.
  return parts.year && parts.day && weekday !== moment.weekday ? undefined : { ...moment, weekday };
}
