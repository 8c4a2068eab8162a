import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Rolldown } from 'tsdown';
import { compileEarly, coverageOf } from './compile-early.ts';
import { deferRules } from './defer-rules.ts';
import { minify } from './minify.ts';

/** Every import of a Node entry point reads these two files, and most of its time goes on that. */
const isAlwaysLoaded = (name: string): boolean => /(?:^|\/)(?:engine|server)-[\w-]+\.[cm]js$/.test(name);

export const quickToLoad: Rolldown.Plugin = {
  name: 'quick-to-load',
  generateBundle(_, bundle) {
    for (const file of Object.values(bundle)) {
      if (file.type === 'chunk' && isAlwaysLoaded(file.fileName))
        file.code = minify(file.fileName, deferRules(file.code));
    }
  },
  writeBundle({ dir = '' }, bundle) {
    const entry = Object.keys(bundle).find((name) => /^express\.[cm]js$/.test(name));
    for (const coverage of entry ? coverageOf(join(dir, entry)) : []) {
      const file = new URL(coverage.url);
      if (isAlwaysLoaded(file.pathname)) writeFileSync(file, compileEarly(readFileSync(file, 'utf8'), coverage));
    }
  },
};
