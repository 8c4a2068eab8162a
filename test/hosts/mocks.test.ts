import { IncomingMessage } from 'node:http';
import { Socket } from 'node:net';
import { validate } from 'formgate/express';
import { validate as forKoa } from 'formgate/koa';
import { validate as forNode } from 'formgate/node';
import { createRequest, createResponse } from 'node-mocks-http';
import { describe, expect, test, vi } from 'vitest';
import { png } from '../../packages/core/testing/images.ts';

const rules = { n: 'required|int' };
const refusal = { errors: [{ n: ['n must be an integer'] }] };
const passes = (middleware, req) =>
  new Promise((resolve, reject) => middleware(req, {}, (error) => (error ? reject(error) : resolve(req))));

describe.each([
  ['node-mocks-http', createRequest],
  ['a plain object', (preset) => preset],
])('%s', (_, mock) => {
  test.each([
    ['body', { method: 'POST', body: { n: '1', admin: true } }],
    ['body', { body: { n: '1' } }],
    ['body', { body: { n: '1' }, headers: { 'Content-Type': 'application/x-www-form-urlencoded' } }],
    ['query', { query: { n: '1' } }],
    ['query', { url: '/?n=1' }],
    ['query', { method: 'DELETE', query: { n: '1' } }],
    ['query', { method: 'GET', query: { n: '1' }, body: { n: '2' } }],
    ['params', { params: { n: '1' } }, { from: 'params' }],
  ])('the %s of %j is checked', async (place, preset, options) => {
    expect((await passes(validate(rules, options), mock(preset)))[place]).toEqual({ n: 1 });
  });

  test('headers are found in any case, and a check may read its signal', async () => {
    const headers = { 'x-n': ['int', async ({ signal }) => !signal.aborted] };
    const result = await forNode.check(mock({ headers: { 'X-N': '1' } }), headers, { from: 'headers' });
    expect(result.data).toEqual({ 'x-n': 1 });
  });

  test('a second validate sees what was preset', async () => {
    const req = await passes(validate(rules), mock({ query: { n: '1', m: '2' } }));
    expect((await passes(validate({ m: 'required|int' }), req)).query).toEqual({ m: 2 });
  });

  test("a file is preset in multer's shape", async () => {
    const buffer = Buffer.from(png());
    const file = { fieldname: 'pic', originalname: 'a.png', buffer, size: buffer.length };
    expect((await passes(validate({ pic: 'required|image' }), mock({ file }))).body.pic.type).toBe('image/png');
  });

  test('a refusal goes to either kind of reply', () => {
    const [res, next] = [createResponse(), vi.fn()];
    validate(rules)(mock({ body: { n: 'x' } }), res, next);
    expect([res.statusCode, res._getJSONData()]).toEqual([422, refusal]);
    const plain = { status: vi.fn().mockReturnThis(), json: vi.fn() };
    validate(rules)(mock({ query: { n: 'x' } }), plain, next);
    expect([plain.status.mock.calls, plain.json.mock.calls, next.mock.calls]).toEqual([[[422]], [[refusal]], []]);
  });
});

test('an IncomingMessage made by hand is a mock', async () => {
  const req = Object.assign(new IncomingMessage(new Socket()), { body: { n: '1' } });
  expect((await forNode.check(req, rules)).data).toEqual({ n: 1 });
});

test("a plain object stands for Koa's context", async () => {
  const [good, bad, next] = [{ query: { n: '1' } }, { request: { body: { n: 'x' } } }, vi.fn()];
  for (const ctx of [good, bad]) await forKoa(rules)(ctx, next);
  expect([good.state.valid, bad.status, bad.body, next.mock.calls.length]).toEqual([{ n: 1 }, 422, refusal, 1]);
});

test.each([validate, forKoa, forNode])(
  'what is no request is a set-up error that says what to do',
  async ({ check }) => {
    await expect(check(new Request('http://127.0.0.1/'), rules)).rejects.toThrow(
      /not a web Request; call .*checkAsync/,
    );
    await expect(check(undefined, rules)).rejects.toThrow(/pass req/);
  },
);
