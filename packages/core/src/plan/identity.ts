const ids = new WeakMap<object, number>();
let count = 0;

/** A number for an object or a function, so that it can be part of a key that is text. */
export function idOf(value: object): number {
  if (!ids.has(value)) ids.set(value, count++);
  return ids.get(value) as number;
}
