import type { PlanNode, WhenNode } from '../plan/nodes.ts';
import { failType } from './checks.ts';
import { decide, variantAt } from './decide.ts';
import { type Opened, open } from './find-field.ts';
import { close } from './finish.ts';
import type { Place, PlaceKey } from './place.ts';
import { viewMakerOf } from './predicate-view.ts';
import type { Run, Walk } from './run.ts';
import { bodyOf, converted } from './walk.ts';
import { withoutRelations } from './walk-empty.ts';

export function whenBody(node: WhenNode, jit: boolean): Walk {
  const makeView = viewMakerOf(node, jit);
  // A `when` has its body's own rules, but for the copy that walks a default.
  const isForDefault = node.checks !== node.base.checks;
  const bodyFor = (body: PlanNode): Walk => bodyOf(isForDefault ? withoutRelations(body) : body, jit);
  const only = node.body.kind === 'conditional' ? undefined : bodyFor(node.body);
  return (sent, parent, key, run) => {
    const value = converted(node, sent, parent, key, run);
    if (value === undefined) return failType(node, sent, parent, key, run);
    const place = decide(node, value, parent, key, run, makeView);
    const body = only ?? bodyFor(variantAt(node.body, place) as PlanNode);
    const data = body(value, place, undefined, run);
    return place.failed || place.wait ? close(place, data, 0, run) : data;
  };
}

export function openWhen(node: WhenNode, sent: unknown, parent: Place, key: PlaceKey, reader: Run): Opened {
  const place = decide(node, sent, parent, key, reader, viewMakerOf(node, false));
  return open(variantAt(node.body, place) as PlanNode, sent, place, undefined, reader);
}
