import { checkOptions, ofType, type Shape, whole } from '../../contracts/check-options.ts';
import {
  type BodyType,
  type Format,
  type ReadLimits,
  type RouteOptions,
  readLimits,
  routeShapes,
  type Source,
} from '../../contracts/route-options.ts';
import { resolveCharset } from '../../values/decode.ts';

export interface RequestOptions extends RouteOptions {
  /** Of JSON, a form or a query that does not declare its own. @default 'utf-8' */
  charset?: string;
  /** Where uploads too large for memory wait. @default os.tmpdir() */
  tempDir?: string;
  /** Milliseconds that uploads outlive the connection, if the handler never ends its reply. @default 300000 */
  tempTimeout?: number;
}

export interface MiddlewareOptions extends RequestOptions {
  /**
   * The route also answers dry runs, which never reach the handler. They let a client ask any CheckFunc freely, so put
   * the route's authentication and rate limit first.
   *
   * @default false
   */
  live?: boolean;
}

/** How to read a request: the options with their defaults filled in. */
export interface ReadSettings {
  from: readonly Source[] | undefined;
  format: Format | undefined;
  bodyTypes: readonly BodyType[] | undefined;
  jsonTypes: readonly string[] | undefined;
  keep: readonly string[] | undefined;
  charset: string;
  tempDir: string | undefined;
  tempTimeout: number;
  limits: ReadLimits;
  isUploadLimitSet: boolean;
}

const SHAPES: Record<string, Shape> = {
  ...routeShapes(),
  charset: [
    (value) => typeof value === 'string' && resolveCharset(value) !== undefined,
    'a charset such as "windows-1252"',
  ],
  tempDir: ofType('string'),
  tempTimeout: whole,
  onError: ofType('function'),
};

export function checkRequestOptions<T extends RequestOptions>(options: T | undefined): T {
  checkOptions(options === undefined ? {} : options, SHAPES);
  return options ?? ({} as T);
}

export function readSettings(options: RequestOptions): ReadSettings {
  const { from, format, bodyTypes, jsonTypes, keep, charset, tempDir, tempTimeout = 300_000, limits } = options;
  return {
    from: from === undefined ? undefined : [from].flat(),
    format,
    bodyTypes,
    jsonTypes: jsonTypes?.map((type) => type.toLowerCase()),
    keep,
    charset: resolveCharset(charset ?? 'utf-8') as string,
    tempDir,
    tempTimeout: Math.min(tempTimeout, 2 ** 31 - 1),
    isUploadLimitSet: limits?.upload !== undefined,
    limits: readLimits(limits),
  };
}
