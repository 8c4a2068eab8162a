import type { Entry, LazyEntries, WithFacts } from './entries.ts';
import type { Either, Group, LazyOf, Positions } from './facts.ts';

// What the option `strict` does to entries: a `null` is no longer empty, so it gets no default.

type StrictEntries<E> = E extends Entry ? WithFacts<E, StrictFact<E['facts']>> : never;

type StrictFact<Fact> = Fact extends string
  ? Fact | (Fact extends 'nullable' ? 'keepsNull' : never)
  : Fact extends Group<infer E, infer Lists>
    ? Group<StrictEntries<E>, Lists>
    : Fact extends LazyOf<infer Rules>
      ? LazyOf<{ readonly '~entries': StrictEntries<LazyEntries<Rules>> }>
      : Fact extends Either<infer Branches>
        ? Either<StrictEntries<Branches>>
        : Fact extends Positions<infer E, infer Keys>
          ? Positions<StrictEntries<E>, Keys>
          : Fact;

/** The entries under options `O`. */
export type StrictIf<O, E> = O extends { strict: true } ? StrictEntries<E> : E;
