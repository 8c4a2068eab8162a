import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { BOUNDARY, FORM, file, form, MULTIPART, multipart, send } from './support/requests.ts';
import { ALL, NODE } from './support/servers.ts';

const name = 'René €';
const text = JSON.stringify({ name });
const cp1252 = Buffer.from(text.replace('€', '\x80'), 'latin1');
const utf16 = (value) => Buffer.from(value, 'utf16le');
const utf32 = (value) => Buffer.from(Uint32Array.from(value, (character) => character.codePointAt(0)).buffer);
const asJson = (body, params = '', coding = undefined) => ({
  type: `application/json${params}`,
  body,
  headers: coding && { 'content-encoding': coding },
});
const part = (content, type) => multipart([{ name: 'name', type, content }]);
const headed = (head) => multipart([{ head: Buffer.from(head, 'latin1'), content: name }]);
const good = part(name);

describe.each(ALL)('$name', ({ serve }) => {
  test.each(
    Object.entries({
      'indented, with CRLF': asJson(`${JSON.stringify({ name }, null, '\t').replaceAll('\n', '\r\n')}\r\n`),
      escaped: asJson('{"name":"Ren\\u00e9 \\u20AC"}'),
      'a mark against the header': asJson(`\ufeff${text}`, '; charset=iso-8859-1'),
      'UTF-16BE': asJson(utf16(`\ufeff${text}`).swap16()),
      'UTF-16 without a mark': asJson(utf16(text)),
      'UTF-16BE, declared as UTF-16': asJson(utf16(text).swap16(), ';charset=UTF-16'),
      'UTF-32': asJson(utf32(`\ufeff${text}`)),
      'windows-1252': asJson(cp1252, ' ; charset="ISO-8859-1";'),
      deflate: asJson(deflateSync(text), '', 'deflate'),
      'raw deflate': asJson(deflateRawSync(text), '', 'Deflate'),
      br: asJson(brotliCompressSync(text), '', 'br'),
      identity: asJson(text, '', 'identity'),
      'a form without escapes': form(`\ufeffname=${name}`),
      'a form saved as UTF-16': form(utf16('\ufeffname=Ren%C3%A9+€')),
      'a form in GB18030': form('name=Ren%A8%A6+%A2%E3&_charset_=gb18030'),
      'a part in windows-1252': part(Buffer.from('Ren\xe9 \x80', 'latin1'), 'text/plain; charset=iso-8859-1'),
      'a part typed as bytes': part(name, 'application/octet-stream'),
      'a name without quotes': headed('content-disposition:form-data;name=name;\r\nContent-Transfer-Encoding: 8bit'),
      'a semicolon after the boundary': { ...good, type: `${MULTIPART};` },
      'a quoted boundary': { ...good, type: `Multipart/Form-Data; charset=utf-8; Boundary="${BOUNDARY}"` },
      'a preamble and an epilogue': { ...good, body: `hello\r\n${good.body}bye` },
      'gzipped multipart': { ...good, body: gzipSync(good.body), headers: { 'content-encoding': 'gzip' } },
    }),
  )('the same data from %s', async (_, request) => {
    expect((await send(await serve({ name: 'required' }), request)).data).toEqual({ name });
  });

  test.each(
    Object.entries({
      'undeclared windows-1252': [asJson(cp1252), 400, /not valid UTF-8/],
      'UTF-8 declared as ASCII': [asJson(text, ';charset=us-ascii'), 400, /US-ASCII/],
      'half a UTF-16 unit': [asJson(utf16(`\ufeff${text}`).subarray(0, -1)), 400, /UTF-16/],
      'a comment': [asJson(`// note\n${text}`), 400, /JSON: unexpected character \/ at line 1, column 1/],
      'curly quotes': [asJson('{\n“name”:1}'), 400, /U\+201C at line 2/],
      'two documents': [asJson(`${text}\n${text}`), 400, /line 2, column 1/],
      'white space alone': [asJson(' '), 400, /ends too soon/],
      'bytes after gzip': [
        asJson(Buffer.concat([gzipSync(text), Buffer.alloc(9)]), '', 'gzip'),
        400,
        /compressed data/,
      ],
      'plain text called br': [asJson(text, '', 'br'), 400, /br data/],
      zstd: [asJson(text, '', 'zstd'), 415, /"zstd"/],
      'no Content-Type': [{ body: text }, 415, /no Content-Type/],
      'no Content-Type, chunked': [{ body: [text] }, 415, /no Content-Type/],
      'an unknown _charset_': [form('_charset_=klingon'), 415, /klingon/],
      'a Latin-1 part': [part(Buffer.from([0xe9])), 400, /"name" is not valid UTF-8/],
      'a part falsely declared UTF-8': [part(Buffer.from([0xe9]), 'text/plain; charset=utf-8'), 400, /UTF-8/],
      'a part in an unknown charset': [part('a', 'text/plain; charset=klingon'), 400, /klingon/],
      'a Latin-1 filename': [headed('Content-Disposition: form-data; name="a"; filename="\xe9"'), 400, /filename/],
      'a part without a name': [headed('Content-Disposition: form-data'), 400, /name/],
      'a part in Base64': [
        headed('Content-Disposition: form-data; name="name"\r\nContent-Transfer-Encoding: base64'),
        400,
        /base64/,
      ],
      'a boundary inside a part': [part(`a\r\n--${BOUNDARY}b`), 400, /boundary/],
      'another boundary': [{ ...good, type: 'multipart/form-data; boundary=x' }, 400, /multipart/],
      'bare line feeds': [{ ...good, body: `${good.body}`.replaceAll('\r', '') }, 400, /multipart/],
    }),
  )('a clear refusal of %s', async (_, [request, status, message]) => {
    const reply = await send(await serve({ name: 'required' }), request);
    expect([reply.status, reply.says]).toEqual([status, expect.stringMatching(message)]);
  });

  test.each([undefined, 'text/plain', 'application/json', FORM, MULTIPART])(
    'an empty body of type %s is no input',
    async (type) => {
      const url = await serve({ name: 'required' });
      for (const body of ['', []])
        expect((await send(url, { type, body })).errors).toEqual({ name: ['name is required'] });
    },
  );
});

