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
import { isApp, type Layer, mountedAppOf, mountPathsOf, stackOf } from './layers.ts';

const targetOf = (layer: Layer): unknown => (layer.name === 'mounted_app' ? mountedAppOf(layer) : layer.handle);

/** The path of the first route or middleware with a `validate`, as it was written, for an error to go by. */
function firstValidated(stack: Layer[], around: unknown[]): string | undefined {
  for (const layer of stack) {
    if ((layer.route?.stack ?? [layer]).some(({ handle }) => routeOf(handle))) return String(layer.route?.path ?? '/');
    const inner = layer.route ? undefined : stackOf(targetOf(layer));
    const found = inner && !around.includes(inner) && firstValidated(inner, [...around, inner]);
    if (found) return found;
  }
  return undefined;
}

/** Finds the routes that have a `validate`, in an app or a router and all that is mounted on it. */
export function findRoutes(app: unknown, mounts: Mounts = {}): FoundRoute[] {
  const list = new RouteList();

  function addRoute({ path, stack }: NonNullable<Layer['route']>, base: string, around: Layer[][]): void {
    const handles = stack.map(({ handle }) => handle);
    const paths = templatesOf(path) ?? namedPaths(mounts, ...handles);
    if (!paths && handles.some(routeOf)) throw unknownPath(`the route ${path}`, 'itsValidate', '/files/:name');
    const named = [...new Set(stack.flatMap(({ method }) => method ?? []))];
    // `app.all` adds its handlers to each method that Node knows.
    const methods = named.length === 0 || named.includes('m-search') ? undefined : named;
    const middlewareOf = (method: string): unknown[] =>
      stack.flatMap((layer) => ((layer.method ?? method) === method ? [layer.handle] : []));
    for (const one of paths ?? [])
      list.add({ methods, path: joinPaths(base, one), isPrefix: endsInWildcard(path), middlewareOf });
    for (const handle of handles) walk(stackOf(handle) ?? [], base, around);
  }

  function addMounted(layer: Layer, base: string, around: Layer[][]): void {
    const target = targetOf(layer);
    if (target === undefined)
      throw new RulesetError(
        'openApi() cannot see into a mounted app; mount it on an express.Router(), and that on the app',
      );
    const [route, stack] = [routeOf(target), stackOf(target)];
    if (!route && !stack) return;
    const remembered =
      mountPathsOf(layer) ??
      (isApp(target) && layer.name === 'mounted_app' ? templatesOf(propertyOf(target, 'mountpath')) : undefined);
    const paths = remembered ?? namedPaths(mounts, target);
    const first = !paths && stack && firstValidated(stack, [stack]);
    if (first) throw unknownPath(`the router that has the route ${first}`, 'router');
    if (!paths && route) throw unknownPath('a validate() that was given to use()', 'itsValidate');
    for (const path of paths ?? []) {
      if (route) list.mount(joinPaths(base, path), route);
      else walk(stack as Layer[], joinPaths(base, path), around);
    }
  }

  function walk(stack: Layer[], base: string, around: Layer[][]): void {
    if (around.includes(stack)) return;
    for (const layer of stack) {
      if (layer.route) addRoute(layer.route, base, [...around, stack]);
      else addMounted(layer, base, [...around, stack]);
    }
  }

  const stack = stackOf(app);
  if (!stack) throw new RulesetError('openApi() and apiDocs() take an Express app or router first');
  for (const base of pathsOfApp(app, mounts)) walk(stack, base, []);
  return list.routes;
}

/** An app may itself be mounted on another. */
function pathsOfApp(app: unknown, mounts: Mounts): string[] {
  const parent = propertyOf(app, 'parent');
  if (!parent) return namedPaths(mounts, app) ?? [''];
  const own = templatesOf(propertyOf(app, 'mountpath')) ?? namedPaths(mounts, app);
  if (!own) throw unknownPath('this app, which is mounted on another', 'app');
  return pathsOfApp(parent, mounts).flatMap((outer) => own.map((path) => joinPaths(outer, path)));
}
