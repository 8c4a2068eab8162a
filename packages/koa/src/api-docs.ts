import { type ApiDocsOptions, type DocsFile, docsSite, documentOf } from '@formgate/core/http/docs/docs-site';
import type { OpenApiDocument, OpenApiOptions } from '@formgate/core/http/docs/document';
import type { Context } from 'koa';
import { findRoutes } from './find-routes.ts';

/**
 * The OpenAPI 3.1 document of every route in an app that has a `validate`.
 *
 * @example const document = openApi(app, { info: { title: 'Blog', version: '1.0.0' } });
 */
export const openApi = (app: object, options: OpenApiOptions): OpenApiDocument =>
  documentOf((mounts) => findRoutes(app, mounts), options);

/**
 * Serves an interactive page at `/docs`, and the document at `/docs/openapi.json`. It needs the package `rapidoc`.
 *
 * @example app.use(apiDocs(app, { info: { title: 'Blog', version: '1.0.0' } }));
 */
export function apiDocs(
  app: object,
  options: ApiDocsOptions,
): (ctx: object, next: () => Promise<unknown>) => Promise<unknown> {
  const site = docsSite((mounts) => findRoutes(app, mounts), options);
  return function apiDocs(context, next) {
    const ctx = context as Context;
    const send = ({ headers, body }: DocsFile): void => {
      ctx.set(headers);
      ctx.body = body;
    };
    return site(ctx.method, ctx.url, ctx.originalUrl)?.then(send) ?? next();
  };
}
