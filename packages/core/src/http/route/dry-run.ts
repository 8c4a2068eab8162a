import type { IncomingHttpHeaders } from 'node:http';
import type { Exchange, Raw } from '../host/exchange.ts';
import { plainReply, type Reply, type RequestResult, toReply } from '../reply/reply.ts';
import { Refusal } from '../settings/refusal.ts';
import { type Part, type Route, type RouteRules, routeOf } from './route.ts';

// Laravel's Precognition protocol.

/** What one `validate` does with a dry run. */
export interface DryRun {
  /** The value of `Precognition-Validate-Only`, where it limits this one's rules. */
  only: string | undefined;
  /** No live `validate` comes after this one, so the request ends here. */
  isLast: boolean;
}

const NOT_LIVE = new Refusal(
  400,
  'live',
  'this route does not answer live checks; give its validate() the option "live: true"',
);

const isTrue = (value: unknown): boolean => value !== undefined && String(value).toLowerCase() === 'true';

export const asksForDryRun = (headers: IncomingHttpHeaders): boolean =>
  isTrue(headers.precognition) || isTrue(headers['formgate-live']);

/** It reads what a form sends, and not just who is asking, or about what. */
const isFormPart = ({ settings: { from } }: Part, isQueryForm: boolean): boolean =>
  !from || from.includes('body') || (isQueryForm && from.includes('query'));

const readsForm = ({ parts }: RouteRules, isQueryForm: boolean): boolean =>
  parts.some((part) => isFormPart(part, isQueryForm));

/** The parts of a whole route that are no form's, or the params that one set of rules reads along with a form. */
function besidesForm({ isWhole, parts, main }: RouteRules, { params = {} }: Raw, isQueryForm: boolean): string[] {
  if (isWhole) return parts.filter((part) => !isFormPart(part, isQueryForm)).map(({ place }) => place);
  return main.settings.from?.includes('params') ? Object.keys(params).map(encodeURIComponent) : [];
}

const routesIn = (chain: readonly unknown[] | undefined): Route[] => (chain ?? []).flatMap((one) => routeOf(one) ?? []);

export const hasLiveRoute = (chain: readonly unknown[] | undefined): boolean =>
  routesIn(chain).some(({ live }) => live);

/**
 * For a request that asks for a dry run. Gives `undefined` if it is to be handled as any other. The validators of one
 * route answer together: those before the last live one let it through, and check params, headers and cookies in full,
 * since the middleware after them may count on those.
 */
export function dryRunOf(
  route: Route,
  { headers, method, raw }: Exchange,
  chain: readonly unknown[] = [],
): DryRun | Refusal | undefined {
  const index = chain.findLastIndex((middleware) => routeOf(middleware) === route);
  const isQueryForm = method === 'GET' || method === 'HEAD';
  const after = index < 0 ? [] : chain.slice(index + 1);
  // One that has no handler after it is mounted for many routes, and cannot know whether this one is live.
  const leavesIt = (one: Route, rest: readonly unknown[]): boolean =>
    one.live !== true && !readsForm(one, isQueryForm && one.live !== false) && rest.every(routeOf);
  if (leavesIt(route, after)) return undefined;
  const goesOn = after.map(routeOf).some((one, at) => one?.live && !leavesIt(one, after.slice(at + 1)));
  if (!route.live && !goesOn) return isTrue(headers['formgate-live']) ? NOT_LIVE : undefined;
  const asked = headers['precognition-validate-only'];
  if (asked === undefined || (goesOn && !readsForm(route, isQueryForm))) return { only: undefined, isLast: !goesOn };
  return { only: [asked, ...(goesOn ? besidesForm(route, raw, isQueryForm) : [])].join(), isLast: !goesOn };
}

/** For `validate.check`, which cannot answer a dry run, but may run in middleware before one that does. */
export function refusalOfDryRun(
  rules: RouteRules,
  { headers }: Exchange,
  chain: readonly unknown[] | undefined,
): Refusal | undefined {
  return isTrue(headers['formgate-live']) && readsForm(rules, false) && !hasLiveRoute(chain) ? NOT_LIVE : undefined;
}

/** Laravel's clients want `errors` as a plain object, whatever the route's format. */
export function dryRunReply(result: RequestResult<unknown>): Reply {
  if (result.ok) return plainReply(204);
  const { language, varies } = toReply(result, undefined);
  return { ...plainReply(result.status, { errors: result.errors }), language, varies };
}
