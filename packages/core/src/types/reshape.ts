import type { UploadedFile } from '../values/files.ts';
import type { Plain } from './data.ts';
import type { Each, SplitPath } from './entries.ts';

// What `pick`, `omit` and `partial` do to a ruleset of which only the data is known.

export type Leaf =
  string | number | bigint | boolean | null | undefined | Date | UploadedFile | ((...args: never[]) => unknown);

/** A top-level field, or a path that starts with one. */
export type PathIn<Data> = Data extends readonly unknown[]
  ? `*${string}`
  : (keyof Data & string) | `${keyof Data & string}.${string}` | `${string}\\${string}`;

type Heads<Paths> = Paths extends readonly [infer Head, ...unknown[]] ? Head : never;
type Under<Paths, Key> = Paths extends readonly [infer Head, ...infer Rest]
  ? Head extends Key | Each
    ? Rest
    : never
  : never;

export type Picked<T, Paths> = [] extends Paths
  ? T
  : T extends Leaf
    ? T
    : T extends readonly (infer Item)[]
      ? Picked<Item, Under<Paths, Each>>[]
      : string extends keyof T
        ? Partial<Record<string, unknown>>
        : Plain<{
              [Key in keyof T as Key extends Heads<Paths> ? Key : never]: Picked<T[Key], Under<Paths, Key>>;
            }> extends infer Kept
          ? Loosen<Kept, Paths>
          : never;

/** A parent that was there for the sake of a field inside it may not be, once only some are left. */
type Loosen<T, Paths, Unsure extends keyof T = UnsureKeys<T, Paths>> = [Unsure] extends [never]
  ? T
  : Plain<Omit<T, Unsure> & Partial<Pick<T, Unsure>>>;

type UnsureKeys<T, Paths> = {
  [Key in keyof T]-?: [Under<Paths, Key>] extends [never]
    ? never
    : [] extends Under<Paths, Key>
      ? never
      : object extends T[Key]
        ? Key
        : never;
}[keyof T];

type IsWhole<Rest> = [] extends Rest ? true : [Each] extends Rest ? true : false;

export type Omitted<T, Paths> = [Paths] extends [never]
  ? T
  : T extends Leaf
    ? T
    : T extends readonly (infer Item)[]
      ? Omitted<Item, Under<Paths, Each>>[]
      : string extends keyof T
        ? Record<string, unknown>
        : Loosen<
            Plain<{
              [Key in keyof T as IsWhole<Under<Paths, Key>> extends true ? never : Key]: Omitted<
                T[Key],
                Under<Paths, Key>
              >;
            }>,
            Paths
          >;

export type PickPaths<Data, Names> = string extends Names ? Partial<Data> : Picked<Data, SplitPath<Names>>;
export type OmitPaths<Data, Names> = string extends Names ? Partial<Data> : Omitted<Data, SplitPath<Names>>;

/** Through objects, but not into arrays, which a PATCH replaces whole. */
export type Patch<T> = T extends Leaf | readonly unknown[]
  ? T
  : string extends keyof T
    ? T
    : Plain<{ [Key in keyof T]?: Patch<T[Key]> }>;

type MethodKeys<T> = { [Key in keyof T]-?: T[Key] extends (...args: never[]) => unknown ? Key : never }[keyof T];

/** An instance keeps its methods, whichever fields were sent. */
export type PatchInstance<T> = T extends Leaf | readonly unknown[]
  ? T
  : string extends keyof T
    ? T
    : Plain<Pick<T, MethodKeys<T>> & { [Key in Exclude<keyof T, MethodKeys<T>>]?: PatchInstance<T[Key]> }>;
