import { type LazyNode, type PlanNode, templateOf } from '../plan/nodes.ts';
import { close } from './finish.ts';
import { extrasOf, Place, type PlaceKey, TOP } from './place.ts';
import type { Run, Walk } from './run.ts';
import { bodyOf, filtered, readOnce } from './walk.ts';

/** Lazy rulesets inside each other, before the input counts as too deep. */
const MOST_LEVELS = 256;

/** From here on the stack may end first, if each level has many fields inside each other or a predicate that reads the next. */
const DEEP = 32;

/** Walks a lazy ruleset's own plan, as if this field were the whole input. */
export function walkLazy(root: PlanNode, place: Place, jit: boolean, run: Run): unknown {
  if (root.site.plan.looksBack) run.open().looksBack = true;
  return bodyOf(root, jit)(filtered(root, place.sent, place, undefined, run), place, undefined, run);
}

/** The place of a lazy ruleset's value, unless that is too deep. */
export function enterLazy(node: LazyNode, sent: unknown, parent: Place, key: PlaceKey, run: Run): Place | undefined {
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
    run.isReader ? readOnce(node, body, sent, parent, key, run) : body(sent, parent, key, run);
}
