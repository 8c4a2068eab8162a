import { unlinked } from '../contracts/unlinked.ts';
import type { branchFor, choiceWalk } from './choose.ts';
import type { variantUnder } from './decide.ts';
import type { walkKeys } from './walk-keys.ts';
import type { enterLazy, lazyBody, walkLazy } from './walk-lazy.ts';
import type { enterWhen, walkConditional, whenBody } from './walk-when.ts';

interface Parts {
  variantUnder: typeof variantUnder;
  whenBody: typeof whenBody;
  walkConditional: typeof walkConditional;
  enterWhen: typeof enterWhen;
  lazyBody: typeof lazyBody;
  walkLazy: typeof walkLazy;
  enterLazy: typeof enterLazy;
  choiceWalk: typeof choiceWalk;
  branchFor: typeof branchFor;
  walkKeys: typeof walkKeys;
}

export const linked: Parts = /* @__PURE__ */ unlinked();
