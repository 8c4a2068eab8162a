import type { Rolldown } from 'tsdown';
import { arrange } from './arrange.ts';
import { shorten } from './shorten.ts';

/** Makes the compact build: it turns `IS_COMPACT` on, and rewrites each chunk to be smaller once minified and gzipped. */
export const compact: Rolldown.Plugin = {
  name: 'compact',
  load: (id) => (/values.compact\.ts$/.test(id) ? 'export const IS_COMPACT = true;' : null),
  // By now the bundler has dropped what the flag turned off.
  generateBundle(_, bundle) {
    for (const file of Object.values(bundle)) {
      if (file.type !== 'chunk') continue;
      file.code = shorten(file.code);
      if (file.name === 'engine') file.code = arrange(file.code);
    }
  },
};
