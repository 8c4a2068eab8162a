import ts from 'typescript';

export const parse = (code: string): ts.SourceFile =>
  ts.createSourceFile('chunk.js', code, ts.ScriptTarget.Latest, true);

/** A node and all those inside it. */
export function nodesIn(root: ts.Node): ts.Node[] {
  const nodes = [root];
  for (const node of nodes) node.forEachChild((child) => void nodes.push(child));
  return nodes;
}

/** Whether an identifier names a property. In `{ name }` it names a variable too. */
export function isProperty(node: ts.Identifier): boolean {
  const { parent } = node;
  if (ts.isBindingElement(parent)) return parent.propertyName === node || isShorthand(node);
  const hasName =
    ts.isPropertyAccessExpression(parent) || ts.isObjectLiteralElement(parent) || ts.isClassElement(parent);
  return hasName && parent.name === node;
}

export function isShorthand(node: ts.Identifier): boolean {
  const { parent } = node;
  if (ts.isShorthandPropertyAssignment(parent)) return parent.name === node;
  if (!ts.isBindingElement(parent) || !ts.isObjectBindingPattern(parent.parent)) return false;
  return parent.name === node && !parent.propertyName && !parent.dotDotDotToken;
}

export const isVariable = (node: ts.Node): node is ts.Identifier =>
  ts.isIdentifier(node) && (!isProperty(node) || isShorthand(node));

/** Of a statement that declares one variable. */
export function declarationOf(statement: ts.Statement): ts.VariableDeclaration | undefined {
  const all = ts.isVariableStatement(statement) ? statement.declarationList.declarations : [];
  return all.length === 1 && ts.isIdentifier(all[0].name) ? all[0] : undefined;
}

/** Gives a node's new text, or `undefined` to keep it. `print` gives the new text of any other node. */
export type Rewrite = (node: ts.Node, print: (node: ts.Node) => string) => string | undefined;

export function rewrite(root: ts.Node, change: Rewrite): string {
  const file = root.getSourceFile();
  function print(node: ts.Node): string {
    const changed = change(node, print);
    if (changed !== undefined) return changed;
    let [text, at] = ['', node === file ? 0 : node.getStart()];
    node.forEachChild((child) => {
      text += file.text.slice(at, child.getStart()) + print(child);
      at = child.end;
    });
    return text + file.text.slice(at, node.end);
  }
  return print(root);
}
