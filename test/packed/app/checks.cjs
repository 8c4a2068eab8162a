const { strictEqual } = require('node:assert');
const { readFileSync } = require('node:fs');
const { brotliCompressSync, deflateSync, gzipSync } = require('node:zlib');
const request = require('supertest');

async function answers(pending, status, body) {
  const reply = await pending;
  strictEqual(`${reply.status} ${reply.text}`, `${status} ${JSON.stringify(body)}`);
}

const upload = (app, field, content, filename) =>
  request(app).post('/').field('name', 'Mira').attach(field, Buffer.from(content), filename);
const large = Buffer.concat([Buffer.from('%PDF-1.4\n'), Buffer.alloc(300_000)]);

const uploads = [
  ['a PNG', 'pic', readFileSync('picture.png'), 'a.png', 'image/png'],
  ['a CSV', 'doc', 'a,b', 'a.csv', 'text/csv'],
  ['a gzip file', 'doc', gzipSync('a'), 'a.gz', 'application/gzip'],
  ['a PDF that goes to disk', 'doc', large, 'a.pdf', 'application/pdf'],
].map(([name, field, content, filename, type]) => [
  name,
  (makeApp) => answers(upload(makeApp(), field, content, filename), 200, { name: 'Mira', type }),
]);

const compressions = Object.entries({ gzip: gzipSync, deflate: deflateSync, br: brotliCompressSync }).map(
  ([coding, compress]) => [
    coding,
    (makeApp) => {
      const pending = request(makeApp()).post('/').type('json').set('Content-Encoding', coding);
      return answers(
        pending.send({ name: 'Mira' }).serialize((data) => compress(JSON.stringify(data))),
        200,
        { name: 'Mira' },
      );
    },
  ],
);

/** Each is a name, and a function that is given the app's maker and rejects if the app is wrong. */
module.exports = [
  ...uploads,
  ...compressions,
  [
    'a refusal',
    (makeApp) => answers(request(makeApp()).post('/').send({}), 422, { errors: [{ name: ['name is required'] }] }),
  ],
  [
    'EUC-KR',
    (makeApp) => answers(request(makeApp()).post('/').send('_charset_=euc-kr&name=%8Cc'), 200, { name: '똠' }),
  ],
  ['filePath', (makeApp) => answers(request(makeApp()).get('/path?path=picture.png'), 200, { path: 'picture.png' })],
  ['cookies and openApi', (makeApp) => answers(request(makeApp()).get('/whole').set('Cookie', 'n=1'), 200, 'OK')],
  [
    'a tempDir that cannot be written',
    async (makeApp) => {
      const { status, body } = await upload(makeApp('picture.png/uploads'), 'doc', large, 'a.pdf');
      strictEqual(`${status} ${body.code}`, '500 ENOTDIR');
    },
  ],
];
