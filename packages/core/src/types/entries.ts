import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Scan } from './facts.ts';
import type { Lazy, When } from './notation.ts';

// A definition is read into a union of entries, each with the facts of one path.

/** Stands for `*`. */
export type Each = 0;

/** `Branch` is `''` for rules that always apply, a scene's name, or any other type for a branch of a `when`. */
export interface Entry<Path = readonly (string | Each)[], Facts = unknown, Branch = unknown> {
  path: Path;
  facts: Facts;
  branch: Branch;
}

type ToSegment<Text> = Text extends '*' ? Each : Text extends '\\*' ? '*' : Text;

export type SplitPath<
  Text,
  Done extends unknown[] = [],
  Start extends string = '',
> = Text extends `${infer Head}.${infer Rest}`
  ? Head extends `${infer Literal}\\`
    ? SplitPath<Rest, Done, `${Start}${Literal}.`>
    : SplitPath<Rest, [...Done, ToSegment<`${Start}${Head}`>]>
  : Text extends ''
    ? Done
    : [...Done, ToSegment<`${Start}${Text & string}`>];

/** Rules that are not known until run time. */
export type Unknowable = Entry<[], 'dynamic', ''>;

type Members<T> = T extends readonly (infer Item)[] ? Item : T;

type FieldEntries<Path, Facts, Branch> = Path extends string | number
  ? string extends Path
    ? Unknowable
    : [Extract<Facts, 'on'>] extends [never]
      ? Entry<SplitPath<`${Path}`>, Facts, Branch>
      : Entry<SplitPath<`${Path}`>, Facts, [Path]>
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
      ? Entry<[], Scan<Rules, Custom>, Branch>
      : Rules extends When<infer Then, infer Otherwise>
        ? Entries<Then, Custom, [Then]> | Entries<Otherwise, Custom, [Otherwise]>
        : string extends keyof Rules
          ? Unknowable
          : { [Path in keyof Rules]-?: FieldEntries<Path, Scan<Rules[Path], Custom>, Branch> }[keyof Rules];
