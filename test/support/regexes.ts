import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';

const packages = new URL('../../packages/', import.meta.url);

/** Every regular expression that is written out in the source, with its file. */
export function regexesInSource() {
  const found = new Map();
  for (const name of ['core', 'express', 'koa']) {
    const folder = new URL(`${name}/src/`, packages);
    for (const file of readdirSync(folder, { recursive: true }).filter((path) => /(?<!\.test)\.ts$/.test(path))) {
      const visit = (node) => {
        if (ts.isRegularExpressionLiteral(node)) found.set(node.text, file);
        if (ts.isCallExpression(node) && node.expression.text === 'lazyPattern') {
          found.set(`/${node.arguments[0].text}/${node.arguments[1]?.text ?? 'u'}`, file);
        }
        ts.forEachChild(node, visit);
      };
      visit(ts.createSourceFile(file, readFileSync(new URL(file, folder), 'utf8'), ts.ScriptTarget.Latest));
    }
  }
  return [...found].map(([literal, file]) => ({ literal, file }));
}
