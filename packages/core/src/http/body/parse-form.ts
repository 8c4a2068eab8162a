import type { ReadLimits } from '../../contracts/route-options.ts';
import type { Pair } from '../../input/nest-form.ts';
import { decodeBytes, isWide } from '../../server/charsets.ts';
import { charsetOfMark, resolveCharset, withoutMark } from '../../values/decode.ts';
import { pastLimit, type Refusal, unknownCharset, wrongBytes } from '../settings/refusal.ts';

/** Undoes a name's or a value's escapes; `undefined` if they do not spell text. */
type Unescape = (text: string) => string | undefined;

/** The whole of `unescapeUtf8`, without its fast path. */
export function unescapeInFull(written: string): string | undefined {
  try {
    // A percent sign that starts no escape stands for itself.
    return decodeURIComponent(written.replaceAll('+', ' ').replace(/%(?![\da-fA-F]{2})/g, '%25'));
  } catch {
    return undefined;
  }
}

/** Far above any digit for what is not one. */
function hexDigit(code: number): number {
  if (code >= 48 && code <= 57) return code - 48;
  return (code | 32) >= 97 && (code | 32) <= 102 ? (code | 32) - 87 : 256;
}

/** Most values are short, and escape only a few ASCII signs. */
export function unescapeUtf8(written: string): string | undefined {
  if (written.length > 200) return unescapeInFull(written);
  let text = '';
  let from = 0;
  for (let i = 0; i < written.length; i++) {
    const code = written.charCodeAt(i);
    if (code !== 43 && code !== 37) continue;
    const meant = code === 43 ? 32 : hexDigit(written.charCodeAt(i + 1)) * 16 + hexDigit(written.charCodeAt(i + 2));
    if (meant > 127) return unescapeInFull(written);
    text += written.slice(from, i) + String.fromCharCode(meant);
    if (code === 37) i += 2;
    from = i + 1;
  }
  return from === 0 ? written : text + written.slice(from);
}

/** For text that holds one byte in each character. */
const unescapeBytes =
  (charset: string): Unescape =>
  (written) => {
    const bytes = written.replace(/\+|%([\da-f]{2})/gi, (_, hex?: string) =>
      hex ? String.fromCharCode(Number.parseInt(hex, 16)) : ' ',
    );
    return /[^ -~]/.test(bytes) ? decodeBytes(Buffer.from(bytes, 'latin1'), charset) : bytes;
  };

/** `undefined` if a name or a value is not text. */
function splitPairs(text: string, decode: Unescape, limits: ReadLimits): Pair[] | Refusal | undefined {
  const pairs: Pair[] = [];
  // Kept between pairs, or many pairs without one would each search to the end.
  let equals = -1;
  for (let start = 0; start < text.length; ) {
    let end = text.indexOf('&', start);
    if (end < 0) end = text.length;
    if (end > start) {
      if (pairs.length === limits.fields) return pastLimit('fields', limits);
      if (equals < start) equals = text.indexOf('=', start);
      if (equals < 0) equals = text.length;
      const name = decode(text.slice(start, Math.min(equals, end)));
      const value = equals < end ? decode(text.slice(equals + 1, end)) : '';
      if (name === undefined || value === undefined) return undefined;
      pairs.push([name, value]);
    }
    start = end + 1;
  }
  return pairs;
}

/**
 * Reads `application/x-www-form-urlencoded`. The charset is its mark's, or `declared`, its `_charset_` or `fallback`.
 */
export function parseForm(
  bytes: Buffer,
  what: string,
  declared: string | undefined,
  fallback: string,
  limits: ReadLimits,
): Pair[] | Refusal {
  const asBytes = bytes.toString('latin1');
  let charset = charsetOfMark(bytes) ?? declared;
  if (charset === undefined) {
    const named = asBytes.includes('_charset_=') ? /(?:^|&)_charset_=([^&]+)/.exec(asBytes)?.[1] : undefined;
    charset = named === undefined ? fallback : resolveCharset(named);
    if (charset === undefined) return unknownCharset(named as string);
  }
  // A form saved as UTF-16 still has its escapes in UTF-8.
  const isUnicode = charset === 'utf-8' || isWide(charset);
  const isAsIs = !isUnicode || (charset === 'utf-8' && !/[\x80-\xff]/.test(asBytes));
  const text = isAsIs ? asBytes : decodeBytes(bytes, charset);
  const pairs =
    text === undefined
      ? undefined
      : splitPairs(withoutMark(text), isUnicode ? unescapeUtf8 : unescapeBytes(charset), limits);
  return pairs ?? wrongBytes(what, charset);
}

/** Reads the raw query string, since each framework's own parser makes something different of it. */
export function parseQuery(url: string, charset: string, limits: ReadLimits): Pair[] | Refusal {
  const query = /^[^?#]*\?([^#]*)/.exec(url)?.[1] ?? '';
  // Node gives a URL one byte to a character; wider ones mean that the app has rewritten it.
  const bytes = Buffer.from(query, /[\u0100-\uffff]/.test(query) ? 'utf8' : 'latin1');
  return parseForm(bytes, 'the query', undefined, isWide(charset) ? 'utf-8' : charset, limits);
}
