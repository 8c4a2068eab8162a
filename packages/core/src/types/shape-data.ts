import type { FieldData, IsSure } from './data.ts';
import type { Entry, InnerEntry, Live, OwnEntry, WithFacts } from './entries.ts';
import type { Either, Group, Has, IsUnion, IsWide, KeyRules, Nested, Output, Tag, Tagged } from './facts.ts';

// From the facts of shapes to the type of the data.

/** The field's own output filter runs after the branch's, and so gives the type. */
type WithBranchFacts<Own, Facts> =
  Own | (Has<Own, Output<unknown>> extends true ? Exclude<Facts, Output<unknown>> : Facts);

type ChosenFact<Fact, Shape, Facts> =
  Fact extends Group<infer E, infer Lists> ? Group<Chosen<E, Shape, Facts>, Lists> : Fact;

/** The entries, with the facts of one branch in the place of its shape. */
export type Chosen<E, Shape, Facts> =
  E extends Entry<null>
    ? WithFacts<
        E,
        Shape extends E['facts']
          ? WithBranchFacts<Without<E['facts'], Shape>, Facts>
          : ChosenFact<E['facts'], Shape, Facts>
      >
    : E;

/** `Exclude` would also drop a shape that has only some of the other's branches. */
type Without<Facts, Shape> = Facts extends Shape ? (Shape extends Facts ? never : Facts) : Facts;

type WithEach<Own, Branches> = Branches extends Entry ? OwnEntry<WithBranchFacts<Own, Branches['facts']>> : never;

/** For each branch of a shape among the facts, an entry with the field's facts in that branch. */
export type InEachBranch<Own, Shape = Own> = Shape extends Either
  ? WithEach<Without<Own, Shape>, Shape['either']>
  : never;

export type TagEntry<Own> = Own extends Tagged<infer Key, infer Value> ? InnerEntry<Key, Tag<Value>> : never;

type IsOneLiteral<Value> = [Value] extends [string | number | boolean]
  ? true extends IsUnion<Value> | IsWide<`${Value}`>
    ? false
    : true
  : false;
type HasOneLiteral<Member, Key extends keyof Member> = Member extends unknown ? IsOneLiteral<Member[Key]> : never;
type TagsOf<Data, Key extends keyof Data = keyof Data> = Key extends unknown
  ? [HasOneLiteral<Data, Key>, IsUnion<Data[Key]>] extends [true, true]
    ? Key
    : never
  : never;

/** Whether data whose rules are not known is a union that narrows by a field. */
export type IsTagged<Data> = true extends IsUnion<Data> ? ([TagsOf<Data>] extends [never] ? false : true) : false;

/** The members of such a union as branches, so that it still narrows under more rules. */
export type AsBranches<Data> = Data extends unknown ? OwnEntry<Nested<Data>> : never;

/** A position whose rules were taken away holds its place, and is empty. */
type PositionData<E> = [Live<E>] extends [never] ? never : FieldData<E>;

/** Built from the end, where positions are optional until one is sure. */
export type TupleData<Keys, Fields, Data extends unknown[] = []> = Keys extends [
  ...infer Start,
  infer Last extends keyof Fields,
]
  ? TupleData<
      Start,
      Fields,
      IsSure<Fields[Last]> extends true
        ? [FieldData<Fields[Last]>, ...Data]
        : [] extends Data
          ? [PositionData<Fields[Last]>?, ...Data]
          : [PositionData<Fields[Last]> | undefined, ...Data]
    >
  : Data;

type KeyData<Own> = Own extends KeyRules<infer Facts> ? Exclude<FieldData<OwnEntry<Facts>>, null | undefined> : never;

/** An object whose keys are not named by paths. */
export type RecordOf<Own, Value, Key = KeyData<Own>> = [Key] extends [never]
  ? Record<string, Value>
  : true extends IsWide<Key>
    ? Record<string, Value>
    : Partial<Record<Key & PropertyKey, Value>>;
