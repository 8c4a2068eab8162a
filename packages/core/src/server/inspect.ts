import type { FileFacts } from '../values/files.ts';
import { unmarkedWideOf } from './charsets.ts';
import { ContentReader, markAt, type Source } from './content-reader.ts';
import { dimensionsOf } from './dimensions.ts';
import { binaryTypes } from './signatures.ts';
import { type Claims, hasControls, proposedType, textTypes } from './text-types.ts';
import { namesOf, type Types, UNKNOWN } from './type-names.ts';

/** Every signature lies within this, and PDF readers look this far for theirs. */
const START = 1024;

const PDF = 'application/pdf';

/**
 * A PDF may have something before its signature. Blank space is no claim to be anything else. Other text, such as a
 * server's stray output, counts only if it is no markup, and the file's name and its end agree.
 */
async function isLatePdf(reader: ContentReader, start: Buffer, claims: Claims): Promise<boolean> {
  const at = start.indexOf('%PDF-');
  if (at <= 0) return false;
  const before = markAt(start, 0, at);
  if (/^(?:\xef\xbb\xbf)?[\0\t-\r ]*$/.test(before)) return true;
  if (proposedType(claims) !== PDF || before.includes('<') || hasControls(start.subarray(0, at))) return false;
  return (await reader.readEnd(START)).includes('%%EOF');
}

async function typesOf(reader: ContentReader, claims: Claims): Promise<Types> {
  const start = await reader.read(0, START);
  if (await isLatePdf(reader, start, claims)) return [PDF];
  const types = (await textTypes(reader, start, claims)) ?? (await binaryTypes(reader, start));
  if (types) return types;
  const wide = proposedType(claims) && unmarkedWideOf(start);
  const unmarked = wide && (await textTypes(reader, start, claims, wide));
  return unmarked ? [...unmarked, UNKNOWN] : [UNKNOWN];
}

export async function inspectContent(
  source: Source,
  file: Claims & { size: number },
  needsDimensions: boolean,
): Promise<FileFacts> {
  const reader = new ContentReader(source, file.size);
  try {
    const types = await typesOf(reader, file);
    const [type] = types;
    const isRaster = type.startsWith('image/') && type !== 'image/svg+xml';
    return { type, names: namesOf(types), ...(needsDimensions && isRaster && (await dimensionsOf(reader, type))) };
  } finally {
    await reader.close();
  }
}
