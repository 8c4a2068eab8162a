import type { Stats } from 'node:fs';
import { type FileHandle, open, rename } from 'node:fs/promises';
import { clip } from '../../values/text.ts';
import { removeTemporary } from './remove-temporary.ts';

const PIECE = 256 * 1024;

/**
 * A temporary file that `saveTo` moves into place. It stays open, so the upload can be read whether the saved file is
 * renamed, replaced or removed. Only writing into that reaches these bytes, and then a read fails.
 */
export class MovedFile {
  /** The upload, and each read that is under way. */
  private users = 1;

  private constructor(
    readonly handle: FileHandle,
    private readonly stats: Stats,
    private readonly name: string,
    /** Its path, until it has been moved. */
    private temporary: string | undefined,
  ) {}

  static async open(path: string, name: string): Promise<MovedFile> {
    const handle = await open(path);
    try {
      // The kernel's clock for files is coarse, and could give a later write the time of the last one.
      const earlier = new Date(Date.now() - 20);
      await handle.utimes(earlier, earlier);
      return new MovedFile(handle, await handle.stat(), name, path);
    } catch (error) {
      await handle.close();
      throw error;
    }
  }

  /** Whether it is on the same file system as that file, and has the same owners. */
  isLike({ dev, uid, gid }: Stats): boolean {
    return dev === this.stats.dev && uid === this.stats.uid && gid === this.stats.gid;
  }

  /** `false` if it cannot be moved there, as from one mount of a file system to another. */
  async moveTo(path: string, { mode }: Stats): Promise<boolean> {
    try {
      await rename(this.temporary as string, path);
    } catch {
      return false;
    }
    this.temporary = undefined;
    await this.handle.chmod(mode & 0o777);
    return true;
  }

  async *pieces(): AsyncGenerator<Buffer> {
    this.users++;
    try {
      for (let at = 0; at < this.stats.size; ) {
        const { buffer, bytesRead } = await this.handle.read(Buffer.allocUnsafe(PIECE), 0, PIECE, at);
        const { size, mtimeMs } = await this.handle.stat();
        if (bytesRead === 0 || size !== this.stats.size || mtimeMs !== this.stats.mtimeMs) {
          throw new Error(
            `the upload "${clip(this.name, 40)}" cannot be read, as the file that saveTo made of it has been written to; read it first, or write the changes to a new file`,
          );
        }
        at += bytesRead;
        yield buffer.subarray(0, bytesRead);
      }
    } finally {
      await this.release();
    }
  }

  async bytes(): Promise<Buffer> {
    const whole = Buffer.allocUnsafe(this.stats.size);
    let at = 0;
    for await (const piece of this.pieces()) at += piece.copy(whole, at);
    return whole;
  }

  /** Never rejects. */
  async release(): Promise<void> {
    if (--this.users > 0) return;
    await this.handle.close().catch(() => {});
    if (this.temporary) await removeTemporary(this.temporary);
  }
}
