import { RulesetError } from '../../contracts/errors.ts';
import { type Route, routeOf } from '../route/route.ts';
import { covers, shapeOf, templatesOf } from './path-templates.ts';

/** The paths of what a framework does not remember the path of: routers, apps, and the middleware of `validate`. */
export type Mounts = Readonly<Record<string, object | readonly object[]>>;

/** A `validate`, and the whole path that it is mounted at. */
export interface Mounted {
  path: string;
  route: Route;
}

/** A route of an app, with every `validate` that its requests pass. */
export interface FoundRoute {
  /** In lower case. */
  method: string;
  path: string;
  validators: Mounted[];
}

/** What a route for all methods is documented with. */
const USUAL_METHODS = ['get', 'post', 'put', 'patch', 'delete'];

/** The paths that `mounts` gives for any of these, if it does. */
export function namedPaths(mounts: Mounts, ...holders: unknown[]): string[] | undefined {
  const paths = Object.keys(mounts).filter((path) => [mounts[path]].flat().some((one) => holders.includes(one)));
  // A parameter may be written either way.
  const templates = templatesOf(paths.map((path) => path.replace(/\{(\w+)\}/g, ':$1')));
  if (!templates) throw new RulesetError(`option "mounts": write ${paths.join(' and ')} without a pattern`);
  return paths.length > 0 ? templates : undefined;
}

export const unknownPath = (what: string, holder: string, example = '/api'): RulesetError =>
  new RulesetError(
    `openApi() cannot know the path of ${what}; name it in the options, as in mounts: { '${example}': ${holder} }`,
  );

/** One that runs before the routes after it. */
interface Before extends Mounted {
  applies(method: string, path: string): boolean;
  /** What its own route is documented as, unless it turns out to lead to another. */
  standsFor?: FoundRoute[];
}

/** A route as its router has it. */
export interface RouteEntry {
  /** `undefined` for all. */
  methods: string[] | undefined;
  path: string;
  /** Its path ends in a wildcard. */
  isPrefix: boolean;
  middlewareOf(method: string): unknown[];
}

/** The routes of an app, in the order in which a request meets them. */
export class RouteList {
  private readonly found = new Set<FoundRoute>();
  private readonly before: Before[] = [];

  get routes(): FoundRoute[] {
    return [...this.found];
  }

  /** Adds a `validate` that was given to `use`. */
  mount(path: string, route: Route): void {
    this.before.push({ path, route, applies: (_, other) => covers(path, other) });
  }

  add({ methods, path, isPrefix, middlewareOf }: RouteEntry): void {
    const [earlier, standsFor] = [[...this.before], [] as FoundRoute[]];
    for (const method of methods ?? USUAL_METHODS) {
      const middleware = middlewareOf(method);
      const own = middleware.flatMap((one) => routeOf(one) ?? []);
      const passed = earlier.filter(({ applies }) => applies(method, path));
      for (const replaced of passed.flatMap((one) => one.standsFor ?? [])) this.found.delete(replaced);
      const route = { method, path, validators: [...passed, ...own.map((one) => ({ path, route: one }))] };
      if (route.validators.length === 0) continue;
      this.found.add(route);
      // One for all methods is mostly middleware, and one that ends in a `validate` must be.
      if (methods && !routeOf(middleware.at(-1))) continue;
      standsFor.push(route);
      const applies = (otherMethod: string, other: string): boolean =>
        otherMethod === method && covers(path, other) && (isPrefix || shapeOf(path) === shapeOf(other));
      for (const one of own) this.before.push({ path, route: one, applies, standsFor: methods ? [route] : standsFor });
    }
  }
}
