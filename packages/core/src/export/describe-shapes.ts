import type { JsonSchema } from '../contracts/rule.ts';
import type { ChoiceNode, PlanNode, RecordNode, TupleNode } from '../plan/nodes.ts';
import { type Describing, describeField, describeSlot, isAlwaysRequired } from './describe-field.ts';
import { hasCustomFilter } from './keywords.ts';

/** `oneOf` only where the tags are sure to tell the branches apart. */
export function describeChoice({ branches, tag, site }: ChoiceNode, how: Describing): JsonSchema {
  const possible = branches.filter(({ kind }) => how.files || kind !== 'file');
  const schemas = possible.map((branch) => {
    const schema = describeField(branch, { ...how, choice: site });
    if (branch.site.label === site.label) delete schema.title;
    return schema;
  });
  if (schemas.length < 2) return schemas[0] ?? {};
  const isExclusive =
    tag &&
    !hasCustomFilter(tag.node) &&
    schemas.every(
      ({ type, required, properties }) =>
        type === 'object' && required?.includes(tag.node.site.key) && properties[tag.node.site.key as string].enum,
    );
  return { [isExclusive ? 'oneOf' : 'anyOf']: schemas };
}

export function describeTuple({ byName, length, onEmpty }: TupleNode, how: Describing): JsonSchema {
  const slots = Array.from({ length }, (_, index) => byName.get(`${index}`));
  const areSure = slots.map((slot) => slot !== undefined && isAlwaysRequired(slot, how));
  const positions = slots.map((slot, index) => {
    if (!slot) return {};
    // JSON has no other way to skip a position.
    const mayBeSkipped = !areSure[index] && index < length - 1 && !(onEmpty.isStrict && how.io === 'input');
    return mayBeSkipped ? { anyOf: [describeSlot(slot, how), { type: 'null' }] } : describeSlot(slot, how);
  });
  const [items, others] = how.target === 'draft-07' ? ['items', 'additionalItems'] : ['prefixItems', 'items'];
  return { [items]: positions, [others]: false, minItems: areSure.lastIndexOf(true) + 1, maxItems: length };
}

/** The keys that have `properties` need not pass. Nothing is said of keys that are read as numbers. */
export function describeKeys(node: RecordNode, properties: JsonSchema, how: Describing): JsonSchema {
  const keys = describeField(node.keys as PlanNode, how);
  if (![keys.anyOf ?? keys].flat().every(({ type }) => type === 'string')) return {};
  const named = [...Object.keys(properties), ...node.withheld];
  return { propertyNames: named.length > 0 ? { anyOf: [keys, { enum: named }] } : keys };
}

/** Whether the key must be in the input, or is sure to be in the data, whichever branch is taken. */
export const isChoiceRequired = ({ onEmpty, branches }: ChoiceNode, how: Describing): boolean =>
  !(onEmpty.fallback && how.io === 'input') && branches.every((branch) => isAlwaysRequired(branch, how));
