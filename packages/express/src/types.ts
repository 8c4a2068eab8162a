import type { IncomingMessage, ServerResponse } from 'node:http';
import type { GivenFailure } from '@formgate/core/http/reply/reply';
import type {
  CheckedRoute,
  HasReply,
  RouteData,
  RouteDeclaration,
  RouteReplies,
} from '@formgate/core/http/route/route-types';
import type { HasData, PlaceOf, ValidateMembers } from '@formgate/core/http/route/validate-types';
import type { MiddlewareOptions } from '@formgate/core/http/settings/settings';
import type { Definition } from '@formgate/core/types/notation';
import type { Checked, DataFor, NextDefaults, NoOptions, Over } from '@formgate/core/types/ruleset';
import type { NextFunction, Request, Response } from 'express';

export interface ValidateOptions extends MiddlewareOptions {
  /**
   * Replaces the reply to a request that is refused, whatever its status.
   *
   * @example (failure, req, res) => res.status(failure.status).render('signup', { errors: failure.errors })
   */
  onError?: (
    failure: GivenFailure<Record<string, unknown>>,
    req: Request,
    res: Response,
    next: NextFunction,
  ) => unknown;
}

/** The query and params keep Express's own types too, or other middleware on the route would stop compiling. */
type RequestWith<Data, Place> = [Place] extends ['body']
  ? { body: Data }
  : [Place] extends ['query']
    ? { query: Data & Request['query'] }
    : [Place] extends ['params']
      ? { params: Data & Request['params'] }
      : object;

/** A plain function type and not a RequestHandler, so that the route's own params keep their types. */
export type Middleware<Data, Place = 'body'> = ((
  req: RequestWith<Data, Place>,
  res: unknown,
  next: (error?: unknown) => void,
) => void) &
  HasData<Data>;

type PartOf<Data, Place> = Place extends keyof Data ? RequestWith<Data[Place], Place> : unknown;

/** What `validate.route` gives. */
export type RouteMiddleware<Data, Replies> = ((
  req: object & PartOf<Data, 'params'> & PartOf<Data, 'query'> & PartOf<Data, 'body'>,
  res: unknown,
  next: (error?: unknown) => void,
) => void) &
  HasData<Data> &
  HasReply<ServerResponse, Replies>;

/** `validate`, with `Defaults` as its options. */
export interface Validate<in out Defaults = NoOptions>
  extends ValidateMembers<IncomingMessage, ServerResponse, Defaults> {
  /**
   * Reads the request, checks it, and gives the next handler the data; or answers 422.
   *
   * @example app.post('/signup', validate({ email: 'required|email' }), (req, res) => res.json(req.body));
   */
  <const Rules extends Definition>(
    rules: Checked<Rules, Defaults>,
  ): NoInfer<Middleware<DataFor<Rules, Defaults>, PlaceOf<Defaults>>>;
  <const Rules extends Definition, const O extends ValidateOptions>(
    rules: Checked<Rules, Over<O, Defaults>>,
    options: O | undefined,
  ): NoInfer<Middleware<DataFor<Rules, Over<O, Defaults>>, PlaceOf<Over<O, Defaults>>>>;
  /**
   * Declares a whole route: every part of its request, its replies, and what OpenAPI says of it.
   *
   * @example
   * const show = validate.route({ params: { id: 'required|int' }, responses: { 200: post, 404: 'No such post' } });
   * app.get('/posts/:id', show, (req, res) => show.reply(res, 200, posts.get(req.params.id)));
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
