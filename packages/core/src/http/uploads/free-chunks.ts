import { MessageChannel, type MessagePort } from 'node:worker_threads';

/** A smaller chunk is left to the collector. */
export const WORTH_FREEING = 8 * 1024;

let nowhere: MessagePort | undefined;

/**
 * Frees the memory of chunks now, and leaves them empty. Left to the collector, 30 MB of them pile up and set off a
 * full collection, which costs more than receiving them did. What is sent to a closed port is dropped.
 */
export function freeChunks(chunks: Buffer[]): void {
  if (chunks.length === 0) return;
  if (!nowhere) {
    nowhere = new MessageChannel().port1;
    nowhere.close();
  }
  try {
    nowhere.postMessage(
      null,
      chunks.map(({ buffer }) => buffer as ArrayBuffer),
    );
  } catch {
    // This runtime will not part with them, so they are left to the collector.
  }
}
