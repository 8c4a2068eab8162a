import { spawnSync } from 'node:child_process';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { en } from 'formgate/locales';
import { expect, test } from 'vitest';
import { namesOf, RULES } from '../packages/core/src/rules/registry.ts';
import { coverageOf } from '../scripts/start-up/compile-early.ts';

const built = (name) => fileURLToPath(new URL(`../dist/${name}`, import.meta.url));

test.each(['express.mjs', 'express.cjs', 'koa.mjs', 'koa.cjs'])(
  '%s makes a route with no library, and nothing for uploads, mail or the docs page',
  (entry) => {
    const loaded = coverageOf(built(entry)).map(({ url }) => basename(url).split(/[-.]/)[0]);
    expect(loaded.filter((name) => /^\w+$/.test(name) && name !== 'rolldown').sort()).toEqual([
      'engine',
      entry.split('.')[0],
      'server',
    ]);
  },
);

test.each(['express.mjs', 'express.cjs'])('a mistake in the rules prints a readable trace from %s', (entry) => {
  const script = `(await import(${JSON.stringify(new URL(`../dist/${entry}`, import.meta.url))})).validate({ a: 'mni:3' })`;
  const { stderr } = spawnSync(process.execPath, ['--input-type=module', '-e', script], { encoding: 'utf8' });
  expect(stderr).toMatch(/RulesetError: field "a": unknown rule "mni".*at makeRoute /s);
  expect(stderr.length).toBeLessThan(2000);
});

test('the build has every rule and message that the source has', async () => {
  const [fromBuild, locales] = await Promise.all(['index.mjs', 'locales.mjs'].map((name) => import(built(name))));
  expect(locales.en).toEqual(en);
  const missing = Object.values(RULES)
    .flatMap(namesOf)
    .filter((name) => typeof fromBuild.field()[name] !== 'function');
  expect(missing).toEqual([]);
});
