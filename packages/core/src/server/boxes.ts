import { type ContentReader, markAt } from './content-reader.ts';

// MP4, QuickTime, HEIF and JPEG XL files are boxes within boxes (ISO/IEC 14496-12).

/** Where some content starts and ends. */
export interface Span {
  from: number;
  to: number;
}

export interface Box extends Span {
  name: string;
}

export const wholeOf = ({ size }: ContentReader): Span => ({ from: 0, to: size });

export async function* boxesIn(reader: ContentReader, { from, to }: Span): AsyncGenerator<Box> {
  for (let at = from; at + 8 <= to; ) {
    const head = await reader.read(at, 16);
    const written = head.readUInt32BE();
    const headLength = written === 1 ? 16 : 8;
    const length = written === 1 ? Number(head.readBigUInt64BE(8)) : written || to - at;
    if (length < headLength) return;
    yield { name: markAt(head, 4), from: at + headLength, to: Math.min(at + length, to) };
    at += length;
  }
}

/** The first box at the end of a path of names. */
export async function findBox(reader: ContentReader, span: Span, ...path: string[]): Promise<Span | undefined> {
  if (path.length === 0) return span;
  for await (const box of boxesIn(reader, span))
    if (box.name === path[0]) return findBox(reader, box, ...path.slice(1));
  return undefined;
}

/** Up to `most` bytes of a box's content, and none of a box that is missing. */
export const readBox = (reader: ContentReader, box: Span | undefined, most: number): Buffer | Promise<Buffer> =>
  reader.read(box?.from ?? 0, box ? Math.min(box.to - box.from, most) : 0);

/** Each track, with the four letters that say what it holds. */
export async function* tracksOf(reader: ContentReader): AsyncGenerator<Span & { kind: string }> {
  const movie = await findBox(reader, wholeOf(reader), 'moov');
  if (!movie) return;
  for await (const box of boxesIn(reader, movie)) {
    if (box.name !== 'trak') continue;
    yield { ...box, kind: markAt(await readBox(reader, await findBox(reader, box, 'mdia', 'hdlr'), 12), 8) };
  }
}
