import type { Source } from '../../contracts/route-options.ts';
import type { Fields } from '../../values/records.ts';
import type { Exchange } from '../host/exchange.ts';
import { type Reply, type RequestFailure, toReply } from '../reply/reply.ts';
import { isRefusal } from '../settings/refusal.ts';
import { asError } from './as-error.ts';
import { type Checked, checkRequest } from './check-request.ts';
import { asksForDryRun, dryRunOf, dryRunReply, hasLiveRoute } from './dry-run.ts';
import { withKept } from './kept-fields.ts';
import { stateOf } from './request-state.ts';
import type { Route } from './route.ts';

/** What a middleware is to do with a request. */
export type Outcome =
  | { kind: 'passed'; data: unknown }
  | { kind: 'answered'; reply: Reply }
  | { kind: 'refused'; failure: RequestFailure }
  | { kind: 'fault'; fault: Error };

/** What a middleware needs of its framework. `Raw` is Express's `req` or Koa's `ctx`. */
export interface Framework<Raw> {
  /** The middleware of the route that a request is in, if that can be known. */
  chainOf(raw: Raw, route: Route): readonly unknown[] | undefined;
  setHeader(raw: Raw, name: string, value: string): void;
  vary(raw: Raw, name: string): void;
  /** Puts data in the place of a part of the request. */
  store(raw: Raw, place: Source, data: unknown): void;
}

function storeAll<Raw>(
  framework: Framework<Raw>,
  raw: Raw,
  route: Route,
  data: unknown,
  { kept, sources }: Checked,
): void {
  for (const { place, settings } of route.parts) {
    const stored = withKept(route.isWhole ? (data as Fields)[place] : data, kept?.[place]);
    framework.store(raw, place, stored);
    if (settings.from === undefined && sources[0] === 'query') framework.store(raw, 'query', stored);
  }
}

/** Checks a request for a middleware. `done` is called once, with the data in place if there is any. */
export function runRoute<Raw>(
  framework: Framework<Raw>,
  route: Route,
  exchange: Exchange,
  done: (outcome: Outcome) => void,
): void {
  const raw = exchange.raw as Raw;
  const asked = asksForDryRun(exchange.headers) ? dryRunOf(route, exchange, framework.chainOf(raw, route)) : undefined;
  const dryRun = isRefusal(asked) ? undefined : asked;
  if (route.live || dryRun) framework.vary(raw, 'Precognition');
  if (dryRun) framework.setHeader(raw, 'Precognition', 'true');

  function settle(result: Parameters<typeof dryRunReply>[0], checked: Checked): Outcome {
    if (dryRun && (dryRun.isLast || !result.ok)) {
      if (result.ok) framework.setHeader(raw, 'Precognition-Success', 'true');
      return { kind: 'answered', reply: dryRunReply(result) };
    }
    if (result.ok) {
      stateOf(exchange.req).passed.push(route, result.data);
      storeAll(framework, raw, route, result.data, checked);
      return { kind: 'passed', data: result.data };
    }
    if (!route.live && hasLiveRoute(framework.chainOf(raw, route))) framework.vary(raw, 'Precognition');
    // A live check must get the reason, and not the page that `onError` renders.
    if (!route.onError || isRefusal(asked)) return { kind: 'answered', reply: toReply(result, undefined) };
    // `onError` may go on to middleware that needs them.
    if (checked.kept?.body) framework.store(raw, 'body', checked.kept.body);
    return { kind: 'refused', failure: checked.withInput(result) };
  }

  checkRequest(
    exchange,
    route,
    (fault, result, checked) => {
      let outcome: Outcome;
      // This may be a stream's event or a promise's, where no framework catches anything.
      try {
        outcome = fault ? { kind: 'fault', fault } : settle(result, checked);
      } catch (thrown) {
        outcome = { kind: 'fault', fault: asError(thrown) };
      }
      const { files } = stateOf(exchange.req);
      if (outcome.kind === 'answered' && files) files.release().then(() => done(outcome));
      else done(outcome);
    },
    isRefusal(asked) ? asked : dryRun?.only,
  );
}
