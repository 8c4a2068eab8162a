import { inputSchemaOf } from '../../export/foreign-schema.ts';
import { fieldsIn, withoutNull } from '../../export/schema-layout.ts';
import { topNames } from '../../input/nest-form.ts';
import { eachOf, fieldsOf, formsOf, sourceOf, sourcesOf } from '../../plan/inspect-plan.ts';
import type { PlanNode } from '../../plan/nodes.ts';
import { oncePer } from '../../values/remembering.ts';

/** Its items are numbers, booleans or text that has no other way to be split. */
const isCommaList = (node: PlanNode): boolean =>
  node.field.type === 'array' &&
  !node.rules.some(({ rule }) => rule.name === 'toArray') &&
  node.conversion.customFilterId === undefined &&
  formsOf(eachOf(node)).every(({ field: { type } }) => type !== 'object' && type !== 'array');

/** The top-level fields of some rules. A Standard Schema's are known from its JSON Schema, if it offers one. */
interface TopFields {
  names: string[];
  /** Fields that have no name here are the rules' to judge too. */
  isOpen: boolean;
  commaLists: Set<string>;
  /** The arrays and objects of a Standard Schema, which knows nothing of how a form spells them. */
  foreign: { name: string; type: 'array' | 'object'; holdsObjects: boolean }[];
}

export const topFieldsOf: (root: PlanNode) => TopFields = oncePer((root: PlanNode) => {
  const [node] = formsOf(root);
  const slots = formsOf(root).flatMap(fieldsOf);
  const lists = slots.filter((slot) => formsOf(slot).every(isCommaList)).flatMap(sourcesOf);
  const whole = inputSchemaOf(node);
  const inWhole = fieldsIn(whole);
  const ownSchemas = slots.flatMap((slot) =>
    slot.kind === 'foreign' ? { name: sourceOf(slot), schema: inputSchemaOf(slot) } : [],
  );
  const foreign = [...inWhole, ...ownSchemas].flatMap(({ name, schema }) => {
    const { type, items } = withoutNull(schema);
    return type === 'array' || type === 'object' ? { name, type, holdsObjects: items?.type === 'object' } : [];
  });
  return {
    names: [...topNames(root), ...node.site.plan.referenced, ...inWhole.map(({ name }) => name)],
    isOpen: node.kind === 'object' ? node.unknown === 'keep' : whole.additionalProperties !== false,
    commaLists: new Set([...lists, ...foreign.flatMap(({ name, type }) => (type === 'array' ? name : []))]),
    foreign,
  };
});
