import type { Readable } from 'node:stream';
import Router from '@koa/router';
import express, { type Request, type RequestHandler } from 'express';
import { bindForm } from 'formgate/browser';
import { type Definition, type Infer, ruleset, type Validate, validate } from 'formgate/express';
import { validate as forKoa } from 'formgate/koa';
import { fr } from 'formgate/locales';
import { validate as forNode } from 'formgate/node';
import { phone } from 'formgate/phone';
import Koa from 'koa';
import { z } from 'zod';
import { exactly } from './exactly.js';

const app = express();
declare const auth: RequestHandler;

app.post(
  '/users/:id',
  validate({ age: 'required|int', role: 'in:user,admin|default:user', avatar: 'required|image' }),
  (req) => {
    exactly<number>()(req.body.age);
    exactly<'user' | 'admin'>()(req.body.role);
    exactly<string>()(req.params.id);
    exactly<Readable>()(req.body.avatar.stream());
    // @ts-expect-error not in the rules
    req.body.admin;
  },
);

app.get(
  '/:id',
  auth,
  validate({ id: 'required|int' }, { from: 'params' }),
  validate({ page: 'int|default:1' }, { from: 'query' }),
  (req) => {
    exactly<number>()(req.params.id);
    exactly<number>()(req.query.page);
  },
);

app.post(
  '/',
  auth,
  validate({ 'x-id': 'required' }, { from: 'headers' }),
  validate(z.object({ a: z.number() })),
  (req) => {
    exactly<{ a: number }>()(req.body);
  },
);

const named = validate.with({
  checks: { unique: async ({ value }) => value !== 'a' },
  locales: [fr],
  plugins: [phone],
});
const rules = ruleset({ a: 'required', b: 'required|int' }, { scenes: { one: ['a'] } });
app.post(
  '/',
  named({ a: 'required|unique|phone:GB' }, { onError: (failure, _req, res) => res.status(failure.status).end() }),
  (req) => {
    exactly<{ a: string }>()(req.body);
  },
);
app.post('/', validate(rules, { scene: 'one' }), (req) => exactly<{ a: string }>()(req.body));
// @ts-expect-error misspelt
validate({ a: 'requird' });
// @ts-expect-error no such source
validate({}, { from: 'session' });

export const problems: Validate<{ format: 'problem' }> = validate.with({ format: 'problem' });
// @ts-expect-error its data goes elsewhere
export const other: typeof validate = validate.with({ from: 'query' });
app.get('/', validate.with({ from: 'query', scene: 'one' }).with({ unknown: 'reject' })(rules), (req) => {
  exactly<string>()(req.query.a);
});

declare const anyRules: Definition;
exactly<Record<string, unknown>>()(validate(anyRules).data({}));
exactly<Record<string, unknown>>()(validate(JSON.parse('')).data({}));
exactly<Record<string, unknown>>()(ruleset(anyRules).parse({}));
exactly<Record<string, unknown>>()(ruleset(JSON.parse('')).parse({}));
exactly<Record<string, unknown>>()(rules.extend(JSON.parse('')).parse({}));

const middleware = validate(rules);
export async function elsewhere(req: Request): Promise<void> {
  exactly<Infer<typeof rules>>()(middleware.data(req));
  const result = await forNode.check(req, { a: 'required|int' });
  if (result.ok) exactly<{ a: number }>()(result.data);
  else exactly<400 | 413 | 415 | 422>()(result.status);
}

new Router().post('/:id', forKoa({ a: 'required|int' }), (ctx) => {
  exactly<{ a: number }>()(ctx.state.valid);
  ctx.body = ctx.params.id;
});
new Koa().use(forKoa({ a: 'required|int' })).use((ctx) => exactly<{ a: number }>()(ctx.state.valid));

declare const form: HTMLFormElement;
bindForm(form, rules)
  .check()
  .then((result) => result.ok && exactly<number>()(result.data.b));
