import { makeValidate } from '@formgate/core/http/route/validator';
import { adapter } from './middleware.ts';
import type { Validate } from './types.ts';

export type { ApiDocsOptions } from '@formgate/core/http/docs/docs-site';
export type { OpenApiDocument, OpenApiOptions } from '@formgate/core/http/docs/document';
export * from '@formgate/core/server-exports';
export { apiDocs, openApi } from './api-docs.ts';
export type { Middleware, RouteMiddleware, Validate, ValidateOptions } from './types.ts';

export const validate = makeValidate(adapter) as Validate;
