import { unlinked } from '../contracts/unlinked.ts';
import type { expandShape } from './expand-shape.ts';
import type { lazyLoader } from './plan-lazy.ts';
import type { choicePlanner, planKeys } from './plan-shapes.ts';
import type { branchesBeside, planIfConditional, whenPlanner, whensAt } from './plan-when.ts';

interface Parts {
  whensAt: typeof whensAt;
  planIfConditional: typeof planIfConditional;
  whenPlanner: typeof whenPlanner;
  branchesBeside: typeof branchesBeside;
  lazyLoader: typeof lazyLoader;
  expandShape: typeof expandShape;
  choicePlanner: typeof choicePlanner;
  planKeys: typeof planKeys;
}

export const linked: Parts = /* @__PURE__ */ unlinked();
