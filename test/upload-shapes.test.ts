import { anyOf, keys, tuple, variant } from 'formgate';
import { describe, expect, test } from 'vitest';
import { png } from '../packages/core/testing/images.ts';
import { file, multipart, send } from './support/requests.ts';
import { ALL, NODE } from './support/servers.ts';

const PDF = '%PDF-1.4\n';
const text = (name, content) => ({ name, content });
const untouched = (name) => file(name, '', '', 'application/octet-stream');
const poster =
  (url) =>
  (...parts) =>
    send(url, multipart(parts));

describe.each(ALL)('$name', ({ serve }) => {
  test('anyOf takes a file or a text', async () => {
    const post = poster(await serve({ photo: anyOf('image|maxSize:400kb|maxWidth:4', 'url') }));
    expect((await post(file('photo', png(4, 3, 300_000)))).data.photo.type).toBe('image/png');
    expect((await post(text('photo', 'https://example.com/a'))).data).toEqual({ photo: 'https://example.com/a' });
    expect((await post(untouched('photo'), text('photo', 'https://example.com/a'))).data).toEqual({
      photo: 'https://example.com/a',
    });
    expect((await post(untouched('photo'))).data).toEqual({});
    expect((await post(file('photo', png(4, 3, 500_000)))).errors).toEqual({ photo: ['photo must be at most 400 kB'] });
    expect((await post(file('photo', PDF))).errors).toEqual({ photo: ['photo must be an image'] });
    expect(Object.keys((await post(file('photo', png(5, 3)))).errors)).toEqual(['photo']);
  });

  test('each branch of anyOf has its own maxSize', async () => {
    const post = poster(await serve({ f: anyOf('image|maxSize:1kb', 'mime:application/pdf|maxSize:10kb') }));
    expect((await post(file('f', PDF.padEnd(5000)))).data.f.type).toBe('application/pdf');
    for (const content of [png(4, 3, 5000), PDF.padEnd(20_000)])
      expect((await post(file('f', content))).status).toBe(422);
  });

  test('a variant has a file in one branch, which may come before its tag', async () => {
    const proof = variant('kind', { scan: { page: 'required|image' }, link: { url: 'required|url' } });
    const post = poster(await serve({ proof }));
    const [page, url] = [file('proof[page]', png(), 'a.png'), text('proof[url]', 'https://example.com')];
    expect((await post(page, text('proof[kind]', 'scan'))).data.proof).toMatchObject({
      kind: 'scan',
      page: { type: 'image/png' },
    });
    expect((await post(page, url, text('proof[kind]', 'link'))).data.proof).toEqual({ kind: 'link', url: url.content });
    expect(Object.keys((await post(file('proof[page]', PDF), text('proof[kind]', 'scan'))).errors)).toEqual([
      'proof.page',
    ]);
    const whole = poster(await serve(proof));
    expect((await whole(file('page', png()), text('kind', 'scan'))).data.page.type).toBe('image/png');
  });

  test.each([
    ['by index', (i) => `files[${i}]`],
    ['by a repeated name', () => 'files'],
    ['as files[]', () => 'files[]'],
  ])('a tuple of files sent %s', async (_, nameAt) => {
    const url = await serve({ files: tuple('image|maxSize:1kb', 'required|mime:application/pdf', 'maxWidth:4') });
    const post = (...contents) =>
      poster(url)(...contents.map((content, i) => (content ? file(nameAt(i), content) : untouched(nameAt(i)))));
    const typesOf = async (...contents) => (await post(...contents)).data.files.map((one) => one?.type);
    expect(await typesOf(png(), PDF.padEnd(300_000), png())).toEqual(['image/png', 'application/pdf', 'image/png']);
    expect((await typesOf(undefined, PDF, undefined)).slice(0, 2)).toEqual([undefined, 'application/pdf']);
    expect(Object.keys((await post(PDF, png(), png(5, 1))).errors)).toEqual(['files.0', 'files.1', 'files.2']);
    expect(Object.keys((await post(png(4, 3, 2000), PDF)).errors)).toEqual(['files.0']);
    expect(Object.keys((await post(png())).errors)).toEqual(['files.1']);
    expect(Object.keys((await post(png(), PDF, png(), png())).errors)).toEqual(['files']);
    expect((await post(undefined, undefined, undefined)).data).toEqual({});
  });

  test('a tuple of a text and a file, and one of objects', async () => {
    const post = poster(await serve({ pair: tuple('int', 'image'), rows: tuple({ a: 'int' }, { a: 'image' }) }));
    const { data } = await post(
      text('pair', '1'),
      file('pair', png()),
      text('rows[][a]', '2'),
      file('rows[][a]', png()),
    );
    expect(data).toMatchObject({ pair: [1, { type: 'image/png' }], rows: [{ a: 2 }, { a: { type: 'image/png' } }] });
  });

  test('keys checks the names that files are sent under', async () => {
    const post = poster(await serve({ scans: ['object', keys('in:front,back')], 'scans.*': 'image' }));
    expect((await post(file('scans[front]', png()))).data.scans.front.type).toBe('image/png');
    expect(Object.keys((await post(file('scans[side]', png()))).errors)).toEqual(['scans.side']);
  });
});

test.each([
  ['=?UTF-8?Q?R=C3=A9sum=C3=A9_1.txt?=', 'Résumé 1.txt'],
  ['=?utf-8?B?UsM=?= =?utf-8?B?qS50eHQ=?=', 'Ré.txt'],
  ['=?iso-8859-1?q?=E9.txt?=', 'é.txt'],
  ['=?shift_jis?B?k/qWey50eHQ=?=', '日本.txt'],
  ['=?utf-8?Q?..=2F..=2Fa.txt?=', 'a.txt'],
  ...['=?utf-8?Q?=E9?=', '=?none?Q?a?=', '=?utf-8?B?!?=', '=?utf-8?Q?a?=.txt'].map((name) => [name, name]),
])('the filename %s is %s', async (sent, name) => {
  expect((await send(await NODE.serve({ f: 'file' }), multipart([file('f', 'a', sent)]))).data.f.name).toBe(name);
});
