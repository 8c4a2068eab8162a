import { RulesetError } from '../contracts/errors.ts';
import type { Moment } from '../contracts/rule.ts';
import { escapeRegExp } from '../values/text.ts';
import { MONTHS, type Parts, toMoment, WEEKDAYS } from './calendar.ts';

/** A pattern, and the part of a date that it gives. */
type Token = readonly [pattern: string, part: keyof Parts];

const anyCase = (word: string): string => word.replace(/./g, (letter) => `[${letter}${letter.toUpperCase()}]`);
export const names = (list: string[], length?: number): string =>
  list.map((name) => anyCase(name.slice(0, length))).join('|');

const ONE_OR_TWO = '\\d\\d?';
const TWO = '\\d\\d';

/** Each token under its name in a format, then its name in a Go layout. */
const TOKENS: readonly [token: string, go: string, ...Token][] = [
  ['YYYY', '2006', '\\d{4}', 'year'],
  ['YY', '06', TWO, 'year'],
  ['MMMM', 'January', names(MONTHS), 'month'],
  ['MMM', 'Jan', names(MONTHS, 3), 'month'],
  ['MM', '01', TWO, 'month'],
  ['M', '1', ONE_OR_TWO, 'month'],
  ['DDDD', '002', '\\d{3}', 'dayOfYear'],
  ['DD', '02', TWO, 'day'],
  ['D', '2', ONE_OR_TWO, 'day'],
  ['', '_2', ' ?\\d\\d?', 'day'],
  ['', '__2', ' {0,2}\\d{1,3}', 'dayOfYear'],
  ['dddd', 'Monday', names(WEEKDAYS), 'weekday'],
  ['ddd', 'Mon', names(WEEKDAYS, 3), 'weekday'],
  ['HH', '', TWO, 'hour'],
  ['H', '15', ONE_OR_TWO, 'hour'],
  ['hh', '03', '0[1-9]|1[0-2]', 'hour'],
  ['h', '3', '1[0-2]|0?[1-9]', 'hour'],
  ['mm', '04', TWO, 'minute'],
  ['m', '4', ONE_OR_TWO, 'minute'],
  ['ss', '05', '[0-5]\\d', 'second'],
  ['s', '5', '[0-5]?\\d', 'second'],
  ['A', 'PM', '[AaPp][Mm]', 'half'],
  ['a', 'pm', '[AaPp][Mm]', 'half'],
  ['Z', 'Z07:00', 'Z|[+-]\\d\\d:\\d\\d', 'zone'],
  ['ZZ', 'Z0700', 'Z|[+-]\\d{4}', 'zone'],
  ['', 'Z07', 'Z|[+-]\\d\\d', 'zone'],
  ['', '-07:00', '[+-]\\d\\d:\\d\\d', 'zone'],
  ['', '-0700', '[+-]\\d{4}', 'zone'],
  ['', '-07', '[+-]\\d\\d', 'zone'],
  ['z', 'MST', '[A-Z]{1,4}|[+-]\\d\\d(?:\\d\\d)?', 'zone'],
];

const GO_PIECE =
  /January|Jan|Monday|Mon|MST|2006|002|0[1-6]|15|__2|_2(?!006)|[1-5]|PM|pm|[Z-]07(?::?00)?|[.,](?:0+|9+)(?!\d)|./gs;
const TOKEN_PIECE = /\[[^[\]]*\]|([a-zA-Z])\1*|./gs;

function goToken(piece: string): Token | string {
  if (/^[.,]0/.test(piece)) return [`[.,]\\d{${piece.length - 1}}`, 'fraction'];
  if (/^[.,]9/.test(piece)) return ['[.,]\\d{1,9}|', 'fraction'];
  const found = TOKENS.find((token) => token[1] === piece);
  if (found) return [found[2], found[3]];
  if (/\d/.test(piece)) throw new RulesetError('a Go layout spells the moment 2006-01-02 15:04:05, and no other');
  return piece;
}

function namedToken(piece: string): Token | string {
  if (piece.length > 1 && piece.startsWith('[')) return piece.slice(1, -1);
  if (piece.startsWith('S')) return [`\\d{${piece.length}}`, 'fraction'];
  const found = TOKENS.find((token) => token[0] === piece);
  if (found) return [found[2], found[3]];
  if (piece === 'T' || !/[a-z]/i.test(piece)) return piece;
  throw new RulesetError(`"${piece}" is not a date token; write as in "YYYY-MM-DD HH:mm:ss", with words in [brackets]`);
}

/** Makes a reader from a pattern whose groups hold `parts`, in order. */
export function dateReader(pattern: RegExp, parts: (keyof Parts)[]): (text: string) => Moment | undefined {
  return (text) => {
    const match = pattern.exec(text);
    if (!match) return undefined;
    const found: Parts = {};
    parts.forEach((part, index) => {
      // A layout may have both an offset and a zone's name; the offset is exact.
      if (part !== 'zone' || !/\d/.test(found.zone ?? '')) found[part] = match[index + 1] || found[part];
    });
    return toMoment(found);
  };
}

/** Compiles tokens (`DD/MM/YYYY`) or, if it has a digit or one of Go's words, a Go layout (`02/01/2006`). */
export function compileDateFormat(format: string): (text: string) => Moment | undefined {
  const isGo = /\d|Jan|Mon/.test(format.replace(/\[[^[\]]*\]/g, ''));
  const tokens = (format.trim().match(isGo ? GO_PIECE : TOKEN_PIECE) ?? []).map(isGo ? goToken : namedToken);
  const parts: (keyof Parts)[] = [];
  let source = '';
  tokens.forEach((token, index) => {
    if (typeof token === 'string') {
      source += escapeRegExp(token);
      return;
    }
    if (parts.includes(token[1]) && token[1] !== 'zone') throw new RulesetError(`the format has the ${token[1]} twice`);
    parts.push(token[1]);
    source += `(${token[0]})`;
    // As in Go, seconds may have a fraction that the layout does not show.
    if (isGo && token[1] === 'second' && tokens[index + 1]?.[1] !== 'fraction') {
      parts.push('fraction');
      source += '([.,]\\d{1,9})?';
    }
  });
  if (parts.length === 0) throw new RulesetError('the format has no part of a date; write as in "YYYY-MM-DD"');
  if (parts.filter((part) => part === 'zone').length > 2) throw new RulesetError('the format has too many zones');
  return dateReader(new RegExp(`^${source}$`), parts);
}
