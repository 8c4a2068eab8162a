import { type ContentReader, markAt } from './content-reader.ts';
import { typesByTracks } from './iso-types.ts';
import { programStreamTypes } from './program-stream.ts';
import { transportStreamTypes } from './transport-stream.ts';
import type { Types } from './type-names.ts';

// Asks file-type about what the table of signatures does not have.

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
  // file-type reads zeros past the end of a file.
  const isOldTar = '\0\0\0\0\0\0'.startsWith(text.slice(257, 263)) && /\d/.test(text.slice(148, 154));
  return (
    isMpegFrame ||
    isTransportStream ||
    isOldTar ||
    FIRST_PAIRS.has(text.slice(0, 2)) ||
    LATER_MARKS.some(([offset, mark]) => text.startsWith(mark, offset))
  );
}

/** As much of a Blob as file-type uses, so that it too reads within the reader's budget. */
function asBlob(reader: ContentReader): Blob {
  const slice = (from: number, to: number): object => ({
    async arrayBuffer() {
      const bytes = await reader.read(from, to - from);
      if (reader.isSpent) throw new RangeError('the file has been read for long enough');
      return new Uint8Array(bytes).buffer;
    },
  });
  return { size: reader.size, type: '', slice } as Blob;
}

let fileType: Promise<typeof import('file-type')> | undefined;

async function askFileType(reader: ContentReader): Promise<string | undefined> {
  fileType ??= import('file-type');
  const { fileTypeFromBlob } = await fileType;
  try {
    return (await fileTypeFromBlob(asBlob(reader)))?.mime.split(';')[0];
  } catch (error) {
    // A failing disk is the server's fault. Anything else is a file that is not what its first bytes say.
    if ((error as NodeJS.ErrnoException).syscall) throw error;
    return undefined;
  }
}

/** The containers that file-type calls video whatever their tracks are. */
const BY_TRACKS = new Map<string, (reader: ContentReader) => Promise<Types | undefined>>([
  ['video/mp2t', transportStreamTypes],
  ['video/MP1S', programStreamTypes],
  ['video/MP2P', programStreamTypes],
  ['video/quicktime', (reader) => typesByTracks(reader, ['video/quicktime'])],
]);

/** As POSIX and GNU write it. */
const TAR_MARKS = ['ustar\x0000', 'ustar  \0'];

export async function rareTypes(reader: ContentReader): Promise<Types | undefined> {
  const start = await reader.read(0, 265);
  // A tar starts with the name of its first file, which file-type may take for a signature such as "MZ".
  if (TAR_MARKS.includes(markAt(start, 257, 8))) return ['application/x-tar'];
  const type = await askFileType(reader);
  // A TGA picture starts as a cursor does, but one that would hold no pictures.
  if (!type || (type === 'image/x-icon' && markAt(start, 4, 2) === '\0\0')) return undefined;
  const byTracks = BY_TRACKS.get(type);
  return (byTracks && (await reader.ask(byTracks))) ?? [type];
}
