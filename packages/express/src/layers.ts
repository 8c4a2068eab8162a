import { templatesOf } from '@formgate/core/http/docs/path-templates';
import { propertyOf } from '@formgate/core/values/records';

// What Express 4 and 5 keep of an app's routes. None of it is public, so each version has a test.

export interface Layer {
  handle: unknown;
  name?: string;
  method?: string;
  route?: { path: unknown; stack: Layer[] };
  /** Express 5, with router 2.3 or later. */
  rawPath?: unknown;
  /** Express 5: it is mounted at `/`. */
  slash?: boolean;
  /** Express 4. */
  regexp?: RegExp & { fast_slash?: boolean };
  keys?: { name: string | number }[];
}

export const isApp = (value: unknown): boolean =>
  typeof propertyOf(value, 'handle') === 'function' && typeof propertyOf(value, 'set') === 'function';

/** The layers of a router or an app. */
export function stackOf(holder: unknown): Layer[] | undefined {
  // On Express 4, `router` is a getter that throws.
  const router = isApp(holder) ? propertyOf(holder, 'lazyrouter' in (holder as object) ? '_router' : 'router') : holder;
  const stack = propertyOf(router, 'stack');
  return Array.isArray(stack) ? stack : isApp(holder) ? [] : undefined;
}

/** In what Express 4 makes of a path: a parameter after a slash or not, an escaped character, or a plain one. */
const PIECE =
  /\(\?:(\\\/|\\\.)?\((?:\[\^\\?\/(?:\\\.)?\]\+\?|\(\?:\(\?!.*?\)\.\)\+\?|[^()]*)\)\)(\?)?|\\([^\w])|([\w@~%!,;=&'-])/y;

function pathOfPattern(source: string, names: (string | number)[]): string | undefined {
  let path = '';
  for (PIECE.lastIndex = 0; PIECE.lastIndex < source.length; ) {
    const match = PIECE.exec(source);
    if (!match) return undefined;
    const [, lead = '', optional = '', escaped, plain] = match;
    if (escaped ?? plain) path += `\\${escaped ?? plain}`;
    else if (typeof names[0] === 'string') path += `${lead.slice(1)}:"${names.shift()}"${optional}`;
    else return undefined;
  }
  return path;
}

/** The paths that middleware is mounted at, if the layer still knows. */
export function mountPathsOf({ rawPath, slash, regexp, keys = [] }: Layer): string[] | undefined {
  if (slash || regexp?.fast_slash) return [''];
  if (!regexp) return templatesOf(rawPath);
  const END = String.raw`\/?(?=\/|$)`;
  if (!regexp.source.endsWith(END)) return undefined;
  const names = keys.map(({ name }) => name);
  const sources = regexp.source.slice(0, -END.length).split(`${END}|`);
  return templatesOf(sources.map((source) => (source[0] === '^' ? pathOfPattern(source.slice(1), names) : undefined)));
}

/**
 * The app that `app.use` hid in a closure. An app first gives a request its own prototypes, and then reads `res.locals`.
 * So a stand-in for a request learns the app there, and stops it before any of the app's middleware has run.
 */
export function mountedAppOf({ handle }: Layer): unknown {
  let app: unknown;
  const req = { url: '/' as string | undefined, method: 'GET', headers: {}, app: { request: null, response: null } };
  const res = {
    setHeader(): void {},
    get locals(): never {
      app = propertyOf(Object.getPrototypeOf(req), 'app');
      // Express 4 catches the error, and without a URL it tries no error handler.
      req.url = undefined;
      throw new Error('only looking');
    },
  };
  const next = (): void => {
    // An app of Express 4 that has no middleware yet goes straight on.
    app ??= { stack: [] };
  };
  try {
    (handle as (req: object, res: object, next: () => void) => void)(req, res, next);
  } catch {}
  return app;
}
