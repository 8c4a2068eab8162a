import { AsyncLocalStorage } from 'node:async_hooks';
import { once } from 'node:events';
import { connect, createServer } from 'node:http2';
import { gzipSync } from 'node:zlib';
import { validate as forExpress, ruleset } from 'formgate/express';
import { validate as forKoa } from 'formgate/koa';
import { fr, zhTW } from 'formgate/locales';
import { validate as forNode } from 'formgate/node';
import supertest from 'supertest';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { begin, file, form, json, multipart, send } from './support/requests.ts';
import { ALL, EXPRESS, KOA, listen } from './support/servers.ts';

describe.each(ALL)('$name', ({ serve, route }) => {
  test('a 422 has the one shape', async () => {
    const url = await serve({ name: 'required', age: 'int' });
    await supertest(url)
      .post('/')
      .send({ age: 'x' })
      .expect('content-type', 'application/json; charset=utf-8')
      .expect(422, '{"errors":[{"name":["name is required"],"age":["age must be an integer"]}]}');
  });

  test('the default source goes by the method, and never mixes', async () => {
    const url = `${await serve({ a: '', b: '' })}/?a=query`;
    const data = async (request) => (await send(url, request)).data;
    expect(await data({ method: 'GET', ...json({ b: 'body' }) })).toEqual({ a: 'query' });
    expect(await data({ method: 'DELETE' })).toEqual({ a: 'query' });
    expect(await data({ method: 'DELETE', body: [] })).toEqual({ a: 'query' });
    expect(await data({ method: 'DELETE', ...json({ b: 'body' }) })).toEqual({ b: 'body' });
    expect(await data({ method: 'PUT' })).toEqual({});
  });

  test('of several sources the first wins, and each keeps its own manners', async () => {
    const url = await serve(
      { a: 'int', 'b.*': 'int', 'c.*': 'int', 'X-Id': 'int' },
      { from: ['body', 'query', 'headers'], coerce: false, unknown: 'reject' },
    );
    expect((await send(`${url}/?a=2&b=3`, json({ a: 1 }, { headers: { 'x-id': '4' } }))).data).toEqual({
      a: 1,
      b: [3],
      'X-Id': 4,
    });
    expect(Object.keys((await send(url, json({ a: '1', c: 1 }))).errors)).toEqual(['a', 'c']);
  });

  test('a CheckFunc gets the request; a throw is a fault of the server', async () => {
    const url = await serve({
      a: async ({ value, raw }) => (value === 'throw' ? Promise.reject() : raw.headers['x-why']),
    });
    expect((await send(url, json({ a: 1 }, { headers: { 'x-why': 'because' } }))).errors).toEqual({ a: ['because'] });
    expect((await send(url, json({ a: 'throw' }))).status).toBe(500);
  });

  test('the signal aborts when the client leaves, and the handler does not run', async () => {
    const [started, aborted, handler] = [vi.fn(), vi.fn(), vi.fn()];
    const wait = async ({ signal }) => {
      started();
      aborted(await once(signal, 'abort'));
    };
    const socket = await begin(await serve({ a: wait }, {}, handler), json({ a: 1 }));
    await vi.waitFor(() => expect(started).toHaveBeenCalled());
    socket.destroy();
    await vi.waitFor(() => expect(aborted).toHaveBeenCalled());
    expect(handler).not.toHaveBeenCalled();
  });

  test('scene and locale may be functions of the request', async () => {
    const options = {
      scenes: { POST: ['a'], PUT: ['b'] },
      scene: (raw) => raw.method,
      locales: [fr],
      locale: (raw) => raw.headers['x-lang'],
    };
    const url = await serve({ a: 'required', b: 'required' }, options);
    const reply = await send(url, { method: 'PUT', headers: { 'x-lang': 'fr' } });
    expect([Object.keys(reply.errors), reply.headers['content-language']]).toEqual([['b'], 'fr']);
    expect((await send(url, { method: 'PATCH' })).says).toMatch(/unknown scene "PATCH"/);
  });

  test('the language follows Accept-Language, and the reply says so', async () => {
    const url = await serve({ a: 'required' }, { locales: { fr, zhTW } });
    for (const [header, tag, { required }] of [
      ['nl, fr-CA;q=0.8', 'fr', fr.messages],
      ['zh-HK', 'zh-TW', zhTW.messages],
      ['nl', 'en', { required: 'a is required' }],
    ]) {
      const { errors, headers } = await send(url, { headers: { 'accept-language': header } });
      expect([errors.a, headers['content-language'], headers.vary]).toEqual([
        [required.replace('{field}', 'a')],
        tag,
        'Accept-Language',
      ]);
    }
    expect((await send(await serve({ a: 'required' }))).headers).not.toHaveProperty('vary');
  });

  test("format: 'problem'", async () => {
    const url = await serve({ 'a/b.*': 'int' }, { format: 'problem' });
    const reply = await send(url, json({ 'a/b': ['x'] }));
    expect(reply.headers['content-type']).toBe('application/problem+json; charset=utf-8');
    const detail = 'a/b.0 must be an integer';
    expect(reply.json).toEqual({
      type: 'about:blank',
      title: 'Unprocessable Content',
      status: 422,
      detail,
      errors: [{ detail, pointer: '#/a~1b/0', field: 'a/b.0' }],
    });
    expect((await send(url, { type: 'text/plain', body: 'a' })).json).toMatchObject({
      status: 415,
      errors: [{ pointer: '#' }],
    });
  });

  test('a Standard Schema takes the whole route, files as web Files', async () => {
    const schema = z.object({ n: z.coerce.number(), doc: z.file().mime('text/plain').optional() });
    const url = await serve(schema, {}, async ({ n, doc }) => ({ data: [n, doc?.name, (await doc?.text())?.length] }));
    for (const size of [2, 400_000]) {
      expect(
        (await send(url, multipart([{ name: 'n', content: '1' }, file('doc', 'a'.repeat(size), 'a.txt')]))).data,
      ).toEqual([1, 'a.txt', size]);
    }
    expect((await send(url, multipart([{ name: 'n', content: '1' }, file('doc', '', '')]))).status).toBe(200);
    expect(Object.keys((await send(url)).errors)).toEqual(['n']);
  });

  test('a second validate sees the original input', async () => {
    const url = await route([[{ a: 'int' }], [{ a: 'string', b: 'required' }]]);
    expect((await send(url, form('a=07&b=x'))).data).toEqual({ a: '07', b: 'x' });
    const files = await route([[{ a: 'file' }], [{ a: 'mime:text/plain', b: 'file' }]]);
    expect((await send(files, multipart([file('a', 'x')]))).data.a.size).toBe(1);
    expect((await send(files, multipart([file('b', 'x')]))).says).toMatch(/"b" was discarded by an earlier validate/);
  });
});

