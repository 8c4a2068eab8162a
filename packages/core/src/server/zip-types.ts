import { inflateRawSync } from 'node:zlib';
import { decodeFile } from '../values/decode.ts';
import { type ContentReader, markAt } from './content-reader.ts';
import type { Types } from './type-names.ts';

// A zip is judged by its central directory, which lists every entry however large those before it are.

const ZIP = 'application/zip';
const MB = 1024 * 1024;
/** Some 80,000 entries. */
const LONGEST_DIRECTORY = 8 * MB;
const LONGEST_ENTRY = 4 * MB;
/** What a 32-bit field holds when its value is in the 64-bit one. */
const IN_ZIP64 = 0xffffffff;

interface Entry {
  isDeflated: boolean;
  packedSize: number;
  offset: number;
  /** A reader that goes from the front, as file-type does, gives up before it, and calls the file a zip. */
  isFarIn: boolean;
}

const readLong = (bytes: Buffer, at: number): number => Number(bytes.readBigUInt64LE(at));

async function readDirectory(reader: ContentReader): Promise<Buffer | undefined> {
  // The last record is 22 bytes, and a comment may follow it.
  let end = await reader.readEnd(42);
  if (markAt(end, 20) !== 'PK\x05\x06') end = await reader.readEnd(42 + 0xffff);
  const at = end.lastIndexOf('PK\x05\x06', -22);
  if (at < 0) return undefined;
  let [length, offset] = [end.readUInt32LE(at + 12), end.readUInt32LE(at + 16)];
  if (at >= 20 && markAt(end, at - 20) === 'PK\x06\x07') {
    const record = await reader.read(readLong(end, at - 12), 56);
    [length, offset] = [readLong(record, 40), readLong(record, 48)];
  }
  const directory = await reader.read(offset, Math.min(length, LONGEST_DIRECTORY));
  return markAt(directory, 0) === 'PK\x01\x02' ? directory : undefined;
}

/** The packed size and the offset, either of which may have moved to the zip64 field. */
function placeOf(record: Buffer): { packedSize: number; offset: number } {
  const values = [24, 20, 42].map((at) => record.readUInt32LE(at));
  let at = 46 + record.readUInt16LE(28);
  if (values.includes(IN_ZIP64)) while (record.readUInt16LE(at) !== 1) at += 4 + record.readUInt16LE(at + 2);
  let moved = 0;
  const [, packedSize, offset] = values.map((value) =>
    value === IN_ZIP64 ? readLong(record, at + 4 + 8 * moved++) : value,
  );
  return { packedSize, offset };
}

/** The entries that tell what a zip is. */
const TELLING = [
  'mimetype',
  '[Content_Types].xml',
  'META-INF/MANIFEST.MF',
  'META-INF/mozilla.rsa',
  'classes.dex',
  'doc.kml',
];

function tellingEntries(directory: Buffer): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  let streamed = 0;
  let isZip64 = false;
  for (let at = 0, count = 1; at + 46 <= directory.length; count++) {
    const nameLength = directory.readUInt16LE(at + 28);
    const next = at + 46 + nameLength + directory.readUInt16LE(at + 30) + directory.readUInt16LE(at + 32);
    const name = TELLING.some(({ length }) => length === nameLength) ? markAt(directory, at + 46, nameLength) : '';
    isZip64 ||= directory[at + 6] >= 45;
    if (directory[at + 8] & 8) streamed += directory.readUInt32LE(at + 20);
    if (TELLING.includes(name) && !entries.has(name)) {
      const isFarIn = count > 1024 || streamed > MB || isZip64;
      entries.set(name, { isDeflated: directory[at + 10] === 8, isFarIn, ...placeOf(directory.subarray(at, next)) });
    }
    at = next;
  }
  return entries;
}

async function textOf(reader: ContentReader, { offset, packedSize, isDeflated }: Entry): Promise<string> {
  const head = await reader.read(offset, 30);
  const at = offset + 30 + head.readUInt16LE(26) + head.readUInt16LE(28);
  const packed = await reader.read(at, Math.min(packedSize, LONGEST_ENTRY));
  try {
    return decodeFile(isDeflated ? inflateRawSync(packed, { maxOutputLength: LONGEST_ENTRY }) : packed) ?? '';
  } catch {
    // It is broken, encrypted or too long.
    return '';
  }
}

