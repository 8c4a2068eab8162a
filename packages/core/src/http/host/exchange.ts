import type { IncomingHttpHeaders } from 'node:http';
import type { Bytes } from './bytes.ts';

/** What another parser may have left, or a test has preset. */
export interface Parsed {
  body?: unknown;
  file?: unknown;
  files?: unknown;
}

/** What the user's functions are given, and what holds `params`: Express's `req`, Koa's `ctx`. */
export type Raw = object & { params?: object };

/** `'bytes'` can be had from `flow`. `'lost'` was read by something that kept nothing of it. */
export type FoundBody = 'none' | 'bytes' | 'lost' | Parsed;

/** A request and its reply, on any host: the headers, the bytes, and word that it is over. */
export interface Exchange extends Bytes {
  /** The same object for every `validate` that sees this request. */
  readonly req: object;
  readonly raw: Raw;

  readonly method: string | undefined;
  readonly headers: IncomingHttpHeaders;
  /** The URL, or the values that stand for its query. */
  readonly query: string | object;

  /** Whether a parser would look for a body, be it empty. */
  readonly hasBody: boolean;
  /** The host holds the whole body, so writing it to disk would save nothing. */
  readonly isInMemory: boolean;
  /** Says where the body is, and keeps later parsers from it. */
  claimBody(isMultipart: boolean): FoundBody;
  /** Throws away the rest of the body. Calls `then` when the reply can go, which with `wait` is at the body's end. */
  discardBody(wait: boolean, then: () => void): void;

  /** The handler has ended its reply. */
  readonly isAnswered: boolean;
  /** Calls `listener` if the client has left, or leaves before the returned function is called. */
  onLeave(listener: () => void): () => void;
  /** Calls `listener` once, in a later turn, when the reply is out or the client has left. */
  onOver(listener: () => void): void;
}
