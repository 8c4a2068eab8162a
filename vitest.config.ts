import { fileURLToPath } from 'node:url';
import { configDefaults, defineConfig } from 'vitest/config';
import base from './tsconfig.base.json' with { type: 'json' };

// The tests import "formgate" as users do, and get the source.
const toSource = Object.entries(base.compilerOptions.paths).map(([name, [path]]) => ({
  find: new RegExp(`^${name.replace('*', '(.*)')}$`),
  replacement: fileURLToPath(new URL(path.replace('*', '$1'), import.meta.url)),
}));

// Or they get the installed package in this folder.
const installed = process.env.FORMGATE_PACKAGE;
const toInstalled = [
  { find: /^formgate$/, replacement: `${installed}/dist/index.mjs` },
  { find: /^formgate\/(.*)$/, replacement: `${installed}/dist/$1.mjs` },
];

// Or the core's own tests get the compact build, wherever they import an entry point that it has.
const toCompact = [
  {
    find: /^(?:\.\.?\/)+(?:src\/)?(index|locales|phone)\.ts$/,
    replacement: fileURLToPath(new URL('dist/compact/$1.mjs', import.meta.url)),
  },
];

const FILES: Record<string, string[]> = {
  packed: ['test/packed/*.test.ts'],
  compact: ['packages/core/**/*.test.ts'],
  slow: ['test/heap.test.ts', 'test/compact.test.ts', 'test/regexes.test.ts'],
};

export default defineConfig(({ mode }) => ({
  resolve: { alias: [...(installed ? toInstalled : []), ...(mode === 'compact' ? toCompact : []), ...toSource] },
  test: {
    include: FILES[mode] ?? ['packages/**/*.test.ts', 'test/**/*.test.ts'],
    exclude: [
      ...configDefaults.exclude,
      ...(mode === 'packed' ? [] : ['test/packed/**']),
      ...(mode === 'test' ? FILES.slow : []),
    ],
    // The default leaves one processor idle, which of two is half.
    maxWorkers: '100%',
    testTimeout: 30_000,
    hookTimeout: 60_000,
  },
}));
