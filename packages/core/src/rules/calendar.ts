/** A date as it was written. */
export interface Moment {
  /** Milliseconds since 1970. A date without a zone is UTC; a time without a date is on 1 January 1970. */
  time: number;
  /** Of the date as written, whatever its zone; Sunday is 0. */
  weekday: number;
}

export type Parts = Partial<
  Record<
    'year' | 'month' | 'day' | 'dayOfYear' | 'weekday' | 'hour' | 'minute' | 'second' | 'fraction' | 'half' | 'zone',
    string
  >
>;

export const DAY = 86_400_000;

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

/** The moment that the parts spell, or `undefined` if there is none, as for 30 February or a wrong weekday. */
export function toMoment(parts: Parts): Moment | undefined {
  const { month: writtenMonth = '1', day = '1', minute = '0', second = '0', dayOfYear, half } = parts;
  const year = yearOf(parts);
  const month = /\d/.test(writtenMonth) ? +writtenMonth - 1 : indexOfName(MONTHS, writtenMonth);
  const date = new Date(0);
  date.setUTCFullYear(year, dayOfYear ? 0 : month, +(dayOfYear ?? day));
  const isSameDay = date.getUTCMonth() === month && date.getUTCDate() === +day;
  if (date.getUTCFullYear() !== year || ((!dayOfYear || parts.day) && !isSameDay)) return undefined;

  const named = parts.weekday === undefined ? undefined : indexOfName(WEEKDAYS, parts.weekday);
  const weekday = parts.year && parts.day ? date.getUTCDay() : (named ?? date.getUTCDay());
  let hour = +(parts.hour ?? 0);
  if ((named ?? weekday) !== weekday || hour > (half ? 12 : 23) || +minute > 59 || +second > 60) return undefined;
  if (half) hour = (hour % 12) + (/p/i.test(half) ? 12 : 0);

  const minutes = hour * 60 + +minute - offsetOf(parts.zone ?? 'Z');
  // A leap second is the last of a UTC day.
  if (Number.isNaN(minutes) || (+second === 60 && (minutes + 1441) % 1440 !== 0)) return undefined;
  const milliseconds = +(parts.fraction ?? '').replace(/^[.,]/, '').slice(0, 3).padEnd(3, '0');
  return { time: +date + minutes * 60_000 + Math.min(+second, 59) * 1000 + milliseconds, weekday };
}
