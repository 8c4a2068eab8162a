import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { Validator } from '@seriousme/openapi-schema-validator';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { png } from '../packages/core/testing/images.ts';
import { startExample } from './support/example.ts';
import { file, json, multipart, send } from './support/requests.ts';

const person = { name: ' Mira ', email: 'Mira@Example.com', password: 'long enough', age: 31 };

describe.each(['express', 'koa'])('the %s example', (name) => {
  let example: { url: string; stop(): void };
  beforeAll(async () => {
    example = await startExample(name);
  });
  afterAll(() => example.stop());

  async function curl(...args) {
    const { stdout } = await promisify(execFile)('curl', [
      '-sS',
      '--noproxy',
      '*',
      '-w',
      '\n%{http_code}',
      ...args,
      `${example.url}/signup`,
    ]);
    return stdout.split('\n').map((line) => JSON.parse(line));
  }

  test('the line that it prints gets the 422', async () => {
    const errors = { name: ['Name is required'], email: ['Email is required'], password: ['Password is required'] };
    expect(await curl('-d', 'name=')).toEqual([{ errors: [errors] }, 422]);
  });

  test('JSON, a form and multipart give the same data', async () => {
    const each = (flag) => Object.entries(person).flatMap(([key, value]) => [flag, `${key}=${value}`]);
    for (const args of [
      ['-H', 'content-type: application/json', '-d', JSON.stringify(person)],
      each('--data-urlencode'),
      each('-F'),
    ]) {
      expect(await curl(...args)).toEqual([{ name: 'Mira', email: 'mira@example.com', age: 31, news: false }, 200]);
    }
  });

  test('an avatar, and a name that is taken', async () => {
    const parts = (more) =>
      multipart([
        ...Object.entries({ ...person, ...more }).map(([key, value]) => ({ name: key, content: `${value}` })),
        file('avatar', png()),
      ]);
    expect((await send(`${example.url}/signup`, parts())).json.avatar.type).toBe('image/png');
    expect((await send(`${example.url}/signup`, parts({ name: 'Admin' }))).errors).toEqual({
      name: ['That name is taken'],
    });
  });

  test('an order', async () => {
    const order = (gift) =>
      json({
        customer: person,
        items: [
          { sku: 'ABC-1234', quantity: 2 },
          { sku: 'ABC-0001', quantity: '3', gift },
        ],
      });
    expect((await send(`${example.url}/orders`, order(false))).json.units).toBe(5);
    expect(Object.keys((await send(`${example.url}/orders`, order(true))).errors)).toEqual(['items.1.note']);
  });

  test('its OpenAPI document is valid', async () => {
    const document = await (await fetch(`${example.url}/openapi.json`)).json();
    expect(await new Validator().validate(document)).toEqual({ valid: true });
    expect(Object.keys(document.paths)).toEqual(['/signup', '/orders']);
  });
});
