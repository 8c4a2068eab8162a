import type { Field } from '../contracts/rule.ts';
import type { FieldType } from '../values/convert.ts';
import { leniently } from '../values/convert.ts';
import type { PlanNode } from './nodes.ts';

// How a field that has no rules is read, when another's rule names it.

const plainFields = new Map<FieldType, Field>();

export function plainField(type: FieldType): Field {
  if (!plainFields.has(type))
    plainFields.set(type, { type, each: undefined, readDate: () => undefined, clock: undefined, timeZone: undefined });
  return plainFields.get(type) as Field;
}

const standIns = new WeakMap<PlanNode, PlanNode>();

function withoutRules(node: PlanNode): PlanNode {
  const { conversion, field } = node;
  const convert =
    node.kind === 'lazy' || (node.kind === 'scalar' && field.type === 'text')
      ? leniently[field.type]
      : conversion.convertForm;
  const bare = {
    conversion: { ...conversion, convert, convertForm: convert },
    onEmpty: {
      presence: [],
      fallback: undefined,
      nullable: false,
      optional: true,
      partial: false,
      implied: false,
      allowsBlank: node.onEmpty.isStrict,
      isStrict: false,
      runsChecks: false,
    },
    conditions: [],
    checks: [],
    actions: [],
  };
  if (node.kind === 'lazy' || node.kind === 'foreign') return { ...node, ...bare, kind: 'kept' };
  return node.kind === 'list' ? { ...node, ...bare, most: undefined } : { ...node, ...bare };
}

/** A node that filters and converts as this one does, and has none of its own rules. */
export function standInFor(node: PlanNode): PlanNode {
  if (!standIns.has(node)) standIns.set(node, withoutRules(node));
  return standIns.get(node) as PlanNode;
}
