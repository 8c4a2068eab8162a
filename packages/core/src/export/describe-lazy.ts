import type { JsonSchema } from '../contracts/rule.ts';
import type { PlanNode } from '../plan/nodes.ts';
import { type Describing, describeField } from './describe-field.ts';

/** Rules that are made anew at each level never come round to one that was seen. */
const MOST_DEFINITIONS = 100;

/** A reference to a lazy ruleset. The first time, it gets one of `names`, and its schema goes into `document`. */
export function referToLazy(
  root: PlanNode,
  how: Describing,
  names: Map<PlanNode, string>,
  document: JsonSchema,
): JsonSchema {
  const holder = how.target === 'draft-07' ? 'definitions' : '$defs';
  if (!names.has(root) && names.size < MOST_DEFINITIONS) {
    const name = `rules${names.size + 1}`;
    names.set(root, name);
    document[holder] ??= {};
    document[holder][name] = describeField(root, how);
  }
  return names.has(root) ? { $ref: `#/${holder}/${names.get(root)}` } : {};
}
