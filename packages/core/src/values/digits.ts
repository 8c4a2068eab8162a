import { lazyPattern } from './lazy-pattern.ts';
import { remembering } from './remembering.ts';
import { trimFormat } from './text.ts';

const numeral = lazyPattern('(?![0-9])[\\p{Nd}−٫（-．]', 'gu');
const digit = lazyPattern('\\p{Nd}');

const toAscii = remembering(1000, (character: string): string => {
  if (character === '−') return '-';
  if (character === '٫') return '.';
  // Unicode keeps each script's digits together, from 0 to 9, and some such runs follow each other.
  const code = character.codePointAt(0) as number;
  let count = 0;
  while (digit().test(String.fromCodePoint(code - count))) count++;
  return count ? String((count - 1) % 10) : character.normalize('NFKC');
});

/** A number as it is meant: trimmed, with the decimal digits of any script and the signs typed with them in ASCII. */
export function asTyped(text: string): string {
  const trimmed = trimFormat(text);
  return /[^ -~]/.test(trimmed) ? trimmed.replace(numeral(), toAscii) : trimmed;
}
