import type { DataOfEntries } from './data.ts';
import type { EntriesOf, Entry, WithFacts } from './entries.ts';
import type { Either, Group, Output } from './facts.ts';
import type { CustomOf } from './ruleset.ts';

type AsGiven<E> = E extends Entry
  ? WithFacts<E, FactAsGiven<'default' extends E['facts'] ? Exclude<E['facts'], Demand> : E['facts']>>
  : never;

type Demand = 'default' | 'required' | 'present';

type FactAsGiven<Fact> = Fact extends 'present'
  ? 'present' | 'kept'
  : Fact extends Output<unknown>
    ? never
    : Fact extends Group<infer E, infer Lists>
      ? Group<AsGiven<E>, Lists>
      : Fact extends Either<infer Branches>
        ? Either<AsGiven<Branches>>
        : Fact;

/** What rules take, and not what they make of it: a default is yet to be filled in. */
export type DataAsGiven<Rules, O> = DataOfEntries<AsGiven<EntriesOf<Rules, CustomOf<O>>>>;
