import { type ContentReader, HEAD } from './content-reader.ts';
import type { Types } from './type-names.ts';

const PACKET = 188;
const VIDEO = 'video/mp2t';

/** The stream types of MPEG audio, AAC, AC-3 and E-AC-3, and that of the tags which come with them. */
const SOUND = [0x03, 0x04, 0x0f, 0x11, 0x81, 0x87];
const TAGS = 0x15;

/** The first table that starts in a packet with this id. */
function tableOf(head: Buffer, id: number): Buffer | undefined {
  for (let at = 0; at + PACKET <= head.length; at += PACKET) {
    if ((head.readUInt16BE(at + 1) & 0x5fff) !== (0x4000 | id)) continue;
    const payload = at + (head[at + 3] & 0x20 ? 5 + head[at + 4] : 4);
    const from = payload + 1 + head.readUInt8(payload);
    const to = from + 3 + (head.readUInt16BE(from + 1) & 0xfff);
    return to <= at + PACKET ? head.subarray(from, to - 4) : undefined;
  }
  return undefined;
}

/** An MPEG transport stream is audio if it has one programme, whose table lists only sound. */
export async function transportStreamTypes(reader: ContentReader): Promise<Types | undefined> {
  const head = await reader.read(0, HEAD);
  if (head[PACKET] !== head[0]) return undefined;
  const programmes = tableOf(head, 0);
  const table = programmes?.length === 12 && tableOf(head, programmes.readUInt16BE(10) & 0x1fff);
  if (!table) return [VIDEO];
  const kinds: number[] = [];
  for (
    let at = 12 + (table.readUInt16BE(10) & 0xfff);
    at < table.length;
    at += 5 + (table.readUInt16BE(at + 3) & 0xfff)
  )
    if (table[at] !== TAGS) kinds.push(table[at]);
  return kinds.length && kinds.every((kind) => SOUND.includes(kind)) ? ['audio/mp2t', VIDEO] : [VIDEO];
}
