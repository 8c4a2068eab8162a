import type { UploadedFile } from '../values/files.ts';

// A file in the data is the very one that was in the input: an upload in a request, and often a web `File` outside one.

type Opaque = string | number | bigint | boolean | null | undefined | Date | ((...args: never[]) => unknown);

/** The files that a type names. `Depth` ends the search in a type that holds itself. */
type FilesIn<T, Depth extends unknown[] = []> = 0 extends 1 & T
  ? never
  : T extends UploadedFile
    ? 'upload'
    : T extends Blob
      ? 'web'
      : T extends Opaque
        ? never
        : Depth['length'] extends 6
          ? never
          : T extends readonly (infer Item)[] | ReadonlyMap<unknown, infer Item>
            ? FilesIn<Item, [...Depth, 0]>
            : T extends object
              ? FilesIn<T[keyof T], [...Depth, 0]>
              : never;

type FilesInInput<Input> = 0 extends 1 & Input
  ? never
  : Input extends { getAll(name: string): unknown; append(name: string, value: Blob): void }
    ? 'web'
    : FilesIn<Input extends (name: string) => infer Value ? Value : Input>;

type Swapped<T, Given> = T extends UploadedFile
  ? Given
  : T extends Opaque | Blob
    ? T
    : unknown extends T
      ? T
      : { [Key in keyof T]: Swapped<T[Key], Given> };

/** The data, where its files are web `File`s. */
export type WithWebFiles<Data> = Swapped<Data, File>;

/**
 * The data, with the kind of files that the input's type has. One that names none is taken to hold uploads.
 *
 * In a generic function the input may not be known. A condition that has `any` on one side then counts as its other
 * side, so the data stays assignable to `Data`; once it is known, `any` picks the index signature.
 */
export type FilesFrom<Input, Data, Kinds = FilesInInput<Input>> = {
  uploads: Data;
  [web: number]: Swapped<Data, 'upload' extends Kinds ? File | UploadedFile : File>;
  // biome-ignore lint/suspicious/noExplicitAny: see above
}['web' extends Kinds ? any : 'uploads'];

/** The same, looking at the data first: it is known in a generic function whose input is not. */
export type WithFilesOf<Input, Data> = 'upload' extends FilesIn<Data> ? FilesFrom<Input, Data> : Data;
