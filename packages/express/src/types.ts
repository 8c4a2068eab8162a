import type { IncomingMessage, ServerResponse } from 'node:http';
import type { RequestFailure } from '@formgate/core/http/reply/reply';
import type { HasData, PlaceOf, ValidateMembers } from '@formgate/core/http/route/validate-types';
import type { RequestOptions } from '@formgate/core/http/settings/settings';
import type { Definition } from '@formgate/core/types/notation';
import type { Checked, DataFor, NextDefaults, NoOptions, Over } from '@formgate/core/types/ruleset';
import type { NextFunction, Request, Response } from 'express';

export interface ValidateOptions extends RequestOptions {
  /**
   * Replaces the reply to a request that is refused, whatever its status.
   *
   * @example (failure, req, res) => res.status(failure.status).render('signup', { errors: failure.errors })
   */
  onError?: (
    failure: RequestFailure<Record<string, unknown>>,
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
  /** Another `validate`, with these options as its defaults. */
  with<const O extends ValidateOptions>(options: O): Validate<NextDefaults<O, Defaults>>;
}
