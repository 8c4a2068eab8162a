import { conversions, table } from '../../testing/both-ways.ts';

table({
  '': [
    ['a', 7, 1.5, true],
    [[], ['a'], {}, 2 ** 53, Number.NaN, new Date()],
  ],
  string: [['7'], [7, true, ['a']]],
  any: [[{ a: [1] }, [1], 0], []],
  int: [
    [0, -7, '+7', '007', 2 ** 53 - 1],
    [1.5, '1.5', '1e3', '0x10', '1 000', 2 ** 53, '9007199254740993', true, '-', [1]],
  ],
  'int:1': [[1], [0]],
  'int:1,3': [
    [1, 3],
    [0, 4],
  ],
  uint: [
    [0, '1'],
    [-1, 0.5, 'a'],
  ],
  bigint: [
    ['-123456789012345678901234567890', 7, 7n],
    [2 ** 53, '1.0', '1n', '0x1'],
  ],
  number: [
    [1.5, '-.01', '1.', '1e3', '100000000000000000000', '9007199254740992'],
    ['1,5', '0x10', 'Infinity', Infinity, Number.NaN, '+.', '1e999', '1e-999', '9007199254740993', '1_0', true],
  ],
  decimal: [[1, 1.2345], ['a']],
  'decimal:2': [
    [1, 0.07, '1.500', 1e21],
    [1.005, 1e-7],
  ],
  fractional: [
    [0.5, '-1.5'],
    [1, '2.0'],
  ],
  boolean: [
    [true, 0, 1, 'T', ' no '],
    [2, 'y', 'null', {}],
  ],
  array: [
    [[], [null, {}]],
    ['a', {}],
  ],
  strings: [[['a']], ['a']],
  ints: [[[1, '2']], [1]],
  object: [
    [{}, Object.create(null), new Map()],
    [[], 'a', new Date(), new Blob(['a'])],
  ],
});

table(
  { int: [[1], ['1']], number: [[1.5], ['1.5']], boolean: [[true], ['true', 1]], 'int|default:1': [[undefined], []] },
  { options: { coerce: false } },
);

conversions([
  ['', 7, '7'],
  ['', false, 'false'],
  ['', ' a ', ' a '],
  ['int', ' ４２ ', 42],
  ['int', '-0', 0],
  ['number', '－１．５', -1.5],
  ['bigint', '9007199254740993', 9007199254740993n],
  ...['true', '1', 'ON', 'Yes', 't'].map((word) => ['boolean', word, true]),
  ...['False', '0', 'off', 'NO', 'f'].map((word) => ['boolean', word, false]),
  ['ints', ['1', '', 2], [1, 2]],
  ['array', ['', null], ['', null]],
]);
