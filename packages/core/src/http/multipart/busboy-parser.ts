import type { EventEmitter } from 'node:events';
import busboy from 'busboy';
import { broken } from '../settings/refusal.ts';

// All that is known here of the inside of busboy 1.6.0, which is pinned for this reason.

export type RawHeaders = Record<string, string[] | undefined>;

/** Takes the content of one part. */
export interface PartSink {
  write(chunk: Buffer): void;
  end(): void;
}

/** Splits a body as it comes. Its methods throw whatever a part's sink does, and a Refusal for a broken body. */
export interface Splitter {
  write(chunk: Buffer): void;
  end(): void;
}

type OpenPart = (headers: RawHeaders) => PartSink;

interface HeaderParser {
  /** How many bytes it has had of the CR LF CR LF that ends the headers. */
  crlf: number;
  cb(headers: RawHeaders): void;
}

/** Finds the boundaries, and hands what lies between them to `_cb`. */
interface Search {
  matches: number;
  _needle: Buffer;
  /** How many bytes at the end of the last chunk may have begun a boundary. */
  _lookbehindSize: number;
  _cb(isBoundary: boolean, chunk: Buffer | undefined, from: number, to: number, isSafe: boolean): void;
  push(chunk: Buffer): void;
}

const CR = 13;

/** Node's own search is three times as quick, so busboy's is left only what may be a boundary cut in two. */
function feed(search: Search, chunk: Buffer): void {
  const { length } = search._needle;
  let from = 0;
  if (search._lookbehindSize > 0) {
    search.push(chunk.subarray(0, length));
    if (chunk.length <= length) return;
    // What it holds back now is all from this chunk, and is looked at again.
    from = length - search._lookbehindSize;
    search._lookbehindSize = 0;
  }
  while (from < chunk.length) {
    const found = chunk.indexOf(search._needle, from);
    if (found < 0) break;
    search.matches++;
    search._cb(true, chunk, from, found, true);
    from = found + length;
  }
  const doubtful = chunk.indexOf(CR, Math.max(from, chunk.length - length));
  const to = doubtful < 0 ? chunk.length : doubtful;
  if (from < to) search._cb(false, chunk, from, to, true);
  if (doubtful >= 0) search.push(chunk.subarray(doubtful));
}

const LINE_END = Buffer.from('\r\n');
const SPACE = Buffer.from(' ');

function refuse(fault: string): never {
  throw broken(`the multipart body is broken: ${fault}`);
}

const Multipart = busboy({ headers: { 'content-type': 'multipart/form-data; boundary=a' } }).constructor as new (
  settings: object,
) => EventEmitter;

/** busboy without its streams, which cost more than the parsing does. */
class Parser extends Multipart implements Splitter {
  // These are first set by busboy's constructor.
  declare private headerParser: HeaderParser | null;
  declare private search: Search;
  /** The last boundary has come. From then on, boundaries are only counted. */
  declare private _complete: boolean;
  /** Gets the content of the part being read, and `null` at its end. */
  declare _fileStream: { push(chunk: Buffer | null): boolean } | null;
  /** Until the header parser has come into sight. */
  private openPart: OpenPart | undefined;
  private parts = 0;

  constructor(boundary: string, openPart: OpenPart) {
    super({ conType: { params: { boundary } } });
    this.openPart = openPart;
  }

  /** Its own reading of a part's headers is replaced, so that it has only errors to tell of. */
  override emit(event: string, error?: Error): boolean {
    return event === 'error' && refuse(`${error?.message.toLowerCase()}`);
  }

  write(chunk: Buffer): void {
    feed(this.search, chunk);
  }

  end(): void {
    if (!this._complete) refuse('unexpected end of form');
    // What follows a boundary that starts no part is dropped, and the part before it would be cut short.
    if (this.search.matches !== this.parts + 1) refuse('its boundary appears where no part starts');
  }

  get _hparser(): HeaderParser | null {
    return this.headerParser;
  }

  set _hparser(parser: HeaderParser | null) {
    this.headerParser = parser;
    const { openPart } = this;
    if (!parser || !openPart) return;
    this.openPart = undefined;
    parser.cb = (headers) => {
      this.headerParser = null;
      this.parts++;
      const sink = openPart(headers);
      this._fileStream = {
        push(chunk) {
          if (chunk) sink.write(chunk);
          else sink.end();
          return true;
        },
      };
    };
  }

  /** busboy sets this again at the last boundary, to drop its search. */
  set _bparser(search: Search) {
    if (!this.search) this.watch(search);
  }

  private watch(search: Search): void {
    const proceed = search._cb;
    let place: 'boundary' | 'padding' | 'part' = 'part';
    search._cb = (isBoundary, chunk, start, to, isSafe) => {
      if (this._complete) return;
      let from = start;
      if (chunk && place !== 'part') {
        // RFC 2046 lets spaces and tabs end a boundary's line, and busboy does not.
        while (from < to && (chunk[from] === 32 || chunk[from] === 9)) from++;
        if (from > start) place = 'padding';
        if (from < to && place === 'padding' && chunk[from] !== CR) proceed(false, SPACE, 0, 1, false);
        if (from < to) place = 'part';
      }
      if (chunk && from < to) proceed(false, chunk, from, to, isSafe);
      if (!isBoundary || this._complete) return;
      // A part may be its headers alone, with no blank line after them.
      if (this.headerParser?.crlf === 2) proceed(false, LINE_END, 0, 2, false);
      // A boundary among a part's headers would leave busboy with a part that never ends.
      if (this.headerParser) refuse('malformed part header');
      proceed(true, undefined, 0, 0, false);
      place = 'boundary';
    };
    this.search = search;
  }
}

/**
 * Left to itself, busboy drops a part whose headers it cannot read and turns bad bytes into U+FFFD, both without a
 * word. So `openPart` gets each part's headers as they were sent, and its sink the plain bytes.
 */
export const splitParts = (boundary: string, openPart: OpenPart): Splitter => new Parser(boundary, openPart);
