import { readFileSync } from 'node:fs';
import Router from '@koa/router';
import { Validator } from '@seriousme/openapi-schema-validator';
import { anyOf, field, lazy, ruleset, variant, when } from 'formgate';
import * as forExpress from 'formgate/express';
import * as forKoa from 'formgate/koa';
import mount from 'koa-mount';
import Router12 from 'koa-router12';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { APPS } from './support/apps.ts';
import { send } from './support/requests.ts';
import { EXPRESS, KOA, listen } from './support/servers.ts';

const info = { title: 'Blog', version: '1.0.0' };
const handler = () => {};

async function valid(document) {
  expect(await new Validator().validate(structuredClone(document))).toEqual({ valid: true });
  return document;
}

/** Each operation, with the names of its parameters. */
const outline = ({ paths }) =>
  Object.entries(paths).flatMap(([path, item]) =>
    Object.entries(item).map(([method, { parameters = [] }]) =>
      [method, path, ...parameters.map(({ name }) => name)].join(' '),
    ),
  );

describe.each(EXPRESS)('finding the routes of $name', ({ name, express }) => {
  const { validate, openApi } = forExpress;
  const v = validate({});
  const isOld = name === 'Express 4';

  test('through nested routers and apps, without running any of their middleware', async () => {
    const ran = vi.fn();
    const posts = express.Router().get('/', v, handler).post('/:id.json', v, handler).get('/plain', handler);
    posts
      .route('/draft')
      .all(validate({ key: '' }, { from: 'headers' }))
      .get(handler)
      .put(v, handler);
    const sub = express()
      .use(ran)
      .use((_error, _req, _res, _next) => ran())
      .use(['/a', '/b-c.d'], express.Router().delete('/x', v));
    const app = express()
      .use('/api/', express.Router().use('/users/:user/posts', posts))
      .use('/sub/:n', sub)
      .use('/empty', express());
    app.get(['/', '/home'], v).use(express.Router().patch('/top', [v, [handler]]));
    expect(outline(await valid(openApi(app, { info })))).toEqual([
      'get /api/users/{user}/posts user',
      'post /api/users/{user}/posts/{id}.json user id',
      'get /api/users/{user}/posts/draft user key',
      'put /api/users/{user}/posts/draft user key',
      'delete /sub/{n}/a/x n',
      'delete /sub/{n}/b-c.d/x n',
      'get /',
      'get /home',
      'patch /top',
    ]);
    expect(ran).not.toHaveBeenCalled();
    expect(Object.keys(openApi(sub, { info }).paths)).toEqual(['/sub/{n}/a/x', '/sub/{n}/b-c.d/x']);
    expect(Object.keys(openApi(posts, { info }).paths)).toContain('/draft');
  });

  test('with optional pieces, wildcards and every method', async () => {
    const app = express().get(
      isOld ? '/a/:id(\\d+)?' : '/a{/:id}',
      validate.route({ params: { id: 'int' }, operationId: 'a' }),
    );
    app
      .get(isOld ? '/files/*' : '/files/*rest', v)
      .all('/any', v)
      .put('/a/:other', validate({ other: 'uuid' }, { from: 'params' }));
    const document = await valid(openApi(app, { info }));
    expect(outline(document)).toEqual([
      'get /a',
      'get /a/{id} id',
      'put /a/{id} id',
      isOld ? 'get /files/{0} 0' : 'get /files/{rest} rest',
      ...['get', 'post', 'put', 'patch', 'delete'].map((method) => `${method} /any`),
    ]);
    expect(document.paths['/a/{id}'].put.parameters[0].schema.format).toBe('uuid');
    expect([document.paths['/a'].get.operationId, document.paths['/a/{id}'].get.operationId]).toEqual(['a', 'a2']);
  });

  test('with a validate that is mounted before them', () => {
    const app = express()
      .get('/u/:id/early', v)
      .use('/u/:user', validate({ user: 'int' }, { from: 'params' }));
    const { paths } = openApi(app.get('/u/:id/posts', handler).get('/other', handler), { info });
    expect(Object.entries(paths).map(([path, { get }]) => [path, get.parameters[0].schema.type])).toEqual([
      ['/u/{id}/early', 'string'],
      ['/u/{id}/posts', 'integer'],
    ]);
  });

  test('a path that cannot be known must be named', () => {
    const [router, own] = [express.Router().get('/x', v), validate({})];
    const app = express()
      .use(/^\/v\d/, router)
      .use(/^\/static/, express.Router().get('/', handler));
    expect(() => openApi(app, { info })).toThrow(
      /path of the router that has the route \/x; .*mounts: { '\/api': router }/,
    );
    expect(() => forExpress.apiDocs(app, { info })).toThrow(/mounts/);
    app.get(/^\/f\/(.+)$/, own);
    expect(() => openApi(app, { info, mounts: { '/v1': router } })).toThrow(/path of the route \/\^/);
    expect(outline(openApi(app, { info, mounts: { '/v1': router, '/f/{name}': own } }))).toEqual([
      'get /v1/x',
      'get /f/{name} name',
    ]);
  });
});

