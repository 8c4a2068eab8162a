import { unlinked } from '../contracts/unlinked.ts';
import type { shapeTuple } from './shape-tuple.ts';

interface Parts {
  shapeTuple: typeof shapeTuple;
}

export const linked: Parts = /* @__PURE__ */ unlinked();
