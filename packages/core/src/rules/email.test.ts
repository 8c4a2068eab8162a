import { conversions, table } from '../../testing/both-ways.ts';

const longest = `${'a'.repeat(64)}@${'b'.repeat(63)}.${'c'.repeat(63)}.${'d'.repeat(61)}`;

table({
  email: [
    ['a@b.co', "o'neil+x@A-1.example", "!#$%&'*+/=?^_`{|}~@a.b", 'a@münchen.de', 'a@例え.テスト', longest],
    [
      'a',
      'a@b',
      '@b.co',
      '.a@b.co',
      'a.@b.co',
      'a..b@c.co',
      'a@b@c.co',
      '"a b"@c.co',
      'a@[192.0.2.1]',
      'a@1.2.3.4',
      'é@b.co',
      'a@b.co\r\nx',
      '\ud800@b.co',
      'a@\ud800.co',
      `${longest}d`,
      `${'a'.repeat(65)}@b.co`,
    ],
  ],
  'email:unicode': [
    ['é@b.co', '用户@例子.广告'],
    ['é é@b.co', '\ud800@b.co', `${'é'.repeat(33)}@b.co`],
  ],
});

conversions([['email', ' Mira@Example.com\n', 'Mira@Example.com']]);
