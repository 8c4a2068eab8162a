import { IS_COMPACT } from './compact.ts';
import { isSpelt } from './decimals.ts';
import { asTyped } from './digits.ts';
import { isFile } from './files.ts';
import { isDate, isMap } from './realms.ts';
import { isRecord, withoutProto } from './records.ts';
import { trimFormat } from './text.ts';

/** Gives a non-empty value in a field's type, or `undefined` if it is not of that type. */
export type Convert = (value: unknown) => unknown;

const INTEGER = /^[+-]?\d+$/;
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** The value of up to 15 plain digits, else -1. */
function plainDigits(text: string): number {
  if (IS_COMPACT || text.length === 0 || text.length > 15) return -1;
  let value = 0;
  for (let i = 0; i < text.length; i++) {
    const digit = text.charCodeAt(i) - 48;
    if (digit < 0 || digit > 9) return -1;
    value = value * 10 + digit;
  }
  return value;
}

export const isNumberText = (text: string): boolean => DECIMAL.test(asTyped(text)) && Number.isFinite(+asTyped(text));

export const isIntegerText = (text: string): boolean => INTEGER.test(asTyped(text));

function readInt(text: string): number | undefined {
  const plain = plainDigits(text);
  if (plain >= 0) return plain;
  const typed = asTyped(text);
  return INTEGER.test(typed) && Number.isSafeInteger(+typed) ? +typed + 0 : undefined;
}

function readNumber(text: string): number | undefined {
  const plain = plainDigits(text);
  if (plain >= 0) return plain;
  const typed = asTyped(text);
  const number = DECIMAL.test(typed) ? +typed + 0 : Number.NaN;
  if (!Number.isFinite(number)) return undefined;
  if (number === 0) return /^[^e1-9]*[1-9]/i.test(typed) ? undefined : 0;
  // Past 2^53 even whole numbers are rounded, so they pass only where no digit would change.
  return Math.abs(number) <= Number.MAX_SAFE_INTEGER || isSpelt(number, typed) ? number : undefined;
}

/** Reads a number, unless its text has a digit that the number has not. */
export function toExactNumber(value: unknown): unknown {
  const number = leniently.number(value) as number | undefined;
  // Any 15 digits survive.
  if (number === undefined || typeof value !== 'string' || (value.length <= 15 && Math.abs(number) > 1e-300))
    return number;
  return isSpelt(number, asTyped(value)) ? number : undefined;
}

function readBoolean(word: string): boolean | undefined {
  if (word === 'true' || word === 'on' || word === '1' || word === 'yes' || word === 't') return true;
  if (word === 'false' || word === 'off' || word === '0' || word === 'no' || word === 'f') return false;
  return undefined;
}

export function toText(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return Math.abs(value) <= Number.MAX_SAFE_INTEGER ? String(value) : undefined;
  return typeof value === 'boolean' || typeof value === 'bigint' ? String(value) : undefined;
}

/** Conversions that take only the type itself. */
export const strictly = {
  text: (value) => (typeof value === 'string' ? value : undefined),
  int: (value) => (Number.isSafeInteger(value) ? value : undefined),
  number: (value) => (Number.isFinite(value) ? value : undefined),
  bigint: (value) => {
    if (typeof value === 'bigint') return value;
    return Number.isSafeInteger(value) ? BigInt(value as number) : undefined;
  },
  boolean: (value) => (typeof value === 'boolean' ? value : undefined),
  date: (value) => {
    if (isDate(value)) return Number.isNaN(+value) ? undefined : value.toISOString();
    const text = toText(value);
    return text && trimFormat(text);
  },
  array: (value) => (Array.isArray(value) ? value : undefined),
  object: (value) => {
    if (isRecord(value)) return value;
    return isMap(value) ? Object.fromEntries(value) : undefined;
  },
  file: (value) => (isFile(value) ? value : undefined),
  any: withoutProto,
} satisfies Record<string, Convert>;

export type FieldType = keyof typeof strictly;

/** Conversions that also read text. */
export const leniently: Record<FieldType, Convert> = {
  ...strictly,
  text: toText,
  int: (value) => (typeof value === 'string' ? readInt(value) : Number.isSafeInteger(value) ? value : undefined),
  number: (value) => (typeof value === 'string' ? readNumber(value) : Number.isFinite(value) ? value : undefined),
  bigint: (value) => {
    if (typeof value !== 'string') return strictly.bigint(value);
    return isIntegerText(value) ? BigInt(asTyped(value)) : undefined;
  },
  boolean: (value) => {
    if (typeof value === 'boolean') return value;
    if (typeof value === 'string') return readBoolean(value) ?? readBoolean(asTyped(value).toLowerCase());
    return value === 1 || value === 0 ? value === 1 : undefined;
  },
};
