import { expect, test } from 'vitest';
import { hashKey } from './hash-key.ts';

test('values have one key if a Set takes them for one, and only then', () => {
  const values = [
    0,
    1,
    -1,
    2 ** 31,
    -(2 ** 31),
    1.5,
    1n,
    1n << 64n,
    Number.NaN,
    '1',
    '',
    '\u00001.5',
    '\u00001n',
    null,
    true,
    {},
  ];
  expect(new Set([...values, ...values, -0].map(hashKey)).size).toBe(values.length);
});

test('no number that a client chooses is hashed as it is', () => {
  const numbers = [1, 2, 3, 2 ** 40, 0.5, 1n << 64n];
  expect(numbers.filter((number) => hashKey(number) === number)).toEqual([]);
});
