import { readdirSync } from 'node:fs';
import { always, ruleset, variant } from 'formgate';
import { client, createValidator } from 'laravel-precognition';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { png } from '../packages/core/testing/images.ts';
import { APPS } from './support/apps.ts';
import { folder } from './support/folders.ts';
import { file, form, json, multipart, send } from './support/requests.ts';

const dry = (only, more = {}) => ({
  headers: { precognition: 'true', ...(only !== undefined && { 'precognition-validate-only': only }), ...more },
});
const ours = { 'formgate-live': 'true' };

describe.each(APPS)('a dry run on $name', ({ validate, makeApp, middleware }) => {
  async function serve(...steps) {
    const handler = vi.fn(() => ({ handled: true }));
    const app = makeApp();
    app.add('all', '/:id', ...steps, handler);
    return { url: `${await app.start()}/1`, handler };
  }
  const failed = async (url, request) => Object.keys((await send(url, request)).json?.errors ?? {});

  test('is answered by the protocol, whatever the format, and never reaches the handler', async () => {
    const onError = vi.fn();
    const { url, handler } = await serve(validate({ name: 'required' }, { live: true, format: 'problem', onError }));
    const marks = { precognition: 'true', vary: 'Precognition' };
    expect(await send(url, json({ name: 'a' }, dry()))).toMatchObject({
      status: 204,
      text: '',
      headers: { ...marks, 'precognition-success': 'true' },
    });
    const refused = await send(url, json({}, dry()));
    expect(refused).toMatchObject({ status: 422, text: '{"errors":{"name":["name is required"]}}', headers: marks });
    expect(refused.headers['precognition-success']).toBeUndefined();
    expect(await send(url, { type: 'application/json', body: '{', ...dry() })).toMatchObject({
      status: 400,
      headers: marks,
    });
    expect((await send(url, json({ name: 'a' }, { headers: ours }))).status).toBe(204);
    expect((await send(`${url}?name=a`, { method: 'GET', ...dry() })).status).toBe(204);
    expect([handler.mock.calls.length, onError.mock.calls.length]).toEqual([0, 0]);
    const real = await send(url, json({ name: 'a' }));
    expect([real.json, real.headers.vary, real.headers.precognition]).toEqual([
      { handled: true },
      'Precognition',
      undefined,
    ]);
  });

  test('runs only the rules that were asked for', async () => {
    const called = [];
    const note = (_, path) => called.push(path) < 0;
    const rules = ruleset({
      a: note,
      b: always(note),
      c: 'required',
      again: 'eqField:b',
      'rows.*.n': ['int', note],
      'rows.*.m': 'required',
      rows: 'min:5',
      home: ruleset({ '': 'object', zip: 'required' }),
      prénom: 'required',
      z: z.object({ x: z.number(), y: z.number() }),
    });
    const { url } = await serve(validate(rules, { live: true, unknown: 'reject', limits: { issues: 2 } }));
    const body = { a: 1, b: 2, again: 2, rows: [{ n: 1 }, { n: 'x' }], home: 1, z: {}, other: 1 };
    const ask = async (only) => [await failed(url, json(body, dry(only))), called.splice(0)];
    expect(await ask('a, c')).toEqual([['a', 'c'], ['a']]);
    expect(await ask('again')).toEqual([[], []]);
    expect(await ask('rows.*.n')).toEqual([['rows.0.n', 'rows.1.n'], ['rows.0.n']]);
    expect(await ask('rows[1][n]')).toEqual([['rows.1.n'], []]);
    expect(await ask('rows.1')).toEqual([['rows.1.n', 'rows.1.m'], []]);
    expect(await ask('home.zip')).toEqual([['home'], []]);
    expect(await ask('z.y')).toEqual([['z.y'], []]);
    for (const name of ['pr%C3%A9nom', 'prénom']) expect(await ask(name)).toEqual([['prénom'], []]);
    for (const name of ['', 'nothing', '%', '__proto__']) expect(await ask(name)).toEqual([[], []]);
    expect((await send(url, json(body, dry('a.*,'.repeat(33))))).status).toBe(400);
  });

  test("of a whole route goes by the names in the route's errors", async () => {
    const { url } = await serve(validate.route({ query: { a: 'required' }, body: { a: 'required' } }, { live: true }));
    expect(await failed(url, json({}, dry('a')))).toEqual(['a']);
    expect(await failed(url, json({}, dry('query.a')))).toEqual(['query.a']);
    expect(await failed(url, json({}, dry()))).toEqual(['query.a', 'a']);
  });

  test('from our client is a 400 on a route without live', async () => {
    for (const step of [validate({}, { onError: vi.fn() }), validate.route({ params: { id: 'int' } })]) {
      const { url, handler } = await serve(step);
      expect(await send(url, form('a=1', dry('a', ours)))).toMatchObject({
        status: 400,
        says: expect.stringContaining('"live: true"'),
      });
      expect(handler).not.toHaveBeenCalled();
    }
  });

  test.each([false, true])(
    "passes a route's earlier validators (live: %s), which check the params in full",
    async (live) => {
      const params = validate({ id: 'int|max:5' }, { from: 'params', live });
      const loaded = [];
      const load = middleware((req) => loaded.push(params.data(req).id));
      const { url, handler } = await serve(params, load, validate({ a: 'required', b: 'required' }, { live: true }));
      expect(await failed(url, json({}, dry('a', ours)))).toEqual(['a']);
      expect(await failed(`${url}0`, json({}, dry('a', ours)))).toEqual(['id']);
      expect((await send(`${url}0`, json({}))).headers.vary).toBe('Precognition');
      expect((await send(url, json({ a: 1 }, dry('a', ours)))).status).toBe(204);
      expect([loaded, handler.mock.calls]).toEqual([[1, 1], []]);
    },
  );

  test.each([
    ['headers', validate({ 'x-key': 'required' }, { from: 'headers' })],
    ['the query', validate({ lang: '' }, { from: 'query' })],
    ['headers, live by default', validate.with({ live: true })({ 'x-key': 'required' }, { from: 'headers' })],
  ])('passes a validator of %s that is mounted for every route', async (_, shared) => {
    for (const mount of [
      (app) => app.use(shared),
      (app) => app.add('all', '/a', shared, undefined),
      (app) => app.add('all', '/a', shared, validate({}, { from: 'cookies' }), undefined),
    ]) {
      const app = makeApp();
      mount(app);
      app.add('post', '/a', validate({ a: 'required' }, { live: true }), () => ({}));
      expect(await failed(`${await app.start()}/a`, json({}, dry('a', { ...ours, 'x-key': 'k' })))).toEqual(['a']);
    }
  });

  test('is not marked as answered by a shared validator, if the route is not live', async () => {
    const app = makeApp();
    app.use(validate.with({ live: true })({ 'x-key': '' }, { from: 'headers' }));
    app.add('post', '/plain', validate({}), () => ({}));
    app.add('post', '/none', () => ({}));
    const url = await app.start();
    const ask = async (path) => {
      const { status, headers } = await send(url + path, json({}, dry('a', ours)));
      return [status, headers.precognition];
    };
    expect(await ask('/plain')).toEqual([400, undefined]);
    expect(await ask('/none')).toEqual([200, undefined]);
  });

  test('does not pass a body that was checked in part on to a later route', async () => {
    const [app, live, handler] = [makeApp(), validate.with({ live: true }), vi.fn(() => ({}))];
    app.add('post', '/:id', live({ a: 'required' }), live({ id: 'int' }, { from: 'params' }), undefined);
    app.add('post', '/:id', handler);
    const { status } = await send(`${await app.start()}/1`, json({}, dry('b')));
    expect([status, handler.mock.calls]).toEqual([204, []]);
  });

  test('checks the params and headers of an earlier whole route in full', async () => {
    const first = validate.route({
      params: { id: 'int|max:5' },
      headers: { key: 'required' },
      body: { b: 'required' },
    });
    const loaded = [];
    const load = middleware((req) => loaded.push(first.data(req).params));
    const { url } = await serve(first, load, validate({ a: 'required' }, { live: true }));
    expect(await failed(`${url}0`, json({}, dry('a')))).toEqual(['params.id', 'headers.key']);
    expect(await failed(url, json({}, dry('a', { key: 'k' })))).toEqual(['a']);
    expect(loaded).toEqual([{ id: 1 }]);
  });

  test('checks the params in full that an earlier validator reads along with the body', async () => {
    const first = validate({ id: 'int|max:5', b: 'required' }, { from: ['params', 'body'] });
    const { url } = await serve(first, validate({ a: 'required' }, { live: true }));
    expect(await failed(`${url}0`, json({}, dry('a')))).toEqual(['id']);
    expect(await failed(url, json({}, dry('a')))).toEqual(['a']);
  });

  test('ends at its own route, though a later one matches too, or a validator comes twice', async () => {
    const handler = vi.fn(() => ({}));
    const [app, live] = [makeApp(), validate({ a: 'required' }, { live: true })];
    app.add('post', '/new', validate({ a: 'required' }, { live: true }), handler);
    app.add('post', '/plain', validate({}), handler);
    app.add('post', '/twice', live, live, handler);
    app.add('post', '/:id', live, handler);
    const url = await app.start();
    const statuses = ['new', 'plain', 'twice', '1'].map(
      async (path) => (await send(`${url}/${path}`, json({}, dry('b', ours)))).status,
    );
    expect([await Promise.all(statuses), handler.mock.calls]).toEqual([[204, 400, 204, 204], []]);
  });

  test("takes a GET form's fields by their own names, and says that a variant lacks its tag", async () => {
    const { url } = await serve(
      validate.route({ query: { q: 'required', p: variant('t', { a: { x: 'int' } }) } }, { live: true }),
    );
    expect(await failed(url, { method: 'GET', ...dry('q') })).toEqual(['query.q']);
    expect(await failed(`${url}?p[x]=z`, { method: 'GET', ...dry('query.p.x') })).toEqual(['query.p.t']);
  });

  test('reads a long key once, and not for each value beneath it', { timeout: 20_000 }, async () => {
    const { url } = await serve(validate({ m: 'object', 'm.*.*': 'int', z: '' }, { live: true }));
    const body = { m: { ['.'.repeat(400_000)]: Array(100_000).fill('x') } };
    expect((await send(url, json(body, dry('z,m.*.*.y')))).status).toBe(204);
  });

  test('leaves no file behind', async () => {
    const tempDir = folder();
    const { url } = await serve(validate({ a: 'image' }, { live: true, tempDir }));
    const large = Buffer.concat([png(), Buffer.alloc(3_000_000)]);
    expect((await send(url, multipart([file('a', large)], dry()))).status).toBe(204);
    expect(readdirSync(tempDir)).toEqual([]);
  });

  test("works with Laravel's client", async () => {
    const rules = { name: ['required', async ({ value }) => value !== 'admin' || 'is taken'], email: 'required|email' };
    const { url, handler } = await serve(validate(rules, { live: true }));
    let data = { name: 'admin', email: '' };
    const validator = createValidator((http) => http.post(url, data), { name: '', email: '' }).setTimeout(0);
    validator.validate('name', 'admin');
    await expect.poll(() => validator.errors()).toEqual({ name: ['is taken'] });
    data = { name: 'Mira', email: '' };
    validator.validate('name', 'Mira');
    await expect.poll(() => [validator.errors(), validator.valid()]).toEqual([{}, ['name']]);
    expect(handler).not.toHaveBeenCalled();
    const reply = await client.post(url, { name: 'Mira', email: 'mira@example.com' }, { precognitive: false });
    expect(reply.data).toEqual({ handled: true });
  });
});