describe.each(EXPRESS)('$name', ({ route, express }) => {
  const places = (_, { body, query, params }) => ({ body, query, params });

  test('the data replaces its source', async () => {
    const steps = [
      [{ id: 'int' }, { from: 'params' }],
      [{ id: 'string' }, { from: ['params'] }],
      [{ 'n.*': 'int' }, { from: 'query' }],
      [{ host: '' }, { from: 'headers' }],
    ];
    const url = await route(steps, places, '/:id/:other');
    expect((await send(`${url}/07/x?n[]=1&z=1`)).json).toEqual({
      params: { id: 7, other: 'x' },
      query: { n: [1] },
      body: { id: '07' },
    });
  });

  test('the default replaces the body, and the query if it read that', async () => {
    const url = `${await route([[{ n: 'int' }]], places)}/?n=1`;
    expect((await send(url, { method: 'GET' })).json).toMatchObject({ body: { n: 1 }, query: { n: 1 } });
    expect((await send(url, json({ n: 2 }))).json).toMatchObject({ body: { n: 2 }, query: { n: '1' } });
  });

  test('onError replaces the reply, and its rejection goes to the error handler', async () => {
    const onError = async ({ status, data }, req, res) =>
      req.query.fail ? Promise.reject(new Error('oops')) : res.status(400).json({ status, data });
    const url = await route([[{ a: 'int', b: 'required' }, { onError }]]);
    expect((await send(url, form('a=1'))).json).toEqual({ status: 422, data: { a: 1 } });
    expect((await send(`${url}/?fail=1`)).says).toBe('oops');
  });

  test('check, respond and with', async () => {
    const strict = forExpress.with({ unknown: 'reject' }).with({ labels: { a: 'A' } });
    const app = express().post('/', async (req, res) => {
      res.vary('Origin');
      const result = await strict.check(req, { a: 'required' }, { locales: [fr] });
      strict.respond(res, result.ok ? { ok: ['is taken'] } : result);
    });
    const url = await listen(app);
    expect(await send(url, form('b=1'))).toMatchObject({
      errors: { a: ['A is required'], b: ['b is not allowed'] },
      headers: { vary: 'Origin, Accept-Language' },
    });
    expect(await send(url, form('a=1'))).toMatchObject({ status: 422, errors: { ok: ['is taken'] } });
    expect((await send(url, { type: 'application/json', body: '{' })).status).toBe(400);
  });
});

