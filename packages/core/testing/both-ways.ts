import { deepStrictEqual } from 'node:assert';
import { expect, test } from 'vitest';
import { ruleset } from '../src/index.ts';

/** Checks with generated code and with closures, which must agree. */
export function check(rules, input, options = {}) {
  const [generated, closures] = [true, false].map((jit) => ruleset(rules, { ...options, jit }).check(input));
  deepStrictEqual(closures, generated);
  return generated;
}

export function dataOf(rules, input, options = {}) {
  const result = check(rules, input, options);
  expect(result.errors).toEqual({});
  return result.data;
}

/** Each issue as "field:rule". */
export const faults = (rules, input, options = {}) =>
  check(rules, input, options).issues.map(({ field, rule }) => `${field}:${rule}`);

/** A test for each row of rules, good values and bad values. `others` are more fields, by name: [rules, value]. */
export function table(rows, { others = {}, options = {} } = {}) {
  const part = (index) => Object.fromEntries(Object.entries(others).map(([name, both]) => [name, both[index]]));
  test.each(Object.entries(rows))('%s', (rules, [good, bad]) => {
    const run = (value) => check({ v: rules, ...part(0) }, { v: value, ...part(1) }, options);
    expect(good.filter((value) => !run(value).ok)).toEqual([]);
    expect(bad.filter((value) => !run(value).errors.v)).toEqual([]);
    for (const value of bad) expect(run(value).errors.v.join()).not.toMatch(/[{}]|undefined|is not valid$/);
  });
}

/** A test for each row of rules, an input and the data that it gives. */
export function conversions(rows) {
  test.each(rows)('%s turns %o into %o', (rules, input, data) => {
    expect(dataOf({ v: rules }, { v: input }).v).toEqual(data);
  });
}
