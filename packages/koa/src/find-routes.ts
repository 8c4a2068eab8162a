import { RulesetError } from '@formgate/core/contracts/errors';
import {
  type FoundRoute,
  type Mounts,
  namedPaths,
  RouteList,
  unknownPath,
} from '@formgate/core/http/docs/found-routes';
import { endsInWildcard, joinPaths, templatesOf } from '@formgate/core/http/docs/path-templates';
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

// koa-mount and koa-compose keep what they were given in a closure, and are known only by their code.
const isMount = (middleware: unknown): boolean => /\bmountPath\b/.test(String(middleware));
const isComposed = (middleware: unknown): boolean => String(middleware).includes('next() called multiple times');

const cannotSee = (): RulesetError =>
  new RulesetError(
    "openApi() cannot see into koa-mount or koa-compose; name each one's app or routers, as in mounts: { '/api': subApp, '/static': [] }",
  );

/** Finds the routes that have a `validate`, in an app or a router. */
export function findRoutes(app: unknown, mounts: Mounts = {}): FoundRoute[] {
  const list = new RouteList();
  const unseen = new Set<unknown>([...Object.values(mounts).flat()].filter((one) => !routeOf(one) && one !== app));
  let mounted = 0;

  function addLayer({ path, methods, stack }: Layer, base: string): void {
    const own = stack.flatMap((middleware) => routeOf(middleware) ?? []);
    const written = methods.length === 0 && typeof path === 'string' ? path.replace(ANY_REST, '') : path;
    const paths = (templatesOf(written) ?? namedPaths(mounts, ...stack))?.map((one) => joinPaths(base, one));
    if (!paths && own.length > 0) throw unknownPath(`the route ${path}`, 'itsValidate', '/files/:name');
    const named = methods
      .filter((method) => method !== 'HEAD' || !methods.includes('GET'))
      .map((method) => method.toLowerCase());
    for (const one of paths ?? []) {
      if (methods.length === 0) for (const route of own) list.mount(one, route);
      else
        list.add({
          methods: named.length > 8 ? undefined : named,
          path: one,
          isPrefix: endsInWildcard(path),
          middlewareOf: () => stack,
        });
    }
  }

  /** Nobody can say which closure has which, so all are taken to be in the first. */
  function walkUnseen(): void {
    for (const holder of unseen)
      if (unseen.delete(holder)) for (const base of namedPaths(mounts, holder) ?? []) walk(holder, base);
  }

  function walk(holder: unknown, base: string): void {
    for (const layer of layersOf(holder) ?? []) addLayer(layer, base);
    for (const middleware of middlewareOf(holder) ?? []) {
      const route = routeOf(middleware);
      if (route) list.mount(base, route);
      else if (layersOf(middleware)) walk(middleware, base);
      else if (isMount(middleware) || isComposed(middleware)) {
        if (Object.keys(mounts).length < (isMount(middleware) ? ++mounted : 1)) throw cannotSee();
        walkUnseen();
      }
    }
  }

  if (!layersOf(app) && !middlewareOf(app))
    throw new RulesetError('openApi() and apiDocs() take a Koa app or router first');
  for (const base of namedPaths(mounts, app) ?? ['']) walk(app, base);
  walkUnseen();
  return list.routes;
}
