import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Writable } from 'node:stream';

/** What another parser may have left. */
export interface Parsed {
  body?: unknown;
  file?: unknown;
  files?: unknown;
}

/** A request, as an adapter maps it. */
export interface Exchange {
  req: IncomingMessage;
  res: ServerResponse | undefined;
  /** What the user's functions are given, and what holds `params`: Express's `req`, Koa's `ctx`. */
  raw: object & { params?: object };
  /** Where another parser would have left `body`, `file` and `files`. */
  holder: object & Parsed;
}

/** The reply to a request. Plain Node does not link the two, except through the socket or the HTTP/2 stream. */
export function replyOf({ req, res }: Exchange): Writable | undefined {
  if (res) return res;
  const current = (req.socket as { _httpMessage?: ServerResponse } | undefined)?._httpMessage;
  return current?.req === req ? current : (req as { stream?: Writable }).stream;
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
