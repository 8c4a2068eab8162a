import type { IncomingMessage } from 'node:http';
import { isPlain, propertyOf } from '../../values/records.ts';
import type { Parsed } from './exchange.ts';

// What remains of a body whose stream was read before validate().

function isPlaceholder(req: IncomingMessage, body: unknown, isMultipart: boolean): boolean {
  // Express 4, which alone has req.param, and @koa/bodyparser leave {} where they skipped a body.
  const wasSkipped = isMultipart || ('param' in req && !propertyOf(req, '_body'));
  const isLiteral = isPlain(body) && Object.getPrototypeOf(body) !== null && !Array.isArray(body);
  return wasSkipped && isLiteral && Object.keys(body).length === 0 && req.headers['content-length'] !== '2';
}

/** What a parser made of it, if one did. */
export function parsedBody(req: IncomingMessage, holder: Parsed, isMultipart: boolean): Parsed | undefined {
  const body = holder.body === undefined ? (req as Parsed).body : holder.body;
  const hasFiles = isMultipart && (holder.file !== undefined || holder.files !== undefined);
  if (!hasFiles && (body === undefined || isPlaceholder(req, body, isMultipart))) return undefined;
  const { file, files } = holder.file || holder.files ? holder : (req as Parsed);
  return { body, file, files };
}

/** A host that replays a body may offer to parse it too, by a getter that throws on what it cannot read. */
export const parsesOnDemand = (req: IncomingMessage): boolean =>
  Object.getOwnPropertyDescriptor(req, 'body')?.get !== undefined;

/**
 * The bytes, from a host that has put a copy behind `req.read` and `req.on`. Events are no use here: none would come
 * if something had read the copy too.
 */
export function replayedBody(req: IncomingMessage): Buffer | undefined {
  if (!req.readableEnded || !Object.hasOwn(req, 'read')) return undefined;
  const chunks: Buffer[] = [];
  for (let chunk: unknown = req.read(); Buffer.isBuffer(chunk); chunk = req.read()) chunks.push(chunk);
  const bytes = chunks.length === 1 ? chunks[0] : Buffer.concat(chunks);
  return bytes.length === 0 || bytes.length < Number(req.headers['content-length']) ? undefined : bytes;
}
