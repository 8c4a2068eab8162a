import type { StandardJSONSchemaV1 } from '@standard-schema/spec';
import { writePath } from '../contracts/path.ts';
import type { JsonSchema } from '../contracts/rule.ts';
import { baseOf, eachOf, fieldsOf, hasSchemas, isParent, sourceOf, variantsOf } from '../plan/inspect-plan.ts';
import type { ObjectNode, PlanNode, RecordNode, Site, Slot } from '../plan/nodes.ts';
import { toJsonValue } from '../values/to-json.ts';
import { addKeywords, hasRule, ruleKeywords } from './keywords.ts';
import { linked } from './linked.ts';

export interface Describing {
  io: 'input' | 'output';
  target: string;
  /** Whether there can be files: in a multipart body or in the data, but not in JSON. */
  files: boolean;
  /** It is the data of a reply, which is checked strictly and never comes from a form. */
  isReply?: boolean;
  /** Gives the schema that stands for a lazy ruleset. */
  refer(root: PlanNode): JsonSchema;
  /** The choice that this is a branch of. What was written for that is not said again. */
  choice?: Site;
  /** Says what may be said of a field that a `when` leaves open. */
  suggest?(slot: Slot): JsonSchema;
  /** Has the last word on the schema of each value, before `null`, a default and annotations are added. */
  amend?(node: PlanNode, schema: JsonSchema, written: Site['written']): JsonSchema;
}

const BY_TYPE: Record<string, JsonSchema> = {
  text: { type: 'string' },
  date: { type: 'string' },
  int: { type: 'integer' },
  number: { type: 'number' },
  bigint: { type: ['integer', 'string'], pattern: '^[+-]?[0-9]+$' },
  boolean: { type: 'boolean' },
  array: { type: 'array' },
  object: { type: 'object' },
  file: { type: 'string', format: 'binary', contentMediaType: 'application/octet-stream' },
};

/** The fields that have rules outside every branch. */
export const baseFieldsOf = (node: PlanNode): PlanNode[] =>
  node.kind === 'choice'
    ? node.branches.flatMap((branch) => baseFieldsOf(baseOf(branch) as PlanNode))
    : fieldsOf(node).flatMap((slot) => baseOf(slot) ?? []);

const outputsOf = ({ actions }: PlanNode) => actions.filter((action) => action.kind === 'output');

/** An empty value fails, whatever the other fields are. */
export const refusesEmpty = (node: PlanNode): boolean =>
  (!node.onEmpty.fallback || node.onEmpty.isStrict) && hasRule(node, 'required', 'accepted', 'declined', 'filled');

/** Whether the key must be in the input, or is sure to be in the data. */
export function isRequired(node: PlanNode, how: Describing): boolean {
  const { partial, implied, fallback } = node.onEmpty;
  if (partial || node.conditions.length > 0 || (node.kind === 'file' && !how.files)) return false;
  if (node.kind === 'choice') return linked.isChoiceRequired(node, how);
  if (implied) return fieldsOf(node).some((slot) => isAlwaysRequired(slot, how));
  if (how.io === 'output') {
    const mayVanish = hasSchemas(node) || outputsOf(node).some(({ isBuiltIn }) => !isBuiltIn);
    return (
      !mayVanish &&
      (fallback !== undefined ||
        hasRule(node, 'required', 'accepted', 'declined') ||
        (how.isReply === true && hasRule(node, 'present')))
    );
  }
  return !fallback && hasRule(node, 'required', 'accepted', 'declined', 'present', 'notNull');
}

/** A branch may give a field a default, and so excuse it. */
export const isAlwaysRequired = (slot: Slot, how: Describing): boolean =>
  baseOf(slot) !== undefined && variantsOf(slot).every((variant) => isRequired(variant, how));

/** A Standard Schema's own JSON Schema, if it offers one. */
export function foreignSchema(node: PlanNode, io: Describing['io'], options: StandardJSONSchemaV1.Options): JsonSchema {
  const schemas = node.actions[0]?.kind === 'schemas' ? node.actions[0].schemas : [];
  const { jsonSchema } = (schemas.at(io === 'input' ? 0 : -1)?.schema['~standard'] ??
    {}) as Partial<StandardJSONSchemaV1.Props>;
  try {
    const { $schema: _, ...schema } = jsonSchema?.[io](options) ?? {};
    return schema;
  } catch {
    return {};
  }
}

/** Its references would mean something else inside another schema. */
function describeBySchema(node: PlanNode, { io, target }: Describing): JsonSchema {
  const schema = foreignSchema(node, io, { target });
  return node.site.path.length > 0 && JSON.stringify(schema).includes('"$ref"') ? {} : schema;
}

export const describeSlot = (slot: Slot, how: Describing): JsonSchema =>
  slot.kind === 'conditional' ? linked.describeConditional(slot, how) : describeField(slot, how);

