import type { FieldType } from '../values/convert.ts';
import type { AnyFile, FileFacts } from '../values/files.ts';
import type { ServerRequest } from './server-io.ts';

// What a rule is, and the little that it may know of its field and of the check that it runs in.

/** What each kind of parameter is once it has been read. See `rules/params.ts`. */
export interface ParamKinds {
  count: number;
  number: number;
  text: string;
  /** A value of the field's own type. */
  value: unknown;
  /** A limit on the field's value, length, count, size or moment, whichever its type has. */
  bound: Bound;
  /** Another field's path. */
  field: string;
  pattern: RegExp;
  raw: unknown;
}

export type Bound = number | bigint | string;

/** A kind; with `?` optional; with `+` a list of one or more; with `*` a list that may be empty. */
export type ParamSpec = `${keyof ParamKinds}${'' | '?' | '+' | '*'}`;
export type ParamSpecs = Readonly<Record<string, ParamSpec>>;

/** A date as it was written. */
export interface Moment {
  /** Milliseconds since 1970. A time without a date is on 1 January 1970. */
  time: number;
  /** Of the date as written, whatever its zone; Sunday is 0. */
  weekday: number;
  /** It has no zone, and `time` is as if that were UTC. */
  isLocal: boolean;
}

/** `isFirst` says that nobody has just read this text, which spares comparing it with the last. */
export type ReadDate = ((text: string, isFirst?: boolean) => Moment | undefined) & Pick<Test, 'isTight'>;
export type Clock = (() => Date | number) | Date | number;
// biome-ignore lint/suspicious/noExplicitAny: the app's callback annotates its request as it sees fit
export type TimeZone = string | ((request: any) => string | undefined);
export type Attributes = Record<string, string | number | boolean>;

// biome-ignore lint/suspicious/noExplicitAny: apps read the keywords of a schema as they read parsed JSON
export type JsonSchema = { [keyword: string]: any };

/** What a rule may ask about its field, or about another, while the plan is made. */
export interface Field {
  readonly type: FieldType;
  /** The items, if an array has rules for them. */
  readonly each: Field | undefined;
  readonly readDate: ReadDate;
  /** The `now` option of the field's ruleset. */
  readonly clock: Clock | undefined;
  /** Its `timeZone` option. */
  readonly timeZone: TimeZone | undefined;
}

/** What a rule may ask while it runs. */
export interface Context {
  now(field: Field): number;
  /** The IANA name of the time zone in force, or `undefined` for UTC. */
  timeZone(field: Field): string | undefined;
  /** What a file's content says of it, or `undefined` if that is judged elsewhere. */
  factsOf(file: AnyFile): FileFacts | undefined;
  /** Something that is identical for values that are equal in content. */
  fingerprint(value: unknown): unknown;
}

/** It is a method's type, so that a test may say which of the field types its value has. */
export type Test<Value = unknown> = { test(value: Value, context: Context): boolean }['test'] & {
  /** It takes any text, and passes none that is blank or has white space or an invisible mark at an end. */
  isTight?: boolean;
};

/** Another field: its path, or what follows this field's name in the name of one beside it. */
export type OtherField = string | { suffix: string };

interface AboutOthers {
  /** How another field is read if it has no rules: as this one is, or as a plain type. */
  like: 'own' | FieldType;
}

/** A test that goes by another field's value. */
export interface Comparison extends AboutOthers {
  other: OtherField;
  /** Another field that failed its own built-in rules counts as empty. */
  skipsFailed?: boolean;
  /** Throws if the two fields cannot be compared. */
  against(other: Field): Comparer;
}

/** A comparison in two steps, so that a field that each item of a list asks about is summed up only once. */
export interface Comparer<Summary = unknown> {
  /**
   * `theirs` is `undefined` if the other field is empty or not of its type. `unparsed` differs from it only where a
   * Standard Schema gave the value: it is what the schema was given. `sent` is what an array or object was in the input.
   */
  sumUp(theirs: unknown, context: Context, unparsed: unknown, sent: unknown): Summary;
  test(mine: unknown, summary: Summary, context: Context): boolean;
}

