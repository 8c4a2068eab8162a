import { AsyncResource } from 'node:async_hooks';
import type { Options } from '../../contracts/options.ts';
import { type Result, WHOLE_INPUT } from '../../contracts/result.ts';
import type { Source } from '../../contracts/sources.ts';
import type { Checker, Plan } from '../../run/checker.ts';
import type { Env } from '../../run/run.ts';
import { serverIo } from '../../server/io.ts';
import { DECODER_NEEDED, loadLegacyDecoder } from '../../server/legacy-charsets.ts';
import { isPromise } from '../../values/records.ts';
import type { Exchange } from '../host/exchange.ts';
import { type RequestResult, withReplyStyle } from '../reply/reply.ts';
import { CLIENT_LEFT, isRefusal } from '../settings/refusal.ts';
import type { ReadSettings } from '../settings/settings.ts';
import { asError } from './as-error.ts';
import { gatherInput } from './gather-input.ts';
import { type Body, type BodyJob, loadMultipart, readBody, type Unread } from './read-body.ts';
import { stateOf } from './request-state.ts';

/** Rules and options, settled for a route or for one call. */
export interface RouteRules {
  checker: Checker;
  settings: ReadSettings;
  /** Options that were not settled into the checker. */
  call: Options | undefined;
}

/** Called once: with a fault of the server, or else with the result and the sources that were read. */
export type Finished = (fault: Error | undefined, result: RequestResult<unknown>, sources: readonly Source[]) => void;

const BODY: readonly Source[] = ['body'];
const QUERY: readonly Source[] = ['query'];
const NO_BODY: Body = { kind: 'none' };

/** A signal that aborts if the client leaves before `stop` is called. */
function watchClient(exchange: Exchange): { signal: AbortSignal; stop(): void } {
  const controller = new AbortController();
  return { signal: controller.signal, stop: exchange.onLeave(() => controller.abort()) };
}

/** One request on its way from bytes to a result. */
class RequestCheck implements BodyJob {
  readonly state: BodyJob['state'];
  readonly settings: ReadSettings;
  readonly root: BodyJob['root'];
  private sources: readonly Source[];
  private client: ReturnType<typeof watchClient> | undefined;

  constructor(
    readonly exchange: Exchange,
    private readonly route: RouteRules,
    private readonly plan: Plan,
    private readonly finished: Finished,
  ) {
    const { method } = exchange;
    this.state = stateOf(exchange.req);
    this.settings = route.settings;
    this.root = plan.root;
    this.sources = route.settings.from ?? (method === 'GET' || method === 'HEAD' ? QUERY : BODY);
  }

  start(): void {
    const { sources } = this;
    if (sources === BODY || sources.includes('body')) this.afterBody(false, this.useBody);
    // A parser that came later would put a GET's unchecked body in the place of the data.
    else if (sources === QUERY && this.exchange.hasBody) this.afterBody(true, () => this.check(NO_BODY));
    else this.check(NO_BODY);
  }

  /** The body's events come from the socket, where what the app keeps in an AsyncLocalStorage is out of reach. */
  private afterBody(toTheEnd: boolean, then: () => void): void {
    const context = new AsyncResource('formgate');
    readBody(this, toTheEnd, () => context.runInAsyncScope(then, this));
  }

  private useBody(): void {
    const body = this.state.body as Body | Unread;
    if (body.kind === 'unread') this.stop(body.reason);
    else if (body.kind === 'multipart') {
      loadMultipart()
        .then(({ presentFiles }) => presentFiles(body.pairs, this.root, this.settings))
        .then(
          (pairs) => this.check({ ...body, pairs }),
          (reason) => this.stop(reason),
        );
    } else {
      if (body.kind === 'none' && this.sources === BODY && this.exchange.method === 'DELETE') this.sources = QUERY;
      this.check(body);
    }
  }

  private check(body: Body): void {
    const { headers, raw } = this.exchange;
    let env: Env;
    let result: Result<unknown> | Promise<Result<unknown>>;
    try {
      const { value, form } = gatherInput(this.sources, body, this);
      const signal = (): AbortSignal => {
        this.client ??= watchClient(this.exchange);
        return this.client.signal;
      };
      // Only a Standard Schema's field gets web files, and it may have content rules too.
      const readsFiles = body.kind === 'multipart';
      env = {
        wait: true,
        call: this.route.call,
        raw,
        acceptLanguage: headers['accept-language'],
        signal,
        io: serverIo,
        form,
        readsFiles,
      };
      result = this.route.checker.checkValue(value, env, this.plan);
    } catch (reason) {
      if (reason !== DECODER_NEEDED) this.stop(reason);
      else
        loadLegacyDecoder().then(
          () => this.check(body),
          (fault) => this.stop(fault),
        );
      return;
    }
    if (isPromise(result))
      result.then(
        (settled) => this.conclude(settled, env),
        (reason) => this.stop(reason),
      );
    else this.conclude(result, env);
  }

  private conclude(result: Result<unknown>, { language }: Env): void {
    const answered = result as RequestResult<unknown>;
    answered.status = result.ok ? 200 : 422;
    this.end(undefined, result.ok ? answered : withReplyStyle(answered, { format: this.settings.format, language }));
  }

  private stop(thrown: unknown): void {
    const reason = this.client?.signal.aborted ? CLIENT_LEFT : thrown;
    const { status, rule, message } = isRefusal(reason) ? reason : CLIENT_LEFT;
    const issues = [{ field: WHOLE_INPUT, path: [], rule, params: {}, message }];
    const result = { ok: false as const, data: {}, errors: { [WHOLE_INPUT]: [message] }, issues, status };
    const end = (): void =>
      this.end(
        isRefusal(reason) ? undefined : asError(reason),
        withReplyStyle(result, { format: this.settings.format, language: undefined }),
      );
    if (this.state.files) this.state.files.release().then(end);
    else end();
  }

  private end(fault: Error | undefined, result: RequestResult<unknown>): void {
    this.client?.stop();
    this.state.files?.watch(this.exchange);
    this.finished(fault, result, this.sources);
  }
}

/** Reads a request and checks it. Nothing waits for a promise unless a rule or an upload does. */
export function checkRequest(exchange: Exchange, route: RouteRules, finished: Finished): void {
  let plan: Plan;
  try {
    plan = route.checker.planFor(exchange.raw);
  } catch (thrown) {
    finished(asError(thrown), undefined as never, BODY);
    return;
  }
  new RequestCheck(exchange, route, plan, finished).start();
}
