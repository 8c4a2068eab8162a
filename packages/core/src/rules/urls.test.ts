import { expect, test } from 'vitest';
import { table } from '../../testing/both-ways.ts';
import { ruleset } from '../index.ts';

table({
  url: [
    [
      'http://a.co',
      'HTTPS://A.CO/é?x=[1]#y',
      'http://localhost:3000',
      'http://u:p@a.co',
      'http://[::1]/',
      'http://192.0.2.1',
      'https://münchen.de',
      ' http://a.co ',
      'http://a_b.co.',
    ],
    [
      'a.co',
      '//a.co',
      'javascript:alert(1)',
      'ftp://a.co',
      'http:a.co',
      'http:///a.co',
      'http://',
      'http://a.co/a b',
      'http://a.co\\b',
      'http://a.co/\t1',
      'http://a.co:65536',
      'http://127.1',
      'http://*.a.co',
      'http://a..co',
      'http://xn--.co',
      'http://a.co/\ud800',
    ],
  ],
  'url:ftp,mailto': [
    ['ftp://a.co', 'mailto:a@b.co'],
    ['http://a.co', 'ftp:a.co', 'mailto:'],
  ],
  uri: [
    ['urn:a:b', 'a://u:p@[::1]:1/b?c#d', 'file:///a', 'a:'],
    ['/a', '1a:b', 'a:b c', 'a:%g0', 'a:b#c#d', 'a:é', 'a://[b]', 'a://b:c'],
  ],
  requestUri: [
    ['/', '/a?b=%20', 'http://a.co'],
    ['a', '/a b', '*'],
  ],
  'url:https,http,ftp': [
    [
      'https://a.co/?to=https://b.co',
      'https://a.co/https://b.co',
      'http://http/a',
      'https://a.co:/b',
      'https://a.co//b',
    ],
    [
      'https://https://a.co',
      'http://HTTPS//a.co',
      'https://http:/a.co',
      'https://ftp://a.co',
      'https://www.https://a.co',
      'https://a.cohttps://a.co',
    ],
  ],
  origin: [
    ['https://a.co', 'http://localhost:3000', 'app://x'],
    ['https://a.co/', 'https://u@a.co', 'https://a.co?', 'https://a.co:', 'a.co'],
  ],
});

test('an international host still passes once the engine has optimised the check', () => {
  const rules = ruleset({ v: 'url' });
  let passed = 0;
  for (let i = 0; i < 50_000; i++) passed += rules.check({ v: 'https://münchen.de' }).ok;
  expect(passed).toBe(50_000);
});
