import { openAsBlob } from 'node:fs';
import { open, readFile, writeFile } from 'node:fs/promises';
import { Readable } from 'node:stream';
import type { PlanNode } from '../../plan/nodes.ts';
import type { Stored } from '../../server/content-reader.ts';
import { type Charsets, readText, TEXT, type TextSource } from '../../server/file-text.ts';
import { inspectContent } from '../../server/inspect.ts';
import { FACTS, type FileFacts, type UploadedFile } from '../../values/files.ts';
import type { FileHandling } from './file-handling.ts';
import { MovedFile } from './moved-file.ts';
import { removeTemporary } from './remove-temporary.ts';
import { copyToDraft, newFileAt, saveWhole, writeDraft } from './save-whole.ts';

/** `saveTo` moves a larger file where it can, since a copy would cost as much as receiving it did. */
const LARGEST_COPIED = 2 * 1024 * 1024;

/** Where a file's bytes are. A path that is not ours is another parser's, and is never removed. */
export type Content = (Stored & { isOurs?: boolean }) | MovedFile;

export interface Owner {
  tempDir: string | undefined;
  tempTimeout: number;
  /** No file goes to disk, whatever its size. */
  isInMemory: boolean;
  /** Told when a file's last hold has been given up. */
  onGone(): void;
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
  /** The rules that it was read for, and what they make of it. */
  readFor: { root: PlanNode; handling: FileHandling } | undefined;
  private hasDimensions = false;
  private file: UploadedFile | undefined;
  /** The request's own hold, and one for each `keep`. */
  private holds = 1;
  private isWebFile = false;
  private saving: Promise<unknown> | undefined;
  /** Work that needs the file at its path. */
  private busy: Set<Promise<unknown>> | undefined;
  private streams: Set<Readable> | undefined;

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
    this.isWebFile = true;
    const { type } = await this.present(false);
    const content = this.readable();
    const parts =
      'path' in content
        ? [await openAsBlob(content.path)]
        : 'chunks' in content
          ? content.chunks
          : [await this.bytes()];
    return new File(parts as (Blob | Uint8Array<ArrayBuffer>)[], this.name, { type });
  }

  private readable(): Content {
    if (this.content && this.holds > 0) return this.content;
    throw new Error('the upload is gone, as its request has ended; call keep() first to use a file after the reply');
  }

  /** An open file can be read to its end even after it is removed, so removal need only wait for the opening. */
  private needingPath<T>(work: Promise<T>): Promise<T> {
    this.busy ??= new Set();
    const settled: Promise<unknown> = work.catch(() => {}).then(() => this.busy?.delete(settled));
    this.busy.add(settled);
    return settled.then(() => work);
  }

  async bytes(): Promise<Buffer> {
    const content = this.readable();
    if ('chunks' in content) return Buffer.concat(content.chunks);
    return 'handle' in content ? content.bytes() : this.needingPath(readFile(content.path));
  }

  async *chunks(): AsyncGenerator<Buffer> {
    const content = this.readable();
    if ('chunks' in content) yield Buffer.concat(content.chunks);
    else if ('handle' in content) yield* content.pieces();
    else yield* (await this.needingPath(open(content.path))).createReadStream();
  }

  /** Opens nothing until it is read, so a stream that nobody reads holds nothing. */
  stream(): Readable {
    this.readable();
    const stream = Readable.from(this.chunks(), { objectMode: false });
    this.streams = (this.streams ?? new Set()).add(stream);
    return stream.once('close', () => this.streams?.delete(stream));
  }

  async saveTo(path: string): Promise<void> {
    const release = this.keep();
    const content = this.readable();
    // One at a time, since the first may move the file that the next would copy.
    const saved = (this.saving ?? Promise.resolve()).then(() => saveWhole(path, (draft) => this.fill(draft)));
    if (!('chunks' in content)) this.saving = saved.catch(() => {});
    await saved.finally(release);
  }

  private async fill(draft: string): Promise<void> {
    const content = this.readable();
    if ('chunks' in content) return writeDraft(draft, content.chunks);
    if ('handle' in content) return writeFile(draft, content.pieces(), { flag: 'wx' });
    const ordinary = await newFileAt(draft);
    // Whoever is reading it by its path must go on getting the bytes that were sent.
    const isFree = (): boolean => !this.isWebFile && !this.busy?.size && !this.streams?.size;
    const mayMove = content.isOurs && this.size > LARGEST_COPIED && isFree();
    const moved = mayMove && (await MovedFile.open(content.path, this.name));
    if (moved && isFree() && moved.isLike(ordinary)) {
      this.content = moved;
      if (!(await moved.moveTo(draft, ordinary))) await this.fill(draft);
      return;
    }
    if (moved) await moved.handle.close();
    await copyToDraft(content.path, draft, ordinary);
  }

  keep(): () => Promise<void> {
    this.readable();
    this.holds++;
    let released: Promise<void> | undefined;
    return () => {
      released ??= Promise.resolve(this.release());
      return released;
    };
  }

  /** Gives up one hold. Never rejects. */
  release(): Promise<void> | undefined {
    if (--this.holds > 0) return undefined;
    this.owner.onGone();
    const { streams } = this;
    // A stream whose reader went away would keep its descriptor for ever.
    if (streams?.size) {
      setTimeout(() => {
        for (const stream of streams) stream.destroy();
      }, this.owner.tempTimeout).unref();
    }
    return this.remove();
  }

  remove(): Promise<void> | undefined {
    const { content } = this;
    this.content = undefined;
    if (!content || 'chunks' in content) return undefined;
    if ('handle' in content) return content.release();
    return content.isOurs ? Promise.all(this.busy ?? []).then(() => removeTemporary(content.path)) : undefined;
  }
}
