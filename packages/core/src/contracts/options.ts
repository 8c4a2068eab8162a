// biome-ignore-all lint/suspicious/noExplicitAny: the app's own values, which its callbacks annotate as they see fit
import type { Issue } from './result.ts';
import type { Clock, Rule, TimeZone } from './rule.ts';
import type { MailOptions } from './server-io.ts';

/** What a CheckFunc is given. */
export interface CheckRequest<Value = any> {
  /** The field's value, already converted to its type. */
  value: Value;
  /** Another field's converted value. A `*` in the path means the same item. */
  get(path: string): any;
  /** Express's `req`, Koa's `ctx` or Node's request; `undefined` outside a request. */
  raw: any;
  /** The `context` option. */
  context: any;
  /** Aborts when the client leaves. */
  signal: AbortSignal;
}

/** A list entry's `options`. A named check finds its parameters in `args`. */
export type CheckOptions = { args: string[]; [name: string]: any };

type Awaitable<T> = T | PromiseLike<T>;
type Check<Value, Verdict> = (request: CheckRequest<Value>, param: string, options: CheckOptions) => Awaitable<Verdict>;

/**
 * A custom rule. It returns `true` or a failure, or else nothing or a message: a function that may return both `false`
 * and `undefined` does not compile, because `undefined` passes.
 *
 * @example const even: CheckFunc = ({ value }, param) => value % 2 === 0 || `${param} must be even`;
 */
export type CheckFunc<Value = any> =
  | Check<Value, boolean | string | Error>
  // biome-ignore lint/suspicious/noConfusingVoidType: a function with no return statement gives void
  | Check<Value, void | undefined | null | string | Error>;

/** A custom text filter, run before the checks. */
export type FilterFunc = (text: string, options: CheckOptions) => string;

/** A number of bytes, or text such as `'2mb'`. 1kb is 1024 bytes. */
export type Size = number | string;

export interface Limits {
  /** JSON, a form, or all text parts together, after decompression. @default '1mb' */
  body?: Size;
  /** One file, unless its field has a `maxSize`. @default '32mb' */
  file?: Size;
  /** A whole multipart body. @default '256mb', plus each `maxSize` that is larger than `file` */
  upload?: Size;
  /** File parts. @default 100 */
  files?: number;
  /** Pairs in a form or query, or text parts. @default 10000 */
  fields?: number;
  /** Levels of nesting. @default 32 */
  depth?: number;
  /** Errors reported; checking stops there. @default 100 */
  issues?: number;
}

/** Rules from another entry point, such as `formgate/phone`. */
export interface Plugin {
  readonly rules: readonly Rule[];
}

/** A field's name in messages: one text, or one for each language tag. */
export type Label = string | Readonly<Record<string, string>>;

/** The messages of one language. A key that it lacks is given in English. */
export interface CatalogueOf<Key extends string> {
  /** A BCP 47 tag, such as `pt-BR`. */
  readonly locale: string;
  readonly messages: Readonly<Partial<Record<Key, string>>>;
}

export interface Options {
  /** Messages by rule. @example { required: 'Please fill in {field}', minLength: 'At least {length}' } */
  messages?: Readonly<Record<string, string>>;
  /**
   * Messages by path; they win over `messages`.
   * @example { email: 'Not an email', 'items.*.qty': { min: 'Too few' } }
   */
  fieldMessages?: Readonly<Record<string, string | Readonly<Record<string, string>>>>;
  /** Names in messages. @example { dob: 'Date of birth', name: { en: 'Name', fr: 'Nom' } } */
  labels?: Readonly<Record<string, Label>>;
  /** Catalogues on offer besides English. @example [fr, zhCN] */
  locales?: readonly CatalogueOf<string>[] | Readonly<Record<string, CatalogueOf<string>>>;
  /** A language tag, or a function of the request. @default by Accept-Language, else English */
  locale?: string | ((request: any) => string | undefined);
  /** Has the last word on each message; `undefined` keeps `issue.message`. */
  translate?: (issue: Issue, locale: string) => string | undefined;
  /** The fields of each scene. @example { create: ['name', 'email'], update: ['name'] } */
  scenes?: Readonly<Record<string, readonly string[]>>;
  /** The scene that applies: a name, or a function of the request. */
  scene?: string | ((request: any) => string | undefined);
  /** What becomes of fields that no rule names. @default 'strip' */
  unknown?: 'strip' | 'reject' | 'keep';
  /** `false` stops numbers and booleans being read from JSON text. Forms always convert. @default true */
  coerce?: boolean;
  /**
   * Takes JSON and plain objects at their word: nothing is converted from text, only a missing key is empty, `null` needs
   * `nullable`, and no item is dropped. Forms, queries, params and headers convert as ever.
   * @default false
   */
  strict?: boolean;
  /** `false` runs a field's rules even when it is empty. @default true */
  skipOnEmpty?: boolean;
  /** Stop at each field's first error, or at the first of all. @default report every error */
  stopOn?: 'field' | 'first';
  /** Checks that rule strings and JSON can name. @example { unique: async ({ value }) => !(await taken(value)) } */
  checks?: Readonly<Record<string, CheckFunc>>;
  /** Text filters that rule strings and JSON can name. @example { noSpaces: (text) => text.replaceAll(' ', '') } */
  filters?: Readonly<Record<string, FilterFunc>>;
  /** @example [phone] */
  plugins?: readonly Plugin[];
  /** Handed to CheckFuncs. */
  context?: unknown;
  /** Handed to CheckFuncs, and ends `checkAsync` when it aborts. The middleware has its own. */
  signal?: AbortSignal;
  /** Called with each path and value that passed. */
  onValid?: (path: string, value: any) => void;
  /** The clock for date rules. @default Date.now */
  now?: Clock;
  /**
   * Where `today` starts, and the zone of a date without one: an IANA name, or a function of the request.
   * @default 'UTC'
   * @example 'Europe/Oslo'
   */
  timeZone?: TimeZone;
  /** The only built-in rules that exist. */
  only?: readonly string[];
  /** Built-in rules that do not exist. */
  except?: readonly string[];
  /** Punctuation in rule strings. @default { rule: '|', param: ':', list: ',' } */
  separators?: { rule?: string; param?: string; list?: string };
  /** `false` never generates code. @default true, where `new Function` is allowed */
  jit?: boolean;
  limits?: Limits;
  /** Settings of `mxEmail` and `telnetEmail`. */
  mail?: MailOptions;
}

const MERGED_BY_KEY = [
  'messages',
  'fieldMessages',
  'labels',
  'scenes',
  'checks',
  'filters',
  'separators',
  'limits',
  'mail',
];

/** Later options win; those that are maps are merged key by key. */
export function mergeOptions<T extends Options>(...layers: (T | undefined)[]): T {
  const merged: Record<string | symbol, unknown> = {};
  for (const layer of layers as Record<string | symbol, unknown>[]) {
    for (const name of Reflect.ownKeys(layer ?? {})) {
      const value = layer[name];
      if (value === undefined) continue;
      if (name === 'plugins') merged[name] = [merged[name] ?? [], value].flat();
      else
        merged[name] = MERGED_BY_KEY.includes(name as string)
          ? { ...(merged[name] as object), ...(value as object) }
          : value;
    }
  }
  return merged as T;
}
