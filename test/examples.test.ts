import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { createClient } from '@hey-api/openapi-ts';
import { Validator } from '@seriousme/openapi-schema-validator';
import { buildSync } from 'esbuild';
import ts from 'typescript';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { png } from '../packages/core/testing/images.ts';
import { startExample } from './support/example.ts';
import { folder } from './support/folders.ts';
import { file, multipart, send } from './support/requests.ts';
import { swaggerClient } from './support/swagger.ts';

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
    const parts = (more, filename = 'a.png') =>
      multipart([
        ...Object.entries({ ...person, ...more }).map(([key, value]) => ({ name: key, content: `${value}` })),
        { ...file('avatar', png()), filename },
      ]);
    expect((await send(`${example.url}/signup`, parts())).json.avatar.type).toBe('image/png');
    expect((await send(`${example.url}/signup`, parts({}, ''))).status).toBe(200);
    expect((await send(`${example.url}/signup`, parts({ name: 'Admin' }))).errors).toEqual({
      name: ['That name is taken'],
    });
  });

  const documentOf = async () => ({
    ...(await (await fetch(`${example.url}/docs/openapi.json`)).json()),
    servers: [{ url: example.url }],
  });
  const image = (name) => new File([png()], name, { type: 'image/png' });
  const poll = { type: 'poll', question: 'Tabs?', answers: ['Yes, always', 'No'] };

  test('its OpenAPI document is valid', async () => {
    const document = await documentOf();
    expect(await new Validator().validate(document)).toEqual({ valid: true });
    expect(Object.keys(document.paths)).toEqual(['/signup', '/posts', '/posts/{id}', '/posts/{id}/cover']);
  });

  test('swagger-client reaches every route, in each type of body that it offers', async () => {
    const document = await documentOf();
    const call = await swaggerClient(document);
    const typesOf = ({ requestBody }) => Object.keys(requestBody.content);
    expect(typesOf(document.paths['/signup'].post)).toHaveLength(3);
    for (const requestContentType of typesOf(document.paths['/signup'].post)) {
      const isUpload = requestContentType.startsWith('multipart');
      const requestBody = {
        ...person,
        address: { city: 'Oslo, Nord' },
        news: true,
        ...(isUpload && { avatar: image('a.png') }),
      };
      expect(await call('signUp', { requestContentType, requestBody })).toEqual({
        ...{ name: 'Mira', email: 'mira@example.com', age: 31, address: { city: 'Oslo, Nord' }, news: true },
        ...(isUpload && { avatar: { name: 'a.png', type: 'image/png', size: png().length } }),
      });
    }
    expect(typesOf(document.paths['/posts'].post)).toEqual(['multipart/form-data']);
    const draft = { title: 'One', summary: 'Short', tags: ['a', 'b'], content: poll };
    const post = await call('createPost', { requestBody: { ...draft, cover: image('c.png') } });
    const { id } = post;
    expect(post).toEqual({ ...draft, id, cover: `/posts/${id}/cover`, createdAt: expect.any(String) });
    await call('createPost', { requestBody: { ...draft, tags: ['a'] } });
    expect(await call('listPosts', { parameters: { tags: ['a', 'b'] } })).toEqual({ posts: [post], total: 1 });
    expect(await call('listPosts', { parameters: { tags: ['a'], page: 2, perPage: 1 } })).toEqual({
      posts: [post],
      total: 2,
    });
    expect(typesOf(document.paths['/posts/{id}'].patch)).toHaveLength(2);
    for (const [index, requestContentType] of typesOf(document.paths['/posts/{id}'].patch).entries()) {
      const requestBody = { tags: ['c', `d${index}`], content: { type: 'link', url: `https://example.com/${index}` } };
      expect(await call('changePost', { parameters: { id }, requestContentType, requestBody })).toEqual({
        ...post,
        ...requestBody,
      });
    }
    const cleared = await call('changePost', { parameters: { id }, requestBody: { summary: null } });
    expect(cleared).toMatchObject({ title: 'One', summary: null });
    expect(Object.keys((await call('getCover', { parameters: { id: 0 } })).errors[0])).toEqual(['params.id']);
    expect(Buffer.from(await (await fetch(example.url + post.cover)).arrayBuffer())).toEqual(Buffer.from(png()));
  });

  // The two documents are the same, so one client will do.
  test.runIf(name === 'express')('a generated client compiles, and calls it', { timeout: 120_000 }, async () => {
    const path = folder();
    await createClient({
      input: await documentOf(),
      output: join(path, 'client'),
      logs: { level: 'silent', file: false },
    });
    writeFileSync(
      join(path, 'main.ts'),
      `import { changePost, createPost, listPosts, type Post } from './client';
      export async function main(cover: File) {
        const content = { type: 'article', text: 'Hi' } as const;
        const { data } = await createPost({ body: { title: 'Made', tags: ['made', 'x'], content, cover }, throwOnError: true });
        const post: Post = data;
        const changed = await changePost({ path: { id: post.id }, body: { summary: null } });
        const listed = await listPosts({ query: { tags: ['made', 'x'] } });
        // @ts-expect-error a title is text
        const refused = await changePost({ path: { id: post.id }, body: { title: 1 } });
        return [post, changed.data?.summary, listed.data?.posts.length, refused.error];
      }`,
    );
    const options = {
      strict: true,
      skipLibCheck: true,
      noEmit: true,
      types: [],
      target: 9,
      module: 99,
      moduleResolution: 100,
    };
    const complaints = ts.getPreEmitDiagnostics(ts.createProgram([join(path, 'main.ts')], options));
    expect(complaints.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))).toEqual([]);
    buildSync({ entryPoints: [join(path, 'main.ts')], bundle: true, format: 'cjs', outfile: join(path, 'main.cjs') });
    expect(await createRequire(import.meta.url)(join(path, 'main.cjs')).main(image('c.png'))).toEqual([
      expect.objectContaining({
        tags: ['made', 'x'],
        content: { type: 'article', text: 'Hi' },
        cover: expect.any(String),
      }),
      null,
      1,
      { errors: [{ title: [expect.any(String)] }] },
    ]);
  });
});
