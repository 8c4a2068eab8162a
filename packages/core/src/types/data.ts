import type { UploadedFile } from '../values/files.ts';
import type { Each, Entries, Entry, EntryAt, InnerEntry } from './entries.ts';
import type { FromSchema, IsUnion, Items, LazyOf, Nested, OneOf, Output } from './facts.ts';

// From entries to the type of the data. `Own` is always a field's facts, and `Inside` the entries below it.

/** Shows as one plain object type. */
export type Plain<T> = { [Key in keyof T]: T[Key] } & {};

type Has<Facts, Wanted> = [Extract<Facts, Wanted>] extends [never] ? false : true;

type Stated<Facts> = Facts extends `is:${infer Type}` ? Type : never;
type Implied<Facts> = Facts extends `implies:${infer Type}` ? Type : never;

/** `int` and `bigint` narrow `number`, and a date is text. */
type TypeOf<Facts, Types = [Stated<Facts>] extends [never] ? Implied<Facts> : Stated<Facts>> = 'array' extends Types
  ? 'array'
  : 'text' extends Types
    ? 'text'
    : [Types] extends [never]
      ? 'text'
      : Types;

type Choices<Facts> = Facts extends OneOf<infer Values> ? Values : never;
type AsNumber<Value> = Value extends number ? Value : Value extends `${infer N extends number}` ? N : number;
type AsText<Value> = Value extends string | number | boolean | bigint
  ? string extends Value
    ? string
    : `${Value}`
  : string;

type Narrowed<Facts, Wide, Narrow> = [Choices<Facts>] extends [never] ? Wide : Narrow;

interface Scalars<Facts> {
  text: Has<Facts, 'implies:date'> extends true ? string : Narrowed<Facts, string, AsText<Choices<Facts>>>;
  int: Narrowed<Facts, number, AsNumber<Choices<Facts>>>;
  number: Narrowed<Facts, number, AsNumber<Choices<Facts>>>;
  bigint: bigint;
  boolean: Has<Facts, OneOf<true>> extends true ? true : boolean;
  date: string;
  file: UploadedFile;
  array: unknown[];
  object: Record<string, unknown>;
  any: unknown;
}

type ItemEntry<Own> = Own extends Items<infer Rule> ? InnerEntry<Each, Rule extends 'int' ? 'is:int' : never> : never;

type Below<E> = E extends Entry ? EntryAt<E['rest'], E['facts']> : never;
type OwnFacts<E> = E extends Entry<null> ? E['facts'] : never;
type Deeper<E> = E extends Entry<null> ? never : E;

type NestedData<Own> =
  Own extends Nested<infer Data> ? Data : Own extends LazyOf<infer Rules> ? DataOf<Rules, string> : never;

/** A nested ruleset's data as entries, so that more rules can be laid over it. */
type Spread<Own> =
  Own extends Nested<infer Data>
    ? Data extends readonly (infer Item)[]
      ? InnerEntry<Each, Nested<Item>>
      : {
          [Key in keyof Data]-?: InnerEntry<
            Key,
            Nested<Exclude<Data[Key], undefined>> | (object extends Pick<Data, Key> ? never : 'kept')
          >;
        }[keyof Data]
    : never;

type KeyOf<E> = E extends Entry<string | Each> ? E['key'] : never;
type ByKey<Inside> = { [E in Inside as KeyOf<E>]: Below<E> };

type IsSure<E, Own = OwnFacts<E>> = 'dynamic' extends Own
  ? false
  : Has<Own, Output<unknown>> extends true
    ? undefined extends Value<Own, never>
      ? false
      : Has<Own, 'required' | 'default'>
    : Has<Own, FromSchema<unknown>> extends true
      ? undefined extends Value<Own, never>
        ? false
        : Has<Own, 'optional'> extends true
          ? Has<Own, 'required' | 'default'>
          : true
      : Has<Own, 'required' | 'default' | 'kept'> extends true
        ? true
        : 'present' | 'nullable' extends Own
          ? true
          : Has<E, Entry<null>> extends true
            ? false
            : // A parent that nobody declared is there if a field inside it is.
              [SureKeys<ByKey<Deeper<E>>>] extends [never]
              ? false
              : true;

