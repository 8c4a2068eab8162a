import { boxesIn, wholeOf } from './boxes.ts';
import type { ContentReader } from './content-reader.ts';
import { oriented, type Size } from './size.ts';

/** Width to height, where the header gives that in the place of a width. */
const RATIOS = [
  [1, 1],
  [12, 10],
  [4, 3],
  [3, 2],
  [16, 9],
  [5, 4],
  [2, 1],
];

const HEADER = 16;

/** The start of the codestream, which is the file, one box, or spread over several. */
async function readHeader(reader: ContentReader): Promise<Buffer> {
  let header = await reader.read(0, HEADER);
  if (header[0] === 0xff) return header;
  header = Buffer.alloc(0);
  for await (const { name, from, to } of boxesIn(reader, wholeOf(reader))) {
    if (name !== 'jxlc' && name !== 'jxlp') continue;
    const at = name === 'jxlp' ? from + 4 : from;
    header = Buffer.concat([header, await reader.read(at, Math.min(to - at, HEADER))]);
    if (header.length >= HEADER) break;
  }
  return header;
}

/** A JPEG XL header is a run of bits, lowest first: the size, and then the orientation if it is not the default. */
export async function jxlSize(reader: ContentReader): Promise<Size> {
  const header = await readHeader(reader);
  let position = 16;
  function bits(count: number): number {
    let value = 0;
    for (let i = 0; i < count; i++, position++)
      value += ((header.readUInt8(position >> 3) >> (position & 7)) & 1) * 2 ** i;
    return value;
  }
  const isSmall = bits(1);
  const side = (): number => (isSmall ? 8 * (bits(5) + 1) : bits([9, 13, 18, 30][bits(2)]) + 1);
  const height = side();
  const ratio = RATIOS[bits(3) - 1];
  const width = ratio ? Math.floor((height * ratio[0]) / ratio[1]) : side();
  const hasOrientation = !bits(1) && bits(1);
  return oriented({ width, height }, hasOrientation ? bits(3) + 1 : 1);
}
