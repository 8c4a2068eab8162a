import type { ReadLimits } from '../../contracts/route-options.ts';
import { HEAD } from '../../server/content-reader.ts';
import { pastLimit } from '../settings/refusal.ts';
import { type FileHandling, isStored } from './file-handling.ts';
import { BATCH, type Spool, weightOf } from './spool.ts';
import type { Upload } from './upload.ts';

/** A file of up to this many bytes stays in memory. */
const MOST_IN_MEMORY = 256 * 1024;

/** A file that came in a trickle would cost more for its chunks than for its bytes. */
const FEW_CHUNKS = 8;
const MOST_CHUNKS = 4096;

const asFew = (chunks: Buffer[]): Buffer[] => (chunks.length > FEW_CHUNKS ? [Buffer.concat(chunks)] : chunks);

/** The chunks that hold a file's head. */
function headOf(chunks: Buffer[]): Buffer[] {
  let count = 0;
  for (let size = 0; size < HEAD; count++) size += chunks[count].length;
  return asFew(chunks.slice(0, count));
}

/** Takes a file's bytes, and stores them if the rules want it and only while it is within its field's `maxSize`. */
export class FileReceiver {
  private readonly most: number;
  isKept: boolean;
  isOnDisk = false;
  /** Those not yet handed to the spool. */
  private chunks: Buffer[] = [];
  private weight = 0;
  private spent: Buffer[] = [];

  constructor(
    private readonly upload: Upload,
    private readonly handling: FileHandling,
    private readonly limits: ReadLimits,
    private readonly spool: Spool,
  ) {
    const { isOpen, most, use } = handling;
    this.most = isOpen ? Math.max(most, limits.file) : use === 'json' ? Infinity : most;
    this.isKept = isStored(handling);
  }

  /** Throws a Refusal past `limits.file`. */
  write(chunk: Buffer): void {
    const { upload } = this;
    upload.size += chunk.length;
    if (this.isKept && upload.size > this.most) this.drop();
    if (!this.isKept) return;
    this.chunks.push(chunk);
    this.weight += weightOf(chunk);
    if (!this.isOnDisk && upload.size > MOST_IN_MEMORY && !upload.owner.isInMemory) {
      this.isOnDisk = true;
      this.spool.open(upload, headOf(this.chunks));
    }
    if (this.isOnDisk && this.weight >= BATCH) this.flush();
    else if (this.chunks.length > MOST_CHUNKS) this.chunks = asFew(this.chunks);
  }

  /** Takes a chunk of the body that holds nothing but bytes which `write` has had. */
  freeOnceWritten(chunk: Buffer): void {
    this.spent.push(chunk);
  }

  end(): void {
    if (!this.isKept) return;
    if (this.isOnDisk) {
      this.flush();
      this.spool.close();
    } else this.upload.content = { chunks: asFew(this.chunks) };
  }

  private flush(): void {
    if (this.chunks.length) this.spool.write(this.chunks, this.weight, this.spent);
    this.spent = [];
    this.chunks = [];
    this.weight = 0;
  }

  private drop(): void {
    if (this.handling.isOpen) throw pastLimit('file', this.limits);
    this.isKept = false;
    this.chunks = [];
    if (this.isOnDisk) this.spool.discard(this.upload);
  }
}
