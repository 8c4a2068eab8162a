import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Writable } from 'node:stream';
import type { Unchecked } from '../options.ts';
import type { Body } from './read-body.ts';
import type { Refusal } from './refusal.ts';
import type { RequestFiles } from './uploads/request-files.ts';

/** A request, as an adapter maps it. */
export interface Exchange {
  req: IncomingMessage;
  res: ServerResponse | undefined;
  /** What the user's functions are given, and what holds `params`: Express's `req`, Koa's `ctx`. */
  raw: Unchecked;
  /** Where another parser would have left `body`, `file` and `files`. */
  holder: Unchecked;
}

/** What is known of a request, kept on it so that each `validate` on a route sees the original input. */
export interface RequestState {
  body: Body | Refusal | Error | undefined;
  /** Set while the body is being read: others who want it. */
  waiting: (() => void)[] | undefined;
  files: RequestFiles | undefined;
  /** A route's params before any were converted, and the names that the last rules read. */
  params: { target: object; sent: object; read: Iterable<string> } | undefined;
  /** Each middleware that passed, followed by its data. */
  passed: unknown[];
}

const STATE = Symbol.for('formgate.request');

export function stateOf(req: IncomingMessage): RequestState {
  const holder = req as { [STATE]?: RequestState };
  holder[STATE] ??= { body: undefined, waiting: undefined, files: undefined, params: undefined, passed: [] };
  return holder[STATE];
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
