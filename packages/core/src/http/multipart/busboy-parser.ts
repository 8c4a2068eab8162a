import type { Writable } from 'node:stream';
import busboy from 'busboy';

// All that is known here of the inside of busboy 1.6.0, which is pinned for this reason.

export type RawHeaders = Record<string, string[] | undefined>;

/** Sees a part's headers before busboy does, and gives those that it is to go by. */
type Rewrite = (headers: RawHeaders) => RawHeaders;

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
  destroy(): void;
}

type Input = Pick<Search, 'push' | 'destroy'>;

/** Node's own search is three times as quick, so busboy's is left only the ends of chunks. */
function feed(search: Search, chunk: Buffer): void {
  const { length } = search._needle;
  let from = 0;
  while (chunk.length - from > length) {
    if (search._lookbehindSize > 0) {
      search.push(chunk.subarray(from, from + length));
      from += length;
      continue;
    }
    const found = chunk.indexOf(search._needle, from);
    const to = found < 0 ? chunk.length - length : found;
    if (found >= 0) search.matches++;
    search._cb(found >= 0, to > from ? chunk : undefined, from, to, true);
    from = found < 0 ? to : to + length;
  }
  if (from < chunk.length) search.push(chunk.subarray(from));
}

const LINE_END = Buffer.from('\r\n');
const SPACE = Buffer.from(' ');

/** With less room, each chunk from the socket would pause it. */
const BUFFERED = 256 * 1024;

const Multipart = busboy({ headers: { 'content-type': 'multipart/form-data; boundary=a' } }).constructor as new (
  settings: object,
) => Writable;

class Parser extends Multipart {
  // These are first set by busboy's constructor.
  declare private headerParser: HeaderParser | null;
  declare private search: Search;
  declare private input: Input;
  /** From then on, boundaries are only counted. */
  declare private isOver: boolean;
  /** Until the header parser has come into sight. */
  private rewrite: Rewrite | undefined;

  constructor(settings: object, rewrite: Rewrite) {
    super(settings);
    this.rewrite = rewrite;
  }

  get _hparser(): HeaderParser | null {
    return this.headerParser;
  }

  set _hparser(parser: HeaderParser | null) {
    this.headerParser = parser;
    const { rewrite } = this;
    if (!parser || !rewrite) return;
    const proceed = parser.cb;
    parser.cb = (headers) => proceed(rewrite(headers));
    this.rewrite = undefined;
  }

  get _bparser(): Input {
    return this.input;
  }

  set _bparser(replacement: Input) {
    if (!this.search) this.watch(replacement as Search);
    // busboy drops its search at the last boundary, yet would go on parsing the rest of that chunk.
    else this.isOver = true;
  }

  private watch(search: Search): void {
    const proceed = search._cb;
    let place: 'boundary' | 'padding' | 'part' = 'part';
    search._cb = (isBoundary, chunk, start, to, isSafe) => {
      if (this.isOver) return;
      let from = start;
      if (chunk && place !== 'part') {
        // RFC 2046 lets spaces and tabs end a boundary's line, and busboy does not.
        while (from < to && (chunk[from] === 32 || chunk[from] === 9)) from++;
        if (from > start) place = 'padding';
        if (from < to && place === 'padding' && chunk[from] !== 13) proceed(false, SPACE, 0, 1, false);
        if (from < to) place = 'part';
      }
      if (chunk && from < to) proceed(false, chunk, from, to, isSafe);
      if (!isBoundary || this.isOver) return;
      // A part may be its headers alone, with no blank line after them.
      if (this.headerParser?.crlf === 2) proceed(false, LINE_END, 0, 2, false);
      proceed(true, undefined, 0, 0, false);
      place = 'boundary';
      if (!this.headerParser) return;
      // A boundary among a part's headers would leave busboy with a file that never ends.
      this.isOver = true;
      this.emit('error', new Error('Malformed part header'));
    };
    this.search = search;
    this.isOver = false;
    // Destroying the search would reset its count.
    this.input = { push: (chunk) => feed(search, chunk), destroy: () => this.isOver || search.destroy() };
  }

  /** How many have been found so far. */
  get boundaries(): number {
    return this.search.matches;
  }
}

/** A busboy parser that gives text parts of up to `longestText` bytes as one byte in each character. */
export function makeParser(boundary: string, longestText: number, rewrite: Rewrite): Writable & { boundaries: number } {
  const settings = {
    conType: { params: { boundary } },
    defCharset: 'latin1',
    // busboy stops at its limit, not past it.
    limits: { fieldSize: longestText + 1 },
    highWaterMark: BUFFERED,
    fileHwm: BUFFERED,
  };
  return new Parser(settings, rewrite);
}
