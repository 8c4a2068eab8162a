import type { Exchange } from '@formgate/core/http/host/exchange';
import { openExchange } from '@formgate/core/http/host/open-exchange';
import type { Reply } from '@formgate/core/http/reply/reply';
import { type RequestState, stateOf } from '@formgate/core/http/route/request-state';
import { type Route, routeOf } from '@formgate/core/http/route/route';
import { type Framework, type Outcome, runRoute } from '@formgate/core/http/route/run-route';
import type { Adapter } from '@formgate/core/http/route/validator';
import { isPromise, isRecord } from '@formgate/core/values/records';
import type { Context, Middleware, Next } from 'koa';

// A mocked context may have none of these.
const exchangeOf = (ctx: Context): Exchange => openExchange(ctx?.req ?? ctx, ctx?.res, ctx, ctx?.request ?? ctx);

function send(ctx: Context, { status, type, body, language, varies }: Reply): void {
  // Koa takes text for the body itself, and `null` for none, which makes the status 204 until it is set.
  ctx.body = body === undefined ? null : typeof body === 'object' && body !== null ? body : JSON.stringify(body);
  ctx.status = status;
  if (body !== undefined) ctx.type = type;
  if (language) ctx.set('Content-Language', language);
  if (varies) ctx.vary('Accept-Language');
}

/** Several routes may match a request, and the router does not say which of them is running. */
function chainOf({ matched, method }: Context, route?: Route): unknown[] | undefined {
  const layers: { methods: string[]; stack: unknown[] }[] = matched ?? [];
  const isThisOne = (stack: unknown[]): boolean => !route || stack.some((middleware) => routeOf(middleware) === route);
  return layers.find(({ methods, stack }) => methods.includes(method) && isThisOne(stack))?.stack;
}

const framework: Framework<Context> = {
  chainOf,
  store(ctx, place, data) {
    if (place === 'body' && ctx.request) (ctx.request as { body?: unknown }).body = data;
  },
  setHeader: (ctx, name, value) => ctx.set?.(name, value),
  vary: (ctx, name) => ctx.vary?.(name),
};

/** The copy keeps the prototype, so that a class's instance stays one. */
const merged = (earlier: unknown, data: unknown): unknown =>
  isRecord(earlier) && isRecord(data) ? Object.assign(Object.create(Object.getPrototypeOf(data)), earlier, data) : data;

function mergeValid(ctx: Context, { isWhole, parts }: Route, data: unknown): void {
  ctx.state ??= {};
  const earlier: unknown = ctx.state.valid;
  ctx.state.valid = merged(earlier, data);
  if (isWhole && isRecord(earlier))
    for (const { place } of parts) ctx.state.valid[place] = merged(earlier[place], ctx.state.valid[place]);
}

/** Does what a request's outcome calls for, and gives the promise of whatever then runs. */
function goOn(route: Route, outcome: Outcome, ctx: Context, next: Next, { files }: RequestState): unknown {
  if (outcome.kind === 'fault') throw outcome.fault;
  if (outcome.kind === 'answered') return send(ctx, outcome.reply);
  if (outcome.kind === 'passed') mergeValid(ctx, route, outcome.data);
  const rest = outcome.kind === 'passed' ? next : () => route.onError?.(outcome.failure, ctx, next);
  return files ? files.during(rest) : rest();
}

function middleware(route: Route): Middleware {
  return function validate(ctx, next) {
    return new Promise<void>((resolve, reject) => {
      const exchange = exchangeOf(ctx);
      runRoute(framework, route, exchange, (outcome) => {
        const state = stateOf(exchange.req);
        try {
          Promise.resolve(goOn(route, outcome, ctx, next, state)).then(() => resolve(state.reply), reject);
        } catch (thrown) {
          reject(thrown);
        }
      });
    });
  };
}

/** The middleware waits for a reply that is still being checked, so the handler need not. */
function reply(ctx: Context, check: (raw: unknown) => Reply | Promise<Reply>): void | Promise<void> {
  const checked = check(ctx);
  if (!isPromise(checked)) return send(ctx, checked);
  const sent = checked.then((settled) => send(ctx, settled));
  stateOf(exchangeOf(ctx).req).reply = sent;
  sent.catch(() => {});
  return sent;
}

export const adapter: Adapter<Context, Context> = { exchangeOf, send, routes: { middleware, chainOf, reply } };
