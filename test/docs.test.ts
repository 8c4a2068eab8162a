import { existsSync, readFileSync } from 'node:fs';
import * as formgate from 'formgate/node';
import { expect, test } from 'vitest';
import { RULES } from '../packages/core/src/rules/registry.ts';
import { png } from '../packages/core/testing/images.ts';
import { pages } from './support/docs.ts';
import { documented, REFERENCE, referencePage } from './tools/reference.ts';

const allText = () =>
  pages()
    .map(({ text }) => text)
    .join();

test('the rule reference is up to date (npm run docs)', () => {
  expect(documented.map(({ rule }) => rule.name)).toEqual(Object.keys(RULES));
  expect(readFileSync(REFERENCE, 'utf8')).toBe(referencePage());
});

const FILES = { 'a.png': png(), 'empty.txt': '', 'large.txt': 'a'.repeat(2048) };
const read = (text) =>
  text in FILES ? new File([FILES[text]], text) : text === 'undefined' ? undefined : JSON.parse(text);

test.each(documented)('the example of $rule.name is true', async ({ rule, example: { rules, good, gives, bad } }) => {
  expect(rules.split('|').map((piece) => piece.split(':')[0])).toContain(rule.name);
  const made = formgate.ruleset({ v: rules, other: '', count: 'int', absent: '' });
  const check = (text) => made.checkAsync({ v: read(text), other: 'b', count: 5, v_confirmation: 'c' });
  if (good) expect((await check(good)).errors).toEqual({});
  if (gives) expect((await check(good)).data.v).toEqual(read(gives));
  if (bad) expect(Object.keys((await check(bad)).errors)).toEqual([expect.stringMatching(/^v\b/)]);
});

const anchorsOf = (text) =>
  [...text.matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test('every link leads somewhere, and the README to every page', () => {
  const broken = pages().flatMap(({ path, url, text }) =>
    [...text.matchAll(/\]\((?!https?:)([^)\s]+)\)/g)]
      .map(([, link]) => new URL(link, url))
      .filter(
        (target) =>
          !existsSync(target) ||
          (target.hash && !anchorsOf(readFileSync(target, 'utf8')).includes(target.hash.slice(1))),
      )
      .map((target) => `${path}: ${target}`),
  );
  expect(broken).toEqual([]);
  const [readme, ...others] = pages();
  expect(others.map(({ path }) => path).filter((path) => !readme.text.includes(`(${path})`))).toEqual([]);
});

test('every export and every option is in the docs', () => {
  const options = ['contracts/options.ts', 'contracts/server-io.ts', 'http/settings/settings.ts'].flatMap((file) => {
    const source = readFileSync(new URL(`../packages/core/src/${file}`, import.meta.url), 'utf8');
    return [...source.matchAll(/^ {2}(\w+)\?: /gm)].map(([, name]) => name);
  });
  expect(options.length).toBeGreaterThan(40);
  const text = allText();
  expect(
    [...Object.keys(formgate), ...options].filter((name) => !new RegExp(`\`[^\`\n]*\\b${name}\\b`).test(text)),
  ).toEqual([]);
});
