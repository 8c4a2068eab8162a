import { expect, test } from 'vitest';
import { check, faults, table } from '../../testing/both-ways.ts';
import { ruleset } from '../index.ts';

table(
  {
    'eqField:word': [['abc'], ['ABC', '', undefined]],
    'eqField:absent': [[undefined, ''], ['a']],
    'number|eqField:count': [['5.0'], [6]],
    'date|eqField:day': [['4 Mar 2025'], ['2025-03-05']],
    'ints|eqField:list': [[[1, '2']], [[2, 1]]],
    'neField:word': [['x', ''], ['abc']],
    'neField:absent': [['x'], []],
    'int|gtField:count': [[6, ''], [5]],
    'int|gtField:absent': [[0], []],
    'date|gtField:day': [['2025-03-04T00:01'], ['2025-03-04']],
    'string|gtField:word': [['abcd'], ['zzz']],
    'int|gteField:count': [[5], [4]],
    'date|gteField:day': [['2025-03-04'], ['2025-03-03']],
    'int|ltField:count': [[4], [5]],
    'date|ltField:day': [['2025-03-03'], ['2025-03-04']],
    'int|lteField:count': [[5], [6]],
    'date|lteField:day': [['2025-03-04'], ['2025-03-05']],
    'int|inArray:list.*': [['01', 2, ''], [3]],
    'inArray:list': [['1', 2], ['01']],
    'inArray:absent.*': [[''], ['a']],
    'date|inArray:days.*': [['4 Mar 2025'], ['2025-04-03']],
    'trim|lower|confirmed': [['SECRET'], ['other', '']],
  },
  {
    others: {
      word: ['trim', ' abc '],
      count: ['int', '5'],
      day: ['dateFormat:DD/MM/YYYY', '04/03/2025'],
      list: ['ints', ['1', 2]],
      days: ['array', ['2025-03-04', null, {}]],
      v_confirmation: ['trim|lower', ' Secret'],
    },
  },
);

test.each([
  [{ 'items.*.id': 'int' }, { items: [{ id: '07' }, {}] }],
  [{ 'items.*.name': 'string' }, { items: [{ id: 7, name: 'a' }] }],
  [{}, { items: [null, 'a', { id: '7' }] }],
  [{ items: 'object', 'items.*.id': 'int' }, { items: { a: { id: 7 } } }],
])('inArray looks into the items of %o', (rules, input) => {
  const found = faults({ ...rules, 'picks.*': 'int|inArray:items.*.id' }, { ...input, picks: [7, 8] });
  expect(found).toEqual(['picks.1:inArray']);
});

test('an item that fails does not make inArray fail too', () => {
  const rules = { v: 'int|inArray:items.*.id', 'items.*.id': 'int' };
  expect(faults(rules, { v: 2, items: [{ id: 'x' }, { id: 2 }] })).toEqual(['items.0.id:int']);
});

test('inArray takes lists in lists, its own list, and dates in their format', () => {
  expect(faults({ v: 'inArray:a.*.b.*' }, { v: 'y', a: [{ b: ['x'] }, { b: ['y'] }] })).toEqual([]);
  const tree = [{ id: 1 }, { id: 2, parent: 1 }, { id: 3, parent: 4 }];
  expect(faults({ '*.id': 'int', '*.parent': 'int|inArray:*.id' }, tree)).toEqual(['2.parent:inArray']);
  const dated = { 'days.*': 'dateFormat:DD/MM/YYYY', v: 'date|inArray:days.*' };
  expect(faults(dated, { days: ['04/03/2025'], v: '2025-03-04' })).toEqual([]);
});

test('inArray names the list by its label, and needs a list', () => {
  const { errors } = check({ v: 'inArray:tags.*' }, { v: 'a' }, { labels: { tags: 'Tags' } });
  expect(errors).toEqual({ v: ['v must be one of the values in Tags'] });
  expect(() => ruleset({ n: 'int', v: 'inArray:n.*' })).toThrow(/"n" is no list/);
});

test.each([true, false])('a list that each item of another asks about is read once (jit: %s)', (jit) => {
  let reads = 0;
  const item = (id) => ({
    get id() {
      reads++;
      return id;
    },
  });
  const picks = Array.from({ length: 300 }, (_, i) => i);
  const rules = ruleset({ 'items.*.id': 'int', 'picks.*': 'int|inArray:items.*.id' }, { jit });
  expect(rules.check({ items: picks.map(item), picks }).ok).toBe(true);
  expect(reads).toBeLessThanOrEqual(3 * picks.length);
});