/** A test that goes by how many of some other fields are not empty. */
export interface Companions extends AboutOthers {
  others: readonly OtherField[];
  passes(given: number, mine: unknown): boolean;
}

/** A test that a field has no value twice among the items of its list. */
export interface Uniqueness {
  /** Something that is identical for equal values. */
  identify(value: unknown, context: Context): unknown;
}

export type Relation = Comparison | Companions | Uniqueness;

/**
 * - `type` sets the field's type, and its failure ends the field.
 * - `modifier` is read by the planner.
 * - `filter` rewrites text before the checks, and `output` rewrites the value after them.
 */
export type Role = 'check' | 'type' | 'modifier' | 'filter' | 'output';

/** The parts of a definition that need its parameters. Each is called when the plan is made. */
export interface Behaviour<P, Value = unknown> {
  /** Judges a value that is not empty. `undefined` means that these parameters leave nothing to test. */
  test?(params: P, field: Field): Test<Value> | Relation | undefined;
  /** Judges an empty value, as it was sent. */
  whenEmpty?(params: P, field: Field): Test | Relation;
  /** Whether the field is checked at all. If this fails, the field is left out of the data. */
  keeps?(params: P, field: Field): Comparison;
  /** A filter's work. Only an output filter is given the context. */
  apply?(params: P, field: Field): (text: string, context: Context) => unknown;
  /** A server-only test, run with the CheckFuncs. */
  ask?(params: P): (value: string, request: ServerRequest) => boolean | Promise<boolean>;
  /** A date format's reader. */
  reader?(params: P): ReadDate;
  /** Whether text must give a number that has every digit of it. */
  isExact?(params: P): boolean;
  /** The most bytes or items that can pass, so that reading can stop early. */
  most?(params: P, field: Field): number | undefined;
  /** Chooses a catalogue key other than the rule's name, or `name.type` where that variant exists. */
  messageKey?(params: P, field: Field): string | undefined;
  /** Values for the message beyond the parameters. */
  shown?(params: P, field: Field): object;
  /** Values for the message that say what a failed value lacks, and never hold any of it. */
  lacks?(params: P): ((value: Value) => object) | undefined;
  /** JSON Schema keywords that are never stricter than the rule. */
  schema?(params: P, field: Field): JsonSchema | undefined;
  /** HTML attributes beyond those that follow from the schema. */
  html?(params: P, field: Field): Attributes | undefined;
}

export interface Traits {
  /** Other names for parameters, in `options` and in messages. */
  synonyms?: Readonly<Record<string, string>>;
  /** The types it can apply to. By default its own `type`, or else any. */
  on?: readonly FieldType[];
  /** More types that it can apply to, where no type fits all of a field's rules otherwise. */
  alsoOn?: readonly FieldType[];
  /** The first format of stored rules that has it, at all or with these arguments as written. By default 1. */
  since?: number | ((args: Record<string, unknown>) => number);
  /** Goes by the field's type, so the field must say what that is. */
  needsType?: boolean;
  /** Works on text without saying that the field is text. */
  vague?: boolean;
  /** The field loses the white space and invisible marks at its ends: by this function, if it does more. */
  trims?: boolean | ((text: string) => string);
  /** Of an array it looks only at how many items there are. */
  onlyCounts?: boolean;
  /** Reads a file's content, or an image's header too. */
  reads?: 'type' | 'dimensions';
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

/** A rule as its family's file defines it. */
export interface RuleDefinition<S extends Signature = Signature> extends Behaviour<Record<string, unknown>>, Traits {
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

export interface Rule extends RuleDefinition {
  name: string;
  role: Role;
  params: ParamSpecs;
}
