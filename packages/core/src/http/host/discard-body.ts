import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { whenClosed } from './when-closed.ts';

const MOST_BYTES = 256 * 1024 * 1024;
const MOST_MILLISECONDS = 10_000;
const LONGEST_WAIT = 500;

/**
 * Throws away the rest of a refused body. Closing the connection instead would reach a client that is still sending
 * as a broken pipe, in place of the reply. Calls `then` when the reply can go, which with `wait` is at the body's end.
 */
export function discardBody(
  req: IncomingMessage,
  connection: Duplex | undefined,
  wait: boolean,
  then: () => void,
): void {
  if (req.readableEnded || req.destroyed || connection?.destroyed) {
    then();
    return;
  }
  // Node closes such a connection as soon as the reply is written.
  const closes = /close/i.test(req.headers.connection ?? '') || req.httpVersion === '1.0';
  let pending: (() => void) | undefined = then;
  let size = 0;
  const proceed = (): void => {
    const next = pending;
    pending = undefined;
    next?.();
  };
  const cutOff = setTimeout(() => {
    connection?.destroy();
    finish();
  }, MOST_MILLISECONDS).unref();
  const patience = closes && !wait ? setTimeout(proceed, LONGEST_WAIT) : undefined;
  const finish = (): void => {
    clearTimeout(cutOff);
    clearTimeout(patience);
    stopWatching();
    proceed();
  };
  req.on('data', (chunk: Buffer) => {
    size += chunk.length;
    if (size > MOST_BYTES) req.pause();
  });
  // Once the reply is out, Node no longer tells the request that its socket has closed.
  const stopWatching = whenClosed(connection, finish);
  req.once('end', finish).once('close', finish).resume();
  if (!closes && !wait) proceed();
}
