import { checkerCache } from '../../api/checker-cache.ts';
import { RulesetError } from '../../contracts/errors.ts';
import { mergeOptions, type Options } from '../../contracts/options.ts';
import type { Checker } from '../../run/checker.ts';
import type { Exchange } from '../host/exchange.ts';
import { type Refused, type Reply, type RequestResult, toReply } from '../reply/reply.ts';
import { checkRequestOptions, type RequestOptions, readSettings } from '../settings/settings.ts';
import { checkReply } from './check-reply.ts';
import { checkRequest, type Finished } from './check-request.ts';
import { asksForDryRun, refusalOfDryRun } from './dry-run.ts';
import { type AnyOptions, makeRoute, makeWholeRoute, specOf } from './make-route.ts';
import { stateOf } from './request-state.ts';
import { type Part, ROUTE, type Route } from './route.ts';

/** What differs between frameworks. */
export interface Adapter<Request, Response> {
  exchangeOf(request: Request): Exchange;
  send(response: Response, reply: Reply): void;
  /** Plain Node has no routes. */
  routes?: {
    middleware(route: Route): object;
    chainOf(request: Request): readonly unknown[] | undefined;
    /** Sends a handler's reply, or hands the fault of one that may not be sent to the framework. */
    reply(response: Response, check: (raw: unknown) => Reply | Promise<Reply>): void | Promise<void>;
  };
}

function makeMiddleware<Request, Response>(
  { exchangeOf, routes }: Required<Adapter<Request, Response>>,
  route: Route,
): object {
  const data = (request: Request): unknown => {
    const { passed } = stateOf(exchangeOf(request).req);
    const index = passed.lastIndexOf(route);
    if (index < 0)
      throw new RulesetError(
        '.data() has nothing for this request; put its middleware on the route, before the handler',
      );
    return passed[index + 1];
  };
  const reply = (response: Response, status: number, body: unknown): void | Promise<void> =>
    routes.reply(response, (raw) => checkReply(route, status, body, raw));
  return Object.assign(routes.middleware(route), { data, [ROUTE]: route }, route.isWhole && { reply });
}

/** Makes `validate` for a framework: a function if the adapter has routes, and else a plain object. */
export function makeValidate<Request, Response>(
  adapter: Adapter<Request, Response>,
  defaults: AnyOptions = {},
): unknown {
  const remembered = new WeakMap<object, ReturnType<typeof checkerCache>>();

  function checkerFor(rules: object, options: Options, raw: unknown): Checker {
    const cache = remembered.get(rules) ?? checkerCache((call) => specOf(rules, call, defaults));
    const checker = cache(options, raw);
    remembered.set(rules, cache);
    return checker;
  }

  function check(request: Request, rules: object, options: AnyOptions | undefined, finished: Finished): void {
    if (checkRequestOptions(options).live)
      throw new RulesetError(
        'validate.check() runs in the handler, which a dry run must not reach; give "live" to validate()',
      );
    const exchange = adapter.exchangeOf(request);
    const checker = checkerFor(rules, options ?? {}, exchange.raw);
    const settings = readSettings(mergeOptions(checker.options, options));
    const main: Part = { checker, forDryRuns: () => checker, settings, place: 'body' };
    const route = { parts: [main], main, isWhole: false, call: options };
    const refusal =
      asksForDryRun(exchange.headers) && refusalOfDryRun(route, exchange, adapter.routes?.chainOf(request));
    checkRequest(exchange, route, finished, refusal || undefined);
  }

  const members = {
    check: (request: Request, rules: object, options?: RequestOptions) =>
      new Promise<RequestResult<unknown>>((resolve, reject) => {
        check(request, rules, options, (fault, result, checked) => {
          if (fault) reject(fault);
          else if (result.ok) resolve(result);
          else
            Promise.resolve()
              .then(() => checked.withInput(result))
              .then(resolve, reject);
        });
      }),
    respond: (response: Response, refused: Refused) => adapter.send(response, toReply(refused, defaults.format)),
    with: (options: AnyOptions) => makeValidate(adapter, mergeOptions(defaults, checkRequestOptions(options))),
  };
  if (!adapter.routes) return members;
  const maker =
    (make: typeof makeRoute) =>
    (rules: unknown, options?: AnyOptions): object =>
      makeMiddleware(adapter as Required<typeof adapter>, make(rules, checkRequestOptions(options), defaults));
  return Object.assign(maker(makeRoute), members, { route: maker(makeWholeRoute) });
}
