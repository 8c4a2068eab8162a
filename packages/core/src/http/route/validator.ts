import { checkerCache } from '../../api/checker-cache.ts';
import { RulesetError } from '../../contracts/errors.ts';
import { mergeOptions, type Options } from '../../contracts/options.ts';
import type { Source } from '../../contracts/sources.ts';
import { toRulesetSpec } from '../../notation/read-definition.ts';
import type { RulesetSpec } from '../../notation/spec.ts';
import { Checker } from '../../run/checker.ts';
import type { Exchange } from '../host/exchange.ts';
import { type Refused, type Reply, type RequestResult, toReply } from '../reply/reply.ts';
import { checkRequestOptions, type RequestOptions, readSettings } from '../settings/settings.ts';
import { checkRequest, type RouteRules } from './check-request.ts';
import { stateOf } from './request-state.ts';

/** What differs between frameworks. */
export interface Adapter<Request, Response> {
  exchangeOf(request: Request): Exchange;
  send(response: Response, reply: Reply): void;
  /** Makes a route's middleware. It calls `passed` with the data of each request that it lets through. */
  middleware?(route: Route): object;
}

export interface Route extends RouteRules {
  /** The part of the request that the data replaces. It is the body also for a list of sources and for the default. */
  place: Source;
  onError: ((...args: unknown[]) => unknown) | undefined;
  /** Keeps a request's data for `.data()`. */
  passed(exchange: Exchange, data: unknown): void;
}

type AnyOptions = RequestOptions & Pick<Partial<Route>, 'onError'>;

/** The rules as a spec. Only the options that decide how they are read go into it; the rest are the call's. */
function specOf(
  rules: unknown,
  { checks, filters, plugins, only, except, separators }: Options,
  defaults: Options,
): RulesetSpec {
  return toRulesetSpec(rules, { checks, filters, plugins, only, except, separators }, defaults);
}

function makeMiddleware<Request>(
  adapter: Adapter<Request, never>,
  rules: unknown,
  options: AnyOptions,
  defaults: AnyOptions,
): object {
  const checker = new Checker(specOf(rules, options, defaults), options);
  const all: AnyOptions = checker.options;
  // Rules that need a scene and have none are a mistake to hear of now.
  if (typeof all.scene !== 'function') checker.planFor();
  const route: Route = {
    checker,
    settings: readSettings(all),
    call: undefined,
    place: typeof all.from === 'string' ? all.from : 'body',
    onError: all.onError,
    passed: ({ req }, data) => stateOf(req).passed.push(route, data),
  };
  const data = (request: Request): unknown => {
    const { passed } = stateOf(adapter.exchangeOf(request).req);
    const index = passed.lastIndexOf(route);
    if (index < 0)
      throw new RulesetError(
        '.data() has nothing for this request; put its middleware on the route, before the handler',
      );
    return passed[index + 1];
  };
  return Object.assign(adapter.middleware?.(route) as object, { data });
}

/** Makes `validate` for a framework: a function if the adapter has a middleware, and else a plain object. */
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

  const members = {
    check: (request: Request, rules: object, options?: RequestOptions) =>
      new Promise<RequestResult<unknown>>((resolve, reject) => {
        const exchange = adapter.exchangeOf(request);
        const checker = checkerFor(rules, checkRequestOptions(options), exchange.raw);
        const route = { checker, settings: readSettings(mergeOptions(checker.options, options)), call: options };
        checkRequest(exchange, route, (fault, result) => (fault ? reject(fault) : resolve(result)));
      }),
    respond: (response: Response, refused: Refused) => adapter.send(response, toReply(refused, defaults.format)),
    with: (options: AnyOptions) => makeValidate(adapter, mergeOptions(defaults, checkRequestOptions(options))),
  };
  if (!adapter.middleware) return members;
  const validate = (rules: unknown, options?: AnyOptions): object =>
    makeMiddleware(adapter, rules, checkRequestOptions(options), defaults);
  return Object.assign(validate, members);
}
