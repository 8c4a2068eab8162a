declare global {
  namespace Formgate {
    /** Filled in by the Node entry points, so that `formgate` itself needs none of Node's types. */
    interface Platform {}
  }
}

type Readable = Formgate.Platform extends { readable: infer Stream } ? Stream : AsyncIterable<Uint8Array>;

/** A file from a request. It can be read until the handler has ended the reply; see `keep`. */
export interface UploadedFile {
  /** The client's name for it, without any folder. */
  readonly name: string;
  /** The media type, from the content. Text formats (CSV, SVG, JSON) go by content and name together. */
  readonly type: string;
  /** The media type that the client claimed. */
  readonly declaredType: string;
  /** In bytes. */
  readonly size: number;
  stream(): Readable;
  bytes(): Promise<Uint8Array>;
  /**
   * The content by its byte order mark, or as UTF-8, or in the charset that its part declared, or else in `charset`.
   * If none fits, it rejects with an error whose `status` is 422.
   *
   * @param charset By default that of the field's `textFile` rule, or else the `charset` option.
   * @example await file.text('windows-1252')
   */
  text(charset?: string): Promise<string>;
  /** Writes a copy. `path` then holds the whole file or what it held before, never a part. */
  saveTo(path: string): Promise<void>;
  /**
   * For work after the reply: the file lives until the returned function is called.
   *
   * @example const release = file.keep(); makeThumbnail(file).finally(release);
   */
  keep(): () => Promise<void>;
}

/** What a file's content says of it. */
export interface FileFacts {
  type: string;
  /** Every name that a rule may call it by, in lower case. */
  names: readonly string[];
  /** It is of a known format that is not text in any charset. */
  isBinary?: boolean;
  width?: number;
  height?: number;
  /** It was not stored, so its content is not judged; it fails for its size or its field's type. */
  unread?: boolean;
}

/** Marks an upload and holds its facts. No JSON or form can make a symbol key, so no client can pose as a file. */
export const FACTS: unique symbol = Symbol.for('formgate.upload');

export interface AnyFile {
  name: string;
  size: number;
  [FACTS]?: FileFacts;
}

export function isFile(value: unknown): value is AnyFile {
  return typeof value === 'object' && value !== null && (FACTS in value || value instanceof Blob);
}

/** A file input that the user left alone. A named file of no bytes is a real file. */
export const isUntouched = (value: unknown): boolean => isFile(value) && !value.name && value.size === 0;

/** Lower-case, without the dot; empty if there is none. */
export function extensionOf(name: string): string {
  const dot = name.lastIndexOf('.');
  return dot < 0 ? '' : name.slice(dot + 1).toLowerCase();
}
