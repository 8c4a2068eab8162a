import { EACH } from '../contracts/path.ts';
import { type BodyType, MEDIA_TYPES, type RouteOptions } from '../contracts/route-options.ts';
import type { JsonSchema } from '../contracts/rule.ts';
import { baseOf, childrenOf, eachOf, isContainer, sourceOf, variantsOf } from '../plan/inspect-plan.ts';
import type { PlanNode, Slot } from '../plan/nodes.ts';
import { baseFieldsOf, type Describing, describeField, isRequired } from './describe-field.ts';
import { describeForeign } from './foreign-schema.ts';
import { multipartSchema } from './multipart-schema.ts';
import type { OpenApiBody } from './open-api-types.ts';
import { alternativesOf, anyOfThese, fieldsIn, holdsBinary, layoutOf, withoutNull } from './schema-layout.ts';

const someField = (slot: Slot, test: (node: PlanNode) => boolean): boolean =>
  variantsOf(slot).some((node) => test(node) || childrenOf(node).some((inner) => someField(inner, test)));

function needsFile(slot: Slot, how: Describing): boolean {
  const node = baseOf(slot);
  if (!node || !(node.site.path.length === 0 || node.site.key === EACH || isRequired(node, how))) return false;
  if (node.kind === 'choice') return node.branches.every((branch) => needsFile(branch, how));
  return node.kind === 'file' || childrenOf(node).some((child) => needsFile(child, how));
}

/** A field of a branch may hold anything, but a client needs to know how each form of it is spelt. */
export function suggestBranches(slot: Slot, how: Describing): JsonSchema {
  const forms = variantsOf(slot).filter(({ kind }) => how.files || kind !== 'file');
  return anyOfThese([...forms.map((node) => describeField(node, how)), {}]);
}

/** Where there is no place for definitions, a lazy ruleset is written out once and then left open. */
export function describingInline(files: boolean): Describing {
  const open = new Set<PlanNode>();
  const how: Describing = {
    io: 'input',
    target: 'draft-2020-12',
    files,
    refer(root) {
      if (open.has(root) || open.size > 3) return { type: root.field.type === 'array' ? 'array' : 'object' };
      open.add(root);
      const schema = describeField(root, how);
      open.delete(root);
      return schema;
    },
    suggest: (slot) => suggestBranches(slot, how),
    // OpenAPI counts the length of a file in bytes.
    amend: (node, schema) =>
      describeForeign(node, 'input') ??
      (node.kind === 'file' && node.most ? { ...schema, maxLength: node.most.count } : schema),
  };
  return how;
}

function acceptedTypesOf(field: PlanNode | undefined): string[] {
  const file = field && (baseOf(eachOf(field)) ?? field);
  const accept = file?.rules
    .map(({ rule, params }) => rule.reads && rule.html?.(params, file.field)?.accept)
    .findLast(Boolean);
  return String(accept ?? '')
    .split(',')
    .filter((type) => type.includes('/'));
}

function encodingOf(schema: JsonSchema, root: PlanNode, isMultipart: boolean): JsonSchema | undefined {
  const nodes = baseFieldsOf(baseOf(root) as PlanNode);
  const entries = fieldsIn(schema).flatMap(({ name, schema: field }): [string, JsonSchema][] => {
    if (holdsBinary(field)) {
      const types = acceptedTypesOf(nodes.find((node) => sourceOf(node) === name));
      return types.length ? [[name, { contentType: types.join(', ') }]] : [];
    }
    const layout = layoutOf(field);
    if (layout === 'scalar') return [];
    if (layout === 'list') return [[name, { style: 'form', explode: true }]];
    const isSpread = layout === 'object' && !isMultipart;
    return [[name, isSpread ? { style: 'deepObject', explode: true } : { contentType: MEDIA_TYPES.json }]];
  });
  return entries.length ? Object.fromEntries(entries) : undefined;
}

/** What the rules can be sent as, and are worth offering as, unless the route says what it reads. */
function typesFor(root: PlanNode, withFiles: JsonSchema, { bodyTypes }: RouteOptions): readonly BodyType[] {
  const isOnlyMultipart =
    needsFile(root, describingInline(true)) ||
    fieldsIn(withFiles).some(({ schema, isRequired }) => isRequired && schema.format === 'binary');
  if (bodyTypes) return isOnlyMultipart && bodyTypes.includes('multipart') ? ['multipart'] : bodyTypes;
  // A form has no spelling of its own for an array of objects.
  const isFlat =
    alternativesOf(withFiles).every(({ type }) => type === 'object') &&
    !someField(root, (node) => node.kind === 'lazy' || variantsOf(eachOf(node)).some(isContainer));
  const offered = { json: !isOnlyMultipart, form: !isOnlyMultipart && isFlat, multipart: holdsBinary(withFiles) };
  return (['json', 'form', 'multipart'] as const).filter((type) => offered[type]);
}

/** How the schema of a body differs from that of its rules. */
export interface BodyChanges {
  /** For JSON, in the place of the rules written out. */
  json?(): JsonSchema;
  /** Fields that are read from elsewhere. */
  without?: readonly string[];
}

/** Adds the fields of `keep`, and takes away those in `without`. */
function changed(schema: JsonSchema, keep: readonly string[], without: readonly string[]): JsonSchema {
  for (const form of alternativesOf(schema).filter(({ properties }) => properties)) {
    for (const name of keep) form.properties[name] ??= { type: 'string' };
    for (const name of without) delete form.properties[name];
    if (form.required) form.required = form.required.filter((name: string) => !without.includes(name));
  }
  return schema;
}

function withoutNulls(schema: JsonSchema): JsonSchema {
  for (const { properties = {} } of alternativesOf(schema))
    for (const name of Object.keys(properties)) properties[name] = withoutNull(properties[name]);
  return schema;
}

export function describeBody(
  root: PlanNode,
  options: RouteOptions,
  { json, without = [] }: BodyChanges = {},
): OpenApiBody {
  const { keep = [], jsonTypes = [] } = options;
  const schemaOf = (files: boolean): JsonSchema => changed(describeField(root, describingInline(files)), keep, without);
  const withFiles = schemaOf(true);
  const content: JsonSchema = {};
  for (const type of typesFor(root, withFiles, options)) {
    if (type === 'json') {
      const isAsWritten = json && keep.length + without.length === 0;
      for (const name of [MEDIA_TYPES.json, ...jsonTypes])
        content[name] = { schema: isAsWritten ? json() : schemaOf(false) };
    } else {
      const schema = withoutNulls(type === 'form' ? schemaOf(false) : multipartSchema(withFiles));
      const encoding = encodingOf(schema, root, type === 'multipart');
      content[MEDIA_TYPES[type]] = { schema, ...(encoding && { encoding }) };
    }
  }
  const required = alternativesOf(withFiles).every((form) => form.required?.length > 0 || form.minItems > 0);
  return { required, content };
}
