import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Scan } from './facts.ts';
import type { Lazy, When } from './notation.ts';

// A definition is read into a union of entries, each with the facts of one path.

/** Stands for `*`. */
export type Each = 0;

/**
 * `Key` is the path's first key, or `null` where there is none, and `Rest` what follows it as written; tuples would take
 * the compiler twice as long. `Branch` is `''` for rules that always apply, a scene's name, or any other type for a
 * branch of a `when`.
 */
export interface Entry<Key = string | Each | null, Facts = unknown, Branch = unknown, Rest = unknown> {
  key: Key;
  rest: Rest;
  facts: Facts;
  branch: Branch;
}

/** The rules of a field itself, and of one directly inside it. */
export type OwnEntry<Facts, Branch = ''> = Entry<null, Facts, Branch, ''>;
export type InnerEntry<Key, Facts> = Entry<Key, Facts, '', ''>;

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

type FieldEntries<Path, Facts, Branch> = Path extends string | number
  ? string extends Path
    ? Unknowable
    : EntryAt<`${Path}`, Facts, 'on' extends Facts ? [Path] : Branch>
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
        ? Branch extends ''
          ? string extends Members<On>
            ? [Item]
            : Members<On>
          : [Item]
        : Branch
    >
  : Entries<Item, Custom, Branch>;

export type Entries<Rules, Custom, Branch = ''> = 0 extends 1 & Rules
  ? Unknowable
  : Rules extends readonly unknown[]
    ? number extends Rules['length']
      ? Unknowable
      : ItemEntries<Rules[number], Custom, Branch>
    : Rules extends StandardSchemaV1 | Lazy
      ? OwnEntry<Scan<Rules, Custom>, Branch>
      : Rules extends When<infer Then, infer Otherwise>
        ? Entries<Then, Custom, [Then]> | Entries<Otherwise, Custom, [Otherwise]>
        : string extends keyof Rules
          ? Unknowable
          : { [Path in keyof Rules]-?: FieldEntries<Path, Scan<Rules[Path], Custom>, Branch> }[keyof Rules];
