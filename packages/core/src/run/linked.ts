import { unlinked } from '../contracts/unlinked.ts';
import type { hasBranchFor, openChoice, typeOfChoice } from './choose.ts';
import type { decidingAround, variantUnder, whileDeciding } from './decide.ts';
import type { withoutHoles } from './end-tuple.ts';
import type { withReasons } from './report.ts';
import type { choiceWalk } from './walk-choice.ts';
import type { keyAsSent, walkKeys } from './walk-keys.ts';
import type { lazyBody, openLazy, refuseTooDeep, walkLazy } from './walk-lazy.ts';
import type { openWhen, whenBody } from './walk-when.ts';

interface Parts {
  variantUnder: typeof variantUnder;
  decidingAround: typeof decidingAround;
  whileDeciding: typeof whileDeciding;
  whenBody: typeof whenBody;
  openWhen: typeof openWhen;
  lazyBody: typeof lazyBody;
  walkLazy: typeof walkLazy;
  openLazy: typeof openLazy;
  refuseTooDeep: typeof refuseTooDeep;
  choiceWalk: typeof choiceWalk;
  openChoice: typeof openChoice;
  typeOfChoice: typeof typeOfChoice;
  hasBranchFor: typeof hasBranchFor;
  withReasons: typeof withReasons;
  withoutHoles: typeof withoutHoles;
  walkKeys: typeof walkKeys;
  keyAsSent: typeof keyAsSent;
}

export const linked: Parts = /* @__PURE__ */ unlinked();
