import fc from 'fast-check';

/** `npm run fuzz` runs the same properties a hundred times longer, from a new seed that a failure prints. */
const isLong = import.meta.env.MODE === 'long';

export const timeout = isLong ? 1_800_000 : 60_000;

export const holds = (property, runs = 300) =>
  fc.assert(property, isLong ? { numRuns: runs * 100 } : { numRuns: runs, seed: 2026 });

/** Text made of pieces that mean something to a parser, and now and then any character. */
export const spelt = (pieces, maxLength = 10) =>
  fc
    .array(
      fc.oneof({ weight: 12, arbitrary: fc.constantFrom(...pieces) }, fc.string({ unit: 'binary', maxLength: 1 })),
      { maxLength, size: 'max' },
    )
    .map((parts) => parts.join(''));
