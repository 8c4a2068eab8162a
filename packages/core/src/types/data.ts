import type { UploadedFile } from '../values/files.ts';
import type {
  Each,
  EntriesOf,
  Entry,
  EntryAt,
  FactsOf,
  InnerEntry,
  LazyEntries,
  Live,
  OwnEntry,
  Unordered,
  Unwrapped,
  WithBranch,
  Withheld,
} from './entries.ts';
import type {
  Either,
  FromSchema,
  Group,
  Has,
  IsUnion,
  Items,
  KeyRules,
  LazyOf,
  Nested,
  OneOf,
  Output,
  Positions,
  Tag,
  Tagged,
} from './facts.ts';
import type { AsBranches, Chosen, InEachBranch, IsTagged, RecordOf, TagEntry, TupleData } from './shape-data.ts';

// From entries to the type of the data. `Own` is always a field's facts, and `Inside` the entries below it.

/** Shows as one plain object type. */
export type Plain<T> = { [Key in keyof T]: T[Key] } & {};

type Stated<Facts> = Facts extends `is:${infer Type}` ? Type : never;
type Implied<Facts> = Facts extends `implies:${infer Type}` ? Type : never;

/** `int` and `bigint` narrow `number`, and a date is text. */
type TypeOf<Facts, Types = [Stated<Facts>] extends [never] ? Implied<Facts> : Stated<Facts>> = 'array' extends Types
  ? 'array'
  : 'text' extends Types
    ? 'text'
    : [Types] extends [never]
      ? Extract<Facts, 'distinct' | 'not:array'> extends infer Found
        ? [Found, 'distinct'] extends ['distinct', Found]
          ? 'array'
          : 'text'
        : never
      : Types;

type Choices<Facts> = Facts extends OneOf<infer Values> ? Values : never;
type AsNumber<Value> = Value extends number ? Value : Value extends `${infer N extends number}` ? N : number;
/** Text is left as it is, since a template would turn an enum's member into a plain literal. */
type AsText<Value> = Value extends string ? Value : Value extends number | boolean | bigint ? `${Value}` : string;

type Narrowed<Facts, Wide, Narrow> = [Choices<Facts>] extends [never] ? Wide : Narrow;

interface Scalars<Facts> {
  text: Has<Facts, 'implies:date'> extends true ? string : Narrowed<Facts, string, AsText<Choices<Facts>>>;
  int: Narrowed<Facts, number, AsNumber<Choices<Facts>>>;
  number: Narrowed<Facts, number, AsNumber<Choices<Facts>>>;
  bigint: bigint;
  boolean: Has<Facts, OneOf<true>> extends true ? true : 'declined' extends Facts ? false : boolean;
  date: string;
  file: UploadedFile;
  array: unknown[];
  object: Record<string, unknown>;
  any: unknown;
}

type ItemEntry<Own> = Own extends Items<infer Rule> ? InnerEntry<Each, Rule extends 'int' ? 'is:int' : never> : never;

type Below<E> = E extends Entry ? EntryAt<E['rest'], E['facts'], E['branch'] extends null ? null : ''> : never;
type OwnFacts<E> = E extends Entry<null> ? E['facts'] : never;
type Deeper<E> = E extends Entry<null> ? never : E;
type BranchOf<E> = E extends Entry ? E['branch'] : never;

type KeysOfAny<T> = T extends unknown ? keyof T : never;
type ValueInAny<T, Key> = T extends unknown ? (Key extends keyof T ? T[Key] : never) : never;

type DataFacts<T> = Nested<Exclude<T, null | undefined>> | (null extends T ? 'nullable' : never);

/** A ruleset's data as entries, so that more rules can be laid over it. */
export type Spread<Data, Key = KeysOfAny<Data>> = [Data] extends [readonly (infer Item)[]]
  ? InnerEntry<Each, DataFacts<Item>>
  : Key extends string
    ? InnerEntry<Key, DataFacts<ValueInAny<Data, Key>> | ([Data] extends [Record<Key, unknown>] ? 'kept' : never)>
    : never;

