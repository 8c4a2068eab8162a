import type { Definition } from '../../types/notation.ts';
import type { Checked, DataFor, Over } from '../../types/ruleset.ts';
import type { GivenResult, Refused } from '../reply/reply.ts';
import type { RequestOptions } from '../settings/settings.ts';

/** What `validate` has on every framework. */
export interface ValidateMembers<Request, Response, Defaults> {
  /**
   * Reads and checks a request, and sends nothing.
   *
   * @example const result = await validate.check(req, rules); if (!result.ok) return validate.respond(res, result);
   */
  check<const Rules extends Definition>(
    request: Request,
    rules: Checked<Rules, Defaults>,
  ): Promise<GivenResult<DataFor<Rules, Defaults>>>;
  check<const Rules extends Definition, const O extends RequestOptions>(
    request: Request,
    rules: Checked<Rules, Over<O, Defaults>>,
    options: O | undefined,
  ): Promise<GivenResult<DataFor<Rules, Over<O, Defaults>>>>;
  /**
   * Answers with messages (422), or with a failed result (its status).
   *
   * @example validate.respond(res, { email: ['is taken'] });
   */
  respond(response: Response, refused: Refused): void;
}

/** What a route's middleware has on every framework. */
export interface HasData<Data> {
  /** The data of a request that passed this middleware, for a handler written elsewhere. */
  data(request: object): Data;
  /** For the compiler only. */
  readonly '~data': Data;
}

/** The one source that options name; `'body'` also for a list and for the default, which replace the body. */
export type PlaceOf<O> = O extends { from: infer From } ? (From extends string ? From : 'body') : 'body';
