import { readdirSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import serverlessExpress from '@codegenie/serverless-express';
import { validate as forExpress } from 'formgate/express';
import { validate as forKoa } from 'formgate/koa';
import { validate as forNode } from 'formgate/node';
import serverlessHttp from 'serverless-http';
import { describe, expect, test, vi } from 'vitest';
import { png } from '../../packages/core/testing/images.ts';
import { folder } from '../support/folders.ts';
import { file, form, json, multipart } from '../support/requests.ts';
import { EXPRESS, KOA } from '../support/servers.ts';

const rules = { name: ['required', async ({ signal }) => !signal.aborted], pic: 'image' };
const picture = png(4, 3, 300_000);
const upload = multipart([{ name: 'name', content: 'Mira' }, file('pic', picture, 'a.png')]);
const answer = async ({ name, pic }) => ({ name, size: (await pic?.bytes())?.length });

const APPS = [
  ...EXPRESS.flatMap(({ name, express }) =>
    [[], [express.json()]].map((before) => ({
      name: before.length ? `${name} after express.json` : name,
      make: (options, handle = answer) =>
        express().all('/', ...before, forExpress(rules, options), async (req, res) => res.json(await handle(req.body))),
    })),
  ),
  ...KOA.map(({ name, Koa }) => ({
    name,
    make: (options, handle = answer) =>
      new Koa().use(forKoa(rules, options)).use(async (ctx) => {
        ctx.body = await handle(ctx.state.valid);
      }),
  })),
];

const onNode = (options) => async (req, res) => {
  const result = await forNode.check(req, rules, options);
  if (result.ok) res.end(JSON.stringify(await answer(result.data)));
  else forNode.respond(res, result);
};

/** An event of API Gateway's REST API (1.0) or HTTP API (2.0). */
function eventOf(version, { method = 'POST', type, body, headers: more, query }) {
  const headers = { ...(type && { 'content-type': type }), ...more };
  const shared = { version, headers, body: Buffer.from(body ?? '').toString('base64'), isBase64Encoded: true };
  if (version === '2.0') {
    const requestContext = { http: { method, path: '/', sourceIp: '127.0.0.1' } };
    return { ...shared, rawPath: '/', rawQueryString: `${new URLSearchParams(query)}`, requestContext };
  }
  const multiValueQueryStringParameters = query && { name: [query.name] };
  const requestContext = { stage: 'test', identity: { sourceIp: '127.0.0.1' } };
  return { ...shared, httpMethod: method, path: '/', multiValueQueryStringParameters, requestContext };
}

describe.each([
  ['serverless-http', (app) => serverlessHttp(app)],
  ['@codegenie/serverless-express', (app) => serverlessExpress({ app })],
])('%s', (_, wrap) => {
  async function call(app, request, version = '2.0') {
    const { statusCode, body } = await wrap(app)(eventOf(version, request), {});
    return [statusCode, JSON.parse(body)];
  }

  describe.each([...APPS, { name: 'node:http', make: onNode }])('$name', ({ make }) => {
    test.each(['1.0', '2.0'])('reads, refuses and leaves no file, for events of version %s', async (version) => {
      const tempDir = folder();
      const app = make({ tempDir, limits: { body: 100 } });
      const zipped = json({}, { body: gzipSync('{"name":"Mira"}'), headers: { 'content-encoding': 'gzip' } });
      for (const request of [
        json({ name: 'Mira' }),
        form('name=Mira'),
        zipped,
        { method: 'GET', query: { name: 'Mira' } },
      ])
        expect(await call(app, request, version)).toEqual([200, { name: 'Mira' }]);
      expect(await call(app, upload, version)).toEqual([200, { name: 'Mira', size: picture.length }]);
      expect(readdirSync(tempDir)).toEqual([]);
      for (const [request, status] of [
        [{}, 422],
        [multipart([file('pic', picture)]), 422],
        [{ type: 'text/plain', body: 'a' }, 415],
        [form(`name=${'a'.repeat(100)}`), 413],
        [{ ...upload, body: upload.body.subarray(0, -30) }, 400],
      ])
        expect(await call(app, request, version)).toEqual([status, { errors: [expect.any(Object)] }]);
    });
  });

  test.each(APPS)('$name: an upload is gone after the reply', async ({ make }) => {
    const handle = vi.fn(answer);
    await call(make({}, handle), upload);
    await vi.waitFor(() => expect(handle.mock.calls[0][0].pic.bytes()).rejects.toThrow(/is gone/), 10_000);
  });
});

test('a body that is shorter than its Content-Length does not pass', async () => {
  const event = eventOf('2.0', form('name=Mi', { headers: { 'content-length': '9' } }));
  expect((await serverlessHttp(onNode({}))(event, {})).statusCode).toBe(400);
});
