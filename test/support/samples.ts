import { createCipheriv } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { brotliDecompressSync } from 'node:zlib';
import { contentTypes, zip } from '../../packages/core/testing/zip.ts';

// The files in fixtures/files were made for these tests with ffmpeg, LibreOffice, ImageMagick, libheif, libavif, libjxl,
// ExifTool, msitools and the archivers. The pictures named wide.* and side.* are stored 64 by 32; side.* are shown turned.

const FOLDER = new URL('../fixtures/files/', import.meta.url);

/** The same bytes on every run. */
export const noise = (length) =>
  createCipheriv('aes-128-ctr', Buffer.alloc(16), Buffer.alloc(16)).update(Buffer.alloc(length));

export const OFFICE = 'application/vnd.openxmlformats-officedocument.';
export const OPEN = 'application/vnd.oasis.opendocument.';

const WORD = contentTypes(`${OFFICE}wordprocessingml.document.main+xml`);
const office = (main) => zip(contentTypes(main));
const MANIFEST = { 'META-INF/MANIFEST.MF': 'Manifest-Version: 1.0\r\n' };
const latin1 = (text) => Buffer.from(text, 'latin1');

const fixture = (name) => readFileSync(new URL(name, FOLDER));

/** A fixture with `bytes` written at an offset, or over the first occurrence of other bytes. */
function changed(name, place, bytes) {
  const copy = fixture(name);
  bytes.copy(copy, typeof place === 'number' ? place : copy.indexOf(place));
  return copy;
}

function tarStartingWith(name) {
  const tar = changed('a.tar', 0, latin1(name.padEnd(100, '\0'))).fill(' ', 148, 156);
  const checksum = tar.subarray(0, 512).reduce((sum, byte) => sum + byte);
  tar.write(`${checksum.toString(8).padStart(6, '0')}\0`, 148);
  return tar;
}

/** A name in a compound file's directory: 64 bytes, and then how many of them it has. */
const entryName = (name) => Buffer.from(name.padEnd(32, '\0') + String.fromCharCode(2 * name.length + 2), 'utf16le');

/** Relatives that differ only in a name inside them, and files too large to keep. */
const MADE = {
  'report.docx': zip({ 'word/media/image1.png': noise(2_400_000), ...WORD }, { streamed: true }),
  'many.docx': zip({ ...Object.fromEntries(Array.from({ length: 1100 }, (_, i) => [`a/${i}`, ''])), ...WORD }),
  'zip64.docx': zip({ 'word/document.xml': '<a/>', ...WORD }, { zip64: true, comment: 'a comment' }),
  'macros.docm': office('application/vnd.ms-word.document.macroEnabled.main+xml'),
  'macros.dotm': office('application/vnd.ms-word.template.macroEnabledTemplate.main+xml'),
  'macros.xlsm': office('application/vnd.ms-excel.sheet.macroEnabled.main+xml'),
  'macros.pptm': office('application/vnd.ms-powerpoint.presentation.macroEnabled.main+xml'),
  'binary.xlsb': office('application/vnd.ms-excel.sheet.binary.macroEnabled.main'),
  'show.ppsx': office(`${OFFICE}presentationml.slideshow.main+xml`),
  'show.potx': office(`${OFFICE}presentationml.template.main+xml`),
  'plan.vsdx': office('application/vnd.ms-visio.drawing.main+xml'),
  'plan.odg': zip({ mimetype: `${OPEN}graphics` }),
  'letter.ott': zip({ mimetype: `${OPEN}text-template` }),
  'late.ods': zip({ 'Pictures/a.png': noise(1_100_000), mimetype: `${OPEN}spreadsheet` }, { streamed: true }),
  'of-documents.zip': zip({ 'a.docx': zip(WORD), 'a/[Content_Types].xml': Object.values(WORD)[0] }),
  'locked.docx': changed('sheet.xls', entryName('Workbook'), entryName('EncryptedPackage')),
  'walk.kmz': zip({ 'doc.kml': '<kml/>' }),
  'old.mov': changed('sound.mov', 4, latin1('free')),
  'old-clip.mov': changed('clip.mov', 4, latin1('free')),
  'bm.tar': tarStartingWith('BMW-notes.txt'),
  'mz.tar': tarStartingWith('MZ-notes.txt'),
  'id3.tar': tarStartingWith('ID3-notes.txt'),
  'posing.zip': zip({ mimetype: 'image/png' }),
  'empty.zip': zip({}),
  'program.jar': zip({ ...WORD, ...MANIFEST }),
  'program.apk': zip({ 'classes.dex': 'dex' }),
  'program.exe': latin1(`MZ\x90${'\0'.repeat(64)}`),
  'a.rar': latin1(`Rar!\x1a\x07\x01${'\0'.repeat(32)}`),
  'sound.amr': latin1(`#!AMR\n<${'\x01\0'.repeat(16)}`),
  'sound.mid': latin1('MThd\0\0\0\x06\0\0\0\x01\0\x60MTrk\0\0\0\x04\0\xff\x2f\0'),
  'unknown.bin': noise(2000),
};

function read(name) {
  const bytes = fixture(name);
  return name.endsWith('.br') ? [name.slice(0, -3), brotliDecompressSync(bytes)] : [name, bytes];
}

/** Each sample's bytes, by its name. */
export const SAMPLES = { ...Object.fromEntries(readdirSync(FOLDER).map(read)), ...MADE };
