import { anyOf, lazy, ruleset, tuple, variant, when } from 'formgate';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { png } from '../packages/core/testing/images.ts';
import { APPS } from './support/apps.ts';
import { swaggerClient } from './support/swagger.ts';

// A client that knows only the document sends some data, and the handler must get that same data.

const photo = (name) => new File([png()], name, { type: 'image/png' });
const shown = (data) =>
  JSON.parse(JSON.stringify(data, (_, value) => (value?.type === 'image/png' ? `file ${value.name}` : value)));
const tree = ruleset({ name: 'required', 'kids.*': lazy(() => tree) });

const VALUES = [
  ['texts', { 'a.*': 'string' }, ['a,b', 'c d&é']],
  ['one text in an array', { 'a.*': 'string' }, ['a']],
  ['numbers', { a: 'nullable|ints' }, [1, 2]],
  ['a tuple', { a: tuple('required|number', 'required|boolean') }, [1.5, false]],
  ['an object', { 'a.b': 'int', 'a.c': 'string' }, { b: 1, c: 'x=y&z' }],
  ['a nullable object', { a: 'nullable|object', 'a.b': 'int' }, { b: 1 }],
  ['a record', { a: 'object', 'a.*': 'int' }, { x: 1, y: 2 }],
  ['an object without rules', { a: 'object' }, { x: 'y' }],
  ['an array in a branch', [when(() => true, { a: 'ints' })], [1, 2]],
  ['an object in a branch', [when(() => true, { 'a.b': 'int' })], { b: 1 }],
  ["a Standard Schema's objects", { a: z.array(z.object({ b: z.number() })) }, [{ b: 1 }, { b: 2 }]],
  ['a nested object', { 'a.b.c': 'int', 'a.d.*': 'string' }, { b: { c: 1 }, d: ['x', 'y'] }],
  ['objects', { 'a.*.b': 'int' }, [{ b: 1 }, { b: 2 }]],
  ['one object in an array', { 'a.*.b': 'int' }, [{ b: 1 }]],
  [
    'arrays',
    { 'a.*.*': 'int' },
    [
      [1, 2],
      [3, 4],
    ],
  ],
  ['one array in an array', { 'a.*.*': 'int' }, [[1, 2]]],
  ['a variant', { a: variant('t', { x: { n: 'int' }, y: { list: 'ints' } }) }, { t: 'y', list: [1, 2] }],
  ['a choice', { a: anyOf('int', 'uuid') }, 5],
  ['a tree', { a: tree }, { name: 'a', kids: [{ name: 'b' }] }],
];

describe.each([APPS[1], APPS[2]])('swagger-client on $name', ({ validate, openApi, makeApp }) => {
  async function clientOf(declaration, options, path = '/') {
    const app = makeApp();
    const route = validate.route({ ...declaration, operationId: 'go' }, options);
    app.add('post', path, route, (req) => shown(route.data(req)));
    const spec = openApi(app.app, { info: { title: 'a', version: '1' }, servers: [{ url: await app.start() }] });
    const call = await swaggerClient(spec);
    return { operation: Object.values(spec.paths)[0].post, go: (request) => call('go', request) };
  }

  test.each(VALUES)('sends %s in each type of body', async (_, rules, a) => {
    const { operation, go } = await clientOf({ body: rules }, { bodyTypes: ['json', 'form', 'multipart'] });
    expect(Object.keys(operation.requestBody.content)).toHaveLength(3);
    for (const requestContentType of Object.keys(operation.requestBody.content))
      expect([requestContentType, await go({ requestContentType, requestBody: { a } })]).toEqual([
        requestContentType,
        { body: { a } },
      ]);
  });

  test.each(VALUES)('sends %s as a parameter', async (name, rules, a) => {
    // Only a query can tell a comma in an item from one between two.
    for (const part of name === 'texts' ? ['query'] : ['query', 'params', 'headers', 'cookies']) {
      const { go } = await clientOf({ [part]: rules }, {}, part === 'params' ? '/:a' : '/');
      expect(await go({ parameters: { a } })).toEqual({ [part]: { a } });
    }
  });

  test('sends files, also inside objects and items', async () => {
    const body = {
      one: 'required|image',
      'all.*': 'image:png,jpg',
      'me.name': '',
      'me.face': 'image',
      rows: 'required',
      'rows.*.n': 'int',
      'rows.*.photo': 'required|image',
    };
    const { operation, go } = await clientOf({ body });
    const { schema } = operation.requestBody.content['multipart/form-data'];
    expect(schema.required).toEqual(['one', 'rows[0][photo]']);
    expect(
      Object.keys(schema.patternProperties).filter((pattern) => new RegExp(pattern).test('rows[12][photo]')),
    ).toHaveLength(1);
    const requestBody = {
      one: photo('1'),
      all: [photo('2'), photo('3')],
      'me[name]': 'a',
      'me[face]': photo('4'),
      'rows[0][n]': 5,
      'rows[0][photo]': photo('5'),
      'rows[1][photo]': photo('6'),
    };
    expect(Object.keys(schema.properties)).toEqual(expect.arrayContaining(Object.keys(requestBody)));
    expect((await go({ requestBody })).body).toEqual({
      one: 'file 1',
      all: ['file 2', 'file 3'],
      me: { name: 'a', face: 'file 4' },
      rows: [{ n: 5, photo: 'file 5' }, { photo: 'file 6' }],
    });
  });
});
