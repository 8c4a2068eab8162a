import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import * as formgate from 'formgate';
import { expect, test } from 'vitest';
import { growingCases } from '../packages/core/testing/growing.ts';

test('the largest body that the default limits allow is checked inside a 256 MB heap', { timeout: 300_000 }, () => {
  const entryPoints = [fileURLToPath(new URL('support/small-heap.ts', import.meta.url))];
  const [{ text }] = buildSync({
    entryPoints,
    bundle: true,
    format: 'esm',
    target: 'node20',
    write: false,
  }).outputFiles;
  const passed = execFileSync(process.execPath, ['--max-old-space-size=256', '--input-type=module'], {
    input: text,
    encoding: 'utf8',
  });
  const byItems = Object.entries(growingCases(formgate)).filter(([, { by }]) => by === 'items');
  expect(passed.trim().split('\n')).toEqual(byItems.map(([name]) => name));
});
