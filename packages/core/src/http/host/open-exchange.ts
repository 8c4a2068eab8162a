import type { IncomingMessage, ServerResponse } from 'node:http';
import { RulesetError } from '../../contracts/errors.ts';
import { propertyOf } from '../../values/records.ts';
import type { Exchange, Parsed, Raw } from './exchange.ts';
import { Http2Exchange } from './http2-exchange.ts';
import { MockExchange } from './mock-exchange.ts';
import { StreamExchange } from './stream-exchange.ts';

/** Not a stream, or one that a test made by hand and gave a body in place of bytes. */
function isMock(req: Partial<IncomingMessage>, holder: Parsed): boolean {
  if (typeof req.readableEnded !== 'boolean' || !req.headers) return true;
  return !req.httpVersionMajor && holder.body !== undefined && !req.headers['content-length'] && !req.readableLength;
}

/** `holder` is where another parser would have left `body`, `file` and `files`. */
export function openExchange(
  req: IncomingMessage,
  res: ServerResponse | undefined,
  raw: Raw,
  holder: object,
): Exchange {
  if (typeof req !== 'object' || req === null)
    throw new RulesetError(`validate was given ${String(req)} for a request; pass req, or on Koa ctx`);
  if (!isMock(req, holder)) {
    const isHttp2 = req.httpVersionMajor === 2 && 'stream' in req;
    return new (isHttp2 ? Http2Exchange : StreamExchange)(req, res, raw, holder);
  }
  if (typeof propertyOf(req, 'arrayBuffer') === 'function') {
    throw new RulesetError(
      "validate takes Node's request, not a web Request; call ruleset(rules).checkAsync(await request.json()), or give it request.formData()",
    );
  }
  return new MockExchange(req, raw, holder);
}
