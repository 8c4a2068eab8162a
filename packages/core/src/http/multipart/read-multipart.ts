import type { ReadLimits } from '../../contracts/route-options.ts';
import type { FormSegment } from '../../input/form-key.ts';
import { keysOf, type Pair, topNames } from '../../input/nest-form.ts';
import type { PlanNode } from '../../plan/nodes.ts';
import { decodeBytes, isWide } from '../../server/charsets.ts';
import { charsetOfMark, resolveCharset, withoutMark } from '../../values/decode.ts';
import { clip } from '../../values/text.ts';
import { isJsonType } from '../body/header-value.ts';
import { parseJsonText } from '../body/parse-json.ts';
import type { Flow, Sink } from '../host/bytes.ts';
import { isGivenAway } from '../host/given-away.ts';
import { broken, pastLimit, Refusal, wrongBytes } from '../settings/refusal.ts';
import { type FileHandling, handlingOf, holdsJson } from '../uploads/file-handling.ts';
import { WORTH_FREEING } from '../uploads/free-chunks.ts';
import { FileReceiver } from '../uploads/receive-file.ts';
import type { RequestFiles } from '../uploads/request-files.ts';
import { Spool } from '../uploads/spool.ts';
import { type PartSink, type RawHeaders, type Splitter, splitParts } from './busboy-parser.ts';
import { FormCharset } from './form-charset.ts';
import { type PartHead, readHead, withoutFolders } from './multipart-parts.ts';

export interface MultipartJob {
  boundary: string;
  root: PlanNode;
  limits: ReadLimits;
  files: RequestFiles;
  /** The `charset` option. */
  fallback: string;
  /** Starts the flow of bytes. */
  open(sink: Sink): Flow;
}

/** Names are held in memory too, but are not what `limits.body` is said to count. */
const LEAST_ROOM_FOR_NAMES = 1024 * 1024;

function decodePart({ name, type, charset: label }: PartHead, bytes: Buffer, fallback: string): string | Refusal {
  const what = `the part "${clip(name, 40)}"`;
  const isJson = isJsonType(type ?? '');
  const charset = (isJson ? charsetOfMark(bytes) : undefined) ?? resolveCharset(label ?? (isJson ? 'utf-8' : fallback));
  if (!charset) return broken(`${what} is in the charset "${clip(label ?? '', 40)}"; send UTF-8`);
  const text = decodeBytes(bytes, charset);
  if (text === undefined) return wrongBytes(what, charset);
  return isJson || isWide(charset) ? withoutMark(text) : text;
}

/** One multipart body on its way to pairs. */
class MultipartReader implements Sink {
  private readonly pairs: Pair[] = [];
  private readonly charset: FormCharset;
  /** Decoded at the end, since `_charset_` may be the last field. */
  private readonly texts: { index: number; part: PartHead; bytes: Buffer; isJson: boolean }[] = [];
  private readonly used = { body: 0, names: 0, files: 0, fields: 0, bytes: 0 };
  private readonly splitter: Splitter;
  private readonly spool: Spool;
  private flow: Flow | undefined;
  /** Of the file being read. */
  private receiver: FileReceiver | undefined;
  /** The files of one input have one name. */
  private last: { name: string; isJson: boolean; handling: FileHandling } | undefined;
  /** Some of the chunk being read is of a file that is stored. */
  private holdsFile = false;
  /** The chunks that a file may need for as long as it lasts. */
  private readonly held: Buffer[] = [];
  private isOver = false;

  constructor(
    private readonly job: MultipartJob,
    private readonly resolve: (pairs: Pair[]) => void,
    private readonly reject: (reason: unknown) => void,
  ) {
    this.charset = new FormCharset(job.fallback);
    this.splitter = splitParts(job.boundary, (headers) => this.openPart(headers));
    this.spool = new Spool(
      () => this.flow?.resume(),
      (fault) => this.fail(fault),
    );
  }

  start(): void {
    this.flow = this.job.open(this);
    if (this.isOver) this.flow.stop();
  }

  /** Nothing may escape into the socket's own events: neither a Refusal, nor what a lazy ruleset throws. */
  write(chunk: Buffer): boolean {
    this.used.bytes += chunk.length;
    try {
      const receiver = this.receiver?.isOnDisk ? this.receiver : undefined;
      this.holdsFile = false;
      if (!this.isOver) this.splitter.write(chunk);
      if (this.holdsFile && chunk.length >= WORTH_FREEING && this.flow && isGivenAway(chunk, this.flow)) {
        // All of this chunk went to one file on disk.
        if (receiver && receiver === this.receiver) receiver.freeOnceWritten(chunk);
        else this.held.push(chunk);
      }
    } catch (reason) {
      this.fail(reason);
    }
    return this.isOver || this.spool.hasRoom;
  }

