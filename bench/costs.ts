import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { median, startWorker, takeTurns } from './turns.ts';

/** A figure that has no peer. */
export interface Cost {
  measure: string;
  value: number;
  unit: string;
}

function sizeOf(measure: string, contents: string): Cost {
  const stdin = { contents, resolveDir: import.meta.dirname };
  const [output] = buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false }).outputFiles;
  return { measure: `${measure}, minified and gzipped`, value: gzipSync(output.contents).length / 1000, unit: 'kB' };
}

export const bundleSizes = (): Cost[] => [
  sizeOf(
    '`ruleset` with `bindForm`',
    "export { ruleset } from 'formgate'; export { bindForm } from 'formgate/browser';",
  ),
  sizeOf('All of `formgate` and `formgate/browser`', "export * from 'formgate'; export * from 'formgate/browser';"),
  sizeOf('`liveForm`', "export { liveForm } from 'formgate/browser';"),
];

/** No two fields have the same name or rule string, so the compiler can reuse nothing. */
function routes(isChecked: boolean): string {
  const rulesOf = (n: number): string[] => [
    `required|trim|maxLength:${n}`,
    `int|between:1,${n}`,
    `in:a,b${n}|default:a`,
    `required|lower|email|maxLength:${n}`,
    `nullable|number|max:${n}`,
  ];
  const route = (_: unknown, r: number): string => {
    const paths = Array.from({ length: 30 }, (_, f) => `${['', '', '', '', 'address.', 'items.*.'][f % 6]}f${r}_${f}`);
    const rules = JSON.stringify(Object.fromEntries(paths.map((path, f) => [path, rulesOf(r * 30 + f + 2)[f % 5]])));
    const reads = paths.map((path) => `req.body.${path.replace('.*', '?.[0]').replace('address.', 'address?.')}`);
    return `app.post('/${r}', ${isChecked ? 'validate' : 'plain'}(${rules}), (req, res) => { res.json([${reads}]); });`;
  };
  const start = isChecked
    ? "import { validate } from 'formgate/express';"
    : 'declare const plain: (rules: object) => express.RequestHandler;';
  return [
    "import express from 'express';",
    start,
    'const app = express();',
    ...Array.from({ length: 100 }, route),
  ].join('\n');
}

/** The seconds by which `tsc` takes longer for a source with Formgate's types in use than for the same without. */
async function addedToTsc(measure: string, sourceOf: (isChecked: boolean) => string): Promise<Cost> {
  const folder = join(import.meta.dirname, '.tmp');
  mkdirSync(folder, { recursive: true });
  const tsc = join(import.meta.dirname, '../node_modules/typescript/bin/tsc');
  const flags = ['--strict', '--noEmit', '--skipLibCheck', '--module', 'nodenext', '--target', 'es2022'];
  try {
    const rounds = await takeTurns(['with', 'without'], 5, (name) => {
      writeFileSync(join(folder, 'app.ts'), sourceOf(name === 'with'));
      const start = performance.now();
      execFileSync(process.execPath, [tsc, ...flags, 'app.ts'], { cwd: folder, stdio: 'inherit' });
      return (performance.now() - start) / 1000;
    });
    return {
      measure: `added to \`tsc\` by ${measure}`,
      value: median(rounds.with) - median(rounds.without),
      unit: 's',
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const decorated = (isChecked: boolean): string =>
  `import { rule } from 'formgate'; export class User { ${isChecked ? "@rule('required') " : ''}name!: string }`;

export const compileTimes = async (): Promise<Cost[]> => [
  await addedToTsc('100 routes of 30 fields', routes),
  await addedToTsc('one class with one `@rule`', decorated),
];

/** By how much a check's time and allocation grow when its input does tenfold, and its time then. */
export interface Growth {
  measure: string;
  time: number;
  memory: number;
  milliseconds: number;
}

export const growths = (): Promise<Growth[]> =>
  startWorker(
    'scaling-worker.ts',
    [],
    ['--expose-gc', '--min-semi-space-size=256', '--max-semi-space-size=256'],
  ).next();
