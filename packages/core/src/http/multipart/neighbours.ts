import { RulesetError } from '../../contracts/errors.ts';
import type { ReadLimits } from '../../contracts/route-options.ts';
import type { Pair } from '../../input/nest-form.ts';
import { isPlain } from '../../values/records.ts';
import { clip } from '../../values/text.ts';
import { eachLeaf } from '../body/adopt-fields.ts';
import type { Parsed } from '../host/exchange.ts';
import { Refusal } from '../settings/refusal.ts';
import type { RequestFiles } from '../uploads/request-files.ts';
import { withoutFolders } from './multipart-parts.ts';

// Takes over the files of multer, express-fileupload or koa-body.

/** The properties that the three parsers give a file, between them. */
type ForeignFile = { size: number; truncated?: boolean } & Partial<
  Record<'fieldname' | 'originalname' | 'originalFilename' | 'name' | 'mimetype' | 'type', string> &
    Record<'path' | 'filepath' | 'tempFilePath' | 'buffer' | 'data', unknown>
>;

const isForeignFile = (value: unknown): boolean =>
  !isPlain(value) ||
  typeof value.mv === 'function' ||
  (typeof value.fieldname === 'string' && typeof value.originalname === 'string');

function adoptFile(file: ForeignFile, field: string, files: RequestFiles): unknown {
  const filename: string = file.originalname ?? file.originalFilename ?? file.name ?? '';
  if (filename === '' && !file.size) return undefined;
  if (file.truncated)
    return new Refusal(413, 'limit', `the file "${clip(field, 40)}" is larger than the upload parser's limit`);
  const upload = files.add(
    withoutFolders(repairName(filename)),
    file.mimetype ?? file.type ?? 'application/octet-stream',
  );
  const path: unknown = file.path ?? file.filepath ?? file.tempFilePath;
  const bytes: unknown = file.buffer ?? file.data;
  if (typeof path === 'string' && path !== '') upload.content = { path, isOurs: false };
  else if (Buffer.isBuffer(bytes)) upload.content = { chunks: [bytes] };
  else
    throw new RulesetError(
      `another parser took the file "${clip(field, 40)}" and left neither a buffer nor a path; remove it from this route`,
    );
  upload.size = file.size;
  return upload;
}

/** Parsers built on busboy read a UTF-8 name as Latin-1. Text that is really Latin-1 is almost never valid UTF-8. */
function repairName(name: string): string {
  if (!/[\x80-\xff]/.test(name) || /[\u0100-\uffff]/.test(name)) return name;
  const repaired = Buffer.from(name, 'latin1').toString();
  return repaired.includes('\ufffd') ? name : repaired;
}

export function adoptFiles({ file, files: more }: Parsed, files: RequestFiles, limits: ReadLimits): Pair[] {
  const pairs: Pair[] = [];
  const single = file ? { [String((file as ForeignFile).fieldname)]: file } : {};
  eachLeaf({ ...single, ...(more as object) }, isForeignFile, limits, ([key, found, below]) => {
    // multer lists files in arrays of its own, and says in each where it belongs.
    const { fieldname } = found as ForeignFile;
    const value = adoptFile(found as ForeignFile, fieldname ?? key, files);
    if (value instanceof Refusal) throw value;
    pairs.push(fieldname === undefined ? [key, value, below] : [repairName(fieldname), value]);
  });
  return pairs;
}
