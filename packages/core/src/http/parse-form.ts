import type { Pair } from '../input/nest-form.ts';
import { charsetOfMark, withoutMark } from '../values/decode.ts';
import { decodeBytes, isWide, resolveCharset, unknownCharset, wrongBytes } from './charsets.ts';
import { pastLimit, type ReadLimits, type Refusal } from './refusal.ts';

/** Undoes a name's or a value's escapes; `undefined` if they do not spell text. */
type Unescape = (text: string) => string | undefined;

function unescapeUtf8(written: string): string | undefined {
  const text = written.includes('+') ? written.replaceAll('+', ' ') : written;
  if (!text.includes('%')) return text;
  try {
    // A percent sign that starts no escape stands for itself.
    return decodeURIComponent(text.replace(/%(?![\da-fA-F]{2})/g, '%25'));
  } catch {
    return undefined;
  }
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
  let charset = charsetOfMark(bytes) ?? declared;
  if (charset === undefined) {
    const named = bytes.includes('_charset_=')
      ? /(?:^|&)_charset_=([^&]+)/.exec(bytes.toString('latin1'))?.[1]
      : undefined;
    charset = named === undefined ? fallback : resolveCharset(named);
    if (charset === undefined) return unknownCharset(named as string);
  }
  // A form saved as UTF-16 still has its escapes in UTF-8.
  const isUnicode = charset === 'utf-8' || isWide(charset);
  const text = isUnicode ? decodeBytes(bytes, charset) : bytes.toString('latin1');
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