describe('forms', () => {
  const dataOf = async (rules, request, options) => {
    const reply = await send(await NODE.serve(rules, options), request);
    return reply.data ?? reply.errors;
  };

  test.each([
    ['a[b].c=1&a.d[e.f]=2', { a: { b: { c: '1' }, d: { 'e.f': '2' } } }],
    ['a[]=1&a%5B%5D=2', { a: ['1', '2'] }],
    ['a[999999999999]=2&a[3]=1', { a: ['1', '2'] }],
    ['a[][x]=1&a[][y]=2&a[][x]=3', { a: [{ x: '1', y: '2' }, { x: '3' }] }],
    ['a=1&a[b]=2', { a: ['1', { b: '2' }] }],
    ['a[b=1&c.=2&.d=3&=4&e', { 'a[b': '1', 'c.': '2', '.d': '3', '': '4', e: '' }],
    ['__proto__[x]=1&a[__proto__]=1&constructor[prototype][x]=1', { a: {}, constructor: { prototype: { x: '1' } } }],
    ['a=%EF%BF%BD%zz%', { a: '\ufffd%zz%' }],
  ])('%s', async (body, data) =>
    expect(JSON.stringify(await dataOf({}, form(body), { unknown: 'keep' }))).toBe(JSON.stringify(data)),
  );

  test('indexes are keys where the field is an object, and a name with a dot may be one field', async () => {
    expect(await dataOf({ a: 'object', 'a.*': 'int', 'b\\.c': 'int' }, form('a[10]=1&a[20]=2&b.c=3'))).toEqual({
      a: { 10: 1, 20: 2 },
      'b.c': 3,
    });
  });

  test('the charset option is for what declares none', async () => {
    expect(await dataOf({ a: '' }, form('a=%93%FA%96%7B'), { charset: 'shift_jis' })).toEqual({ a: '日本' });
  });

  test('names in multipart are as the browser had them', async () => {
    const request = multipart([
      { name: 'é%22%0A', content: '\ufffd' },
      { name: 'a\\', content: '1' },
      file('f', '', 'C:\\docs\\a%22b;c.txt'),
    ]);
    const data = await dataOf({ f: 'file' }, request, { unknown: 'keep' });
    expect(data).toMatchObject({ 'é"\n': '\ufffd', 'a\\': '1', f: { name: 'a"b;c.txt', size: 0 } });
    const extended = headed(`Content-Disposition: form-data; name=f; filename="x"; filename*=utf-8''%C3%A9.txt`);
    expect((await dataOf({ f: 'file' }, extended)).f.name).toBe('é.txt');
  });

  test('a part that holds JSON is parsed only for an object or an array', async () => {
    const rules = { 'a.n': 'int', 'b.*.n': 'int', 'c.*': '', d: '', e: 'file' };
    const parts = [
      ['a', '{"n":1}'],
      ['b', '{"n":2}'],
      ['b', '{"n":3}'],
      ['c', '[draft]'],
      ['d', '{}'],
    ].map(([key, content]) => ({ name: key, content }));
    expect(await dataOf(rules, multipart([...parts, file('e', '{}', 'a.json', 'application/json')]))).toEqual({
      a: { n: 1 },
      b: [{ n: 2 }, { n: 3 }],
      c: ['[draft]'],
      d: '{}',
      e: { name: 'a.json', type: 'application/json', size: 2 },
    });
    for (const filename of [undefined, 'blob']) {
      expect(
        (await dataOf(rules, multipart([{ name: 'a', filename, type: 'application/json', content: '{' }])))._request[0],
      ).toMatch(/"a" is not valid JSON/);
    }
  });
});
