import { conversions, table } from '../../testing/both-ways.ts';

const EMPTY = [undefined, null, '', ' \t\n', '\u3000'];

table(
  {
    required: [['a', 0, false, '0'], EMPTY],
    'required|array': [[[0]], [[], ...EMPTY]],
    'required|any': [
      [{}, 0],
      [[], null],
    ],
    'requiredIf:kind,a,b': [['x'], EMPTY],
    'requiredIf:kind,c': [EMPTY, []],
    'requiredIf:count,07': [['x'], EMPTY],
    'requiredIf:ticked,true': [['x'], EMPTY],
    'requiredIf:tags,red': [['x'], EMPTY],
    'requiredIf:tags,blue': [EMPTY, []],
    'requiredUnless:kind,a,b': [EMPTY, []],
    'requiredUnless:absent,a': [['x'], EMPTY],
    'requiredWith:absent,kind': [['x'], EMPTY],
    'requiredWith:absent,blank,none': [EMPTY, []],
    'requiredWithAll:kind,count': [['x'], EMPTY],
    'requiredWithAll:kind,absent': [EMPTY, []],
    'requiredWithout:kind,absent': [['x'], EMPTY],
    'requiredWithout:kind,count': [EMPTY, []],
    'requiredWithoutAll:absent,blank': [['x'], EMPTY],
    'requiredWithoutAll:absent,kind': [EMPTY, []],
    present: [[null, '', 'a'], [undefined]],
    filled: [
      [undefined, 'a'],
      [null, ''],
    ],
    notNull: [
      ['', 'a'],
      [undefined, null],
    ],
    empty: [EMPTY, ['a', 0, false]],
    'array|empty': [[[]], [[1]]],
    accepted: [
      [true, 'on', 'YES', 1],
      [false, 'off', 'banana', ...EMPTY],
    ],
    'optional|int': [[...EMPTY, 1], ['a']],
    'required|nullable': [['a'], [null]],
    'bail|alpha|minLength:2': [['ab'], ['1']],
    'required|skip|email': [['a'], ['']],
  },
  {
    others: {
      kind: ['', 'b'],
      count: ['int', '7'],
      ticked: ['boolean', 'on'],
      tags: ['strings', ['red']],
      blank: ['', ' '],
      none: ['array', []],
    },
  },
);

conversions([
  ['nullable', '', null],
  ['nullable|int', null, null],
  ['nullable', undefined, undefined],
  ['default:a,b:c', ' ', 'a,b:c'],
  ['default:', undefined, ''],
  ['lower|default:AB', null, 'ab'],
  ['boolean|default:false', undefined, false],
  ['required|int|default:0', undefined, 0],
  ['ints|default:1, 2', undefined, [1, 2]],
  ['array|default:[]', undefined, []],
  ['toArray:;|default:a;b', undefined, ['a', 'b']],
  ['object|default:{"a":1}', undefined, { a: 1 }],
  ['date|default:2025-03-04|toDate', undefined, new Date('2025-03-04')],
]);
