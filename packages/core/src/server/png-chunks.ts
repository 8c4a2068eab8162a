import { type ContentReader, markAt } from './content-reader.ts';
import type { Types } from './type-names.ts';

/** Where a chunk's data is. */
interface Chunk {
  name: string;
  at: number;
  length: number;
}

/** The first chunk of that name, or else the first of the picture's data, which only comes after the header. */
export async function findBeforePixels(reader: ContentReader, wanted: string): Promise<Chunk | undefined> {
  for (let at = 8; ; ) {
    const head = await reader.read(at, 8);
    if (head.length < 8) return undefined;
    const [length, name] = [head.readUInt32BE(), markAt(head, 4)];
    if (name === wanted || name === 'IDAT') return { name, at: at + 8, length };
    at += length + 12;
  }
}

export async function pngTypes(reader: ContentReader, start: Buffer): Promise<Types | undefined> {
  if (markAt(start, 8, 8) !== '\0\0\0\rIHDR') return undefined;
  const chunk = await findBeforePixels(reader, 'acTL');
  return chunk && [chunk.name === 'acTL' ? 'image/apng' : 'image/png'];
}

/** Room for the largest Exif block and the comments after it. */
const TAIL = 128 * 1024;

/** Where a PNG's Exif data starts. It belongs before the pixels, but ImageMagick puts it after them. */
export async function findPngExif(reader: ContentReader): Promise<number | undefined> {
  const early = await findBeforePixels(reader, 'eXIf');
  if (early?.name !== 'IDAT') return early?.at;
  const tail = await reader.readEnd(TAIL);
  const found = tail.lastIndexOf('eXIf');
  // Pixels may spell the name by chance, but then no chain of chunks leads from there to the last.
  for (let at = found - 4; at >= 0 && at + 8 <= tail.length; at += tail.readUInt32BE(at) + 12) {
    if (markAt(tail, at + 4) === 'IEND') return reader.size - tail.length + found + 4;
  }
  return undefined;
}
