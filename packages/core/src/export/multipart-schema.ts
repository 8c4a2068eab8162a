import type { JsonSchema } from '../contracts/rule.ts';
import { escapeRegExp } from '../values/text.ts';
import { alternativesOf, anyOfThese, fieldsIn, holdsBinary, isBinary, itemsOf } from './schema-layout.ts';

// A part that holds JSON cannot hold a file. So what has a file inside is described as parts named like `rows[0][photo]`.

/** The items of a list that are written out, for clients that know only `properties`. A pattern stands for the rest. */
const LISTED_ITEMS = 3;

const isFileList = (schema: JsonSchema): boolean =>
  alternativesOf(schema).every((one) => one.type === 'null' || (!one.prefixItems && isBinary(one.items ?? {})));

const isOnePart = (schema: JsonSchema): boolean => !holdsBinary(schema) || isBinary(schema) || isFileList(schema);

/** Where a value is in the body: at one name, or at any that fit a pattern. */
interface Position {
  text: string;
  isPattern: boolean;
  isRequired: boolean;
}

type Part = Position & { schema: JsonSchema };

const partsAt = (schema: JsonSchema, position: Position): Part[] =>
  isOnePart(schema) ? [{ ...position, schema }] : partsInside(schema, position);

function partsInside(schema: JsonSchema, { text, isPattern, isRequired }: Position): Part[] {
  const at = (key: string, inner: JsonSchema, isNeeded: boolean): Part[] => {
    const step = text === '' && schema.type !== 'array' ? key : `[${key}]`;
    return partsAt(inner, {
      text: text + (isPattern ? escapeRegExp(step) : step),
      isPattern,
      isRequired: isRequired && isNeeded,
    });
  };
  const atAny = (key: string, inner: JsonSchema): Part[] =>
    partsAt(inner, {
      text: `${isPattern ? text : escapeRegExp(text)}\\[${key}\\]`,
      isPattern: true,
      isRequired: false,
    });

  const parts = fieldsIn(schema).flatMap((field) => at(field.name, field.schema, field.isRequired));
  const forms = alternativesOf(schema);
  for (const { prefixItems = [], items, minItems = 0, maxItems = LISTED_ITEMS, additionalProperties } of forms) {
    const listed = items && !isPattern ? Array(Math.min(maxItems, LISTED_ITEMS)).fill(items) : prefixItems;
    for (const [index, item] of listed.entries())
      parts.push(...at(`${index}`, item, forms.length === 1 && index < minItems));
    if (items) parts.push(...atAny('\\d+', items));
    if (additionalProperties) parts.push(...atAny('[^\\]]+', additionalProperties));
  }
  return parts;
}

/** The schema of a multipart body, from that of its data. */
export function multipartSchema(schema: JsonSchema): JsonSchema {
  const isObject = alternativesOf(schema).every((one) => itemsOf(one).length === 0);
  if (isObject && fieldsIn(schema).every((field) => isOnePart(field.schema))) return schema;
  const [named, patterns] = [new Map<string, JsonSchema[]>(), new Map<string, JsonSchema[]>()];
  const required: string[] = [];
  for (const part of partsInside(schema, { text: '', isPattern: false, isRequired: true })) {
    const [table, key] = part.isPattern ? [patterns, `^${part.text}$`] : [named, part.text];
    table.set(key, [...(table.get(key) ?? []), part.schema]);
    if (part.isRequired) required.push(key);
  }
  const joined = (table: typeof named): JsonSchema =>
    Object.fromEntries([...table].map(([key, all]) => [key, anyOfThese(all)]));
  return {
    type: 'object',
    properties: joined(named),
    ...(patterns.size > 0 && { patternProperties: joined(patterns) }),
    ...(required.length > 0 && { required }),
  };
}
