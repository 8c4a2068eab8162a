import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { declarationOf, parse } from '../syntax.ts';

// gzip finds a repeat only within 32 kB, and stores a near one in fewer bits, so the order of the code is worth 2%.

/** Source files, in the order that their code is to have. `npm run order` looks for a better one. */
export const ORDER_FILE: string = 'scripts/compact/order.txt';

export const readOrder = (root = '.'): string[] => readFileSync(`${root}/${ORDER_FILE}`, 'utf8').trim().split(/\s+/);

export interface Declaration {
  name: string;
  /** Its source file, as the order spells it. */
  file: string;
  text: string;
  /** The others that it uses while the chunk loads. */
  needs: string[];
}

function nameAndValueOf(statement: ts.Statement): [name: string, value: string] {
  if (ts.isFunctionDeclaration(statement) && statement.name) return [statement.name.text, statement.getText()];
  const declaration = declarationOf(statement);
  if (declaration) return [declaration.name.getText(), declaration.initializer?.getText() ?? 'undefined'];
  throw new Error(`A top-level statement in the compact build must declare one name, unlike:\n${statement.getText()}`);
}

const isLink = (statement: ts.Statement): boolean =>
  ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement);

/** Runs a chunk's declarations one by one, to see what each needs. */
export function declarationsIn(code: string): Declaration[] {
  const values: Record<string, unknown> = Object.create(null);
  const used = new Set<string>();
  const scope = new Proxy(values, {
    get: (_, name) => (typeof name === 'string' && used.add(name) ? values[name] : undefined),
  });
  let file = '';
  return parse(code)
    .statements.filter((statement) => !isLink(statement))
    .map((statement) => {
      file = /.*\/\/#region \S*src\/(\S+)\.ts/s.exec(code.slice(statement.pos, statement.getStart()))?.[1] ?? file;
      const [name, value] = nameAndValueOf(statement);
      used.clear();
      values[name] = new Function('scope', `with (scope) return ${value}`)(scope);
      return { name, file, text: statement.getText(), needs: [...used] };
    });
}

/** By file, with those that are not listed last. A declaration waits for all that it needs. */
export function inOrder(declarations: Declaration[], order: string[]): Declaration[] {
  const ranks = new Map(order.map((file, index) => [file, index]));
  const rankOf = ({ file }: Declaration): number => ranks.get(file) ?? order.length;
  const waiting = declarations.toSorted((a, b) => rankOf(a) - rankOf(b));
  const placed = new Set<string>();
  return declarations.map(() => {
    const [next] = waiting.splice(
      waiting.findIndex(({ needs }) => needs.every((name) => placed.has(name))),
      1,
    );
    placed.add(next.name);
    return next;
  });
}

export function arrange(code: string): string {
  const declarations = inOrder(declarationsIn(code), readOrder());
  const texts = declarations.map(({ file, text }, index) =>
    file === declarations[index - 1]?.file ? text : `//#region src/${file}.ts\n${text}`,
  );
  const links = parse(code).statements.filter(isLink);
  return `${[...links.map((statement) => statement.getText()), ...texts].join('\n')}\n`;
}