const OFFICE = 'application/vnd.openxmlformats-officedocument.';

/** An Office package's types, by the type of its main part without `.main+xml`. */
const BY_MAIN_PART = new Map<string, Types>([
  ...[
    'wordprocessingml.document',
    'wordprocessingml.template',
    'spreadsheetml.sheet',
    'spreadsheetml.template',
    'presentationml.presentation',
    'presentationml.slideshow',
    'presentationml.template',
  ].map((kind): [string, Types] => [OFFICE + kind, [OFFICE + kind]]),
  ...[
    'word.document',
    'excel.sheet',
    'excel.template',
    'powerpoint.presentation',
    'powerpoint.slideshow',
    'powerpoint.template',
  ].map((kind): [string, Types] => [
    `application/vnd.ms-${kind}.macroenabled`,
    [`application/vnd.ms-${kind}.macroenabled.12`],
  ]),
  ['application/vnd.ms-word.template.macroenabledtemplate', ['application/vnd.ms-word.template.macroenabled.12']],
  ['application/vnd.ms-excel.addin.macroenabled', ['application/vnd.ms-excel.addin.macroenabled.12', ZIP]],
  ['application/vnd.ms-powerpoint.addin.macroenabled', ['application/vnd.ms-powerpoint.addin.macroenabled.12', ZIP]],
  [
    'application/vnd.ms-visio.drawing',
    ['application/vnd.visio', 'application/vnd.ms-visio.drawing', 'application/vnd.ms-visio.drawing.main+xml'],
  ],
]);

/** Packages whose main part is not named so. An .xlsx may list the first too, so they are tried second. */
const BY_OTHER_PART: [string, Types][] = [
  ['vnd.ms-excel.sheet.binary.macroenabled.main', ['application/vnd.ms-excel.sheet.binary.macroenabled.12', ZIP]],
  ['vnd.ms-package.3dmanufacturing-3dmodel+xml', ['model/3mf']],
  ['vnd.ms-package.xps-fixeddocumentsequence+xml', ['application/vnd.ms-xpsdocument', 'application/oxps', ZIP]],
];

function packageTypes(contentTypes: string): Types | undefined {
  const text = contentTypes.toLowerCase();
  const end = text.indexOf('.main+xml');
  const main = end < 0 ? undefined : BY_MAIN_PART.get(text.slice(text.lastIndexOf('application/', end), end));
  return main ?? BY_OTHER_PART.find(([part]) => text.includes(part))?.[1];
}

/** The types that a `mimetype` entry may give. It is the file's own word, so nothing else is taken from it. */
function statedTypes(stated: string): Types | undefined {
  const type = stated.trim().toLowerCase();
  if (type === 'application/epub+zip') return [type];
  const [, kind] = /^application\/vnd\.oasis\.opendocument\.([a-z-]{4,30})$/.exec(type) ?? [];
  if (/^(?:text|spreadsheet|presentation|graphics)(?:-template)?$/.test(kind)) return [type];
  return /^(?:text-master|text-web|formula|chart|image|base)(?:-template)?$/.test(kind) ? [type, ZIP] : undefined;
}

export async function zipTypes(reader: ContentReader): Promise<Types | undefined> {
  const directory = await readDirectory(reader);
  if (!directory) return undefined;
  const entries = tellingEntries(directory);
  const [stated, listed, manifest, addOn, android, map] = TELLING.map((name) => entries.get(name));
  const named = (entry: Entry, types: Types | undefined): Types | undefined =>
    types && entry.isFarIn ? [...types, ZIP] : types;
  // Whatever else a zip holds, these make it a program.
  const JAR = 'application/java-archive';
  if (android) return named(android, ['application/vnd.android.package-archive', ...(manifest ? [JAR] : [])]);
  if (addOn) return named(addOn, ['application/x-xpinstall']);
  if (manifest) return named(manifest, [JAR]);
  return (
    (stated && named(stated, statedTypes(await textOf(reader, stated)))) ??
    (listed && named(listed, packageTypes(await textOf(reader, listed)))) ??
    (map ? ['application/vnd.google-earth.kmz', ZIP] : [ZIP])
  );
}
