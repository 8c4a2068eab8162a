import { compoundTypes } from './compound-types.ts';
import { type ContentReader, markAt } from './content-reader.ts';
import { isoTypes } from './iso-types.ts';
import { pngTypes } from './png-chunks.ts';
import { asfTypes, aviTypes, flvTypes, matroskaTypes, oggTypes, taggedTypes } from './track-types.ts';
import { transportStreamTypes } from './transport-stream.ts';
import { type Types, UNKNOWN } from './type-names.ts';
import { zipTypes } from './zip-types.ts';

/** Looks inside a container. `undefined` leaves the answer to file-type. */
type LookInside = (reader: ContentReader, start: Buffer) => Promise<Types | undefined>;

/** The common formats by their first bytes, where `?` is any byte. The first that fits counts. */
export const SIGNATURES: readonly (readonly [mark: string, types: Types | LookInside])[] = [
  ['\xff\xd8\xff\xf7', ['image/jls']],
  ['\xff\xd8\xff', ['image/jpeg']],
  ['\x89PNG\r\n\x1a\n', pngTypes],
  ['GIF8', ['image/gif']],
  ['RIFF????WEBP', ['image/webp']],
  ['RIFF????WAVE', ['audio/wav']],
  ['RIFF????AVI ', aviTypes],
  ['%PDF', ['application/pdf']],
  ['PK\x03\x04', zipTypes],
  ['\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1', compoundTypes],
  ['????ftyp', isoTypes],
  ['\x1a\x45\xdf\xa3', matroskaTypes],
  ['\x30\x26\xb2\x75\x8e\x66\xcf\x11\xa6\xd9', asfTypes],
  ['OggS', oggTypes],
  ['FLV\x01', flvTypes],
  ['ID3', taggedTypes],
  ['G@', transportStreamTypes],
  ['fLaC', ['audio/flac']],
  ['BM', ['image/bmp']],
  ['\x1f\x8b\x08', ['application/gzip']],
  ['7z\xbc\xaf\x27\x1c', ['application/x-7z-compressed']],
  // file-type does not know these, or only by the wider type.
  ['#!AMR-WB\n', ['audio/amr-wb', 'audio/amr']],
  ['RF64????WAVE', ['audio/wav', UNKNOWN]],
  ['caff\0\x01', ['audio/x-caf', UNKNOWN]],
  ['.snd\0\0', ['audio/basic', UNKNOWN]],
];

function startsWith(start: Buffer, mark: string): boolean {
  for (let at = 0; at < mark.length; at++) if (mark[at] !== '?' && start[at] !== mark.charCodeAt(at)) return false;
  return true;
}

/** The first two bytes of every signature that file-type looks for at the start of a file. */
const FIRST_PAIRS = new Set(
  [
    '\0\0 \0\x01 \0a \x04\0 \x04" \x06\x06 \x06\x0e \x0bw \x1aE \x1f\x8b \x1f\x9d \x1f\xa0 !< !B #! $F %! %P (\xb5 -- .R',
    '07 0& 7z 8B <? AC AR BE BL BM BP BZ Cr DR DS Ex FL FO FU GI ID II IM IS IT Ka L\0 LZ MA MM MP MS MT MZ NE Ob Og',
    'OT PA PK RE RI Ra SQ WE `\xea bo fL gi gl ic re so tt wO wv x\x01 {\\ ~\x10 ~\x18 \x7fE \x89P \xa1\xb2 \xabK \xc5\xd0',
    '\xc7q \xca\xfe \xce\xfa \xcf\xfa \xd0\xcf \xd4\xc3 \xed\xab \xef\xbb \xfd7 \xfe\xed \xfe\xff \xff\n \xffO \xff\xd8',
  ].flatMap((line) => line.split(' ')),
);

/** And those that it looks for further in. */
const LATER_MARKS = Object.entries({
  1: ['WS'],
  2: ['-l', "'\n"],
  4: ['ftyp', 'free', 'mdat', 'moov', 'wide'],
  7: ['**ACE'],
  34: ['LP'],
  36: ['acsp'],
  44: ['SCRM'],
  60: ['BOOKMOBI'],
  128: ['DICM'],
  257: ['ustar'],
}).flatMap(([offset, marks]) => marks.map((mark) => [Number(offset), mark] as const));

/** Whether file-type could have an answer. Finding that it has none takes it as long as receiving 100 kB does. */
export function mayBeKnown(start: Buffer): boolean {
  const text = markAt(start, 0, 264);
  const isMpegFrame = start[0] === 0xff && start[1] >= 0xe0;
  const isTransportStream = (text[0] === 'G' && text[188] === 'G') || (text[4] === 'G' && text[196] === 'G');
  const isOldTar = text.startsWith('\0\0\0\0\0\0', 257) && /\d/.test(text.slice(148, 154));
  return (
    isMpegFrame ||
    isTransportStream ||
    isOldTar ||
    FIRST_PAIRS.has(text.slice(0, 2)) ||
    LATER_MARKS.some(([offset, mark]) => text.startsWith(mark, offset))
  );
}

let fileType: Promise<typeof import('file-type')> | undefined;

async function askFileType({ source }: ContentReader): Promise<Types | undefined> {
  fileType ??= import('file-type');
  const { fileTypeFromBuffer, fileTypeFromFile, fileTypeFromBlob } = await fileType;
  try {
    const found = await ('chunks' in source
      ? fileTypeFromBuffer(source.chunks.length === 1 ? source.chunks[0] : Buffer.concat(source.chunks))
      : 'path' in source
        ? fileTypeFromFile(source.path)
        : fileTypeFromBlob(source.blob));
    return found && [found.mime.split(';')[0]];
  } catch (error) {
    // A failing disk is the server's fault. Anything else is a file that is not what its first bytes say.
    if ((error as NodeJS.ErrnoException).syscall) throw error;
    return undefined;
  }
}

/** The types of a file that is not text. `start` is its first kilobyte. */
export async function binaryTypes(reader: ContentReader, start: Buffer): Promise<Types | undefined> {
  const found = SIGNATURES.find(([mark]) => startsWith(start, mark))?.[1];
  const types = typeof found === 'function' ? await reader.ask(() => found(reader, start)) : found;
  return types ?? (mayBeKnown(start) ? askFileType(reader) : undefined);
}
