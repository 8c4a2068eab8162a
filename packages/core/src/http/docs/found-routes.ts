import { RulesetError } from '../../contracts/errors.ts';
import type { Route } from '../route/route.ts';
import { covers, templatesOf } from './path-templates.ts';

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
export const USUAL_METHODS = ['get', 'post', 'put', 'patch', 'delete'];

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

/** A route with its own validators, after those of `earlier` that are mounted around it. */
export function foundRoute(method: string, path: string, own: Route[], earlier: Mounted[]): FoundRoute[] {
  const validators = [
    ...earlier.filter((mounted) => covers(mounted.path, path)),
    ...own.map((route) => ({ path, route })),
  ];
  return validators.length > 0 ? [{ method, path, validators }] : [];
}
