import { expect, test } from 'vitest';
import { table } from '../testing/both-ways.ts';
import { ruleset } from './index.ts';
import { phone } from './phone.ts';

table(
  {
    'phone:GB': [
      ['020 7946 0958', '+44 20 7946 0958', ' (020) 7946-0958 ', '\u202a020 7946 0958\u202c', '०२० ७९४६ ०९५८'],
      ['020 7946', '+1 202 555 0143', 'call 020 7946 0958'],
    ],
    'phone:gb,US': [['(202) 555-0143', '020 7946 0958'], ['+33 1 99 00 12 34']],
    'phone:CA': [
      ['1-800-622-6232', '+1 800 622 6232', '(613) 555-0143'],
      ['(202) 555-0143', '+44 800 123 4567'],
    ],
    phone: [['+1 202 555 0143'], ['020 7946 0958', '+44 1']],
  },
  { options: { plugins: [phone] } },
);

test('an unknown country is a mistake', () => {
  expect(() => ruleset({ a: 'phone:UK' }, { plugins: [phone] })).toThrow(/"UK" is not a country/);
});
