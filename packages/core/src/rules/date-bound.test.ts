import { describe, expect, test } from 'vitest';
import { check, dataOf, faults, table } from '../../testing/both-ways.ts';
import { ruleset } from '../index.ts';
import * as locales from '../locales.ts';
import { findRule } from './registry.ts';

test.each([
  ['2025-03-04T23:59Z', '-18 years', '2007-03-04'],
  ['2025-01-31T12:00Z', '+1 month', '2025-02-28'],
  ['2024-03-31T12:00Z', '-1 months', '2024-02-29'],
  ['2024-02-29T12:00Z', '-18 years', '2006-02-28'],
  ['2024-02-29T12:00Z', '+4years', '2028-02-29'],
  ['2025-12-31T12:00Z', '+2 months', '2026-02-28'],
  ['2025-12-31T12:00Z', 'tomorrow', '2026-01-01'],
  ['2025-03-01T00:00Z', 'yesterday', '2025-02-28'],
  ['2025-03-04T12:00Z', '-1 week', '2025-02-25'],
  ['2025-03-04T12:00Z', '+0 days', '2025-03-04'],
  ['2025-03-04T23:30Z', 'today', '2025-03-05T00:00+01:00', 'Europe/Oslo'],
  ['2025-03-04T07:59Z', 'today', '2025-03-03T00:00-08:00', 'America/Los_Angeles'],
  ['2025-03-30T12:00Z', 'today', '2025-03-30T00:00+01:00', 'Europe/Oslo'],
  ['2025-03-30T12:00Z', 'tomorrow', '2025-03-31T00:00+02:00', 'Europe/Oslo'],
  ['2025-10-26T22:30Z', '+1 day', '2025-10-27T00:00+01:00', 'Europe/Oslo'],
  // There the clocks went from 23:59 to 01:00.
  ['2018-11-04T15:00Z', 'today', '2018-11-04T01:00-02:00', 'America/Sao_Paulo'],
])('at %s, %s is %s', (now, bound, v, timeZone = undefined) => {
  expect(faults({ v: `dateEquals:${bound}` }, { v }, { now: new Date(now), timeZone })).toEqual([]);
});

describe('another field', () => {
  table(
    {
      'after:start': [['2025-03-05', ''], ['2025-03-04']],
      'afterOrEqual:start': [['2025-03-04'], ['2025-03-03']],
      'before:start': [['2025-03-03'], ['2025-03-04']],
      'beforeOrEqual:start': [['2025-03-04'], ['2025-03-05']],
      'dateEquals:start': [['4 Mar 2025'], ['2025-03-03', '2025-03-05']],
      'date|min:start': [['2025-03-04'], ['2025-03-03']],
      'date|lt:début': [['2025-03-03'], ['2025-03-04']],
      'date|between:start,2025-03-06': [
        ['2025-03-04', '2025-03-06'],
        ['2025-03-03', '2025-03-07'],
      ],
      'date|between:absent,2025-03-06': [['2000-01-01'], ['2025-03-07']],
      'time|after:opens': [['09:01'], ['09:00']],
    },
    {
      others: {
        start: ['dateFormat:DD/MM/YYYY', '04/03/2025'],
        début: ['date', '2025-03-04'],
        opens: ['time', '09:00'],
      },
    },
  );

  test('needs no rules, and sets no limit if it is empty or failed', () => {
    expect(faults({ end: 'after:start' }, { start: '2025-03-04', end: '2025-03-04' })).toEqual(['end:after']);
    expect(faults({ end: 'after:start' }, { end: '2025-03-04' })).toEqual([]);
    expect(faults({ start: 'date', end: 'after:start' }, { start: 'x', end: '2025-03-04' })).toEqual(['start:date']);
  });

  test('is that of the same item', () => {
    const r = ['2025-01-01', '2025-12-31'].map((from) => ({ from, to: '2025-06-01' }));
    expect(faults({ 'r.*.from': 'date', 'r.*.to': 'after:r.*.from' }, { r })).toEqual(['r.1.to:after']);
  });
});

test.each([
  ['after:tomorow', /did you mean "tomorrow"/],
  ['after:Today', /did you mean "today"/],
  ['date|min:yesteday', /did you mean "yesterday"/],
  ...[
    '2025-02-30',
    '03/04/2025',
    '18 years',
    '-18 yeras',
    '+1.5 days',
    'today-1',
    'next week',
    'friday',
    'YYYY-MM-DD',
    'undefined',
    '',
  ].map((bound) => [`before:${bound}`, /is not a date; write an ISO date/]),
  ['after:strat', /did you mean "start"/],
  ['after:count', /give both the same type/],
  ['date|between:start,end', /write "afterOrEqual:start\|beforeOrEqual:end"/],
])('%s is a mistake', (v, says) => expect(() => ruleset({ start: 'date', count: 'int', v })).toThrow(says));

