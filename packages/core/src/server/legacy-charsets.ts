import type Iconv from 'iconv-lite';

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

/** Thrown by `decodeLegacy` until its decoder is loaded: wait for `loadLegacyDecoder`, and try again. */
export const DECODER_NEEDED: unique symbol = Symbol('the legacy decoder is not loaded');

let iconv: typeof Iconv | undefined;

export async function loadLegacyDecoder(): Promise<void> {
  iconv ??= (await import('iconv-lite')).default;
}

export const isLegacy = (charset: string): boolean => ICONV_NAMES.has(charset);

/** None of these charsets can spell U+FFFD, so it always stands for bad bytes. */
const unlessBad = (text: string): string | undefined => (text.includes('\ufffd') ? undefined : text);

export function decodeLegacy(bytes: Buffer, charset: string): string | undefined {
  if (!iconv) throw DECODER_NEEDED;
  return unlessBad(iconv.decode(bytes, ICONV_NAMES.get(charset) as Iconv.Encoding));
}

export function legacyDecoder(charset: string): (bytes?: Buffer) => string | undefined {
  if (!iconv) throw DECODER_NEEDED;
  const decoder = iconv.getDecoder(ICONV_NAMES.get(charset) as Iconv.Encoding);
  return (bytes) => unlessBad(bytes ? decoder.write(bytes) : (decoder.end() ?? ''));
}
