import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { field } from '../index.ts';
import { findRule, namesOf, normalizeName, RULES } from './registry.ts';

const rules = Object.values(RULES);

test('every name leads to its own rule, in any case and with underscores', () => {
  const names = rules.flatMap(namesOf).map(normalizeName);
  expect(new Set(names).size).toBe(names.length);
  for (const rule of rules) {
    for (const name of namesOf(rule)) expect(findRule(name.replace(/[A-Z]/g, '_$&').toUpperCase())).toBe(rule);
  }
});

test("a check's name may start with is, and a filter's may not", () => {
  expect(
    ['isEmail', 'is_int', 'isIsbn', 'isLowercase', 'lowercase', 'isTrim', 'constructor'].map(
      (name) => findRule(name)?.name,
    ),
  ).toEqual(['email', 'int', 'isbn', 'lowercaseOnly', 'lower', undefined, undefined]);
});

test('the builder has a method for every name', () => {
  expect(rules.flatMap(namesOf).filter((name) => typeof field()[name] !== 'function')).toEqual([]);
});

test("every rule has rows in its family's table", () => {
  const folder = new URL('./', import.meta.url);
  const tables = readdirSync(folder)
    .filter((name) => name.endsWith('.test.ts'))
    .map((name) => readFileSync(new URL(name, folder), 'utf8'))
    .join();
  expect(rules.map(({ name }) => name).filter((name) => !new RegExp(`[ '|\`]${name}[:|']`).test(tables))).toEqual([]);
});
