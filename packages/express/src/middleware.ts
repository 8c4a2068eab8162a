import type { ServerResponse } from 'node:http';
import { RulesetError } from '@formgate/core/contracts/errors';
import type { Source } from '@formgate/core/contracts/route-options';
import type { Exchange } from '@formgate/core/http/host/exchange';
import { openExchange } from '@formgate/core/http/host/open-exchange';
import { addVary, type Reply, sendReply } from '@formgate/core/http/reply/reply';
import { asError } from '@formgate/core/http/route/as-error';
import { stateOf } from '@formgate/core/http/route/request-state';
import type { Route } from '@formgate/core/http/route/route';
import { type Framework, runRoute } from '@formgate/core/http/route/run-route';
import type { Adapter } from '@formgate/core/http/route/validator';
import { isPromise } from '@formgate/core/values/records';
import type { Request, RequestHandler, Response } from 'express';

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

function store(req: Request, place: Source, data: unknown): void {
  if (place === 'body') req.body = data;
  else if (place === 'query') replaceQuery(req, data);
  else if (place === 'params') {
    req.params ??= {};
    // A blank param is left out of the data, and must not stay behind as text.
    for (const name of stateOf(req).params?.read ?? []) delete req.params[name];
    Object.assign(req.params, data);
  }
}

function chainOf({ route, method }: Request): unknown[] | undefined {
  const layers: { method?: string; handle: unknown }[] | undefined = route?.stack;
  const served = method === 'HEAD' && !route?.methods?.head ? 'get' : method?.toLowerCase();
  return layers?.filter((layer) => !layer.method || layer.method === served).map(({ handle }) => handle);
}

const framework: Framework<Request> = {
  chainOf,
  store,
  setHeader: ({ res }, name, value) => res?.setHeader?.(name, value),
  vary: ({ res }, name) => res && addVary(res, name),
};

/**
 * Express swaps the prototype of each request and reply, after which V8 gives it a new hidden class for every property
 * added, and every first read of a property is a slow miss. Deleting one turns it into a plain hash table, which is
 * several times quicker to use.
 */
function toHashTables(req: Request, res: Response): void {
  const { originalUrl } = req;
  if (originalUrl === undefined) return;
  delete (req as Partial<Request>).originalUrl;
  req.originalUrl = originalUrl;
  if (res?.req === req && Object.hasOwn(res, 'req') && Reflect.deleteProperty(res, 'req')) res.req = req;
}

function middleware(route: Route): RequestHandler {
  return function validate(req, res, next) {
    toHashTables(req, res);
    runRoute(framework, route, exchangeOf(req, res), (outcome) => {
      if (outcome.kind === 'passed') return next();
      if (outcome.kind === 'fault') return next(outcome.fault);
      const answer = async (): Promise<unknown> =>
        outcome.kind === 'answered' ? sendReply(res, outcome.reply) : route.onError?.(outcome.failure, req, res, next);
      // Express 4 does not catch a rejected promise.
      answer().catch((thrown) => next(asError(thrown)));
    });
  };
}

/** As `res.render` does, it hands a fault to the error handlers itself: Express 4 would not catch an async handler's. */
function reply(res: Response, check: (raw: unknown) => Reply | Promise<Reply>): void | Promise<void> {
  const { req } = res;
  const next = req?.next;
  const send = ({ status, body }: Reply): void => {
    res.status(status);
    if (body === undefined) res.end();
    else res.json(body);
  };
  const fail = (thrown: unknown): void => {
    if (!next) throw thrown;
    next(asError(thrown));
  };
  try {
    const checked = check(req);
    return isPromise(checked) ? checked.then(send).catch(fail) : send(checked);
  } catch (thrown) {
    return fail(thrown);
  }
}

export const adapter: Adapter<Request, Response> = {
  exchangeOf,
  send: sendReply,
  routes: { middleware, chainOf, reply },
};
