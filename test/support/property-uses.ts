import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { nodesIn } from '../../scripts/syntax.ts';

const source = fileURLToPath(new URL('../../packages/core/src/', import.meta.url)).replaceAll('\\', '/');

/** The files whose types no app, platform or other build sees. */
const INTERNAL =
  /^(?:plan\/|run\/|input\/|\w+\/linked|export\/describe-|messages\/(?:description|choose-locale)|api\/(?:link|checker-cache|ruleset)|values\/(?:fingerprints|time-zones)|browser\/(?:error-view|watch-form))/;

const isInternal = (node) => INTERNAL.test(node.getSourceFile().fileName.replace(source, ''));
const isInternalProperty = (symbol) => symbol?.declarations?.every(isInternal) ?? false;

/** Whether a name stands for a property of something that is not internal, or for one that the compiler cannot tell. */
function isOutside(name, checker) {
  const { parent } = name;
  if (ts.isStringLiteralLike(name))
    return (
      ts.isElementAccessExpression(parent) ||
      parent.operatorToken?.kind === ts.SyntaxKind.InKeyword ||
      parent.name === name
    );
  if (ts.isBindingElement(parent) && ts.isObjectBindingPattern(parent.parent) && !parent.dotDotDotToken) {
    const isKey = (parent.propertyName ?? parent.name) === name;
    return isKey && !isInternalProperty(checker.getTypeAtLocation(parent.parent).getProperty(name.text));
  }
  if (parent.name !== name) return false;
  if (ts.isPropertyAccessExpression(parent)) return !isInternalProperty(checker.getSymbolAtLocation(name));
  if (ts.isTypeElement(parent) || (ts.isClassElement(parent) && !ts.isObjectLiteralExpression(parent.parent)))
    return !isInternal(name);
  if (!ts.isObjectLiteralExpression(parent.parent)) return false;
  const wanted = checker.getContextualType(parent.parent);
  const types = wanted?.isUnion() ? wanted.types : [wanted ?? []].flat();
  const properties = types.flatMap((type) => type.getProperty(name.text) ?? []);
  if (properties.length > 0) return !properties.every(isInternalProperty);
  return !isInternal(name) || types.some((type) => type.getStringIndexType());
}

/** Each place, in what the compact build is made of, where one of `names` is not a property of the library's alone. */
export function outsideUsesOf(names) {
  const entries = ['index', 'browser', 'locales', 'phone'].map((name) => `${source}${name}.ts`);
  const program = ts.createProgram(entries, {
    target: ts.ScriptTarget.ES2023,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    strict: true,
    types: [],
    // Without the DOM's types it is quicker, and a use of the DOM is one that the compiler cannot tell.
    lib: ['lib.es2023.d.ts'],
  });
  const checker = program.getTypeChecker();
  return program
    .getSourceFiles()
    .filter(({ fileName }) => fileName.startsWith(source) && !fileName.startsWith(`${source}types/`))
    .flatMap(nodesIn)
    .filter(
      (node) =>
        (ts.isIdentifier(node) || ts.isStringLiteralLike(node)) &&
        names.includes(node.text) &&
        isOutside(node, checker),
    )
    .map((node) => `${node.getSourceFile().fileName.replace(source, '')}: ${node.text}`);
}
