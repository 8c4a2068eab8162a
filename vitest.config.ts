import { fileURLToPath } from 'node:url';
import { configDefaults, defineConfig } from 'vitest/config';
import base from './tsconfig.base.json' with { type: 'json' };

interface Alias {
  find: RegExp;
  replacement: string;
}

// The tests import "formgate" as users do, and get the source.
const toSource = Object.entries(base.compilerOptions.paths).map(([name, [path]]) => ({
  find: new RegExp(`^${name.replace('*', '(.*)')}$`),
  replacement: fileURLToPath(new URL(path.replace('*', '$1'), import.meta.url)),
}));

// Or they get a built package: the installed one in this folder, or for the long property tests that of the checkout.
const installed = process.env.FORMGATE_PACKAGE;
const dist = fileURLToPath(new URL('dist', import.meta.url));
const toBuilt = (folder: string): Alias[] => [
  { find: /^formgate$/, replacement: `${folder}/index.mjs` },
  { find: /^formgate\/(.*)$/, replacement: `${folder}/$1.mjs` },
];

// The core's own tests get a build wherever they import an entry point that it has.
const coreTo = (folder: string): Alias[] => [
  { find: /^(?:\.\.?\/)+(?:src\/)?(index|locales|phone)\.ts$/, replacement: `${folder}/$1.mjs` },
];

const BUILDS: Record<string, Alias[]> = {
  compact: coreTo(`${dist}/compact`),
  long: [...coreTo(dist), ...toBuilt(dist)],
};

const FILES: Record<string, string[]> = {
  packed: ['test/packed/*.test.ts'],
  compact: ['packages/core/**/*.test.ts'],
};

export default defineConfig(({ mode }) => ({
  resolve: { alias: [...(installed ? toBuilt(`${installed}/dist`) : []), ...(BUILDS[mode] ?? []), ...toSource] },
  test: {
    include: FILES[mode] ?? ['packages/**/*.test.ts', 'test/**/*.test.ts'],
    exclude: [...configDefaults.exclude, ...(mode === 'packed' ? [] : ['test/packed/**'])],
    // The default leaves one processor idle, which of two is half.
    maxWorkers: '100%',
    // Node's own loader runs a build several times as fast as Vite's.
    server: { deps: { external: [/\/dist\/.*\.mjs$/] } },
    testTimeout: 30_000,
    hookTimeout: 60_000,
  },
}));
