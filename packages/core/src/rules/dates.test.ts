import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { conversions, dataOf, faults, table } from '../../testing/both-ways.ts';

const now = () => new Date('2025-03-04T23:30:00Z');

describe.each([
  ['America/Los_Angeles', 480],
  ['Pacific/Auckland', -780],
])('with the server in %s', (zone, offset) => {
  const before = process.env.TZ;
  beforeAll(() => {
    process.env.TZ = zone;
    expect(now().getTimezoneOffset()).toBe(offset);
  });
  afterAll(() => {
    if (before === undefined) delete process.env.TZ;
    else process.env.TZ = before;
  });

  table(
    {
      date: [
        ['2024-02-29', '0001-01-01', ' 2025-03-04 ', '2025-03-09T02:30', new Date(0)],
        [
          '2023-02-29',
          '1900-02-29',
          '2025-04-31',
          '2025-13-01',
          '2025-03-04T24:00',
          '03/04/2025',
          '2025',
          20250304,
          'Mon, 04 Mar 2025 18:30:00 GMT',
          'Tue Mar  4 18:30:00 BST 2025',
          '5/21/2025 12:00:00 PM',
          '21-MAY-25',
          '2025-03-04 18:30:00 IST',
          '2025-03-04 18:30:00 +0100 tomorrow',
          '2025-03-04 18:30:00 EST+0100',
          '2025-03-04 18:30:00 (CET)',
          '2025-03-04T18:30[Europe/Oslo]',
          '2025-03-04T18:30:00 01:00',
          'Mon Mar 04 2025',
          'Mar 4, 2025, 13:30 PM',
          'Tue Mar 04 2025 18:30:00 GMT+0000 (<b>)',
          'soon',
          new Date(Number.NaN),
        ],
      ],
      'date:DD/MM/YYYY,2006.01.02': [['04/03/2025', '2025.03.04'], ['2025-03-04']],
      'dateFormat:DD/MM/YYYY HH:mm': [['29/02/2024 23:59'], ['4/3/2025 10:00', '30/02/2024 10:00', '04/03/2025 10:60']],
      'dateFormat:MMM D, YYYY [at] h:mm a': [['mar 4, 2025 at 12:05 AM'], ['Mar 4, 2025 at 13:05 pm']],
      'dateFormat:Jan _2 15:04:05': [['Mar  4 18:30:00', 'Feb 29 18:30:00.5'], ['Feb 30 18:30:00']],
      'dateFormat:3:04PM': [['6:30PM'], ['18:30PM', '0:30AM']],
      'dateFormat:2006-002': [['2024-366'], ['2025-366', '2025-000']],
      'dateFormat:2006-01-02T15:04:05.000Z07:00': [['2025-03-04T18:30:00.123+01:00'], ['2025-03-04T18:30:00Z']],
      rfc3339: [
        ['2025-03-04t18:30:00.123456789z', '1998-12-31T15:59:60-08:00'],
        ['2025-03-04 18:30:00Z', '2025-03-04T18:30Z', '2025-03-04T18:30:60Z', '2025-03-04T18:30:00+24:00'],
      ],
      rfc1123: [['Tue, 04 Mar 2025 18:30:00 GMT', 'Tue, 4 Mar 2025 18:30:00 +0100'], ['04 Mar 2025 18:30:00 GMT']],
      rfc822: [['04 Mar 25 18:30 EST', 'Tue, 04 Mar 25 18:30:00 -0500'], ['04 Mar 25 18:30']],
      unixDate: [['Tue Mar  4 18:30:00 CET 2025'], ['Tue Mar  4 18:30:00 2025']],
      time: [
        ['00:00', '23:59:59.999'],
        ['24:00', '9:00', '12:60', '12:00Z'],
      ],
      'after:2025-03-04': [['2025-03-04T00:00:01'], ['2025-03-04', '2025-03-04T00:30+01:00', 'soon']],
      'dateFormat:DD/MM/YYYY|after:today': [['05/03/2025'], ['04/03/2025']],
      'before:now': [['2025-03-04T23:29'], ['2025-03-04T23:30']],
      'afterOrEqual:today': [['2025-03-04'], ['2025-03-03T23:59']],
      'beforeOrEqual:2025-03-04': [['2025-03-04'], ['2025-03-05']],
      'time|after:09:00': [['09:01'], ['09:00']],
      'dateEquals:today': [
        ['2025-03-04', '4 Mar 2025', '2025-03-04T01:00+01:00'],
        ['2025-03-04T00:01', '2025-03-05'],
      ],
      'after:tomorrow': [['2025-03-05T00:01'], ['2025-03-05']],
      'date|between:yesterday,+2 weeks': [
        ['2025-03-03', '2025-03-18'],
        ['2025-03-02', '2025-03-19'],
      ],
      timezone: [
        ['UTC', ' Europe/Oslo', 'Europe/Kyiv', 'Asia/Calcutta', 'America/Argentina/La_Rioja', 'America/Port-au-Prince'],
        ['Europe/Nowhere', 'europe/oslo', 'Europe/OSLO', 'CET', 'GB', '+01:00', 'Oslo', 'Etc/GMT+1'],
      ],
      past: [['2025-03-04'], ['2025-03-05']],
      future: [['2025-03-05'], ['2025-03-05T10:00+13:00']],
      workday: [['2025-03-03', '2025-03-07T23:00-08:00'], ['2025-03-08T01:00+13:00']],
      weekend: [['2025-03-08', '2025-03-09'], ['2025-03-10']],
    },
    { options: { now } },
  );

  conversions([
    ...[
      '2025/03/04',
      '2025/3/4',
      '4 Mar 2025',
      '04 March 2025',
      'March 4, 2025',
      'Mar 4 2025',
      'Tue Mar 04 2025',
      'Tue, 04 Mar 2025',
      'Tuesday, March 4, 2025',
      '04-MAR-2025',
    ].map((day) => ['toDate', day, new Date('2025-03-04')]),
    ...[
      '2025-03-04T18:30',
      '2025-03-04T19:30:00+0100',
      '20250304T183000Z',
      '04 Mar 25 13:30 EST',
      'Tuesday, 04-Mar-25 18:30:00 GMT',
      'Tue, 04 Mar 2025 18:30:00 GMT',
      'Tue Mar  4 18:30:00 2025',
      'Tue Mar  4 10:30:00 PST 2025',
      'Wed Mar 05 07:30:00 +1300 2025',
      // JavaScript
      new Date('2025-03-04T18:30Z').toString(),
      'Tue Mar 04 2025 19:30:00 GMT+0100 (Mitteleuropäische Normalzeit)',
      'Tue Mar 04 2025 13:30:00 GMT-0500 (Eastern Standard Time (Mexico))',
      'Wed Mar 05 2025 02:30:00 GMT+0800',
      // Ruby, and Rails
      '2025-03-04 19:30:00 +0100',
      '2025-03-04 18:30:00 UTC',
      'Tue, 04 Mar 2025 19:30:00.000000000 CET +01:00',
      // Python
      '2025-03-04 19:30:00.000000+01:00',
      // Go
      '2025-03-04 18:30:00 +0000 UTC',
      '2025-03-05 02:30:00.000000123 +0800 CST m=+0.000012345',
      '2025-03-05 00:00:00 +0530 IST',
      '2025-03-04 15:30:00 -0300 -03',
      '2025-03-05 04:30:00 +1000 ChST',
      // Java
      '2025-03-04T19:30+01:00[Europe/Paris]',
      '2025-03-04T18:30Z[UTC]',
      'Tue Mar 04 15:30:00 GMT-03:00 2025',
      'Mar 4, 2025, 6:30:00\u202fPM',
      // .NET
      '2025-03-04T19:30:00.0000000+01:00',
      'Tuesday, March 4, 2025 6:30:00 PM',
      '2025/03/05 3:30:00 +09:00',
      // SQL
      '2025-03-04 19:30:00+01',
      '2025-03-04 19:30:00.0000000 +01:00',
      'Mar  4 2025  6:30PM',
    ].map((moment) => ['toDate', moment, new Date('2025-03-04T18:30Z')]),
    ['date', new Date(0), '1970-01-01T00:00:00.000Z'],
    ['date', ' 4 Mar 2025 ', '4 Mar 2025'],
  ]);
});

