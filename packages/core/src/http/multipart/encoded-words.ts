import { decodeBytes } from '../../server/charsets.ts';
import { resolveCharset } from '../../values/decode.ts';

const fromHex = (_: string, hex: string): string => String.fromCharCode(Number.parseInt(hex, 16));

function bytesOf(coding: string, coded: string): Buffer | undefined {
  if (/b/i.test(coding)) return /^[a-z\d+/]*={0,2}$/i.test(coded) ? Buffer.from(coded, 'base64') : undefined;
  return Buffer.from(coded.replaceAll('_', ' ').replace(/=([\da-f]{2})/gi, fromHex), 'latin1');
}

/**
 * RFC 2047: `=?utf-8?B?UsOpc3Vtw6k=?=`, which .NET and mail gateways send for a name that is not ASCII. `undefined`
 * unless the whole text is such words, in one charset that they fit.
 */
export function decodeWords(text: string): string | undefined {
  const word = /=\?([\w-]+)\?([bq])\?([!->@-~]*)\?=[ \t]*/iy;
  const pieces: Buffer[] = [];
  let charset: string | undefined;
  while (word.lastIndex < text.length) {
    const match = word.exec(text);
    const [named, bytes] = match ? [resolveCharset(match[1]), bytesOf(match[2], match[3])] : [];
    if (!named || !bytes || named !== (charset ?? named)) return undefined;
    charset = named;
    pieces.push(bytes);
  }
  // Some senders cut a character in two between words.
  return charset && decodeBytes(Buffer.concat(pieces), charset);
}
