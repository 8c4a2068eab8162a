import type { Moment } from '../contracts/rule.ts';
import { momentOf } from './calendar.ts';

const [DASH, COLON, PLUS, POINT, COMMA, SPACE] = [45, 58, 43, 46, 44, 32];
const [LETTER_T, LETTER_Z, TO_LOWER_CASE] = [116, 122, 32];

/** The digit at a position, or a number so far below zero that any sum with it is too. */
function digitAt(text: string, index: number): number {
  const digit = index < text.length ? text.charCodeAt(index) - 48 : -1;
  return digit >= 0 && digit <= 9 ? digit : -100_000;
}

const pairAt = (text: string, index: number): number => digitAt(text, index) * 10 + digitAt(text, index + 1);
const signAt = (text: string, index: number): number => (index < text.length ? text.charCodeAt(index) : 0);

/** Minutes east of UTC, from the rest of the text: nothing, `Z`, `+01`, `+0100` or `+01:00`. Else NaN. */
function offsetAt(text: string, index: number): number {
  const length = text.length - index;
  const sign = signAt(text, index);
  if (length === 0 || (length === 1 && (sign | TO_LOWER_CASE) === LETTER_Z)) return 0;
  const hours = pairAt(text, index + 1);
  const hasMinutes = length === 5 || (length === 6 && signAt(text, index + 3) === COLON);
  const minutes = hasMinutes ? pairAt(text, text.length - 2) : length === 3 ? 0 : -1;
  if ((sign !== PLUS && sign !== DASH) || hours < 0 || hours > 23 || minutes < 0 || minutes > 59) return Number.NaN;
  return sign === PLUS ? hours * 60 + minutes : 0 - hours * 60 - minutes;
}

/** ISO 8601's calendar date, with or without a time and a zone. Nearly every date that is sent is one. */
export function readIso(text: string): Moment | undefined {
  if (signAt(text, 4) !== DASH || signAt(text, 7) !== DASH) return undefined;
  const year = pairAt(text, 0) * 100 + pairAt(text, 2);
  const month = pairAt(text, 5);
  const day = pairAt(text, 8);
  if (year < 0) return undefined;
  if (text.length === 10) return momentOf(year, month, day, 0, 0, 0, 0, 0);

  const between = signAt(text, 10);
  if (((between | TO_LOWER_CASE) !== LETTER_T && between !== SPACE) || signAt(text, 13) !== COLON) return undefined;
  const hasSeconds = signAt(text, 16) === COLON;
  const second = hasSeconds ? pairAt(text, 17) : 0;
  let end = hasSeconds ? 19 : 16;
  let milliseconds = 0;
  if (hasSeconds && (signAt(text, end) === POINT || signAt(text, end) === COMMA)) {
    if (digitAt(text, ++end) < 0) return undefined;
    for (let worth = 100; digitAt(text, end) >= 0; worth = (worth / 10) | 0)
      milliseconds += digitAt(text, end++) * worth;
  }
  return momentOf(year, month, day, pairAt(text, 11), pairAt(text, 14), second, milliseconds, offsetAt(text, end));
}

/** RFC 3339 is the ISO 8601 that has a T, seconds, no comma, and a zone of Z or hours and minutes with a colon. */
export function readRfc3339(text: string): Moment | undefined {
  const { length } = text;
  if (length < 20 || signAt(text, 10) === SPACE || signAt(text, 16) !== COLON || signAt(text, 19) === COMMA)
    return undefined;
  const hasZone = (signAt(text, length - 1) | TO_LOWER_CASE) === LETTER_Z || signAt(text, length - 3) === COLON;
  return hasZone ? readIso(text) : undefined;
}