type SureKeys<Fields> = {
  [Key in keyof Fields]: Key extends Each ? never : IsSure<Fields[Key]> extends true ? Key : never;
}[keyof Fields];

type ObjectOf<Fields, Sure extends keyof Fields = SureKeys<Fields>> = Plain<
  { [Key in Sure]: FieldData<Fields[Key]> } & { [Key in Exclude<keyof Fields, Sure | Each>]?: FieldData<Fields[Key]> }
>;

type Container<Own, Fields> = Each extends keyof Fields
  ? 'is:object' extends Own
    ? keyof Fields extends Each
      ? Record<string, FieldData<Fields[Each]>>
      : ObjectOf<Fields> & Record<string, unknown>
    : FieldData<Fields[Each]>[]
  : ObjectOf<Fields>;

type Value<Own, Inside> = 'dynamic' extends Own
  ? unknown
  : Has<Own, Output<unknown>> extends true
    ? Extract<Own, Output<unknown>>['output']
    : Has<Own, FromSchema<unknown>> extends true
      ? Extract<Own, FromSchema<unknown>>['schema']
      : [Inside | ItemEntry<Own>] extends [never]
        ? Has<Own, Nested<unknown> | LazyOf<unknown>> extends true
          ? true extends IsUnion<Extract<Own, Nested<unknown>>>
            ? Container<Own, ByKey<Spread<Own>>>
            : NestedData<Own>
          : Scalars<Own>[TypeOf<Own> & keyof Scalars<Own>]
        : Container<Own, ByKey<Inside | ItemEntry<Own> | Spread<Own>>>;

type OrNull<Own> = 'defaultNull' extends Own
  ? null
  : 'nullable' extends Own
    ? Has<Own, 'required' | 'default'> extends true
      ? never
      : null
    : never;

/** The type of the field that the entries describe, their paths starting at it. */
export type FieldData<E> = Value<OwnFacts<E>, Deeper<E>> | OrNull<OwnFacts<E>>;

/** The same, with `undefined` if the field may be left out. */
export type MaybeData<E> = FieldData<E> | (IsSure<E> extends true ? never : undefined);

type RootData<E, Own = OwnFacts<E>> = 'dynamic' extends Own
  ? Record<string, unknown>
  : [Deeper<E> | Exclude<Own, 'required' | 'optional' | 'present'>] extends [never]
    ? Record<never, never>
    : FieldData<E>;

type KeysOfAny<T> = T extends unknown ? keyof T : never;
type ValueInAny<T, Key> = T extends unknown ? (Key extends keyof T ? T[Key] : never) : never;

/** The fields that are always there, and as optional those that some branch adds. */
type Widen<Base, Variants> = Base extends readonly unknown[]
  ? Base | Variants
  : Plain<
      { [Key in keyof Base]: Base[Key] | ValueInAny<Variants, Key> } & {
        [Key in Exclude<KeysOfAny<Variants>, keyof Base>]?: ValueInAny<Variants, Key>;
      }
    >;

/** The entries of exactly these branches. */
type InBranch<E, Branch> = E extends Entry ? ([E['branch'], Branch] extends [Branch, E['branch']] ? E : never) : never;
type Variants<Fixed, E, Branch> = Branch extends unknown ? RootData<Fixed | InBranch<E, Branch>> : never;

/** The data, with the entries of the branches in `Sure` taken as given, and of those in `Maybe` as possible. */
export type DataWith<E extends Entry, Sure, Maybe, Fixed = Extract<E, Entry<unknown, unknown, Sure>>> = [
  Maybe,
] extends [never]
  ? RootData<Fixed>
  : 'dynamic' extends OwnFacts<E>
    ? Record<string, unknown>
    : Widen<RootData<Fixed>, Variants<Fixed, E, Maybe>>;

export type EntriesOf<Rules, Custom> = Entries<Rules, Custom> extends infer E extends Entry ? E : never;

export type DataOf<Rules, Custom, E extends Entry = EntriesOf<Rules, Custom>> = DataWith<
  E,
  '',
  Exclude<E['branch'], ''>
>;
