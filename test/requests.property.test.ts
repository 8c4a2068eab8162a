import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { validate } from 'formgate/node';
import { expect, test } from 'vitest';
import { anyRules, fittingInput, make, TEXTS } from '../packages/core/testing/any-rules.ts';
import { holds, spelt, timeout } from '../packages/core/testing/seeded.ts';
import { BOUNDARY, FORM, file, form, json, MULTIPART, multipart, send } from './support/requests.ts';
import { ALL, listen, NODE } from './support/servers.ts';

const flatten = (value, name = '') =>
  typeof value === 'object'
    ? Object.entries(value).flatMap(([key, inner]) => flatten(inner, name ? `${name}[${key}]` : key))
    : [[name, String(value)]];

test('one value sent as JSON, a form and multipart gives one result', { timeout }, async () => {
  let current: unknown;
  // A failure's input is as it was sent, and so has only text from a form.
  const url = await listen(async (req, res) =>
    res.end(JSON.stringify({ ...(await validate.check(req, current)), input: undefined })),
  );
  const text = fc.oneof(
    fc.constantFrom(...TEXTS, '', ' 1 '),
    spelt(['&', '=', '+', '%', '%41', '\r\n', '"', '--', 'é', '\ufeff'], 4),
  );
  // A form has only text, so other types go only to fields that convert them.
  const leafFor = (rules) => {
    if (/array|strings|ints/.test(rules)) return fc.array(text, { minLength: 1, maxLength: 3 });
    if (/object/.test(rules)) return fc.record({ a: text }, { noNullPrototype: true });
    if (/string|any/.test(rules)) return text;
    return fc.oneof(text, fc.constantFrom(0, 1, 2, -1.5, true, false));
  };
  const cases = anyRules().chain((rules) =>
    fc.tuple(fc.constant(rules), fittingInput(rules, leafFor, { minLength: 1 })),
  );
  await holds(
    fc.asyncProperty(cases, async ([rules, value]) => {
      current = make(rules);
      const pairs = flatten(value);
      const requests = [
        json(value),
        form(`${new URLSearchParams(pairs)}`),
        multipart(pairs.map(([name, content]) => ({ name, content }))),
      ];
      const [first, ...others] = await Promise.all(requests.map(async (request) => (await send(url, request)).text));
      expect(others).toEqual([first, first]);
    }),
    200,
  );
});

const rules = { a: 'required', 'b.*': 'int', 'f.*': 'file' };
const parts = multipart([
  { name: 'a', content: 'é😀\r\n--' },
  file('f', `\r\n--${BOUNDARY.slice(0, -1)}`, 'é.txt'),
  { name: 'b', content: '[1]' },
  file('f', '', ''),
]);
const REQUESTS = [
  json({ a: 'é😀', b: [1] }),
  form('a=%C3%A9é&b=1'),
  parts,
  { ...parts, body: gzipSync(parts.body), headers: { 'content-encoding': 'gzip' } },
];

test('any split of a body into chunks gives one result', { timeout }, async () => {
  const url = await NODE.serve(rules);
  await holds(
    fc.asyncProperty(
      fc.constantFrom(...REQUESTS),
      fc.array(fc.nat(500), { maxLength: 30, size: 'max' }),
      async (request, cuts) => {
        const bytes = Buffer.from(request.body);
        const offsets = [...new Set([0, ...cuts.map((cut) => cut % bytes.length)])].sort((a, b) => a - b);
        const [whole, split] = await Promise.all([
          send(url, request),
          send(url, { ...request, body: offsets.map((from, i) => bytes.subarray(from, offsets[i + 1])) }),
        ]);
        expect([whole.status, split.text]).toEqual([200, whole.text]);
      },
    ),
    200,
  );
});

const [DELIMITER, FILE, TEXT] = [
  `\r\n--${BOUNDARY}`,
  ...['"f"; filename="a"', '"a"'].map((name) => `\r\nContent-Disposition: form-data; name=${name}`),
];

test.each([
  [
    'a file after the last boundary',
    `${DELIMITER}${TEXT}\r\n\r\na${DELIMITER}--${DELIMITER}${DELIMITER}${FILE}\r\n\r\na`,
  ],
  ['a boundary among the headers of a file', `${DELIMITER}${FILE}${DELIMITER}\r\n\r\n--\r\n`],
  ['the same, cut off', `${DELIMITER}${FILE}${DELIMITER}\r\n\r\n--`],
])('%s is a 400', async (_, body) => {
  expect((await send(await NODE.serve(rules), { type: MULTIPART, body })).status).toBe(400);
});

test('boundaries in any place give one answer, however the body is split', { timeout }, async () => {
  const url = await NODE.serve(rules);
  const pieces = [
    DELIMITER,
    `${DELIMITER}--`,
    DELIMITER + FILE,
    ...[FILE, TEXT].map((head) => `${DELIMITER}${head}\r\n\r\n`),
    '\r\n',
    '\r\n\r\n',
    '--',
    '-',
    '\r',
    'a',
  ];
  await holds(
    fc.asyncProperty(fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 7 }), async (body) => {
      const [whole, split] = await Promise.all(
        [body.join(''), body].map((sent) =>
          send(url, { type: MULTIPART, body: sent, signal: AbortSignal.timeout(10_000) }),
        ),
      );
      expect([split.status, split.data]).toEqual([whole.status, whole.data]);
      expect([200, 400, 422]).toContain(whole.status);
    }),
  );
});

test.each(ALL)(
  '$name: any bytes under any Content-Type give 2xx or 4xx, and change no prototype',
  { timeout },
  async ({ serve }) => {
    const url = await serve(rules, { unknown: 'keep' });
    const pieces = [
      `--${BOUNDARY}`,
      '--',
      '\r\n',
      '\r\n\r\n',
      'Content-Disposition: form-data; name="',
      '"; filename="',
      '"',
      '__proto__',
      '{"__proto__":{"x":1}}',
      '[x]=1&',
      '%',
      '\0',
    ];
    const damaged = fc
      .tuple(
        fc.constantFrom(...REQUESTS),
        fc.array(fc.tuple(fc.nat(500), fc.nat(8), spelt(pieces, 2)), { maxLength: 3 }),
      )
      .map(([request, edits]) => ({
        ...request,
        body: edits.reduce(
          (bytes, [at, count, text]) =>
            Buffer.concat([
              bytes.subarray(0, at % (bytes.length + 1)),
              Buffer.from(text),
              bytes.subarray((at % (bytes.length + 1)) + count),
            ]),
          Buffer.from(request.body),
        ),
      }));
    const type = spelt(
      ['application/json', FORM, MULTIPART, ';', ';charset=', 'utf-16', 'utf-32', 'gbk', '"', '\\', '+json'],
      3,
    ).map((text) => text.replace(/[^ -~]/g, ''));
    const headers = fc.constantFrom(
      {},
      {},
      ...['gzip', 'deflate', 'br'].map((coding) => ({ 'content-encoding': coding })),
    );
    const random = fc.record({ type, headers, body: fc.oneof(fc.uint8Array().map(Buffer.from), spelt(pieces, 20)) });
    await holds(
      fc.asyncProperty(fc.oneof(damaged, random), async (request) => {
        const { status } = await send(url, { ...request, signal: AbortSignal.timeout(10_000) });
        expect([200, 400, 413, 415, 422]).toContain(status);
        expect([{}.x, [].x]).toEqual([undefined, undefined]);
      }),
    );
  },
);