test('Express 5 with a router that forgets mount paths needs them named', async () => {
  const { default: OldRouter } = await import('router22');
  const inner = new OldRouter().get('/x', forExpress.validate({}));
  const outer = new OldRouter().use('/api', inner).use(new OldRouter().get('/y', forExpress.validate({})));
  expect(() => forExpress.openApi(outer, { info })).toThrow(/mounts/);
  expect(outline(forExpress.openApi(outer, { info, mounts: { '/api': inner } }))).toEqual(['get /api/x', 'get /y']);
});

describe.each([
  [KOA[0].name, KOA[0].Koa, Router12],
  [KOA[1].name, KOA[1].Koa, Router],
])('finding the routes of %s', (_, Koa, Router) => {
  const { validate, openApi } = forKoa;
  const v = validate({});

  test('through nested routers', async () => {
    const posts = new Router()
      .use(validate({ key: '' }, { from: 'headers' }))
      .get('/', handler)
      .all('/:id', v, handler);
    const api = new Router({ prefix: '/api' })
      .use('/u/:user/posts', posts.routes())
      .get('/plain', handler)
      .post(['/a', '/b'], v);
    const app = new Koa().use(api.routes()).use(api.allowedMethods());
    expect(outline(await valid(openApi(app, { info })))).toEqual([
      'get /api/u/{user}/posts user key',
      ...['get', 'post', 'put', 'patch', 'delete'].map((method) => `${method} /api/u/{user}/posts/{id} user id key`),
      'post /api/a',
      'post /api/b',
    ]);
  });

  test('what is hidden, or has a pattern for a path, must be named', () => {
    const sub = new Koa().use(new Router().get('/x', v).routes());
    const app = new Koa().use(mount('/sub', sub));
    expect(() => openApi(app, { info })).toThrow(/cannot see into koa-mount/);
    expect(outline(openApi(app, { info, mounts: { '/sub': sub } }))).toEqual(['get /sub/x']);
    const two = new Koa()
      .use(validate({ key: '' }, { from: 'headers' }))
      .use(mount('/sub', sub))
      .use(mount('/static', handler));
    expect(() => openApi(two, { info, mounts: { '/sub': sub } })).toThrow(/cannot see into koa-mount/);
    expect(outline(openApi(two, { info, mounts: { '/sub': sub, '/static': [] } }))).toEqual(['get /sub/x key']);
    const router = new Router().get(/^\/f/, v);
    expect(() => openApi(router, { info })).toThrow(/mounts/);
    expect(outline(openApi(router, { info, mounts: { '/f': v } }))).toEqual(['get /f']);
  });
});

