import { unlinked } from '../contracts/unlinked.ts';
import type { readShape } from './read-shape.ts';
import type { writeWhen } from './write-json.ts';
import type { writeShape } from './write-shape.ts';

interface Parts {
  writeWhen: typeof writeWhen;
  readShape: typeof readShape;
  writeShape: typeof writeShape;
}

export const linked: Parts = /* @__PURE__ */ unlinked();
