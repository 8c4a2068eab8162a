import type { Readable, Writable } from 'node:stream';
import { clip } from '../../values/text.ts';
import { parseHeaderValue } from '../body/header-value.ts';
import { decodeBytes, resolveCharset } from '../settings/charsets.ts';
import { broken, Refusal } from '../settings/refusal.ts';
import { makeParser, type RawHeaders } from './busboy-parser.ts';
import { FormCharset } from './form-charset.ts';

export interface PartHead {
  name: string;
  /** Without any folder. Empty for a file input that was left alone. */
  filename: string | undefined;
  type: string | undefined;
  charset: string | undefined;
}

export interface PartListener {
  /** Says whether a part is a file. Called in order, before the part's content. */
  head(head: PartHead): boolean;
  file(head: PartHead, content: Readable): void;
  text(head: PartHead, bytes: Buffer): void;
  fail(reason: Refusal): void;
  end(): void;
}

/** Header text has one byte in each character. Browsers write a quote, CR and LF as percent escapes. */
function decodeName(bytes: string, charset: FormCharset): string | undefined {
  const text = /[\x80-\xff]/.test(bytes) ? charset.decode(Buffer.from(bytes, 'latin1')) : bytes;
  return text?.includes('%') ? text.replace(/%22|%0D|%0A/g, decodeURIComponent) : text;
}

/** RFC 8187: `UTF-8''na%C3%AFve.txt`. */
function decodeExtended(written: string): string | undefined {
  const [, label = '', escaped = ''] = /^([\w-]+)'[\w-]*'(.*)$/s.exec(written) ?? [];
  const bytes = escaped.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
  const charset = resolveCharset(label);
  return charset && decodeBytes(Buffer.from(bytes, 'latin1'), charset);
}

export function withoutFolders(filename: string): string {
  const name = filename.slice(Math.max(filename.lastIndexOf('/'), filename.lastIndexOf('\\')) + 1).replaceAll('\0', '');
  return name === '.' || name === '..' ? '' : name;
}

/** The whole of `readHead`, without its fast path. */
export function readHeadInFull(headers: RawHeaders, charset = new FormCharset('utf-8')): PartHead | Refusal {
  const { value, params } = parseHeaderValue(headers['content-disposition']?.[0] ?? '');
  const written = params.get('name');
  if (value !== 'form-data' || written === undefined)
    return broken('a multipart part has no "Content-Disposition: form-data" with a name');
  const name = decodeName(written, charset);
  const [plain, extended] = [params.get('filename'), params.get('filename*')];
  const filename = extended === undefined ? plain && decodeName(plain, charset) : decodeExtended(extended);
  if (name === undefined || (filename === undefined && (plain ?? extended) !== undefined)) {
    return broken(`the name or filename of a multipart part is not valid ${charset.name.toUpperCase()}`);
  }
  const encoding = headers['content-transfer-encoding']?.[0].trim();
  if (encoding && !/^(?:7bit|8bit|binary)$/i.test(encoding)) {
    return broken(
      `the part "${clip(name, 40)}" has the Content-Transfer-Encoding "${clip(encoding, 40)}"; send its plain bytes`,
    );
  }
  const type = headers['content-type'] && parseHeaderValue(headers['content-type'][0]);
  return { name, filename, type: type?.value, charset: type?.params.get('charset') };
}

/** Most parts are spelt as a browser does, with plain names and at most a plain type. */
export function readHead(headers: RawHeaders, charset = new FormCharset('utf-8')): PartHead | Refusal {
  const match = /^form-data; name="([\w.[\]-]+)"(?:; filename="([\w. -]+)")?$/.exec(
    headers['content-disposition']?.[0] ?? '',
  );
  const type = headers['content-type']?.[0];
  if (!match || headers['content-transfer-encoding'] || (type !== undefined && !/^[a-z]+\/[a-z\d.+-]+$/.test(type)))
    return readHeadInFull(headers, charset);
  return { name: match[1], filename: match[2], type, charset: undefined };
}

// What busboy is told of every part, so that it hands over the bytes as they are.
const AS_FILE: RawHeaders = { 'content-disposition': ['form-data; name=a; filename=a'] };
const AS_TEXT: RawHeaders = { 'content-disposition': ['form-data; name=a'] };

/**
 * Splits a multipart body with busboy. Left to itself, busboy drops a part whose headers it cannot read and turns bad
 * bytes into U+FFFD, both without a word; so each part's headers are read here, as it finishes parsing them.
 */
export function splitParts(
  boundary: string,
  longestText: number,
  charset: FormCharset,
  listener: PartListener,
): Writable {
  let head: PartHead | undefined;
  let parts = 0;
  const parser = makeParser(boundary, longestText, (headers) => {
    parts++;
    const read = readHead(headers, charset);
    if (read instanceof Refusal) listener.fail(read);
    head = read instanceof Refusal ? undefined : read;
    return head ? (listener.head(head) ? AS_FILE : AS_TEXT) : {};
  });
  parser.on('file', (_, content: Readable) => {
    // A body that is cut off errors on the file too, perhaps more than once.
    content.on('error', () => {});
    listener.file(head as PartHead, content);
  });
  parser.on('field', (_, value: string) => listener.text(head as PartHead, Buffer.from(value, 'latin1')));
  parser.on('error', (error: Error) =>
    listener.fail(broken(`the multipart body is broken: ${error.message.toLowerCase()}`)),
  );
  parser.on('finish', () => {
    // What follows a boundary that starts no part is dropped, and the part before it would be cut short.
    if (parser.boundaries === parts + 1) listener.end();
    else listener.fail(broken('the multipart body is broken: its boundary appears where no part starts'));
  });
  return parser;
}
