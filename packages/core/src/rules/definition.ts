import type { MailOptions, Unchecked } from '../contracts/options.ts';
import type { Run } from '../engine/run.ts';
import type { FieldType } from '../values/convert.ts';
import type { AnyFile, FileFacts } from '../values/files.ts';
import type { Moment } from './calendar.ts';

/** What each kind of parameter is once it has been read. See `params.ts`. */
export interface ParamKinds {
  count: number;
  number: number;
  text: string;
  /** A value of the field's own type. */
  value: Unchecked;
  /** A limit on the field's value, length, count, size or moment, whichever its type has. */
  bound: Bound;
  /** Another field's path. */
  field: string;
  pattern: RegExp;
  raw: Unchecked;
}

export type Bound = number | bigint | string;

/** A kind; with `?` optional; with `+` a list of one or more; with `*` a list that may be empty. */
export type ParamSpec = `${keyof ParamKinds}${'' | '?' | '+' | '*'}`;
export type ParamSpecs = Readonly<Record<string, ParamSpec>>;

type ParamValue<Spec> = Spec extends keyof ParamKinds
  ? ParamKinds[Spec]
  : Spec extends `${infer Kind extends keyof ParamKinds}?`
    ? ParamKinds[Kind] | undefined
    : Spec extends `${infer Kind extends keyof ParamKinds}${'+' | '*'}`
      ? ParamKinds[Kind][]
      : never;

export type Params<Specs> = { [Name in keyof Specs]: ParamValue<Specs[Name]> };

export type Test = (value: Unchecked, run: Run) => boolean;
export type ReadDate = (text: string) => Moment | undefined;
export type JsonSchema = { [keyword: string]: Unchecked };
export type Attributes = Record<string, string | number | boolean>;

/** Another field, as a rule sees it. */
export interface Other {
  /** Converted, or its default; `undefined` if it is empty or not of its type. */
  value: Unchecked;
  empty: boolean;
  failed: boolean;
}

/** What a rule may ask about its field while the plan is made. */
export interface Field {
  readonly type: FieldType;
  /** The items, if an array has rules for them. */
  readonly each: Field | undefined;
  readonly readDate: ReadDate;
  /** Converts a parameter to the field's type, or throws. */
  toValue(param: unknown): unknown;
  /** The path of the field `<name><suffix>` beside this one. */
  sibling(suffix: string): string;
  /** Another field. One that has no rules is read as `like`: this field, or a plain type. */
  other(path: string, like: Field | FieldType): { field: Field; read(run: Run): Other };
  now(run: Run): number;
}

/** The I/O that the Node entry points supply. */
export interface ServerIo {
  takesMail(address: string, dial: boolean, options: MailOptions, signal: AbortSignal): Promise<boolean>;
  hasFile(root: string, path: string, wait: boolean): boolean | Promise<boolean>;
  inspect(file: AnyFile): Promise<FileFacts>;
}

export interface ServerRequest {
  io: ServerIo;
  mail: MailOptions;
  signal: AbortSignal;
  /** False under `check` and `parse`, which cannot wait. */
  wait: boolean;
}

/**
 * - `type` sets the field's type, and its failure ends the field.
 * - `modifier` is read by the planner.
 * - `filter` rewrites text before the checks, and `output` rewrites the value after them.
 */
export type Role = 'check' | 'type' | 'modifier' | 'filter' | 'output';

/** The parts of a definition that need its parameters. Each is called once, when the plan is made. */
export interface Behaviour<P> {
  /** Judges a value that is not empty. `undefined` means that these parameters leave nothing to test. */
  test?(params: P, field: Field): Test | undefined;
  /** Judges an empty value, as it was sent. */
  whenEmpty?(params: P, field: Field): Test;
  /** A filter's work. */
  apply?(params: P, field: Field): (value: Unchecked) => unknown;
  /** A server-only test, run with the CheckFuncs. */
  ask?(params: P): (value: string, request: ServerRequest) => boolean | Promise<boolean>;
  /** A date format's reader. */
  reader?(params: P): ReadDate;
  /** The most bytes or items that can pass, so that reading can stop early. */
  most?(params: P, field: Field): number | undefined;
  /** Chooses a catalogue key other than the rule's name, or `name.type` where that variant exists. */
  messageKey?(params: P, field: Field): string | undefined;
  /** Values for the message beyond the parameters. */
  shown?(params: P, field: Field): object;
  /** JSON Schema keywords that are never stricter than the rule. */
  schema?(params: P, field: Field): JsonSchema | undefined;
  /** HTML attributes beyond those that follow from the schema. */
  html?(params: P, field: Field): Attributes | undefined;
}

interface Traits {
  /** Other names for parameters, in `options` and in messages. */
  synonyms?: Readonly<Record<string, string>>;
  /** The types it can apply to. By default its own `type`, or else any. */
  on?: readonly FieldType[];
  /** Goes by the field's type, so the field must say what that is. */
  needsType?: boolean;
  /** Works on text without saying that the field is text. */
  vague?: boolean;
  /** The field loses surrounding white space. */
  trims?: boolean;
  /** Its test fails text that is blank or has white space at an end, so what passes needs no look for either. */
  tight?: boolean;
  /** Reads a file's content, or an image's header too. */
  reads?: 'type' | 'dimensions';
  /** Depends on another field. */
  crossField?: boolean;
}

/** The parts of a definition that the TypeScript types are derived from. */
export interface Signature {
  aliases: string;
  role: Role;
  /** The type it sets, or for a check the type it implies. */
  type: FieldType | undefined;
  /** A rule that an array's items get. */
  items: string | undefined;
  params: ParamSpecs;
  /** Its keys in a catalogue: `''` for its name, else a variant. */
  keys: string;
}

export interface Definition<S extends Signature = Signature> extends Behaviour<Unchecked>, Traits {
  aliases?: readonly S['aliases'][];
  role?: S['role'];
  type?: S['type'];
  items?: S['items'];
  params?: S['params'];
  /** In English. */
  message?: string;
  variants?: Readonly<Record<string, string>>;
  /** Exists for the compiler only. */
  signature?: S;
}

export interface Rule extends Definition {
  name: string;
  role: Role;
  params: ParamSpecs;
}

/** Gives a definition's parameters their types, and records what the compiler needs to know of it. */
export function define<
  const Specs extends ParamSpecs = Record<never, ParamSpec>,
  Aliases extends string = never,
  R extends Role = 'check',
  Type extends FieldType | undefined = undefined,
  Items extends 'string' | 'int' | '' | undefined = undefined,
  Message extends string = never,
  Variant extends string = never,
>(
  definition: Behaviour<Params<Specs>> &
    Traits & {
      aliases?: readonly Aliases[];
      role?: R;
      type?: Type;
      items?: Items;
      params?: Specs;
      message?: Message;
      variants?: Record<Variant, string>;
    },
): Definition<
  NoInfer<{
    aliases: Aliases;
    role: R;
    type: Type;
    items: Items;
    params: Specs;
    keys: Variant | ([Message] extends [never] ? never : '');
  }>
> {
  return definition as never;
}

export const toRule = (name: string, definition: Definition): Rule => ({
  role: 'check',
  params: {},
  ...definition,
  name,
});

export const NUMERIC: readonly FieldType[] = ['int', 'number', 'bigint'];
export const TEXTUAL: readonly FieldType[] = ['text', 'date'];
