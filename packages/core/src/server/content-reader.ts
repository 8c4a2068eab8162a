import { type FileHandle, open } from 'node:fs/promises';

/** Enough to tell text from binary, to find an XML file's root, and for most images' headers. */
export const HEAD = 64 * 1024;

/** An upload's bytes. Of one on disk, at least the first `HEAD` may be at hand too. */
export type Stored = { chunks: Buffer[] } | { path: string; head?: Buffer[] };

/** A file's bytes: in memory, on disk by its name or already open, or in a web File. */
export type Source = Stored | { handle: FileHandle } | { blob: Blob };

/** What one question about a file may cost, whatever the file claims. Past either, the file seems to end. */
export const MOST_READS = 4096;
export const MOST_BYTES = 16 * 1024 * 1024;

/** A structure's next field is usually near, so no less than this is fetched. */
const WINDOW = 4096;

const NOTHING = Buffer.alloc(0);

function slicesOf(chunks: Buffer[], from: number, to: number): Buffer[] {
  const slices: Buffer[] = [];
  let at = 0;
  for (const chunk of chunks) {
    if (at >= to) break;
    if (at + chunk.length > from) slices.push(chunk.subarray(Math.max(from - at, 0), to - at));
    at += chunk.length;
  }
  return slices;
}

const joined = (slices: Buffer[]): Buffer => (slices.length > 1 ? Buffer.concat(slices) : (slices[0] ?? NOTHING));

const sizeOf = (chunks: Buffer[]): number => chunks.reduce((sum, { length }) => sum + length, 0);

/** Reads any part of a file, within a budget that is the same wherever the bytes are. */
export class ContentReader {
  private reads = 0;
  private bytes = 0;
  private handle: FileHandle | undefined;
  /** What is in memory, and where in the file it starts and ends. */
  private held: Buffer[];
  private from = 0;
  private to: number;

  constructor(
    private readonly source: Source,
    readonly size: number,
  ) {
    this.held = 'chunks' in source ? source.chunks : ('path' in source && source.head) || [];
    this.to = 'chunks' in source ? Infinity : sizeOf(this.held);
  }

  /** The bytes in one or more pieces, uncopied. They are fewer than `length` at the end of the file. */
  slices(offset: number, length: number): Buffer[] | Promise<Buffer[]> {
    const end = Math.min(offset + length, this.size);
    if (!(offset >= 0 && end > offset)) return [];
    this.reads++;
    this.bytes += end - offset;
    if (this.isSpent) return [];
    if (offset >= this.from && end <= this.to) return slicesOf(this.held, offset - this.from, end - this.from);
    return this.fetch(offset, Math.max(end - offset, WINDOW)).then((fetched) => {
      [this.held, this.from, this.to] = [[fetched], offset, offset + fetched.length];
      return [fetched.subarray(0, end - offset)];
    });
  }

  read(offset: number, length: number): Buffer | Promise<Buffer> {
    const slices = this.slices(offset, length);
    return Array.isArray(slices) ? joined(slices) : slices.then(joined);
  }

  get isSpent(): boolean {
    return this.reads > MOST_READS || this.bytes > MOST_BYTES;
  }

  /** The last `length` bytes, or all of a shorter file. */
  readEnd(length: number): Buffer | Promise<Buffer> {
    return this.read(Math.max(this.size - length, 0), length);
  }

  /** Gives a parser a budget of its own. One that reads past the end of what it got has met a broken file. */
  async ask<T>(parse: (reader: ContentReader) => Promise<T>): Promise<T | undefined> {
    this.reads = 0;
    this.bytes = 0;
    try {
      return await parse(this);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'ERR_OUT_OF_RANGE' || code === 'ERR_BUFFER_OUT_OF_BOUNDS') return undefined;
      throw error;
    }
  }

  close(): Promise<void> | undefined {
    return this.handle?.close();
  }

  private async fetch(offset: number, length: number): Promise<Buffer> {
    const source = this.source as Exclude<Source, { chunks: unknown }>;
    if ('blob' in source) return Buffer.from(await source.blob.slice(offset, offset + length).arrayBuffer());
    if ('path' in source) this.handle ??= await open(source.path);
    const handle = 'handle' in source ? source.handle : (this.handle as FileHandle);
    const { buffer, bytesRead } = await handle.read(Buffer.allocUnsafe(length), 0, length, offset);
    return buffer.subarray(0, bytesRead);
  }
}

/** Bytes as text with one byte in each character, which is how formats spell their marks. */
export const markAt = (bytes: Buffer, offset: number, length = 4): string =>
  bytes.toString('latin1', offset, offset + length);
