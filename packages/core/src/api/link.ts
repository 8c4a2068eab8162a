import { referToLazy } from '../export/describe-lazy.ts';
import { describeChoice, describeKeys, describeTuple, isChoiceRequired } from '../export/describe-shapes.ts';
import { describeConditional, describeWhen } from '../export/describe-when.ts';
import { linked as exporting } from '../export/linked.ts';
import { linked as input } from '../input/linked.ts';
import { shapeTuple } from '../input/shape-tuple.ts';
import { linked as notation } from '../notation/linked.ts';
import { readShape } from '../notation/read-shape.ts';
import { writeWhen } from '../notation/write-json.ts';
import { writeShape } from '../notation/write-shape.ts';
import { expandShape, extendBranches } from '../plan/expand-shape.ts';
import { formsInside } from '../plan/inspect-plan.ts';
import { linked as planning } from '../plan/linked.ts';
import { lazyLoader } from '../plan/plan-lazy.ts';
import { choiceOf, choicePlanner, keysOfTuple, planKeys, planTuple } from '../plan/plan-shapes.ts';
import { branchesBeside, expandWhen, planIfConditional, whenPlanner, whensAt } from '../plan/plan-when.ts';
import { hasBranchFor, openChoice, typeOfChoice } from '../run/choose.ts';
import { decidingAround, variantUnder, whileDeciding } from '../run/decide.ts';
import { withoutHoles } from '../run/end-tuple.ts';
import { linked as running } from '../run/linked.ts';
import { withReasons } from '../run/report.ts';
import { choiceWalk } from '../run/walk-choice.ts';
import { keyAsSent, walkKeys } from '../run/walk-keys.ts';
import { lazyBody, openLazy, refuseTooDeep, walkLazy } from '../run/walk-lazy.ts';
import { openWhen, whenBody } from '../run/walk-when.ts';

// The layers reach their code for `when`, `lazy` and the shapes only through what is linked here. Whatever can make
// one of those links it first, so the compact build has that code only in the bundles that use it.

export function linkWhen(): void {
  Object.assign(notation, { writeWhen });
  Object.assign(planning, { expandWhen, whensAt, planIfConditional, whenPlanner, branchesBeside });
  Object.assign(running, { variantUnder, decidingAround, whileDeciding, whenBody, openWhen });
  Object.assign(exporting, { describeWhen, describeConditional });
}

export function linkLazy(): void {
  Object.assign(planning, { lazyLoader, formsInside });
  Object.assign(running, { lazyBody, walkLazy, openLazy, refuseTooDeep });
  Object.assign(exporting, { referToLazy });
}

export function linkShapes(): void {
  Object.assign(notation, { readShape, writeShape });
  Object.assign(planning, {
    formsInside,
    expandShape,
    extendBranches,
    choiceOf,
    choicePlanner,
    planKeys,
    planTuple,
    keysOfTuple,
  });
  Object.assign(input, { shapeTuple });
  Object.assign(running, {
    choiceWalk,
    openChoice,
    typeOfChoice,
    hasBranchFor,
    withReasons,
    withoutHoles,
    walkKeys,
    keyAsSent,
  });
  Object.assign(exporting, { describeChoice, isChoiceRequired, describeTuple, describeKeys });
}
