import { type FileHandle, mkdir, open } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { pastLimit, type ReadLimits } from '../settings/refusal.ts';
import { type FileHandling, isStored } from './file-handling.ts';
import type { Upload } from './upload.ts';

/** A file of up to this many bytes stays in memory. */
const MOST_IN_MEMORY = 256 * 1024;

/** A file that came in a trickle would cost more for its chunks than for its bytes. */
const FEW_CHUNKS = 8;

async function openTemporary(upload: Upload): Promise<FileHandle> {
  const folder = upload.owner.tempDir ?? tmpdir();
  const path = join(folder, `formgate-${crypto.randomUUID()}`);
  const handle = await open(path, 'wx', 0o600).catch(async (error: NodeJS.ErrnoException) => {
    if (error.code !== 'ENOENT') throw error;
    await mkdir(folder, { recursive: true, mode: 0o700 });
    return open(path, 'wx', 0o600);
  });
  upload.content = { path, isOurs: true };
  return handle;
}

/**
 * Gives the next chunk, or `null` at the end. The stream's own iterator takes longer to set up than a small file does to
 * arrive, and would destroy a stream that busboy may still be writing to.
 */
function readerOf(content: Readable): () => Promise<Buffer | null> | Buffer | null {
  let wake: (() => void) | undefined;
  const onChange = (): void => wake?.();
  content.on('readable', onChange).on('close', onChange);
  return function next(): Promise<Buffer | null> | Buffer | null {
    if (content.readableEnded) return null;
    if (content.destroyed) throw content.errored ?? new Error('the file was cut off');
    return (
      content.read() ??
      new Promise<void>((resolve) => {
        wake = resolve;
      }).then(next)
    );
  };
}

/**
 * Reads a file part to its end, storing it if the rules want it and only while it is within its field's `maxSize`.
 * Waiting for each write is what holds the sender back.
 */
export async function receiveFile(
  content: Readable,
  upload: Upload,
  handling: FileHandling,
  limits: ReadLimits,
  count?: (size: number) => void,
): Promise<void> {
  const most = handling.isOpen
    ? Math.max(handling.most, limits.file)
    : handling.use === 'json'
      ? Infinity
      : handling.most;
  let isKept = isStored(handling);
  let chunks: Buffer[] = [];
  let handle: FileHandle | undefined;
  try {
    const next = readerOf(content);
    for (let chunk = await next(); chunk; chunk = await next()) {
      upload.size += chunk.length;
      count?.(chunk.length);
      if (isKept && upload.size > most) {
        if (handling.isOpen) throw pastLimit('file', limits);
        isKept = false;
        chunks = [];
        await handle?.close();
        await upload.remove();
      }
      if (!isKept) continue;
      chunks.push(chunk);
      if (upload.size <= MOST_IN_MEMORY || upload.owner.isInMemory) continue;
      handle ??= await openTemporary(upload);
      // Unlike `write`, this goes on until every byte is out, or fails.
      await handle.writeFile(chunks.length === 1 ? chunk : Buffer.concat(chunks));
      chunks = [];
    }
  } finally {
    await handle?.close();
  }
  if (isKept && !handle) upload.content = { chunks: chunks.length > FEW_CHUNKS ? [Buffer.concat(chunks)] : chunks };
}
