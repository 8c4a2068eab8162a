import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Source } from '../../contracts/route-options.ts';
import type { DataAsGiven } from '../../types/as-given.ts';
import type { Plain } from '../../types/data.ts';
import type { Definition } from '../../types/notation.ts';
import type { Checked, DataFor } from '../../types/ruleset.ts';

/** What `validate.route` takes. Each part has rules in any notation, or a Standard Schema. */
export interface RouteDeclaration {
  params?: Definition;
  query?: Definition;
  /** Named in any case. */
  headers?: Definition;
  cookies?: Definition;
  body?: Definition;
  /**
   * By status: the rules of a reply's JSON, or the description of a reply that has no body.
   * @example { 200: post, 404: 'No such post' }
   */
  responses?: {
    readonly [status: number | `${number}XX`]: Definition | string;
    readonly default?: Definition | string;
  };
  summary?: string;
  description?: string;
  /** A generated client names its function after it. */
  operationId?: string;
  tags?: readonly string[];
  deprecated?: boolean;
  /** @example [{ bearer: [] }] */
  security?: readonly Readonly<Record<string, readonly string[]>>[];
  servers?: readonly { url: string; description?: string }[];
  externalDocs?: { url: string; description?: string };
  callbacks?: object;
  [extension: `x-${string}`]: unknown;
}

type WithoutScenes<O> = Omit<O, 'scene' | 'scenes' | 'defaultScene'>;

type MainOf<Declared> = 'body' extends keyof Declared ? 'body' : 'query' extends keyof Declared ? 'query' : Source;

/** A scene is for the body, or else the query. For another part it is only a default. */
type OptionsOf<Declared, Part, O> =
  Part extends MainOf<Declared> ? O : O extends { scene: infer Scene } ? WithoutScenes<O> & { defaultScene: Scene } : O;

type CheckedReplies<Replies, O> = {
  [Status in keyof Replies]: Replies[Status] extends string ? unknown : Checked<Replies[Status], O>;
};

/** The declaration itself, unless a rule or a key is misspelt. */
export type CheckedRoute<Declared, O> = Declared &
  NoInfer<{
    [Key in keyof Declared]: Key extends Source
      ? Checked<Declared[Key], O>
      : Key extends 'responses'
        ? CheckedReplies<Declared[Key], O>
        : Key extends keyof RouteDeclaration
          ? unknown
          : never;
  }>;

/** The data of each part that a route declares. */
export type RouteData<Declared, O> = Plain<{
  -readonly [Part in keyof Declared & Source]: DataFor<Declared[Part], OptionsOf<Declared, Part, O>>;
}>;

type ReplyData<Rules, O> = O extends { separators: object } ? DataFor<Rules, WithoutScenes<O>> : DataAsGiven<Rules, O>;

/** The data of each reply that a route declares; `undefined` for one without a body. */
export type RouteReplies<Declared, O> = Declared extends { responses: infer Replies }
  ? Plain<{
      -readonly [Status in keyof Replies]: Replies[Status] extends string
        ? undefined
        : Replies[Status] extends StandardSchemaV1<infer Input> & { '~data'?: never }
          ? Input
          : ReplyData<Replies[Status], O>;
    }>
  : Record<never, never>;

/** What may be sent for some data: anything that becomes the same JSON. */
export type Sendable<Data> = unknown extends Data
  ? Data
  : Data extends Date | bigint
    ? Data | string
    : Data extends string
      ? string extends Data
        ? string | { toJSON(): string }
        : Data
      : Data extends readonly unknown[]
        ? { readonly [Key in keyof Data]: Sendable<Data[Key]> }
        : Data extends object
          ? {
              readonly [Key in keyof Data as Data[Key] extends (...args: never[]) => unknown ? never : Key]: Sendable<
                Data[Key]
              >;
            }
          : Data;

type StatusIn<Replies> = keyof Replies extends infer Key
  ? Key extends number
    ? Key
    : Key extends `${infer Status extends number}`
      ? Status
      : number
  : never;

type ReplyFor<Replies, Status extends number> = Status extends keyof Replies
  ? Replies[Status]
  : `${Status}` extends keyof Replies
    ? Replies[`${Status}`]
    : `${Status}` extends `${infer Class}${number}`
      ? Replies[(`${Class}XX` extends keyof Replies ? `${Class}XX` : 'default') & keyof Replies]
      : never;

export interface HasReply<Response, Replies> {
  /**
   * Checks the data by the route's `responses`, drops what no rule names, and sends it as JSON. Data that fails is not
   * sent, and goes to the framework's error handling.
   *
   * @example update.reply(res, 200, post);
   */
  reply<Status extends StatusIn<Replies>>(
    response: Response,
    status: Status,
    ...data: [ReplyFor<Replies, Status>] extends [undefined] ? [] : [data: Sendable<ReplyFor<Replies, Status>>]
  ): void | Promise<void>;
}