describe.each(APPS)('the document on $name', ({ name, validate, openApi, apiDocs, makeApp }) => {
  async function documentOf(routes, options) {
    const app = makeApp();
    for (const [method, path, ...steps] of routes) app.add(method, path, ...steps, handler);
    return valid(openApi(app.app, { info, ...options }));
  }
  const operationOf = async (...steps) => (await documentOf([['post', '/:id', ...steps]])).paths['/{id}'].post;

  test('says what a route reads and answers', async () => {
    const operation = await operationOf(
      validate.route(
        {
          params: { id: field().int().describe('The post') },
          headers: { 'x-ids': 'ints' },
          cookies: { theme: 'required' },
          body: z.object({ a: z.number() }),
          responses: { 200: { at: 'required|date|toDate', n: 'bigint' }, 404: 'No such post', 422: { why: '' } },
          summary: 'Change',
          'x-internal': true,
        },
        { format: 'issues', bodyTypes: ['json'], jsonTypes: ['text/plain'], limits: { body: '1kb' } },
      ),
    );
    expect(operation).toMatchObject({ summary: 'Change', 'x-internal': true });
    expect(operation.parameters).toMatchObject([
      { name: 'id', in: 'path', description: 'The post', schema: { type: 'integer' } },
      { name: 'x-ids', in: 'header', required: false, style: 'simple' },
      { name: 'theme', in: 'cookie', required: true },
    ]);
    expect(Object.keys(operation.requestBody.content)).toEqual(['application/json', 'text/plain']);
    const { responses } = operation;
    const schemaOf = (status) => responses[status].content['application/json'].schema;
    expect(Object.keys(responses)).toEqual(['200', '400', '404', '413', '415', '422']);
    expect(responses[413].description).toContain('1024 bytes');
    expect(responses[404]).toEqual({ description: 'No such post' });
    expect(schemaOf(200).properties).toMatchObject({ at: { format: 'date-time' }, n: { type: 'string' } });
    expect(schemaOf(400).properties.errors.items.required).toEqual(['field', 'rule', 'params', 'message']);
    expect(schemaOf(422).anyOf).toHaveLength(2);
  });

  test('joins stacked validators, and splits a list of sources', async () => {
    const stacked = await operationOf(
      validate({ a: 'required' }),
      validate({ b: 'file' }, { keep: ['_csrf'] }),
      validate({ q: '' }, { from: 'query' }),
    );
    expect(
      stacked.requestBody.content['multipart/form-data'].schema.allOf.map(({ properties }) => Object.keys(properties)),
    ).toEqual([['a'], ['b', '_csrf']]);
    expect(Object.keys(stacked.responses)).toEqual(['400', '413', '415', '422', 'default']);
    const mixed = await operationOf(
      validate({ id: 'required|int', a: '' }, { from: ['params', 'body'], onError: handler }),
    );
    expect(mixed.parameters).toMatchObject([{ name: 'id', schema: { type: 'integer' } }]);
    expect(mixed.requestBody.required).toBe(false);
    expect(Object.keys(mixed.requestBody.content['application/json'].schema.properties)).toEqual(['a']);
    expect(mixed.responses[422].content).toBeUndefined();
  });

  test('offers the body types that all stacked validators read, and gives the limits of each', async () => {
    const typesOf = async (...steps) => Object.keys((await operationOf(...steps)).requestBody.content);
    expect(await typesOf(validate({}, { bodyTypes: ['json'] }), validate({ f: 'file' }))).toEqual(['application/json']);
    expect(await typesOf(validate({ 'r.*.a': '' }), validate({}, { bodyTypes: ['form'] }))).toEqual([
      'application/x-www-form-urlencoded',
    ]);
    const query = validate({}, { from: 'query' });
    const { responses } = await operationOf(validate({}, { limits: { body: '1kb' } }), query, query);
    expect(responses[413].description).toMatch(/^The body .* 1024 bytes[^;]*; The query [^;]*$/);
    expect(responses[422].description).toBe('The request does not pass the rules');
  });

  test('has one component for each named ruleset, as far as its uses are alike', async () => {
    const author = ruleset({ name: 'required' }).named('Author');
    const comment = ruleset({ text: '', 'replies.*': lazy(() => comment) }).named('Comment');
    const block = variant('type', { quote: ruleset({ text: '' }).named('Quote'), rule: {} });
    const post = ruleset({
      author: ['required', author],
      editor: ['nullable', author],
      block,
      id: anyOf('int', 'uuid'),
    }).named('Post');
    const { paths, components } = await documentOf(
      [
        ['post', '/a', validate.route({ body: post, responses: { 200: post } })],
        ['put', '/a', validate(post.partial())],
        ['post', '/b', validate(comment)],
        ['put', '/b', validate({ comment })],
      ],
      { components: { schemas: { Quote: { type: 'null' } } } },
    );
    const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
    expect(Object.keys(components.schemas).sort()).toEqual(
      'Author AuthorInput AuthorInput2 Comment Post PostInput Quote Quote2 QuoteInput'.split(' '),
    );
    expect(paths['/a'].post.responses[200].content['application/json'].schema).toEqual(ref('Post'));
    expect(components.schemas.Post.properties).toMatchObject({
      author: ref('Author'),
      editor: { anyOf: [ref('Author'), { type: 'null' }] },
    });
    expect(components.schemas.Comment.properties.replies.items).toEqual(ref('Comment'));
    expect(paths['/b'].post.requestBody.content['application/json'].schema).toEqual(ref('Comment'));
  });

  test('has a route that ends in a validate as part of those that it leads to', async () => {
    const app = makeApp();
    app.add('all', name === 'Express 4' ? '/u/*' : '/u/*rest', validate({ key: '' }, { from: 'headers' }), undefined);
    app.add('all', '/u/:id', validate({ id: 'int' }, { from: 'params' }), undefined);
    app.add('post', '/u/:id', validate({ q: '' }, { from: 'query' }), undefined);
    app.add('post', '/u/:id', validate({ a: '' }), handler);
    const document = await valid(openApi(app.app, { info }));
    expect(outline(document)).toEqual(['post /u/{id} id key q']);
    expect(document.paths['/u/{id}'].post).toMatchObject({
      requestBody: {},
      parameters: { 0: { schema: { type: 'integer' } } },
    });
  });

  test('has a Standard Schema without its references, and despite a part that it cannot describe', async () => {
    const tree = z.object({
      name: z.string(),
      get kids() {
        return z.array(tree);
      },
    });
    const query = z.object({ since: z.coerce.date(), page: z.string() }).meta({ id: 'Query' });
    const body = z.object({ a: z.object({ x: z.string() }).meta({ id: 'Z' }), file: z.file() });
    const operation = await operationOf(validate.route({ query, body, responses: { 200: tree, 201: { tree } } }));
    expect(JSON.stringify(operation)).not.toContain('$ref');
    expect(operation.parameters.map((one) => one.name)).toEqual(['id', 'since', 'page']);
    expect(Object.keys(operation.requestBody.content)).toEqual(['multipart/form-data']);
    expect(operation.requestBody.content['multipart/form-data'].schema.properties.a.required).toEqual(['x']);
    expect(operation.responses[200].content['application/json'].schema.properties.kids.items).toEqual({
      type: 'object',
    });
  });

  test('offers multipart for a file in a branch', async () => {
    const { requestBody } = await operationOf(validate([{ t: '' }, when('t', { f: 'file' })]));
    expect(requestBody.content['multipart/form-data'].schema.properties.f.anyOf[0].format).toBe('binary');
  });

  test('needs a title and a version, and knows its options', () => {
    expect(() => openApi(makeApp().app, {})).toThrow(/needs a title and a version/);
    expect(() => openApi(makeApp().app, { info, server: [] })).toThrow(/"servers"/);
    expect(() => openApi({}, { info })).toThrow(/app or router/);
    expect(() => apiDocs(makeApp().app, { info, viewer: 'none.js' })).toThrow(/no file "none.js"/);
  });

  test('apiDocs serves the page and the document, with routes that are added after it', async () => {
    const app = makeApp();
    app.app.use(apiDocs(app.app, { info: { ...info, title: '</title><b>' }, path: '/api/docs' }));
    app.add('get', '/late', validate({}), () => ({}));
    const url = await app.start();
    const get = (path) => send(url + path, { method: 'GET' });
    expect(outline((await get('/api/docs/openapi.json')).json)).toEqual(['get /late']);
    expect((await get('/api/docs?x=/')).text).toMatch(
      /<title>&#60;\/title&#62;&#60;b&#62;<\/title>.*src="\.\/docs\/viewer\.js"/s,
    );
    expect((await get('/api/docs/')).text).toContain('src="./viewer.js"');
    expect((await get('/api/docs/viewer.js')).headers['content-type']).toMatch(/^text\/javascript/);
    expect([
      (await get('/api/docsx')).status,
      (await send(`${url}/api/docs`)).status,
      (await get('/late')).status,
    ]).toEqual([404, 404, 200]);
  });
});

