import { expect, test } from 'vitest';
import { check, table } from '../../testing/both-ways.ts';
import { ruleset } from '../index.ts';

table({
  alpha: [['abcXYZ'], ['é', 'a1', 'a b', 'a\n']],
  'alpha:unicode': [
    ['Zoë', 'हिन्दी', '中文'],
    ['a1', '😀'],
  ],
  alphanumeric: [['a1'], ['a_1', '٣']],
  'alphanumeric:unicode': [['é٣'], ['é-']],
  alphaDash: [['a-1_'], ['a 1', 'a.b']],
  alphaSpace: [['a b'], ['a\tb', 'a1']],
  alphaSpaceNum: [['a 1'], ['a-1']],
  digits: [
    ['007', 7],
    ['-7', '1.0', ' 7', '７'],
  ],
  ascii: [['a\0~'], ['é', '😀']],
  printableAscii: [['a ~'], ['a\n', 'a\x7f']],
  multibyte: [['aé', '😀'], ['abc']],
  hasWhitespace: [['a b', 'a\u00a0b'], ['ab']],
  lowercaseOnly: [['é 1'], ['aB']],
  uppercaseOnly: [['É 1'], ['Ab']],
  fullWidth: [
    ['aＡ', 'ひ', '𠮷'],
    ['abc', 'ｶ', 'é'],
  ],
  halfWidth: [['ひa', 'ｶ'], ['ひらがな']],
  variableWidth: [['ひa'], ['ひ', 'a']],
  'regex:^(cat|dog)\\d{1,2}$': [['dog12'], ['dog123']],
  'regex:/^a|b$/gi|maxLength:2': [
    ['A', 'A', 'xB'],
    ['x', 'aaa'],
  ],
  'regex:/a/y': [['a', 'a'], ['ba']],
  'regex:/[/|]/': [['|', '/'], ['a']],
  'regex:/api/users': [['/api/users'], ['api']],
  'regex:^\\p{L}+$': [['é'], ['p{L}']],
  'notRegex:^a': [['ba'], ['ab']],
  'startsWith:a,b:': [['a,b:c'], ['a']],
  'endsWith:.org': [['a.org'], ['aorg']],
  username: [
    ['abc', 'A_1'.padEnd(16, 'x')],
    ['ab', 'a'.repeat(17), 'a-b'],
  ],
  password: [
    ['Abcdef1!', 'Ébcdéf1 '],
    ['Abcde1!', 'abcdef1!', 'ABCDEF1!', 'Abcdefg!', 'Abcdefg1', 'Ab1😀😀😀'],
  ],
  'password:10': [['aaaaaaaaaa'], ['aaaaaaaaa', '😀'.repeat(9)]],
  'password:4,upper,digit': [
    ['Éaa1', 'A٣--'],
    ['Éa1', 'aaa1', 'Aaaa'],
  ],
  'password:2,lower,symbol': [
    ['a!', 'a ', 'é€'],
    ['A!', 'a1', 'a中'],
  ],
  'password:2,letter': [['1中'], ['1!']],
  'digits:3': [
    ['007', 123],
    ['07', '0007', '-12', '1e3', '1.2', '12\n'],
  ],
  'digitsBetween:2,3': [
    ['00', 123],
    ['1', '1234', 'ab'],
  ],
  'int|digitsBetween:2,3': [
    [10, '999'],
    [9, 1000, -10],
  ],
  printable: [
    ['a\tb\r\n', '👨‍👩‍👧', 'می‌روم'],
    ['a\0', '\x1b[0m', 'a\x7f', 'a\x85', 'a\ud83d', '\ude00a'],
  ],
  'doesntStartWith:a.,b': [
    ['ab', 'Ba'],
    ['a.b', 'b'],
  ],
  'doesntEndWith:.a,1': [
    ['.ab', 'A'],
    ['b.a', 21],
  ],
  'alpha:ascii': [['a'], ['é']],
  'alphaSpace:unicode': [
    ['می\u200cروم', 'അവന്\u200d വന്നു', 'ශ්\u200dරී'],
    ['\u200cمی', 'می\u200c', 'a \u200cb', 'a\u200c\u200cb', 'a\u200bb'],
  ],
  'alphaDash:unicode': [['۲\u200cتا'], ['a-\u200cb']],
  slug: [
    ['a', 'a-1_b'],
    ['-a', 'a-', 'a--b', 'a-_b', 'A', 'a b'],
  ],
  name: [
    [
      "O'Neil",
      'Jean-Luc Jr.',
      'D’Arcy',
      'محمد',
      'ジョン・スミス',
      'ג׳ורג׳',
      'בן־דוד',
      'כ״ץ',
      'Տեր֊Պետրոսյան',
      'བསྟན་འཛིན',
      'አበበ፡ቢቂላ',
      'ジャン＝リュック',
      '約翰‧史密斯',
      'Ka‘iulani',
      'O´Neil',
      'Anne\u2011Marie',
    ],
    ['R2', '-', 'a\nb', '<b>', '׳', '་'],
  ],
  fullName: [['Sukarno', 'Ada King'], ['Ada 2']],
});

test('an error about a password names just what that one lacks', () => {
  const sent = ['Horse battery', 'horse 9', 'Horse 9'];
  const lacking = ['a digit', 'at least 12 characters and an upper-case letter', 'at least 12 characters'];
  for (const v of ['password:12,upper,digit', 'password:12,upper,digit|maxBytes:72']) {
    const rules = ruleset({ v });
    const messages = lacking.map((what) => [`v must have ${what}`]);
    expect(sent.map((text) => check({ v }, { v: text }).errors.v)).toEqual(messages);
    expect(sent.map((text) => rules.check({ v: text }).errors.v)).toEqual(messages);
  }
});

test('an error about a password holds none of it', () => {
  const { issues } = check({ v: 'password:12,upper,digit' }, { v: 'hunter' });
  expect(issues).toMatchObject([
    { rule: 'password', message: 'v must have at least 12 characters, an upper-case letter, and a digit' },
  ]);
  expect(JSON.stringify(issues)).not.toContain('hunter');
});

test.each([
  ['password:8,capital', /"capital" is not a class of characters; use lower, upper/],
  ['password:8,constructor', /is not a class/],
  ['digitsBetween:3,2', /nothing could pass/],
])('%s is a mistake', (v, says) => expect(() => ruleset({ v })).toThrow(says));
