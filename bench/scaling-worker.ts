// Measures how time and allocation grow from one size of input to ten times that size.
import { ok } from 'node:assert';
import { type Ruleset, ruleset } from 'formgate';
import { RULES } from '../packages/core/src/rules/registry.ts';
import type { Growth } from './costs.ts';
import { median } from './turns.ts';

/** Bytes allocated by one check. The young generation is large enough for no collection to fall within it. */
function allocation(rules: Ruleset, input: unknown): number {
  globalThis.gc?.({ type: 'minor' });
  const before = process.memoryUsage().heapUsed;
  rules.check(input);
  return process.memoryUsage().heapUsed - before;
}

function duration(rules: Ruleset, input: unknown): number {
  const start = performance.now();
  let count = 0;
  for (; performance.now() - start < 2; count++) rules.check(input);
  return (performance.now() - start) / count;
}

function growthOf(measure: string, rules: Ruleset, make: (size: number) => unknown, size: number): Growth {
  const [small, large] = [make(size), make(size * 10)];
  const growth = (of: typeof duration): number =>
    median(Array.from({ length: 7 }, () => of(rules, large) / of(rules, small)));
  return { measure, time: growth(duration), memory: growth(allocation), milliseconds: duration(rules, large) };
}

const list = <T>(length: number, item: (i: number) => T): T[] => Array.from({ length }, (_, i) => item(i));
const form = (size: number, key: (i: number) => string): URLSearchParams =>
  new URLSearchParams(list(size, (i): [string, string] => [key(i), `${i}`]));

const SHAPES: [string, Record<string, string>, (size: number) => unknown][] = [
  [
    'wildcards',
    { 'a.*.b.*': 'int', 'a.*.c': 'required' },
    (size) => ({ a: list(size, (i) => ({ b: [i, i], c: 'c' })) }),
  ],
  ['`distinct`', { a: 'distinct', 'a.*.b': 'int' }, (size) => ({ a: list(size, (i) => ({ b: i })) })],
  ['repeated keys', { a: 'ints' }, (size) => form(size, () => 'a')],
  ['sparse indexes', { a: 'ints' }, (size) => form(size, (i) => `a[${(size - i) * 1_000_003}]`)],
];

const shapes = SHAPES.map(([measure, definition, make]) => {
  const rules = ruleset(definition);
  ok(rules.check(make(10_000)).ok);
  for (let i = 0; i < 50; i++) rules.check(make(1000));
  return growthOf(`${measure}, 1,000 items`, rules, make, 1000);
});

/** Texts that keep a parser busy: a start, a piece that is repeated, and a last character that spoils it. */
const TEXTS = [
  ['', 'a'],
  ['', '1'],
  ['', 'a.'],
  ['', 'A-'],
  ['a@', 'é'],
  ['http://a.b/', '%41'],
  ['', '['],
  ['a', ' '],
  ['1.0.0-', '1.'],
];

const formats = Object.values(RULES)
  .filter(
    ({ type, params, test, reader, ask }) =>
      (type === 'text' || type === 'date') &&
      (test || reader) &&
      !ask &&
      Object.values(params).every((spec) => /[?*]$/.test(spec)),
  )
  .map(({ name }) => ({ name, rules: ruleset({ a: name }) }));

const trials = formats.flatMap(({ name, rules }) =>
  TEXTS.map(([start, piece]) => {
    // Through JSON, as a request's text is in one piece.
    const make = (size: number): unknown =>
      JSON.parse(JSON.stringify({ a: `${start}${piece.repeat(size / piece.length)}\0` }));
    return () => growthOf(name, rules, make, 10_000);
  }),
);

// A check that takes microseconds shows only noise, and so does the worst of hundreds unless it is measured again.
const steepestFirst = (a: Growth, b: Growth): number => b.time - a.time;
const [steepest] = trials
  .map((trial) => ({ ...trial(), trial }))
  .filter(({ milliseconds }) => milliseconds > 0.05)
  .sort(steepestFirst)
  .slice(0, 10)
  .map(({ trial }) => [trial(), trial(), trial()].sort(steepestFirst)[1])
  .sort(steepestFirst);
const measure = `the steepest of ${formats.length} formats (\`${steepest.measure}\`), 10,000 characters`;
process.send?.([...shapes, { ...steepest, measure }], () => process.disconnect());
