import type { Writable } from 'node:stream';
import busboy from 'busboy';

// All that is known here of the inside of busboy 1.6.0, which is pinned for this reason.

export type RawHeaders = Record<string, string[] | undefined>;

/** Sees a part's headers before busboy does, and gives those that it is to go by. */
type Rewrite = (headers: RawHeaders) => RawHeaders;

interface HeaderParser {
  cb(headers: RawHeaders): void;
}

/** Finds the boundaries, and hands what lies between them to `_cb`. */
interface Search {
  push(chunk: Buffer, from: number): void;
  destroy(): void;
}
type RealSearch = Search & { matches: number; _cb(isBoundary: boolean, ...rest: unknown[]): void };

/** With less room, each chunk from the socket would pause it. */
const BUFFERED = 256 * 1024;

const Multipart = busboy({ headers: { 'content-type': 'multipart/form-data; boundary=a' } }).constructor as new (
  settings: object,
) => Writable;

class Parser extends Multipart {
  // These are first set by busboy's constructor.
  declare private headerParser: HeaderParser | null;
  declare private search: RealSearch;
  declare private input: Search;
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

  get _bparser(): Search {
    return this.input;
  }

  /**
   * busboy replaces its search at the last boundary, yet goes on parsing the rest of that one chunk. Here the search
   * stays, and from then on only counts.
   */
  set _bparser(replacement: Search) {
    const { search } = this;
    if (search) {
      search._cb = () => {};
      this.input = { push: (chunk, from) => search.push(chunk, from), destroy() {} };
    } else this.watch(replacement as RealSearch);
  }

  /** A boundary among a part's headers would leave busboy with a file that never ends. */
  private watch(search: RealSearch): void {
    const proceed = search._cb;
    search._cb = (isBoundary, ...rest) => {
      proceed(isBoundary, ...rest);
      if (!isBoundary || !this.headerParser) return;
      search._cb = () => {};
      this.emit('error', new Error('Malformed part header'));
    };
    this.search = search;
    this.input = search;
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
