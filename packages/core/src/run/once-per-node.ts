import type { PlanNode } from '../plan/nodes.ts';
import { IS_COMPACT } from '../values/compact.ts';
import { oncePer } from '../values/remembering.ts';

let tables = 0;

/**
 * Makes something of a node when it is first needed: once with generated code, and once without. Each plan holds its own
 * tables. One that outlived the plans would carry rules that are used only once through every minor collection.
 */
export function oncePerNode<Node extends PlanNode, T>(
  make: (node: Node, jit: boolean) => T,
): (node: Node, jit: boolean) => T {
  if (IS_COMPACT) return oncePer((node: Node) => make(node, false));
  const [closed, generated] = [tables++, tables++];
  return (node, jit) => {
    const { plan } = node.site;
    const index = jit ? generated : closed;
    plan.made ??= [];
    plan.made[index] ??= oncePer((one: Node) => make(one, jit));
    return (plan.made[index] as (node: Node) => T)(node);
  };
}
