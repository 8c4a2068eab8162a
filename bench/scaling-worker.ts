// Measures how time and allocation grow from one size of input to ten times that size.
import { ok } from 'node:assert';
import * as formgate from 'formgate';
import { type Ruleset, ruleset } from 'formgate';
import { RULES } from '../packages/core/src/rules/registry.ts';
import { growingCases } from '../packages/core/testing/growing.ts';
import type { Growth } from './costs.ts';
import { median } from './turns.ts';

/** Bytes allocated by one check. The young generation is large enough for no collection to fall within it. */
async function allocation(rules: Ruleset, input: unknown): Promise<number> {
  globalThis.gc?.({ type: 'minor' });
  const before = process.memoryUsage().heapUsed;
  await rules.checkAsync(input);
  return process.memoryUsage().heapUsed - before;
}

async function duration(rules: Ruleset, input: unknown): Promise<number> {
  const start = performance.now();
  let count = 0;
  for (; performance.now() - start < 2; count++) await rules.checkAsync(input);
  return (performance.now() - start) / count;
}

type Sized = [rules: Ruleset, input: unknown];

async function growthOf(measure: string, small: Sized, large: Sized): Promise<Growth> {
  async function growth(of: typeof duration): Promise<number> {
    const ratios: number[] = [];
    for (let round = 0; round < 7; round++) ratios.push((await of(...large)) / (await of(...small)));
    return median(ratios);
  }
  return {
    measure,
    time: await growth(duration),
    memory: await growth(allocation),
    milliseconds: await duration(...large),
  };
}

async function warmGrowthOf(measure: string, make: (size: number) => Sized, size: number): Promise<Growth> {
  const [small, large] = [make(size), make(size * 10)];
  for (let i = 0; i < 30; i++) for (const [rules, input] of [small, large]) ok((await rules.checkAsync(input)).ok);
  return growthOf(measure, small, large);
}

/** Through JSON, as a request's text is in one piece and its objects are laid out by the parser. */
const asParsed = (input: unknown): unknown => JSON.parse(JSON.stringify(input));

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

const growths: Growth[] = [];
for (const [measure, definition, make] of SHAPES) {
  const rules = ruleset(definition);
  growths.push(await warmGrowthOf(`${measure}, 1,000 items`, (size) => [rules, make(size)], 1000));
}

// The cases are typed by the source, and run here on the build, whose classes are other types.
const SIZES = { items: 1000, levels: 12, branches: 10 };
for (const [measure, { by, rules, input }] of Object.entries(growingCases(formgate as never))) {
  const make = (size: number): Sized => [rules(size) as never, asParsed(input(size))];
  growths.push(await warmGrowthOf(`${measure}, ${SIZES[by].toLocaleString('en')} ${by}`, make, SIZES[by]));
}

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
    const make = (size: number): Sized => [rules, asParsed({ a: `${start}${piece.repeat(size / piece.length)}\0` })];
    return () => growthOf(name, make(10_000), make(100_000));
  }),
);

// A check that takes microseconds shows only noise, and so does the worst of hundreds unless it is measured again.
const steepestFirst = (a: Growth, b: Growth): number => b.time - a.time;
const tried: (Growth & { trial: () => Promise<Growth> })[] = [];
for (const trial of trials) tried.push({ ...(await trial()), trial });
const worst = tried
  .filter(({ milliseconds }) => milliseconds > 0.05)
  .sort(steepestFirst)
  .slice(0, 10);
const again: Growth[] = [];
for (const { trial } of worst) again.push([await trial(), await trial(), await trial()].sort(steepestFirst)[1]);
const [steepest] = again.sort(steepestFirst);
const measure = `the steepest of ${formats.length} formats (\`${steepest.measure}\`), 10,000 characters`;
process.send?.([...growths, { ...steepest, measure }], () => process.disconnect());
