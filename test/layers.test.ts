import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';

const source = new URL('../packages/core/src/', import.meta.url);
const read = (file) => readFileSync(new URL(file, source), 'utf8');

const files = readdirSync(source, { recursive: true })
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => file.endsWith('.ts') && !file.endsWith('.test.ts'));

/** The folders as docs/architecture.md lists them, lowest first, and then the entry points. */
const LAYERS = [
  ...Array.from(read('../../../docs/architecture.md').matchAll(/^\| `([\w/]+)\/` \|/gm), ([, folder]) => folder),
  '.',
];

const layerOf = (file) => LAYERS.indexOf(posix.dirname(file).replace('messages/locales', 'messages'));
const importsOf = (file) =>
  Array.from(read(file).matchAll(/(?:from |import\(|^import )'([^']+)'/gm), ([, name]) => name);
const ownImportsOf = (file) =>
  importsOf(file)
    .filter((name) => name.startsWith('.'))
    .map((name) => posix.join(posix.dirname(file), name));

test('every folder has its place among the layers', () => {
  expect(files.length).toBeGreaterThan(100);
  expect(files.filter((file) => layerOf(file) < 0)).toEqual([]);
});

test('a folder imports only from those below it, types too', () => {
  const upwards = files.flatMap((file) =>
    ownImportsOf(file)
      .filter((other) => layerOf(other) > layerOf(file))
      .map((other) => `${file} -> ${other}`),
  );
  expect(upwards).toEqual([]);
});

test('nothing below the server imports from Node', () => {
  const portable = files.filter((file) => layerOf(file) < LAYERS.indexOf('server'));
  expect(portable.filter((file) => importsOf(file).some((name) => name.startsWith('node:')))).toEqual([]);
});

test('`any` has no other name', () => {
  expect(files.filter((file) => /\btype \w+ = any\b/.test(read(file)))).toEqual([]);
});
