import { unlinked } from '../contracts/unlinked.ts';
import type { choiceWalk, hasBranchFor, openChoice } from './choose.ts';
import type { isDeciding, variantUnder } from './decide.ts';
import type { keyAsSent, walkKeys } from './walk-keys.ts';
import type { lazyBody, openLazy, refuseTooDeep, walkLazy } from './walk-lazy.ts';
import type { openWhen, whenBody } from './walk-when.ts';

interface Parts {
  variantUnder: typeof variantUnder;
  isDeciding: typeof isDeciding;
  whenBody: typeof whenBody;
  openWhen: typeof openWhen;
  lazyBody: typeof lazyBody;
  walkLazy: typeof walkLazy;
  openLazy: typeof openLazy;
  refuseTooDeep: typeof refuseTooDeep;
  choiceWalk: typeof choiceWalk;
  openChoice: typeof openChoice;
  hasBranchFor: typeof hasBranchFor;
  walkKeys: typeof walkKeys;
  keyAsSent: typeof keyAsSent;
}

export const linked: Parts = /* @__PURE__ */ unlinked();