test('a message names the bound', () => {
  const say = (v, locale = 'en') =>
    check({ v, s: 'date' }, { v: '2999-01-01', s: '2000-01-01' }, { locales, locale, labels: { s: 'Start' } }).errors
      .v[0];
  expect(
    [
      'before:-18 years',
      'date|max:+1 day',
      'before:s',
      'date|max:s',
      'dateEquals:s',
      'date|between:today,tomorrow',
    ].map((v) => say(v)),
  ).toEqual([
    'v must be before the date 18 years ago',
    'v must not be after the date in 1 day',
    'v must be before Start',
    'v must not be after Start',
    'v must match Start',
    'v must be between today and tomorrow',
  ]);
  expect(say('before:-18 years', 'de')).toBe('Das Feld v muss ein Datum vor dem Stichtag (vor 18 Jahren) enthalten');
  for (const { locale } of Object.values(locales).filter((catalogue) => catalogue !== locales.en))
    expect(say('date|between:yesterday,+3 weeks', locale)).not.toMatch(/yesterday|weeks|[{}]/);
});

test('only a bound that the first format of stored rules lacks needs the second', () => {
  const since = (date) => findRule('after').since({ date });
  expect(['today', 'now', '2025-03-04', 'Mar 4 2025', '18', '2mb', 18, new Date()].map(since)).toEqual(
    Array(8).fill(1),
  );
  expect(['tomorrow', '-1 day', 'start'].map(since)).toEqual([2, 2, 2]);
});

describe('in a time zone', () => {
  const timeZone = 'America/New_York';
  const [noon, sameNoon, utcNoon] = ['2025-07-01 12:00', '2025-07-01T16:00Z', '2025-07-01T12:00Z'];

  table(
    {
      [`date|in:${noon}`]: [[sameNoon, noon], [utcNoon]],
      [`date|ne:${sameNoon}`]: [[utcNoon], [noon]],
      [`afterOrEqual:${noon}`]: [[sameNoon], ['2025-07-01T15:59Z', '2025-07-01 11:59']],
      [`date|between:2025-07-01T15:00Z,${noon}`]: [['2025-07-01 11:30'], ['2025-07-01 12:01']],
      'date|eqField:at': [[sameNoon], [utcNoon]],
      'date|gteField:at': [[sameNoon], [utcNoon]],
      'dateEquals:at': [[sameNoon], [utcNoon]],
      'date|inArray:all.*': [[sameNoon], [utcNoon]],
      [`requiredIf:at,${sameNoon}`]: [['a'], ['']],
      past: [['2025-07-01 11:59'], ['2025-07-01 12:01']],
      weekend: [['2025-07-06 23:59'], ['2025-07-04 23:59']],
    },
    { others: { at: ['date', noon], all: ['array', [noon]] }, options: { timeZone, now: new Date(sameNoon) } },
  );

  test('one moment in two spellings is a repeat', () => {
    const rules = { v: 'distinct', 'v.*': 'date' };
    expect(faults(rules, { v: [noon, sameNoon] }, { timeZone })).toEqual(['v:distinct']);
    expect(faults(rules, { v: [noon, utcNoon] }, { timeZone })).toEqual([]);
  });

  test.each([
    ['a day', 'toDate', '4 Mar 2025', '2025-03-04T05:00Z'],
    ['a format', 'dateFormat:DD.MM.YYYY HH:mm|toDate', '01.07.2025 12:00', sameNoon],
    ['its own zone', 'toDate', '2025-07-01 12:00:00 UTC', utcNoon],
    ['a time that is skipped', 'toDate', '2025-03-09T02:30', '2025-03-09T07:30Z'],
    ['the time after that', 'toDate', '2025-03-09T03:00', '2025-03-09T07:00Z'],
    ['a time that comes twice', 'toDate', '2025-11-02T01:30', '2025-11-02T05:30Z'],
    ['the time after that', 'toDate', '2025-11-02T02:00', '2025-11-02T07:00Z'],
    ['local mean time', 'toDate', '1800-01-01', '1800-01-01T04:56:02Z'],
  ])('toDate reads %s', (_, v, text, moment) => {
    expect(dataOf({ v }, { v: text }, { timeZone }).v).toEqual(new Date(moment));
  });

  test('each check may have its own', () => {
    const rules = ruleset({ v: `date|in:${noon}|toDate` });
    const hours = ['Asia/Tokyo', undefined, timeZone, () => 'Asia/Tokyo', () => 'Nowhere'].map((zone) =>
      rules.parse({ v: noon }, { timeZone: zone }).v.getUTCHours(),
    );
    expect(hours).toEqual([3, 12, 16, 3, 12]);
  });
});
