import { minifySync } from 'rolldown/utils';
import ts from 'typescript';
import { nodesIn, parse } from '../syntax.ts';

const keepNames = { function: true, class: true };

const holdsStatements = (node: ts.Node): boolean =>
  ts.isSourceFile(node) || ts.isBlock(node) || ts.isVariableDeclarationList(node);

/** Node prints the line that an uncaught error came from, so each statement gets its own. */
function withLineBreaks(code: string): string {
  const starts = nodesIn(parse(code))
    .filter(({ parent }) => parent && holdsStatements(parent))
    .map((node) => node.getStart())
    .sort((a, b) => a - b);
  return starts.map((start, index) => code.slice(start, starts[index + 1])).join('\n');
}

const toEscape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Keeps the names that a stack trace shows. The result is pure ASCII, which is decoded quicker. */
export function minify(fileName: string, source: string): string {
  const { code, errors } = minifySync(fileName, source, {
    module: fileName.endsWith('.mjs'),
    mangle: { toplevel: true, keepNames },
    compress: { keepNames, target: 'node20' },
  });
  if (errors.length > 0) throw new Error(`${fileName}: ${errors[0].message}`);
  return withLineBreaks(code).replace(/[\x80-\uffff]/g, toEscape);
}
