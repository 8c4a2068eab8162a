// Paths as Express and @koa/router take them, in the syntax of any version of path-to-regexp, and as OpenAPI writes them.

/** A pattern after a parameter's name, with one level of brackets inside it. */
const PATTERN = String.raw`\((?:[^()\\]|\\.|\((?:[^()\\]|\\.)*\))*\)`;

const TOKEN = new RegExp(
  String.raw`\\(?<escaped>.)|(?<lead>[/.])?[:*](?:(?<name>[$\p{ID_Continue}]+)|"(?<quoted>[^"]*)")(?:${PATTERN})?(?<repeat>[?*+])?|(?<open>\{)|(?<close>\}\??)|(?<star>\*|\(\.\*\))|(?<odd>[()?+[\]|^])|(?<plain>.)`,
  'gsu',
);

/** Each optional piece doubles the number of paths. */
const MOST_PATHS = 64;

/**
 * The OpenAPI paths that a route's path stands for: one with and one without each optional piece. `undefined` if it is
 * a regular expression, in whole or in part.
 */
export function templatesOf(path: unknown): string[] | undefined {
  if (Array.isArray(path)) {
    const all = path.map(templatesOf);
    return all.includes(undefined) ? undefined : (all.flat() as string[]);
  }
  if (typeof path !== 'string') return undefined;
  let paths = [''];
  let stars = 0;
  const beforeGroups: string[][] = [];
  const append = (text: string): string[] => paths.map((start) => start + text);
  for (const { groups = {} } of path.matchAll(TOKEN)) {
    const { escaped, lead = '', name = groups.quoted, repeat, open, close, star, odd, plain } = groups;
    if (odd || paths.length > MOST_PATHS) return undefined;
    if (open) beforeGroups.push(paths);
    else if (close) paths = [...(beforeGroups.pop() ?? []), ...paths];
    else if (star) paths = append(`{${stars++}}`);
    else if (name === undefined) paths = append((escaped ?? plain).replace(/[{}?#]/, encodeURIComponent));
    else paths = [...(repeat === '?' ? paths : []), ...append(`${lead}{${name}}`)];
  }
  return paths;
}

export const joinPaths = (outer: string, inner: string): string =>
  outer.replace(/\/$/, '') + (inner === '/' && outer !== '' ? '' : inner) || '/';

export const paramsIn = (template: string): string[] =>
  Array.from(template.matchAll(/\{([^{}]*)\}/g), ([, name]) => name);

/** Paths that differ only in the names of their parameters are the same to a router. */
export const shapeOf = (template: string): string => template.replace(/\{[^{}]*\}/g, '{}');

/** Whether middleware that is mounted at one path runs for every request to another. */
export function covers(mount: string, path: string): boolean {
  const [outer, inner] = [mount, path].map((template) => shapeOf(template).split('/').filter(Boolean));
  return outer.length <= inner.length && outer.every((piece, index) => piece === '{}' || piece === inner[index]);
}

export const endsInWildcard = (path: unknown): boolean => typeof path === 'string' && /\*\w*[)}]?$/.test(path);
