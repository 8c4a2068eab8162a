import { createHmac } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import * as formgate from 'formgate/express';
import { describe, expect, test } from 'vitest';
import { png } from '../packages/core/testing/images.ts';
import { folder } from './support/folders.ts';
import { file, form, json, multipart, send } from './support/requests.ts';
import { EXPRESS, listen } from './support/servers.ts';

const page = readFileSync(new URL('../docs/recipes.md', import.meta.url), 'utf8');
const SECRET = 'a secret for the tests';

describe.each(EXPRESS)('the recipes on $name', ({ express }) => {
  /** Runs the first block under a heading, on an app whose templates show their locals. */
  function run(heading, { app = express(), modules } = {}) {
    const [, source] = new RegExp(`## ${heading}\n.*?\`\`\`js\n(.*?)\`\`\``, 's').exec(page);
    const given = { express, 'formgate/express': formgate, ...modules };
    app.render = (_name, { _locals }, done) => done(null, _locals);
    const load = (name) => given[name] ?? createRequire(import.meta.url)(name);
    new Function('require', 'app', 'process', transformSync(source, { format: 'cjs' }).code)(load, app, {
      env: { SECRET },
    });
    return listen(app.use((error, _req, res, _next) => res.sendStatus(error.statusCode ?? 500)));
  }
  const cookiesOf = ({ headers }) => ({ cookie: headers['set-cookie'].map((line) => line.split(';')[0]).join('; ') });

  test('showing a form again', async () => {
    const url = `${await run('Showing a form again')}/signup`;
    const { status, text } = await send(url, form('email="><b>&password=hunter2'));
    expect([status, text.includes('hunter2')]).toEqual([422, false]);
    expect(text).toMatch(/value="&#34;&#62;&#60;b&#62;".*must be a valid email/);
    expect((await send(url, form('email=a@example.com&password=long+enough+by+now'))).status).toBe(303);
  });

  test('flash and redirect', async () => {
    const url = `${await run('Flash and redirect')}/profile`;
    const refused = await send(url, form('name=Mira&age=x'));
    expect([refused.status, refused.headers.location]).toEqual([303, '/profile']);
    const show = async () => (await send(url, { method: 'GET', headers: cookiesOf(refused) })).json.form;
    expect(await show()).toEqual({ input: { name: 'Mira', age: 'x' }, errors: { age: ['age must be an integer'] } });
    expect(await show()).toEqual({ input: {}, errors: {} });
  });

  test('CSRF, in a form and in multipart', async () => {
    const url = `${await run('CSRF')}/note`;
    const shown = await send(url, { method: 'GET' });
    const [, token] = /value="(.*?)"/.exec(shown.text);
    const more = { headers: cookiesOf(shown) };
    const post = (_csrf) =>
      Promise.all([
        send(url, form(`text=a&_csrf=${_csrf}`, more)),
        send(
          url,
          multipart([file('photo', png()), { name: 'text', content: 'a' }, { name: '_csrf', content: _csrf }], more),
        ),
      ]);
    expect((await post(token)).map((reply) => reply.json)).toEqual([
      { text: 'a' },
      { text: 'a', photo: expect.any(Object) },
    ]);
    expect((await post('forged')).map(({ status }) => status)).toEqual([403, 403]);
  });

  test("a webhook's signature", async () => {
    const url = `${await run("A webhook's signature")}/hook`;
    const signed = (body, over = body) => ({
      ...json({}),
      body,
      headers: { 'x-signature': createHmac('sha256', SECRET).update(over).digest('hex') },
    });
    const body = '{ "type": "paid",\n"cents": 5, "é": 1 }';
    expect((await send(url, signed(body))).json).toEqual({ got: { type: 'paid', cents: 5 } });
    expect((await send(url, signed('{"type":"paid"}'))).status).toBe(422);
    for (const request of [signed(body, `${body} `), json({}), { ...signed('type=refunded', ''), type: form('').type }])
      expect((await send(url, request)).status).toBe(401);
  });

  // What a client that is made from it can do is among the tests of the example.
  test('a document for a generated client', async () => {
    const path = folder();
    const app = express().post('/a', formgate.validate({}));
    await run('A generated client', {
      app,
      modules: { 'node:fs': { writeFileSync: (name, text) => writeFileSync(join(path, name), text) } },
    });
    expect(Object.keys(JSON.parse(readFileSync(join(path, 'openapi.json'), 'utf8')).paths)).toEqual(['/a']);
  });
});
