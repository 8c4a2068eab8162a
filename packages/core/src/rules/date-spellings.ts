import type { ReadDate } from '../contracts/rule.ts';
import { MONTHS, type Parts, WEEKDAYS } from './calendar.ts';
import { compileDateFormat, dateReader, names } from './date-format.ts';
import { readIso, readRfc3339 } from './iso-date.ts';

// The spellings of a date that cannot be misread.

/** Reads by the first format that fits. Each is compiled when it is first needed. */
export function byFormats(formats: readonly string[]): ReadDate {
  const readers: ReadDate[] = [];
  return (text) => {
    for (let i = 0; i < formats.length; i++) {
      readers[i] ??= compileDateFormat(formats[i]);
      const moment = readers[i](text);
      if (moment) return moment;
    }
    return undefined;
  };
}

export const RFC_1123 = ['Mon, 2 Jan 2006 15:04:05 MST'];
export const RFC_822 = ['', 'Mon, '].flatMap((weekday) =>
  ['06 15:04', '06 15:04:05', '2006 15:04', '2006 15:04:05'].map((rest) => `${weekday}2 Jan ${rest} MST`),
);
// Ruby's spelling is the same, with an offset for the zone.
export const UNIX = ['Mon Jan _2 15:04:05 MST 2006'];

/** A day whose year has four digits, and perhaps a time and a zone, as languages and databases print them. */
function printedReader(): ReadDate {
  const month = `(${names(MONTHS)}|${names(MONTHS, 3)})`;
  const weekday = `(?:(${names(WEEKDAYS)}|${names(WEEKDAYS, 3)}),? )?`;
  const day = [
    '(\\d{4})-(\\d\\d)-(\\d\\d)',
    '(\\d{4})/(\\d\\d?)/(\\d\\d?)',
    `(\\d\\d?)[ -]${month}[ -](\\d{4})`,
    `${month}  ?(\\d\\d?),? (\\d{4})`,
  ].join('|');
  const time = '(?:T(?=\\d\\d)|,?  ?)(\\d\\d?):(\\d\\d)(?::(\\d\\d)([.,]\\d{1,9})?)?(?:\\s?([AaPp][Mm]))?';
  // An offset is exact, so the zone's name around it is passed over: "GMT+0200 (…)", "+0200 CEST", "+02:00[Europe/Oslo]".
  const offset = '(?: GMT| UTC| [A-Z]{3,5} | )?(Z|[+-]\\d\\d(?::?\\d\\d)?)';
  const name = '(?: [A-Z]{3,5}| ChST| [+-]\\d{2,4}| \\([^\\0-\\x1f<>"]{1,80}\\)|\\[[\\w/+:-]{1,40}\\])?';
  // Go adds the reading of its monotonic clock.
  const zone = `(?:${offset}${name}(?: m=[+-][\\d.]{1,20})?| ([A-Z]{2,4}))?`;
  const parts =
    'weekday year month day year month day day month year month day year hour minute second fraction half zone zone';
  return dateReader(new RegExp(`^${weekday}(?:${day})(?:${time}${zone})?$`), parts.split(' ') as (keyof Parts)[]);
}

let readPrinted: ReadDate | undefined;

const readOthers = byFormats([
  ...RFC_822,
  'Monday, 02-Jan-06 15:04:05 MST',
  'Mon Jan _2 15:04:05 2006',
  ...UNIX,
  'Mon Jan 02 15:04:05 GMT-07:00 2006',
  '20060102T150405Z0700',
]);

function readUnusual(text: string): ReturnType<ReadDate> {
  readPrinted ??= printedReader();
  return readPrinted(text) ?? readOthers(text);
}

export const readDefault: ReadDate = (text) => readIso(text) ?? readUnusual(text);

/** The readers that most dates go to, neither of which takes a text that is blank or padded. */
export const isTightReader = (read: ReadDate): boolean => read === readDefault || read === readRfc3339;
