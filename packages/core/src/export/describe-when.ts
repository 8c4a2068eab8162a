import type { JsonSchema } from '../contracts/rule.ts';
import { baseOf, isComposite } from '../plan/inspect-plan.ts';
import type { ConditionalNode, PlanNode, WhenNode } from '../plan/nodes.ts';
import { type Describing, describeField, describeValue } from './describe-field.ts';

/** A `when` may add a field, give one another type or add to what is inside it, so such a field may be anything. */
export function describeConditional(slot: ConditionalNode, how: Describing): JsonSchema {
  const base = baseOf(slot);
  const isAlike = (variant: PlanNode): boolean =>
    variant.field.type === base?.field.type &&
    variant.onEmpty.nullable === base.onEmpty.nullable &&
    variant.onEmpty.allowsBlank === base.onEmpty.allowsBlank &&
    variant.conditions.length === base.conditions.length &&
    variant.kind === base.kind;
  const isSure =
    how.io === 'input' && slot.variants.every((node) => isAlike(baseOf(node) as PlanNode) && !isComposite(node));
  return base && isSure ? describeField(base, how) : (how.suggest?.(slot) ?? {});
}

/** A branch that has options or rules for the field itself may let through what the field otherwise would not. */
export function describeWhen({ base, body }: WhenNode, how: Describing): JsonSchema {
  const schema = describeValue(base, how);
  if (body.kind !== 'conditional') return schema;
  if (how.io === 'output' && body.variants.some(({ actions }) => actions.length > base.actions.length)) return {};
  if (
    base.kind === 'object' &&
    body.variants.some((variant) => variant.kind !== 'object' || variant.unknown !== base.unknown)
  )
    delete schema.additionalProperties;
  return schema;
}
