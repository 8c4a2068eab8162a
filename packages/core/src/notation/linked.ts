import { unlinked } from '../contracts/unlinked.ts';
import type { readShape } from './read-shape.ts';
import type { writeShape } from './write-shape.ts';

interface Parts {
  readShape: typeof readShape;
  writeShape: typeof writeShape;
}

export const linked: Parts = /* @__PURE__ */ unlinked();
