import { type Box, boxesIn, findBox, readBox, type Span, tracksOf, wholeOf } from './boxes.ts';
import type { ContentReader } from './content-reader.ts';
import { onItsSide, type Size } from './size.ts';

// HEIC and AVIF are turned and cropped by their own properties. Their Exif data only repeats that, and is not applied.

const LONGEST_LIST = 1024 * 1024;

/** The positions, from 1, of an item's properties in the order that they apply. */
function positionsFor(item: number, list: Buffer): number[] {
  const [idLength, positionLength] = [list[0] === 0 ? 2 : 4, list[3] & 1 ? 2 : 1];
  for (let at = 8; at < list.length; ) {
    const from = at + idLength + 1;
    const length = list.readUInt8(from - 1);
    if (list.readUIntBE(at, idLength) === item) {
      // The top bit says whether a property is essential.
      const mask = positionLength === 2 ? 0x7fff : 0x7f;
      return Array.from({ length }, (_, i) => list.readUIntBE(from + i * positionLength, positionLength) & mask);
    }
    at = from + length * positionLength;
  }
  return [];
}

/** The properties of the primary picture, which is not a thumbnail, a tile or a depth map. */
async function primaryProperties(reader: ContentReader, meta: Span): Promise<Box[]> {
  const inside = { from: meta.from + 4, to: meta.to };
  const container = await findBox(reader, inside, 'iprp', 'ipco');
  if (!container) return [];
  const all: Box[] = [];
  for await (const box of boxesIn(reader, container)) all.push(box);
  const primary = await readBox(reader, await findBox(reader, inside, 'pitm'), 8);
  const list = await readBox(reader, await findBox(reader, inside, 'iprp', 'ipma'), LONGEST_LIST);
  if (!primary.length || !list.length) return all;
  const item = primary.readUIntBE(4, primary[0] === 0 ? 2 : 4);
  return positionsFor(item, list).flatMap((position) => all[position - 1] ?? []);
}

async function pictureSize(reader: ContentReader, meta: Span): Promise<Size | undefined> {
  const properties = await primaryProperties(reader, meta);
  const stored = properties.find(({ name }) => name === 'ispe');
  if (!stored) return undefined;
  const extents = await readBox(reader, stored, 12);
  let size = { width: extents.readUInt32BE(4), height: extents.readUInt32BE(8) };
  for (const box of properties) {
    if (box.name === 'irot' && (await readBox(reader, box, 1))[0] & 1) size = onItsSide(size);
    if (box.name !== 'clap') continue;
    const crop = await readBox(reader, box, 16);
    const [width, height] = [0, 8].map((at) => Math.round(crop.readUInt32BE(at) / crop.readUInt32BE(at + 4)));
    if (width > 0 && width <= size.width && height > 0 && height <= size.height) size = { width, height };
  }
  return size;
}

/** An animation need not have a still picture. Its track's header ends in a matrix and a size. */
async function animationSize(reader: ContentReader): Promise<Size | undefined> {
  for await (const track of tracksOf(reader)) {
    if (track.kind !== 'pict' && track.kind !== 'vide') continue;
    const header = await readBox(reader, await findBox(reader, track, 'tkhd'), 96);
    const matrix = header[0] === 1 ? 52 : 40;
    const size = { width: header.readUInt16BE(matrix + 36), height: header.readUInt16BE(matrix + 40) };
    return header.readInt32BE(matrix) === 0 && header.readInt32BE(matrix + 4) !== 0 ? onItsSide(size) : size;
  }
  return undefined;
}

export async function heifSize(reader: ContentReader): Promise<Size | undefined> {
  const meta = await findBox(reader, wholeOf(reader), 'meta');
  return (meta && (await pictureSize(reader, meta))) ?? animationSize(reader);
}
