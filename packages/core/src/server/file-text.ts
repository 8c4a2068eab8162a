import { RulesetError } from '../contracts/errors.ts';
import { charsetOfMark, resolveCharset, withoutMark } from '../values/decode.ts';
import type { AnyFile } from '../values/files.ts';
import { clip } from '../values/text.ts';
import { decodeBytes, isWide, pieceDecoder, unmarkedWideOf, withByteOrder } from './charsets.ts';
import { isLegacy, loadLegacyDecoder } from './legacy-charsets.ts';

/** What has been said of a file's charset: by its part, by a `textFile` rule, and by the `charset` option. */
export interface Charsets {
  declared: string | undefined;
  rule?: string;
  option?: string;
}

export interface TextSource {
  readonly charsets: Charsets;
  chunks(): AsyncIterable<Uint8Array>;
}

/** Leads from an upload to its TextSource. */
export const TEXT: unique symbol = Symbol.for('formgate.text');

/** How much of a file's start tells which charsets to try. */
const START = 1024;
const ESCAPE = 0x1b;

/** The charsets to try, in order. */
function candidatesFor(start: Uint8Array, { declared, rule, option }: Charsets, argument?: string): string[] {
  const marked = charsetOfMark(start);
  if (marked) return [marked];
  const named = [declared && resolveCharset(declared), argument ?? rule ?? option].flatMap((name) => name || []);
  const wide = named.filter(isWide).map((name) => withByteOrder(name, start));
  // UTF-16 without a mark and ISO-2022-JP are often valid UTF-8 too, and mean something else as that.
  if (unmarkedWideOf(start) || (wide.length && start.includes(0))) return wide;
  if (named.includes('iso-2022-jp') && start.includes(ESCAPE)) return ['iso-2022-jp', 'utf-8'];
  return [...new Set(['utf-8', ...named.map((name) => withByteOrder(name, start))])];
}

/** Koa and Express answer with its status and, as it is the client's fault, may show its message. */
function notText(name: string, tried: string[]): TypeError {
  const cause = tried.length
    ? `is not ${tried.map((charset) => charset.toUpperCase()).join(' or ')} text`
    : 'looks like UTF-16 or UTF-32 without a byte order mark';
  const error = new TypeError(`the file "${clip(name, 40)}" ${cause}; save it as UTF-8`);
  return Object.assign(error, { status: 422, statusCode: 422, expose: true });
}

/** A file's text. `label` is the argument of `text()`. */
export async function readText(bytes: Buffer, name: string, charsets: Charsets, label?: string): Promise<string> {
  const argument = label === undefined ? undefined : resolveCharset(String(label));
  if (label !== undefined && !argument)
    throw new RulesetError(`text(): "${label}" is not a charset such as "windows-1252"`);
  const candidates = candidatesFor(bytes.subarray(0, START), charsets, argument);
  for (const charset of candidates) {
    if (isLegacy(charset)) await loadLegacyDecoder();
    const text = decodeBytes(bytes, charset);
    // Most code pages have a character for every byte, so only a zero shows that the bytes are no text.
    if (text !== undefined && (charset.startsWith('utf-') || !text.includes('\0'))) return withoutMark(text);
  }
  throw notText(name, candidates);
}

async function startOf(source: TextSource): Promise<Buffer> {
  let start = Buffer.alloc(0);
  for await (const chunk of source.chunks()) {
    start = Buffer.concat([start, chunk.subarray(0, START - start.length)]);
    if (start.length === START) break;
  }
  return start;
}

/** Decodes so much at a time, whatever the size of the chunks. */
const PIECE = 64 * 1024;

/** `'binary'` if the bytes are valid in the charset, but have a zero character. */
async function verdictOn(source: TextSource, charset: string): Promise<'text' | 'binary' | 'invalid'> {
  if (isLegacy(charset)) await loadLegacyDecoder();
  const decode = pieceDecoder(charset);
  for await (const chunk of source.chunks()) {
    const bytes = Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
    for (let at = 0; at < bytes.length; at += PIECE) {
      const text = decode(bytes.subarray(at, at + PIECE));
      if (text === undefined) return 'invalid';
      if (text.includes('\0')) return 'binary';
    }
  }
  return decode() === undefined ? 'invalid' : 'text';
}

function sourceOf(file: AnyFile): TextSource {
  const blob = file as File & { [TEXT]?: TextSource };
  return (
    blob[TEXT] ?? {
      charsets: { declared: /; ?charset="?([\w-]+)/.exec(blob.type)?.[1] },
      chunks: () => blob.stream() as unknown as AsyncIterable<Uint8Array>,
    }
  );
}

/** Whether `text()` can read the file, which from now on falls back on `charset`. The file is never held whole. */
export async function isText(file: AnyFile, charset: string | undefined): Promise<boolean> {
  const source = sourceOf(file);
  if (charset) source.charsets.rule = charset;
  for (const candidate of candidatesFor(await startOf(source), source.charsets)) {
    const verdict = await verdictOn(source, candidate);
    if (verdict !== 'invalid') return verdict === 'text';
  }
  return false;
}