test('the page finds its files when it is mounted at a path', async () => {
  const app = EXPRESS[1].express();
  const url = await listen(app.use('/help', forExpress.apiDocs(app, { info, path: '/' })));
  expect(await (await fetch(`${url}/help`)).text()).toContain('src="./help/viewer.js"');
  expect((await fetch(`${url}/help/openapi.json`)).status).toBe(200);
});

test('one operation of a query lists the 400 and the 413 that it may get', async () => {
  const [rules, options] = [{ q: 'int' }, { from: 'query', limits: { fields: 1 } }];
  const url = await EXPRESS[1].serve(rules, options);
  const replies = await Promise.all(['q=%ff', 'q=1&q=2', 'q=x'].map((query) => send(`${url}?${query}`)));
  expect(Object.keys(forExpress.toOpenApi(rules, options).responses)).toEqual(['400', '413', '422']);
  expect(replies.map(({ status }) => status)).toEqual([400, 413, 422]);
});

test('the docs say that the rules count CRLF as one character, and a schema as two', () => {
  const rules = ruleset({ a: 'maxLength:3' });
  expect([rules.check({ a: 'a\r\nb' }).ok, forExpress.toJsonSchema(rules).properties.a.maxLength]).toEqual([true, 3]);
  expect(readFileSync(new URL('../docs/schemas.md', import.meta.url), 'utf8')).toContain('count CRLF as one character');
});