type NestedData<Own> = Own extends Nested<infer Data> ? Data : never;
type NestedEntries<Own> = Own extends Nested<infer Data> ? Spread<Data> : never;
type NestedKeys<Own> = Own extends Nested<infer Data> ? keyof Data : never;

type KeyOf<E> = E extends Entry<string | Each> ? E['key'] : never;
type ByKey<Inside> = { [E in Inside as KeyOf<E>]: Below<E> };

type SchemaOutput<Own> = Own extends FromSchema<infer T> ? T : never;
type FilterOutput<Own> = Own extends Output<infer T> ? T : never;

/** `partial` holds only if no rules from outside it are on the same path. */
type Whole<E> = E extends Entry<null> ? ('partial' extends E['facts'] ? never : E) : never;

type Doubt = 'dynamic' | 'excluded' | 'missing';

export type IsSure<E, Own = Exclude<OwnFacts<E>, OneOf<unknown>>> = [
  Extract<Own, Doubt | 'partial' | 'sometimes' | object>,
] extends [never]
  ? IsSureByRules<E, Own>
  : Has<Own, Tag> extends true
    ? true
    : Has<Own, Doubt> extends true
      ? false
      : ['partial', Whole<Live<E>>] extends [Own, never]
        ? false
        : Has<Own, Either> extends true
          ? false extends IsSureInBranch<InEachBranch<Own>, E>
            ? false
            : true
          : ['sometimes', Extract<Own, 'default'>] extends [Own, never]
            ? false
            : undefined extends SchemaOutput<Own> | FilterOutput<Own>
              ? false
              : Has<Own, Output<unknown>> extends true
                ? Has<Own, 'required' | 'default'>
                : [Has<Own, FromSchema<unknown>>, Has<Own, 'optional'>] extends [true, false]
                  ? true
                  : Has<Own, FromSchema<unknown>> extends true
                    ? Has<Own, 'required' | 'default'>
                    : IsSureByRules<E, Own>;

type IsSureInBranch<Branch, E> = Branch extends Entry ? IsSure<E, Branch['facts']> : never;

type IsSureByRules<E, Own> = [Extract<Own, 'required' | 'default' | 'kept'>] extends [never]
  ? 'present' | 'nullable' extends Own
    ? true
    : [Extract<E, Entry<null, unknown, ''>>] extends [never]
      ? // A parent that nobody declared is there if a field inside it is.
        [SureKeys<ByKey<Deeper<E>>>] extends [never]
        ? false
        : true
      : false
  : true;

type SureKeys<Fields> = {
  [Key in keyof Fields]: Key extends Each ? never : IsSure<Fields[Key]> extends true ? Key : never;
}[keyof Fields];

type ObjectOf<Fields, Sure extends keyof Fields = SureKeys<Fields>> = Plain<
  { [Key in Sure]: FieldData<Fields[Key]> } & { [Key in Exclude<keyof Fields, Sure | Each>]?: FieldData<Fields[Key]> }
>;

/** With their rules taken away, objects and lists are emptied and anything else is dropped. */
type ItemData<E> = [Live<E> | Deeper<E>] extends [never]
  ? 'wasObject' extends OwnFacts<E>
    ? Plain<unknown>
    : never
  : FieldData<E>;

type ContainerOf<Own, Fields> = Each extends keyof Fields
  ? 'is:object' extends Own
    ? keyof Fields extends Each
      ? RecordOf<Own, ItemData<Fields[Each]>>
      : ObjectOf<Fields> & Record<string, unknown>
    : ItemData<Fields[Each]>[]
  : Has<Own, KeyRules> extends true
    ? ObjectOf<Fields> & Record<string, unknown>
    : ObjectOf<Fields>;

