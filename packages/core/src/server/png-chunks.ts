import { type ContentReader, markAt } from './content-reader.ts';
import type { Types } from './type-names.ts';

/** Where a chunk's data is. */
interface Chunk {
  name: number;
  at: number;
}

/** Chunks are compared by their names as numbers, which need no copy. */
const [IHDR, IDAT, ANIMATION, EXIF] = ['IHDR', 'IDAT', 'acTL', 'eXIf'].map((name) => Buffer.from(name).readUInt32BE());

/** The first chunk of that name, or else the first of the picture's data. `start` is the file's first bytes. */
async function findBeforePixels(reader: ContentReader, start: Buffer, wanted: number): Promise<Chunk | undefined> {
  let [bytes, from] = [start, 0];
  for (let at = 8; ; at += bytes.readUInt32BE(at - from) + 12) {
    if (at + 8 > from + bytes.length) [bytes, from] = [await reader.read(at, 8), at];
    if (bytes.length < 8) return undefined;
    const name = bytes.readUInt32BE(at - from + 4);
    if (name === wanted || name === IDAT) return { name, at: at + 8 };
  }
}

export async function pngTypes(reader: ContentReader, start: Buffer): Promise<Types | undefined> {
  if (start.readUInt32BE(8) !== 13 || start.readUInt32BE(12) !== IHDR) return undefined;
  const chunk = await findBeforePixels(reader, start, ANIMATION);
  return chunk && [chunk.name === ANIMATION ? 'image/apng' : 'image/png'];
}

/** Room for the largest Exif block and the comments after it. */
const TAIL = 128 * 1024;

/** Where a PNG's Exif data starts. It belongs before the pixels, but ImageMagick puts it after them. */
export async function findPngExif(reader: ContentReader): Promise<number | undefined> {
  const early = await findBeforePixels(reader, await reader.read(0, 1024), EXIF);
  if (early?.name !== IDAT) return early?.at;
  const tail = await reader.readEnd(TAIL);
  const found = tail.lastIndexOf('eXIf');
  // Pixels may spell the name by chance, but then no chain of chunks leads from there to the last.
  for (let at = found - 4; at >= 0 && at + 8 <= tail.length; at += tail.readUInt32BE(at) + 12) {
    if (markAt(tail, at + 4) === 'IEND') return reader.size - tail.length + found + 4;
  }
  return undefined;
}
