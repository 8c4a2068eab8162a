import type { Moment, ReadDate } from '../contracts/rule.ts';
import { IS_COMPACT } from '../values/compact.ts';
import { momentOf } from './calendar.ts';
import { dateReader } from './date-format.ts';

const ISO = /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)([.,]\d+)?)?(Z|[+-]\d\d(?::?\d\d)?)?)?$/i;

/** The whole of `readIso`, without its fast path. */
export const readIsoInFull: ReadDate = /* @__PURE__ */ dateReader(ISO, [
  'year',
  'month',
  'day',
  'hour',
  'minute',
  'second',
  'fraction',
  'zone',
]);

// Nearly every date that is sent is one of these, so they are read by position, with no pattern and no substrings.

/** A digit's value. Any other character gives more than 9. */
const digitAt = (text: string, index: number): number => text.charCodeAt(index) ^ 48;

/** The value of two digits, or else a number so far below zero that a year with it in is too. */
function pairAt(text: string, index: number): number {
  const tens = digitAt(text, index);
  const ones = digitAt(text, index + 1);
  return tens > 9 || ones > 9 ? -10_000 : tens * 10 + ones;
}

/** Minutes east of UTC, from the rest of the text: nothing, `Z`, `+01`, `+0100` or `+01:00`. Else NaN. */
function offsetAt(text: string, index: number): number {
  const length = text.length - index;
  if (length === 0) return 0;
  const sign = text[index];
  if (length < 3) return length === 1 && (sign === 'Z' || sign === 'z') ? 0 : Number.NaN;
  const hours = pairAt(text, index + 1);
  const hasMinutes = length === 5 || (length === 6 && text[index + 3] === ':');
  const minutes = hasMinutes ? pairAt(text, text.length - 2) : length === 3 ? 0 : -1;
  if ((sign !== '+' && sign !== '-') || hours < 0 || hours > 23 || minutes < 0 || minutes > 59) return Number.NaN;
  return sign === '+' ? hours * 60 + minutes : 0 - hours * 60 - minutes;
}

function withTime(text: string, year: number, month: number, day: number): Moment | undefined {
  const { length } = text;
  if (length < 16 || (text[10] !== 'T' && text[10] !== 't' && text[10] !== ' ') || text[13] !== ':') return undefined;
  const hasSeconds = length > 18 && text[16] === ':';
  let end = hasSeconds ? 19 : 16;
  let milliseconds = 0;
  if (length > 20 && hasSeconds && (text[19] === '.' || text[19] === ',')) {
    for (end = 20; end < length && digitAt(text, end) <= 9; end++) {
      if (end < 23) milliseconds += digitAt(text, end) * (end === 20 ? 100 : end === 21 ? 10 : 1);
    }
    if (end === 20) return undefined;
  }
  const second = hasSeconds ? pairAt(text, 17) : 0;
  const offset = offsetAt(text, end);
  return momentOf(year, month, day, pairAt(text, 11), pairAt(text, 14), second, milliseconds, offset, end === length);
}

/** ISO 8601's calendar date, with or without a time and a zone. */
export function readIso(text: string): Moment | undefined {
  if (IS_COMPACT) return readIsoInFull(text);
  if (text.length < 10 || text[4] !== '-' || text[7] !== '-') return undefined;
  const year = pairAt(text, 0) * 100 + pairAt(text, 2);
  const month = pairAt(text, 5);
  const day = pairAt(text, 8);
  if (year < 0) return undefined;
  return text.length === 10 ? momentOf(year, month, day, 0, 0, 0, 0, 0, true) : withTime(text, year, month, day);
}

/** RFC 3339 is the ISO 8601 that has a T, seconds, no comma, and a zone of Z or of hours and minutes with a colon. */
export function readRfc3339(text: string): Moment | undefined {
  const { length } = text;
  if (length < 20 || text[10] === ' ' || text[16] !== ':' || text[19] === ',') return undefined;
  const last = text[length - 1];
  return last === 'Z' || last === 'z' || text[length - 3] === ':' ? readIso(text) : undefined;
}
