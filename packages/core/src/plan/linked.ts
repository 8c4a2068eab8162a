import { unlinked } from '../contracts/unlinked.ts';
import type { expandShape, extendBranches } from './expand-shape.ts';
import type { formsInside } from './inspect-plan.ts';
import type { lazyLoader } from './plan-lazy.ts';
import type { choiceOf, choicePlanner, keysOfTuple, planKeys, planTuple } from './plan-shapes.ts';
import type { branchesBeside, expandWhen, planIfConditional, whenPlanner, whensAt } from './plan-when.ts';

interface Parts {
  expandWhen: typeof expandWhen;
  whensAt: typeof whensAt;
  planIfConditional: typeof planIfConditional;
  whenPlanner: typeof whenPlanner;
  branchesBeside: typeof branchesBeside;
  formsInside: typeof formsInside;
  lazyLoader: typeof lazyLoader;
  expandShape: typeof expandShape;
  extendBranches: typeof extendBranches;
  choiceOf: typeof choiceOf;
  choicePlanner: typeof choicePlanner;
  planKeys: typeof planKeys;
  planTuple: typeof planTuple;
  keysOfTuple: typeof keysOfTuple;
}

export const linked: Parts = /* @__PURE__ */ unlinked();
