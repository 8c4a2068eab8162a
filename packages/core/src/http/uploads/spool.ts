import { type FileHandle, mkdir, open } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freeChunks } from './free-chunks.ts';
import type { Upload } from './upload.ts';
import { writeAll } from './write-all.ts';

/** How much is written at a time. Each write is a trip to another thread, which costs as much as many kilobytes do. */
export const BATCH = 1024 * 1024;

/** The memory that a chunk takes, however few its bytes. */
export const weightOf = (chunk: Buffer): number => chunk.length + 256;

async function openPrivate(folder: string, path: string): Promise<FileHandle> {
  try {
    return await open(path, 'wx', 0o600);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
    await mkdir(folder, { recursive: true, mode: 0o700 });
    return open(path, 'wx', 0o600);
  }
}

/** Writes a request's large files to temporary ones, one step after another, while more of the body is read. */
export class Spool {
  private steps: Promise<void> | undefined;
  private handle: FileHandle | undefined;
  /** The weight of the chunks that wait for the disk. */
  private backlog = 0;
  private isStopped = false;

  constructor(
    private readonly onRoom: () => void,
    private readonly onFault: (fault: unknown) => void,
  ) {}

  /** One batch is gathered while another is written. Beyond that, the sender must wait. */
  get hasRoom(): boolean {
    return this.backlog < 2 * BATCH;
  }

  open(upload: Upload, head: Buffer[]): void {
    this.add(async () => {
      const folder = upload.owner.tempDir ?? tmpdir();
      const path = join(folder, `formgate-${crypto.randomUUID()}`);
      this.handle = await openPrivate(folder, path);
      upload.content = { path, head, isOurs: true };
    });
  }

  /** `spent` are not needed once these chunks are written. */
  write(chunks: Buffer[], weight: number, spent: Buffer[]): void {
    this.backlog += weight;
    this.add(async () => {
      await writeAll(this.handle as FileHandle, chunks);
      freeChunks(spent);
      this.backlog -= weight;
      if (this.hasRoom) this.onRoom();
    });
  }

  close(): void {
    this.add(() => this.closeNow());
  }

  discard(upload: Upload): void {
    this.close();
    this.add(() => upload.remove());
  }

  /** Calls `then` when every step so far is done, or one has failed. */
  whenIdle(then: () => void): void {
    if (this.steps) this.steps.then(then);
    else then();
  }

  /** Skips the steps that have not begun, and leaves no file open. Never rejects. */
  async stop(): Promise<void> {
    this.isStopped = true;
    await this.steps;
    await this.closeNow().catch(() => {});
  }

  private add(step: () => Promise<void> | undefined): void {
    this.steps = (this.steps ?? Promise.resolve())
      .then(() => (this.isStopped ? undefined : step()))
      .catch((fault) => {
        this.isStopped = true;
        this.onFault(fault);
      });
  }

  private async closeNow(): Promise<void> {
    const { handle } = this;
    this.handle = undefined;
    await handle?.close();
  }
}
