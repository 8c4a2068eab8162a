import { type ContentReader, HEAD } from './content-reader.ts';
import type { Types } from './type-names.ts';

// An MPEG program stream (ISO/IEC 13818-1) is a run of packets, each with an id after the bytes 0, 0 and 1.

const PACK = 0xba;
const SYSTEM_HEADER = 0xbb;

export const isSoundStream = (id = 0): boolean => id >= 0xc0 && id <= 0xdf;
const isVideoStream = (id: number): boolean => id >= 0xe0 && id <= 0xef;

const isMpeg2 = (head: Buffer, pack: number): boolean => head[pack + 4] >> 6 === 1;

/**
 * It is audio if its system header counts sound and no video. A Video CD has one such header for each stream, so the
 * packets at its start must agree.
 */
export async function programStreamTypes(reader: ContentReader): Promise<Types | undefined> {
  const head = await reader.read(0, HEAD);
  let hasSound = false;
  for (let at = head.indexOf('\0\0\x01'); at >= 0 && at + 14 <= head.length; at = head.indexOf('\0\0\x01', at)) {
    const id = head[at + 3];
    if (isVideoStream(id) || (id === SYSTEM_HEADER && head[at + 10] & 0x1f)) return undefined;
    hasSound ||= id === SYSTEM_HEADER && head[at + 9] >> 2 > 0;
    if (id === PACK) at += isMpeg2(head, at) ? 14 : 12;
    else at += id < PACK ? 4 : 6 + head.readUInt16BE(at + 4);
  }
  if (!hasSound) return undefined;
  return isMpeg2(head, 0) ? ['audio/mp2p', 'video/mp2p'] : ['audio/mp1s', 'video/mp1s'];
}