type Container<Own, Inside> =
  null extends BranchOf<Inside>
    ? // An object that only a `when` fills stays open, so that its fields can be read without narrowing.
      ['is:object', 'otherBranch', Live<Inside>] extends [Own, FactsOf<Inside>, never]
      ? Record<string, unknown>
      : ContainerOf<Own, ByKey<Extract<Inside, Entry<KeyOf<Live<Inside>> | Each>>>>
    : ContainerOf<Own, ByKey<Inside>>;

type Scalar<Own> = Scalars<Own>[TypeOf<Own> & keyof Scalars<Own>];

/** Text in a ruleset's data may be a field with no type, which the rules laid over it then give one. */
type Retyped<Own, Data = NestedData<Own>> =
  TypeOf<Own> extends 'text' | 'date' ? Data : Data | (Data extends string ? Scalar<Own> : never);

type Tags<Own> = ObjectOf<ByKey<TagEntry<Own>>>;

/** An object whose rules are not known, but for its tag if it is a branch of `variant`. */
type AnyObject<Own> =
  Has<Own, Tagged> extends true ? Plain<Tags<Own> & Record<string, unknown>> : Record<string, unknown>;

type WithNested<Own, Inside, IsAlone = IsUnion<Extract<Own, Nested<unknown>>> extends false ? true : false> = [
  Inside,
  IsAlone,
] extends [never, true]
  ? Retyped<Own>
  : string extends NestedKeys<Own>
    ? AnyObject<Own>
    : [Inside | Extract<Own, Nested<object>>] extends [never]
      ? Retyped<Own>
      : [Inside, IsAlone, NestedData<Own>] extends [TagEntry<Own>, true, Tags<Own>]
        ? NestedData<Own>
        : [IsAlone, IsTagged<NestedData<Own>>] extends [true, true]
          ? Value<Exclude<Own, Nested<unknown>> | Either<AsBranches<NestedData<Own>>>, Inside>
          : Container<Own, Inside | NestedEntries<Extract<Own, Nested<object>>>>;

type Opened<Own> = Own extends Group<infer E> ? E : Own extends LazyOf<infer Rules> ? LazyEntries<Rules> : never;

/** The branches of the rules around a ruleset are decided by now, and must not be taken for its own. */
type Decided<E> = E extends Entry<unknown, unknown, null> ? E : WithBranch<E, ''>;

type WithGroups<Own, Inside> = DataOfEntries<
  Unordered<Opened<Own>, Decided<Inside>> | OwnEntry<Exclude<Own, Group | LazyOf<unknown>>>
>;

type Value<Own, Inside> = 'dynamic' extends Own
  ? unknown
  : [Own] extends [string | OneOf<unknown>]
    ? [Inside] extends [never]
      ? Scalar<Own>
      : Container<Own, Inside>
    : Has<Own, Either> extends true
      ? BranchData<InEachBranch<ForBranches<Own>>, Inside>
      : Has<Own, Output<unknown>> extends true
        ? // Output filters pass over a null that a schema gives.
          FilterOutput<Own> | (null extends SchemaOutput<Own> ? null : never)
        : Has<Own, FromSchema<unknown>> extends true
          ? SchemaOutput<Own>
          : Has<Own, Group | LazyOf<unknown>> extends true
            ? WithGroups<Own, Inside>
            : Structure<Own, Inside | ItemEntry<Own> | TagEntry<Own>>;

type BranchData<Branch, Inside> = Branch extends Entry ? OwnData<Branch['facts'], Inside> : never;

/** A branch that is `nullable` takes a `null` before the field's default can. */
type ForBranches<Own> = 'nullable' extends Own ? Own : Exclude<Own, 'default'>;

/** A tag's own rules may give it another type than its variant's keys do. */
type TagValue<Own, Value = Extract<Own, Tag>['tag']> = [Value, TypeOf<Own>] extends [
  string,
  'int' | 'number' | 'bigint' | 'boolean',
]
  ? Scalar<Extract<Own, string> | OneOf<Value>>
  : Value;
type PositionsOf<Own> = Extract<Own, Positions>;

