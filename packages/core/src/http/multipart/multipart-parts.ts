import { decodeBytes } from '../../server/charsets.ts';
import { resolveCharset } from '../../values/decode.ts';
import { clip } from '../../values/text.ts';
import { parseHeaderValue } from '../body/header-value.ts';
import { broken, type Refusal } from '../settings/refusal.ts';
import type { RawHeaders } from './busboy-parser.ts';
import { decodeWords } from './encoded-words.ts';
import { FormCharset } from './form-charset.ts';

export interface PartHead {
  name: string;
  /** Without any folder. Empty for a file input that was left alone. */
  filename: string | undefined;
  type: string | undefined;
  charset: string | undefined;
}

/** Header text has one byte in each character. Browsers write a quote, CR and LF as percent escapes. */
function decodeName(bytes: string, charset: FormCharset): string | undefined {
  const text = /[\x80-\xff]/.test(bytes) ? charset.decode(Buffer.from(bytes, 'latin1')) : bytes;
  if (text?.startsWith('=?')) return decodeWords(text) ?? text;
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
  const name = /[/\\\0]/.test(filename)
    ? filename.slice(Math.max(filename.lastIndexOf('/'), filename.lastIndexOf('\\')) + 1).replaceAll('\0', '')
    : filename;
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
