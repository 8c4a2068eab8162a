import { type ContentReader, HEAD, markAt } from './content-reader.ts';
import { heifSize } from './heif-size.ts';
import { jxlSize } from './jxl-size.ts';
import { findPngExif } from './png-chunks.ts';
import { oriented, type Size } from './size.ts';
import { readTags } from './tiff-tags.ts';

type Measure = (reader: ContentReader) => Promise<Size | undefined>;

const LONG_HEAD = 4 * 1024 * 1024;

let imageSize: Promise<typeof import('image-size')> | undefined;

/** The size of the stored pixels, by image-size. */
async function storedSize(reader: ContentReader): Promise<Size | undefined> {
  imageSize ??= import('image-size');
  const measure = (await imageSize).imageSize;
  for (const length of reader.size > HEAD ? [HEAD, LONG_HEAD] : [HEAD]) {
    // A copy, since it reads past the end of a view, into whatever shares its memory.
    const start = new Uint8Array(await reader.read(0, length));
    try {
      const { width, height } = measure(start);
      return { width, height };
    } catch {
      // The header is longer than this, or broken.
    }
  }
  return undefined;
}

/** Exif data that is broken leaves a picture as it is stored. */
const turnedBy =
  (findExif: (reader: ContentReader) => Promise<number | undefined>): Measure =>
  async (reader) => {
    const size = await storedSize(reader);
    const tags = await reader.ask(async () => {
      const at = await findExif(reader);
      return at === undefined ? undefined : readTags(reader, at);
    });
    return size && oriented(size, tags?.orientation);
  };

async function findWebpExif(reader: ContentReader): Promise<number | undefined> {
  const first = await reader.read(12, 9);
  if (markAt(first, 0) !== 'VP8X' || !(first[8] & 8)) return undefined;
  for (let at = 12; ; ) {
    const head = await reader.read(at, 8);
    if (markAt(head, 0) === 'EXIF') return at + 8;
    const length = head.readUInt32LE(4);
    at += 8 + length + (length & 1);
  }
}

/** The markers from C0 to CF start a frame, but for three that start tables. */
const isFrame = (marker: number): boolean =>
  marker === 0xf7 || (marker >> 4 === 0xc && marker !== 0xc4 && marker !== 0xc8 && marker !== 0xcc);

const JPEG = { exif: 0xe1, pixels: 0xda };

/** Steps from segment to segment, since any number of megabytes may come before the size. */
async function jpegSize(reader: ContentReader): Promise<Size | undefined> {
  let size: Size | undefined;
  let exif: number | undefined;
  for (let at = 2; !size || exif === undefined; ) {
    const head = await reader.read(at, 256);
    if (head.length < 4) break;
    const marker = head[1];
    if (head[0] !== 0xff || marker === 0xff || marker === 0) {
      // Decoders pass over padding and stray bytes between segments.
      const next = head.findIndex((byte, i) => byte === 0xff && head[i + 1] !== 0xff && head[i + 1] !== 0);
      at += next < 0 ? head.length : next;
      continue;
    }
    if (marker === JPEG.pixels) break;
    if (isFrame(marker)) size ??= { width: head.readUInt16BE(7), height: head.readUInt16BE(5) };
    if (marker === JPEG.exif && markAt(head, 4, 5) === 'Exif\0') exif ??= at + 10;
    at += 2 + head.readUInt16BE(2);
  }
  const from = exif;
  const tags = from === undefined ? undefined : await reader.ask(() => readTags(reader, from));
  return size && oriented(size, tags?.orientation);
}

async function tiffSize(reader: ContentReader): Promise<Size> {
  const { width = 0, height = 0, orientation } = await readTags(reader, 0);
  return oriented({ width, height }, orientation);
}

/** image-size takes the oldest kind of header, whose sides have two bytes each, for a later one. */
async function bmpSize(reader: ContentReader): Promise<Size | undefined> {
  const head = await reader.read(14, 8);
  return head.readUInt32LE() === 12
    ? { width: head.readUInt16LE(4), height: head.readUInt16LE(6) }
    : storedSize(reader);
}

/** The formats that image-size does not turn or crop, or needs to hold whole. */
const MEASURES = new Map<string, Measure>(
  Object.entries({
    'jpeg jls': jpegSize,
    'png apng': turnedBy(findPngExif),
    webp: turnedBy(findWebpExif),
    'tiff x-adobe-dng x-canon-cr2 x-nikon-nef x-sony-arw': tiffSize,
    'avif heic heic-sequence heif heif-sequence': heifSize,
    jxl: jxlSize,
    bmp: bmpSize,
  }).flatMap(([names, measure]) => names.split(' ').map((name) => [`image/${name}`, measure] as const)),
);

/** The size of a raster image as it is shown, or `undefined` if its header does not give one. */
export async function dimensionsOf(reader: ContentReader, type: string): Promise<Size | undefined> {
  const size = await reader.ask(MEASURES.get(type) ?? storedSize);
  return size && size.width > 0 && size.height > 0 ? size : undefined;
}
