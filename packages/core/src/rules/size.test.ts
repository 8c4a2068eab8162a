import { expect, test } from 'vitest';
import { check, table } from '../../testing/both-ways.ts';
import { ruleset } from '../index.ts';

const file = (size) => new File([new Uint8Array(size)], 'a.bin');

table({
  'int|min:1': [[1], [0]],
  'string|min:2': [
    ['ab', '😀😀'],
    ['😀', 'a'],
  ],
  'email|max:6': [['a@b.co'], ['ab@c.co']],
  'array|max:1': [[[], [1]], [[1, 2]]],
  'bigint|max:9007199254740993': [['9007199254740993'], ['9007199254740994']],
  'date|min:2025-01-01': [['2025-01-01'], ['2025-01-01T00:30+01:00']],
  'file|max:1kb': [[file(1024)], [file(1025)]],
  'number|gt:0': [[1e-9], [0]],
  'string|gt:1': [['ab'], ['😀']],
  'array|gt:1': [[[1, 2]], [[1]]],
  'file|gt:1': [[file(2)], [file(1)]],
  'number|lt:0': [[-1e-9], [0]],
  'string|lt:2': [['😀'], ['ab']],
  'array|lt:1': [[[]], [[1]]],
  'file|lt:1kb': [[file(1023)], [file(1024)]],
  'int|between:18,120': [
    [18, 120],
    [17, 121],
  ],
  'file|between:1,2': [[file(2)], [file(3)]],
  'date|between:2025-01-01,2025-12-31': [['4 Mar 2025'], ['2026-01-01']],
  'minLength:3': [
    ['abc', 'a\r\nb', '\ud800\ud800\ud800'],
    ['ab', '😀😀', 'a\r\n'],
  ],
  'maxLength:3': [
    ['😀😀😀', 'a\r\nb'],
    ['abcd', 'a\n\rb'],
  ],
  'object|maxLength:1': [[{ a: 1 }], [{ a: 1, b: 2 }]],
  'length:2': [
    ['ab', 12],
    ['a', 'abc'],
  ],
  'array|length:2': [[[1, 2]], [[]]],
  'lengthBetween:2,3': [
    ['ab', 'abc'],
    ['a', 'abcd'],
  ],
  'array|lengthBetween:1,2': [[[1]], [[]]],
  'minSize:1kb': [[file(1024)], [file(1023), 'text']],
  'minSize:2': [['ab'], ['a']],
  'maxSize:1.5 KB': [[file(1536), file(0)], [file(1537)]],
  'array|maxSize:1': [[[1]], [[1, 2]]],
  'int|size:3': [['3'], [123, 2]],
  'string|size:2': [
    ['ab', '😀😀'],
    ['a', 'abc'],
  ],
  'array|size:1': [[[0]], [[], [1, 2]]],
  'size:1kb': [[file(1024)], [file(1023), file(1025)]],
  'minBytes:4': [['😀'], ['abc']],
  'maxBytes:2': [['é'], ['éa']],
});

test("the message of size goes by the field's type, which must be stated", () => {
  const rules = { a: 'int|size:3', b: 'string|size:3', c: 'array|size:3', d: 'size:1kb' };
  expect(check(rules, { a: 1, b: 'x', c: [1], d: file(1) }).issues.map(({ message }) => message)).toEqual([
    'a must be 3',
    'b must be exactly 3 characters long',
    'c must have exactly 3 items',
    'd must be exactly 1 kB',
  ]);
  expect(() => ruleset({ v: 'size:3' })).toThrow(/needs a type/);
});

test('size without a type points to length', () => {
  expect(() => ruleset({ v: 'size:3' })).toThrow('use "length" for a length');
});

test('a field is no bound for a number', () => {
  expect(() => ruleset({ v: 'int|gt:count' })).toThrow(/not a number.*"gtField"/);
});
