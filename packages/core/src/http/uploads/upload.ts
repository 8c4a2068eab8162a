import { openAsBlob } from 'node:fs';
import { type FileHandle, open, unlink } from 'node:fs/promises';
import { Readable } from 'node:stream';
import type { Stored } from '../../server/content-reader.ts';
import { type Charsets, readText, TEXT, type TextSource } from '../../server/file-text.ts';
import { inspectContent } from '../../server/inspect.ts';
import { FACTS, type FileFacts, type UploadedFile } from '../../values/files.ts';
import { saveCopy } from './save-copy.ts';

/** Where a file's bytes are. A path that is not ours is another parser's, and is never removed. */
export type Content = Stored & { isOurs?: boolean };

export interface Owner {
  tempDir: string | undefined;
  tempTimeout: number;
  /** No file goes to disk, whatever its size. */
  isInMemory: boolean;
}

/** What the handler gets. Only its four facts are its own properties, so it logs and serialises as those. */
class PublicFile implements UploadedFile {
  readonly name: string;
  readonly type: string;
  readonly declaredType: string;
  readonly size: number;
  readonly #upload: Upload;

  constructor(upload: Upload) {
    this.name = upload.name;
    this.type = upload.facts?.type ?? 'application/octet-stream';
    this.declaredType = upload.declaredType;
    this.size = upload.size;
    this.#upload = upload;
  }

  get [FACTS](): FileFacts {
    return this.#upload.facts ?? { type: this.type, names: [], unread: true };
  }

  get [TEXT](): TextSource {
    return this.#upload;
  }

  get [Symbol.toStringTag](): string {
    return 'UploadedFile';
  }

  stream(): Readable {
    return this.#upload.stream();
  }

  bytes(): Promise<Uint8Array> {
    return this.#upload.bytes();
  }

  async text(charset?: string): Promise<string> {
    return readText(await this.#upload.bytes(), this.name, this.#upload.charsets, charset);
  }

  saveTo(path: string): Promise<void> {
    return this.#upload.saveTo(path);
  }

  keep(): () => Promise<void> {
    return this.#upload.keep();
  }
}

/** One file of a request, from its first byte until it is removed. */
export class Upload implements TextSource {
  size = 0;
  readonly charsets: Charsets;
  /** `undefined` if it was not stored, or has gone. */
  content: Content | undefined;
  facts: FileFacts | undefined;
  private hasDimensions = false;
  private file: UploadedFile | undefined;
  /** The request's own hold, and one for each `keep`. */
  private holds = 1;
  private readonly opening = new Set<Promise<unknown>>();
  private readonly streams = new Set<Readable>();

  constructor(
    readonly owner: Owner,
    readonly name: string,
    readonly declaredType: string,
    declaredCharset: string | undefined,
  ) {
    this.charsets = { declared: declaredCharset };
  }

  /** Finds out what the content is, and gives the file as the rules and the handler see it. */
  async present(needsDimensions: boolean): Promise<UploadedFile> {
    if (this.content && (!this.facts || (needsDimensions && !this.hasDimensions))) {
      this.facts = await inspectContent(this.content, this, needsDimensions);
      this.hasDimensions = needsDimensions;
    }
    this.file ??= new PublicFile(this);
    return this.file;
  }

  async toWebFile(): Promise<File> {
    const { type } = await this.present(false);
    const content = this.readable();
    return new File(
      'chunks' in content ? (content.chunks as Uint8Array<ArrayBuffer>[]) : [await openAsBlob(content.path)],
      this.name,
      { type },
    );
  }

  private readable(): Content {
    if (this.content && this.holds > 0) return this.content;
    throw new Error('the upload is gone, as its request has ended; call keep() first to use a file after the reply');
  }

  /** An open file can be read to its end even after it is removed, so removal only waits for the opening. */
  private openFile(path: string): Promise<FileHandle> {
    const opened = open(path);
    const settled: Promise<unknown> = opened.catch(() => {}).then(() => this.opening.delete(settled));
    this.opening.add(settled);
    return opened;
  }

  async bytes(): Promise<Buffer> {
    const content = this.readable();
    if ('chunks' in content) return Buffer.concat(content.chunks);
    const handle = await this.openFile(content.path);
    return handle.readFile().finally(() => handle.close());
  }

  async *chunks(): AsyncGenerator<Buffer> {
    const content = this.readable();
    if ('chunks' in content) yield Buffer.concat(content.chunks);
    else yield* (await this.openFile(content.path)).createReadStream();
  }

  /** Opens nothing until it is read, so a stream that nobody reads holds nothing. */
  stream(): Readable {
    this.readable();
    const stream = Readable.from(this.chunks(), { objectMode: false });
    this.streams.add(stream);
    return stream.once('close', () => this.streams.delete(stream));
  }

  async saveTo(path: string): Promise<void> {
    const release = this.keep();
    try {
      await saveCopy(this.readable(), path);
    } finally {
      await release();
    }
  }

  keep(): () => Promise<void> {
    this.readable();
    this.holds++;
    let released: Promise<void> | undefined;
    return () => {
      released ??= this.release();
      return released;
    };
  }

  /** Gives up one hold. Never rejects. */
  async release(): Promise<void> {
    if (--this.holds > 0) return;
    // A stream whose reader went away would keep its descriptor for ever.
    if (this.streams.size) {
      setTimeout(() => {
        for (const stream of this.streams) stream.destroy();
      }, this.owner.tempTimeout).unref();
    }
    await this.remove();
  }

  async remove(): Promise<void> {
    const { content } = this;
    this.content = undefined;
    if (!content || 'chunks' in content || !content.isOurs) return;
    await Promise.all(this.opening);
    await unlink(content.path).catch(({ code, message }: NodeJS.ErrnoException) => {
      if (code !== 'ENOENT') process.emitWarning(`formgate could not remove an upload: ${message}`);
    });
  }
}
