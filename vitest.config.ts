import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { configDefaults, defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';
import base from './tsconfig.base.json' with { type: 'json' };

// The tests import "formgate" as users do, and get the source.
const toSource = Object.entries(base.compilerOptions.paths).map(([name, [path]]) => ({
  find: new RegExp(`^${name.replace('*', '(.*)')}$`),
  replacement: fileURLToPath(new URL(path.replace('*', '$1'), import.meta.url)),
}));

// Or they get the installed package in this folder.
const installed = process.env.FORMGATE_PACKAGE;
const toInstalled = [
  { find: /^formgate$/, replacement: `${installed}/dist/index.mjs` },
  { find: /^formgate\/(.*)$/, replacement: `${installed}/dist/$1.mjs` },
];

// Or the core's own tests get the compact build, wherever they import an entry point that it has.
const toCompact = [
  {
    find: /^(?:\.\.?\/)+(?:src\/)?(index|locales|phone)\.ts$/,
    replacement: fileURLToPath(new URL('dist/compact/$1.mjs', import.meta.url)),
  },
];

const FILES: Record<string, string[]> = {
  packed: ['test/packed/*.test.ts'],
  compact: ['packages/core/**/*.test.ts'],
  slow: ['test/heap.test.ts', 'test/compact.test.ts', 'test/regexes.test.ts'],
};

/** A test that replaces a module or a global needs a process of its own. */
const needsOwnProcess = (file: string): boolean => /\bvi\.(?!fn|waitFor)|process\.env/.test(readFileSync(file, 'utf8'));

const testsIn = (folder: string, recursive: boolean): string[] =>
  readdirSync(folder, { recursive, encoding: 'utf8' })
    .filter((file) => file.endsWith('.test.ts'))
    .map((file) => `${folder}/${file.replaceAll('\\', '/')}`);

/** The others share theirs, and so load the source once. Not those of `test/hosts`, which must meet code that is not loaded yet. */
const canShare = [...testsIn('packages/core/src', true), ...testsIn('test', false)].filter(
  (file) => !needsOwnProcess(file),
);

/** A first run has no durations to go by, and would leave one long file running alone at the end. */
class LongOnesFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = ({ project, moduleId }: TestSpecification): number =>
      (project.config.isolate ? 0 : 2) + (/property|live-form/.test(moduleId) ? 0 : 1);
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b));
  }
}

export default defineConfig(({ mode }) => {
  const resolve = { alias: [...(installed ? toInstalled : []), ...(mode === 'compact' ? toCompact : []), ...toSource] };
  const project = (name: string, isolate: boolean, include: string[], exclude: string[] = []) => ({
    resolve,
    mode,
    test: {
      name,
      isolate,
      include,
      exclude: [...configDefaults.exclude, ...exclude],
      testTimeout: 30_000,
      hookTimeout: 60_000,
    },
  });
  const left = [...(mode === 'packed' ? [] : FILES.packed), ...(mode === 'test' ? FILES.slow : [])];
  const sharing = canShare.filter((file) =>
    mode === 'compact' ? file.startsWith('packages/') : !FILES[mode] && !left.includes(file),
  );
  return {
    test: {
      // The default leaves one processor idle, which of two is half.
      maxWorkers: '100%',
      sequence: { sequencer: LongOnesFirst },
      projects: [
        project('alone', true, FILES[mode] ?? ['packages/**/*.test.ts', 'test/**/*.test.ts'], [...left, ...sharing]),
        ...(sharing.length ? [project('shared', false, sharing)] : []),
      ],
    },
  };
});
