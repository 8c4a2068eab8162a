import { once } from 'node:events';
import http2 from 'node:http2';
import { connect } from 'node:net';
import { validate as forKoa } from 'formgate/koa';
import { validate } from 'formgate/node';
import Koa from 'koa';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { comesToHold, folder } from '../support/folders.ts';
import { FORM, file, form, multipart } from '../support/requests.ts';
import { ALL } from '../support/servers.ts';

const upload = multipart([file('f', Buffer.alloc(300_000))]);
const until = (assertion) => vi.waitFor(assertion, { timeout: 10_000, interval: 10 });

describe('HTTP/2', () => {
  async function open(listener) {
    const server = http2.createServer(listener).listen(0, '127.0.0.1');
    await once(server, 'listening');
    const session = http2.connect(`http://127.0.0.1:${server.address().port}`);
    onTestFinished(() => {
      session.destroy();
      server.close();
    });
    return (type, more) => session.request({ ':method': 'POST', 'content-type': type, ...more }).on('error', () => {});
  }

  const rules = { amount: 'int', f: 'file' };
  const onKoa = (options) =>
    new Koa()
      .use(forKoa(rules, options))
      .use((ctx) => {
        ctx.body = ctx.state.valid;
      })
      .callback();
  const onNode = (options) => async (req, res) => {
    const result = await validate.check(req, rules, options);
    if (result.ok) res.end(JSON.stringify(result.data));
    else validate.respond(res, result);
  };

  test.each([onKoa, onNode])('bodies are read or refused, and files go while the session lasts', async (make) => {
    const tempDir = folder();
    const start = await open(make({ tempDir }));
    for (const [{ type, body }, status, text] of [
      [form('amount=1000'), 200, '{"amount":1000}'],
      [upload, 200, '"size":300000'],
      [form('amount=x'), 422, 'integer'],
      [{ ...upload, type: 'text/plain' }, 415, 'cannot be read'],
    ]) {
      const stream = start(type).end(body);
      const [headers] = await once(stream, 'response');
      const [reply] = await once(stream, 'data');
      expect([headers[':status'], `${reply}`]).toEqual([status, expect.stringContaining(text)]);
    }
    await comesToHold(tempDir, 0);
  });

  test.each([{ 'content-length': 11 }, {}])('a stream that is destroyed early is aborted, with %j', async (headers) => {
    const results = [];
    let stream: http2.ClientHttp2Stream;
    const start = await open(async (req) => {
      const checked = validate.check(req, rules);
      req.once('data', () => stream.destroy());
      results.push(await checked);
    });
    stream = start(FORM, headers);
    stream.write('amount=10');
    await until(() => expect(results).toMatchObject([{ status: 400, issues: [{ rule: 'aborted' }] }]));
  });

  test("a check's signal aborts with its own stream", async () => {
    const signals = [];
    const waits = ({ signal }) => once(signals[signals.push(signal) - 1], 'abort').then(() => true);
    const start = await open((req) => validate.check(req, { amount: [waits] }));
    const stream = start(FORM).end('amount=1');
    await until(() => expect(signals).toHaveLength(1));
    stream.destroy();
    await until(() => expect(signals[0].aborted).toBe(true));
  });
});

test.each(ALL)('$name: pipelined uploads each live until their own reply, and no longer', async ({ serve }) => {
  const tempDir = folder();
  const waiting = [];
  const url = await serve({ f: 'file' }, { tempDir }, async ({ f }) => {
    await new Promise((resolve) => waiting.push(resolve));
    return { size: (await f.bytes()).length };
  });
  const socket = connect(new URL(url).port, '127.0.0.1');
  onTestFinished(() => void socket.destroy());
  let replies = '';
  socket.on('data', (chunk) => {
    replies += chunk;
  });
  for (let sent = 1; sent <= 3; sent++) {
    socket.write(
      `POST / HTTP/1.1\r\nHost: a\r\nContent-Type: ${upload.type}\r\nContent-Length: ${upload.body.length}\r\n\r\n`,
    );
    socket.write(upload.body);
    await until(() => expect(waiting).toHaveLength(sent));
  }
  for (const [index, proceed] of waiting.entries()) {
    proceed();
    await comesToHold(tempDir, 2 - index);
  }
  await until(() => expect(replies.match(/{"size":300000}/g)).toHaveLength(3));
  expect(socket.destroyed).toBe(false);
});
