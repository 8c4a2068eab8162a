import type { IncomingMessage, ServerResponse } from 'node:http';
import type { GivenFailure } from '@formgate/core/http/reply/reply';
import type {
  CheckedRoute,
  HasReply,
  RouteData,
  RouteDeclaration,
  RouteReplies,
} from '@formgate/core/http/route/route-types';
import type { HasData, ValidateMembers } from '@formgate/core/http/route/validate-types';
import type { MiddlewareOptions } from '@formgate/core/http/settings/settings';
import type { Definition } from '@formgate/core/types/notation';
import type { Checked, DataFor, NextDefaults, NoOptions, Over } from '@formgate/core/types/ruleset';
import type { Context, Next } from 'koa';

export interface ValidateOptions extends MiddlewareOptions {
  /**
   * Replaces the reply to a request that is refused, whatever its status.
   *
   * @example (failure, ctx) => { ctx.status = failure.status; ctx.body = renderForm(failure.errors); }
   */
  onError?: (failure: GivenFailure<Record<string, unknown>>, ctx: Context, next: Next) => unknown;
}

export type Middleware<Data> = ((ctx: { state: { valid: Data } }, next: () => Promise<unknown>) => Promise<void>) &
  HasData<Data>;

type AnyContext = { req: IncomingMessage; res: ServerResponse };

/** What `validate.route` gives. */
export type RouteMiddleware<Data, Replies> = Middleware<Data> & HasReply<AnyContext, Replies>;

/** `validate`, with `Defaults` as its options. */
export interface Validate<in out Defaults = NoOptions> extends ValidateMembers<AnyContext, AnyContext, Defaults> {
  /**
   * Reads the request, checks it, and merges the data into `ctx.state.valid`; or answers 422.
   *
   * @example router.post('/signup', validate({ email: 'required|email' }), (ctx) => { ctx.body = ctx.state.valid; });
   */
  <const Rules extends Definition>(rules: Checked<Rules, Defaults>): NoInfer<Middleware<DataFor<Rules, Defaults>>>;
  <const Rules extends Definition, const O extends ValidateOptions>(
    rules: Checked<Rules, Over<O, Defaults>>,
    options: O | undefined,
  ): NoInfer<Middleware<DataFor<Rules, Over<O, Defaults>>>>;
  /**
   * Declares a whole route: every part of its request, its replies, and what OpenAPI says of it.
   *
   * @example
   * const show = validate.route({ params: { id: 'required|int' }, responses: { 200: post, 404: 'No such post' } });
   * router.get('/posts/:id', show, (ctx) => show.reply(ctx, 200, posts.get(ctx.state.valid.params.id)));
   */
  route<const Declared extends RouteDeclaration>(
    declaration: CheckedRoute<Declared, Defaults>,
  ): NoInfer<RouteMiddleware<RouteData<Declared, Defaults>, RouteReplies<Declared, Defaults>>>;
  route<const Declared extends RouteDeclaration, const O extends Omit<ValidateOptions, 'from'>>(
    declaration: CheckedRoute<Declared, Over<O, Defaults>>,
    options: O | undefined,
  ): NoInfer<RouteMiddleware<RouteData<Declared, Over<O, Defaults>>, RouteReplies<Declared, Over<O, Defaults>>>>;
  /** Another `validate`, with these options as its defaults. */
  with<const O extends ValidateOptions>(options: O): Validate<NextDefaults<O, Defaults>>;
}
