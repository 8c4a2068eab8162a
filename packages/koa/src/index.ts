import type { Exchange } from '@formgate/core/http/host/exchange';
import { openExchange } from '@formgate/core/http/host/open-exchange';
import { type Reply, type RequestResult, toReply } from '@formgate/core/http/reply/reply';
import { checkRequest } from '@formgate/core/http/route/check-request';
import { stateOf } from '@formgate/core/http/route/request-state';
import { makeValidate, type Route } from '@formgate/core/http/route/validator';
import { isRecord } from '@formgate/core/values/records';
import type { Context, Middleware } from 'koa';
import type { Validate } from './types.ts';

export * from '@formgate/core/server-exports';
export type { Middleware, Validate, ValidateOptions } from './types.ts';

// A mocked context may have none of these.
const exchangeOf = (ctx: Context): Exchange => openExchange(ctx?.req ?? ctx, ctx?.res, ctx, ctx?.request ?? ctx);

function send(ctx: Context, { status, type, body, language, varies }: Reply): void {
  ctx.status = status;
  ctx.body = body;
  ctx.type = type;
  if (language) ctx.set('Content-Language', language);
  if (varies) ctx.vary('Accept-Language');
}

function store(ctx: Context, route: Route, data: unknown): void {
  ctx.state ??= {};
  const earlier: unknown = ctx.state.valid;
  // The copy keeps the prototype, so that a class's instance stays one.
  ctx.state.valid =
    isRecord(earlier) && isRecord(data)
      ? Object.assign(Object.create(Object.getPrototypeOf(data)), earlier, data)
      : data;
  if (route.place === 'body' && ctx.request) (ctx.request as { body?: unknown }).body = data;
}

function middleware(route: Route): Middleware {
  return async function validate(ctx, next) {
    const exchange = exchangeOf(ctx);
    const result = await new Promise<RequestResult<unknown>>((resolve, reject) => {
      checkRequest(exchange, route, (fault, settled) => (fault ? reject(fault) : resolve(settled)));
    });
    const { files } = stateOf(exchange.req);
    let rest: () => unknown = next;
    if (result.ok) {
      route.passed(exchange, result.data);
      store(ctx, route, result.data);
    } else if (route.onError) rest = () => route.onError?.(result, ctx, next);
    else {
      await files?.release();
      return send(ctx, toReply(result, undefined));
    }
    await (files ? files.during(rest) : rest());
  };
}

export const validate = makeValidate({ exchangeOf, send, middleware }) as Validate;
