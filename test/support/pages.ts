import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launch } from './chromium.ts';

/** Starts Chromium for a suite, and gives the function that opens a page. */
export function useBrowser() {
  let browser: Awaited<ReturnType<typeof launch>>;
  beforeAll(async () => {
    browser = await launch();
  });
  afterAll(() => browser?.close());

  /** A page on which any error, or any report of the Content-Security-Policy, fails the test. */
  return async function open(url, options = {}) {
    const page = await browser.newPage(options);
    const complaints = [];
    page.on('pageerror', (error) => complaints.push(error.message));
    await page.exposeFunction('complain', (text) => complaints.push(text));
    await page.addInitScript(
      "addEventListener('securitypolicyviolation', (event) => complain(event.violatedDirective))",
    );
    onTestFinished(async () => {
      await page.close();
      expect(complaints).toEqual([]);
    });
    await page.goto(url);
    return page;
  };
}

/** The name of each invalid input, and the text that describes it. */
export const shown = (page) =>
  expect.poll(
    () =>
      page.$$eval('[aria-invalid=true]', (inputs) =>
        inputs.map((input) =>
          [
            input.name,
            ...input
              .getAttribute('aria-describedby')
              .split(' ')
              .map((id) => document.getElementById(id).textContent),
          ].join(': '),
        ),
      ),
    { timeout: 5000 },
  );
export const focused = (page) =>
  expect.poll(() => page.evaluate(() => document.activeElement.name ?? document.activeElement.textContent), {
    timeout: 5000,
  });
export const fill = async (page, values) => {
  for (const [name, value] of Object.entries(values)) await page.fill(`[name="${name}"]`, value);
};
