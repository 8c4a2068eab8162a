import type { Segment } from '../contracts/path.ts';
import type { ContainerNode, ParentNode, PlanNode, Slot } from './nodes.ts';

// Questions that readers of a plan ask of it.

/** The key that a field is read from. */
export const sourceOf = ({ site: { path } }: PlanNode): string => path[path.length - 1] as string;

/** A field's key in the data. */
export const keyOf = (slot: Slot): Segment => (slot.kind === 'conditional' ? slot.key : slot.site.key);

export const isContainer = (node: PlanNode): node is ContainerNode =>
  node.kind === 'object' || node.kind === 'record' || node.kind === 'list';

export const isParent = (node: PlanNode): node is ParentNode =>
  isContainer(node) || node.kind === 'lazy' || node.kind === 'when';

/** The named fields of an object or a record. */
export const fieldsOf = (node: PlanNode): readonly Slot[] =>
  node.kind === 'object' || node.kind === 'record' ? node.fields : [];

/** The rules for `*`. */
export const eachOf = (node: PlanNode): Slot | undefined =>
  node.kind === 'list' || node.kind === 'record' ? node.each : undefined;

export const childrenOf = (node: PlanNode): Slot[] => [...fieldsOf(node), ...[eachOf(node) ?? []].flat()];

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

/** The same, through lazy rulesets. */
export const formsOf = (slot: Slot | undefined): PlanNode[] =>
  variantsOf(slot).flatMap((node) => (node.kind === 'lazy' ? formsOf(node.load()) : node));

/** The keys that a field may be read from. */
export const sourcesOf = (slot: Slot): string[] => [...new Set(variantsOf(slot).map(sourceOf))];

export const hasSchemas = ({ actions }: PlanNode): boolean => actions[0]?.kind === 'schemas';
