import { ofType } from '../../contracts/check-options.ts';
import { loadBuiltIn } from '../../server/load-built-in.ts';
import { JSON_TYPE } from '../reply/reply.ts';
import { buildDocument, checkDocumentOptions, type OpenApiDocument, type OpenApiOptions } from './document.ts';
import { findViewer } from './find-viewer.ts';
import type { FoundRoute, Mounts } from './found-routes.ts';

export interface ApiDocsOptions extends OpenApiOptions {
  /** Where the page is. The document is `openapi.json` beneath it. @default '/docs' */
  path?: string;
  /** A copy of rapidoc's `rapidoc-min.js`, for a server that is bundled. @default that of the installed package */
  viewer?: string;
}

export interface DocsFile {
  headers: Record<string, string>;
  body: string | Buffer;
}

/** Gives the file that a request asks for, if it is one of the site's. `wholeUrl` includes any mount path. */
export type DocsSite = (method: string, url: string, wholeUrl: string) => Promise<DocsFile> | undefined;

type FindRoutes = (mounts: Mounts | undefined) => FoundRoute[];

export function documentOf(findRoutes: FindRoutes, options: OpenApiOptions): OpenApiDocument {
  checkDocumentOptions(options);
  return buildDocument(findRoutes(options.mounts), options);
}

const loadPage = (): Promise<typeof import('./docs-page.ts')> => import('./docs-page.ts');

const fileOf = (type: string, body: DocsFile['body'], more?: object): DocsFile => ({
  headers: { 'Content-Type': type, 'X-Content-Type-Options': 'nosniff', ...more },
  body,
});

export function docsSite(findRoutes: FindRoutes, options: ApiDocsOptions): DocsSite {
  checkDocumentOptions(options, {
    path: [(value) => typeof value === 'string' && value.startsWith('/'), 'a path such as "/docs"'],
    viewer: ofType('string'),
  });
  const { path = '/docs', viewer, ...rest } = options;
  const base = path.replace(/\/$/, '');
  const script = findViewer(viewer);
  // A mount path that cannot be known is a mistake to hear of now. Routes may still be added, so the document waits.
  findRoutes(options.mounts);
  let made: OpenApiDocument | undefined;
  const document = (): OpenApiDocument => {
    made ??= documentOf(findRoutes, rest);
    return made;
  };

  async function page(wholeUrl: string): Promise<DocsFile> {
    const { policyFor, renderPage } = await loadPage();
    // Relative, so that it works under any mount path and behind a proxy.
    const last = wholeUrl.split('?')[0].split('/').at(-1);
    const html = renderPage(document(), last ? `./${last}/` : './');
    return fileOf('text/html; charset=utf-8', html, { 'Content-Security-Policy': policyFor(document()) });
  }
  const json = async (isForViewer: boolean): Promise<DocsFile> =>
    fileOf(JSON_TYPE, JSON.stringify(isForViewer ? (await loadPage()).forViewer(document()) : document()));
  const code = async (): Promise<DocsFile> =>
    fileOf('text/javascript; charset=utf-8', await loadBuiltIn('node:fs').promises.readFile(script), {
      'Cache-Control': 'max-age=3600',
    });

  return (method, url, wholeUrl) => {
    if (!url.startsWith(base) || (method !== 'GET' && method !== 'HEAD')) return undefined;
    const [name, query] = url.slice(base.length).split('?');
    if (name === '' || name === '/') return page(wholeUrl);
    return name === '/openapi.json' ? json(query === 'viewer') : name === '/viewer.js' ? code() : undefined;
  };
}