function describeObject(node: ObjectNode | RecordNode, how: Describing): JsonSchema {
  const { site, unknown } = node;
  const keyOf = (child: PlanNode): string => (how.io === 'input' ? sourceOf(child) : (child.site.key as string));
  const slots = node.fields.filter((slot) => how.files || variantsOf(slot).some(({ kind }) => kind !== 'file'));
  const properties: JsonSchema = {};
  for (const slot of slots)
    for (const key of new Set(variantsOf(slot).map(keyOf))) properties[key] = describeSlot(slot, how);
  const schema: JsonSchema = { properties };
  const required = slots.filter((slot) => isAlwaysRequired(slot, how)).map((slot) => keyOf(baseOf(slot) as PlanNode));
  if (required.length) schema.required = required;
  const each = eachOf(node);
  const isInstance = node.actions.some(({ kind }) => kind === 'instantiate');
  if (each) {
    schema.additionalProperties = describeSlot(each, how);
    if (node.kind === 'record' && node.keys) Object.assign(schema, linked.describeKeys(node, properties, how));
  } else if (how.io === 'input' ? unknown === 'reject' : unknown !== 'keep' && !isInstance) {
    const prefix = site.path.length > 0 ? `${writePath(site.path)}.` : '';
    for (const path of how.io === 'input' ? site.plan.referenced : []) {
      if (path.startsWith(prefix) && !path.includes('.', prefix.length)) properties[path.slice(prefix.length)] ??= {};
    }
    schema.additionalProperties = false;
  }
  return schema;
}

export function describeValue(node: PlanNode, how: Describing): JsonSchema {
  if (node.kind === 'when') return linked.describeWhen(node, how);
  if (node.kind === 'choice') return linked.describeChoice(node, how);
  const { type } = node.field;
  if (how.io === 'output') {
    const { length } = outputsOf(node);
    if (length) return length === 1 && hasRule(node, 'escapeHtml', 'escapeJs') ? { type: 'string' } : {};
    if (hasSchemas(node)) return describeBySchema(node, how);
    // Neither is a JSON value.
    if (type === 'bigint' || type === 'file') return {};
  }
  if (node.kind === 'lazy') return how.refer(node.load());
  if (node.kind === 'foreign') return describeBySchema(node, how);
  // Its own rules judged the values inside it before those were rewritten.
  const isRewritten = how.io === 'output' && isParent(node) && node.judgesBeforeActions;
  const schema = { ...BY_TYPE[type], ...(!isRewritten && ruleKeywords(node)) };
  if (node.kind === 'object' || node.kind === 'record') {
    // The rules count the fields of the data, not of the input.
    if (!eachOf(node) && how.io === 'input')
      for (const keyword of ['minProperties', 'maxProperties']) delete schema[keyword];
    Object.assign(schema, describeObject(node, how));
  } else if (node.kind === 'list' && node.each) schema.items = describeSlot(node.each, how);
  else if (node.kind === 'tuple') addKeywords(schema, linked.describeTuple(node, how));
  const { allowsBlank } = node.onEmpty;
  if (refusesEmpty(node)) {
    if (type === 'array') addKeywords(schema, { minItems: 1 });
    else if (schema.type === 'string' && type !== 'file' && !schema.enum && !allowsBlank)
      addKeywords(schema, { minLength: 1 });
  }
  const mayRefuseBlank = allowsBlank && schema.type === 'string' && Object.keys(schema).length > 1;
  return mayRefuseBlank ? { anyOf: [schema, how.io === 'input' ? { const: '' } : { type: 'string' }] } : schema;
}

/** The JSON Schema of one field. It never refuses canonical JSON that the rules accept. */
export function describeField(node: PlanNode, how: Describing): JsonSchema {
  // A field that is excluded may hold anything.
  let schema = node.conditions.length > 0 && how.io === 'input' ? {} : describeValue(node, how);
  const written = node.site.written.filter(({ rank }) => !how.choice?.written.some((outer) => outer.rank === rank));
  schema = how.amend?.(node, schema, written) ?? schema;
  const { fallback, nullable, partial } = node.onEmpty;
  const { label } = node.site;
  const takesNull =
    node.kind !== 'choice' && nullable && !refusesEmpty(node) && !(hasRule(node, 'notNull') && !fallback);
  if (takesNull && Object.keys(schema).length) {
    const isSimple = schema.type && !['enum', 'const', 'not', 'allOf', 'anyOf'].some((keyword) => keyword in schema);
    schema = isSimple ? { ...schema, type: [schema.type, 'null'].flat() } : { anyOf: [schema, { type: 'null' }] };
  }
  // A default of blank text is not checked, so the data may hold it whatever the rules say.
  if (fallback?.value === '' && how.io === 'output') schema = { type: 'string' };
  if (fallback && how.io === 'input' && !partial) schema.default = toJsonValue(fallback.value);
  if (typeof label === 'string') schema.title = label;
  for (const { description, example } of written.map(({ annotations = {} }) => annotations)) {
    if (description !== undefined) schema.description = description;
    if (example !== undefined) schema.examples = [toJsonValue(example)];
  }
  return schema;
}

/** The schema of a whole plan. Lazy rulesets go under `$defs`. */
export function describePlan(root: PlanNode, settings: Omit<Describing, 'refer'>): JsonSchema {
  const [names, besides] = [new Map<PlanNode, string>(), {}];
  const how: Describing = { ...settings, refer: (inner) => linked.referToLazy(inner, how, names, besides) };
  return { ...describeField(root, how), ...besides };
}
