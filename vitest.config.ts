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

export default defineConfig(({ mode }) => ({
  resolve: { alias: installed ? [...toInstalled, ...toSource] : toSource },
  test: {
    include: mode === 'packed' ? ['test/packed/*.test.ts'] : ['packages/**/*.test.ts', 'test/**/*.test.ts'],
    exclude: [...configDefaults.exclude, ...(mode === 'packed' ? [] : ['test/packed/**'])],
    // The default leaves one processor idle, which of two is half.
    maxWorkers: '100%',
    testTimeout: 30_000,
    hookTimeout: 60_000,
  },
}));
