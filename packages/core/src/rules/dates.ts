import type { Bound, Field, ReadDate, Test } from '../contracts/rule.ts';
import { isTimeZone } from '../values/time-zones.ts';
import { compileDateFormat, dateReader } from './date-format.ts';
import { byFormats, RFC_822, RFC_1123, readDefault, UNIX } from './date-spellings.ts';
import { define } from './definition.ts';
import { format, valid } from './format.ts';
import { readRfc3339 } from './iso-date.ts';
import { dateBounded, dateKey, within } from './range.ts';

const TIME = /^(\d\d):(\d\d)(?::([0-5]\d)(\.\d{1,3})?)?$/;

// Intl also takes any letter case, and abbreviations that it reads in a way of its own.
const ZONE_NAME =
  /^(?:UTC|(?:Africa|America|Antarctica|Arctic|Asia|Atlantic|Australia|Europe|Indian|Pacific)(?:\/[A-Z][a-z][\w-]*){1,2})$/;

const INPUT_TYPES: Record<string, string> = {
  'YYYY-MM-DD': 'date',
  '2006-01-02': 'date',
  'YYYY-MM-DDTHH:mm': 'datetime-local',
  'YYYY-MM': 'month',
  'HH:mm': 'time',
};

/** A format with a name of its own, shown in the message by an example. */
function namedFormat(read: ReadDate, example: string) {
  return {
    role: 'type',
    type: 'date',
    reader: () => read,
    messageKey: () => 'date.example',
    shown: () => ({ example }),
  } as const;
}

function compared(rule: string, limit: 'min' | 'max', strict: boolean) {
  return {
    ...dateBounded,
    messageKey: dateKey(rule),
    type: 'date',
    params: { date: 'bound' },
    synonyms: { [limit]: 'date' },
    test: ({ date }: { date: Bound }, field: Field) => within({ [limit]: date, strict }, field),
  } as const;
}

function onWeekend(wanted: boolean) {
  return (_: unknown, field: Field): Test<string> =>
    (text) =>
      ((field.readDate(text)?.weekday as number) % 6 === 0) === wanted;
}

