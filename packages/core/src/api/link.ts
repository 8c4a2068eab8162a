import { describeChoice, describeKeys, describeTuple } from '../export/describe-shapes.ts';
import { describeConditional, describeWhen } from '../export/describe-when.ts';
import { linked as exporting } from '../export/linked.ts';
import { linked as notation } from '../notation/linked.ts';
import { readShape } from '../notation/read-shape.ts';
import { writeShape } from '../notation/write-shape.ts';
import { expandShape } from '../plan/expand-shape.ts';
import { linked as planning } from '../plan/linked.ts';
import { lazyLoader } from '../plan/plan-lazy.ts';
import { choicePlanner, planKeys } from '../plan/plan-shapes.ts';
import { branchesBeside, planIfConditional, whenPlanner, whensAt } from '../plan/plan-when.ts';
import { branchFor, choiceWalk } from '../run/choose.ts';
import { variantUnder } from '../run/decide.ts';
import { linked as running } from '../run/linked.ts';
import { walkKeys } from '../run/walk-keys.ts';
import { enterLazy, lazyBody, walkLazy } from '../run/walk-lazy.ts';
import { enterWhen, walkConditional, whenBody } from '../run/walk-when.ts';

// The layers reach their code for `when`, `lazy` and the shapes only through what is linked here. Whatever can make
// one of those links it first, so the compact build has that code only in the bundles that use it.

export function linkWhen(): void {
  Object.assign(planning, { whensAt, planIfConditional, whenPlanner, branchesBeside });
  Object.assign(running, { variantUnder, whenBody, walkConditional, enterWhen });
  Object.assign(exporting, { describeWhen, describeConditional });
}

export function linkLazy(): void {
  Object.assign(planning, { lazyLoader });
  Object.assign(running, { lazyBody, walkLazy, enterLazy });
}

export function linkShapes(): void {
  Object.assign(notation, { readShape, writeShape });
  Object.assign(planning, { expandShape, choicePlanner, planKeys });
  Object.assign(running, { choiceWalk, branchFor, walkKeys });
  Object.assign(exporting, { describeChoice, describeTuple, describeKeys });
}
