import { type ContentReader, markAt } from './content-reader.ts';

const TAGS = { 256: 'width', 257: 'height', 274: 'orientation' } as const;

export type Tags = Partial<Record<(typeof TAGS)[keyof typeof TAGS], number>>;

/** How many bytes a number of each whole type has. */
const WIDTHS: Record<number, number | undefined> = { 3: 2, 4: 4, 16: 8 };

/** Reads the first directory of the TIFF structure at `from`, which is also what Exif data is. */
export async function readTags(reader: ContentReader, from: number): Promise<Tags> {
  const head = await reader.read(from, 16);
  // Some programs keep the label that Exif data has in a JPEG.
  if (markAt(head, 0, 6) === 'Exif\0\0') return readTags(reader, from + 6);
  const order = markAt(head, 0, 2);
  if (order !== 'II' && order !== 'MM') return {};
  const numberAt = (bytes: Buffer, at: number, length: number): number => {
    if (length === 8) return Number(order === 'II' ? bytes.readBigUInt64LE(at) : bytes.readBigUInt64BE(at));
    return order === 'II' ? bytes.readUIntLE(at, length) : bytes.readUIntBE(at, length);
  };
  const isBig = numberAt(head, 2, 2) === 43;
  const [word, countLength] = isBig ? [8, 8] : [4, 2];
  const entryLength = 4 + 2 * word;
  const directory = from + numberAt(head, word, word);
  const counted = await reader.read(directory, countLength);
  if (counted.length < countLength) return {};
  const count = Math.min(numberAt(counted, 0, countLength), 0xffff);
  const entries = await reader.read(directory + countLength, count * entryLength);
  const tags: Tags = {};
  for (let at = 0; at + entryLength <= entries.length; at += entryLength) {
    const name = TAGS[numberAt(entries, at, 2) as keyof typeof TAGS];
    const width = WIDTHS[numberAt(entries, at + 2, 2)];
    if (name && width && width <= word) tags[name] ??= numberAt(entries, at + 4 + word, width);
  }
  return tags;
}
