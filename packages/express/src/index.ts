import type { ServerResponse } from 'node:http';
import { RulesetError } from '@formgate/core/contracts/errors';
import type { Source } from '@formgate/core/contracts/sources';
import type { Exchange } from '@formgate/core/http/host/exchange';
import { openExchange } from '@formgate/core/http/host/open-exchange';
import { type RequestFailure, sendReply, toReply } from '@formgate/core/http/reply/reply';
import { asError } from '@formgate/core/http/route/as-error';
import { checkRequest } from '@formgate/core/http/route/check-request';
import { stateOf } from '@formgate/core/http/route/request-state';
import { makeValidate, type Route } from '@formgate/core/http/route/validator';
import type { NextFunction, Request, RequestHandler, Response } from 'express';
import type { Validate } from './types.ts';

export * from '@formgate/core/server-exports';
export type { Middleware, Validate, ValidateOptions } from './types.ts';

const exchangeOf = (req: Request, res: ServerResponse | undefined = req?.res): Exchange =>
  openExchange(req, res, req, req);

function replaceQuery(req: Request, value: unknown): void {
  // In Express 5, `query` is a getter, unless the app has redefined it.
  const isReplaced =
    Reflect.defineProperty(req, 'query', { value, writable: true, enumerable: true, configurable: true }) ||
    Reflect.set(req, 'query', value);
  if (!isReplaced)
    throw new RulesetError('req.query was made read-only before validate(); define it with "writable: true"');
}

function store(exchange: Exchange, route: Route, sources: readonly Source[], data: unknown): void {
  const req = exchange.raw as Request;
  if (route.place === 'body') req.body = data;
  if (route.place === 'query' || (route.settings.from === undefined && sources[0] === 'query')) {
    replaceQuery(req, data);
  } else if (route.place === 'params') {
    req.params ??= {};
    // A blank param is left out of the data, and must not stay behind as text.
    for (const name of stateOf(req).params?.read ?? []) delete req.params[name];
    Object.assign(req.params, data);
  }
}

async function refuse(
  route: Route,
  exchange: Exchange,
  failure: RequestFailure,
  res: Response,
  next: NextFunction,
): Promise<void> {
  if (route.onError) await route.onError(failure, exchange.raw, res, next);
  else {
    const { files } = stateOf(exchange.req);
    if (files) await files.release();
    sendReply(res, toReply(failure, undefined));
  }
}

/**
 * Express swaps each request's prototype, after which V8 gives it a new hidden class for every property added, and
 * every first read of a property is a slow miss. Deleting one turns the request into a plain hash table, which is
 * several times quicker to use.
 */
function toHashTable(req: Request): void {
  const { originalUrl } = req;
  if (originalUrl === undefined) return;
  delete (req as Partial<Request>).originalUrl;
  req.originalUrl = originalUrl;
}

function middleware(route: Route): RequestHandler {
  return function validate(req, res, next) {
    toHashTable(req);
    const exchange = exchangeOf(req, res);
    checkRequest(exchange, route, (fault, result, sources) => {
      if (fault) next(fault);
      // Express 4 does not catch a rejected promise.
      else if (!result.ok) refuse(route, exchange, result, res, next).catch((thrown) => next(asError(thrown)));
      else {
        // This may be a stream's event or a promise's, where Express catches nothing.
        try {
          route.passed(exchange, result.data);
          store(exchange, route, sources, result.data);
        } catch (thrown) {
          return next(asError(thrown));
        }
        next();
      }
    });
  };
}

export const validate = makeValidate({ exchangeOf, send: sendReply, middleware }) as Validate;
