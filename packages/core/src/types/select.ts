import type { DataOfEntries } from './data.ts';
import type { Each, Entry, LazyEntries, OwnEntry, PathOf, SplitPath, WithFacts, Withheld } from './entries.ts';
import type { Either, Group, LazyOf, Nested, Positions } from './facts.ts';
import type { Omitted, Patch, PatchInstance, Picked } from './reshape.ts';

// What `pick`, `omit` and `partial` do to entries. Paths are tuples of keys.

/** What is left of the paths that start with `Start`. */
export type Within<Paths, Start> = Start extends unknown[]
  ? Paths extends [...Start, ...infer Rest]
    ? Rest
    : never
  : never;

type IsAtOrUnder<Path, Paths> = [Within<Path, Paths>] extends [never] ? false : true;

type Keep<E, Paths> = E extends Entry
  ? IsAtOrUnder<PathOf<E>, Paths> extends true
    ? E
    : [E['key'], Within<Paths, PathOf<E>>] extends [string | Each, never]
      ? Withheld<E>
      : WithFacts<E, KeepInside<E['facts'], Within<Paths, PathOf<E>>>>
  : never;

type KeepInside<Fact, Paths> =
  Fact extends Group<infer E, infer Lists>
    ? Group<Keep<E, Paths>, Lists>
    : Fact extends Nested<infer Data>
      ? Nested<Picked<Data, Paths>>
      : Fact extends Either<infer Branches>
        ? Either<Keep<Branches, Paths>>
        : Fact extends Positions<infer E, infer Keys>
          ? Positions<Keep<E, Paths>, Keys>
          : Fact;

type Drop<E, Paths> = E extends Entry
  ? IsAtOrUnder<PathOf<E>, Paths> extends true
    ? Withheld<E>
    : [Within<Paths, PathOf<E>>] extends [never]
      ? E
      : WithFacts<E, DropInside<E['facts'], Within<Paths, PathOf<E>>>>
  : never;

type DropInside<Fact, Paths> =
  Fact extends Group<infer E, infer Lists>
    ? Group<Drop<E, Paths>, Lists>
    : Fact extends Nested<infer Data>
      ? Nested<Omitted<Data, Paths>>
      : Fact extends Either<infer Branches>
        ? Either<Drop<Branches, Paths>>
        : Fact extends Positions<infer E, infer Keys>
          ? Positions<Drop<E, Paths>, Keys>
          : Fact;

/** To omit all of an array's items is to omit the array. */
type WithoutLastEach<Path> = Path extends [...infer Start, Each] ? Start : Path;

/** Where the names are not known, any field may be gone. */
type AnyFields<E> = OwnEntry<Nested<Partial<DataOfEntries<E>>>>;

export type PickEntries<E, Names> = string extends Names ? AnyFields<E> : Keep<E, SplitPath<Names>>;
export type OmitEntries<E, Names> = string extends Names ? AnyFields<E> : Drop<E, WithoutLastEach<SplitPath<Names>>>;

/** Through objects, but not past a `*`, and not into a tuple or what a schema or an output filter gives. */
export type PartialEntries<E> = E extends Entry
  ? Each extends PathOf<E>[number]
    ? E
    : WithFacts<E, PartialInside<E['facts']> | (E['key'] extends null ? never : 'partial')>
  : never;

type PartialInside<Fact, Facts = Fact> =
  Fact extends Group<infer E, infer Lists>
    ? Group<PartialEntries<E>, Lists>
    : Fact extends Nested<infer Data>
      ? Nested<'instance' extends Facts ? PatchInstance<Data> : Patch<Data>>
      : Fact extends LazyOf<infer Rules>
        ? LazyOf<{ readonly '~entries': PartialEntries<LazyEntries<Rules>> }>
        : Fact extends Either<infer Branches>
          ? Either<PartialEntries<Branches>>
          : Fact;
