import Router from '@koa/router';
import express, { type RequestHandler } from 'express';
import { bindForm, liveForm } from 'formgate/browser';
import {
  apiDocs,
  model,
  openApi,
  type RequestFailure,
  rule,
  ruleset,
  toOpenApi,
  transform,
  validate,
  variant,
} from 'formgate/express';
import { apiDocs as docsForKoa, validate as forKoa } from 'formgate/koa';
import Koa from 'koa';
import type { OpenAPIV3_1 } from 'openapi-types';
import type { OpenAPIObject, OperationObject } from 'openapi3-ts/oas31';
import { z } from 'zod';
import { exactly } from './exactly.js';

const app = express();
declare const auth: RequestHandler;
const post = ruleset({ title: 'required', at: 'required|date', state: 'in:a,b', 'tags.*': 'string' }).named('Post');

const declaration = {
  params: { id: 'required|int' },
  query: z.object({ notify: z.boolean() }),
  headers: { 'x-page': 'int' },
  cookies: { theme: 'in:dark,light|default:dark' },
  body: post.pick('title').partial(),
  responses: { 200: post, 404: 'No such post', '5XX': { why: 'required' } },
  summary: 'Change a post',
  'x-internal': true,
} as const;
const update = validate.route(declaration, { strict: true, live: true, keep: ['_csrf'], format: 'issues' });

app.patch('/:id/:other', auth, update, (req, res) => {
  exactly<number>()(req.params.id);
  exactly<boolean>()(req.query.notify);
  exactly<{ title?: string }>()(req.body);
  exactly<{ 'x-page'?: number }>()(update.data(req).headers);
  exactly<'dark' | 'light'>()(update.data(req).cookies.theme);

  const row = { title: 'a', at: new Date(), tags: ['a'] as const, hash: 'x' };
  update.reply(res, 200, row);
  update.reply(res, 404);
  update.reply(res, 503, { why: 'a' });
  // @ts-expect-error a title is needed
  update.reply(res, 200, { at: '' });
  // @ts-expect-error no such state
  update.reply(res, 200, { ...row, state: 'c' });
  // @ts-expect-error it needs data
  update.reply(res, 200);
  // @ts-expect-error it has no body
  update.reply(res, 404, {});
  // @ts-expect-error not declared
  update.reply(res, 201, row);
});

// A part that is not declared keeps the framework's own type.
const search = validate.route({
  query: { page: 'int|default:1', q: ({ value }) => value !== 'x' },
  responses: { 204: 'Done' },
});
app.get('/:name', search, (req, res) => {
  exactly<string>()(req.params.name);
  exactly<number>()(req.query.page);
  // @ts-expect-error not declared
  search.data(req).body;
  // @ts-expect-error not declared
  search.reply(res, 200);
});

// A Standard Schema is given its input, and a class's rules need no instance.
class Row {
  @rule('required') name!: string;
  greet(): void {}
}
const other = validate.route({ responses: { 200: z.object({ a: z.string().transform(Number) }), 201: model(Row) } });
app.get('/', other, (_req, res) => {
  other.reply(res, 200, { a: '1' });
  other.reply(res, 201, { name: 'a' });
});

// A reply is typed as its rules take it.
const paged = ruleset({ page: 'required|int|default:1', size: ['int', transform((size: number) => `${size} kB`)] });
const user = ruleset({ id: 'required|int', hash: 'required' }, { scenes: { open: ['id'] } });
const filled = validate.route({
  responses: {
    200: { 'meta.more': 'boolean|default:false', paged: ['required', paged], rows: 'present|array', 'rows.*': paged },
    201: variant('by', { card: { fee: 'int|default:0', at: 'required|date|toDate' } }),
    202: user.scene('open'),
    203: user.omit('hash').partial(),
  },
});
app.get('/', filled, (_req, res) => {
  filled.reply(res, 200, { paged: {}, rows: [{ size: 1 }] });
  filled.reply(res, 201, { by: 'card', at: new Date() });
  filled.reply(res, 202, { id: 1 });
  filled.reply(res, 203, {});
  // @ts-expect-error a page is a number
  filled.reply(res, 200, { paged: { page: '1' }, rows: [] });
  // @ts-expect-error rows must be present
  filled.reply(res, 200, { paged: {} });
  // @ts-expect-error a date is needed
  filled.reply(res, 201, { by: 'card' });
  // @ts-expect-error an id is needed
  filled.reply(res, 202, {});
});

// @ts-expect-error a misspelt rule
validate.route({ query: { a: 'intt' } });
// @ts-expect-error also in a reply
validate.route({ responses: { 200: { a: 'intt' } } });
// @ts-expect-error a misspelt part
validate.route({ body: {}, querry: {} });

const scenes = ruleset({ a: 'required', b: 'required' }, { scenes: { one: ['a'] } });
const inScene = validate
  .with({ checks: { even: () => true } })
  .route({ params: { id: 'required|int|even' }, body: scenes }, { scene: 'one' });
exactly<{ params: { id: number }; body: { a: string } }>()(inScene.data({}));

validate({}, { onError: (failure, _req, res) => res.send(failure.input.name) });
export const madeByHand: RequestFailure = { ok: false, status: 422, data: {}, errors: {}, issues: [] };

const onKoa = forKoa.route(declaration);
new Router().patch('/:id', onKoa, (ctx) => {
  exactly<number>()(ctx.state.valid.params.id);
  exactly<{ title?: string }>()(ctx.state.valid.body);
  onKoa.reply(ctx, 200, { title: 'a', at: '2030-01-01' });
});

const info = { title: 'Blog', version: '1.0.0' };
app.use(apiDocs(app, { info }));
const koa = new Koa();
koa.use(docsForKoa(koa, { info, path: '/help' }));

export const documents: [OpenAPIObject, OpenAPIV3_1.Document] = [openApi(app, { info }), openApi(app, { info })];
export const operations: [OperationObject, OpenAPIV3_1.OperationObject] = [
  toOpenApi(post),
  toOpenApi(post, { from: 'query' }),
];

liveForm(document.forms[0], { method: 'PATCH' }).destroy();
bindForm(document.forms[0], post, { live: ['title'], locale: 'en' });
