import { type ApiDocsOptions, docsSite, documentOf } from '@formgate/core/http/docs/docs-site';
import type { OpenApiDocument, OpenApiOptions } from '@formgate/core/http/docs/document';
import type { Request, Response } from 'express';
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
): (req: object, res: object, next: (error?: unknown) => void) => void {
  const site = docsSite((mounts) => findRoutes(app, mounts), options);
  return function apiDocs(req, res, next) {
    const { method, url, originalUrl } = req as Request;
    const file = site(method, url, originalUrl);
    if (file) file.then(({ headers, body }) => (res as Response).set(headers).send(body)).catch(next);
    else next();
  };
}
