import { charsetOfMark, withoutMark } from '../values/decode.ts';
import { extensionOf } from '../values/files.ts';
import { decodeBytes } from './charsets.ts';
import { type ContentReader, HEAD } from './content-reader.ts';
import { type Types, UNKNOWN } from './type-names.ts';

/** What the client says of a file. */
export interface Claims {
  name: string;
  declaredType: string;
}

const XML = 'application/xml';
const LONGEST_PARSED = 1024 * 1024;

/** Kinds of XML: the extension, the type, and the root element that bears it out. */
const XML_KINDS = [
  ['gpx', 'application/gpx+xml', 'gpx'],
  ['kml', 'application/vnd.google-earth.kml+xml', 'kml'],
  ['tcx', 'application/vnd.garmin.tcx+xml', 'TrainingCenterDatabase'],
  ['rss', 'application/rss+xml', 'rss'],
  ['atom', 'application/atom+xml', 'feed'],
  ['xhtml', 'application/xhtml+xml', 'html'],
  ['fodt', 'application/vnd.oasis.opendocument.text-flat-xml', 'document'],
  ['fods', 'application/vnd.oasis.opendocument.spreadsheet-flat-xml', 'document'],
  ['fodp', 'application/vnd.oasis.opendocument.presentation-flat-xml', 'document'],
  ['fodg', 'application/vnd.oasis.opendocument.graphics-flat-xml', 'document'],
];

const BY_EXTENSION = new Map<string, string>(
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
    pdf: 'application/pdf',
    ...Object.fromEntries(XML_KINDS),
  }),
);

/** The type that a file's name suggests. A file without an extension, such as a Blob, has its declared type for that. */
export function proposedType({ name, declaredType }: Claims): string | undefined {
  const extension = extensionOf(name);
  return extension ? BY_EXTENSION.get(extension) : [...BY_EXTENSION.values()].find((type) => type === declaredType);
}

// Signatures that are text themselves. Any other on a text file is chance: "BM" starts both a bitmap and "BMI,name".
const SIGNATURES: [RegExp, string][] = [
  [/^%PDF/, 'application/pdf'],
  [/^\{\\rtf/, 'application/rtf'],
  [/^%!PS-Adobe-... EPSF-/, 'application/eps'],
  [/^%!(?:PS|\s)/, 'application/postscript'],
  [/^BEGIN:VCARD/, 'text/vcard'],
  [/^BEGIN:VCALENDAR/, 'text/calendar'],
  [/^WEBVTT(?:\s|$)/, 'text/vtt'],
  [/^solid [^\r\n]*[\r\n]\s*(?:facet|endsolid|color)\b/i, 'model/stl'],
  [/^-----BEGIN PGP MESSAGE-----/, 'application/pgp-encrypted'],
  [/^(?:REGEDIT4|Windows Registry Editor Version 5\.00)\r\n/, 'application/x-ms-regedit'],
];

/** Text has no control characters but tabs, line and page breaks, escape, and the end-of-file mark of DOS. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
const CONTROL = /[\0-\x08\x0e-\x19\x1c-\x1f]/;

/** For any charset that extends ASCII. */
export const hasControls = (bytes: Buffer): boolean => CONTROL.test(bytes.toString('latin1'));

export const hasZero = (bytes: Buffer): boolean => bytes.includes(0);

/** Good enough to see a text's shape, whatever its code page and wherever it was cut. */
function roughly(bytes: Buffer, wide: string | undefined): string {
  if (!wide) return withoutMark(bytes.toString());
  if (wide.startsWith('utf-16')) return new TextDecoder(wide).decode(bytes);
  return withoutMark(decodeBytes(bytes.subarray(0, bytes.length & ~3), wide) ?? '\0');
}

/** The name of the first element, after any declaration, comments and doctype, and without its prefix. */
function rootOf(text: string): string | undefined {
  const tag = /\s*<(?:(\?|!--|!DOCTYPE)|([\w:.-]+)[\s/>])/y;
  for (let match = tag.exec(text); match; match = tag.exec(text)) {
    if (match[2]) return match[2].split(':').at(-1);
    const from = tag.lastIndex;
    let closer = match[1] === '?' ? '?>' : match[1] === '!--' ? '-->' : '>';
    if (closer === '>' && text.slice(from, text.indexOf('>', from)).includes('[')) closer = ']>';
    const end = text.indexOf(closer, from);
    if (end < 0) return undefined;
    tag.lastIndex = end + closer.length;
  }
  return undefined;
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

/** Text has no signature, so the name proposes a type and the content must bear it out. */
function typesByName(start: string, proposed: string | undefined, whole: string | undefined): Types {
  const otherwise = start.startsWith('<?xml') ? XML : start === '' ? UNKNOWN : 'text/plain';
  const bornOut = (isSo: boolean): Types => [isSo ? (proposed as string) : otherwise];
  const root = XML_KINDS.find(([, type]) => type === proposed)?.[2];
  if (root) return rootOf(start) === root ? [proposed as string, XML, otherwise] : [otherwise];
  switch (proposed) {
    case 'image/svg+xml':
      return bornOut(rootOf(start) === 'svg');
    case 'application/json':
    case 'application/geo+json':
      return bornOut(isJson(start, whole));
    case XML:
    case 'text/html':
      return bornOut(start.trimStart().startsWith('<'));
    case 'text/csv':
    case 'text/tab-separated-values':
      return bornOut(!/^\s*<(?:[!?]|html|svg|script)/i.test(start));
    default:
      return bornOut(proposed !== undefined && proposed !== 'application/pdf');
  }
}

export function wideMarkOf(start: Buffer): string | undefined {
  const charset = charsetOfMark(start);
  return charset === 'utf-8' ? undefined : charset;
}

/** The types of a text file, or `undefined` for a binary one. `start` is its first kilobyte, and `wide` its charset if that is UTF-16 or UTF-32. */
export async function textTypes(
  reader: ContentReader,
  start: Buffer,
  claims: Claims,
  wide: string | undefined,
): Promise<Types | undefined> {
  const head = await reader.slices(0, HEAD);
  const narrow = wide ? [Buffer.from(roughly(Buffer.concat(head), wide))] : head;
  // Further in, a stray control character is something that was pasted into a cell. Only a zero is not.
  if (hasControls(wide ? narrow[0].subarray(0, start.length) : start) || narrow.some(hasZero)) return undefined;
  let text = roughly(start, wide);
  // Only markup, and what follows a long blank, must be read further to be told apart.
  if (/^\s*(?:<|$)/.test(text.slice(0, 512))) text = roughly(Buffer.concat(head), wide);
  const signed = SIGNATURES.find(([signature]) => signature.test(text));
  if (signed) return [signed[1]];
  const proposed = proposedType(claims);
  const isParsed = /[/+]json$/.test(proposed ?? '') && reader.size <= LONGEST_PARSED;
  return typesByName(text, proposed, isParsed ? roughly(await reader.read(0, reader.size), wide) : undefined);
}
