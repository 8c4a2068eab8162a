import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Group, Misspelt, Nested, Scan } from './facts.ts';
import type { Lazy, Shape, When } from './notation.ts';

// A definition is read into a union of entries, each with the facts of one path.

/** Stands for `*`. */
export type Each = 0;

/**
 * `Key` is the path's first key, or `null` where there is none, and `Rest` what follows it as written; tuples would take
 * the compiler twice as long. `Branch` says when the rules apply:
 *
 * - `''`: always
 * - `null`: never, since `pick`, `omit` or a scene took them away
 * - names: in these scenes
 * - `[rules]`: in this branch of a `when`
 * - `[path, 'on']`: in scenes whose names are not known
 */
export type Entry<Key = string | Each | null, Facts = unknown, Branch = unknown, Rest = unknown> = {
  key: Key;
  rest: Rest;
  facts: Facts;
  branch: Branch;
};

/** The rules of a field itself, and of one directly inside it. */
export type OwnEntry<Facts, Branch = ''> = Entry<null, Facts, Branch, ''>;
export type InnerEntry<Key, Facts> = Entry<Key, Facts, '', ''>;

export type FactsOf<E> = E extends Entry ? E['facts'] : never;
/** The entries that were not taken away. */
export type Live<E> = Exclude<E, Entry<unknown, unknown, null>>;

export type WithFacts<E extends Entry, Facts> = Entry<E['key'], Facts, E['branch'], E['rest']>;
export type WithBranch<E, Branch> = E extends Entry ? Entry<E['key'], E['facts'], Branch, E['rest']> : never;

/** Rules that were taken away still shape the field that holds them: an item that was an object is left as `{}`. */
export type Withheld<E, Facts = never> = E extends Entry
  ? Entry<E['key'], Facts | AsObject<E['facts']>, null, E['rest']>
  : never;
type AsObject<Facts> = Facts extends Group | Nested<object> | { lazy: unknown } | 'is:object' | 'wasObject'
  ? 'wasObject'
  : never;

type ToSegment<Text> = Text extends '*' ? Each : Text extends '\\*' ? '*' : Text;

export type EntryAt<Path, Facts, Branch = '', Start extends string = ''> = Path extends `${infer Head}.${infer Rest}`
  ? Head extends `${infer Literal}\\`
    ? EntryAt<Rest, Facts, Branch, `${Start}${Literal}.`>
    : Entry<ToSegment<`${Start}${Head}`>, Facts, Branch, Rest>
  : Entry<`${Start}${Path & string}` extends '' ? null : ToSegment<`${Start}${Path & string}`>, Facts, Branch, ''>;

/** An entry's whole path, as a tuple of keys. */
export type PathOf<E> =
  E extends Entry<infer Key, unknown, unknown, infer Rest>
    ? Key extends null
      ? []
      : [Key, ...SplitPath<Rest>]
    : never;

export type SplitPath<Text> = Text extends '' ? [] : PathOf<EntryAt<Text, never>>;

/** Rules that are not known until run time. */
export type Unknowable = OwnEntry<'dynamic'>;

type Members<T> = T extends readonly (infer Item)[] ? Item : T;

type SomeScenes<Path, Branch> = Branch extends '' ? [Path, 'on'] : [[Path, Branch]];

type FieldEntries<Path, Facts, Branch> = Path extends string | number
  ? string extends Path
    ? Unknowable
    : EntryAt<`${Path}`, Facts, 'on' extends Facts ? SomeScenes<Path, Branch> : Branch>
  : never;

type ValuesOf<Item> = Item extends { options: { values: infer Values } }
  ? Members<Values>
  : Item extends { options: { value: infer Value } }
    ? Members<Value>
    : Item extends { options: { size: infer Size } }
      ? Size
      : never;

type ItemEntries<Item, Custom, Branch> = Item extends { param: infer Param }
  ? FieldEntries<
      Members<Param>,
      Item extends { check: infer Check } ? Scan<Check, Custom, never, ValuesOf<Item>> : never,
      Item extends { on: infer On }
        ? [Branch, string] extends ['', Members<On>] | [object, unknown]
          ? SomeScenes<Param, Branch>
          : Members<On>
        : Branch
    >
  : Entries<Item, Custom, Branch>;

/** The entries, and those of the rulesets that stand for the whole input. */
export type Unwrapped<E> = E extends Entry<null> ? E | GroupEntries<E['facts'], E['branch']> : E;
type GroupEntries<Facts, Branch> =
  Facts extends Group<infer Inner> ? Unwrapped<[Branch] extends [''] ? Inner : WithBranch<Inner, Branch>> : never;

type Skips<E> = E extends Entry ? ('skip' extends E['facts'] ? E : never) : never;

type Silenced<E, Skip> = E extends Entry
  ? [Extract<Skip, Entry<E['key'], unknown, '', E['rest']>>] extends [never]
    ? [Extract<Skip, Entry<E['key'], unknown, unknown, E['rest']>>] extends [never]
      ? E['key'] extends null
        ? WithFacts<E, SilencedGroup<E['facts'], Skip>>
        : E
      : WithFacts<E, E['facts'] | 'dynamic'>
    : WithFacts<E, Extract<E['facts'], Group | Nested<unknown> | Misspelt<unknown>>> extends infer Left extends Entry
      ? [Left['facts']] extends [never]
        ? never
        : Left
      : never
  : never;
type SilencedGroup<Fact, Skip> =
  Fact extends Group<infer Inner, infer Lists> ? Group<Silenced<Inner, Skip>, Lists> : Fact;

/** What is left of `Later`, as a `skip` also turns off the rules of later entries. One that may not apply leaves doubt. */
export type After<Earlier, Later, Skip = Skips<Unwrapped<Earlier>>> = [Skip] extends [never]
  ? Later
  : Silenced<Later, Skip>;

/** Both sets of entries, where the compiler cannot see which is written first. */
export type Unordered<A, B> = After<WithBranch<A, []>, B> | After<WithBranch<B, []>, A>;

type InOrder<Items, Custom, Branch, Earlier = never> = Items extends readonly [infer First, ...infer Rest]
  ? InOrder<Rest, Custom, Branch, Earlier | After<Earlier, ItemEntries<First, Custom, Branch>>>
  : Earlier;

type ListEntries<Items extends readonly unknown[], Custom, Branch, All = ItemEntries<Items[number], Custom, Branch>> = [
  Skips<Unwrapped<All>>,
] extends [never]
  ? All
  : InOrder<Items, Custom, Branch>;

export type Entries<Rules, Custom, Branch = ''> = 0 extends 1 & Rules
  ? Unknowable
  : Rules extends readonly unknown[]
    ? number extends Rules['length']
      ? Unknowable
      : ListEntries<Rules, Custom, Branch>
    : Rules extends StandardSchemaV1 | Lazy | Shape
      ? OwnEntry<Scan<Rules, Custom>, Branch>
      : Rules extends When<infer Then, infer Otherwise>
        ? Entries<Then, Custom, [Then]> | Entries<Otherwise, Custom, [Otherwise]>
        : string extends keyof Rules
          ? Unknowable
          : { [Path in keyof Rules]-?: FieldEntries<Path, Scan<Rules[Path], Custom>, Branch> }[keyof Rules];

export type EntriesOf<Rules, Custom> = Entries<Rules, Custom> extends infer E extends Entry ? E : never;

/** Lazy rules after a scene or `partial`. Written as a member, their entries are worked out only when asked for. */
export type LazyEntries<Rules> = Rules extends { readonly '~entries': infer E } ? E : EntriesOf<Rules, string>;
