import type { Field, Moment } from '../contracts/rule.ts';
import { DAY } from './calendar.ts';
import { readIso } from './iso-date.ts';

/** What a date is compared with: a fixed moment, or a function of the clock. */
export function readDateBound(text: string, field: Field): Moment | ((now: number) => number) | undefined {
  if (text === 'now') return (now) => now;
  if (text === 'today') return (now) => Math.floor(now / DAY) * DAY;
  return readIso(text) ?? field.readDate(text);
}
