import { isAscii, isUtf8 } from 'node:buffer';
import { charsetOfMark, decode } from '../../values/decode.ts';
import { clip } from '../../values/text.ts';
import { decodeLegacy, isLegacy } from './legacy-charsets.ts';
import { broken, type Refusal, unsupported } from './refusal.ts';

/** One name for each charset, or `undefined` for one that cannot be read. */
export function resolveCharset(label: string): string | undefined {
  const name = label.trim().toLowerCase();
  if (name === 'utf-8' || name === 'utf8') return 'utf-8';
  // The web's decoders take ASCII for windows-1252, and would garble mislabelled UTF-8.
  if (name === 'us-ascii' || name === 'ascii') return 'us-ascii';
  if (/^utf-?(?:16|32)(?:le|be)?$/.test(name)) return name.replace(/^utf-?/, 'utf-');
  try {
    return new TextDecoder(name).encoding;
  } catch {
    return undefined;
  }
}

export const unknownCharset = (label: string): Refusal =>
  unsupported(`the charset "${clip(label, 40)}" cannot be read; send UTF-8`);

export const wrongBytes = (what: string, charset: string): Refusal =>
  broken(`${what} is not valid ${charset.toUpperCase()}; send UTF-8, or declare its real charset`);

export const isWide = (charset: string): boolean => /^utf-(?:16|32)/.test(charset);

/** UTF-16 or UTF-32 without a mark, told by the zero bytes of a first character that is ASCII. */
export function wideCharsetOf(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0) return bytes[1] === 0 ? 'utf-32be' : 'utf-16be';
  if (bytes[1] === 0) return bytes[2] === 0 && bytes[3] === 0 ? 'utf-32le' : 'utf-16le';
  return undefined;
}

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
 * `DECODER_NEEDED`.
 */
export function decodeBytes(bytes: Buffer, charset: string): string | undefined {
  if (charset === 'utf-8') {
    const text = bytes.toString();
    return !text.includes('\ufffd') || isUtf8(bytes) ? text : undefined;
  }
  if (charset === 'us-ascii') return isAscii(bytes) ? bytes.toString('latin1') : undefined;
  if (isLegacy(charset)) return decodeLegacy(bytes, charset);
  // Browsers read GBK as GB18030, which extends it; Node has an older table.
  if (charset === 'gbk') return decode(bytes, 'gb18030');
  const exact = /^utf-\d\d$/.test(charset) ? (charsetOfMark(bytes) ?? wideCharsetOf(bytes) ?? `${charset}le`) : charset;
  return exact.startsWith('utf-32') ? decodeUtf32(bytes, exact.endsWith('be')) : decode(bytes, exact);
}
