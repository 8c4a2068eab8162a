import type { FileHandle } from 'node:fs/promises';

/** Appends every byte, or rejects. */
export async function writeAll(handle: FileHandle, chunks: Buffer[]): Promise<void> {
  const size = chunks.reduce((sum, chunk) => sum + chunk.length, 0);
  const { bytesWritten } = await handle.writev(chunks);
  // On a disk that fills up, `writev` stops short without an error. `writeFile` goes on until it gets one.
  if (bytesWritten < size) await handle.writeFile(Buffer.concat(chunks).subarray(bytesWritten));
}
