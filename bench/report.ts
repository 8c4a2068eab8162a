import { readFileSync, writeFileSync } from 'node:fs';
import { chartOf } from './chart.ts';
import type { Cost, Growth } from './costs.ts';
import type { EngineRow } from './engine.ts';
import type { Row } from './turns.ts';

export interface Results {
  machine: string;
  versions: string[];
  engine: EngineRow[];
  http: Row[];
  uploads: Row[];
  startUp: Row[];
  costs: Cost[];
  growths: Growth[];
}

const table = (head: string[], rows: string[][]): string =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

const times = (ratio: number | undefined): string => (ratio === undefined ? '' : `${ratio.toFixed(2)}×`);

export const ratiosTable = (rows: Row[]): string =>
  table(
    ['Measure', 'Against', 'Formgate is'],
    rows.map((row) => [row.measure, row.against, times(row.ratio)]),
  );

/** The rates are uploads for each second of processor time. */
export const uploadsTable = (rows: Row[]): string =>
  table(
    ['Upload', 'Formgate', 'multer + zod', 'Formgate is'],
    rows.map(({ measure, against, rates, ratio }) => [
      measure,
      ...[rates.formgate, rates[against]].map((rate) => `${(1000 / rate).toPrecision(3)} ms`),
      times(ratio),
    ]),
  );

export const engineTable = (rows: EngineRow[]): string =>
  table(
    ['Workload', 'Against zod', 'Compiled zod', 'The fastest peer'],
    rows.map((row) => [
      row.measure,
      times(row.ofZod),
      times(row.ofCompiledZod),
      `${times(row.ratio)} ${row.against.replace('zod:compiled', 'compiled zod')}`,
    ]),
  );

/** Thousands a second, for each contender and each workload that has one row. */
function ratesTable(all: Row[]): string {
  const rows = all.filter(({ measure }) => !measure.includes('jit: false'));
  const thousands = (rate?: number): string =>
    rate ? (rate / 1000).toLocaleString('en', { maximumSignificantDigits: 3 }) : '';
  const names = Object.keys(Object.assign({}, ...rows.map(({ rates }) => rates).toReversed()));
  return table(
    ['', ...names],
    rows.map(({ measure, rates }) => [measure, ...names.map((name) => thousands(rates[name]))]),
  );
}

export const costsTable = (costs: Cost[]): string =>
  table(
    ['Cost', 'Measured'],
    costs.map(({ measure, value, unit }) => [measure, `${value.toFixed(1)} ${unit}`]),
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

const NOT_HEADLINES = /jit: false|200 rulesets|form text/;

/** Replaces what stands between `<!-- name -->` and `<!-- /name -->`. */
function fillIn(path: string, parts: Record<string, string>): void {
  const url = new URL(path, import.meta.url);
  const filled = readFileSync(url, 'utf8').replace(
    /<!-- (\w+) -->.*?<!-- \/\1 -->/gs,
    (_, name: string) => `<!-- ${name} -->\n${parts[name]}\n<!-- /${name} -->`,
  );
  writeFileSync(url, filled);
}

export function publish({ machine, versions, engine, http, uploads, startUp, costs, growths }: Results): void {
  const rows = [...engine, ...http, ...uploads, ...startUp];
  fillIn('../docs/performance.md', {
    machine: `${machine}.\n\n${versions.join(', ')}.`,
    engine: engineTable(engine),
    rates: ratesTable(engine),
    http: ratiosTable(http),
    uploads: uploadsTable(uploads),
    start: ratiosTable(startUp),
    costs: costsTable(costs),
    growths: growthsTable(growths),
  });
  fillIn('../README.md', {
    headlines: engineTable(engine.filter(({ measure }) => !NOT_HEADLINES.test(measure))),
    requests: ratiosTable([
      ...http.filter(({ measure, against }) => measure.includes('JSON') && !against.includes('drain')),
      ...uploads.filter(({ measure }) => measure.includes('JPEG')),
    ]),
  });
  writeFileSync(new URL('../docs/performance.svg', import.meta.url), chartOf(rows));
}
