import type { FileFacts } from '../values/files.ts';
import { unmarkedWideOf } from './charsets.ts';
import { ContentReader, type Source } from './content-reader.ts';
import { dimensionsOf } from './dimensions.ts';
import { binaryTypes } from './signatures.ts';
import { type Claims, hasControls, hasZero, proposedType, textTypes, wideMarkOf } from './text-types.ts';
import { namesOf, type Types, UNKNOWN } from './type-names.ts';

/** Every signature lies within this, and PDF readers look this far for theirs. */
const START = 1024;

const PDF = 'application/pdf';

const PDF_MARK = Buffer.from('%PDF-');

/**
 * A PDF may have something before its signature. Blank space is no claim to be anything else. Other text, such as a
 * server's stray output, counts only if it is no markup, and the file's name and its end agree.
 */
async function isLatePdf(reader: ContentReader, before: Buffer, claims: Claims): Promise<boolean> {
  if (/^(?:\xef\xbb\xbf)?[\0\t-\r ]*$/.test(before.toString('latin1'))) return true;
  if (proposedType(claims) !== PDF || before.includes('<') || hasControls(before)) return false;
  return (await reader.readEnd(START)).includes('%%EOF');
}

async function unmarkedTextTypes(reader: ContentReader, start: Buffer, claims: Claims): Promise<Types> {
  const wide = unmarkedWideOf(start);
  const types = wide && proposedType(claims) && (await textTypes(reader, start, claims, wide));
  return types ? [...types, UNKNOWN] : [UNKNOWN];
}

export async function inspectContent(
  source: Source,
  file: Claims & { size: number },
  needsDimensions: boolean,
): Promise<FileFacts> {
  const reader = new ContentReader(source, file.size);
  try {
    const start = await reader.read(0, START);
    const [pdfAt, wide] = [start.indexOf(PDF_MARK), wideMarkOf(start)];
    const mayBeText = wide !== undefined || !hasZero(start);
    let types: Types | undefined;
    if (pdfAt > 0 && (await isLatePdf(reader, start.subarray(0, pdfAt), file))) types = [PDF];
    else if (mayBeText) types = await textTypes(reader, start, file, wide);
    const binary = types ? undefined : await binaryTypes(reader, start);
    types ??= binary ?? (await unmarkedTextTypes(reader, start, file));
    const [type] = types;
    const facts = { type, names: namesOf(types), isBinary: binary !== undefined && !mayBeText };
    const isMeasured = needsDimensions && type.startsWith('image/') && type !== 'image/svg+xml';
    return isMeasured ? { ...facts, ...(await dimensionsOf(reader, type)) } : facts;
  } finally {
    await reader.close();
  }
}
