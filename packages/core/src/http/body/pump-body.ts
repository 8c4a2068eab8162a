import type { Transform } from 'node:stream';
import type * as Zlib from 'node:zlib';
import type { ReadLimits } from '../../contracts/route-options.ts';
import { clip } from '../../values/text.ts';
import type { Bytes, Flow, Sink } from '../host/bytes.ts';
import { broken, pastLimit, type Refusal, unsupported } from '../settings/refusal.ts';

type Inflater = Transform & Zlib.Zlib;

export interface Coding {
  name: string;
  /** Makes the decompressor, given the body's first byte. */
  inflate(first: number): Inflater;
}

const INFLATERS = new Map<string, (zlib: typeof Zlib, first: number) => Inflater>([
  ['gzip', (zlib) => zlib.createGunzip()],
  ['x-gzip', (zlib) => zlib.createGunzip()],
  ['br', (zlib) => zlib.createBrotliDecompress()],
  // Some clients leave out the zlib header that "deflate" calls for.
  ['deflate', (zlib, first) => ((first & 0x8f) === 8 ? zlib.createInflate() : zlib.createInflateRaw())],
]);

/** Nothing for a body that is not compressed. */
export function loadCoding(header: string | undefined): Promise<Coding> | Refusal | undefined {
  const name = header?.trim().toLowerCase();
  if (!name || name === 'identity') return undefined;
  const make = INFLATERS.get(name);
  if (!make) return unsupported(`the Content-Encoding "${clip(name, 40)}" cannot be read; use gzip, deflate or br`);
  return import('node:zlib').then((zlib) => ({ name, inflate: (first) => make(zlib, first) }));
}

/** A body as it was sent. */
export interface Sent {
  bytes: Bytes;
  coding: Coding | undefined;
  /** `NaN` if it is not declared. */
  length: number;
}

class Pump implements Sink, Flow {
  private source: Flow | undefined;
  private inflater: Inflater | undefined;
  private compressed = 0;
  private size = 0;
  /** The source, and then the decompressor too, must each reach its end. */
  private open = 1;
  private isOver = false;
  private readonly most: number;

  constructor(
    private readonly coding: Coding | undefined,
    private readonly limit: 'body' | 'upload',
    private readonly limits: ReadLimits,
    private readonly sink: Sink,
  ) {
    this.most = limits[limit];
  }

  start({ bytes, length }: Sent): void {
    if (!this.coding && length > this.most) this.overflow();
    else this.source = bytes.flow(this);
    if (this.isOver) this.source?.stop();
  }

  resume(): void {
    if (!this.isOver) (this.inflater ?? this.source)?.resume();
  }

  get origin(): object | undefined {
    return this.coding ? undefined : this.source?.origin;
  }

  stop(): void {
    this.isOver = true;
    this.source?.stop();
    this.inflater?.destroy();
  }

  write(chunk: Buffer): boolean {
    if (this.isOver) return true;
    if (!this.coding) return this.take(chunk);
    this.inflater ??= this.makeInflater(this.coding, chunk[0]);
    this.compressed += chunk.length;
    // Empty blocks could go on for ever without adding to the output.
    if (this.compressed > this.most * 1.01 + 1024) this.overflow();
    return this.isOver || this.inflater.write(chunk);
  }

  end(): void {
    if (this.isOver) return;
    this.inflater?.end();
    this.close();
  }

  fail(reason: Refusal | Error): void {
    if (this.isOver) return;
    this.stop();
    this.sink.fail(reason);
  }

  private overflow(): void {
    this.fail(pastLimit(this.limit, this.limits));
  }

  private take(chunk: Buffer): boolean {
    this.size += chunk.length;
    // zlib's streams ignore maxOutputLength.
    if (this.size > this.most) this.overflow();
    return this.isOver || this.sink.write(chunk) || this.isOver;
  }

  private close(): void {
    if (--this.open > 0 || this.isOver) return;
    if (this.inflater && this.inflater.bytesWritten < this.compressed) {
      this.fail(broken('the body goes on after the end of its compressed data'));
      return;
    }
    this.isOver = true;
    this.sink.end();
  }

  private makeInflater({ name, inflate }: Coding, first: number): Inflater {
    this.open++;
    const inflater = inflate(first);
    return inflater
      .on('data', (chunk: Buffer) => this.take(chunk) || inflater.pause())
      .on('end', () => this.close())
      .on('drain', () => this.source?.resume())
      .on('error', (error) => this.fail(broken(`the body is not valid ${name} data: ${error.message}`)));
  }
}

/** Sends a body to a sink, decompressed, until it passes the named limit. */
export function pumpBody(sent: Sent, limit: 'body' | 'upload', limits: ReadLimits, sink: Sink): Flow {
  const pump = new Pump(sent.coding, limit, limits, sink);
  pump.start(sent);
  return pump;
}
