import type { parse } from 'cookie';
import type { Fields } from '../../values/records.ts';

/** Thrown by `parseCookies` until its parser is loaded: wait for `loadCookieParser`, and try again. */
export const COOKIE_PARSER_NEEDED: unique symbol = Symbol('the cookie parser is not loaded');

let parser: typeof parse | undefined;

export async function loadCookieParser(): Promise<void> {
  parser ??= (await import('cookie')).parse;
}

/** RFC 6265 lets a value stand in quotes. One that is not percent-encoded is taken as it is. */
function decode(written: string): string {
  const text = /^".*"$/.test(written) ? written.slice(1, -1) : written;
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

export function parseCookies(header: string): Fields {
  if (!parser) throw COOKIE_PARSER_NEEDED;
  return parser(header, { decode });
}
