import { readFileSync, writeFileSync } from 'node:fs';
import { chartOf } from './chart.ts';
import type { Cost, Growth } from './costs.ts';
import type { Row } from './turns.ts';

export interface Results {
  machine: string;
  versions: string[];
  engine: Row[];
  http: Row[];
  startUp: Row[];
  costs: Cost[];
  growths: Growth[];
}

const table = (head: string[], rows: string[][]): string =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

function verdictOf({ ratio, target }: Row): string {
  if (target === undefined) return ratio < 1 ? 'none; **slower**' : 'none';
  return ratio < target ? `${target}×, **missed**` : `${target}×`;
}

export const ratiosTable = (rows: Row[]): string =>
  table(
    ['Measure', 'Against', 'Formgate is', 'Target'],
    rows.map((row) => [row.measure, row.against, `${row.ratio.toFixed(2)}×`, verdictOf(row)]),
  );

/** Thousands a second, for each contender and each workload that has one row. */
function ratesTable(all: Row[]): string {
  const rows = all.filter(({ measure }) => !measure.includes('jit: false'));
  const thousands = (rate: number): string => (rate / 1000).toLocaleString('en', { maximumSignificantDigits: 3 });
  return table(
    ['', ...rows.map(({ measure }) => measure)],
    Object.keys(rows[0].rates).map((name) => [name, ...rows.map(({ rates }) => thousands(rates[name]))]),
  );
}

export const costsTable = (costs: Cost[]): string =>
  table(
    ['Cost', 'Measured', 'Target'],
    costs.map(({ measure, value, unit, most }) => [
      measure,
      `${value.toFixed(1)} ${unit}`,
      `${most} ${unit}${value > most ? ', **missed**' : ''}`,
    ]),
  );

export const growthsTable = (growths: Growth[]): string =>
  table(
    ['Input, at the smaller size', 'Time', 'Memory', 'Time at the larger size'],
    growths.map(({ measure, time, memory, milliseconds }) => [
      measure,
      `${time.toFixed(1)}×`,
      `${memory.toFixed(1)}×`,
      `${milliseconds.toFixed(1)} ms`,
    ]),
  );

const HEADLINES = /^(?:sign-up, (?:valid|invalid)|order.*|(?:Express|Koa), JSON.*)$/;

/** Replaces what stands between `<!-- name -->` and `<!-- /name -->`. */
function fillIn(path: string, parts: Record<string, string>): void {
  const url = new URL(path, import.meta.url);
  const filled = readFileSync(url, 'utf8').replace(
    /<!-- (\w+) -->.*?<!-- \/\1 -->/gs,
    (_, name: string) => `<!-- ${name} -->\n${parts[name]}\n<!-- /${name} -->`,
  );
  writeFileSync(url, filled);
}

export function publish({ machine, versions, engine, http, startUp, costs, growths }: Results): void {
  const rows = [...engine, ...http, ...startUp];
  const headlines = rows.filter(({ measure, against }) => HEADLINES.test(measure) && !against.includes('drain'));
  fillIn('../docs/performance.md', {
    machine: `${machine}.\n\n${versions.join(', ')}.`,
    engine: ratiosTable(engine),
    rates: ratesTable(engine),
    http: ratiosTable(http),
    start: ratiosTable(startUp),
    costs: costsTable(costs),
    growths: growthsTable(growths),
  });
  fillIn('../README.md', {
    headlines: table(
      ['Measure', 'Fastest rival', 'Formgate is'],
      headlines.map(({ measure, against, ratio }) => [measure, against, `${ratio.toFixed(2)}× as fast`]),
    ),
  });
  writeFileSync(new URL('../docs/performance.svg', import.meta.url), chartOf(rows));
}
