import type { Blueprint, Settled, WithEntries } from './blueprint.ts';
import type { DataOfEntries, Spread } from './data.ts';
import type {
  After,
  Each,
  Entry,
  FactsOf,
  LazyEntries,
  Live,
  OwnEntry,
  PathOf,
  Unwrapped,
  WithFacts,
} from './entries.ts';
import type { Either, FromSchema, Group, Has, Items, KeyRules, LazyOf, Nested, Positions, Tagged } from './facts.ts';
import type { NoOptions } from './notation.ts';
import type { Leaf } from './reshape.ts';
import type { Within } from './select.ts';
import type { AsBranches, IsTagged } from './shape-data.ts';

// `extend` replaces a path's own rules. Those beneath it stay if the new rules fit what holds them.

type Container = 'array' | 'object';

/**
 * A path that gets new rules, and the containers whose contents those leave alone. `'restated'` among them: the new rules
 * have `keys` or `toArray`, which take the place of the old ones of their kind.
 */
type Replacement<Path = unknown, Kept = unknown> = { path: Path; keeps: Kept };

type At<E, Path> = E extends Entry ? (PathOf<E> extends Path ? E : never) : never;
type Under<E, Path> = Path extends unknown[] ? At<E, [...Path, unknown, ...unknown[]]> : never;

type SaysWhatIsInside =
  Group | Nested<unknown> | LazyOf<unknown> | FromSchema<unknown> | Items<unknown> | Either | Positions | 'dynamic';

type Unfit<Fact> =
  Fact extends Items<''>
    ? 'object'
    : Fact extends KeyRules
      ? 'array'
      : Fact extends SaysWhatIsInside
        ? Container
        : Fact extends `${'is' | 'implies'}:${infer Type}`
          ? Exclude<Container, Type>
          : Fact extends `not:${infer Type}`
            ? Type
            : never;

type Keeps<Facts> = Exclude<Container, Unfit<Facts>> | (Facts extends Items<''> | KeyRules ? 'restated' : never);

type SpreadNested<Fact> = Fact extends Nested<infer Data> ? Spread<Data> : never;

/** Rules inside a `when` add to the old ones, and those that were taken away do nothing. */
type Replacing<E> =
  E extends Entry<unknown, unknown, null | [unknown]> ? never : E extends Entry<null> ? SpreadNested<E['facts']> : E;

type Replacements<E, All = E> = E extends Entry
  ? Replacement<PathOf<E>, [Under<All, PathOf<E>>] extends [never] ? Keeps<FactsOf<At<All, PathOf<E>>>> : never>
  : never;

type Inside<R, Start> = R extends Replacement
  ? [Within<R['path'], Start>] extends [never]
    ? never
    : Replacement<Within<R['path'], Start>, R['keeps']>
  : never;

type KeepsAt<R, Path> = R extends Replacement<Path> ? R['keeps'] : never;

type ContainerAt<Old, Path, Key> = Key extends Each
  ? 'is:object' extends FactsOf<At<Old, Path>>
    ? 'object'
    : 'array'
  : 'object';

/** `true` for each replacement above the path that takes its rules along. A field that was omitted starts afresh. */
type Cuts<R, Path, Old> = R extends Replacement
  ? Within<Path, R['path']> extends infer Rest
    ? Rest extends [infer Key, ...unknown[]]
      ? ContainerAt<Old, R['path'], Key> extends R['keeps']
        ? [Live<At<Old, R['path']> | Under<Old, R['path']>>] extends [never]
          ? true
          : never
        : true
      : never
    : never
  : never;

/** What holds the fields of data whose rules are not known; nothing for a scalar, or a bare array or object. */
type ContainerOfData<Data> = Data extends Leaf
  ? never
  : Data extends readonly (infer Item)[]
    ? unknown extends Item
      ? never
      : 'array'
    : Data extends object
      ? Record<string, unknown> extends Required<Data>
        ? never
        : 'object'
      : never;

/** What a field must be for a fact about its inside to stay. An `anyOf` of scalars has no inside. */
type HeldBy<Fact> = Fact extends Items<unknown> | Positions
  ? 'array'
  : Fact extends KeyRules
    ? 'object'
    : Fact extends Either<infer Branches>
      ? Has<FactsOf<Branches>, Tagged> extends true
        ? 'object'
        : [HeldBy<FactsOf<Branches>>] extends [never]
          ? never
          : Container
      : Fact extends Group | Nested<unknown> | LazyOf<unknown>
        ? Container
        : never;

type IfKept<Fact, Held, R> = [Held & KeepsAt<R, []>] extends [never] ? never : Fact;

/** What is left of a fact of a field that is itself replaced. `R` starts at the field. */
type Beneath<Fact, R, IsRecord> =
  Fact extends Group<infer E, infer Lists>
    ? [Replaced<E, R>] extends [never]
      ? never
      : Group<Replaced<E, R>, Lists>
    : Fact extends Nested<infer Data>
      ? IfKept<Fact, ContainerOfData<Data>, R>
      : [Fact, 'restated'] extends [Items<''> | Positions | KeyRules | Either | LazyOf<unknown>, KeepsAt<R, []>]
        ? never
        : Fact extends LazyOf<infer Rules>
          ? IfKept<Fact, ContainerOfData<DataOfEntries<LazyEntries<Rules>>>, R>
          : Fact extends Items<unknown> | Positions | KeyRules | Either
            ? IfKept<Fact, HeldBy<Fact>, R>
            : [Fact, IsRecord] extends ['is:object', true]
              ? IfKept<Fact, 'object', R>
              : Extract<Fact, 'instance'>;

/** A fact of a field that has replacements inside it. */
type ReplacedInside<Fact, R> =
  Fact extends Group<infer E, infer Lists>
    ? Group<Replaced<E, R>, Lists>
    : Fact extends Nested<infer Data extends object>
      ? string extends keyof Data
        ? Fact
        : IsTagged<Data> extends true
          ? Either<Replaced<AsBranches<Data>, R>>
          : Group<Replaced<Spread<Data>, R>, NoOptions>
      : Fact extends Either<infer Branches>
        ? Either<Replaced<Branches, R>>
        : Fact extends Positions<infer E, infer Keys>
          ? Positions<Replaced<E, R>, Keys>
          : Fact;

type IfAny<E extends Entry, Facts> = [Exclude<Facts, 'instance'>] extends [never] ? never : WithFacts<E, Facts>;

type ReplacedAt<E extends Entry, R, Old> = [R] extends [never]
  ? E
  : Has<R, Replacement<[]>> extends true
    ? IfAny<
        E,
        Beneath<
          E['facts'],
          R,
          [At<Old, [...PathOf<E>, Each]> | Extract<E['facts'], KeyRules>] extends [never] ? false : true
        >
      >
    : WithFacts<E, ReplacedInside<E['facts'], R>>;

type Replaced<E, R, Old = E> = E extends Entry
  ? true extends Cuts<R, PathOf<E>, Old>
    ? never
    : ReplacedAt<E, Inside<R, PathOf<E>>, Old>
  : never;

type Joined<Old, New, Left = Replaced<Old, Replacements<Replacing<Unwrapped<New>>>>> = Left | After<Left, New>;

/** The scenes go on to cover the new entries too, unless `.scene()` has fixed one. */
export type Extended<From, New> = From extends Blueprint
  ? From['isFixed'] extends true
    ? Blueprint<Joined<OwnEntry<Settled<From>>, New>, NoOptions, undefined, false>
    : WithEntries<From, Joined<From['entries'], New>>
  : never;
