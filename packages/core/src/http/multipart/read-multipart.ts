import type { Readable } from 'node:stream';
import { keysOf, type Pair, topNames } from '../../input/nest-form.ts';
import type { PlanNode } from '../../plan/nodes.ts';
import { charsetOfMark, withoutMark } from '../../values/decode.ts';
import { clip } from '../../values/text.ts';
import { isJsonType } from '../body/header-value.ts';
import { parseJsonText } from '../body/parse-json.ts';
import type { Pump, Sink } from '../host/pump-body.ts';
import { decodeBytes, resolveCharset, wrongBytes } from '../settings/charsets.ts';
import { broken, pastLimit, type ReadLimits, Refusal } from '../settings/refusal.ts';
import { type FileHandling, handlingOf, holdsJson } from '../uploads/file-handling.ts';
import { receiveFile } from '../uploads/receive-file.ts';
import type { RequestFiles } from '../uploads/request-files.ts';
import { type PartHead, splitParts, withoutFolders } from './multipart-parts.ts';

export interface MultipartJob {
  boundary: string;
  root: PlanNode;
  limits: ReadLimits;
  files: RequestFiles;
  /** Starts the flow of bytes. */
  open(sink: Sink): Pump;
}

/** Names are held in memory too, but are not what `limits.body` is said to count. */
const LEAST_ROOM_FOR_NAMES = 1024 * 1024;

const PART_CHARSETS = ['utf-8', 'us-ascii', 'windows-1252', 'utf-16', 'utf-16le'];

function decodePart({ name, type, charset: label }: PartHead, bytes: Buffer): string | Refusal {
  const what = `the part "${clip(name, 40)}"`;
  const isJson = isJsonType(type ?? '');
  const charset = (isJson ? charsetOfMark(bytes) : undefined) ?? resolveCharset(label ?? 'utf-8');
  if (!charset || !PART_CHARSETS.includes(charset))
    return broken(`${what} is in the charset "${clip(label ?? charset ?? '', 40)}"; send UTF-8`);
  const text = decodeBytes(bytes, charset);
  if (text === undefined) return wrongBytes(what, charset);
  return isJson || charset.startsWith('utf-16') ? withoutMark(text) : text;
}

/** Reads a multipart body into pairs, in the order sent. Rejects with a Refusal, or with a fault of the server. */
export function readMultipart({ boundary, root, limits, files, open }: MultipartJob): Promise<Pair[]> {
  const names = topNames(root);
  const pairs: Pair[] = [];
  const receiving: Promise<void>[] = [];
  const used = { body: 0, names: 0, files: 0, fields: 0, bytes: 0 };
  /** Of the part being read, unless it is plain text. */
  let current: FileHandling | undefined;
  let pump: Pump | undefined;
  let isOver = false;

  return new Promise((resolve, reject) => {
    function fail(reason: unknown): void {
      if (isOver) return;
      isOver = true;
      pump?.stop();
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
      let value: unknown = part.filename === '' && bytes.length === 0 ? undefined : decodePart(part, bytes);
      if (current?.use === 'json' && typeof value === 'string' && value.trim() !== '') {
        const parsed = parseJsonText(value, `the part "${clip(part.name, 40)}"`);
        if (parsed instanceof Refusal) value = parsed;
      }
      if (value instanceof Refusal) fail(value);
      else pairs.push([part.name, value]);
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

    const parser = splitParts(boundary, limits.body, {
      head: guarded(head, false),
      text,
      file: (part, content) => receiving.push(file(part, content).catch(fail)),
      fail,
      end: () => Promise.all(receiving).then(() => isOver || resolve(pairs)),
    });
    parser.on('drain', () => pump?.resume());
    pump = open({
      write: guarded((chunk: Buffer) => {
        used.bytes += chunk.length;
        return parser.write(chunk);
      }, false),
      end: () => (used.bytes === 0 ? resolve([]) : parser.end()),
      fail,
    });
  });
}
