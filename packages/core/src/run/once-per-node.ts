import { IS_COMPACT } from '../values/compact.ts';
import { oncePer } from '../values/remembering.ts';

/** Makes something of a node when it is first needed: once with generated code, and once without. */
export function oncePerNode<Node extends object, T>(
  make: (node: Node, jit: boolean) => T,
): (node: Node, jit: boolean) => T {
  const closed = oncePer((node: Node) => make(node, false));
  if (IS_COMPACT) return closed;
  const generated = oncePer((node: Node) => make(node, true));
  return (node, jit) => (jit ? generated(node) : closed(node));
}
