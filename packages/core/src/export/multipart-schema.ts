import type { JsonSchema } from '../contracts/rule.ts';
import { alternativesOf, anyOfThese, fieldsIn, holdsBinary, isBinary, itemsOf } from './schema-layout.ts';

// A part that holds JSON cannot hold a file. So what has a file inside is described as parts named like `rows[0][photo]`.

/** The items of a list that are written out, for clients that know only `properties`. A pattern stands for the rest. */
const LISTED_ITEMS = 3;

const escapeName = (name: string): string => name.replace(/[$()*+./?[\\\]^{|}]/g, '\\$&');

const isFileList = (schema: JsonSchema): boolean =>
  alternativesOf(schema).every((one) => one.type === 'null' || (!one.prefixItems && isBinary(one.items ?? {})));

const isOnePart = (schema: JsonSchema): boolean => !holdsBinary(schema) || isBinary(schema) || isFileList(schema);

/** `name` is `undefined` for what only the pattern stands for. */
interface Parts {
  add(name: string | undefined, pattern: string | undefined, schema: JsonSchema, isRequired: boolean): void;
}

function spread(
  schema: JsonSchema,
  name: string | undefined,
  pattern: string | undefined,
  isRequired: boolean,
  parts: Parts,
): void {
  const step = (key: string, inner: JsonSchema, isNeeded: boolean): void => {
    const written = (name ?? pattern) === '' && schema.type !== 'array' ? key : `[${key}]`;
    place(
      inner,
      name === undefined ? name : name + written,
      pattern === undefined ? pattern : pattern + escapeName(written),
      isRequired && isNeeded,
      parts,
    );
  };
  const anyKey = (key: string, inner: JsonSchema): void =>
    place(inner, undefined, `${pattern ?? escapeName(name as string)}\\[${key}\\]`, false, parts);

  for (const field of fieldsIn(schema)) step(field.name, field.schema, field.isRequired);
  const forms = alternativesOf(schema);
  for (const { prefixItems = [], items, minItems = 0, maxItems = LISTED_ITEMS, additionalProperties } of forms) {
    const isNeeded = (index: number): boolean => forms.length === 1 && index < minItems;
    const listed = items && name !== undefined ? Array(Math.min(maxItems, LISTED_ITEMS)).fill(items) : prefixItems;
    for (const [index, item] of listed.entries()) step(`${index}`, item, isNeeded(index));
    if (items) anyKey('\\d+', items);
    if (additionalProperties) anyKey('[^\\]]+', additionalProperties);
  }
}

function place(
  schema: JsonSchema,
  name: string | undefined,
  pattern: string | undefined,
  isRequired: boolean,
  parts: Parts,
): void {
  if (isOnePart(schema)) parts.add(name, pattern, schema, isRequired);
  else spread(schema, name, pattern, isRequired, parts);
}

/** The schema of a multipart body, from that of its data. */
export function multipartSchema(schema: JsonSchema): JsonSchema {
  const isObject = alternativesOf(schema).every((one) => itemsOf(one).length === 0);
  if (isObject && fieldsIn(schema).every((field) => isOnePart(field.schema))) return schema;
  const [named, patterns] = [new Map<string, JsonSchema[]>(), new Map<string, JsonSchema[]>()];
  const required: string[] = [];
  spread(schema, '', undefined, true, {
    add(name, pattern, part, isRequired) {
      const [table, key] = name === undefined ? [patterns, `^${pattern}$`] : [named, name];
      table.set(key, [...(table.get(key) ?? []), part]);
      if (isRequired && name !== undefined) required.push(name);
    },
  });
  const joined = (table: typeof named): JsonSchema =>
    Object.fromEntries([...table].map(([key, all]) => [key, anyOfThese(all)]));
  return {
    type: 'object',
    properties: joined(named),
    ...(patterns.size > 0 && { patternProperties: joined(patterns) }),
    ...(required.length > 0 && { required }),
  };
}
