import type { Source } from '../contracts/route-options.ts';
import type { JsonSchema } from '../contracts/rule.ts';
import type { OpenApiParameter } from './open-api-types.ts';
import { fieldsIn, isOpenObject, layoutOf, withoutNull } from './schema-layout.ts';

const PLACES = { query: 'query', params: 'path', headers: 'header', cookies: 'cookie' } as const;

/** Clients differ in the defaults of `style` and `explode`, so both are written out. */
function spellingOf(schema: JsonSchema, source: Source): JsonSchema {
  // Generated clients ignore `content` in a query, and would lose the whole of an object that is most likely flat.
  const layout = source === 'query' && isOpenObject(schema) ? 'object' : layoutOf(schema);
  if (layout === 'scalar') return { schema };
  if (source === 'query' && layout !== 'deep')
    return { style: layout === 'list' ? 'form' : 'deepObject', explode: true, schema };
  if (layout === 'list') return { style: source === 'cookies' ? 'form' : 'simple', explode: false, schema };
  return { content: { 'application/json': { schema } } };
}

/** `object` is the schema of all that the source holds. */
export const describeParameters = (object: JsonSchema, source: Exclude<Source, 'body'>): OpenApiParameter[] =>
  fieldsIn(object).map(({ name, schema, isRequired }) => ({
    name,
    in: PLACES[source],
    required: source === 'params' || isRequired,
    ...(schema.description !== undefined && { description: schema.description }),
    ...spellingOf(withoutNull(schema), source),
  }));
