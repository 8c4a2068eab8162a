import { unlinked } from '../contracts/unlinked.ts';
import type { referToLazy } from './describe-lazy.ts';
import type { describeChoice, describeKeys, describeTuple, isChoiceRequired } from './describe-shapes.ts';
import type { describeConditional, describeWhen } from './describe-when.ts';

interface Parts {
  referToLazy: typeof referToLazy;
  describeWhen: typeof describeWhen;
  describeConditional: typeof describeConditional;
  describeChoice: typeof describeChoice;
  isChoiceRequired: typeof isChoiceRequired;
  describeTuple: typeof describeTuple;
  describeKeys: typeof describeKeys;
}

export const linked: Parts = /* @__PURE__ */ unlinked();
