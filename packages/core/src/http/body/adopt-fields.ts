import type { ReadLimits } from '../../contracts/route-options.ts';
import type { FormSegment } from '../../input/form-key.ts';
import type { Pair } from '../../input/nest-form.ts';
import { isPlain } from '../../values/records.ts';
import { pastLimit } from '../settings/refusal.ts';

/** Calls `visit` with each leaf of nested data, and the form name and further keys that lead to it. */
export function eachLeaf(
  data: object,
  isLeaf: (value: unknown) => boolean,
  limits: ReadLimits,
  visit: (pair: Pair) => void,
): void {
  function descend(name: string, value: unknown, below: FormSegment[]): void {
    if (below.length > limits.depth) throw pastLimit('depth', limits);
    if (isLeaf(value)) {
      visit([name, value, below.length ? below : undefined]);
      return;
    }
    const isArray = Array.isArray(value);
    // By its entries, since multer's arrays may be sparse and very long.
    for (const [key, child] of Object.entries(value as object)) {
      const isRepeat = isArray && below.length === 0 && name.includes('[]');
      descend(name, child, isRepeat ? below : [...below, isArray ? Number(key) : key]);
    }
  }
  for (const [name, value] of Object.entries(data)) descend(name, value, []);
}

/** The pairs of a form that another parser has read, or a test has preset. */
export function adoptFields(body: object, limits: ReadLimits): Pair[] {
  const pairs: Pair[] = [];
  eachLeaf(
    body,
    (value) => !isPlain(value),
    limits,
    (pair) => pairs.push(pair),
  );
  return pairs;
}
