import type { Span } from './boxes.ts';
import { type ContentReader, HEAD, markAt } from './content-reader.ts';
import { type Types, UNKNOWN } from './type-names.ts';

// A container that can hold video is audio if it has sound and no video, whatever the order of its tracks.

/** The elements of an EBML element, or of the file. One of unknown length reaches to the end. */
async function* elementsIn(reader: ContentReader, { from, to }: Span): AsyncGenerator<Span & { id: number }> {
  for (let at = from; at < to; ) {
    const head = await reader.read(at, 12);
    // The leading zeros of a number's first byte say how many more it has.
    const idLength = Math.clz32(head.readUInt8()) - 23;
    const sizeLength = Math.clz32(head.readUInt8(idLength)) - 23;
    if (idLength > 4 || sizeLength > 8) return;
    let length = head[idLength] & (0xff >> sizeLength);
    for (let i = 1; i < sizeLength; i++) length = length * 256 + head.readUInt8(idLength + i);
    const start = at + idLength + sizeLength;
    at = length >= 2 ** (7 * sizeLength) - 1 ? to : Math.min(start + length, to);
    yield { id: head.readUIntBE(0, idLength), from: start, to: at };
  }
}

async function findElement(reader: ContentReader, span: Span, ...path: number[]): Promise<Span | undefined> {
  if (path.length === 0) return span;
  for await (const element of elementsIn(reader, span))
    if (element.id === path[0]) return findElement(reader, element, ...path.slice(1));
  return undefined;
}

const EBML = { header: 0x1a45dfa3, docType: 0x4282, segment: 0x18538067, tracks: 0x1654ae6b, track: 0xae, type: 0x83 };
const TRACK = { video: 1, audio: 2 };

export async function matroskaTypes(reader: ContentReader): Promise<Types | undefined> {
  const whole = { from: 0, to: reader.size };
  const docType = await findElement(reader, whole, EBML.header, EBML.docType);
  const [name] = docType ? markAt(await reader.read(docType.from, 16), 0, docType.to - docType.from).split('\0') : [];
  const tracks =
    (name === 'webm' || name === 'matroska') && (await findElement(reader, whole, EBML.segment, EBML.tracks));
  if (!tracks) return undefined;
  const kinds = new Set<number>();
  for await (const element of elementsIn(reader, tracks)) {
    const kind = element.id === EBML.track && (await findElement(reader, element, EBML.type));
    if (kind) kinds.add((await reader.read(kind.to - 1, 1)).readUInt8());
  }
  return kinds.has(TRACK.audio) && !kinds.has(TRACK.video) ? [`audio/${name}`, `video/${name}`] : [`video/${name}`];
}

const ASF = {
  stream: '9107dcb7b7a9cf118ee600c00c205365',
  /** Holds further streams. */
  extension: 'b503bf5f2ea9cf118ee300c00c205365',
  audio: '409e69f84d5bcf11a8fd00805f5c442b',
  video: 'c0ef19bc4d5bcf11a8fd00805f5c442b',
};

export async function asfTypes(reader: ContentReader, start: Buffer): Promise<Types | undefined> {
  const end = Math.min(Number(start.readBigUInt64LE(16)), reader.size);
  let hasSound = false;
  for (let at = 30; at < end; ) {
    const head = await reader.read(at, 24);
    const [id, length] = [head.toString('hex', 0, 16), Number(head.readBigUInt64LE(16))];
    if (length < 24) return undefined;
    if (id === ASF.stream || id === ASF.extension) {
      const content = await reader.read(at + 24, id === ASF.stream ? 16 : Math.min(length - 24, HEAD));
      if (content.includes(ASF.video, 0, 'hex')) return ['video/x-ms-asf'];
      hasSound ||= content.includes(ASF.audio, 0, 'hex');
    }
    at += length;
  }
  return hasSound ? ['audio/x-ms-asf'] : undefined;
}

const OGG_VIDEO = ['\x80theora', '\x01video\0', 'OVP80', 'BBCD\0'];
const OGG_AUDIO: [mark: string, types: Types][] = [
  ['OpusHead', ['audio/ogg', 'audio/opus', 'audio/x-opus+ogg']],
  ['\x01vorbis', ['audio/ogg', 'audio/vorbis', 'audio/x-vorbis+ogg']],
  ['\x7fFLAC', ['audio/ogg', 'audio/x-flac+ogg']],
  ['Speex  ', ['audio/ogg', 'audio/speex', 'audio/x-speex']],
];

/** The first page of every stream comes before all other pages, and names its codec. */
export async function oggTypes(reader: ContentReader): Promise<Types | undefined> {
  let sound: Types | undefined;
  for (let at = 0; ; ) {
    const page = await reader.read(at, 27 + 255 + 8);
    if (markAt(page, 0) !== 'OggS' || !(page[5] & 2)) return sound;
    const headLength = 27 + page.readUInt8(26);
    const codec = markAt(page, headLength, 8);
    if (OGG_VIDEO.some((mark) => codec.startsWith(mark))) return ['video/ogg'];
    sound ??= OGG_AUDIO.find(([mark]) => codec.startsWith(mark))?.[1];
    at += page.subarray(27, headLength).reduce((sum, length) => sum + length, headLength);
  }
}

export async function aviTypes(reader: ContentReader, start: Buffer): Promise<Types> {
  const end = 20 + start.readUInt32LE(16);
  const kinds = new Set<string>();
  for (let at = 24; at < end; ) {
    const head = await reader.read(at, 24);
    const length = head.readUInt32LE(4);
    if (markAt(head, 8, 8) === 'strlstrh') kinds.add(markAt(await reader.read(at + 20, 4), 0));
    at += 8 + length + (length & 1);
  }
  const isSound = kinds.has('auds') && !kinds.has('vids') && !kinds.has('iavs');
  return isSound ? ['audio/vnd.avi', 'video/vnd.avi'] : ['video/vnd.avi'];
}

/** One bit of the header says that there is sound, and another that there is video. */
export const flvTypes = async (_: ContentReader, start: Buffer): Promise<Types> =>
  (start[4] & 5) === 4 ? ['audio/x-flv', 'video/x-flv'] : ['video/x-flv'];

/** Sound behind an ID3 tag, which some programs follow with more padding than they say. */
export async function taggedTypes(reader: ContentReader, start: Buffer): Promise<Types | undefined> {
  const length = start.subarray(6, 10).reduce((sum, byte) => sum * 128 + (byte & 0x7f), 0);
  const after = await reader.read(10 + length, 4096);
  const at = after.findIndex((byte) => byte !== 0);
  if (after[at] !== 0xff || !(after[at + 1] >= 0xe0)) return undefined;
  const hasLayer = (after[at + 1] & 6) !== 0;
  if (!hasLayer && after[at + 1] < 0xf0) return undefined;
  const type = hasLayer ? 'audio/mpeg' : 'audio/aac';
  return at > 0 ? [type, UNKNOWN] : [type];
}
