import { describe, expect, test } from 'vitest';
import { check } from '../../testing/both-ways.ts';
import { ruleset } from '../index.ts';
import * as locales from '../locales.ts';
import { faultsOf } from './check-catalogue.ts';
import { chooseLanguage } from './choose-locale.ts';

const say = (rules, input, options) => check(rules, input, options).issues.map(({ message }) => message);

test('messages go by any name of a rule, with its parameters', () => {
  const messages = { min_len: '{field}: {length} or {min}, not {other}', enum: '{values}', same: '{other}' };
  expect(say({ a: 'minLength:2|in:x,y|eqField:b' }, { a: 'z' }, { messages, labels: { b: '{field}$&' } })).toEqual([
    'a: 2 or 2, not {other}',
    'x, y',
    '{field}$&',
  ]);
});

test('fieldMessages win over messages, by path or pattern', () => {
  const options = { messages: { min: 'general', int: 'whole' }, fieldMessages: { a: 'own', 'i.*': { gte: 'few' } } };
  expect(say({ a: 'int', 'i.*': 'int|min:1' }, { a: 'x', i: [0, 'x'] }, options)).toEqual(['own', 'few', 'whole']);
});

test("a call's words win over an inner ruleset's, those over an outer's, and those over defaults", () => {
  const inner = ruleset({ b: 'required' }, { labels: { b: 'Inner' } });
  const make = ruleset.with({ messages: { required: '{field}?' }, labels: { c: 'Default', d: 'Default' } });
  const outer = make({ a: inner, c: 'required', d: 'required' }, { labels: { 'a.b': 'Outer', c: 'Outer' } });
  expect(outer.check({ a: {} }).errors).toEqual({ 'a.b': ['Inner?'], c: ['Outer?'], d: ['Default?'] });
  expect(outer.check({ a: {} }, { labels: { 'a.b': 'Call' } }).errors['a.b']).toEqual(['Call?']);
});

test('sizes, plurals and lists read well', () => {
  const file = new File([new Uint8Array(2000)], 'a');
  expect(
    say(
      { a: 'maxSize:1.5kb', b: 'maxSize:1001b', c: 'maxLength:1', d: 'in:x,y,z' },
      { a: file, b: file, c: 'xx', d: 'q' },
    ),
  ).toEqual([
    'a must be at most 1.5 kB',
    'b must be at most 1,001 bytes',
    'c must be at most 1 character long',
    'd must be x, y, or z',
  ]);
});

test('translate has the last word, and learns the locale', () => {
  const translate = (issue, locale) => (issue.rule === 'int' ? `${locale}:${issue.field}` : undefined);
  expect(say({ a: 'int', b: 'required' }, { a: 'x' }, { translate, locale: 'nl' })).toEqual(['nl:a', 'b is required']);
});

test('a changed result does not change the next one', () => {
  const rules = ruleset({ a: 'required' });
  const first = rules.check({});
  first.issues[0].path.push('x');
  first.errors.a.push('x');
  expect(rules.check({})).toMatchObject({ errors: { a: ['a is required'] }, issues: [{ path: ['a'] }] });
});

describe('languages', () => {
  test.each(Object.values(locales))('$locale is complete', (catalogue) => expect(faultsOf(catalogue)).toEqual([]));

  test('a missing key, placeholder or plural form is a fault', () => {
    const messages = {
      ...locales.ru.messages,
      int: undefined,
      min: '{field}',
      minLength: '{field} {min|one=#|other=#}',
    };
    expect(faultsOf({ locale: 'ru', messages }).join()).toMatch(/"int" is missing.*"min" must have.*"few"/);
  });

  test('plurals follow the language', () => {
    const ending = (locale, count) =>
      say({ a: `length:${count}` }, { a: 'x'.repeat(200) }, { locales, locale })[0].replace(/\d+/, '#');
    expect(new Set([1, 2, 5].map((count) => ending('ru', count))).size).toBe(3);
    expect(ending('ru', 21)).toBe(ending('ru', 1));
    expect(new Set([1, 2, 3, 11, 100].map((count) => ending('ar', count))).size).toBe(5);
  });

  test('labels can differ by locale', () => {
    const labels = { a: { en: 'Name', fr: 'Nom' } };
    expect(
      ['fr-CA', 'de'].map((locale) => say({ a: 'required' }, {}, { locales, locale, labels })[0].match(/Nom|Name/)[0]),
    ).toEqual(['Nom', 'Name']);
  });

  test.each([
    ['fr-CA', 'fr'],
    ['en-GB, fr;q=0.9', 'en'],
    ['nl, de;q=0.5, ES;q=0.8', 'es'],
    ['fr;q=0, de;q=0.1', 'de'],
    ['zh', 'zh-CN'],
    ['zh-SG', 'zh-CN'],
    ['zh-HK', 'zh-TW'],
    ['zh-Hant', 'zh-TW'],
    ['zh-Hans-HK', 'zh-CN'],
    ['pt_PT', 'pt-BR'],
    ['*', 'en'],
    ['constructor, ;;;q=, fr;q=x', 'en'],
  ])('Accept-Language: %s gives %s', (header, tag) =>
    expect(chooseLanguage({ locales }, undefined, header).tag).toBe(tag),
  );
});
