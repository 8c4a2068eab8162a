import { table } from '../../testing/both-ways.ts';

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
    'trim|lower|confirmed': [['SECRET'], ['other', '']],
  },
  {
    others: {
      word: ['trim', ' abc '],
      count: ['int', '5'],
      day: ['dateFormat:DD/MM/YYYY', '04/03/2025'],
      list: ['ints', ['1', 2]],
      v_confirmation: ['trim|lower', ' Secret'],
    },
  },
);
