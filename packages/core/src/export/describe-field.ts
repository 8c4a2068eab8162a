import type { StandardJSONSchemaV1 } from '@standard-schema/spec';
import { writePath } from '../contracts/path.ts';
import { type PlanNode, sourceOf } from '../engine/plan.ts';
import type { JsonSchema } from '../rules/definition.ts';

export interface Describing {
  io: 'input' | 'output';
  target: string;
  /** Whether there can be files: in a multipart body or in the data, but not in JSON. */
  files: boolean;
  /** Gives the schema that stands for a lazy ruleset. */
  refer(root: PlanNode): JsonSchema;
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

export const hasRule = (node: PlanNode, ...names: string[]): boolean =>
  node.rules.some(({ rule }) => names.includes(rule.name));

/** Adds keywords. Of two limits the tighter stays; any other keyword that is there already goes under `allOf`. */
function addKeywords(schema: JsonSchema, keywords: JsonSchema = {}): void {
  for (const [keyword, value] of Object.entries(keywords)) {
    if (value === undefined || value === schema[keyword]) continue;
    if (typeof value === 'bigint') continue;
    if (schema[keyword] === undefined) schema[keyword] = value;
    else if (/^(?:min|max|exclusiveM)/.test(keyword))
      schema[keyword] = Math[/min/i.test(keyword) ? 'max' : 'min'](value, schema[keyword]);
    else schema.allOf = [...(schema.allOf ?? []), { [keyword]: value }];
  }
}

/** The keywords of a field's own built-in rules. */
export function ruleKeywords(node: PlanNode): JsonSchema {
  const schema: JsonSchema = {};
  // What a custom filter lets through cannot be known.
  if (!node.hasCustomFilter)
    for (const { rule, params } of node.rules) addKeywords(schema, rule.schema?.(params, node));
  return schema;
}

/** An empty value fails, whatever the other fields are. */
export const refusesEmpty = (node: PlanNode): boolean =>
  !node.fallback && hasRule(node, 'required', 'accepted', 'filled');

/** Whether the key must be in the input, or is sure to be in the data. */
export function isRequired(node: PlanNode, how: Describing): boolean {
  if (node.partial || (node.type === 'file' && !how.files)) return false;
  if (node.implied) return [...node.children.values()].some((child) => isRequired(child, how));
  if (how.io === 'output') {
    const mayVanish =
      node.tail?.schemas.length ||
      node.tail?.outputs.length !== node.rules.filter(({ rule }) => rule.role === 'output').length;
    return !(node.tail && mayVanish) && (node.fallback !== undefined || hasRule(node, 'required', 'accepted'));
  }
  return !node.fallback && hasRule(node, 'required', 'accepted', 'present', 'notNull');
}

/** A Standard Schema's own JSON Schema, if it offers one that can stand inside another. */
function foreignSchema(node: PlanNode, { io, target }: Describing): JsonSchema {
  const schemas = node.tail?.schemas ?? [];
  const { jsonSchema } = (schemas.at(io === 'input' ? 0 : -1)?.schema['~standard'] ??
    {}) as Partial<StandardJSONSchemaV1.Props>;
  try {
    const { $schema: _, ...schema } = jsonSchema?.[io]({ target }) ?? {};
    return node.parent && JSON.stringify(schema).includes('"$ref"') ? {} : schema;
  } catch {
    return {};
  }
}

function describeObject(node: PlanNode, how: Describing): JsonSchema {
  const keyOf = (child: PlanNode): string => (how.io === 'input' ? sourceOf(child) : (child.key as string));
  const children = [...node.children.values()].filter((child) => how.files || child.type !== 'file');
  const properties: JsonSchema = {};
  // A `when` may add fields, or give one another type, so such a field is any of its forms.
  for (const form of [node, ...node.alternatives]) {
    for (const child of form === node ? children : form.children.values()) {
      const key = keyOf(child);
      const known = node.children.get(child.key as string);
      const isAlike =
        known?.type === child.type && known.nullable === child.nullable && !child.shaped && how.io === 'input';
      if (form === node) properties[key] = describeField(child, how);
      else if (!isAlike) properties[key] = {};
    }
  }
  const schema: JsonSchema = { properties };
  const mayBeExcused = (child: PlanNode): boolean =>
    node.alternatives.some((form) => !isRequired(form.children.get(child.key as string) ?? child, how));
  const required = children.filter((child) => isRequired(child, how) && !mayBeExcused(child)).map(keyOf);
  if (required.length) schema.required = required;
  if (node.each) schema.additionalProperties = describeField(node.each, how);
  else if (how.io === 'input' ? node.unknown === 'reject' : node.unknown !== 'keep' && !node.tail?.finish) {
    const prefix = node.parent ? `${writePath(node.path)}.` : '';
    for (const path of how.io === 'input' ? node.shared.referenced : []) {
      if (path.startsWith(prefix) && !path.includes('.', prefix.length)) properties[path.slice(prefix.length)] ??= {};
    }
    schema.additionalProperties = false;
  }
  return schema;
}

function describeValue(node: PlanNode, how: Describing): JsonSchema {
  const { type, tail } = node;
  if (how.io === 'output') {
    if (tail?.outputs.length)
      return tail.outputs.length === 1 && hasRule(node, 'escapeHtml', 'escapeJs') ? { type: 'string' } : {};
    if (tail?.schemas.length) return foreignSchema(node, how);
    // Neither is a JSON value.
    if (type === 'bigint' || type === 'file') return {};
  }
  if (node.lazy) return how.refer(node.lazy());
  if (type === 'any' && tail?.schemas.length) return foreignSchema(node, how);
  const schema = { ...BY_TYPE[type], ...ruleKeywords(node) };
  if (type === 'object' && node.shaped) {
    // The rules count the fields of the data, not of the input.
    if (!node.each && how.io === 'input')
      for (const keyword of ['minProperties', 'maxProperties']) delete schema[keyword];
    Object.assign(schema, describeObject(node, how));
  } else if (node.each) schema.items = node.alternatives.length ? {} : describeField(node.each, how);
  if (refusesEmpty(node)) {
    if (type === 'array') addKeywords(schema, { minItems: 1 });
    else if (schema.type === 'string' && type !== 'file' && !schema.enum) addKeywords(schema, { minLength: 1 });
  }
  return schema;
}

/** The JSON Schema of one field. It never refuses canonical JSON that the rules accept. */
export function describeField(node: PlanNode, how: Describing): JsonSchema {
  let schema = describeValue(node, how);
  const { fallback, label } = node;
  const takesNull = node.nullable && !refusesEmpty(node) && !(hasRule(node, 'notNull') && !fallback);
  if (takesNull && Object.keys(schema).length) {
    const isSimple = schema.type && !['enum', 'const', 'not', 'allOf', 'anyOf'].some((keyword) => keyword in schema);
    schema = isSimple ? { ...schema, type: [schema.type, 'null'].flat() } : { anyOf: [schema, { type: 'null' }] };
  }
  // A default of blank text is not checked, so the data may hold it whatever the rules say.
  if (fallback?.value === '' && how.io === 'output') schema = { type: 'string' };
  if (fallback && how.io === 'input' && !node.partial) {
    schema.default = typeof fallback.value === 'bigint' ? String(fallback.value) : structuredClone(fallback.value);
  }
  if (typeof label === 'string') schema.title = label;
  return schema;
}

/** The schema of a whole plan. Lazy rulesets go under `$defs`, unless `refer` is given. */
export function describePlan(root: PlanNode, how: Omit<Describing, 'refer'> & Partial<Describing>): JsonSchema {
  const holder = how.target === 'draft-07' ? 'definitions' : '$defs';
  const names = new Map<PlanNode, string>();
  const definitions: JsonSchema = {};
  const describing: Describing = {
    refer(inner) {
      // Rules that are made anew at each level never come round to one that was seen.
      if (!names.has(inner) && names.size < 100) {
        const name = `rules${names.size + 1}`;
        names.set(inner, name);
        definitions[name] = describeField(inner, describing);
      }
      return names.has(inner) ? { $ref: `#/${holder}/${names.get(inner)}` } : {};
    },
    ...how,
  };
  const schema = describeField(root, describing);
  return names.size ? { ...schema, [holder]: definitions } : schema;
}
