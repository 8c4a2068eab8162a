/** A number as whole digits times a power of ten, from its shortest decimal spelling. */
function split(number: number | bigint): [digits: bigint, exponent: number] {
  const [mantissa, exponent = 0] = String(number).split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  return [BigInt(whole + fraction), +exponent - fraction.length];
}

export const countPlaces = (number: number): number => (Number.isInteger(number) ? 0 : -split(number)[1]);

/** Exact for decimals: 0.3 is a multiple of 0.1. */
export function isMultiple(value: number | bigint, step: number): boolean {
  if (Number.isSafeInteger(value) && Number.isSafeInteger(step)) return (value as number) % step === 0;
  const [digits, exponent] = typeof value === 'bigint' ? [value, 0] : split(value);
  const [stepDigits, stepExponent] = split(step);
  const lowest = Math.min(exponent, stepExponent);
  return (digits * 10n ** BigInt(exponent - lowest)) % (stepDigits * 10n ** BigInt(stepExponent - lowest)) === 0n;
}
