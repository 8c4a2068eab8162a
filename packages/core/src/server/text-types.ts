import { charsetOfMark, withoutMark } from '../values/decode.ts';
import { extensionOf } from '../values/files.ts';

const BY_EXTENSION = new Map(
  Object.entries({
    txt: 'text/plain',
    csv: 'text/csv',
    tsv: 'text/tab-separated-values',
    md: 'text/markdown',
    html: 'text/html',
    htm: 'text/html',
    css: 'text/css',
    js: 'text/javascript',
    json: 'application/json',
    geojson: 'application/geo+json',
    ndjson: 'application/x-ndjson',
    jsonl: 'application/x-ndjson',
    yaml: 'application/yaml',
    yml: 'application/yaml',
    xml: 'application/xml',
    svg: 'image/svg+xml',
    eml: 'message/rfc822',
  }),
);

// Text has no control characters but tabs, line and page breaks, escape, and the end-of-file mark of DOS.
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
const BINARY = /[\0-\x08\x0e-\x19\x1c-\x1f]/;

/** Most binary files show it at once. */
export const isPlainlyBinary = (start: Buffer): boolean => !charsetOfMark(start) && start.subarray(0, 64).includes(0);

/** The start of a file as text, good enough to see its shape whatever its code page; `undefined` if it is binary. */
export function readAsText(start: Buffer): string | undefined {
  if (isPlainlyBinary(start)) return undefined;
  const charset = charsetOfMark(start);
  const text = withoutMark(charset?.startsWith('utf-16') ? new TextDecoder(charset).decode(start) : start.toString());
  return BINARY.test(text) ? undefined : text;
}

/** Whether the first element, after any declaration, comments and doctype, is `svg`. */
function isSvg(text: string): boolean {
  const tag = /\s*<(\?|!--|!DOCTYPE|(?:\w+:)?svg[\s/>])/y;
  for (let match = tag.exec(text); match; match = tag.exec(text)) {
    if (!/^[?!]/.test(match[1])) return true;
    const from = tag.lastIndex;
    let closer = match[1] === '?' ? '?>' : match[1] === '!--' ? '-->' : '>';
    if (closer === '>' && text.slice(from, text.indexOf('>', from)).includes('[')) closer = ']>';
    const end = text.indexOf(closer, from);
    if (end < 0) return false;
    tag.lastIndex = end + closer.length;
  }
  return false;
}

function isJson(start: string, whole: string | undefined): boolean {
  if (whole === undefined) return /^\s*[[{]/.test(start);
  try {
    JSON.parse(whole);
    return true;
  } catch {
    return false;
  }
}

/**
 * Text has no signature, so the name proposes a type and the content must bear it out. A file without an extension,
 * such as a Blob, proposes its declared type. `whole` gives all the text of a file that is small enough to parse.
 */
export async function textTypeOf(
  start: string,
  { name, declaredType }: { name: string; declaredType: string },
  whole: () => Promise<string | undefined>,
): Promise<string> {
  const extension = extensionOf(name);
  const proposed = extension
    ? BY_EXTENSION.get(extension)
    : [...BY_EXTENSION.values()].find((type) => type === declaredType);
  const isMarkup = start.trimStart().startsWith('<');
  const otherwise = start.startsWith('<?xml')
    ? 'application/xml'
    : start === ''
      ? 'application/octet-stream'
      : 'text/plain';
  switch (proposed) {
    case 'image/svg+xml':
      return isSvg(start) ? proposed : otherwise;
    case 'application/json':
    case 'application/geo+json':
      return isJson(start, await whole()) ? proposed : otherwise;
    case 'application/xml':
    case 'text/html':
      return isMarkup ? proposed : otherwise;
    case 'text/csv':
    case 'text/tab-separated-values':
      return /^\s*<(?:[!?]|html|svg|script)/i.test(start) ? otherwise : proposed;
    default:
      return proposed ?? otherwise;
  }
}