  end(): void {
    if (this.isOver) return;
    try {
      if (this.used.bytes > 0) this.splitter.end();
      this.decodeTexts();
      this.spool.whenIdle(() => {
        if (this.isOver) return;
        this.job.files.freeOnceGone(this.held);
        this.resolve(this.pairs);
      });
    } catch (reason) {
      this.fail(reason);
    }
  }

  fail(reason: unknown): void {
    if (this.isOver) return;
    this.isOver = true;
    this.flow?.stop();
    this.spool.stop().then(() => this.reject(reason));
  }

  private spend(limit: 'body' | 'files' | 'fields', amount: number): void {
    this.used[limit] += amount;
    if (this.used[limit] > this.job.limits[limit]) throw pastLimit(limit, this.job.limits);
  }

  private openPart(headers: RawHeaders): PartSink {
    const { root, limits } = this.job;
    const part = readHead(headers, this.charset);
    if (part instanceof Refusal) throw part;
    this.used.names += part.name.length + (part.filename?.length ?? 0);
    if (this.used.names > Math.max(limits.body, LEAST_ROOM_FOR_NAMES)) throw pastLimit('body', limits);
    const keys = keysOf([part.name, ''], topNames(root), limits.depth);
    if (keys.length > limits.depth) throw pastLimit('depth', limits);
    const index = this.pairs.push([part.name, undefined]) - 1;
    const isPlainText = part.filename === undefined && (part.type ?? 'text/plain') === 'text/plain';
    const handling = isPlainText ? undefined : this.handlingFor(part, keys);
    // Without a filename, a part is a file only for a field that asks for one.
    return handling && (part.filename || handling.asked)
      ? this.openFile(part, index, handling)
      : this.openText(part, index, handling?.use === 'json');
  }

  private handlingFor({ name, type, filename }: PartHead, keys: readonly FormSegment[]): FileHandling {
    const isJson = holdsJson(type, filename);
    if (this.last?.name !== name || this.last.isJson !== isJson)
      this.last = { name, isJson, handling: handlingOf(this.job.root, keys, isJson) };
    return this.last.handling;
  }

  private openText(part: PartHead, index: number, isJson: boolean): PartSink {
    this.spend('fields', 1);
    const chunks: Buffer[] = [];
    return {
      write: (chunk) => {
        this.spend('body', chunk.length);
        chunks.push(chunk);
      },
      end: () => {
        if (part.filename === '' && chunks.length === 0) return;
        // A copy, so that a few bytes do not hold on to a whole chunk.
        const bytes = Buffer.concat(chunks);
        this.texts.push({ index, part, bytes, isJson });
        if (part.charset === undefined) this.charset.notice(bytes);
        const refusal = part.name === '_charset_' && this.charset.declare(bytes.toString('latin1'));
        if (refusal) throw refusal;
      },
    };
  }

  private openFile(part: PartHead, index: number, handling: FileHandling): PartSink {
    const { files, limits, root } = this.job;
    if (part.filename) this.spend('files', 1);
    const upload = files.add(
      withoutFolders(part.filename ?? ''),
      part.type ?? 'application/octet-stream',
      part.charset,
    );
    upload.readFor = { root, handling };
    const receiver = new FileReceiver(upload, handling, limits, this.spool);
    this.receiver = receiver;
    return {
      write: (chunk) => {
        if (handling.use === 'json') this.spend('body', chunk.length);
        receiver.write(chunk);
        this.holdsFile ||= receiver.isKept;
      },
      end: () => {
        receiver.end();
        this.receiver = undefined;
        const isUntouched = !part.filename && upload.size === 0;
        if (!part.filename) this.spend(isUntouched ? 'fields' : 'files', 1);
        if (!isUntouched) this.pairs[index] = [part.name, upload];
      },
    };
  }

  private decodeTexts(): void {
    for (const { index, part, bytes, isJson } of this.texts) {
      const value = decodePart(part, bytes, this.charset.name);
      if (value instanceof Refusal) throw value;
      const parsed = isJson && value.trim() !== '' && parseJsonText(value, `the part "${clip(part.name, 40)}"`);
      if (parsed instanceof Refusal) throw parsed;
      this.pairs[index] = [part.name, value];
    }
  }
}

/** Reads a multipart body into pairs, in the order sent. Rejects with a Refusal, or with a fault of the server. */
export const readMultipart = (job: MultipartJob): Promise<Pair[]> =>
  new Promise((resolve, reject) => new MultipartReader(job, resolve, reject).start());
