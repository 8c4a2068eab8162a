import type { Exchange } from '../host/exchange.ts';
import type { ReadSettings } from '../settings/settings.ts';
import { freeChunks } from './free-chunks.ts';
import { type Owner, Upload } from './upload.ts';

/** Ending a reply on a closed connection emits nothing, so it is looked for this often. */
const POLL_MILLISECONDS = 50;

/** The uploads of one request, and when they go. */
export class RequestFiles implements Owner {
  readonly tempDir: string | undefined;
  readonly tempTimeout: number;
  readonly isInMemory: boolean;
  private readonly uploads: Upload[] = [];
  private gone = 0;
  private chunks: Buffer[] = [];
  private released: Promise<unknown> | undefined;
  private isWatching = false;
  /** How many handlers are running, where the framework can tell. */
  private running: number | undefined;

  constructor({ tempDir, tempTimeout }: ReadSettings, { isInMemory }: Exchange) {
    this.isInMemory = isInMemory;
    this.tempDir = tempDir;
    this.tempTimeout = tempTimeout;
  }

  add(name: string, declaredType: string, declaredCharset?: string): Upload {
    const upload = new Upload(this, name, declaredType, declaredCharset);
    this.uploads.push(upload);
    return upload;
  }

  /** Takes the chunks of the body that the files are views of. Several files may share one. */
  freeOnceGone(chunks: Buffer[]): void {
    this.chunks = chunks;
  }

  onGone(): void {
    if (++this.gone === this.uploads.length) freeChunks(this.chunks.splice(0));
  }

  release(): Promise<unknown> {
    this.released ??= Promise.all(this.uploads.map((upload) => upload.release()).filter(Boolean));
    return this.released;
  }

  /** Keeps the files while `handler` runs, whatever becomes of the reply. */
  async during<T>(handler: () => T): Promise<Awaited<T>> {
    this.running = (this.running ?? 0) + 1;
    try {
      return await handler();
    } finally {
      this.running--;
    }
  }

  /** Releases the files once the reply or its connection has closed, and the handler is done. */
  watch(exchange: Exchange): void {
    if (this.isWatching || this.uploads.length === 0) return;
    this.isWatching = true;
    const isDone = (): boolean => (this.running === undefined ? exchange.isAnswered : this.running === 0);
    const poll = (deadline: number): void => {
      if (isDone() || Date.now() >= deadline) this.release();
      else if (!this.released) setTimeout(poll, POLL_MILLISECONDS, deadline).unref();
    };
    exchange.onOver(() => poll(Date.now() + this.tempTimeout));
  }
}
