import type { JsonSchema } from '../contracts/rule.ts';

// How a value is spelt outside JSON goes by the layout of its schema.

export const alternativesOf = (schema: JsonSchema): JsonSchema[] =>
  (schema.oneOf ?? schema.anyOf)?.flatMap(alternativesOf) ?? [schema];

const hasType = ({ type }: JsonSchema, name: string): boolean => [type].flat().includes(name);

export const itemsOf = ({ prefixItems = [], items }: JsonSchema): JsonSchema[] =>
  [...prefixItems, items].filter(Boolean);

const valuesOf = ({ properties = {}, additionalProperties }: JsonSchema): JsonSchema[] =>
  [...Object.values<JsonSchema>(properties), additionalProperties].filter(Boolean);

export const isBinary = (schema: JsonSchema): boolean =>
  alternativesOf(schema).some(({ format }) => format === 'binary');

export const holdsBinary = (schema: JsonSchema): boolean =>
  isBinary(schema) || alternativesOf(schema).some((one) => [...itemsOf(one), ...valuesOf(one)].some(holdsBinary));

/** A list or an object is of scalars. Anything deeper has no spelling that clients agree on, but for JSON. */
export type Layout = 'scalar' | 'list' | 'object' | 'deep';

function layoutOfOne(schema: JsonSchema): Layout {
  const isFlat = (inside: JsonSchema[]): boolean => inside.every((inner) => layoutOf(inner) === 'scalar');
  if (schema.$ref) return 'deep';
  if (hasType(schema, 'array')) return isFlat(itemsOf(schema)) ? 'list' : 'deep';
  if (!hasType(schema, 'object')) return 'scalar';
  // One without rules inside may hold anything.
  return valuesOf(schema).length > 0 && isFlat(valuesOf(schema)) ? 'object' : 'deep';
}

export function layoutOf(schema: JsonSchema): Layout {
  const layouts = new Set(alternativesOf(schema).flatMap((one) => (one.type === 'null' ? [] : layoutOfOne(one))));
  if (layouts.size > 1) layouts.delete('scalar');
  return layouts.size > 1 ? 'deep' : ([...layouts][0] ?? 'scalar');
}

/** One schema for a value that has any of these. */
export function anyOfThese(all: JsonSchema[]): JsonSchema {
  const anyOf = [...new Map(all.map((schema) => [JSON.stringify(schema), schema])).values()];
  return anyOf.length > 1 ? { anyOf } : anyOf[0];
}

export interface NamedField {
  name: string;
  schema: JsonSchema;
  isRequired: boolean;
}

/** The fields of an object. Those of a choice's branches are listed side by side. */
export function fieldsIn(object: JsonSchema): NamedField[] {
  const forms = alternativesOf(object).filter(({ type }) => type !== 'null');
  const names = new Set(forms.flatMap(({ properties = {} }) => Object.keys(properties)));
  return [...names].map((name) => ({
    name,
    schema: anyOfThese(
      forms.flatMap(({ properties = {} }) => (Object.hasOwn(properties, name) ? properties[name] : [])),
    ),
    isRequired: forms.every(({ required }) => required?.includes(name)),
  }));
}

/** Only JSON can spell `null`. Anywhere else a client would send it as a word. */
export function withoutNull(schema: JsonSchema): JsonSchema {
  const { type, anyOf, ...rest } = schema;
  const others = anyOf?.filter((one: JsonSchema) => one.type !== 'null').map(withoutNull);
  if (others?.length === 1) return { ...others[0], ...rest };
  const types = Array.isArray(type) ? type.filter((name) => name !== 'null') : [];
  return {
    ...schema,
    ...(others?.length && { anyOf: others }),
    ...(types.length > 0 && { type: types.length > 1 ? types : types[0] }),
  };
}

/** It is an object without rules inside. */
export const isOpenObject = (schema: JsonSchema): boolean => schema.type === 'object' && valuesOf(schema).length === 0;
