/** A header such as Content-Type or Content-Disposition: a lower-case value, then parameters. */
export interface HeaderValue {
  value: string;
  params: ReadonlyMap<string, string>;
}

const NO_PARAMS = new Map<string, string>();

/**
 * A quoted parameter ends at the first quote that the header could go on from. Browsers do not escape a backslash, so
 * `name="a\"` is a name that ends in one; other clients write `\"` for a quote in the middle.
 */
function closingQuote(header: string, from: number): number {
  const rest = /[ \t]*(?:$|;[ \t]*(?:$|;|[\w*-]+[ \t]*=))/y;
  for (let quote = header.indexOf('"', from); quote >= 0; quote = header.indexOf('"', quote + 1)) {
    if (quote === header.length - 1) return quote;
    rest.lastIndex = quote + 1;
    if (rest.test(header)) return quote;
  }
  return -1;
}

/** Reads leniently: a stray `;` or space is passed over, and of a repeated parameter the first counts. */
export function parseHeaderValue(header: string): HeaderValue {
  let end = header.indexOf(';');
  if (end < 0) return { value: header.trim().toLowerCase(), params: NO_PARAMS };
  const value = header.slice(0, end).trim().toLowerCase();
  const params = new Map<string, string>();
  const start = /;[ \t]*([\w*-]+)[ \t]*=[ \t]*/y;
  for (let at = end; at >= 0; at = header.indexOf(';', end)) {
    start.lastIndex = at;
    const name = start.exec(header)?.[1].toLowerCase();
    end = at + 1;
    if (name === undefined) continue;
    const from = start.lastIndex;
    const isQuoted = header[from] === '"';
    end = isQuoted ? closingQuote(header, from + 1) : header.indexOf(';', from);
    if (end < 0 && isQuoted) break;
    if (end < 0) end = header.length;
    const text = isQuoted ? header.slice(from + 1, end) : header.slice(from, end).trim();
    if (!params.has(name)) params.set(name, isQuoted && text.includes('\\') ? text.replaceAll('\\"', '"') : text);
  }
  return { value, params };
}

export const isJsonType = (type: string): boolean =>
  type === 'application/json' || /^[\w.+-]+\/[\w.+-]+\+json$/.test(type);
