import type { Writable } from 'node:stream';
import busboy from 'busboy';

// All that is known here of the inside of busboy 1.6.0, which is pinned for this reason.

export type RawHeaders = Record<string, string[] | undefined>;

/** Sees a part's headers before busboy does, and gives those that it is to go by. */
type Rewrite = (headers: RawHeaders) => RawHeaders;

interface HeaderParser {
  cb(headers: RawHeaders): void;
}

/** With less room, each chunk from the socket would pause it. */
const BUFFERED = 256 * 1024;

const Multipart = busboy({ headers: { 'content-type': 'multipart/form-data; boundary=a' } }).constructor as new (
  settings: object,
) => Writable & { _bparser: { matches: number } };

class Parser extends Multipart {
  declare private headerParser: HeaderParser | null;
  /** Until the header parser has come into sight. */
  private rewrite: Rewrite | undefined;
  /** busboy lets go of it at the last boundary. */
  private readonly search = this._bparser;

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
