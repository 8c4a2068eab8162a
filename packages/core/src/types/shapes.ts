import type { Entries, FactsOf, InnerEntry, OwnEntry } from './entries.ts';
import type { Either, Group, IsUnion, IsWide, KeyRules, Misspelt, Nested, Positions, Scan, Tagged } from './facts.ts';
import type { AnyOf, Built, FieldRules, Keys, NoOptions, RuleMap, Tuple, Variant } from './notation.ts';

// From `anyOf`, `variant`, `tuple` and `keys` to facts.

/** A misspelt name is reported at the outermost field, so it is handed up through every shape. */
type MisspeltIn<E> = Extract<FactsOf<E>, Misspelt<unknown>>;

type GroupFacts<E> = Group<E, NoOptions> | MisspeltIn<E>;

/** A map of rules is a ruleset, which `Scan` takes as it does a builder's facts. */
type AsRule<Rules, Custom> = [Rules] extends [FieldRules]
  ? Rules
  : [Rules] extends [RuleMap]
    ? Built<GroupFacts<Entries<Rules, Custom>>>
    : Rules;

type AsRules<Part, Custom> = [Part] extends [readonly unknown[]]
  ? { [Index in keyof Part]: AsRule<Part[Index], Custom> }
  : AsRule<Part, Custom>;

/** A `skip` may turn off rules that the part cannot see, and an `on` may leave it out. */
type Alone<Facts> = Facts extends 'skip' ? 'dynamic' : Facts extends 'on' ? 'excluded' : Facts;

type PartFacts<Part, Custom> = Alone<Scan<AsRules<Part, Custom>, Custom>>;

// The entries get no alias of their own, whose variance the compiler would take minutes to work out.
type AnyOfBranches<Parts extends readonly unknown[], Custom> = {
  [Index in keyof Parts]: OwnEntry<PartFacts<Parts[Index], Custom>>;
}[number];

type PositionEntries<Parts extends readonly unknown[], Custom> = {
  [Index in keyof Parts]: InnerEntry<Index, PartFacts<Parts[Index], Custom>>;
}[number];

type EitherFacts<Branches> = Either<Branches> | MisspeltIn<Branches>;

type TupleFacts<Parts extends readonly unknown[], E> =
  | (number extends Parts['length'] ? never : Positions<E, { -readonly [Index in keyof Parts]: Index }>)
  | 'is:array'
  | MisspeltIn<E>;

type KeyFacts<Facts> = KeyRules<Facts> | 'is:object' | Extract<Facts, Misspelt<unknown>>;

/** `01` and `-0` are not how an integer is written. */
type AsInteger<Key> = Key extends number
  ? `${Key}` extends `${bigint}`
    ? Key
    : string
  : Key extends `${infer N extends number}`
    ? number extends N
      ? string
      : AsInteger<N>
    : string;

type TagValue<Key, All> = [AsInteger<All>] extends [number]
  ? AsInteger<Key>
  : [All] extends ['true' | 'false']
    ? Key extends 'true'
      ? true
      : false
    : Key extends number
      ? `${Key}`
      : Key;

type VariantBranches<Tag, Branches, Custom, Key extends keyof Branches = keyof Branches> = Key extends unknown
  ? OwnEntry<GroupFacts<Entries<Branches[Key], Custom>> | Tagged<Tag, TagValue<Key, keyof Branches>>>
  : never;

type IsKnown<Tag, Key> = true extends IsUnion<Tag> | IsWide<Tag | Key> ? false : true;

/** What a shape says of its field. Anything else is left as it is. */
export type ShapeFacts<Rules, Custom> =
  Rules extends AnyOf<infer Branches extends readonly unknown[]>
    ? EitherFacts<AnyOfBranches<Branches, Custom>>
    : Rules extends Variant<infer Tag, infer Branches>
      ? IsKnown<Tag, keyof Branches> extends true
        ? EitherFacts<VariantBranches<Tag, Branches, Custom>>
        : Nested<Record<string, unknown>>
      : Rules extends Tuple<infer Parts extends readonly unknown[]>
        ? TupleFacts<Parts, PositionEntries<Parts, Custom>>
        : Rules extends Keys<infer Inner>
          ? KeyFacts<Scan<Inner, Custom>>
          : Rules;
