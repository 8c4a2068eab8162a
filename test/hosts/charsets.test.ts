import { expect, test, vi } from 'vitest';
import { BOUNDARY, FORM, file, form, MULTIPART, multipart, send } from '../support/requests.ts';
import { listen, NODE } from '../support/servers.ts';

const bytesOf = (escaped) =>
  Buffer.from(
    escaped.replace(/%(..)/g, (_, hex) => String.fromCharCode(`0x${hex}`)),
    'latin1',
  );
const dataOf = async (request, options, query = '') => {
  const reply = await send(`${await NODE.serve({ a: '', f: 'file' }, options)}/${query}`, request);
  return reply.data ?? reply.status;
};

test.each([
  ['euc-kr', '%8Cc', '똠'],
  ['big5', '%9D%EF', '嘅'],
  ['gbk', '%A2%E3', '€'],
  ['shift_jis', '%93%FA%7F', '日\x7f'],
  ['euc-jp', '%C6%FC', '日'],
  ['koi8-u', '%AE', 'ў'],
  ['ibm866', '%80%1A', 'А\x1a'],
])('%s is read as a browser does', async (charset, escaped, a) => {
  const part = { name: 'a', content: bytesOf(escaped) };
  const named = { name: '_charset_', content: charset };
  expect(await dataOf(form(`_charset_=${charset}&a=${escaped}`))).toEqual({ a });
  expect(await dataOf({ method: 'GET' }, { charset }, `?a=${escaped}`)).toEqual({ a });
  expect(await dataOf(multipart([named, part]))).toEqual({ a });
  expect(await dataOf(multipart([part, named]))).toEqual({ a });
  expect(await dataOf(multipart([part]), { charset })).toEqual({ a });
  expect(await dataOf(multipart([{ ...part, type: `text/plain; charset=${charset}` }]))).toEqual({ a });
});

test.each([
  ['query', '?_charset_=euc-kr&a=%8Cc', { method: 'GET' }],
  ['body', '', form('_charset_=euc-kr&a=%8Cc')],
])('the first %s in a legacy charset waits for its decoder', async (_, query, request) => {
  vi.resetModules();
  const { validate } = await import('formgate/node');
  const url = await listen(async (req, res) => res.end((await validate.check(req, { a: '' })).data.a));
  expect((await send(`${url}/${query}`, request)).text).toBe('똠');
});

test('bytes that do not fit, and an unknown _charset_, are refused', async () => {
  for (const charset of ['euc-kr', 'big5', 'euc-jp'])
    expect(await dataOf({ type: `${FORM}; charset=${charset}`, body: 'a=%81' })).toBe(400);
  expect(await dataOf(multipart([{ name: '_charset_', content: 'klingon' }]))).toBe(415);
});

test('the charset option covers filenames, and leaves multipart in UTF-8 alone', async () => {
  const options = { charset: 'windows-1252' };
  const head = bytesOf('Content-Disposition: form-data; name="f"; filename="%E9.txt"');
  expect((await dataOf(multipart([{ head }]), options)).f.name).toBe('é.txt');
  const modern = multipart([{ name: 'a', content: 'é' }, file('f', '', 'é.txt')]);
  expect(await dataOf(modern, options)).toMatchObject({ a: 'é', f: { name: 'é.txt' } });
});

const head = (name, more = '') => `Content-Disposition: form-data; name="${name}"${more}\r\n`;

test.each([
  ['spaces after a boundary', `--B \t\r\n${head('b')}\r\n\r\n--B  \r\n${head('a')}\r\n1\r\n--B-- \r\n`, { a: '1' }],
  ['a part with headers only', `--B\r\n${head('b')}\r\n--B\r\n${head('a')}\r\n1\r\n--B--`, { a: '1' }],
  [
    'a file with headers only',
    `--B\r\n${head('f', '; filename="a"')}\r\n--B--`,
    { f: expect.objectContaining({ size: 0 }) },
  ],
  ['spaces inside the last boundary', `--B\r\n${head('a')}\r\n1\r\n--B --\r\n`, 400],
  ['a boundary inside a header', `--B\r\n${head('a').trim()}\r\n--B--`, 400],
])('multipart: %s, whole and a byte at a time', async (_, written, expected) => {
  const text = written.replaceAll('--B', `--${BOUNDARY}`);
  for (const body of [text, [...text]]) expect(await dataOf({ type: MULTIPART, body })).toEqual(expected);
});
