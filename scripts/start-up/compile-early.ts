import { execFileSync } from 'node:child_process';
import type { Profiler } from 'node:inspector';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { nodesIn, parse, rewrite } from '../syntax.ts';

// V8 reads a function twice: in passing when its file loads, and in full when it is first called. One that is written
// as `(function () {})` it compiles at once. So the functions that any app runs at start-up are written that way.

const ORDINARY_RULES = {
  title: 'required|maxLength:100',
  count: 'int|min:1',
  'author.email': 'email',
  'tags.*': 'in:a,b',
};

/** What runs in each file when an app imports an entry point and makes a route. */
export function coverageOf(entry: string): Profiler.ScriptCoverage[] {
  const script = `
    import { Session } from 'node:inspector/promises';
    const session = new Session();
    session.connect();
    await session.post('Profiler.enable');
    await session.post('Profiler.startPreciseCoverage');
    const loaded = await import(${JSON.stringify(pathToFileURL(entry))});
    (loaded.default ?? loaded).validate(${JSON.stringify(ORDINARY_RULES)});
    const { result } = await session.post('Profiler.takePreciseCoverage');
    console.log(JSON.stringify(result.filter(({ url }) => url.startsWith('file:'))));`;
  return JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', script], { encoding: 'utf8' }));
}

/** A plain function would give these another meaning. */
const isLexical = (node: ts.Node): boolean =>
  node.kind === ts.SyntaxKind.ThisKeyword ||
  node.kind === ts.SyntaxKind.SuperKeyword ||
  ts.isMetaProperty(node) ||
  (ts.isIdentifier(node) && node.text === 'arguments');

/** Rewrites the functions of a file that ran. */
export function compileEarly(code: string, { functions }: Profiler.ScriptCoverage): string {
  const ran = new Set(
    functions.flatMap(({ ranges: [whole] }) => (whole.count > 0 ? `${whole.startOffset} ${whole.endOffset}` : [])),
  );
  const file = parse(code);
  const hoisted: string[] = [];
  const rest = rewrite(file, (node, print) => {
    const isArrow = ts.isArrowFunction(node);
    if (!isArrow && !(ts.isFunctionDeclaration(node) && node.parent === file)) return undefined;
    const { parameters, body, modifiers, asteriskToken, name } = node;
    if (!ran.has(`${node.getStart()} ${node.end}`) || !body || modifiers || asteriskToken) return undefined;
    if (isArrow && nodesIn(node).some(isLexical)) return undefined;
    const early = `(function(${parameters.map(print)})${ts.isBlock(body) ? print(body) : `{return(${print(body)})}`})`;
    if (isArrow) return early;
    hoisted.push(`const ${print(name as ts.Identifier)}=${early};\n`);
    return '';
  });
  const [directive = ''] = /^["'`]use strict["'`];\n/.exec(rest) ?? [];
  return directive + hoisted.join('') + rest.slice(directive.length);
}
