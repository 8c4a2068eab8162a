import { checkOptions, ofType, oneOf, type Shape, whole } from '../../contracts/check-options.ts';
import type { Options } from '../../contracts/options.ts';
import { FROM_SHAPE, type Source } from '../../contracts/sources.ts';
import { toBytes } from '../../values/bytes.ts';
import { resolveCharset } from '../../values/decode.ts';
import type { ReadLimits } from './refusal.ts';

export interface RequestOptions extends Options {
  /**
   * Where the input is. Of a list, the first that has a field wins.
   *
   * @default the body; the query for GET, HEAD and a DELETE without a body
   */
  from?: Source | readonly Source[];
  /** `'problem'` answers in the form of RFC 9457. @default 'errors' */
  format?: 'errors' | 'problem';
  /** Of JSON, a form or a query that does not declare its own. @default 'utf-8' */
  charset?: string;
  /** Where uploads too large for memory wait. @default os.tmpdir() */
  tempDir?: string;
  /** Milliseconds that uploads outlive the connection, if the handler never ends its reply. @default 300000 */
  tempTimeout?: number;
}

/** How to read a request: the options with their defaults filled in. */
export interface ReadSettings {
  from: readonly Source[] | undefined;
  format: RequestOptions['format'];
  charset: string;
  tempDir: string | undefined;
  tempTimeout: number;
  limits: ReadLimits;
  isUploadLimitSet: boolean;
}

const SHAPES: Record<string, Shape> = {
  from: FROM_SHAPE,
  format: oneOf('errors', 'problem'),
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

const MB = 1024 * 1024;

/** Code that reads nested data recurses, here and in most apps. */
const DEEPEST = 1000;

export function readSettings({
  from,
  format,
  charset,
  tempDir,
  tempTimeout = 300_000,
  limits = {},
}: RequestOptions): ReadSettings {
  return {
    from: from === undefined ? undefined : [from].flat(),
    format,
    charset: resolveCharset(charset ?? 'utf-8') as string,
    tempDir,
    tempTimeout: Math.min(tempTimeout, 2 ** 31 - 1),
    isUploadLimitSet: limits.upload !== undefined,
    limits: {
      body: toBytes(limits.body) ?? MB,
      file: toBytes(limits.file) ?? 32 * MB,
      upload: toBytes(limits.upload) ?? 256 * MB,
      files: limits.files ?? 100,
      fields: limits.fields ?? 10_000,
      depth: Math.min(limits.depth ?? 32, DEEPEST),
    },
  };
}
