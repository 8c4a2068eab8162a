import Ajv from 'ajv/dist/2020.js';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { field, fromJson, htmlAttributes, lazy, ruleset, toJsonSchema, toOpenApi, when } from '../index.ts';

const tree = ruleset({ name: 'required', 'kids.*': lazy(() => tree) });

test('a JSON Schema of the input, and of the data', () => {
  const rules = {
    name: field().required().maxLength(5).label('Name'),
    page: 'int|min:1|default:1',
    'tags.*': 'in:a,b',
    bio: 'nullable',
    pic: 'required|file',
  };
  expect(toJsonSchema(rules)).toEqual({
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    type: 'object',
    properties: {
      name: { type: 'string', minLength: 1, maxLength: 5, title: 'Name' },
      page: { type: 'integer', minimum: 1, default: 1 },
      tags: { type: 'array', items: { type: 'string', enum: ['a', 'b'] } },
      bio: { type: ['string', 'null'] },
    },
    required: ['name'],
  });
  expect(toJsonSchema(rules, { io: 'output' })).toMatchObject({
    required: ['name', 'page', 'pic'],
    additionalProperties: false,
  });
});

test('lazy rules, branches and foreign schemas', () => {
  const accepts = (rules, inputs) => inputs.map((input) => new Ajv().validate(toJsonSchema(rules), input));
  expect(
    accepts(tree, [
      { name: 'a', kids: [{ name: 'b' }] },
      { name: 'a', kids: [{ name: 'b', kids: [{}] }] },
    ]),
  ).toEqual([true, false]);
  const branched = ruleset([{ a: 'maxLength:1', b: '' }, when('a', { b: 'int', c: 'required' })], {
    unknown: 'reject',
  });
  expect(accepts(branched, [{}, { a: 'x', b: 1, c: 'y' }, { a: 'xx' }, { d: 1 }])).toEqual([true, true, false, false]);
  expect(accepts({ a: z.number().max(1) }, [{ a: 1 }, { a: 2 }])).toEqual([true, false]);
});

test('Standard Schema and Standard JSON Schema', async () => {
  const { validate, jsonSchema } = ruleset({ a: ['int', ({ value }) => value < 9 || Promise.resolve('later')] })[
    '~standard'
  ];
  expect(validate({ a: '1' })).toEqual({ value: { a: 1 } });
  expect(validate({ a: 'x' }).issues).toMatchObject([{ path: ['a'], message: 'a must be an integer' }]);
  expect((await validate({ a: 9 })).issues).toMatchObject([{ message: 'later' }]);
  expect(jsonSchema.output({ target: 'draft-07' }).$schema).toContain('draft-07');
  expect(() => jsonSchema.input({ target: 'openapi-3.0' })).toThrow(/cannot write/);
});

test('an OpenAPI body offers the types that can carry it', () => {
  const types = (rules) =>
    Object.keys(toOpenApi(rules).requestBody.content).map((type) => type.match(/json|urlencoded|multipart/)[0]);
  expect([{ a: '' }, { 'a.*.b': '' }, { a: 'file' }, { a: 'required', 'a.*': 'file' }, tree].map(types)).toEqual([
    ['json', 'urlencoded'],
    ['json'],
    ['json', 'urlencoded', 'multipart'],
    ['multipart'],
    ['json'],
  ]);
  const { requestBody, responses } = toOpenApi({ a: 'required|image:jpg' }, { format: 'problem' });
  expect(requestBody).toMatchObject({
    required: true,
    content: { 'multipart/form-data': { encoding: { a: { contentType: 'image/jpeg' } } } },
  });
  expect(Object.keys(responses[422].content)).toEqual(['application/problem+json']);
});

test('OpenAPI parameters', () => {
  expect(toOpenApi({ q: 'required', 'f.a': 'int' }, { from: 'query' }).parameters).toMatchObject([
    { name: 'q', in: 'query', required: true },
    { name: 'f', in: 'query', required: false, style: 'deepObject' },
  ]);
  expect(toOpenApi({ id: 'int' }, { from: 'params' }).parameters).toEqual([
    { name: 'id', in: 'path', required: true, schema: { type: 'integer' } },
  ]);
});

test.each([
  ['required|email', { type: 'email', required: true }],
  ['email:unicode', { inputmode: 'email' }],
  ['required|default:a', {}],
  ['lengthBetween:2,5', { minlength: 2, maxlength: 10 }],
  ['trim|lengthBetween:2,5|alpha', { minlength: 2 }],
  ['digits', { pattern: '\\d+', inputmode: 'numeric' }],
  ['regex:a|b', { pattern: '[\\s\\S]*(?:a|b)[\\s\\S]*' }],
  ['regex:/^a$/i', {}],
  ['int|gt:0.5|max:9', { type: 'number', step: 1, min: 1, max: 9 }],
  ['positive', { type: 'number', step: 'any', min: 0 }],
  ['required|boolean', { type: 'checkbox' }],
  ['accepted', { type: 'checkbox', required: true }],
  ['dateFormat:YYYY-MM-DD', { type: 'date' }],
  ['required|image', { type: 'file', accept: 'image/*', required: true }],
])('the HTML attributes of %s', (a, attributes) => expect(htmlAttributes({ a })).toEqual({ a: attributes }));

test('an input inside an optional parent is not required', () => {
  expect(htmlAttributes({ a: 'object', 'a.b': 'required', 'c.d': 'required', e: 'required', 'e.*': 'file' })).toEqual({
    'a.b': {},
    'c.d': { required: true },
    e: { type: 'file', multiple: true, required: true },
    'e.*': { type: 'file' },
  });
});

test('a ruleset that holds itself is one definition, whatever its options', () => {
  const tree = ruleset.with({ coerce: false })(
    { name: '', kid: lazy(() => tree) },
    { stopOn: 'field', labels: { name: 'Name' } },
  );
  expect(Object.keys(toJsonSchema(tree).$defs)).toEqual(['rules1']);
});

test('descriptions and examples reach the schema, from each notation and from stored rules', () => {
  const rules = ruleset([
    { a: ['bigint', field().describe('A count').example(7n)], tags: field().strings().describe('Tags') },
    { b: field().anyOf(field().uuid().describe('An id'), 'int').describe('Either').example(1) },
    { param: 'c', check: 'date', description: 'A day', example: new Date(0) },
  ]).named('Things');
  const { properties } = toJsonSchema(rules);
  expect(properties).toMatchObject({
    a: { description: 'A count', examples: ['7'] },
    c: { description: 'A day', examples: ['1970-01-01T00:00:00.000Z'] },
  });
  expect(properties.tags).toEqual({ type: 'array', items: { type: 'string' }, description: 'Tags' });
  expect(properties.b).toMatchObject({ description: 'Either', examples: [1] });
  expect(properties.b.anyOf.map(({ description, examples }) => [description, examples])).toEqual([
    ['An id', undefined],
    [undefined, undefined],
  ]);
  const stored = JSON.parse(JSON.stringify(rules));
  expect(stored).toMatchObject({ formgate: 2, component: 'Things' });
  expect(toJsonSchema(fromJson(stored)).properties).toEqual(properties);
  expect(fromJson(stored).toJSON().component).toBe('Things');
  expect(ruleset({ a: 'int' }).named('A').partial().toJSON()).toMatchObject({ formgate: 1, component: undefined });
  expect(() => rules.named('a/b')).toThrow(/ASCII letters/);
});
