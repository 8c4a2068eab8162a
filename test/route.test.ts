import { field, lazy, model, rule, ruleset, transform, variant, when } from 'formgate';
import { validate as forExpress } from 'formgate/express';
import { fr } from 'formgate/locales';
import mocks from 'node-mocks-http';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { png } from '../packages/core/testing/images.ts';
import { APPS } from './support/apps.ts';
import { file, form, json, multipart, send } from './support/requests.ts';
import { ALL, EXPRESS, listen, NODE } from './support/servers.ts';

const whole = {
  params: { id: 'required|int' },
  query: { notify: 'boolean|default:false' },
  headers: { 'X-Page': 'int' },
  cookies: { theme: 'in:dark,light' },
  body: { title: 'required|trim' },
};

describe.each(APPS)('validate.route on $name', ({ validate, makeApp }) => {
  async function serve(declaration, options, handler) {
    const route = validate.route(declaration, options);
    const app = makeApp();
    app.add('all', '/:id', route, (req, res) => (handler ? handler(route, res, req) : { data: route.data(req) }));
    return app.start();
  }
  const headers = (page, theme) => ({ headers: { 'x-page': page, cookie: `other=1; theme=${theme}` } });

  test('gives the data of every part', async () => {
    const url = await serve(whole, { unknown: 'reject' });
    expect((await send(`${url}/7?notify=on`, json({ title: ' a ' }, headers('2', 'dark')))).data).toEqual({
      params: { id: 7 },
      query: { notify: true },
      headers: { 'X-Page': 2 },
      cookies: { theme: 'dark' },
      body: { title: 'a' },
    });
  });

  test('answers with the errors of every part, or with the first', async () => {
    const ask = async (options) => send(`${await serve(whole, options)}/x?notify=2`, form('title=', headers('y', 'z')));
    const { status, errors } = await ask({ labels: { 'query.notify': 'Notice' } });
    expect([status, Object.keys(errors)]).toEqual([
      422,
      ['params.id', 'query.notify', 'headers.X-Page', 'cookies.theme', 'title'],
    ]);
    expect(errors['query.notify'][0]).toMatch(/^Notice /);
    expect(Object.keys((await ask({ stopOn: 'first' })).errors)).toEqual(['params.id']);
    expect((await ask({ format: 'problem' })).json.errors.at(1)).toMatchObject({ pointer: '#/query/notify' });
    expect((await ask({ locales: [fr], locale: 'fr' })).headers['content-language']).toBe('fr');
  });

  test('takes Standard Schemas, async checks, uploads and a scene', async () => {
    const body = ruleset(
      { title: 'required', secret: 'required', cover: 'image' },
      { scenes: { open: ['title', 'cover'] } },
    );
    const url = await serve(
      { params: z.object({ id: z.coerce.number() }), query: { q: async ({ value }) => value !== 'no' }, body },
      { scene: 'open' },
    );
    const parts = multipart([{ name: 'title', content: 'a' }, file('cover', png())]);
    expect((await send(`${url}/1?q=yes`, parts)).data).toMatchObject({
      params: { id: 1 },
      body: { cover: { type: 'image/png' } },
    });
    expect(Object.keys((await send(`${url}/x?q=no`, json({}))).errors)).toEqual(['params.id', 'query.q', 'title']);
  });

  test('runs no check for a request that cannot be read', async () => {
    let calls = 0;
    const url = await serve({ params: { id: () => ++calls > 0 }, body: {} });
    expect((await send(`${url}/1`, { type: 'application/json', body: '{' })).status).toBe(400);
    expect(calls).toBe(0);
  });

  const post = ruleset({
    id: 'required|bigint',
    at: 'required|date|toDate',
    note: 'nullable',
    'author.name': 'required',
    'tags.*': 'string',
  });
  const responses = { 200: post, 201: { '*': 'int' }, 202: z.string(), 404: 'No such post', '5XX': { why: 'string' } };
  const replied = async (status, data, more = responses, options = { unknown: 'keep' }) =>
    send(`${await serve({ responses: more }, options, (route, res) => void route.reply(res, status, data))}/1`);

  test('a reply is the JSON of its data, without what no rule names', async () => {
    const author = { toJSON: () => ({ name: 'Mira', hash: 'x' }) };
    const data = { id: 2n ** 60n, at: new Date(0), note: null, author, tags: [''], hash: 'x', gone: undefined };
    expect(await replied(200, data)).toMatchObject({
      status: 200,
      text: '{"id":"1152921504606846976","at":"1970-01-01T00:00:00.000Z","note":null,"author":{"name":"Mira"},"tags":[""]}',
      headers: { 'content-type': 'application/json; charset=utf-8' },
    });
    expect(await replied(201, [])).toMatchObject({ status: 201, json: [] });
    expect(await replied(202, '<b>')).toMatchObject({ status: 202, json: '<b>' });
    expect(await replied(404)).toMatchObject({ status: 404, text: '' });
    expect(await replied(503, { why: 'a', b: 1 })).toMatchObject({ status: 503, text: '{"why":"a"}' });
  });

  test("a class's rules go by its properties, and nothing else of it is sent", async () => {
    class User {
      hash = 'x';
    }
    rule('required', { name: 'user_name' })(User.prototype, 'userName');
    const data = { me: { userName: 'a' }, all: [{ userName: 'b' }] };
    expect((await replied(200, data, { 200: { me: model(User), 'all.*': lazy(() => model(User)) } })).json).toEqual(
      data,
    );
  });

  test('a reply changes nothing that a schema or a transform gives', async () => {
    const cached = { at: new Date(0), ids: [1n] };
    const rules = { frozen: z.object({ a: z.number() }).readonly(), user: ['int', transform(() => cached)] };
    expect((await replied(200, { frozen: { a: 1 }, user: 1 }, { 200: rules })).json).toEqual({
      frozen: { a: 1 },
      user: { at: '1970-01-01T00:00:00.000Z', ids: ['1'] },
    });
    expect(cached).toEqual({ at: new Date(0), ids: [1n] });
  });

  test('a reply gets its defaults, and has only the fields of its own scene', async () => {
    const user = ruleset({ page: 'required|int|default:1', hash: '' }, { scenes: { open: ['page'] } });
    expect((await replied(200, { hash: 'x' }, { 200: user.scene('open') })).json).toEqual({ page: 1 });
  });

  const circle = {};
  circle.self = circle;
  test.each([
    [201, ['1'], /status 201 does not pass its rules.*0 must be an integer/],
    [201, [Number.NaN], /does not pass/],
    [200, undefined, /does not pass/],
    [200, circle, /circular/],
    [418, {}, /418 is not in the route's "responses"/],
    [404, { a: 1 }, /declared without a body/],
  ])('a reply of %d with %o is a fault, and is not sent', async (status, data, fault) => {
    expect(await replied(status, data)).toMatchObject({ status: 500, says: expect.stringMatching(fault) });
  });

  test('a reply waits for an async check, though the handler does not', async () => {
    const slow = { 200: { a: ['int', ({ value }) => new Promise((resolve) => setTimeout(resolve, 10, value > 0))] } };
    expect(await replied(200, { a: 1 }, slow)).toMatchObject({ status: 200, json: { a: 1 } });
    expect(await replied(200, { a: 0 }, slow)).toMatchObject({ status: 500 });
  });

  test.each([
    [{ bodyy: {} }, {}, /unknown option "bodyy".*"body"/],
    [{ query: { a: 'intt' } }, {}, /^query: field "a"/],
    [{ responses: { ok: {} } }, {}, /responses.ok: a reply goes by its status/],
    [{ responses: { 200: [post] } }, {}, /for an array of them write/],
    [{ tags: 'a' }, {}, /"tags" must be a list/],
    [{}, { from: 'query' }, /no option "from"/],
    [{}, { bodyTypes: [] }, /"bodyTypes" must be/],
    [{}, { jsonTypes: ['text'] }, /"jsonTypes" must be/],
  ])('%j with %j throws at set-up', (declaration, options, message) => {
    expect(() => validate.route(declaration, options)).toThrow(message);
  });

  test('kept fields stay in the body, but not in the data', async () => {
    const app = makeApp();
    const rules = validate({ a: 'int' }, { keep: ['_csrf', 'a'], unknown: 'reject' });
    app.add('post', '/', rules, validate({ a: 'int' }), (req, _res, body) => ({ data: rules.data(req), body }));
    const url = await app.start();
    const parts = multipart([
      { name: '_csrf', content: ' t ' },
      { name: 'a', content: '1' },
    ]);
    for (const request of [json({ _csrf: ' t ', a: 1 }), form('_csrf=+t+&a=1'), parts])
      expect((await send(url, request)).json).toEqual({ data: { a: 1 }, body: { a: 1, _csrf: ' t ' } });
    expect((await send(url, form('_csrf[a]=1'))).json).toEqual({ data: {}, body: {} });
    expect(Object.keys((await send(url, form('_csrf=1&b=1'))).errors)).toEqual(['b']);
  });

  test("onError gets the input of a whole route's form", async () => {
    const onError = (failure, req, res) => {
      const body = { input: failure.input, data: failure.data };
      return res.json ? res.json(body) : Object.assign(req, { body });
    };
    const url = await serve(whole, { onError });
    expect((await send(`${url}/x?notify=1`, form('title=+a&b=1', headers('2', 'dark')))).json).toMatchObject({
      input: { title: ' a' },
      data: { params: {}, query: { notify: true }, body: { title: 'a' } },
    });
    const search = await serve({ query: { q: 'int' }, headers: { authorization: '' } }, { onError });
    expect((await send(`${search}/1?q=x`, { method: 'GET', headers: { authorization: 's' } })).json.input).toEqual({
      q: 'x',
    });
  });
});

test.each(EXPRESS)('on $name the data lands in req.params, req.query and req.body', async ({ express }) => {
  const app = express().put('/:id/:other', forExpress.route(whole), ({ params, query, body }, res) =>
    res.json([params, query, body]),
  );
  const { json: got } = await send(`${await listen(app)}/1/b?x=1`, form('title=a', { method: 'PUT' }));
  expect(got).toEqual([{ id: 1, other: 'b' }, { notify: false }, { title: 'a' }]);
});

test('a whole route works on mocks', async () => {
  const route = forExpress.route({ ...whole, responses: { 200: { id: 'int' } } });
  const { req, res } = mocks.createMocks({
    method: 'PUT',
    params: { id: '1' },
    cookies: { theme: 'dark' },
    body: { title: 'a' },
  });
  await new Promise((resolve) => route(req, res, resolve));
  expect(route.data(req)).toMatchObject({ params: { id: 1 }, cookies: { theme: 'dark' } });
  route.reply(res, 200, { id: 1, b: 2 });
  expect(res._getJSONData()).toEqual({ id: 1 });
  expect(() => route.reply(res, 200, { id: 'x' })).toThrow(/does not pass/);
});

describe.each(ALL)('on $name', ({ serve, route }) => {
  test('cookies are read as browsers send them', async () => {
    const url = await serve({ a: 'int', b: '', c: '', ids: 'ints' }, { from: 'cookies', unknown: 'reject' });
    const cookie = 'a=1; a=2;b="%C3%A9%20x"; c=100%; ids=1,2; __proto__=x; junk; other=1';
    expect((await send(url, { headers: { cookie } })).data).toEqual({ a: 1, b: 'é x', c: '100%', ids: [1, 2] });
    expect((await send(url)).data).toEqual({});
  });

  test('an array in a header has commas, is repeated, or is JSON', async () => {
    const url = await serve({ ids: 'ints', words: 'toArray:;', one: '' }, { from: 'headers' });
    for (const ids of ['1,2', ['1', '2'], '[1, 2]'])
      expect((await send(url, { headers: { ids, words: 'a,b;c', one: 'a,b' } })).data).toEqual({
        ids: [1, 2],
        words: ['a,b', 'c'],
        one: 'a,b',
      });
  });

  test("a Standard Schema's arrays and objects are read as its document says", async () => {
    const shape = { l: z.array(z.string()).optional(), o: z.object({ a: z.number() }).nullish() };
    for (const rules of [z.object(shape), shape]) {
      const url = await serve(rules);
      expect((await send(`${url}?l=a&o={"a":1}`, { method: 'GET' })).data).toEqual({ l: ['a'], o: { a: 1 } });
      expect((await send(url, form('l=["a","b"]'))).data).toEqual({ l: ['a', 'b'] });
      expect((await send(url, json({ l: 'a' }))).status).toBe(422);
    }
    const url = await serve(z.strictObject({ 'X-Key': z.string(), l: shape.l }), { from: 'headers' });
    expect((await send(url, { headers: { 'x-key': 'k', l: 'a, b' } })).data).toEqual({ 'X-Key': 'k', l: ['a', 'b'] });
  });

  test('a lone text that is a JSON array is read as one, unless its name says that it is an item', async () => {
    const url = await serve({ 'a.*': '', 'b.*': '', 'c.*': '' });
    expect((await send(url, form('a=["x"]&b[]=[1]&c=[1]&c=[2]'))).data).toEqual({
      a: ['x'],
      b: ['[1]'],
      c: ['[1]', '[2]'],
    });
  });

  test('a kept field that a Standard Schema names is given to it', async () => {
    const url = await serve(z.strictObject({ token: z.string() }), { keep: ['token', '_csrf'] });
    expect((await send(url, form('token=a&_csrf=b'))).data).toEqual({ token: 'a' });
  });

  test('bodyTypes refuses the others, and names those that it takes', async () => {
    const url = await serve({ a: 'int' }, { bodyTypes: ['form', 'multipart'] });
    expect((await send(url, form('a=1'))).data).toEqual({ a: 1 });
    expect((await send(url)).data).toEqual({});
    expect(await send(url, json({}))).toMatchObject({
      status: 415,
      says: 'the Content-Type "application/json" cannot be read; send application/x-www-form-urlencoded or multipart/form-data',
    });
    const second = await route([[{}], [{}, { bodyTypes: ['json'] }]]);
    expect((await send(second, form('a=1'))).says).toMatch(/send application\/json$/);
  });

  test('jsonTypes reads more types as JSON', async () => {
    const url = await serve(
      { a: 'int' },
      { jsonTypes: ['Text/Plain', 'application/x-www-form-urlencoded'], bodyTypes: ['json'] },
    );
    for (const type of ['text/plain;charset=UTF-8', 'application/x-www-form-urlencoded', 'application/json'])
      expect((await send(url, { type, body: '{"a":1}' })).data).toEqual({ a: 1 });
    expect((await send(url, { type: 'text/plain', body: 'a=1' })).status).toBe(400);
    expect((await send(url, { type: 'text/html', body: '{}' })).status).toBe(415);
  });

  test("format: 'issues' gives codes and parameters, as JSON can hold them", async () => {
    const rules = [
      { a: 'minLength:3', b: /^x$/, c: 'bigint|max:5', path: field().filePath(import.meta.dirname) },
      { param: 'd', check: () => 'no', options: { db: { key: 'secret' } } },
    ];
    const url = await serve(rules, { format: 'issues' });
    const { errors } = (await send(url, json({ a: 'a', b: 'b', c: 9, path: 'none', d: 'd' }))).json;
    expect(errors[0]).toEqual({
      field: 'a',
      rule: 'minLength',
      params: { length: 3 },
      message: 'a must be at least 3 characters long',
    });
    expect(errors.slice(1).map(({ rule, params }) => [rule, JSON.stringify(params)])).toEqual([
      ['regex', expect.stringContaining('^x$')],
      ['max', expect.stringMatching(/"max":"?5/)],
      ['filePath', '{}'],
      ['custom', '{}'],
    ]);
    expect((await send(url, { type: 'application/json', body: '{' })).json.errors).toMatchObject([
      { field: '_request', rule: 'malformed' },
    ]);
  });
});

describe("a failure's input", () => {
  async function inputOf(rules, request) {
    let input: unknown;
    const url = await listen(async (req, res) => {
      ({ input } = await forExpress.check(req, [rules, { fails: 'required' }]));
      res.end();
    });
    await send(url, request);
    return input;
  }
  const tree = ruleset({ name: '', pin: 'password:4', 'kids.*': lazy(() => tree) });

  test.each([
    [
      'is nested and unconverted',
      { 'a.b': 'int', c: ['trim', transform(() => 1)], d: 'boolean' },
      form('a[b]=x&a[z]=1&c=+c+&d=on&e=1'),
      { a: { b: 'x' }, c: ' c ', d: 'on' },
    ],
    ['has a list for a list', { 'tags.*': '', one: '' }, form('tags=a&one=1&one=2'), { tags: ['a'], one: ['1', '2'] }],
    [
      'keeps JSON as it is',
      { n: 'int', z: '', list: 'ints' },
      json({ n: 1.5, z: null, list: 'x' }),
      { n: 1.5, z: null, list: 'x' },
    ],
    [
      'has no password or confirmation',
      {
        newPassword: '',
        pin: 'password:4',
        pin_confirmation: '',
        code: 'confirmed',
        code_confirmation: '',
        again: 'eqField:pin',
        a: 'eqField:b',
        b: '',
      },
      form('newPassword=s&pin=s&pin_confirmation=s&code=s&code_confirmation=s&again=s&a=1&b=2'),
      { a: '1', b: '2' },
    ],
    [
      'nor inside a list, a lazy ruleset or a schema',
      { tree, z: z.any(), o: 'object' },
      json({ tree: { kids: [{ name: 'a', pin: 's' }] }, z: { a: [{ PASSWORD: 's' }] }, o: { password: 's', b: 1 } }),
      { tree: { kids: [{ name: 'a' }] }, z: { a: [{}] }, o: { b: 1 } },
    ],
    [
      'nor in JSON inside a form',
      { tree, fine: tree },
      form('tree={"name":"a","pin":"s"}&fine={ "name": "a" }'),
      { tree: '{"name":"a"}', fine: '{ "name": "a" }' },
    ],
    [
      'nor in any branch',
      [{ v: variant('t', { a: { x: 'password:4' }, b: { x: '', y: '' } }) }, when('no', { w: '', p: 'confirmed' })],
      json({ v: { t: 'b', x: 's', y: 1 }, w: 1, p: 's' }),
      { v: { t: 'b', y: 1 }, w: 1 },
    ],
    [
      'nor in the wrong place',
      {
        'a.pw': 'password:4',
        'b.again': 'same:a.pw',
        'c.*.pin': 'password:4',
        'codes.*': 'password:4',
        d: ruleset({ pw: 'password:4' }),
      },
      json({ a: { pw: 's' }, b: { again: 's' }, c: { pin: 's' }, codes: 's', d: '{"pw":"s"' }),
      { a: {}, b: {}, c: {} },
    ],
    [
      'has only the fields of a Standard Schema, and none that may repeat a password',
      { user: z.object({ name: z.string(), password: z.string(), confirm: z.string() }) },
      json({ user: { name: 'a', password: 's', confirm: 's', other: 1 } }),
      { user: { name: 'a' } },
    ],
    [
      'has no text that a CheckFunc may hold against a password',
      {
        password: '',
        confirm: ({ value, get }) => value === get('password'),
        retype: z.string(),
        confirmTerms: 'accepted',
        repeat: 'in:daily,weekly',
        email: '',
        emailAgain: 'same:email',
      },
      form('password=s&confirm=s&retype=s&confirmTerms=on&repeat=daily&email=a&emailAgain=a'),
      { confirmTerms: 'on', repeat: 'daily', email: 'a', emailAgain: 'a' },
    ],
    [
      'has nothing that was omitted',
      ruleset({ a: '', b: '', m: 'object', 'm.*': '', 'm.x': '' }).omit('b', 'm.x'),
      json({ a: 1, b: 1, m: { x: 1, y: 1 } }),
      { a: 1, m: { y: 1 } },
    ],
    [
      'has no files',
      { 'rows.*.photo': 'image', 'rows.*.a': '', 'all.*': 'file', any: 'any', text: '' },
      multipart([
        file('rows[0][photo]', png()),
        { name: 'rows[0][a]', content: 'a' },
        file('all', 'x'),
        file('any', 'x'),
        file('text', 'x'),
      ]),
      { rows: [{ a: 'a' }] },
    ],
    ['is empty for a body that cannot be read', { a: field() }, { type: 'application/json', body: '{' }, {}],
  ])('%s', async (_, rules, request, input) => expect(await inputOf(rules, request)).toEqual(input));

  test('has each item where its errors say, unless the gaps are many', async () => {
    const { rows } = await inputOf({ 'rows.*.a': 'int' }, form('rows[0][a]=x&rows[3][a]=y'));
    expect(Object.entries(rows)).toEqual([
      ['0', { a: 'x' }],
      ['3', { a: 'y' }],
    ]);
    expect(await inputOf({ 'rows.*': '' }, form('rows[99999999]=y'))).toEqual({ rows: ['y'] });
  });

  test('is not in the reply', async () => {
    expect(Object.keys((await send(await NODE.serve({ a: 'int' }), form('a=x'))).json)).toEqual(['errors']);
  });
});