test('in the list notation, formats adds to the default spellings', () => {
  const rules = [{ param: ['a', 'b'], check: 'date', options: { formats: ['DD.MM.YYYY'] } }];
  expect(dataOf(rules, { a: '04.03.2025', b: '2025-03-04' })).toEqual({ a: '04.03.2025', b: '2025-03-04' });
});

test('what is no text is none of some dates', () => {
  const rules = { days: 'object', 'days.*': 'date', v: 'requiredIf:days,2025-03-04' };
  expect(faults(rules, { days: { toString: '2025-03-04' } })).toEqual([]);
  expect(faults({ v: 'contains:2025-03-04', 'v.*': 'nullable|date' }, { v: [null] })).toEqual(['v:contains']);
  const picked = { 'days.*': 'date', v: 'date|inArray:days.*' };
  expect(faults(picked, { days: [{ toString: 1 }], v: '2025-03-04' })).toEqual(['days.0:date', 'v:inArray']);
});

test('a bad date has one error, whatever it is compared with', () => {
  expect(faults({ v: 'future|workday|after:today' }, { v: '2025-02-30' })).toEqual(['v:date']);
});

test('timezone takes every place that the platform lists', () => {
  const v = Intl.supportedValuesOf('timeZone').filter((name) => name.includes('/') && !name.startsWith('Etc/'));
  expect(faults({ 'v.*': 'timezone' }, { v })).toEqual([]);
});
