import type { AsyncResource } from 'node:async_hooks';
import { type Result, WHOLE_INPUT } from '../../contracts/result.ts';
import type { Source } from '../../contracts/route-options.ts';
import type { Language } from '../../messages/choose-locale.ts';
import type { Checker, Plan } from '../../run/checker.ts';
import type { Env } from '../../run/run.ts';
import { NotLoaded } from '../../server/first-use.ts';
import { serverIo } from '../../server/io.ts';
import { loadBuiltIn } from '../../server/load-built-in.ts';
import { type Fields, isPromise } from '../../values/records.ts';
import type { Exchange } from '../host/exchange.ts';
import { type RequestFailure, type RequestResult, withReplyStyle } from '../reply/reply.ts';
import { sentInput } from '../reply/sent-input.ts';
import { CLIENT_LEFT, isRefusal, type Refusal } from '../settings/refusal.ts';
import type { ReadSettings } from '../settings/settings.ts';
import { asError } from './as-error.ts';
import { type Asked, focusFor, readAsked } from './focus.ts';
import { gatherInput, type Input } from './gather-input.ts';
import { joinResults } from './join-results.ts';
import { takeKept } from './kept-fields.ts';
import { type Body, type BodyJob, loadMultipart, readBody, type Unread } from './read-body.ts';
import { stateOf } from './request-state.ts';
import type { Part, RouteRules } from './route.ts';

/** What is known of a request once it has been checked, besides its result. */
export interface Checked {
  /** Where the main part's input was. */
  readonly sources: readonly Source[];
  /** The fields of the `keep` option, by the place of their part. */
  readonly kept: Partial<Record<Source, Fields>> | undefined;
  /** Gives a failure its `input`, which only the app has a use for. */
  withInput(failure: RequestFailure): RequestFailure;
}

/** Called once: with a fault of the server, or else with the result. */
export type Finished = (fault: Error | undefined, result: RequestResult<unknown>, checked: Checked) => void;

const BODY: readonly Source[] = ['body'];
const QUERY: readonly Source[] = ['query'];
const NO_BODY: Body = { kind: 'none' };

let Context: typeof AsyncResource | undefined;

/** A signal that aborts if the client leaves before `stop` is called. */
function watchClient(exchange: Exchange): { signal: AbortSignal; stop(): void } {
  const controller = new AbortController();
  return { signal: controller.signal, stop: exchange.onLeave(() => controller.abort()) };
}

/** One part of one request. */
interface PartCheck extends BodyJob {
  part: Part;
  checker: Checker;
  plan: Plan;
  input: Input | undefined;
}

/** One request on its way from bytes to a result. */
class RequestCheck implements Checked {
  sources: readonly Source[];
  private readonly state: BodyJob['state'];
  private readonly settings: ReadSettings;
  private readonly checks: PartCheck[] = [];
  private main: PartCheck | undefined;
  private asked: Asked | undefined;
  private language: Language | undefined;
  private client: ReturnType<typeof watchClient> | undefined;

  constructor(
    private readonly exchange: Exchange,
    private readonly route: RouteRules,
    private readonly finished: Finished,
  ) {
    const { method } = exchange;
    this.state = stateOf(exchange.req);
    this.settings = route.main.settings;
    this.sources = this.settings.from ?? (method === 'GET' || method === 'HEAD' ? QUERY : BODY);
  }

  get kept(): Checked['kept'] {
    return this.state.kept;
  }

  start(only: string | undefined): void {
    const { sources, exchange, state, route } = this;
    try {
      const asked = only === undefined ? undefined : readAsked(only);
      if (isRefusal(asked)) throw asked;
      this.asked = asked;
      for (const part of route.parts) {
        const checker = asked ? part.forDryRuns() : part.checker;
        const plan = checker.planFor(exchange.raw);
        const check = {
          exchange,
          state,
          settings: part.settings,
          root: plan.root,
          part,
          checker,
          plan,
          input: undefined,
        };
        this.checks.push(check);
        if (part === route.main) this.main = check;
      }
    } catch (reason) {
      this.stop(reason);
      return;
    }
    if (sources === BODY || sources.includes('body')) this.afterBody(false, this.useBody);
    // A parser that came later would put a GET's unchecked body in the place of the data.
    else if (sources === QUERY && exchange.hasBody) this.afterBody(true, () => this.check(NO_BODY));
    else this.check(NO_BODY);
  }

  /** The body's events come from the socket, where what the app keeps in an AsyncLocalStorage is out of reach. */
  private afterBody(toTheEnd: boolean, then: () => void): void {
    Context ??= loadBuiltIn('node:async_hooks').AsyncResource;
    const context = new Context('formgate');
    readBody(this.main as PartCheck, toTheEnd, () => context.runInAsyncScope(then, this));
  }

