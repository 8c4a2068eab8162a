import { Readable } from 'node:stream';
import { propertyOf } from '../../values/records.ts';
import type { Flow } from './bytes.ts';

/** The ways by which a chunk passes through a stream, which a tracer may have wrapped to keep a copy of the body. */
const WAYS = ['push', 'read', 'emit', 'on'] as const;

/**
 * Whether the chunk being written was made for the sink alone, which may then free its memory. Node's HTTP/1 parser
 * makes a new buffer for each.
 */
export const isGivenAway = (chunk: Buffer, { origin }: Flow): boolean =>
  origin instanceof Readable &&
  chunk.length === chunk.buffer.byteLength &&
  propertyOf(propertyOf(propertyOf(origin, 'socket'), 'parser'), 'incoming') === origin &&
  origin.listenerCount('data') === 1 &&
  origin.listenerCount('readable') === 0 &&
  WAYS.every((way) => origin[way] === Readable.prototype[way]);
