import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

/** The page's script and styles by their URL, bundled when the server starts. */
export const assets: Map<string, string> = new Map(
  buildSync({
    entryPoints: ['client.ts', 'style.css'],
    absWorkingDir: fileURLToPath(new URL('.', import.meta.url)),
    bundle: true,
    minify: true,
    charset: 'utf8',
    format: 'esm',
    outdir: 'public',
    write: false,
  }).outputFiles.map(({ path, text }) => [path.endsWith('.css') ? '/style.css' : '/client.js', text]),
);