  private useBody(): void {
    const body = this.state.body as Body | Unread;
    if (body.kind === 'unread') this.stop(body.reason);
    else if (body.kind === 'multipart') {
      loadMultipart()
        .then(({ presentFiles }) => presentFiles(body.pairs, (this.main as PartCheck).root, this.settings))
        .then(
          (pairs) => this.check({ ...body, pairs }),
          (reason) => this.stop(reason),
        );
    } else {
      if (body.kind === 'none' && this.sources === BODY && this.exchange.method === 'DELETE') this.sources = QUERY;
      this.check(body);
    }
  }

  private gather(check: PartCheck, body: Body): void {
    const { settings, part, root } = check;
    check.input = gatherInput(check === this.main ? this.sources : (settings.from as Source[]), body, check);
    const isForm = part.place === 'body' || part.place === 'query';
    const kept = settings.keep && isForm ? takeKept(check.input, settings.keep, root) : undefined;
    if (kept) this.state.kept = { ...this.kept, [part.place]: { ...this.kept?.[part.place], ...kept } };
  }

  /** Every part is read before any is checked, so that no CheckFunc runs for a request that cannot be read. */
  private check(body: Body): void {
    try {
      for (const check of this.checks) this.gather(check, body);
    } catch (reason) {
      if (reason instanceof NotLoaded)
        reason.load().then(
          () => this.check(body),
          (fault) => this.stop(fault),
        );
      else this.stop(reason);
      return;
    }
    this.checkParts([], body.kind === 'multipart');
  }

  /** Goes on with the parts that have no result yet. */
  private checkParts(results: Result<unknown>[], readsFiles: boolean): void {
    const { headers, raw } = this.exchange;
    const signal = (): AbortSignal => {
      this.client ??= watchClient(this.exchange);
      return this.client.signal;
    };
    while (results.length < this.checks.length) {
      const { part, checker, plan, input } = this.checks[results.length];
      if (plan.settings.stopsAtFirst && results.some(({ ok }) => !ok)) break;
      const { value, form } = input as Input;
      const env: Env = {
        wait: true,
        call: this.route.call,
        raw,
        acceptLanguage: headers['accept-language'],
        signal,
        io: serverIo,
        form,
        // Only a Standard Schema's field gets web files, and it may have content rules too.
        readsFiles,
        focus: this.asked && focusFor(this.asked, this.route, part),
      };
      let result: Result<unknown> | Promise<Result<unknown>>;
      try {
        result = checker.checkValue(value, env, plan);
      } catch (reason) {
        this.stop(reason);
        return;
      }
      if (isPromise(result)) {
        const goOn = (settled: Result<unknown>): void => {
          this.language = env.language ?? this.language;
          this.checkParts([...results, settled], readsFiles);
        };
        result.then(goOn, (reason) => this.stop(reason));
        return;
      }
      this.language = env.language ?? this.language;
      results.push(result);
    }
    this.conclude(this.route.isWhole ? joinResults(this.route.parts, results) : results[0]);
  }

  private conclude(result: Result<unknown>): void {
    const answered = result as RequestResult<unknown>;
    answered.status = result.ok ? 200 : 422;
    const { language, settings } = this;
    this.end(undefined, result.ok ? answered : withReplyStyle(answered, { format: settings.format, language }));
  }

  stop(thrown: unknown): void {
    const reason = this.client?.signal.aborted ? CLIENT_LEFT : thrown;
    const { status, rule, message } = isRefusal(reason) ? reason : CLIENT_LEFT;
    const issues = [{ field: WHOLE_INPUT, path: [], rule, params: {}, message }];
    const result = { ok: false as const, data: {}, errors: { [WHOLE_INPUT]: [message] }, issues, status, input: {} };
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
    this.finished(fault, result, this);
  }

  withInput(failure: RequestFailure): RequestFailure {
    const { main } = this;
    const isForm = main && (!this.route.isWhole || main.part.place === 'body' || main.part.place === 'query');
    failure.input ??= isForm && main.input ? sentInput(main.root, main.input.value, main.input.form !== undefined) : {};
    return failure;
  }
}

/**
 * Reads a request and checks it. Nothing waits for a promise unless a rule or an upload does. `only` lists the fields of
 * a dry run, or is the reason why there can be none.
 */
export function checkRequest(exchange: Exchange, route: RouteRules, finished: Finished, only?: string | Refusal): void {
  const check = new RequestCheck(exchange, route, finished);
  if (isRefusal(only)) check.stop(only);
  else check.start(only);
}
