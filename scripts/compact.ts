import type { Rolldown } from 'tsdown';

/** Turns `IS_COMPACT` on. */
export const compact: Rolldown.Plugin = {
  name: 'compact',
  load: (id) => (/values.compact\.ts$/.test(id) ? 'export const IS_COMPACT = true;' : null),
};