type Structure<Own, Inside> =
  Has<Own, Tag> extends true
    ? TagValue<Own>
    : Has<Own, Positions> extends true
      ? TupleData<PositionsOf<Own>['keys'], ByKey<PositionsOf<Own>['positions'] | Inside>>
      : Has<Own, Nested<unknown>> extends true
        ? WithNested<Own, Inside>
        : [Inside] extends [never]
          ? Has<Own, KeyRules> extends true
            ? RecordOf<Own, unknown>
            : Scalar<Own>
          : Container<Own, Inside>;

type OrNull<Own> = 'defaultNull' extends Own
  ? null
  : 'nullable' extends Own
    ? Has<Own, 'required' | Tag | ('keepsNull' extends Own ? never : 'default')> extends true
      ? never
      : null
    : never;

/** An output filter runs on blank text too. */
type OrBlank<Own> = 'allowBlank' extends Own
  ? Has<Own, Output<unknown> | Either | Tag> extends true
    ? never
    : ''
  : never;

type OwnData<Own, Inside> = 'missing' extends Own ? never : Value<Own, Inside> | OrNull<Own> | OrBlank<Own>;

/**
 * The type of the field that the entries describe, their paths starting at it. The tuple strips this alias from a union,
 * so that an editor shows its members and an enum stays itself.
 */
export type FieldData<E> = [OwnData<OwnFacts<E>, Deeper<E>> | never][0];

/** The same, with `undefined` if the field may be left out. */
export type MaybeData<E> = IsSure<E> extends true ? FieldData<E> : FieldData<E> | undefined;

type RootData<E, Own = OwnFacts<E>> = 'dynamic' extends Own
  ? AnyObject<Own>
  : [Deeper<E> | Extract<Own, object | `${'is' | 'implies' | 'not'}:${string}`>] extends [never]
    ? Record<never, never>
    : FieldData<E>;

/** The fields that are always there, and as optional those that some branch adds. */
type Widen<Base, Variants> = Base extends readonly unknown[]
  ? Base | Variants
  : Plain<
      { [Key in keyof Base]: Base[Key] | ValueInAny<Variants, Key> } & {
        [Key in Exclude<KeysOfAny<Variants>, keyof Base>]?: ValueInAny<Variants, Key>;
      }
    >;

type IsInBranch<Own, Branch> = Branch extends string
  ? Has<Own, Branch>
  : [Own, Branch] extends [Branch, Own]
    ? true
    : false;

/** The entries as they stand when one branch applies. */
type InBranch<E, Branch> = E extends Entry
  ? E['branch'] extends '' | null
    ? E
    : IsInBranch<E['branch'], Branch> extends true
      ? E
      : Withheld<E, 'otherBranch'>
  : never;

type Variants<E, Branch> = Branch extends unknown ? RootData<InBranch<E, Branch>> : never;

type ShapesOf<E> = Extract<OwnFacts<Extract<Unwrapped<E>, Entry<null, unknown, ''>>>, Either>;

/** A `when` widens each branch of a shape by itself, or the tags would run together. */
type DataByBranch<E, Shape> = Shape extends Either ? DataWhenChosen<E, Shape, Shape['either']> : never;
type DataWhenChosen<E, Shape, Branch> = Branch extends Entry ? DataOfEntries<Chosen<E, Shape, Branch['facts']>> : never;

/** The data, with the fields of every branch and scene as possible. */
export type DataOfEntries<E, Maybe = Exclude<BranchOf<E>, '' | null>> = [Maybe] extends [never]
  ? RootData<E>
  : 'dynamic' extends OwnFacts<E>
    ? AnyObject<OwnFacts<E>>
    : [ShapesOf<E>] extends [never]
      ? Widen<Variants<E, ''>, Variants<E, Maybe>>
      : DataByBranch<E, ShapesOf<E>>;

export type DataOf<Rules, Custom> = DataOfEntries<EntriesOf<Rules, Custom>>;
