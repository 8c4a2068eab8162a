import type { EventEmitter } from 'node:events';

const waiting = new WeakMap<EventEmitter, Set<() => void>>();

/**
 * Calls `listener` on `close`, unless the returned function is called first. Pipelined requests share one listener,
 * as Node warns of a leak at the eleventh.
 */
export function whenClosed(emitter: EventEmitter | undefined, listener: () => void): () => void {
  if (!emitter) return () => {};
  const listeners = waiting.get(emitter) ?? new Set();
  if (!waiting.has(emitter)) {
    waiting.set(emitter, listeners);
    emitter.once('close', () => {
      for (const each of listeners) each();
    });
  }
  listeners.add(listener);
  return () => void listeners.delete(listener);
}
