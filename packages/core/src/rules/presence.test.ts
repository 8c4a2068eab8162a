import { expect, test } from 'vitest';
import { conversions, faults, table } from '../../testing/both-ways.ts';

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
    missing: [[undefined], ['a', null, '', ' ']],
    'array|missing': [[undefined], [[], [1]]],
    'acceptedIf:kind,b': [
      ['yes', true],
      ['no', false, ...EMPTY],
    ],
    'acceptedIf:kind,a': [['yes', 'no', ...EMPTY], ['banana']],
    declined: [
      [false, 'off', 'NO', 0],
      [true, 'on', 'banana', ...EMPTY],
    ],
    'declinedIf:ticked,true': [
      ['no', false],
      ['yes', ...EMPTY],
    ],
    'declinedIf:ticked,false': [['yes', 'no', ...EMPTY], []],
    'prohibitedIf:kind,a,b': [EMPTY, ['a', 0, false]],
    'prohibitedIf:kind,a': [['a'], []],
    'array|prohibitedIf:tags,red': [[[]], [[1]]],
    'prohibitedIf:absent,null': [EMPTY, ['a']],
    'prohibitedIf:none,null': [EMPTY, ['a']],
    'prohibitedIf:count,null': [['a'], []],
    'prohibitedIf:blank,null,x': [EMPTY, ['a']],
    'prohibitedUnless:count,07': [['a'], []],
    'prohibitedUnless:absent,a': [EMPTY, ['a']],
    'prohibits:absent,kind': [EMPTY, ['a', 0]],
    'prohibits:absent,blank,none': [['a'], []],
    'requiredIf:absent,null': [EMPTY, []],
    'requiredIf:day,4 Mar 2025': [['a'], EMPTY],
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
      day: ['date', '2025-03-04'],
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

test('with skipOnEmpty off, an empty value still passes the rules that want one', () => {
  const rules = { a: 'empty', b: 'missing', c: 'prohibitedIf:on,x' };
  expect(faults(rules, { a: ' ', c: '', on: 'x' }, { skipOnEmpty: false })).toEqual([]);
});

test('an empty list, or blank text under strict, prohibits nothing', () => {
  const rules = { a: 'strings|prohibits:c', b: 'prohibits:c', c: '' };
  expect(faults(rules, { a: [], b: '', c: 'x' }, { strict: true })).toEqual([]);
  expect(faults(rules, { a: ['x'], b: 'x', c: 'x' }, { strict: true })).toEqual(['a:prohibits', 'b:prohibits']);
});

test('in a list, a condition goes by the same item', () => {
  const rules = { 'r.*.note': 'prohibitedUnless:r.*.kind,other', 'r.*.a': 'prohibits:r.*.b' };
  const r = [
    { kind: 'other', note: 'x', a: 1 },
    { note: 'x', b: 1 },
    { a: 1, b: 1 },
  ];
  expect(faults(rules, { r })).toEqual(['r.1.note:prohibitedUnless', 'r.2.a:prohibits']);
});
