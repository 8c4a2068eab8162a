import { type LazyNode, type PlanNode, templateOf } from '../plan/nodes.ts';
import { isError } from '../values/realms.ts';
import { type Opened, open } from './find-field.ts';
import { close } from './finish.ts';
import { extrasOf, Place, type PlaceKey, TOP } from './place.ts';
import { Run, type Walk } from './run.ts';
import { bodyOf, filtered, readOnce } from './walk.ts';

/** Lazy rulesets inside each other, before the input counts as too deep. */
const MOST_LEVELS = 256;

/** From here on the stack may end first, if each level has many fields inside each other or a predicate that reads the next. */
const DEEP = 32;

/** A level with fewer inside it is read anew, since a note for each leaf and branch would take most of the heap. */
const WORTH_A_NOTE = 8;

/** Walks a lazy ruleset's own plan, as if this field were the whole input. */
export function walkLazy(root: PlanNode, place: Place, jit: boolean, run: Run): unknown {
  if (root.site.plan.looksBack) run.open().looksBack = true;
  return bodyOf(root, jit)(filtered(root, place.sent, place, undefined, run), place, undefined, run);
}

/** The place of a lazy ruleset's value, unless that is too deep. */
function enterLazy(node: LazyNode, sent: unknown, parent: Place, key: PlaceKey, run: Run): Place | undefined {
  let outer = parent;
  while (outer !== TOP && outer.node.kind !== 'lazy') outer = outer.parent;
  const levels = outer === TOP ? 1 : extrasOf(outer).levels + 1;
  if (levels > MOST_LEVELS) return undefined;
  if (levels > DEEP) run.open().isDeep = true;
  const place = new Place(node, parent, key, sent);
  extrasOf(place).levels = levels;
  return place;
}

export function lazyBody(node: LazyNode, jit: boolean): Walk {
  const body: Walk = (sent, parent, key, run) => {
    const place = enterLazy(node, sent, parent, key, run);
    if (!place) return run.fail(templateOf(node.site.scope, 'depth'), node, parent, key);
    return close(place, walkLazy(node.load(), place, jit, run), 0, run);
  };
  // Each level may read the one below it, which must not mean reading all those below that again.
  return (sent, parent, key, run) =>
    run.isReader ? readOnce(node, body, sent, parent, key, run, WORTH_A_NOTE) : body(sent, parent, key, run);
}

export function openLazy(node: LazyNode, value: unknown, parent: Place, key: PlaceKey, reader: Run): Opened {
  const place = enterLazy(node, value, parent, key, reader);
  const root = place && node.load();
  return root && place && open(root, filtered(root, value, place, undefined, reader), place, undefined, reader);
}

/** For a run that threw deep inside lazy rulesets. If the stack ended, it gives one in which the input has failed. */
export function refuseTooDeep(error: unknown, { env, settings }: Run, root: PlanNode): Run {
  if (!isError(error) || !/call stack|too much recursion/i.test(error.message)) throw error;
  const run = new Run(env, settings, undefined, false);
  run.fail(templateOf(root.site.scope, 'depth'), root, TOP, undefined);
  return run;
}
