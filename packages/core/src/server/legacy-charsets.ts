import type Iconv from 'iconv-lite';
import { onFirstUse } from './first-use.ts';

/** The charsets that Node's decoder lacks or reads otherwise than a browser's, and iconv-lite's name for each. */
const ICONV_NAMES = new Map([
  ['big5', 'big5hkscs'],
  ['cp437', 'cp437'],
  ['cp850', 'cp850'],
  ['cp852', 'cp852'],
  ['euc-jp', 'eucjp'],
  ['euc-kr', 'cp949'],
  ['ibm866', 'cp866'],
  ['koi8-u', 'koi8ru'],
  ['shift_jis', 'shiftjis'],
]);

const iconv = onFirstUse(async () => (await import('iconv-lite')).default);

export const loadLegacyDecoder: () => Promise<void> = iconv.load;

export const isLegacy = (charset: string): boolean => ICONV_NAMES.has(charset);

/** None of these charsets can spell U+FFFD, so it always stands for bad bytes. */
const unlessBad = (text: string): string | undefined => (text.includes('\ufffd') ? undefined : text);

export function decodeLegacy(bytes: Buffer, charset: string): string | undefined {
  return unlessBad(iconv.get().decode(bytes, ICONV_NAMES.get(charset) as Iconv.Encoding));
}

export function legacyDecoder(charset: string): (bytes?: Buffer) => string | undefined {
  const decoder = iconv.get().getDecoder(ICONV_NAMES.get(charset) as Iconv.Encoding);
  return (bytes) => unlessBad(bytes ? decoder.write(bytes) : (decoder.end() ?? ''));
}
