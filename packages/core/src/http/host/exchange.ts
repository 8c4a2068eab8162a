import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Writable } from 'node:stream';
import type { Unchecked } from '../../contracts/options.ts';

/** A request, as an adapter maps it. */
export interface Exchange {
  req: IncomingMessage;
  res: ServerResponse | undefined;
  /** What the user's functions are given, and what holds `params`: Express's `req`, Koa's `ctx`. */
  raw: Unchecked;
  /** Where another parser would have left `body`, `file` and `files`. */
  holder: Unchecked;
}

/** The reply to a request. Plain Node does not link the two, except through the socket or the HTTP/2 stream. */
export function replyOf({ req, res }: Exchange): Writable | undefined {
  if (res) return res;
  const current: ServerResponse | undefined = (req.socket as Unchecked)?._httpMessage;
  return current?.req === req ? current : (req as Unchecked).stream;
}

/** A signal that aborts if the client leaves before `stop` is called. */
export function watchClient(req: IncomingMessage): { signal: AbortSignal; stop(): void } {
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  const { socket } = req;
  if (socket.destroyed) abort();
  else socket.once('close', abort);
  return { signal: controller.signal, stop: () => void socket.off('close', abort) };
}
