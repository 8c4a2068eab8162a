import { IS_COMPACT } from './compact.ts';

/** A number as whole digits times a power of ten, from its shortest decimal spelling. */
function split(number: number | bigint): [digits: bigint, exponent: number] {
  const [mantissa, exponent = 0] = String(number).split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  return [BigInt(whole + fraction), +exponent - fraction.length];
}

/** A decimal's digits without the zeros at their ends, and the power of ten of the first. */
function significandOf(text: string): string {
  const [mantissa, exponent = 0] = text.replace(/^[+-]/, '').toLowerCase().split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  const digits = whole + fraction;
  const first = digits.search(/[1-9]/);
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return first < 0 ? '0' : `${digits.slice(first, end)}e${+exponent + whole.length - first}`;
}

/** Whether a decimal's text says exactly what the number prints as or, for a whole number, what it is. */
export function isSpelt(number: number, text: string): boolean {
  const spelt = significandOf(text);
  return (
    spelt === significandOf(String(number)) ||
    (Number.isInteger(number) && spelt === significandOf(String(BigInt(number))))
  );
}

export const countPlaces = (number: number): number => (Number.isInteger(number) ? 0 : -split(number)[1]);

/** Division rounds correctly, so a number that comes back from its count of, say, cents is spelt by that count. */
export function hasAtMostPlaces(number: number, places: number): boolean {
  if (IS_COMPACT) return countPlaces(number) <= places;
  const scale = places < 10 ? 10 ** places : 1;
  return (Math.abs(number) < 1e6 && Math.round(number * scale) / scale === number) || countPlaces(number) <= places;
}

/** Exact for decimals: 0.3 is a multiple of 0.1. */
export function isMultiple(value: number | bigint, step: number): boolean {
  if (Number.isSafeInteger(value) && Number.isSafeInteger(step)) return (value as number) % step === 0;
  const [digits, exponent] = typeof value === 'bigint' ? [value, 0] : split(value);
  const [stepDigits, stepExponent] = split(step);
  const lowest = Math.min(exponent, stepExponent);
  return (digits * 10n ** BigInt(exponent - lowest)) % (stepDigits * 10n ** BigInt(stepExponent - lowest)) === 0n;
}
