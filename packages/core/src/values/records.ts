import { isFile } from './files.ts';

export type Fields = Record<string, unknown>;

/** An object that holds fields: not an array, a file, a date, a Map or the like. */
export function isRecord(value: unknown): value is Fields {
  if (typeof value !== 'object' || value === null) return false;
  if (value.constructor === Object) return true;
  return Object.prototype.toString.call(value) === '[object Object]' && !isFile(value);
}

/** Reads a field without mistaking `constructor` or `toString` for one that was sent. */
export function readField(record: object, key: string | number): unknown {
  const value = (record as Fields)[key];
  return value === undefined || Object.hasOwn(record, key) || !(key in Object.prototype) ? value : undefined;
}

/** A property of a value that may be anything. */
export const propertyOf = (value: unknown, key: PropertyKey): unknown =>
  (value as Record<PropertyKey, unknown> | null | undefined)?.[key];

export const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | null | undefined)?.then === 'function';

/** What JSON and forms are made of: arrays and plain objects. */
export function isPlain(value: unknown): value is Fields {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return Array.isArray(value) || prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** The value itself, or a copy if it holds a `__proto__` key at any depth. Loops and any depth are safe. */
export function withoutProto(value: unknown): unknown {
  if (!isPlain(value)) return value;
  const all = new Set([value]);
  let found = false;
  for (const holder of all) {
    found ||= Object.hasOwn(holder, '__proto__');
    for (const child of Object.values(holder)) if (isPlain(child)) all.add(child);
  }
  if (!found) return value;
  const copies = new Map<unknown, Fields>();
  for (const holder of all) copies.set(holder, Array.isArray(holder) ? ([] as never) : {});
  for (const [holder, copy] of copies) {
    for (const [key, child] of Object.entries(holder as Fields)) {
      if (key !== '__proto__') copy[key] = copies.get(child) ?? child;
    }
  }
  return copies.get(value);
}
