import { DAY, type Moment } from './calendar.ts';
import { dateReader } from './date-format.ts';
import type { Field, ReadDate } from './definition.ts';

const ISO = /^(\d{4})-(\d\d)-(\d\d)(?:[Tt ](\d\d):(\d\d)(?::(\d\d)([.,]\d+)?)?([Zz]|[+-]\d\d(?::?\d\d)?)?)?$/;

/** ISO 8601's calendar date, with or without a time and a zone. */
export const readIso: ReadDate = dateReader(ISO, [
  'year',
  'month',
  'day',
  'hour',
  'minute',
  'second',
  'fraction',
  'zone',
]);

/** What a date is compared with: a fixed moment, or a function of the clock. */
export function readDateBound(text: string, field: Field): Moment | ((now: number) => number) | undefined {
  if (text === 'now') return (now) => now;
  if (text === 'today') return (now) => Math.floor(now / DAY) * DAY;
  return readIso(text) ?? field.readDate(text);
}
