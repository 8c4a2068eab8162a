import { RulesetError } from '../../contracts/errors.ts';
import type { ReadLimits } from '../../contracts/route-options.ts';
import { keysOf, type Pair, topNames } from '../../input/nest-form.ts';
import type { PlanNode } from '../../plan/nodes.ts';
import { decodeFile } from '../../values/decode.ts';
import { clip } from '../../values/text.ts';
import { parseJsonText } from '../body/parse-json.ts';
import { pastLimit, Refusal, wrongBytes } from '../settings/refusal.ts';
import type { ReadSettings } from '../settings/settings.ts';
import { type FileHandling, handlingOf, holdsJson } from './file-handling.ts';
import type { Upload } from './upload.ts';

/** By its methods, since the ESM and CommonJS builds may both read one request. No client can send a function. */
export const isUpload = (value: unknown): value is Upload =>
  typeof (value as Upload | undefined)?.present === 'function';

async function jsonTextOf(upload: Upload, name: string, limits: ReadLimits): Promise<string> {
  if (upload.size > limits.body) throw pastLimit('body', limits);
  const what = `the part "${clip(name, 40)}"`;
  const text = decodeFile(await upload.bytes());
  const parsed = text === undefined ? wrongBytes(what, 'utf-8') : parseJsonText(text, what);
  if (parsed instanceof Refusal) throw parsed;
  return text as string;
}

/**
 * Gives each file the form in which these rules take it, and drops those that they do not name. The files may have been
 * read for other rules, or by another parser. Rejects with a Refusal, or with a fault of the server.
 */
export async function presentFiles(
  pairs: readonly Pair[],
  root: PlanNode,
  { limits, charset }: ReadSettings,
): Promise<Pair[]> {
  const presented: Pair[] = [];
  let count = 0;
  let lastSent: Map<string, number> | undefined;
  const handlingFor = (pair: Pair, isJson: boolean): FileHandling =>
    handlingOf(root, keysOf(pair, topNames(root), limits.depth), isJson);
  /** A file input that was left alone is no item, but a tuple's later files must not move up into its position. */
  function holdsPlace(pair: Pair, index: number): boolean {
    lastSent ??= new Map(pairs.flatMap(([name, value], at) => (value === undefined ? [] : [[name, at]])));
    return index < (lastSent.get(pair[0]) ?? 0) && handlingFor(pair, false).goesByOrder;
  }
  for (let index = 0; index < pairs.length; index++) {
    const pair = pairs[index];
    const [name, upload, below] = pair;
    if (!isUpload(upload)) {
      presented.push(upload === undefined && holdsPlace(pair, index) ? [name, '', below] : pair);
      continue;
    }
    if (++count > limits.files) throw pastLimit('files', limits);
    const handling =
      upload.readFor?.root === root
        ? upload.readFor.handling
        : handlingFor(pair, holdsJson(upload.declaredType, upload.name));
    if (handling.use === 'ignore') continue;
    if (handling.isOpen && upload.size > Math.max(handling.most, limits.file)) throw pastLimit('file', limits);
    const willFail =
      handling.use === 'refuse' || (handling.use !== 'json' && !handling.isOpen && upload.size > handling.most);
    if (!upload.content && !willFail) {
      throw new RulesetError(
        `the file "${clip(name, 40)}" was discarded by an earlier validate() whose rules did not take it; give that one the same rule`,
      );
    }
    if (charset !== 'utf-8') upload.charsets.option = charset;
    let value: unknown;
    if (handling.use === 'json') value = await jsonTextOf(upload, name, limits);
    else
      value = await (handling.use === 'web' && !willFail
        ? upload.toWebFile()
        : upload.present(handling.needsDimensions));
    presented.push([name, value, below]);
  }
  return presented;
}
