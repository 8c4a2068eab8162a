import { anything, checkShapes, listOf, ofType, type Shape } from '../../contracts/check-options.ts';
import { at, RulesetError } from '../../contracts/errors.ts';
import type { JsonSchema } from '../../contracts/rule.ts';
import { isRecord, propertyOf } from '../../values/records.ts';
import { Components } from './components.ts';
import { describeOperation } from './describe-operation.ts';
import type { FoundRoute, Mounts } from './found-routes.ts';
import { paramsIn, shapeOf } from './path-templates.ts';

interface Info extends JsonSchema {
  title: string;
  version: string;
  description?: string;
}

export interface OpenApiOptions {
  /** @example { title: 'Blog', version: '1.0.0' } */
  info: Info;
  /**
   * The paths of routers, apps and routes, where the framework does not keep them. Each is the path that was given to
   * `use`, or to the route.
   *
   * @example { '/api': apiRouter }
   */
  mounts?: Mounts;
  /** @example [{ url: 'https://api.example.com' }] */
  servers?: readonly { url: string; description?: string }[];
  /** What every operation needs, unless it says otherwise. @example [{ bearer: [] }] */
  security?: readonly Readonly<Record<string, readonly string[]>>[];
  tags?: readonly { name: string; description?: string }[];
  /** @example { securitySchemes: { bearer: { type: 'http', scheme: 'bearer' } } } */
  components?: JsonSchema;
  /** Operations that have no `validate`, written out. They win over those that are found. */
  paths?: JsonSchema;
  webhooks?: JsonSchema;
  externalDocs?: { url: string; description?: string };
  [extension: `x-${string}`]: unknown;
}

/** An OpenAPI 3.1 document, as plain JSON. */
export interface OpenApiDocument extends JsonSchema {
  openapi: '3.1.0';
  info: Info;
  paths: JsonSchema;
}

const object: Shape = [isRecord, 'an object'];
const isText = ofType('string')[0];

const SHAPES: Record<string, Shape> = {
  info: anything,
  mounts: object,
  servers: listOf(object),
  security: listOf(object),
  tags: listOf(object),
  components: object,
  paths: object,
  webhooks: object,
  externalDocs: object,
};

export function checkDocumentOptions(options: unknown, more?: Record<string, Shape>): void {
  const info = propertyOf(options, 'info');
  if (!isText(propertyOf(info, 'title')) || !isText(propertyOf(info, 'version')))
    throw new RulesetError(
      "an OpenAPI document needs a title and a version, as in { info: { title: 'Blog', version: '1.0.0' } }",
    );
  const known = Object.entries(options as object).filter(([name]) => !name.startsWith('x-'));
  checkShapes(Object.fromEntries(known), { ...SHAPES, ...more });
}

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace'];

/** OpenAPI takes paths that differ only in the names of their parameters for one, so the first names serve them all. */
function onFirstPath(found: FoundRoute, firsts: Map<string, string>): FoundRoute {
  const shape = shapeOf(found.path);
  if (!firsts.has(shape)) firsts.set(shape, found.path);
  return { ...found, path: firsts.get(shape) as string };
}

export function buildDocument(
  routes: FoundRoute[],
  { mounts: _, paths: written = {}, ...rest }: OpenApiOptions,
): OpenApiDocument {
  const components = new Components();
  const described: JsonSchema = {};
  const firsts = new Map<string, string>();
  const ids = new Set<string>();
  for (const route of routes.filter(({ method }) => METHODS.includes(method))) {
    const found = onFirstPath(route, firsts);
    const { method, path } = found;
    described[path] ??= {};
    // The first route for a method and path is the one that answers.
    if (described[path][method]) continue;
    const name = `${method.toUpperCase()} ${path}`;
    if (new Set(paramsIn(path)).size < paramsIn(path).length)
      throw new RulesetError(`${name}: two parameters have one name, which OpenAPI cannot tell apart; rename one`);
    const operation = at(name, () => describeOperation(found, components));
    // One declaration may serve several methods or paths.
    const id = operation.operationId;
    for (let count = 2; ids.has(operation.operationId); count++) operation.operationId = `${id}${count}`;
    if (id !== undefined) ids.add(operation.operationId);
    described[path][method] = operation;
  }
  const own = rest.components?.schemas ?? {};
  const { paths, schemas } = components.settle(described, Object.keys(own));
  for (const [path, item] of Object.entries(written)) paths[path] = { ...paths[path], ...item };
  const shared = Object.keys(schemas).length > 0 && {
    components: { ...rest.components, schemas: { ...own, ...schemas } },
  };
  return JSON.parse(JSON.stringify({ openapi: '3.1.0', ...rest, paths, ...shared }));
}
