import { remembering } from './remembering.ts';

// A "wall time" is what a zone's clocks show, counted in milliseconds as if that were UTC.

export const DAY = 86_400_000;

/** Each gives milliseconds east of UTC. */
interface Zone {
  offsetAt(time: number): number;
  /** At the start of a UTC day, counted from 1970. */
  offsetOn(day: number): number;
}

/** By lower-case name, so that there are no more of them than there are zones. */
const zones = new Map<string, Zone>();

function makeZone(timeZone: string): Zone {
  const { format } = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  const offsetAt = (time: number): number => {
    const [, sign, hours = 0, minutes = 0, seconds = 0] = /GMT(.)(\d\d):(\d\d):?(\d\d)?/.exec(format(time)) ?? [];
    return (+hours * 3600 + +minutes * 60 + +seconds) * (sign === '+' ? 1000 : -1000);
  };
  return { offsetAt, offsetOn: remembering(400, (day: number) => offsetAt(day * DAY)) };
}

// Making a formatter takes as long as hundreds of checks, and using one as long as several.
const zoneOf = remembering(500, (name: string): Zone | null => {
  const key = name.toLowerCase();
  try {
    return zones.get(key) ?? (zones.set(key, makeZone(key)).get(key) as Zone);
  } catch {
    return null;
  }
});

/** An offset is no zone's name, though some versions of Intl take one. */
export const isTimeZone = (name: unknown): name is string =>
  typeof name === 'string' && /^[a-z][\w/+-]{0,63}$/i.test(name) && zoneOf(name) !== null;

/** The offsets a day or more before and after a time. No zone has changed its clocks twice within that span. */
function offsetsAround(time: number, { offsetOn }: Zone): [before: number, after: number] {
  const day = Math.floor(time / DAY);
  return [offsetOn(day - 1), offsetOn(day + 2)];
}

export function toWallTime(time: number, name: string | undefined): number {
  const zone = name && zoneOf(name);
  if (!zone || Number.isNaN(time)) return time;
  const [before, after] = offsetsAround(time, zone);
  return time + (before === after ? before : zone.offsetAt(time));
}

/** Of a time that the clocks show twice, the first. One that they skip is read as if they had not yet changed. */
export function fromWallTime(wall: number, name: string | undefined): number {
  const zone = name && zoneOf(name);
  if (!zone || Number.isNaN(wall)) return wall;
  const [before, after] = offsetsAround(wall, zone);
  const isAfter = before !== after && zone.offsetAt(wall - before) !== before && zone.offsetAt(wall - after) === after;
  return wall - (isAfter ? after : before);
}
