import { inputSchemaOf } from '../../export/foreign-schema.ts';
import { fieldsIn, withoutNull } from '../../export/schema-layout.ts';
import { topNames } from '../../input/nest-form.ts';
import { type FormOrigin, jsonIn } from '../../input/shape-form.ts';
import { eachOf, fieldsOf, formsOf, sourceOf, sourcesOf } from '../../plan/inspect-plan.ts';
import type { PlanNode } from '../../plan/nodes.ts';
import { type Fields, isRecord, readField } from '../../values/records.ts';
import { oncePer } from '../../values/remembering.ts';
import { isEmpty } from '../../values/text.ts';

/** Its items are numbers, booleans or text that has no other way to be split. */
const isCommaList = (node: PlanNode): boolean =>
  node.field.type === 'array' &&
  !node.rules.some(({ rule }) => rule.name === 'toArray') &&
  node.conversion.customFilterId === undefined &&
  formsOf(eachOf(node)).every(({ field: { type } }) => type !== 'object' && type !== 'array');

/** The top-level fields of some rules. A Standard Schema's are known from its JSON Schema, if it offers one. */
interface Outline {
  names: string[];
  /** Fields that have no name here are the rules' to judge too. */
  isOpen: boolean;
  commaLists: Set<string>;
  /** The arrays and objects of a Standard Schema, which knows nothing of how a form spells them. */
  foreign: { name: string; type: 'array' | 'object'; holdsObjects: boolean }[];
}

const outlineOf = oncePer((root: PlanNode): Outline => {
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

/** Gives a Standard Schema's top-level arrays and objects the shape that rules would: from JSON text, or of one value. */
export function shapeForeign(sent: unknown, root: PlanNode, form: FormOrigin): void {
  if (!isRecord(sent)) return;
  for (const { name, type, holdsObjects } of outlineOf(root).foreign) {
    const value = readField(sent, name);
    const parsed = typeof value === 'string' ? jsonIn(value, type, form) : undefined;
    if (parsed) sent[name] = parsed;
    else if (type === 'array' && !isEmpty(value) && !isRecord(value)) {
      const items = Array.isArray(value) ? value : [value];
      // A multipart body has a part of JSON for each object.
      const read = (item: unknown): unknown => (typeof item === 'string' && jsonIn(item, 'object', form)) || item;
      sent[name] = holdsObjects ? items.map(read) : items;
    }
  }
}

const split = (value: unknown): unknown =>
  typeof value === 'string' && value.includes(',') && !/^\[.*\]$/s.test(value.trim())
    ? value.split(',').map((item) => item.trim())
    : value;

/**
 * The headers, cookies or params that the rules name. The others are not the route's to reject. None of these can repeat
 * a name, so an array is written with commas.
 */
export function namedFields(sent: object, root: PlanNode, toKey: (name: string) => string): Fields {
  const { names, isOpen, commaLists } = outlineOf(root);
  const fields: Fields = isOpen ? { ...sent } : {};
  for (const name of names) {
    const value = readField(sent, toKey(name));
    if (value === undefined) continue;
    if (isOpen) delete fields[toKey(name)];
    fields[name] = commaLists.has(name) ? split(value) : value;
  }
  return fields;
}
