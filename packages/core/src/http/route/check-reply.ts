import { RulesetError } from '../../contracts/errors.ts';
import type { Result } from '../../contracts/result.ts';
import { serverIo } from '../../server/io.ts';
import { type Fields, isPlain, isPromise } from '../../values/records.ts';
import { toJsonValue } from '../../values/to-json.ts';
import { plainReply, type Reply } from '../reply/reply.ts';
import type { Route } from './route.ts';

/** A bigint goes out as text. A schema or a `transform` may give what is frozen or the app's own, so nothing is changed. */
function withoutBigints(value: unknown): unknown {
  if (typeof value === 'bigint') return String(value);
  if (typeof value !== 'object' || value === null) return value;
  if (!isPlain(value)) return toJsonValue(value);
  let copy: Fields | undefined;
  for (const key of Object.keys(value)) {
    const inner = withoutBigints(value[key]);
    if (inner === value[key]) continue;
    copy ??= (Array.isArray(value) ? [...value] : { ...value }) as Fields;
    copy[key] = inner;
  }
  return copy ?? value;
}

function conclude(status: number, result: Result<unknown>): Reply {
  if (result.ok) return plainReply(status, withoutBigints(result.data) ?? null);
  const faults = result.issues.map(({ field, message }) => `${field}: ${message}`).join('; ');
  // Not a ValidationError, which an app's error handler may well show to the client as its own fault.
  throw new Error(`the reply with status ${status} does not pass its rules, and was not sent: ${faults}`, {
    cause: result.issues,
  });
}

/** Checks what a handler wants to send, as the JSON that it will become. Throws, or rejects, if it may not be sent. */
export function checkReply({ replies }: Route, status: number, data: unknown, raw: unknown): Reply | Promise<Reply> {
  const declared = replies.get(`${status}`) ?? replies.get(`${Math.floor(status / 100)}XX`) ?? replies.get('default');
  if (declared === undefined || !Number.isInteger(status))
    throw new RulesetError(`.reply(): the status ${status} is not in the route's "responses"; add it there`);
  if (typeof declared === 'string') {
    if (data === undefined) return plainReply(status);
    throw new RulesetError(`.reply(): the status ${status} is declared without a body; give it rules in "responses"`);
  }
  const env = { wait: true, raw, io: serverIo, call: undefined };
  const result = declared.checkValue(toJsonValue(data) ?? null, env, declared.planFor(raw));
  return isPromise(result) ? result.then((settled) => conclude(status, settled)) : conclude(status, result);
}
