import type { Readable } from 'node:stream';
import { keysOf, type Pair, topNames } from '../../input/nest-form.ts';
import type { PlanNode } from '../../plan/nodes.ts';
import { charsetOfMark, withoutMark } from '../../values/decode.ts';
import { clip } from '../../values/text.ts';
import { isJsonType } from '../body/header-value.ts';
import { parseJsonText } from '../body/parse-json.ts';
import type { Flow, Sink } from '../host/bytes.ts';
import { decodeBytes, isWide, resolveCharset, wrongBytes } from '../settings/charsets.ts';
import { broken, pastLimit, type ReadLimits, Refusal } from '../settings/refusal.ts';
import { type FileHandling, handlingOf, holdsJson } from '../uploads/file-handling.ts';
import { receiveFile } from '../uploads/receive-file.ts';
import type { RequestFiles } from '../uploads/request-files.ts';
import { FormCharset } from './form-charset.ts';
import { type PartHead, splitParts, withoutFolders } from './multipart-parts.ts';

export interface MultipartJob {
  boundary: string;
  root: PlanNode;
  limits: ReadLimits;
  files: RequestFiles;
  /** The `charset` option. */
  fallback: string;
  /** Starts the flow of bytes. */
  open(sink: Sink): Flow;
}

/** Names are held in memory too, but are not what `limits.body` is said to count. */
const LEAST_ROOM_FOR_NAMES = 1024 * 1024;

function decodePart({ name, type, charset: label }: PartHead, bytes: Buffer, fallback: string): string | Refusal {
  const what = `the part "${clip(name, 40)}"`;
  const isJson = isJsonType(type ?? '');
  const charset = (isJson ? charsetOfMark(bytes) : undefined) ?? resolveCharset(label ?? (isJson ? 'utf-8' : fallback));
  if (!charset) return broken(`${what} is in the charset "${clip(label ?? '', 40)}"; send UTF-8`);
  const text = decodeBytes(bytes, charset);
  if (text === undefined) return wrongBytes(what, charset);
  return isJson || isWide(charset) ? withoutMark(text) : text;
}

/** Reads a multipart body into pairs, in the order sent. Rejects with a Refusal, or with a fault of the server. */
export function readMultipart({ boundary, root, limits, files, fallback, open }: MultipartJob): Promise<Pair[]> {
  const names = topNames(root);
  const pairs: Pair[] = [];
  const charset = new FormCharset(fallback);
  /** Decoded at the end, since `_charset_` may be the last field. */
  const texts: { index: number; part: PartHead; bytes: Buffer; isJson: boolean }[] = [];
  const receiving: Promise<void>[] = [];
  const used = { body: 0, names: 0, files: 0, fields: 0, bytes: 0 };
  /** Of the part being read, unless it is plain text. */
  let current: FileHandling | undefined;
  let flow: Flow | undefined;
  let isOver = false;

  return new Promise((resolve, reject) => {
    function fail(reason: unknown): void {
      if (isOver) return;
      isOver = true;
      flow?.stop();
      // busboy throws if it is destroyed from inside one of its own events.
      queueMicrotask(() => {
        parser.destroy();
        Promise.all(receiving).then(() => reject(reason));
      });
    }

    function spend(limit: 'body' | 'files' | 'fields', amount: number): void {
      used[limit] += amount;
      if (used[limit] > limits[limit]) fail(pastLimit(limit, limits));
    }

    function head(part: PartHead): boolean {
      if (isOver) return false;
      used.names += part.name.length + (part.filename?.length ?? 0);
      if (used.names > Math.max(limits.body, LEAST_ROOM_FOR_NAMES)) fail(pastLimit('body', limits));
      const keys = keysOf([part.name, ''], names, limits.depth);
      if (keys.length > limits.depth) fail(pastLimit('depth', limits));
      if (isOver) return false;
      const isJson = holdsJson(part.type, part.filename);
      const isPlainText = part.filename === undefined && (part.type ?? 'text/plain') === 'text/plain';
      current = isPlainText ? undefined : handlingOf(root, keys, isJson);
      // Without a filename, a part is a file only for a field that asks for one.
      return current !== undefined && (Boolean(part.filename) || current.asked);
    }

    function text(part: PartHead, bytes: Buffer): void {
      spend('fields', 1);
      spend('body', bytes.length);
      if (isOver) return;
      const index = pairs.push([part.name, undefined]) - 1;
      if (part.filename === '' && bytes.length === 0) return;
      texts.push({ index, part, bytes, isJson: current?.use === 'json' });
      if (part.charset === undefined) charset.notice(bytes);
      const refusal = part.name === '_charset_' && charset.declare(bytes.toString('latin1'));
      if (refusal) fail(refusal);
    }

    function decodeTexts(): Pair[] {
      for (const { index, part, bytes, isJson } of texts) {
        const value = decodePart(part, bytes, charset.name);
        if (value instanceof Refusal) throw value;
        const parsed = isJson && value.trim() !== '' && parseJsonText(value, `the part "${clip(part.name, 40)}"`);
        if (parsed instanceof Refusal) throw parsed;
        pairs[index] = [part.name, value];
      }
      return pairs;
    }

    async function file(part: PartHead, content: Readable): Promise<void> {
      const handling = current as FileHandling;
      const index = pairs.push([part.name, undefined]) - 1;
      if (part.filename) spend('files', 1);
      const upload = files.add(withoutFolders(part.filename ?? ''), part.type ?? 'application/octet-stream');
      await receiveFile(
        content,
        upload,
        handling,
        limits,
        handling.use === 'json' ? (size) => spend('body', size) : undefined,
      );
      const isUntouched = !part.filename && upload.size === 0;
      if (!part.filename) spend(isUntouched ? 'fields' : 'files', 1);
      if (!isUntouched) pairs[index] = [part.name, upload];
    }

    /** A lazy ruleset may throw while it steers, and that must not escape into the socket's own events. */
    const guarded =
      <Args extends unknown[], T>(handle: (...args: Args) => T, otherwise: T) =>
      (...args: Args): T => {
        try {
          return handle(...args);
        } catch (error) {
          fail(error);
          return otherwise;
        }
      };

    const parser = splitParts(boundary, limits.body, charset, {
      head: guarded(head, false),
      text,
      // An error on the content is the parser's, which reports it as the client's fault, but perhaps later.
      file: (part, content) =>
        receiving.push(file(part, content).catch((error) => (error === content.errored ? undefined : fail(error)))),
      fail,
      end: () =>
        Promise.all(receiving)
          .then(() => isOver || resolve(decodeTexts()))
          .catch(fail),
    });
    parser.on('drain', () => flow?.resume());
    flow = open({
      write: guarded((chunk: Buffer) => {
        used.bytes += chunk.length;
        return parser.write(chunk);
      }, false),
      end: () => (used.bytes === 0 ? resolve([]) : parser.end()),
      fail,
    });
  });
}
