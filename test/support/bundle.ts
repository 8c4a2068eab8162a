import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

/** Bundles code that imports the built package, as an app's bundler would for a browser. */
export function bundle(contents, settings = {}) {
  const resolveDir = fileURLToPath(new URL('..', import.meta.url));
  return buildSync({
    stdin: { contents, resolveDir },
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    write: false,
    ...settings,
  }).outputFiles[0].text;
}
