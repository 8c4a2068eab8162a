import express from 'express';
import { validate as forExpress } from 'formgate/express';
import { validate as forKoa } from 'formgate/koa';
import { anyOf, ruleset } from 'formgate/node';
import iconv from 'iconv-lite';
import Koa from 'koa';
import { describe, expect, test } from 'vitest';
import { png } from '../packages/core/testing/images.ts';
import { file, multipart, send } from './support/requests.ts';
import { noise } from './support/samples.ts';
import { ALL, listen, NODE } from './support/servers.ts';

const csv = (content, type = 'application/vnd.ms-excel') => multipart([file('f', content, 'a.csv', type)]);
const asText =
  (charset) =>
  async ({ f }) => ({ data: await f.text(charset) });
const WESTERN = 'name;price\r\nZoë “Œuvre”;5 €\r\n';
const western = iconv.encode(WESTERN, 'windows-1252');

describe.each([
  ['in memory', 1],
  ['on disk', 30_000],
])('a CSV %s', (_, times) => {
  test.each(['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'])('in %s goes by its mark', async (charset) => {
    const text = `${WESTERN}😀`.repeat(Math.ceil(times / 3));
    const url = await NODE.serve({ f: 'mime:text/csv|textFile:shift_jis' }, {}, asText('koi8-r'));
    const { data } = await send(url, csv(iconv.encode(text, charset, { addBOM: true }), 'text/csv; charset=gbk'));
    expect(data === text).toBe(true);
  });

  test.each([
    ['windows-1252', WESTERN],
    ['macintosh', 'name,place\rZoë,Genève\r'],
    ['cp437', 'name,place\r\nZoë,Genève\r\n'],
    ['ibm850', 'name;place\r\nSøren;São Tomé\r\n'],
    ['cp852', 'name;place\r\nŁucja;Łódź\r\n'],
    ['windows-1250', 'name;place\r\nŁucja;Łódź\r\n'],
    ['windows-1251', 'имя;город\r\nЁж;Київ\r\n'],
    ['shift_jis', '名前,住所\r\n髙橋,①東京\r\n'],
    ['gbk', '姓名,城市\r\n张三,北京\r\n'],
    ['big5', '姓名,城市\r\n許功,臺北\r\n'],
    ['euc-kr', '이름,도시\r\n똠방,서울\r\n'],
  ])('in %s is the same text if that is named, and else a 422', async (charset, row) => {
    const text = row.repeat(times);
    const bytes = iconv.encode(text, charset);
    const named = await NODE.serve({ f: `mime:text/csv|textFile:${charset}` }, {}, asText());
    expect([(await send(named, csv(bytes))).data === text, (await send(named, csv(text))).data === text]).toEqual([
      true,
      true,
    ]);
    expect((await send(await NODE.serve({ f: 'textFile' }), csv(bytes))).errors).toEqual({
      f: ['f must be a text file saved as UTF-8'],
    });
  });

  test('is judged to its last byte', async () => {
    const url = await NODE.serve({ f: 'textFile' });
    for (const last of [0xc3, 0])
      expect((await send(url, csv(Buffer.concat([Buffer.from(WESTERN.repeat(times)), Buffer.of(last)])))).status).toBe(
        422,
      );
  });
});

test('the declared charset comes first, then the argument, the rule and the option', async () => {
  const read = async (declared, argument, rule, charset) => {
    const url = await NODE.serve({ f: rule ? `textFile:${rule}` : 'file' }, { charset }, asText(argument));
    return (await send(url, csv(Buffer.of(0xe8), declared && `text/csv; charset=${declared}`))).data;
  };
  const charsets = ['windows-1251', 'windows-1250', 'windows-1253', 'windows-1252'];
  const texts = await Promise.all(
    [0, 1, 2, 3].map((from) => read(...charsets.map((name, i) => (i < from ? undefined : name)))),
  );
  expect(texts).toEqual(['и', 'č', 'θ', 'è']);
  expect(await read('utf-8', 'windows-1252')).toBe('è');
  expect(await read('no-such-charset', 'windows-1252')).toBe('è');
});

test.each([
  [
    'Express',
    () =>
      express()
        .post('/', forExpress({ f: 'file' }), async (req, res) => res.send(await req.body.f.text()))
        .set('env', 'test'),
  ],
  [
    'Koa',
    () =>
      new Koa()
        .use(forKoa({ f: 'file' }))
        .use(async (ctx) => Object.assign(ctx, { body: await ctx.state.valid.f.text() }))
        .callback(),
  ],
])("%s answers text()'s error with a 422 that names the cause", async (_, makeApp) => {
  const url = await listen(makeApp());
  expect(await send(url, csv(western))).toMatchObject({
    status: 422,
    text: expect.stringContaining('is not UTF-8 text; save it as UTF-8'),
  });
  expect(await send(url, csv(Buffer.from(WESTERN, 'utf16le')))).toMatchObject({
    status: 422,
    text: expect.stringContaining('without a byte order mark'),
  });
});

test.each(ALL)(
  '$name: textFile is an error on its field, and refuses binary files in any charset',
  async ({ serve }) => {
    const url = await serve({ f: 'textFile:windows-1252' }, {}, asText());
    expect((await send(url, csv(western))).data).toBe(WESTERN);
    expect((await send(url, csv(''))).data).toBe('');
    for (const binary of [png(), noise(5000)])
      expect((await send(url, csv(binary))).errors).toEqual({
        f: ['f must be a text file saved as UTF-8 or WINDOWS-1252'],
      });
  },
);

test('a picture goes on from textFile to the next branch', async () => {
  const url = await NODE.serve({ f: anyOf('textFile', 'image') });
  expect((await send(url, csv(png()))).data.f.type).toBe('image/png');
  expect((await send(url, csv(WESTERN))).data.f.type).toBe('text/csv');
});

test('textFile judges a web File', async () => {
  const passes = async (f) => (await ruleset({ f }).checkAsync({ f: new File([western], 'a.csv') })).ok;
  expect([await passes('textFile'), await passes('textFile:latin1')]).toEqual([false, true]);
});

test("a charset that does not exist is the app's mistake", async () => {
  expect(() => ruleset({ f: 'textFile:ansi' })).toThrow(/ansi.*windows-1252/);
  expect(await send(await NODE.serve({ f: 'file' }, {}, asText('ansi')), csv('a'))).toMatchObject({
    status: 500,
    says: expect.stringContaining('"ansi" is not a charset'),
  });
});
