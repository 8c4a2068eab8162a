import type { IncomingMessage } from 'node:http';
import type { Transform } from 'node:stream';
import type * as Zlib from 'node:zlib';
import { RulesetError } from '../../contracts/errors.ts';
import { clip } from '../../values/text.ts';
import { broken, CLIENT_LEFT, pastLimit, type ReadLimits, type Refusal, unsupported } from '../settings/refusal.ts';

/** Takes a body's bytes. Exactly one of `end` and `fail` is called, unless the pump is stopped first. */
export interface Sink {
  /** `false` pauses the pump until it is resumed. */
  write(chunk: Buffer): boolean;
  end(): void;
  fail(reason: Refusal | Error): void;
}

export interface Pump {
  resume(): void;
  stop(): void;
}

/** Makes the decompressor, given the body's first byte. */
export type Inflate = (first: number) => Transform & Zlib.Zlib;

const INFLATERS = new Map<string, (zlib: typeof Zlib) => Inflate>([
  ['gzip', (zlib) => () => zlib.createGunzip()],
  ['x-gzip', (zlib) => () => zlib.createGunzip()],
  ['br', (zlib) => () => zlib.createBrotliDecompress()],
  // Some clients leave out the zlib header that "deflate" calls for.
  ['deflate', (zlib) => (first) => ((first & 0x8f) === 8 ? zlib.createInflate() : zlib.createInflateRaw())],
]);

/** Nothing for a body that is not compressed. */
export function loadInflater(req: IncomingMessage): Promise<Inflate> | Refusal | undefined {
  const coding = req.headers['content-encoding']?.trim().toLowerCase();
  if (!coding || coding === 'identity') return undefined;
  const inflater = INFLATERS.get(coding);
  if (!inflater)
    return unsupported(`the Content-Encoding "${clip(coding, 40)}" cannot be read; use gzip, deflate or br`);
  return import('node:zlib').then(inflater);
}

/** Sends a request's body to a sink, decompressed, until it passes the named limit. */
export function pumpBody(
  req: IncomingMessage,
  inflate: Inflate | undefined,
  limit: 'body' | 'upload',
  limits: ReadLimits,
  sink: Sink,
): Pump {
  const most = limits[limit];
  let inflater: ReturnType<Inflate> | undefined;
  let compressed = 0;
  let size = 0;
  // The request, and then the decompressor too, must each reach its end.
  let open = 1;
  let isOver = false;

  function stop(): void {
    isOver = true;
    req.off('data', onData).off('end', onRequestEnd).off('close', onClose);
    inflater?.destroy();
  }

  function fail(reason: Refusal | Error): void {
    if (isOver) return;
    stop();
    sink.fail(reason);
  }

  function take(chunk: Buffer): void {
    if (isOver) return;
    size += chunk.length;
    // zlib's streams ignore maxOutputLength.
    if (size > most) fail(pastLimit(limit, limits));
    else if (!sink.write(chunk) && !isOver) (inflater ?? req).pause();
  }

  function onEnd(): void {
    if (--open > 0 || isOver) return;
    if (inflater && inflater.bytesWritten < compressed) {
      fail(broken('the body goes on after the end of its compressed data'));
      return;
    }
    // An ended request emits nothing more that matters, so its listeners can stay.
    isOver = true;
    sink.end();
  }

  function inflateChunk(chunk: Buffer): void {
    if (!inflater) {
      open++;
      inflater = (inflate as Inflate)(chunk[0]);
      inflater
        .on('data', take)
        .on('end', onEnd)
        .on('drain', () => req.resume());
      inflater.on('error', (error) =>
        fail(broken(`the body is not valid ${req.headers['content-encoding']?.trim()} data: ${error.message}`)),
      );
    }
    compressed += chunk.length;
    // Empty blocks could go on for ever without adding to the output.
    if (compressed > most * 1.01 + 1024) fail(pastLimit(limit, limits));
    else if (!inflater.write(chunk)) req.pause();
  }

  function onRequestEnd(): void {
    inflater?.end();
    onEnd();
  }

  function onClose(): void {
    if (!isOver && !req.readableEnded) fail(CLIENT_LEFT);
  }

  const onData = inflate ? inflateChunk : take;
  const pump = { stop, resume: () => void (isOver || (inflater ?? req).resume()) };
  if (req.destroyed) fail(CLIENT_LEFT);
  else if (req.readableEncoding)
    fail(
      new RulesetError('something called req.setEncoding() before validate(), which needs the bytes; remove that call'),
    );
  else if (!inflate && Number(req.headers['content-length']) > most) fail(pastLimit(limit, limits));
  else req.on('data', onData).on('end', onRequestEnd).on('close', onClose).resume();
  return pump;
}
