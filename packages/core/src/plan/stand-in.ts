import type { Field } from '../contracts/rule.ts';
import type { FieldType } from '../values/convert.ts';
import { leniently } from '../values/convert.ts';
import { oncePer, remembering } from '../values/remembering.ts';
import type { PlanNode } from './nodes.ts';

// How a field that has no rules is read, when another's rule names it.

export const plainField: (type: FieldType) => Field = remembering(Infinity, (type: FieldType) => ({
  type,
  each: undefined,
  readDate: () => undefined,
  clock: undefined,
  timeZone: undefined,
}));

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
export const standInFor: (node: PlanNode) => PlanNode = oncePer(withoutRules);
