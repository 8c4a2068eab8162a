import type { Options } from '../../contracts/options.ts';
import type { Source } from '../../contracts/route-options.ts';
import type { Checker } from '../../run/checker.ts';
import { propertyOf } from '../../values/records.ts';
import type { ReadSettings } from '../settings/settings.ts';

/** Rules, and where in a request their input is. */
export interface Part {
  checker: Checker;
  /** The same without generated code, for a dry run of some fields. */
  forDryRuns(): Checker;
  settings: ReadSettings;
  /** What the data replaces. It is the body also for a list of sources and for the default. */
  place: Source;
}

/** Rules and options, settled for a route or for one call. */
export interface RouteRules {
  parts: readonly Part[];
  /** The one whose settings read the body and shape a refusal, and whose input is a form's. */
  main: Part;
  /** Made by `validate.route`: data and errors go by the name of their part. */
  isWhole: boolean;
  /** Options that were not settled into the checkers. */
  call: Options | undefined;
}

/** The rules for the body of a reply, or the description of one that has none. */
export type DeclaredReply = Checker | string;

export interface Route extends RouteRules {
  /** `'inherited'` if only `.with` says so. */
  live: boolean | 'inherited';
  onError: ((...args: unknown[]) => unknown) | undefined;
  /** By status, `4XX` or `default`. */
  replies: ReadonlyMap<string, DeclaredReply>;
  /** OpenAPI's words, such as `summary`. */
  operation: Readonly<Record<string, unknown>>;
}

/** Shared by the ESM and CommonJS builds. */
export const ROUTE: unique symbol = Symbol.for('formgate.route');

/** The route of a middleware that `validate` made. */
export const routeOf = (middleware: unknown): Route | undefined => propertyOf(middleware, ROUTE) as Route | undefined;
