import { compoundTypes } from './compound-types.ts';
import type { ContentReader } from './content-reader.ts';
import { isoTypes } from './iso-types.ts';
import { pngTypes } from './png-chunks.ts';
import { mayBeKnown, rareTypes } from './rare-types.ts';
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

/** The types of a file that is not text. `start` is its first kilobyte. */
export async function binaryTypes(reader: ContentReader, start: Buffer): Promise<Types | undefined> {
  const found = SIGNATURES.find(([mark]) => startsWith(start, mark))?.[1];
  const types = typeof found === 'function' ? await reader.ask(() => found(reader, start)) : found;
  return types ?? (mayBeKnown(start) ? reader.ask(rareTypes) : undefined);
}
