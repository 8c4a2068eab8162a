import { decodeBytes, wideCharsetOf } from '../../server/charsets.ts';
import { charsetOfMark, withoutMark } from '../../values/decode.ts';
import { describeJsonFault } from '../../values/json-fault.ts';
import { broken, type Refusal, wrongBytes } from '../settings/refusal.ts';

/** The value, or a Refusal. */
export function parseJsonText(text: string, what: string): unknown {
  try {
    return JSON.parse(withoutMark(text));
  } catch {
    return broken(`${what} is not valid JSON: ${describeJsonFault(withoutMark(text))}`);
  }
}

/** The value, or a Refusal. What the bytes show of their charset wins over `declared`. */
export function parseJson(bytes: Buffer, declared: string): unknown | Refusal {
  const charset = charsetOfMark(bytes) ?? wideCharsetOf(bytes) ?? declared;
  const text = decodeBytes(bytes, charset);
  return text === undefined ? wrongBytes('the body', charset) : parseJsonText(text, 'the body');
}

/** Whether arrays and objects are nested more than `levels` deep. It never recurses further than that. */
export function isDeeperThan(value: unknown, levels: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  if (levels <= 0) return true;
  if (Array.isArray(value)) {
    for (let i = 0; i < value.length; i++)
      if (typeof value[i] === 'object' && isDeeperThan(value[i], levels - 1)) return true;
    return false;
  }
  for (const key in value) {
    const child = (value as Record<string, unknown>)[key];
    if (typeof child === 'object' && isDeeperThan(child, levels - 1)) return true;
  }
  return false;
}
