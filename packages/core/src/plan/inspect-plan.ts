import type { Segment } from '../contracts/path.ts';
import { linked } from './linked.ts';
import type { ChoiceNode, ContainerNode, LazyNode, ParentNode, PlanNode, Slot } from './nodes.ts';

// Questions that readers of a plan ask of it.

/** The key that a field is read from. */
export const sourceOf = ({ site: { path } }: PlanNode): string => path[path.length - 1] as string;

/** A field's key in the data. */
export const keyOf = (slot: Slot): Segment => (slot.kind === 'conditional' ? slot.key : slot.site.key);

export const isContainer = (node: PlanNode): node is ContainerNode =>
  node.kind === 'object' || node.kind === 'record' || node.kind === 'list' || node.kind === 'tuple';

export const isParent = (node: PlanNode): node is ParentNode =>
  isContainer(node) || node.kind === 'lazy' || node.kind === 'when';

/** Its value is known only once other nodes have been walked. */
export const isComposite = (node: PlanNode): node is ParentNode | ChoiceNode =>
  isParent(node) || node.kind === 'choice';

/** The named fields of an object or a record, or the positions of a tuple. */
export const fieldsOf = (node: PlanNode): readonly Slot[] =>
  node.kind === 'object' || node.kind === 'record' || node.kind === 'tuple' ? node.fields : [];

/** The rules for `*`. */
export const eachOf = (node: PlanNode): Slot | undefined =>
  node.kind === 'list' || node.kind === 'record' ? node.each : undefined;

/** The branches of a choice, with the one for a tag that has none. */
export const branchesIn = ({ branches, tag }: ChoiceNode): readonly PlanNode[] =>
  tag ? [...branches, tag.otherwise] : branches;

/** The named fields or positions of a container, and its rules for `*`. */
export const slotsIn = (node: PlanNode): readonly Slot[] => fieldsOf(node).concat(eachOf(node) ?? []);

export const childrenOf = (node: PlanNode): readonly Slot[] =>
  node.kind === 'choice' ? branchesIn(node) : slotsIn(node);

/** A field as it is outside every branch, if it then has rules. */
export function baseOf(slot: Slot | undefined): PlanNode | undefined {
  const node = slot?.kind === 'conditional' ? slot.base : slot;
  return node?.kind === 'when' ? node.base : node;
}

/** A field outside every branch, and under each single one. */
export function variantsOf(slot: Slot | undefined): PlanNode[] {
  if (slot?.kind === 'conditional') return [slot.base, ...slot.variants].flatMap(variantsOf);
  return slot?.kind === 'when' ? variantsOf(slot.body) : slot ? [slot] : [];
}

/** The same, through lazy rulesets and choices. */
export const formsOf = (slot: Slot | undefined, seen?: Set<PlanNode>): PlanNode[] =>
  variantsOf(slot).flatMap((node) =>
    node.kind === 'lazy' || node.kind === 'choice' ? linked.formsInside(node, seen) : node,
  );

export function formsInside(node: LazyNode | ChoiceNode, seen = new Set<PlanNode>()): PlanNode[] {
  if (seen.has(node)) return [];
  seen.add(node);
  return (node.kind === 'lazy' ? [node.load()] : branchesIn(node)).flatMap((inner) => formsOf(inner, seen));
}

/** The keys that a field may be read from. */
export const sourcesOf = (slot: Slot): string[] => [...new Set(variantsOf(slot).map(sourceOf))];

export const hasSchemas = ({ actions }: PlanNode): boolean => actions[0]?.kind === 'schemas';
