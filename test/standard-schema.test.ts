import { sValidator } from '@hono/standard-validator';
import { ruleset } from 'formgate';
import { Hono } from 'hono';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { json, send } from './support/requests.ts';
import { EXPRESS } from './support/servers.ts';

test("a ruleset works in Hono's standard validator", async () => {
  const app = new Hono().get('/', sValidator('query', ruleset({ page: 'required|int' })), (c) =>
    c.json(c.req.valid('query')),
  );
  expect(await (await app.request('/?page=2&x=1')).json()).toEqual({ page: 2 });
  const refused = await app.request('/?page=x');
  expect([refused.status, (await refused.json()).error]).toMatchObject([
    400,
    [{ path: ['page'], message: 'page must be an integer' }],
  ]);
});

test('a valibot schema works as the whole of a route', async () => {
  const url = await EXPRESS[1].serve(v.object({ tags: v.array(v.pipe(v.string('text, please'), v.trim())) }));
  expect((await send(url, json({ tags: [' a '] }))).data).toEqual({ tags: ['a'] });
  expect((await send(url, json({ tags: [1] }))).errors).toEqual({ 'tags.0': ['text, please'] });
});
