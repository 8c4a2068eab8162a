/** One name for each charset, or `undefined` for one that cannot be read. */
export function resolveCharset(label: string): string | undefined {
  const name = label.trim().toLowerCase();
  if (name === 'utf-8' || name === 'utf8') return 'utf-8';
  // The web's decoders take ASCII for windows-1252, and would garble mislabelled UTF-8.
  if (name === 'us-ascii' || name === 'ascii') return 'us-ascii';
  if (/^utf-?(?:16|32)(?:le|be)?$/.test(name)) return name.replace(/^utf-?/, 'utf-');
  // Excel's "CSV (MS-DOS)" is in one of these, which the web does not have.
  if (/^(?:cp|ibm)(?:437|85[02])$/.test(name)) return name.replace('ibm', 'cp');
  try {
    return new TextDecoder(name).encoding;
  } catch {
    return undefined;
  }
}

/** The charset that a byte order mark declares. */
export function charsetOfMark(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'utf-8';
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return bytes[2] === 0 && bytes[3] === 0 ? 'utf-32le' : 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  return bytes[0] === 0 && bytes[1] === 0 && bytes[2] === 0xfe && bytes[3] === 0xff ? 'utf-32be' : undefined;
}

/** The text, with any byte order mark still on it, or `undefined` if the bytes do not fit the charset. */
export function decode(bytes: Uint8Array, charset: string): string | undefined {
  try {
    const decoder = new TextDecoder(charset, { fatal: true, ignoreBOM: true });
    // Without `stream`, Node reads 0x80 to 0x9F of windows-1252 as Latin-1.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

export const withoutMark = (text: string): string => (text.charCodeAt(0) === 0xfeff ? text.slice(1) : text);

/** A saved file's text: UTF-8, unless a byte order mark says otherwise. */
export function decodeFile(bytes: Uint8Array): string | undefined {
  const text = decode(bytes, charsetOfMark(bytes) ?? 'utf-8');
  return text && withoutMark(text);
}
