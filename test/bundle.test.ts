import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { bundle } from './support/bundle.ts';

test('what runs in a browser needs nothing from Node', () => {
  const entries = ['formgate', 'formgate/browser', 'formgate/locales'];
  expect(bundle(entries.map((entry) => `export * from '${entry}';`).join(''))).not.toMatch(/["'`]node:/);
});

test('ruleset with bindForm is at most 55 kB, minified and gzipped', () => {
  const code = bundle("export { ruleset } from 'formgate'; export { bindForm } from 'formgate/browser';");
  expect(gzipSync(code).length).toBeLessThanOrEqual(55_000);
});

test('liveForm is at most 5 kB, minified and gzipped', () => {
  expect(gzipSync(bundle("export { liveForm } from 'formgate/browser';")).length).toBeLessThanOrEqual(5000);
});
