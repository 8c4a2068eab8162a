// Runs the same seeded rules and inputs through the last release and through this checkout, and lists each kind of
// difference with its reason. It fails on one that has none. Arguments: how many rulesets, and the seed.
import { execSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import fc from 'fast-check';
import * as current from '../../packages/core/src/index.ts';
import { anyData, toForm } from '../../packages/core/testing/any-data.ts';
import { anyReleasedRuleset } from '../../packages/core/testing/any-rulesets.ts';
import { build, spell } from '../../packages/core/testing/build-ruleset.ts';
import { REASONS } from './differences.ts';

const RELEASE = 'f587309';
const [count = 3000, seed = 2026] = process.argv.slice(2).map(Number);

async function loadRelease() {
  const folder = mkdtempSync(join(tmpdir(), 'formgate-release-'));
  try {
    execSync(`git archive ${RELEASE} packages/core/src | tar -x -C "${folder}"`, {
      cwd: fileURLToPath(new URL('../..', import.meta.url)),
    });
    const outfile = join(folder, 'index.mjs');
    buildSync({
      entryPoints: [join(folder, 'packages/core/src/index.ts')],
      bundle: true,
      format: 'esm',
      target: 'node20',
      outfile,
    });
    return await import(pathToFileURL(outfile).href);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const released = await loadRelease();

/** What a build makes of a case: its results, or the stage at which it threw. */
async function outcomesOf(library, { rules, inputs, isForm, isAsync }) {
  let made: ReturnType<typeof build>;
  try {
    made = build(rules, library, { delay: isAsync ? async () => {} : undefined });
  } catch (error) {
    return inputs.map(() => ({ threw: `${error.name} when made`, why: error.message }));
  }
  const outcomes = [];
  for (const input of inputs) {
    const threw = (error) => ({ threw: `${error.name} when checked`, why: error.message });
    outcomes.push(
      await made.checkAsync(isForm ? toForm(input) : input).then(({ data, issues }) => ({ data, issues }), threw),
    );
  }
  return outcomes;
}

async function firstDifference(sample) {
  const [before, after] = [await outcomesOf(released, sample), await outcomesOf(current, sample)];
  const index = before.findIndex((outcome, i) => spell({ ...outcome, why: 0 }) !== spell({ ...after[i], why: 0 }));
  return index < 0
    ? undefined
    : { ...sample, inputs: [sample.inputs[index]], before: before[index], after: after[index] };
}

const KEPT = [
  'path',
  'rules',
  'parts',
  'steps',
  'options',
  'fields',
  'when',
  'yes',
  'no',
  'inputs',
  'ruleset',
  'extend',
];

/** Each copy of a value that lacks one part, or has a branch or a ruleset replaced by what is in it. */
function* smaller(value, key = '') {
  if (typeof value !== 'object' || value === null) return;
  const isList = Array.isArray(value);
  for (const [name, part] of Object.entries(value)) {
    if (isList) {
      if (key !== 'inputs') yield value.toSpliced(+name, 1);
      for (const inside of [part?.yes, part?.no, part?.ruleset?.parts])
        if (inside) yield value.toSpliced(+name, 1, ...inside);
    } else if (!KEPT.includes(name))
      yield Object.fromEntries(Object.entries(value).filter(([other]) => other !== name));
    for (const less of smaller(part, name)) yield isList ? value.with(+name, less) : { ...value, [name]: less };
  }
}

/** The least case that still differs, so that only the cause of the difference is left in it. */
async function shrink(difference) {
  let least = difference;
  for (let index = 0, hasShrunk = false; ; ) {
    const { before: _, after: __, ...sample } = least;
    const [less] = drop(smaller(sample), index);
    if (!less && !hasShrunk) return least;
    const still = less && (await firstDifference(less));
    if (still) [least, hasShrunk] = [still, true];
    else if (less) index++;
    else [index, hasShrunk] = [0, false];
  }
}

function drop(values, count) {
  for (let i = 0; i < count; i++) values.next();
  return values;
}

const samples = fc.record({
  rules: anyReleasedRuleset,
  inputs: fc.array(anyData, { minLength: 6, maxLength: 6 }),
  isForm: fc.constantFrom(false, false, true),
  isAsync: fc.boolean(),
});
const found = new Map();
let [made, unexplained] = [0, 0];
for (const sample of fc.sample(samples, { numRuns: count, seed })) {
  const [{ threw }] = await outcomesOf(released, { ...sample, inputs: [{}] });
  if (!threw?.endsWith('made')) made++;
  const difference = await firstDifference(sample);
  if (!difference) continue;
  const least = await shrink(difference);
  const [reason] =
    REASONS.find(([, fits]) =>
      fits({ ...least, text: JSON.stringify(least.rules), input: JSON.stringify(least.inputs) }),
    ) ?? [];
  if (reason) found.set(reason, (found.get(reason) ?? 0) + 1);
  else if (++unexplained <= 12) console.log(`No reason is known for ${JSON.stringify(least)}\n`);
}
console.log(`${count} rulesets, of which the release takes ${made}, with 6 inputs each. They differ where:`);
for (const [reason, times] of [...found].sort((a, b) => b[1] - a[1]))
  console.log(`${String(times).padStart(5)}  ${reason}`);
if (unexplained) console.log(`${String(unexplained).padStart(5)}  no reason is known`);
process.exitCode = unexplained ? 1 : 0;
