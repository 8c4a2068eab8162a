import { oneOf } from '../contracts/check-options.ts';
import type { Options } from '../contracts/options.ts';
import { EACH } from '../contracts/path.ts';
import type { JsonSchema } from '../contracts/rule.ts';
import { FROM_SHAPE, type Source } from '../contracts/sources.ts';
import { baseOf, childrenOf, eachOf, isContainer, sourceOf, variantsOf } from '../plan/inspect-plan.ts';
import type { PlanNode, Slot } from '../plan/nodes.ts';
import type { Definition } from '../types/notation.ts';
import { baseFieldsOf, type Describing, describeField, isRequired } from './describe-field.ts';
import { checkerOf } from './outline.ts';

export interface OpenApiOptions extends Options {
  /** Where the route reads its input. Of a list, the first is described. @default 'body' */
  from?: Source | readonly Source[];
  /** The shape of the replies, as for `validate`. @default 'errors' */
  format?: 'errors' | 'problem';
}

export interface OpenApiOperation {
  requestBody?: JsonSchema;
  parameters?: JsonSchema[];
  responses: JsonSchema;
}

const PLACES = { query: 'query', params: 'path', headers: 'header' };

const someField = (slot: Slot, test: (node: PlanNode) => boolean): boolean =>
  variantsOf(slot).some((node) => test(node) || childrenOf(node).some((inner) => someField(inner, test)));

const isFile = (node: PlanNode): boolean => node.kind === 'file';

function needsFile(slot: Slot, how: Describing): boolean {
  const node = baseOf(slot);
  if (!node || !(node.site.path.length === 0 || node.site.key === EACH || isRequired(node, how))) return false;
  if (node.kind === 'choice') return node.branches.every((branch) => needsFile(branch, how));
  return isFile(node) || childrenOf(node).some((child) => needsFile(child, how));
}

/** An operation has no place of its own for definitions, so a lazy ruleset is written out once and then left open. */
function describing(files: boolean): Describing {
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
  };
  return how;
}

function encodingOf(root: PlanNode, isMultipart: boolean): JsonSchema | undefined {
  const entries = baseFieldsOf(baseOf(root) as PlanNode).flatMap((child): [string, JsonSchema][] => {
    if (!isMultipart)
      return child.field.type === 'object' ? [[sourceOf(child), { style: 'deepObject', explode: true }]] : [];
    const file = baseOf(eachOf(child)) ?? child;
    const accept = file.rules
      .map(({ rule, params }) => rule.reads && rule.html?.(params, file.field)?.accept)
      .findLast(Boolean);
    const types = accept
      ? String(accept)
          .split(',')
          .filter((type) => type.includes('/'))
      : [];
    return types.length ? [[sourceOf(child), { contentType: types.join(', ') }]] : [];
  });
  return entries.length ? Object.fromEntries(entries) : undefined;
}

const alternativesOf = (schema: JsonSchema): JsonSchema[] =>
  (schema.oneOf ?? schema.anyOf)?.flatMap(alternativesOf) ?? [schema];

function describeBody(root: PlanNode): JsonSchema {
  const media = (files: boolean, encoding?: JsonSchema): JsonSchema => ({
    schema: describeField(root, describing(files)),
    ...(encoding && { encoding }),
  });
  const content: JsonSchema = {};
  const withFiles = describing(true);
  if (!needsFile(root, withFiles)) {
    content['application/json'] = media(false);
    // OpenAPI has no way to say how a form spells an array of objects.
    const isFlat =
      root.field.type === 'object' &&
      !someField(root, (node) => node.kind === 'lazy' || variantsOf(eachOf(node)).some(isContainer));
    if (isFlat) content['application/x-www-form-urlencoded'] = media(false, encodingOf(root, false));
  }
  if (someField(root, isFile)) content['multipart/form-data'] = media(true, encodingOf(root, true));
  const forms = alternativesOf(describeField(root, withFiles));
  return { required: forms.every(({ required, minItems }) => required?.length > 0 || minItems > 0), content };
}

function describeParameters(root: PlanNode, source: keyof typeof PLACES): JsonSchema[] {
  // Parameters cannot depend on each other, so those of a choice's branches are listed side by side.
  const forms = alternativesOf(describeField(root, describing(false)));
  const names = new Set(forms.flatMap(({ properties = {} }) => Object.keys(properties)));
  const schemaOf = (name: string): JsonSchema => {
    const all = forms.flatMap(({ properties }) => properties?.[name] ?? []);
    const anyOf = [...new Map(all.map((schema) => [JSON.stringify(schema), schema])).values()];
    return anyOf.length > 1 ? { anyOf } : anyOf[0];
  };
  return [...names]
    .map((name) => [name, schemaOf(name)] as const)
    .map(([name, schema]) => ({
      name,
      in: PLACES[source],
      required: source === 'params' || forms.every(({ required }) => required?.includes(name)),
      ...(source === 'query' &&
        alternativesOf(schema).some(({ type }) => type === 'object') && { style: 'deepObject', explode: true }),
      schema,
    }));
}

function describeRefusal(description: string, format: OpenApiOptions['format']): JsonSchema {
  const text = (): JsonSchema => ({ type: 'string' });
  const object = (properties: JsonSchema): JsonSchema => ({
    type: 'object',
    properties,
    required: Object.keys(properties),
  });
  if (format !== 'problem') {
    const messages = { type: 'object', additionalProperties: { type: 'array', items: text() } };
    const schema = object({ errors: { type: 'array', items: messages, minItems: 1, maxItems: 1 } });
    return { description, content: { 'application/json': { schema } } };
  }
  const errors = { type: 'array', items: object({ detail: text(), pointer: text(), field: text() }) };
  const schema = object({ type: text(), title: text(), status: { type: 'integer' }, detail: text(), errors });
  return { description, content: { 'application/problem+json': { schema } } };
}

/**
 * Part of an OpenAPI 3.1 operation: its request and the replies that `validate` itself may give.
 *
 * @example const { requestBody, responses } = toOpenApi(signup);
 */
export function toOpenApi(rules: Definition, options: OpenApiOptions = {}): OpenApiOperation {
  const root = checkerOf(rules, options, { from: FROM_SHAPE, format: oneOf('errors', 'problem') }).outline;
  const [source] = [options.from ?? 'body'].flat();
  const refusal = (description: string): JsonSchema => describeRefusal(description, options.format);
  const responses = { 422: refusal('The request does not pass the rules') };
  if (source !== 'body') return { parameters: describeParameters(root, source), responses };
  return {
    requestBody: describeBody(root),
    responses: {
      400: refusal('The body is broken'),
      413: refusal('The body is past a limit'),
      415: refusal('The type, charset or encoding of the body cannot be read'),
      ...responses,
    },
  };
}
