import { RulesetError } from '@formgate/core/contracts/errors';
import {
  type FoundRoute,
  foundRoute,
  type Mounted,
  type Mounts,
  namedPaths,
  USUAL_METHODS,
  unknownPath,
} from '@formgate/core/http/docs/found-routes';
import { joinPaths, templatesOf } from '@formgate/core/http/docs/path-templates';
import { routeOf } from '@formgate/core/http/route/route';
import { propertyOf } from '@formgate/core/values/records';

/** Of @koa/router, which flattens nested routers, so that each has its whole path. One from `use` has no methods. */
interface Layer {
  path: unknown;
  methods: string[];
  stack: unknown[];
}

/** What the versions of @koa/router put at the end of the path of a `use`. */
const ANY_REST = /(?:\(\[\^\\?\/\]\*\)|\{\/\*rest\}|\(\?:\\\/\|\$\)|\(\.\*\))$/;

function layersOf(holder: unknown): Layer[] | undefined {
  const stack = propertyOf(propertyOf(holder, 'router') ?? holder, 'stack');
  return Array.isArray(stack) ? stack : undefined;
}

const middlewareOf = (holder: unknown): unknown[] | undefined => {
  const middleware = propertyOf(holder, 'middleware');
  return Array.isArray(middleware) ? middleware : undefined;
};

/** koa-mount and koa-compose keep what they were given in a closure, and are known only by their code. */
const isClosed = (middleware: unknown): boolean =>
  /\bmountPath\b|next\(\) called multiple times/.test(String(middleware));

/** Finds the routes that have a `validate`, in an app or a router. */
export function findRoutes(app: unknown, mounts: Mounts | undefined): FoundRoute[] {
  const found: FoundRoute[] = [];

  function addLayer({ path, methods, stack }: Layer, base: string, earlier: Mounted[]): void {
    const own = stack.flatMap((middleware) => routeOf(middleware) ?? []);
    const written = methods.length === 0 && typeof path === 'string' ? path.replace(ANY_REST, '') : path;
    const paths = (templatesOf(written) ?? namedPaths(mounts ?? {}, ...stack))?.map((one) => joinPaths(base, one));
    if (!paths && own.length > 0) throw unknownPath(`the route ${path}`, 'itsValidate', '/files/:name');
    const named = methods
      .map((method) => method.toLowerCase())
      .filter((method) => method !== 'head' || !methods.includes('GET'));
    for (const one of paths ?? []) {
      if (methods.length === 0) earlier.push(...own.map((route) => ({ path: one, route })));
      for (const method of named.length > 8 ? USUAL_METHODS : named)
        found.push(...foundRoute(method, one, own, earlier));
    }
  }

  function walk(holder: unknown, base: string, around: Mounted[]): void {
    const earlier = [...around];
    for (const layer of layersOf(holder) ?? []) addLayer(layer, base, earlier);
    for (const middleware of middlewareOf(holder) ?? []) {
      const route = routeOf(middleware);
      if (route) earlier.push({ path: base, route });
      else if (layersOf(middleware)) walk(middleware, base, earlier);
      else if (!mounts && isClosed(middleware))
        throw new RulesetError(
          "openApi() cannot see into koa-mount or koa-compose; name the apps or routers in it, as in mounts: { '/api': subApp }, or pass mounts: {} if it has none",
        );
    }
  }

  if (!layersOf(app) && !middlewareOf(app))
    throw new RulesetError('openApi() and apiDocs() take a Koa app or router first');
  const holders = new Set([app, ...Object.values(mounts ?? {}).flat()].filter((one) => !routeOf(one)));
  for (const holder of holders) for (const base of namedPaths(mounts ?? {}, holder) ?? ['']) walk(holder, base, []);
  return found;
}
