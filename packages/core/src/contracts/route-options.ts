import { toBytes } from '../values/bytes.ts';
import { listOf, ofType, oneOf, type Shape } from './check-options.ts';
import type { Limits, Options } from './options.ts';

// What a route reads and how it answers, which both the middleware and its description go by.

/** In the order of a route's errors. */
export const SOURCES = ['params', 'query', 'headers', 'cookies', 'body'] as const;
export type Source = (typeof SOURCES)[number];

export const MEDIA_TYPES = {
  json: 'application/json',
  form: 'application/x-www-form-urlencoded',
  multipart: 'multipart/form-data',
} as const;
export type BodyType = keyof typeof MEDIA_TYPES;

export type Format = 'errors' | 'problem' | 'issues';

export interface RouteOptions extends Options {
  /**
   * Where the input is. Of a list, the first that has a field wins.
   *
   * @default the body; the query for GET, HEAD and a DELETE without a body
   */
  from?: Source | readonly Source[];
  /**
   * The shape of a refusal. `'problem'` is that of RFC 9457; `'issues'` lists `{ field, rule, params, message }`.
   * @default 'errors'
   */
  format?: Format;
  /**
   * The kinds of body that are read and documented. Any other is a 415.
   * @default all three
   * @example ['multipart']
   */
  bodyTypes?: readonly BodyType[];
  /** More media types to read as JSON. @example ['text/plain', 'application/csp-report'] */
  jsonTypes?: readonly string[];
  /** Text fields that need no rules, are never unknown, and stay in the body for later middleware. @example ['_csrf'] */
  keep?: readonly string[];
}

const isOneOf = (all: readonly unknown[], values: unknown[]): boolean =>
  values.length > 0 && values.every((value) => all.includes(value));

export const routeShapes = (): Record<string, Shape> => ({
  from: [
    (from) => isOneOf(SOURCES, [from].flat()),
    '"body", "query", "params", "headers", "cookies" or a list of them',
  ],
  format: oneOf('errors', 'problem', 'issues'),
  bodyTypes: [
    (types) => Array.isArray(types) && isOneOf(Object.keys(MEDIA_TYPES), types),
    'a list of one or more of "json", "form" and "multipart"',
  ],
  jsonTypes: listOf([
    (type) => typeof type === 'string' && /^(?!multipart\/)[\w.+-]+\/[\w.+-]+$/i.test(type),
    'a media type such as "text/plain"',
  ]),
  keep: listOf([(name) => typeof name === 'string' && name !== '__proto__', "a field's name"]),
  live: ofType('boolean'),
});

export type ReadLimits = Record<Exclude<keyof Limits, 'issues'>, number>;

const MB = 1024 * 1024;

/** Code that reads nested data recurses, here and in most apps. */
const DEEPEST = 1000;

export const readLimits = (limits: Limits = {}): ReadLimits => ({
  body: toBytes(limits.body) ?? MB,
  file: toBytes(limits.file) ?? 32 * MB,
  upload: toBytes(limits.upload) ?? 256 * MB,
  files: limits.files ?? 100,
  fields: limits.fields ?? 10_000,
  depth: Math.min(limits.depth ?? 32, DEEPEST),
});
