import { open } from 'node:fs/promises';
import type { FileFacts } from '../values/files.ts';
import { isPlainlyBinary, readAsText, textTypeOf } from './text-types.ts';

/** A file's bytes: in memory, on disk, or in a web File. */
type Source = { chunks: Buffer[] } | { path: string } | { blob: Blob };

interface Described {
  name: string;
  declaredType: string;
  size: number;
}

/** Enough to tell text from binary, to find an SVG's root, and for nearly every image's header. */
const HEAD = 64 * 1024;
/** A JPEG may have much before its size, and a TIFF keeps it at the end. */
const LONG_HEAD = 32 * 1024 * 1024;
const LONGEST_PARSED = 1024 * 1024;

// Signatures that are text themselves. Any other on a text file is chance: "BM" starts both a bitmap and "BMI,name".
const TEXT_SIGNATURE = /^(?:text\/|application\/(?:pdf|rtf|postscript|eps|pgp-encrypted|x-ms-regedit)$|model\/stl$)/;

let fileType: Promise<typeof import('file-type')> | undefined;
let imageSize: Promise<typeof import('image-size')> | undefined;

/** The chunks as one, which is then kept in their place. */
function join(source: { chunks: Buffer[] }): Buffer {
  if (source.chunks.length !== 1) source.chunks = [Buffer.concat(source.chunks)];
  return source.chunks[0];
}

async function readStart(source: Source, length: number): Promise<Buffer> {
  if ('chunks' in source) return join(source).subarray(0, length);
  if ('blob' in source) return Buffer.from(await source.blob.slice(0, length).arrayBuffer());
  const handle = await open(source.path);
  try {
    const { buffer, bytesRead } = await handle.read(Buffer.alloc(length), 0, length, 0);
    return buffer.subarray(0, bytesRead);
  } finally {
    await handle.close();
  }
}

/** From the whole file, since a docx may look like any zip at its start. */
async function signatureOf(source: Source): Promise<string | undefined> {
  fileType ??= import('file-type');
  const { fileTypeFromBuffer, fileTypeFromFile, fileTypeFromBlob } = await fileType;
  try {
    if ('chunks' in source) return (await fileTypeFromBuffer(join(source)))?.mime;
    return (await ('path' in source ? fileTypeFromFile(source.path) : fileTypeFromBlob(source.blob)))?.mime;
  } catch (error) {
    // A failing disk is the server's fault. Anything else is a file that is not what its first bytes say.
    if ((error as NodeJS.ErrnoException).syscall) throw error;
    return undefined;
  }
}

/** Most uploads are pictures whose first bytes say all, so that their chunks need not be copied into one. */
function pictureTypeOf([first]: Buffer[]): string | undefined {
  if (first.length < 64 || !isPlainlyBinary(first)) return undefined;
  const start = first.toString('latin1', 0, 12);
  if (/^\xff\xd8\xff[^\xf7]/.test(start)) return 'image/jpeg';
  return start.startsWith('GIF8') ? 'image/gif' : /^RIFF.{4}WEBP/s.test(start) ? 'image/webp' : undefined;
}

async function typeOf(source: Source, file: Described): Promise<string> {
  const picture = 'chunks' in source && source.chunks.length > 1 ? pictureTypeOf(source.chunks) : undefined;
  if (picture) return picture;
  const start = await readStart(source, Math.min(file.size, HEAD));
  const signature = file.size === 0 ? undefined : (await signatureOf(source))?.split(';')[0];
  const text = signature && TEXT_SIGNATURE.test(signature) ? undefined : readAsText(start);
  if (text === undefined) return signature ?? 'application/octet-stream';
  const whole = async (): Promise<string | undefined> =>
    file.size > LONGEST_PARSED ? undefined : readAsText(await readStart(source, file.size));
  return textTypeOf(text, file, whole);
}

async function dimensionsOf(source: Source, size: number): Promise<Omit<FileFacts, 'type'>> {
  imageSize ??= import('image-size');
  const measure = (await imageSize).imageSize;
  for (const length of size > HEAD ? [HEAD, Math.min(size, LONG_HEAD)] : [size]) {
    const start = await readStart(source, length);
    try {
      const { width, height, orientation = 1 } = measure(start);
      // From 5 up, Exif says to show the picture on its side.
      if (width > 0 && height > 0) return orientation >= 5 ? { width: height, height: width } : { width, height };
    } catch {
      // The header is longer than this, or broken.
    }
  }
  return {};
}

export async function inspectContent(source: Source, file: Described, needsDimensions: boolean): Promise<FileFacts> {
  const type = await typeOf(source, file);
  const isRaster = type.startsWith('image/') && type !== 'image/svg+xml';
  return needsDimensions && isRaster ? { type, ...(await dimensionsOf(source, file.size)) } : { type };
}
