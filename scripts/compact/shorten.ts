import ts from 'typescript';
import {
  declarationOf,
  isProperty,
  isShorthand,
  isVariable,
  nodesIn,
  parse,
  type Rewrite,
  rewrite,
} from '../syntax.ts';
import { INTERNAL_NAMES } from './internal-names.ts';

// Shorter spellings that an app's minifier cannot know to be safe.

/** The commonest letters in code, which gzip stores in the fewest bits. */
const COMMON = [...'etnrisoalcudpm'];

/** Properties of the platform's or of ours that are as short as the new names. */
const TAKEN = ['at', 'id', 'in', 'io', 'ip', 'is', 'lt', 'ne', 'on', 'to'];

const SHORT_NAMES = [
  ...COMMON,
  ...'fhgybvwkxjqzSTEIDNAORCFLMPBUVWKHGJYQX_',
  ...COMMON.flatMap((second) => COMMON.map((first) => first + second)),
].filter((name) => !TAKEN.includes(name));

const shortNames = new Map(INTERNAL_NAMES.map((name, index) => [name, SHORT_NAMES[index]]));

const shortProperty: Rewrite = (node) => {
  if (!ts.isIdentifier(node) || !isProperty(node)) return undefined;
  if (SHORT_NAMES.includes(node.text))
    throw new Error(
      `The property "${node.text}" is also a shortened name; add it to TAKEN in scripts/compact/shorten.ts`,
    );
  const short = shortNames.get(node.text);
  return short && isShorthand(node) ? `${short}: ${node.text}` : short;
};

const needsOwnThis = (node: ts.Node): boolean =>
  node.kind === ts.SyntaxKind.ThisKeyword || (ts.isIdentifier(node) && node.text === 'arguments');

/** Minifiers remove the calls of such a function, as long as it is declared as one. */
const isIdentity = ({ parameters, body }: ts.FunctionDeclaration): boolean =>
  parameters.length === 1 && body?.statements[0]?.getText() === `return ${parameters[0].getText()};`;

/** If anything needed the function to be hoisted, importing the file throws. */
const arrow: Rewrite = (node, print) => {
  if (!ts.isFunctionDeclaration(node) || !ts.isSourceFile(node.parent) || !node.name || !node.body) return undefined;
  if (node.modifiers || node.asteriskToken || isIdentity(node) || nodesIn(node).some(needsOwnThis)) return undefined;
  return `const ${node.name.text} = (${node.parameters.map(print).join(', ')}) => ${print(node.body)};`;
};

/** Our classes set fields to `undefined` only so that their instances have one shape, which is quicker. */
const withoutEmptyField: Rewrite = (node) => {
  const isDeclared = ts.isPropertyDeclaration(node) && (node.initializer?.getText() ?? 'void 0') === 'void 0';
  const isSet =
    ts.isExpressionStatement(node) &&
    ts.isConstructorDeclaration(node.parent.parent) &&
    /^this\.\w+ = void 0;$/.test(node.getText());
  return isDeclared || isSet ? '' : undefined;
};

/** Writes a number, a text or a pattern that is used once where it is used. */
function inlining(file: ts.SourceFile): Rewrite {
  const uses = new Map<string, ts.Identifier[]>();
  for (const node of nodesIn(file).filter(isVariable)) uses.set(node.text, [...(uses.get(node.text) ?? []), node]);
  const texts = new Map<ts.Node, string>();
  for (const statement of file.statements) {
    const { name, initializer: value, parent } = declarationOf(statement) ?? {};
    if (!name || !value || !parent || !(parent.flags & ts.NodeFlags.Const) || !ts.isLiteralExpression(value)) continue;
    const [use, ...more] = uses.get(name.getText())?.filter((node) => node !== name) ?? [];
    const hasState = ts.isRegularExpressionLiteral(value) && /[gy]\w*$/.test(value.text);
    if (!use || more.length > 0 || hasState || isShorthand(use) || ts.isExportSpecifier(use.parent)) continue;
    texts.set(statement, '').set(use, `(${value.getText()})`);
  }
  return (node) => texts.get(node);
}

export function shorten(code: string): string {
  const file = parse(code);
  const changes = [shortProperty, arrow, withoutEmptyField, inlining(file)];
  return rewrite(file, (node, print) =>
    changes.reduce((text: string | undefined, change) => text ?? change(node, print), undefined),
  );
}
