import { afterEach, expect, test, vi } from 'vitest';
import { DAY, fromWallTime, isTimeZone, toWallTime } from './time-zones.ts';

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

// Among them are changes at midnight, of half an hour, for Ramadan, and of a whole day.
test.each([
  'Europe/London',
  'America/Havana',
  'Australia/Lord_Howe',
  'Africa/Casablanca',
  'Pacific/Apia',
  'Asia/Kathmandu',
])("a year in %s is as the platform's own local time has it", (zone) => {
  vi.stubEnv('TZ', zone);
  const wrong = [];
  for (let time = Date.UTC(2011, 0, 5); time < Date.UTC(2012, 0, 5); time += DAY / 48) {
    const date = new Date(time);
    const local = +new Date(date.toISOString().slice(0, -1));
    const wall = time - date.getTimezoneOffset() * 60_000;
    if (fromWallTime(time, zone) !== local || toWallTime(time, zone) !== wall) wrong.push(date);
  }
  expect(wrong).toEqual([]);
});

test('a name is looked up once, and names from clients do not pile up', () => {
  const made = vi.spyOn(Intl, 'DateTimeFormat');
  expect(['No/Zone', 'No/Zone', '', '+01:00', 'a'.repeat(1000), 7].map(isTimeZone)).toEqual(Array(6).fill(false));
  expect(made).toHaveBeenCalledTimes(1);
  for (let i = 0; i < 500; i++) isTimeZone(`No/Zone${i}`);
  made.mockClear();
  isTimeZone('No/Zone');
  expect(made).toHaveBeenCalledTimes(1);
});

test('every zone is known, and once whatever its letter case', () => {
  expect(Intl.supportedValuesOf('timeZone').filter((name) => !isTimeZone(name))).toEqual([]);
  const made = vi.spyOn(Intl, 'DateTimeFormat');
  expect(['eUrope/oslo', 'EUROPE/OSLO'].map(isTimeZone)).toEqual([true, true]);
  expect(made).not.toHaveBeenCalled();
});
