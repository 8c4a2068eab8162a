import { readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import * as formgate from 'formgate';

/** Loads a TypeScript file that has decorators, which the test runner cannot compile in both styles. */
export function loadDecorated(style) {
  const source = readFileSync(new URL('decorated.ts', import.meta.url), 'utf8');
  const tsconfigRaw = { compilerOptions: { experimentalDecorators: style === 'legacy' } };
  const module = {};
  new Function(
    'module',
    'require',
    transformSync(source, { loader: 'ts', format: 'cjs', target: 'node20', tsconfigRaw }).code,
  )(module, () => formgate);
  return module.exports;
}
