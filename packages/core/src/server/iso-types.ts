import { findBox, readBox, type Span, tracksOf } from './boxes.ts';
import { type ContentReader, markAt } from './content-reader.ts';
import type { Types } from './type-names.ts';

const MP4 = 'video/mp4';

/** What a file calls itself. Any other brand is MP4. */
const BY_BRAND = new Map<string, Types>(
  Object.entries<Types>({
    'avif avis': ['image/avif'],
    mif1: ['image/heif'],
    msf1: ['image/heif-sequence'],
    'heic heix': ['image/heic'],
    'hevc hevx': ['image/heic-sequence'],
    crx: ['image/x-canon-cr3'],
    qt: ['video/quicktime'],
    'M4V M4VH M4VP': ['video/x-m4v'],
    M4A: ['audio/x-m4a'],
    'M4B F4A F4B': ['audio/mp4'],
  }).flatMap(([brands, types]) => brands.split(' ').map((brand) => [brand, types] as const)),
);

/** Brands that say only that the file is a picture, and leave its coding to those listed after them. */
const ANY_PICTURE = ['mif1', 'mif2', 'msf1', 'miaf', 'heim', 'heis'];

const SOUND_ONLY: Record<string, string> = {
  'video/3gpp': 'audio/3gpp',
  'video/3gpp2': 'audio/3gpp2',
  'video/quicktime': 'audio/quicktime',
};

function brandTypes(start: Buffer): Types {
  const brand = markAt(start, 8).replace('\0', ' ').trim();
  if (brand.startsWith('3g')) return [brand.startsWith('3g2') ? 'video/3gpp2' : 'video/3gpp'];
  if (!ANY_PICTURE.includes(brand)) return BY_BRAND.get(brand) ?? [MP4];
  const general = BY_BRAND.get(brand) ?? ['image/heif'];
  for (let at = 16; at < Math.min(start.readUInt32BE(), start.length); at += 4) {
    const [exact] = BY_BRAND.get(markAt(start, at)) ?? [];
    if (exact === 'image/avif' || exact?.startsWith('image/heic')) return [exact, ...general];
  }
  return general;
}

/** An audiobook keeps the pictures of its chapters in a video track. */
async function isStills(reader: ContentReader, track: Span): Promise<boolean> {
  const descriptions = await findBox(reader, track, 'mdia', 'minf', 'stbl', 'stsd');
  return ['jpeg', 'png '].includes(markAt(await readBox(reader, descriptions, 16), 12));
}

/** Corrects what a file calls itself by whether it has more than sound. */
export async function typesByTracks(reader: ContentReader, branded: Types): Promise<Types> {
  const [type] = branded;
  const saysSound = type.startsWith('audio/');
  let hasSound = false;
  for await (const track of tracksOf(reader)) {
    if (track.kind === 'vide' && !(saysSound && (await isStills(reader, track)))) return saysSound ? [MP4] : branded;
    hasSound ||= track.kind === 'soun';
  }
  return hasSound && !saysSound ? [SOUND_ONLY[type] ?? 'audio/mp4', type] : branded;
}

/** MP4 and its relatives: by the brand, and then by the tracks. */
export async function isoTypes(reader: ContentReader, start: Buffer): Promise<Types | undefined> {
  if (!(start[8] & 0x60)) return undefined;
  const branded = brandTypes(start);
  return branded[0].startsWith('image/') ? branded : typesByTracks(reader, branded);
}
