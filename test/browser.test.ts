import express from 'express';
import { apiDocs, field, ruleset, validate } from 'formgate/express';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { png } from '../packages/core/testing/images.ts';
import { bundle } from './support/bundle.ts';
import { chromiumPath } from './support/chromium.ts';
import { startExample } from './support/example.ts';
import { fill, focused, shown, useBrowser } from './support/pages.ts';
import { listen } from './support/servers.ts';

if (!chromiumPath) {
  if (process.env.CI) throw new Error('Chromium is not installed');
  process.stderr.write('\nSkipped the browser tests: there is no Chromium on the PATH, and CHROMIUM is not set.\n');
}

describe.skipIf(!chromiumPath)('in Chromium', () => {
  const open = useBrowser();
  let example: Awaited<ReturnType<typeof startExample>>;
  beforeAll(async () => {
    example = await startExample('express');
  });
  afterAll(() => example?.stop());

  const person = { name: 'Mira', email: 'mira@example.com', password: 'long enough' };

  describe('the example', () => {
    test('shows an error on leaving a field, and clears it as it is mended', async () => {
      const page = await open(example.url);
      await fill(page, { email: 'mira' });
      await shown(page).toEqual([]);
      await page.focus('#password');
      await shown(page).toEqual(['email: Email must be a valid email address']);
      await page.locator('#email').fill('mira@example.com');
      await shown(page).toEqual(['password: Password is required']);
    });

    test('on submit shows every error, sends nothing, and focuses the first', async () => {
      const page = await open(example.url);
      const posts = [];
      page.on(
        'request',
        (request) => request.method() === 'POST' && !request.headers().precognition && posts.push(request.url()),
      );
      await page.setInputFiles('#avatar', { name: 'a.png', mimeType: 'image/png', buffer: Buffer.alloc(3_000_000) });
      await fill(page, { name: 'Mira', password: 'long enough', 'address.city': 'x'.repeat(81) });
      await page.click('button');
      await shown(page).toEqual([
        'email: Email is required',
        'address.city: City must be at most 80 characters long',
        'avatar: Avatar must be at most 2 MB',
      ]);
      await focused(page).toBe('email');
      expect(posts).toEqual([]);
    });

    test("shows the server's errors in the same way, until the input changes", async () => {
      const page = await open(`${example.url}/?lang=fr`);
      await fill(page, person);
      await page.setInputFiles('#avatar', { name: 'a.png', mimeType: 'image/png', buffer: Buffer.from('%PDF-1.4') });
      await page.click('button');
      await shown(page).toEqual([expect.stringMatching(/^avatar: .*Photo.*image/)]);
      await focused(page).toBe('avatar');
      await fill(page, { name: 'admin' });
      await shown(page).toEqual(['name: Ce nom est déjà pris', expect.stringMatching(/^avatar/)]);
      await fill(page, { name: 'Mira' });
      await shown(page).toEqual([expect.stringMatching(/^avatar/)]);
      await page.setInputFiles('#avatar', { name: 'é.png', mimeType: 'image/png', buffer: png() });
      await page.click('button');
      await expect.poll(() => page.textContent('pre')).toContain('"name": "é.png"');
    });

    test('says that a name is taken as it is typed, and sends no such form', async () => {
      const page = await open(example.url);
      const posts = [];
      page.on('request', (request) => request.method() === 'POST' && posts.push(request.headers().precognition));
      await page.locator('#name').pressSequentially('admin');
      await shown(page).toEqual(['name: That name is taken']);
      await fill(page, { email: person.email, password: person.password });
      await page.click('button');
      await focused(page).toBe('name');
      await shown(page).toEqual(['name: That name is taken']);
      expect(new Set(posts)).toEqual(new Set(['true']));
    });

    test('its docs page needs no network, and sends an upload', async () => {
      const page = await open('about:blank');
      const asked = new Set();
      page.on('request', (request) => asked.add(new URL(request.url()).origin));
      await page.goto(`${example.url}/docs`);
      const form = page.locator('api-request[method=post][path="/posts"]');
      await form.locator('input[type=file]').setInputFiles({ name: 'a.png', mimeType: 'image/png', buffer: png() });
      const replied = page.waitForResponse('**/posts');
      await form.getByRole('button', { name: /try/i }).click();
      expect(await (await replied).json()).toMatchObject({
        title: 'Hello, world',
        tags: ['news'],
        cover: expect.any(String),
      });
      const changed = page.waitForResponse('**/posts/1');
      await page.locator('api-request[method=patch]').getByRole('button', { name: /try/i }).click();
      expect((await changed).status()).toBe(200);
      expect([...asked].filter((origin) => origin !== 'null')).toEqual([example.url]);
    });

    test('switches language', async () => {
      const page = await open(example.url);
      await page.click('a[lang=de]');
      await page.click('button');
      await shown(page).toContainEqual(expect.stringMatching(/^password: .*Passwort.*(erforderlich|Pflicht)/));
    });

    test('without JavaScript, the server renders the errors and keeps what was typed', async () => {
      const page = await open(example.url, { javaScriptEnabled: false });
      await fill(page, { ...person, name: 'admin', 'address.city': '"><b>é' });
      await page.check('[name=news]');
      await page.click('button');
      expect(await page.textContent('#name-error')).toBe('That name is taken');
      expect(
        await Promise.all(
          ['name', 'email', 'password', 'address.city'].map((name) => page.inputValue(`[name="${name}"]`)),
        ),
      ).toEqual(['admin', person.email, '', '"><b>é']);
      await fill(page, person);
      await page.click('button');
      expect(JSON.parse(await page.textContent('pre'))).toMatchObject({ name: 'Mira', news: true });
    });
  });

  test('on the docs page, titles and descriptions stay text', async () => {
    const text = (name) => `${name} <img src=x onerror=complain(1)> **b** &amp; [a](b)`;
    const route = validate.route({
      summary: text('summary'),
      description: `${text('operation')}\n\n    ${text('indented')}\n\n- item\n\n1. step\n\nHead\n===\n\nwww.example.com`,
      tags: [text('tag')],
      query: { q: field().describe(text('parameter')) },
      body: ruleset({ default: field().label(text('label')).describe(text('field')) }).named('example'),
      responses: { default: text('reply') },
    });
    const app = express().post('/', route);
    const info = { title: text('title'), version: '1', description: text('info') };
    const variables = { default: { default: '', description: text('variable') } };
    app.use(apiDocs(app, { info, servers: [{ url: '/{default}', description: text('server'), variables }] }));
    const page = await open(`${await listen(app)}/docs`);
    await page.locator('api-request [data-tab=schema]').click();
    const names = 'title info server variable summary operation indented tag parameter label field reply';
    for (const name of names.split(' '))
      await expect
        .poll(() => page.getByText(text(name)).count(), { message: name, timeout: 10_000 })
        .toBeGreaterThan(0);
    expect([await page.title(), await page.locator('img[src=x], a[href=b], a[href*=www]').count()]).toEqual([
      text('title'),
      0,
    ]);
    for (const line of ['- item', '1. step', 'Head ===']) expect(await page.getByText(line).count(), line).toBe(1);
  });

  describe('bindForm', () => {
    async function bound(html, rules) {
      const script = bundle(`
        import { anyOf, keys, ruleset, tuple, variant } from 'formgate';
        import { bindForm } from 'formgate/browser';
        window.bound = bindForm(document.forms[0], ruleset(${rules}));`);
      const url = await listen((req, res) => {
        if (req.url === '/script.js') return res.writeHead(200, { 'content-type': 'text/javascript' }).end(script);
        res.writeHead(200, {
          'content-type': 'text/html; charset=utf-8',
          'content-security-policy': "script-src 'self'",
        });
        res.end(
          `<form action="/sent">${html}<button name="go" value="1">Go</button></form><script type="module" src="/script.js"></script>`,
        );
      });
      return open(url);
    }

    test('finds nested, repeated and grouped inputs, and keeps their own descriptions', async () => {
      const page = await bound(
        `<input name="rows[4][q]" value="x" aria-describedby="hint"><p id="hint">hint</p><input name="tags[]" value="1"><input name="tags[]" value="x">
         <label><input type="radio" name="kind" value="a"></label><label><input type="radio" name="kind" value="b"></label><input name="elements">`,
        "{ 'rows.*.q': 'int', 'tags.*': 'int', kind: 'required', lost: 'required', mail: 'mxEmail' }",
      );
      await page.click('button');
      await shown(page).toEqual([
        'rows[4][q]: hint: rows.4.q must be an integer',
        'tags[]: tags.1 must be an integer',
        'kind: kind is required',
        'kind: kind is required',
      ]);
      expect(await page.locator('.formgate-error').allTextContents()).toEqual([
        'lost is required',
        'rows.4.q must be an integer',
        'tags.1 must be an integer',
        'kind is required',
      ]);
      await page.evaluate(() => window.bound.destroy());
      expect([
        await page.locator('.formgate-error, [aria-invalid]').count(),
        await page.getAttribute('input', 'aria-describedby'),
      ]).toEqual([0, 'hint']);
    });

    test("shows the errors of shapes at their inputs, and follows a variant's tag", async () => {
      const page = await bound(
        `<input name="id" value="A B"><input name="pay[by]" value="card"><input name="pay[number]"><input name="pay[iban]">
         <input name="at[0]"><input name="at[1]" value="2"><input name="prices[euro]" value="1">`,
        `{ id: anyOf('int', 'uuid'), pay: variant('by', { card: { number: 'required' }, bank: { iban: 'required' } }),
           at: tuple('required|int', 'int'), prices: keys('currencyCode') }, { strict: true }`,
      );
      await page.click('button');
      const ofKey = 'prices[euro]: the key prices.euro must be a valid currency code';
      await shown(page).toEqual([
        'id: id must be a valid UUID',
        'pay[number]: pay.number is required',
        'at[0]: at.0 is required',
        ofKey,
      ]);
      await fill(page, { id: '7', 'pay[by]': 'bank', 'at[0]': '1' });
      await page.click('button');
      await shown(page).toEqual(['pay[iban]: pay.iban is required', ofKey]);
    });

    test('sets messages as text, from either format', async () => {
      const page = await bound('<input name="a">', '{}');
      for (const errors of [[{ a: ['<img src=x>'] }], [{ field: 'a', detail: '<b>problem' }]]) {
        await page.evaluate((body) => window.bound.showErrors(body), { errors });
        await shown(page).toEqual([`a: ${errors[0].a ?? errors[0].detail}`]);
      }
      await page.evaluate(() => window.bound.showErrors({ errors: [{ _request: ['too large'] }] }));
      await focused(page).toBe('too large');
      expect(await page.locator('img, b').count()).toBe(0);
    });

    test('waits for an async check, then submits with the same button', async () => {
      const page = await bound(
        '<input name="a" value="no"><input name="mail" value="a@b.test">',
        "{ a: async ({ value }) => value === 'yes', mail: 'telnetEmail' }",
      );
      await page.click('button');
      await shown(page).toEqual(['a: a is not valid']);
      await fill(page, { a: 'yes' });
      expect(await page.evaluate(async () => (await window.bound.check()).data)).toEqual({
        a: 'yes',
        mail: 'a@b.test',
      });
      await page.click('button');
      await page.waitForURL(/sent\?a=yes&mail=a%40b.test&go=1/);
    });
  });
});
