import type { Source } from '../../contracts/route-options.ts';
import type { Fields } from '../../values/records.ts';
import type { RequestFiles } from '../uploads/request-files.ts';
import type { Body, Unread } from './read-body.ts';

/** What is known of a request, kept on it so that each `validate` on a route sees the original input. */
export interface RequestState {
  body: Body | Unread | undefined;
  /** Set while the body is being read: others who want it. */
  waiting: (() => void)[] | undefined;
  files: RequestFiles | undefined;
  /** A route's params before any were converted, and the names that the last rules read. */
  params: { target: object; sent: object; read: Iterable<string> } | undefined;
  /** Each middleware that passed, followed by its data. */
  passed: unknown[];
  /** The fields of any `keep` option so far, which a later `validate` leaves in place too. */
  kept?: Partial<Record<Source, Fields>>;
  /** A reply that waits for an async check, where the framework must wait for that too. */
  reply?: Promise<void>;
}

const STATE = Symbol.for('formgate.request');

export function stateOf(req: object): RequestState {
  const holder = req as { [STATE]?: RequestState };
  holder[STATE] ??= { body: undefined, waiting: undefined, files: undefined, params: undefined, passed: [] };
  return holder[STATE];
}
