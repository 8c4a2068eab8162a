import { type ContentReader, HEAD, markAt } from './content-reader.ts';
import { isSoundStream } from './program-stream.ts';
import type { Types } from './type-names.ts';

const PACKET = 188;
/** M2TS puts a time before each packet. */
const TIME = 4;
const SYNC = 0x47;
const VIDEO = 'video/mp2t';

/** The stream types of MPEG audio, AAC, AC-3 and E-AC-3. */
const SOUND = [0x03, 0x04, 0x0f, 0x11, 0x81, 0x87];
/** And those that are sound only in M2TS: PCM, DTS, TrueHD and their kin. */
const DISC_SOUND = [0x80, 0x82, 0x83, 0x84, 0x85, 0x86, 0xa1, 0xa2];
const PRIVATE = 0x06;
const TAGS = 0x15;

/** A private stream is sound by DVB's descriptor for AC-3, E-AC-3, DTS or AAC, or by the name of its format. */
const SOUND_DESCRIPTORS = [0x6a, 0x7a, 0x7b, 0x7c];
const FORMAT_DESCRIPTOR = 0x05;
const SOUND_FORMATS = /^(?:Opus|AC-3|EAC3|DTS\d|BSSD)$/;

/** The payload of the first packet with this id in which a table or a run of data starts. */
type FindPayload = (id: number) => Buffer | undefined;

function payloadsIn(head: Buffer, before: number): FindPayload {
  return (id) => {
    for (let at = before; at + PACKET <= head.length; at += PACKET + before) {
      if ((head.readUInt16BE(at + 1) & 0x5fff) !== (0x4000 | id)) continue;
      return head.subarray(at + (head[at + 3] & 0x20 ? 5 + head[at + 4] : 4), at + PACKET);
    }
    return undefined;
  };
}

/** The table that is whole in a payload, without its checksum. */
function tableIn(payload: Buffer | undefined): Buffer | undefined {
  if (!payload) return undefined;
  const from = 1 + payload.readUInt8();
  const to = from + 3 + (payload.readUInt16BE(from + 1) & 0xfff);
  return to <= payload.length ? payload.subarray(from, to - 4) : undefined;
}

/** The table of the only programme. */
function soleProgramme(findPayload: FindPayload): Buffer | undefined {
  const list = tableIn(findPayload(0));
  const ids: number[] = [];
  // Programme 0 stands for the network.
  for (let at = 8; list && at < list.length; at += 4)
    if (list.readUInt16BE(at) !== 0) ids.push(list.readUInt16BE(at + 2) & 0x1fff);
  return ids.length === 1 ? tableIn(findPayload(ids[0])) : undefined;
}

function isDescribedAsSound(descriptors: Buffer): boolean {
  for (let at = 0; at + 2 <= descriptors.length; at += 2 + descriptors[at + 1]) {
    if (SOUND_DESCRIPTORS.includes(descriptors[at])) return true;
    if (descriptors[at] === FORMAT_DESCRIPTOR && SOUND_FORMATS.test(markAt(descriptors, at + 2))) return true;
  }
  return false;
}

/** An MPEG transport stream is audio if it has one programme, whose table lists only sound. */
export async function transportStreamTypes(reader: ContentReader): Promise<Types | undefined> {
  const head = await reader.read(0, HEAD);
  const before = [0, TIME].find((length) => head[length] === SYNC && head[PACKET + 2 * length] === SYNC);
  if (before === undefined) return undefined;
  const findPayload = payloadsIn(head, before);
  const table = soleProgramme(findPayload);
  if (!table) return [VIDEO];

  function isSound(stream: Buffer): boolean {
    const [kind] = stream;
    if (kind !== PRIVATE) return SOUND.includes(kind) || (before === TIME && DISC_SOUND.includes(kind));
    // ffmpeg describes no stream that a disc would not have, so only its data tells.
    return isDescribedAsSound(stream.subarray(5)) || isSoundStream(findPayload(stream.readUInt16BE(1) & 0x1fff)?.[3]);
  }

  const streams: Buffer[] = [];
  for (let at = 12 + (table.readUInt16BE(10) & 0xfff); at < table.length; ) {
    const next = at + 5 + (table.readUInt16BE(at + 3) & 0xfff);
    if (table[at] !== TAGS) streams.push(table.subarray(at, next));
    at = next;
  }
  return streams.length > 0 && streams.every(isSound) ? ['audio/mp2t', VIDEO] : [VIDEO];
}
