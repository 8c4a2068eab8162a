import { check } from 'recheck';
import { expect, test } from 'vitest';
import { regexesInSource } from './support/regexes.ts';

test('recheck finds every built-in regex linear', { timeout: 600_000 }, async () => {
  const regexes = regexesInSource();
  const unsafe = [];
  for (const { literal, file } of regexes) {
    const end = literal.lastIndexOf('/');
    const { status, complexity } = await check(literal.slice(1, end), literal.slice(end + 1), {
      timeout: 60_000,
      randomSeed: 2026,
    });
    if (status !== 'safe') unsafe.push(`${file}: ${literal} is ${complexity?.summary ?? status}`);
  }
  expect(regexes.length).toBeGreaterThan(100);
  expect(unsafe).toEqual([]);
});
