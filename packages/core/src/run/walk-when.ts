import { sourceOf } from '../plan/inspect-plan.ts';
import type { ConditionalNode, PlanNode, WhenNode } from '../plan/nodes.ts';
import { readField } from '../values/records.ts';
import { failType } from './checks.ts';
import { decide, variantAt, variantUnder } from './decide.ts';
import { close } from './finish.ts';
import { shapedFor } from './forms.ts';
import type { Place, PlaceKey } from './place.ts';
import { viewMakerOf } from './predicate-view.ts';
import type { Run, Walk } from './run.ts';
import { bodyOf, converted, walkOf } from './walk.ts';

export function whenBody(node: WhenNode, jit: boolean): Walk {
  const makeView = viewMakerOf(node, jit);
  const only = node.body.kind === 'conditional' ? undefined : bodyOf(node.body, jit);
  return (sent, parent, key, run) => {
    const value = converted(node, sent, parent, key, run);
    if (value === undefined) return failType(node, sent, parent, key, run);
    const place = decide(node, value, parent, key, run, makeView);
    const body = only ?? bodyOf(variantAt(node.body, place) as PlanNode, jit);
    const data = body(value, place, undefined, run);
    return place.failed || place.wait ? close(place, data, 0, run) : data;
  };
}

/** The place of a value whose `when`s are decided, for a reader. */
export const enterWhen = (node: WhenNode, sent: unknown, parent: Place, key: PlaceKey, reader: Run): Place =>
  decide(node, sent, parent, key, reader, viewMakerOf(node, false));

/** Gives the data of a field whose rules depend on the branches that are taken. */
export function walkConditional(slot: ConditionalNode, place: Place, jit: boolean, run: Run): unknown {
  const node = variantUnder(slot, place);
  if (node === undefined) return undefined;
  const source = sourceOf(node);
  return walkOf(node, jit)(
    shapedFor(slot, node, readField(place.sent as object, source), place, source, run),
    place,
    source,
    run,
  );
}
