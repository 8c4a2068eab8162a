import express from 'express';
import { validate } from 'formgate/express';
import { fr } from 'formgate/locales';
import { describe, expect, test, vi } from 'vitest';
import { png } from '../packages/core/testing/images.ts';
import { bundle } from './support/bundle.ts';
import { chromiumPath } from './support/chromium.ts';
import { fill, focused, shown, useBrowser } from './support/pages.ts';
import { listen } from './support/servers.ts';

const LIVE =
  "import { liveForm } from 'formgate/browser'; liveForm(document.forms[0], { timeout: +document.forms[0].dataset.wait || undefined });";
const BOUND = `import { bindForm } from 'formgate/browser';
  bindForm(document.forms[0], { name: 'required|minLength:2', email: 'required|email' }, { live: { fields: ['name'], timeout: +document.forms[0].dataset.wait || undefined } });`;

describe.skipIf(!chromiumPath)('live checks in Chromium', () => {
  const open = useBrowser();
  const scripts = new Map();

  /** The answer about a name in `held` waits until the test lets it go. */
  async function formPage(script, { html = '', form = 'method="post"', rules, options, before = [] } = {}) {
    if (!scripts.has(script)) scripts.set(script, bundle(script));
    const [held, asked, handled] = [new Map(), [], []];
    const notTaken = async ({ value }) => {
      if (held.has(value)) await new Promise((resolve) => held.set(value, resolve));
      return !value.startsWith('admin') || `${value} is taken`;
    };
    const note = (req, _res, next) => next(void (req.get('precognition') && asked.push(req.headers)));
    const route = validate(
      { name: ['required', notTaken], email: 'required|email', ...rules },
      { live: true, ...options },
    );
    const app = express()
      .get('/script.js', (_req, res) => res.type('js').send(scripts.get(script)))
      .get('/', (_req, res) =>
        res
          .set('Content-Security-Policy', "default-src 'self'")
          .send(
            `<form action="/go" ${form}><input name="name"><input name="email"><input name="action">${html}<button>Go</button></form><script type="module" src="/script.js"></script>`,
          ),
      )
      .all('/go', note, ...before, route, (req, res) => res.send(`handled ${handled.push(req.body)}`));
    const page = await open(await listen(app));
    const arrived = (name) => vi.waitFor(() => expect(held.get(name)).toBeTypeOf('function'), 5000);
    const release = async (name) => {
      held.get(name)();
      // Long enough for the page to show the answer, if it were going to.
      await page.waitForTimeout(200);
    };
    return { page, hold: (name) => held.set(name, undefined), arrived, release, asked, handled };
  }
  const leave = (page) => page.evaluate(() => document.activeElement.blur());
  const good = { name: 'Mira', email: 'mira@example.com' };

  describe.each([
    ['liveForm', LIVE],
    ['bindForm', BOUND],
  ])('%s', (_, script) => {
    test('asks about a field that is left, and clears its error as it is mended', async () => {
      const { page, asked, handled } = await formPage(script);
      await fill(page, { name: 'admin' });
      await leave(page);
      await shown(page).toEqual(['name: admin is taken']);
      expect(asked.at(-1)).toMatchObject({ 'precognition-validate-only': 'name', 'formgate-live': 'true' });
      await fill(page, { name: 'admin2' });
      await shown(page).toEqual(['name: admin2 is taken']);
      await fill(page, { name: 'Mira' });
      await shown(page).toEqual([]);
      expect(handled).toEqual([]);
    });

    test('drops an answer that a later one has overtaken', async () => {
      const { page, hold, arrived, release } = await formPage(script);
      for (const [slow, quick, errors] of [
        ['admin', 'Mira', []],
        ['Noor', 'admin2', ['name: admin2 is taken']],
      ]) {
        hold(slow);
        await fill(page, { name: slow });
        await leave(page);
        await arrived(slow);
        await fill(page, { name: quick });
        await Promise.all([page.waitForResponse('**/go'), leave(page)]);
        await release(slow);
        await shown(page).toEqual(errors);
      }
    });

    test('drops an answer about text that has changed since, but not about a field that has not', async () => {
      const { page, hold, arrived, release } = await formPage(script);
      for (const [name, edit, errors] of [
        ['admin', { name: 'Mira' }, []],
        ['admin2', { email: 'm' }, ['name: admin2 is taken']],
      ]) {
        hold(name);
        await fill(page, { name });
        await leave(page);
        await arrived(name);
        await fill(page, edit);
        await release(name);
        await shown(page).toEqual(errors);
      }
    });

    test('holds a submit back until the server has answered', async () => {
      const { page, handled } = await formPage(script);
      await fill(page, { email: good.email, name: 'admin' });
      await page.keyboard.press('Enter');
      await shown(page).toEqual(['name: admin is taken']);
      await focused(page).toBe('name');
      await fill(page, good);
      await page.dblclick('button');
      await page.waitForURL('**/go');
      expect(handled).toEqual([good]);
    });

    test.each([
      ['cannot be reached', (req) => req.socket.destroy()],
      ['fails', (_req, res) => res.sendStatus(503)],
      ['never answers', () => {}],
    ])('submits if the server %s', async (_, fail) => {
      const before = [(req, res, next) => (req.get('precognition') ? fail(req, res) : next())];
      const { page, handled } = await formPage(script, { before, form: 'method="post" data-wait="300"' });
      await fill(page, good);
      await page.click('button');
      await page.waitForURL('**/go');
      expect(handled).toEqual([good]);
    });

    test('says once that a route is not live, and runs its handler only on submit', async () => {
      const { page, asked, handled } = await formPage(script, { options: { live: false } });
      const said = page.waitForEvent('console', (message) => message.text().includes('"live: true"'));
      await fill(page, good);
      await said;
      await page.click('button');
      await page.waitForURL('**/go');
      expect([asked.length, handled]).toEqual([1, [good]]);
    });
  });

  test('a route without validate that redirects is asked once', async () => {
    let calls = 0;
    const { page } = await formPage(LIVE, { before: [(_req, res) => res.redirect(303, `/?${++calls}`)] });
    const said = page.waitForEvent('console', (message) => message.text().includes('"live: true"'));
    await fill(page, good);
    await said;
    await fill(page, { name: 'Noor', email: 'x' });
    await page.waitForTimeout(200);
    expect(calls).toBe(1);
  });

  test('bindForm asks about one row while another is wrong, and is not held up by a file that it did not send', async () => {
    const rules = { 'r.*.n': 'required', 'p.f': 'required|file', 'p.t': 'required' };
    const { page, handled } = await formPage(
      `import { bindForm } from 'formgate/browser'; bindForm(document.forms[0], ${JSON.stringify(rules)}, { live: ['r.*.n', 'p'] });`,
      {
        form: 'method="post" enctype="multipart/form-data"',
        html: '<input name="r[0][n]"><input name="r[1][n]"><input type="file" name="p[f]"><input name="p[t]" value="t">',
        rules: { ...rules, 'r.*.n': 'required|notIn:taken' },
      },
    );
    await fill(page, { 'r[0][n]': 'taken' });
    await shown(page).toEqual([expect.stringMatching(/^r\[0\]/)]);
    await page.setInputFiles('[type=file]', { name: 'a.png', mimeType: 'image/png', buffer: png() });
    await fill(page, { ...good, 'r[0][n]': 'a', 'r[1][n]': 'b' });
    await page.click('button');
    await page.waitForURL('**/go');
    expect(handled).toHaveLength(1);
  });

  test('bindForm asks only about its live fields, once they pass', async () => {
    const { page, asked } = await formPage(BOUND);
    await fill(page, { name: 'a', email: 'x' });
    await leave(page);
    await shown(page).toEqual([expect.stringMatching(/^name: .*2 characters/), expect.stringMatching(/^email/)]);
    await page.waitForTimeout(400);
    expect(asked).toEqual([]);
  });

  test("liveForm sends no file, asks in the page's language, and shows every error on submit", async () => {
    const { page, asked, handled } = await formPage(LIVE, {
      form: 'method="post" enctype="multipart/form-data" lang="fr"',
      html: '<input type="file" name="photo"><input name="rows[0][größe]">',
      rules: { photo: 'required|image', 'rows.*.größe': 'int' },
      options: { locales: [fr], bodyTypes: ['multipart'] },
    });
    await fill(page, { 'rows[0][größe]': 'x' });
    await leave(page);
    await shown(page).toEqual([expect.stringMatching(/^rows.*entier/)]);
    await page.click('button');
    await shown(page).toHaveLength(4);
    await page.setInputFiles('[name=photo]', {
      name: 'a.png',
      mimeType: 'image/png',
      buffer: Buffer.concat([png(), Buffer.alloc(50_000)]),
    });
    await fill(page, { ...good, 'rows[0][größe]': '1' });
    await page.click('button');
    await page.waitForURL('**/go');
    expect(handled).toMatchObject([{ photo: { name: 'a.png' } }]);
    expect(Math.max(...asked.map((headers) => headers['content-length']))).toBeLessThan(2000);
  });

  test('liveForm works on a GET form', async () => {
    const before = [validate.route({ query: { email: 'email' } }, { live: true })];
    const { page } = await formPage(LIVE, { form: '', before, options: { live: false } });
    await fill(page, { email: 'x' });
    await leave(page);
    await shown(page).toEqual(['email: email must be a valid email address']);
  });
});