describe.each(KOA)('$name', ({ route, Koa }) => {
  test('the data is merged into ctx.state.valid, and replaces the body', async () => {
    const steps = [[{ id: 'int' }, { from: 'params' }], [{ n: 'int' }, { from: 'query' }], [{ a: 'int' }]];
    const url = await route(
      steps,
      (_, ctx) => ({ valid: ctx.state.valid, body: ctx.request.body, query: ctx.query }),
      '/:id',
    );
    expect((await send(`${url}/7?n=1`, form('a=2'))).json).toEqual({
      valid: { id: 7, n: 1, a: 2 },
      body: { a: 2 },
      query: { n: '1' },
    });
  });

  test('onError, check and respond', async () => {
    const onError = async ({ errors }, ctx) => {
      const again = await forKoa.check(ctx, { b: 'int' });
      forKoa.respond(ctx, { ...errors, b: [typeof again.data.b] });
    };
    const url = await listen(new Koa().use(forKoa({ a: 'required' }, { onError })).callback());
    expect(await send(url, form('b=1'))).toMatchObject({
      status: 422,
      errors: { a: ['a is required'], b: ['number'] },
    });
  });
});

test.each([...EXPRESS, ...KOA])('$name: checks and the handler keep the async context', async ({ route }) => {
  const storage = new AsyncLocalStorage();
  const enter = (request, ...rest) => storage.run(request.headers['x-id'], rest.at(-1));
  const url = await route([enter, [{ a: () => storage.getStore() !== undefined }]], () => ({
    data: storage.getStore(),
  }));
  // The body's pieces come in later turns, from the socket.
  const requests = [json({ a: 1 }), form(['a', '=', '1']), multipart([{ name: 'a', content: '1' }])];
  const replies = await Promise.all(requests.map((request, id) => send(url, { ...request, headers: { 'x-id': id } })));
  expect(replies.map(({ data }) => data)).toEqual(['0', '1', '2']);
});

test.each([...EXPRESS, ...KOA])('$name: the context outlasts a shared promise and gzip', async ({ route }) => {
  const storage = new AsyncLocalStorage();
  const enter = (request, ...rest) => storage.run(request.headers['x-id'], rest.at(-1));
  let release = (_value) => {};
  const shared = new Promise((resolve) => {
    release = resolve;
  });
  let asked = 0;
  const waits = () => {
    if (++asked === 2) release(true);
    return shared;
  };
  const url = await route([enter, [{ a: waits }]], () => ({ data: storage.getStore() }));
  const post = (headers, body) =>
    fetch(url, { method: 'POST', headers: { 'content-type': 'application/json', ...headers }, body });
  const replies = await Promise.all([
    post({ 'x-id': 'plain' }, '{"a":1}'),
    post({ 'x-id': 'zipped', 'content-encoding': 'gzip' }, gzipSync('{"a":1}')),
  ]);
  expect(await Promise.all(replies.map((reply) => reply.json()))).toEqual([{ data: 'plain' }, { data: 'zipped' }]);
});

test('mistakes throw when the route is set up', () => {
  expect(() => forExpress({ a: 'requird' })).toThrow(/did you mean/);
  expect(() => forKoa({}, { from: 'session' })).toThrow(/"from"/);
  expect(() => forExpress({}, { charset: 'klingon' })).toThrow(/"charset"/);
  expect(() => forExpress([{ param: 'a', on: 'create' }])).toThrow(/need a scene/);
  expect(() => forExpress({}).data({})).toThrow(/put its middleware on the route/);
});

test('validate.check generates code only for a definition that it sees again', async () => {
  const kept = { a: 'int' };
  const made = ruleset({ a: 'int' });
  const url = await listen(async (req, res) => {
    const results = await Promise.all(
      [req.url === '/kept' ? kept : { a: 'int' }, ...(req.url === '/made' ? [made] : [])].map((rules) =>
        forNode.check(req, rules, { context: {} }),
      ),
    );
    res.end(results.map(({ data }) => data.a).join());
  });
  const generate = vi.spyOn(globalThis, 'Function');
  onTestFinished(() => generate.mockRestore());
  const generated = async (path) => {
    generate.mockClear();
    for (let i = 0; i < 4; i++) expect((await send(url + path, form('a=01'))).text).toMatch(/^1(,1)?$/);
    return generate.mock.calls.length;
  };
  expect([await generated('/inline'), await generated('/kept'), await generated('/made')]).toEqual([0, 1, 1]);
});

test('HTTP/2, where a body needs no length', async () => {
  const server = createServer(async (req, res) =>
    res.end(JSON.stringify((await forNode.check(req, { a: 'int' })).data)),
  ).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const client = connect(`http://127.0.0.1:${server.address().port}`);
  const stream = client.request({ ':method': 'POST', 'content-type': 'application/json' }).end('{"a":"1"}');
  expect(Buffer.concat(await stream.toArray()).toString()).toBe('{"a":1}');
  client.close();
  server.close();
});
