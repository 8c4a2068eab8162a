import { table } from '../../testing/both-ways.ts';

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
  slug: [
    ['a', 'a-1_b'],
    ['-a', 'a-', 'a--b', 'a-_b', 'A', 'a b'],
  ],
  name: [
    ["O'Neil", 'Jean-Luc Jr.', 'D’Arcy', 'محمد', 'ジョン・スミス'],
    ['R2', '-', 'a\nb', '<b>'],
  ],
  fullName: [['Sukarno', 'Ada King'], ['Ada 2']],
});
