import { charsetOfMark, decode } from '../values/decode.ts';
import { decodeLegacy, isLegacy, legacyDecoder } from './legacy-charsets.ts';

export const isWide = (charset: string): boolean => /^utf-(?:16|32)/.test(charset);

/** UTF-16 or UTF-32 without a mark, told by the zero bytes of a first character that is ASCII. */
export function wideCharsetOf(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0) return bytes[1] === 0 ? 'utf-32be' : 'utf-16be';
  if (bytes[1] === 0) return bytes[2] === 0 && bytes[3] === 0 ? 'utf-32le' : 'utf-16le';
  return undefined;
}

const isAsciiText = (code: number): boolean => (code >= 32 && code < 127) || code === 9 || code === 10 || code === 13;

/** The same for a file, which could be anything, and so must start with two such characters. */
export function unmarkedWideOf(start: Uint8Array): string | undefined {
  const charset = wideCharsetOf(start);
  if (!charset) return undefined;
  const width = charset.startsWith('utf-32') ? 4 : 2;
  const low = charset.endsWith('le') ? 0 : width - 1;
  const fits = (byte: number, at: number): boolean => (at % width === low ? isAsciiText(byte) : byte === 0);
  return start.length >= 2 * width && start.subarray(0, 2 * width).every(fits) ? charset : undefined;
}

/** Plain "utf-16" and "utf-32" leave the byte order to the text's first bytes. */
export const withByteOrder = (charset: string, start: Uint8Array): string =>
  /^utf-\d\d$/.test(charset) ? (charsetOfMark(start) ?? wideCharsetOf(start) ?? `${charset}le`) : charset;

/** Browsers read GBK as GB18030, which extends it; Node has an older table. */
const nodeNameOf = (charset: string): string => (charset === 'gbk' ? 'gb18030' : charset);

function decodeUtf32(bytes: Buffer, isBigEndian: boolean): string | undefined {
  if (bytes.length % 4 !== 0) return undefined;
  let text = '';
  for (let offset = 0; offset < bytes.length; offset += 4) {
    const code = isBigEndian ? bytes.readUInt32BE(offset) : bytes.readUInt32LE(offset);
    if (code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff)) return undefined;
    text += String.fromCodePoint(code);
  }
  return text;
}

/**
 * The text, or `undefined` if the bytes do not fit. `charset` is a name from `resolveCharset`. May throw
 * `NotLoaded`.
 */
export function decodeBytes(bytes: Buffer, charset: string): string | undefined {
  if (charset === 'utf-8') {
    const text = bytes.toString();
    // Bad bytes become U+FFFD, which may also have been sent as itself.
    return !text.includes('\ufffd') || bytes.equals(Buffer.from(text)) ? text : undefined;
  }
  if (charset === 'us-ascii') {
    const text = bytes.toString('latin1');
    return /[\x80-\xff]/.test(text) ? undefined : text;
  }
  if (isLegacy(charset)) return decodeLegacy(bytes, charset);
  const exact = withByteOrder(charset, bytes);
  return exact.startsWith('utf-32') ? decodeUtf32(bytes, exact.endsWith('be')) : decode(bytes, nodeNameOf(exact));
}

/** Takes a text's bytes piece by piece, and nothing at its end. Gives `undefined` for bytes that do not fit. */
export type PieceDecoder = (bytes?: Buffer) => string | undefined;

function utf32Decoder(charset: string): PieceDecoder {
  let left: Buffer = Buffer.alloc(0);
  return (bytes) => {
    if (!bytes) return left.length ? undefined : '';
    const joined = Buffer.concat([left, bytes]);
    left = joined.subarray(joined.length - (joined.length % 4));
    return decodeBytes(joined.subarray(0, joined.length - left.length), charset);
  };
}

/** `decodeBytes` for a text that is not held whole. A wide charset must have its byte order. */
export function pieceDecoder(charset: string): PieceDecoder {
  if (charset === 'us-ascii') return (bytes) => (bytes ? decodeBytes(bytes, charset) : '');
  if (charset.startsWith('utf-32')) return utf32Decoder(charset);
  if (isLegacy(charset)) return legacyDecoder(charset);
  const decoder = new TextDecoder(nodeNameOf(charset), { fatal: true });
  return (bytes) => {
    try {
      return decoder.decode(bytes, { stream: bytes !== undefined });
    } catch {
      return undefined;
    }
  };
}
