import ts from 'typescript';
import { parse, rewrite } from '../syntax.ts';

/** Turns each `name: define(…)` into a getter. The registry reads one only when its rule is wanted, and only once. */
export const deferRules = (code: string): string =>
  rewrite(parse(code), (node) => {
    if (!ts.isPropertyAssignment(node) || !ts.isCallExpression(node.initializer)) return undefined;
    const { expression, arguments: given } = node.initializer;
    return expression.getText() === 'define'
      ? `get ${node.name.getText()}() { return ${given[0].getText()}; }`
      : undefined;
  });
