import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import ts from 'typescript';
import { declarationsIn, inOrder, ORDER_FILE, readOrder } from '../../scripts/compact/arrange.ts';
import { parse } from '../../scripts/syntax.ts';
import { bundle } from '../support/bundle.ts';

// Looks for an order of the compact build's files that gzips better, by simulated annealing, for some seconds.

const root = fileURLToPath(new URL('../..', import.meta.url));
const time = Number(process.argv[2] ?? 120) * 1000;

const partsOf = (code: string) =>
  parse(code).statements.flatMap((part) => (ts.isVariableStatement(part) ? part.declarationList.declarations : part));

// The same bundle with and without its names, which gives each declaration's minified text.
const entry = "export { ruleset } from 'formgate'; export { bindForm } from 'formgate/browser';";
const named = partsOf(bundle(entry, { minify: false, minifySyntax: true }));
const minified = new Map(
  partsOf(bundle(entry)).map((part, index) => [named[index].name?.getText(), `${part.getText()},`]),
);

const engine = readdirSync(`${root}/dist/compact`).find((name) => name.startsWith('engine'));
const declarations = declarationsIn(readFileSync(`${root}/dist/compact/${engine}`, 'utf8'));
const others = [...minified]
  .flatMap(([name, text]) => (declarations.some((one) => one.name === name) ? [] : text))
  .join('');

function sizeIn(order: string[]): number {
  const texts = inOrder(declarations, order).map(({ name }) => minified.get(name) ?? '');
  return gzipSync(texts.join('') + others).length;
}

const below = (count: number): number => Math.floor(Math.random() * count);

function withSomeMoved(order: string[]): string[] {
  const next = [...order];
  const moved = next.splice(below(next.length), Math.random() < 0.6 ? 1 : 1 + below(10));
  return next.toSpliced(below(next.length + 1), 0, ...moved);
}

const files = new Set(declarations.filter(({ name }) => minified.has(name)).map(({ file }) => file));
const first = [...new Set([...readOrder(root).filter((file) => files.has(file)), ...files])];
const start = { order: first, size: sizeIn(first) };
let [current, best] = [start, start];
for (const end = Date.now() + time; Date.now() < end; ) {
  const order = withSomeMoved(current.order);
  const size = sizeIn(order);
  const slack = (-4 * Math.log(Math.random()) * (end - Date.now())) / time;
  if (size < current.size + slack) current = { order, size };
  if (size < best.size) best = current;
}
writeFileSync(`${root}/${ORDER_FILE}`, `${best.order.join('\n')}\n`);
console.log(`About ${start.size - best.size} bytes fewer, once the package is built again.`);
