import { type Format, MEDIA_TYPES, type ReadLimits, type Source } from '../contracts/route-options.ts';
import type { JsonSchema } from '../contracts/rule.ts';
import type { OpenApiBody } from './open-api-types.ts';

const text = (): JsonSchema => ({ type: 'string' });
const object = (properties: JsonSchema): JsonSchema => ({
  type: 'object',
  properties,
  required: Object.keys(properties),
});
const listOf = (items: JsonSchema): JsonSchema => ({ type: 'array', items });

function contentOf(format: Format | undefined): JsonSchema {
  if (format === 'problem') {
    const errors = listOf(object({ detail: text(), pointer: text(), field: text() }));
    const schema = object({ type: text(), title: text(), status: { type: 'integer' }, detail: text(), errors });
    return { 'application/problem+json': { schema } };
  }
  const errors =
    format === 'issues'
      ? listOf(object({ field: text(), rule: text(), params: { type: 'object' }, message: text() }))
      : { ...listOf({ type: 'object', additionalProperties: listOf(text()) }), minItems: 1, maxItems: 1 };
  return { [MEDIA_TYPES.json]: { schema: object({ errors }) } };
}

function describeLimits(limits: ReadLimits, body: OpenApiBody | undefined): string {
  const types = Object.keys(body?.content ?? {});
  const isUpload = types.includes(MEDIA_TYPES.multipart);
  const hasFields = !body || isUpload || types.includes(MEDIA_TYPES.form);
  const all: [number, string, boolean][] = [
    [limits.body, isUpload ? 'bytes of text' : 'bytes', body !== undefined],
    [limits.file, 'bytes in a file that has no limit of its own', isUpload],
    [limits.upload, 'bytes in all', isUpload],
    [limits.files, 'files', isUpload],
    [limits.fields, 'fields', hasFields],
    [limits.depth, 'levels of nesting', true],
  ];
  return all.flatMap(([most, what, applies]) => (applies && most < Infinity ? `${most} ${what}` : [])).join(', ');
}

/** The replies that `validate` itself may give to a request for one source. */
export function describeRefusals(
  source: Source,
  body: OpenApiBody | undefined,
  limits: ReadLimits,
  format: Format | undefined,
): Record<string, JsonSchema> {
  const descriptions = {
    ...((source === 'body' || source === 'query') && {
      400: `The ${source} is broken`,
      413: `The ${source} is past a limit: ${describeLimits(limits, body)}`,
    }),
    ...(source === 'body' && { 415: 'The type, charset or encoding of the body cannot be read' }),
    422: 'The request does not pass the rules',
  };
  return Object.fromEntries(
    Object.entries(descriptions).map(([status, description]) => [status, { description, content: contentOf(format) }]),
  );
}
