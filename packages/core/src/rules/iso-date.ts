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

const SPACE = 32;
const COMMA = 44;
const HYPHEN = 45;
const DOT = 46;
const COLON = 58;
const T = 116;
const Z = 122;

/** Set in a letter's code, it makes that lower case. */
const LOWER = 32;

/** The value of two digits, or else a number so far below zero that a year with it in is too. */
function pairAt(text: string, index: number): number {
  // Any character but a digit gives more than 9.
  const tens = text.charCodeAt(index) ^ 48;
  const ones = text.charCodeAt(index + 1) ^ 48;
  return tens > 9 || ones > 9 ? -10_000 : tens * 10 + ones;
}

/** Minutes east of UTC, from the rest of the text: `+01`, `+0100` or `+01:00`. Else NaN. */
function offsetAt(text: string, index: number): number {
  const length = text.length - index;
  if (length < 3) return Number.NaN;
  const sign = text[index];
  const hours = pairAt(text, index + 1);
  const hasMinutes = length === 5 || (length === 6 && text[index + 3] === ':');
  const minutes = hasMinutes ? pairAt(text, text.length - 2) : length === 3 ? 0 : -1;
  if ((sign !== '+' && sign !== '-') || hours < 0 || hours > 23 || minutes < 0 || minutes > 59) return Number.NaN;
  return sign === '+' ? hours * 60 + minutes : 0 - hours * 60 - minutes;
}

/** With `isRfc`, only the spelling of RFC 3339. */
function withTime(text: string, year: number, month: number, day: number, isRfc: boolean): Moment | undefined {
  const { length } = text;
  if (length < 16 || text.charCodeAt(13) !== COLON) return undefined;
  const between = text.charCodeAt(10);
  const hasSeconds = length > 18 && text.charCodeAt(16) === COLON;
  if (((between | LOWER) !== T && (isRfc || between !== SPACE)) || (isRfc && !hasSeconds)) return undefined;
  let end = hasSeconds ? 19 : 16;
  let next = end < length ? text.charCodeAt(end) : 0;
  let milliseconds = 0;
  if (hasSeconds && (next === DOT || (next === COMMA && !isRfc))) {
    for (end = 20; end < length; end++) {
      next = text.charCodeAt(end);
      if ((next ^ 48) > 9) break;
      if (end < 23) milliseconds += (next ^ 48) * (end === 20 ? 100 : end === 21 ? 10 : 1);
    }
    if (end === 20) return undefined;
  }
  const isUtc = end === length - 1 && (next | LOWER) === Z;
  if (isRfc && !isUtc && length - end !== 6) return undefined;
  const second = hasSeconds ? pairAt(text, 17) : 0;
  const offset = isUtc || end === length ? 0 : offsetAt(text, end);
  return momentOf(year, month, day, pairAt(text, 11), pairAt(text, 14), second, milliseconds, offset, end === length);
}

function readByPosition(text: string, isRfc: boolean): Moment | undefined {
  if (text.length < 10 || text.charCodeAt(4) !== HYPHEN || text.charCodeAt(7) !== HYPHEN) return undefined;
  const year = pairAt(text, 0) * 100 + pairAt(text, 2);
  const month = pairAt(text, 5);
  const day = pairAt(text, 8);
  if (year < 0) return undefined;
  return text.length === 10 && !isRfc
    ? momentOf(year, month, day, 0, 0, 0, 0, 0, true)
    : withTime(text, year, month, day, isRfc);
}

/** ISO 8601's calendar date, with or without a time and a zone. */
export const readIso: ReadDate = (text) => (IS_COMPACT ? readIsoInFull(text) : readByPosition(text, false));

/** RFC 3339 is the ISO 8601 that has a T, seconds, no comma, and a zone of Z or of hours and minutes with a colon. */
export const readRfc3339: ReadDate = (text) =>
  IS_COMPACT
    ? /^.{10}T.{5}:..(?:\.\d+)?(?:Z|.{3}:..)$/i.test(text)
      ? readIsoInFull(text)
      : undefined
    : readByPosition(text, true);