export const dateRules = {
  /**
   * A real date in an unambiguous spelling, or in one of the given formats. In the list notation, `formats` adds to the
   * default spellings.
   * @example date => "4 Mar 2025", not "03/04/2025"
   */
  date: define({
    role: 'type',
    type: 'date',
    params: { format: 'text*', formats: 'text*' },
    message: '{field} must be a real date, written year-month-day (YYYY-MM-DD)',
    variants: { example: '{field} must be a date written like {example}' },
    messageKey: ({ format }) => (format.length ? 'dateFormat' : 'date'),
    reader: ({ format, formats }) => {
      const readers = [...format, ...formats].map(compileDateFormat);
      if (format.length === 0) readers.push(readDefault);
      if (readers.length === 1) return readers[0];
      return (text) => readers.reduce<ReturnType<ReadDate>>((moment, read) => moment ?? read(text), undefined);
    },
  }),
  /**
   * A real date in the format: tokens or a Go layout.
   * @example dateFormat:DD/MM/YYYY => "29/02/2024", not "29/02/2023"
   */
  dateFormat: define({
    role: 'type',
    type: 'date',
    params: { format: 'text' },
    synonyms: { layout: 'format' },
    message: '{field} must be a real date in the format {format|or}',
    reader: ({ format }) => compileDateFormat(format),
    schema: ({ format }) => (INPUT_TYPES[format] === 'date' ? { format: 'date' } : undefined),
    html: ({ format }) => (Object.hasOwn(INPUT_TYPES, format) ? { type: INPUT_TYPES[format] } : undefined),
  }),
  /**
   * A date, a time and a zone, as RFC 3339 has them.
   * @example rfc3339 => "2025-03-04T18:30:00Z", not "2025-03-04T18:30:00"
   */
  rfc3339: define({
    ...namedFormat(readRfc3339, '2025-12-31T23:59:00Z'),
    schema: () => ({ format: 'date-time' }),
  }),
  /**
   * The date of HTTP headers.
   * @example rfc1123 => "Tue, 04 Mar 2025 18:30:00 GMT", not "Mon, 04 Mar 2025 18:30:00 GMT"
   */
  rfc1123: define(namedFormat(byFormats(RFC_1123), 'Wed, 31 Dec 2025 23:59:00 GMT')),
  /** The date of mail headers. @example rfc822 => "04 Mar 25 18:30 +0100", not "04 Mar 25" */
  rfc822: define(namedFormat(byFormats(RFC_822), '31 Dec 25 23:59 GMT')),
  /** As the `date` command prints it. @example unixDate => "Tue Mar  4 18:30:00 UTC 2025", not "1741113000" */
  unixDate: define(namedFormat(byFormats(UNIX), 'Wed Dec 31 23:59:00 UTC 2025')),
  /** A time of day, as an HTML time input sends it. @example time => "18:30", not "24:00" */
  time: define({
    role: 'type',
    type: 'date',
    message: '{field} must be a time of day, such as 18:30',
    reader: () => dateReader(TIME, ['hour', 'minute', 'second', 'fraction']),
    html: () => ({ type: 'time', step: 'any' }),
  }),
  /**
   * Later than a [bound](rules.md#date-bounds): a date, `now`, `today`, `tomorrow`, `+3 days` or another field.
   * @example after:2025-01-01 => "2025-01-02", not "2025-01-01"
   */
  after: define({
    ...compared('after', 'min', true),
    aliases: ['afterDate', 'gtDate'],
    message: '{field} must be after {min|date}',
  }),
  /** Earlier than a bound. @example before:-18 years => "2000-01-01", not "2999-01-01" */
  before: define({
    ...compared('before', 'max', true),
    aliases: ['beforeDate', 'ltDate'],
    message: '{field} must be before {max|date}',
  }),
  /** That moment or later. @example afterOrEqual:2025-01-01 => "2025-01-01", not "2024-12-31" */
  afterOrEqual: define({
    ...compared('afterOrEqual', 'min', false),
    aliases: ['afterOrEqualDate', 'gteDate'],
    message: '{field} must not be before {min|date}',
  }),
  /** That moment or earlier. @example time|beforeOrEqual:17:00 => "17:00", not "17:01" */
  beforeOrEqual: define({
    ...compared('beforeOrEqual', 'max', false),
    aliases: ['beforeOrEqualDate', 'lteDate'],
    message: '{field} must not be after {max|date}',
  }),
  /** That very moment. @example dateEquals:2025-01-01 => "1 Jan 2025", not "2025-01-01T09:00" */
  dateEquals: define({
    ...dateBounded,
    type: 'date',
    params: { date: 'bound' },
    since: 2,
    message: '{field} must be {date|date}',
    messageKey: dateKey('dateEquals'),
    test: ({ date }, field) => within({ min: date, max: date }, field),
  }),
  /** Before now. @example past => "2000-01-01", not "2999-01-01" */
  past: define({
    aliases: ['pastDate'],
    type: 'date',
    message: '{field} must be in the past',
    test: (_, field) => within({ max: 'now', strict: true }, field),
  }),
  /** After now. @example future => "2999-01-01", not "2000-01-01" */
  future: define({
    aliases: ['futureDate'],
    type: 'date',
    message: '{field} must be in the future',
    test: (_, field) => within({ min: 'now', strict: true }, field),
  }),
  /** Monday to Friday, by the date as written. @example workday => "2025-03-07T23:00-08:00", not "2025-03-08" */
  workday: define({ aliases: ['wDay'], type: 'date', message: '{field} must be a weekday', test: onWeekend(false) }),
  /** Saturday or Sunday, by the date as written. @example weekend => "2025-03-08", not "2025-03-07" */
  weekend: define({ aliases: ['wEnd'], type: 'date', message: '{field} must be on a weekend', test: onWeekend(true) }),
  /** `UTC`, or the IANA name of a place's time zone. @example timezone => "Europe/Oslo", not "CET" */
  timezone: define({
    ...format((name) => ZONE_NAME.test(name) && isTimeZone(name)),
    trims: true,
    since: 2,
    message: valid('time zone, such as Europe/Paris'),
  }),
};
