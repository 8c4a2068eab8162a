/** Makes something of a node when it is first needed: once with generated code, and once without. */
export function oncePerNode<Node extends object, T>(
  make: (node: Node, jit: boolean) => T,
): (node: Node, jit: boolean) => T {
  const [closed, generated] = [new WeakMap<Node, T>(), new WeakMap<Node, T>()];
  return (node, jit) => {
    const known = jit ? generated : closed;
    let made = known.get(node);
    if (made === undefined) {
      made = make(node, jit);
      known.set(node, made);
    }
    return made;
  };
}
