import { onFirstUse } from '../../server/first-use.ts';
import type { Fields } from '../../values/records.ts';

const parser = onFirstUse(async () => (await import('cookie')).parse);

/** RFC 6265 lets a value stand in quotes. One that is not percent-encoded is taken as it is. */
function decode(written: string): string {
  const text = /^".*"$/.test(written) ? written.slice(1, -1) : written;
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** May throw `NotLoaded`. */
export const parseCookies = (header: string): Fields => parser.get()(header, { decode });
