import * as crypto from 'node:crypto';
import { readFileSync } from 'node:fs';
import * as s3 from '@aws-sdk/client-s3';
import * as storage from '@aws-sdk/lib-storage';
import * as csv from 'csv-parse/sync';
import { transformSync } from 'esbuild';
import express from 'express';
import * as formgate from 'formgate/express';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { file, multipart, send } from './support/requests.ts';
import { noise, SAMPLES } from './support/samples.ts';
import { listen } from './support/servers.ts';

const page = readFileSync(new URL('../docs/uploads.md', import.meta.url), 'utf8');

/** Serves the code that stands under a heading. */
function serveRecipe(heading, more) {
  const [, source] = /^```ts\n(.*?)^```/ms.exec(page.slice(page.indexOf(`### ${heading}`)));
  const modules = { 'node:crypto': crypto, 'formgate/express': formgate, ...more };
  const app = express();
  new Function('require', 'app', transformSync(source, { loader: 'ts', format: 'cjs' }).code)(
    (name) => modules[name],
    app,
  );
  return listen(app.use((error, _req, res, _next) => res.status(500).json({ fault: error.name })));
}

describe('checking the rows of a CSV', () => {
  const post = async (content) =>
    send(
      `${await serveRecipe('Checking the rows', { 'csv-parse/sync': csv })}/contacts`,
      multipart([file('list', content, 'a.csv')]),
    );
  const TABLE = 'Name,Email,Age\r\nZoë,zoe@example.com,41\r\n"Œuvre ""€""",art@example.com,\r\n';

  test.each(
    Object.entries({
      'UTF-8': TABLE,
      'UTF-8 with a mark': `\ufeff${TABLE}`,
      'windows-1252 with semicolons': iconv.encode(TABLE.replaceAll(',', ';'), 'windows-1252'),
      'UTF-16 with tabs': iconv.encode(TABLE.replaceAll(',', '\t'), 'utf-16le', { addBOM: true }),
      'a named separator': `sep=|\r\n${TABLE.replaceAll(',', '|')}`,
      'the line ends of an old Mac': TABLE.replaceAll('\n', ''),
      'empty rows and cells': `${TABLE.replaceAll('\r', ',,\r')},,\r\n\r\n`,
    }),
  )('%s', async (_, content) => {
    expect((await post(content)).json.contacts).toEqual([
      { name: 'Zoë', email: 'zoe@example.com', age: 41 },
      { name: 'Œuvre "€"', email: 'art@example.com' },
    ]);
  });

  test('errors have the row that a spreadsheet shows', async () => {
    const start = 'name,email,age\n"two\nlines",a@example.com,1\n\n';
    expect((await post(`${start},b@example.com,old\nc,c@example.com,1,2\n`)).errors).toEqual({
      'row 4': ['name is required', 'age must be an integer'],
      'row 5': ['there are more cells than columns'],
    });
    expect((await post(`${start}"open,b@example.com\n`)).errors).toEqual({ 'row 4': ['a quote is out of place'] });
    expect(Object.keys((await post(start + 'a\n'.repeat(500))).errors)).toHaveLength(100);
  });

  test('a first row that is not the header is the one error', async () => {
    for (const content of [`Contacts, 2024\r\n${TABLE}`, ''])
      expect((await post(content)).errors).toEqual({
        'row 1': ['there is no column "name"', 'there is no column "email"'],
      });
  });

  test('a workbook is refused on its field', async () => {
    expect((await post(SAMPLES['sheet.xlsx'])).errors).toEqual({
      list: ['list must be a text file saved as UTF-8 or WINDOWS-1252'],
    });
  });
});

describe('streaming to object storage', () => {
  /** As much of S3 as an upload uses, in one piece or in parts. */
  async function standIn({ refuses }) {
    const objects = {};
    const endpoint = await listen(async (req, res) => {
      const { pathname, searchParams } = new URL(req.url, 'http://127.0.0.1');
      const body = Buffer.concat(await req.toArray());
      if (refuses) return res.writeHead(403).end('<Error><Code>AccessDenied</Code></Error>');
      objects[pathname] ??= { type: req.headers['content-type'], parts: [] };
      if (req.method === 'PUT') objects[pathname].parts[(searchParams.get('partNumber') ?? 1) - 1] = body;
      res.setHeader('etag', '"a"').end(req.method === 'POST' ? '<Result><UploadId>1</UploadId></Result>' : '');
    });
    const credentials = { accessKeyId: 'test', secretAccessKey: 'test' };
    const settings = { endpoint, credentials, region: 'us-east-1', forcePathStyle: true, defaultsMode: 'standard' };
    class S3Client extends s3.S3Client {
      constructor() {
        super(settings);
      }
    }
    const url = await serveRecipe('Streaming to', {
      '@aws-sdk/client-s3': { S3Client },
      '@aws-sdk/lib-storage': storage,
    });
    return { objects, post: (content) => send(`${url}/clips`, multipart([file('clip', content)])) };
  }

  test.each([
    [0, 1],
    [11_000_000, 3],
  ])('a clip with %i more bytes arrives whole, in %i parts', async (more, count) => {
    const { objects, post } = await standIn({});
    const clip = Buffer.concat([SAMPLES['clip.mp4'], noise(more)]);
    const { type, parts } = objects[`/clips/${(await post(clip)).json.key}`];
    expect([type, parts.length, Buffer.concat(parts).equals(clip)]).toEqual(['video/mp4', count, true]);
  });

  test('a file that fails is not sent, and a store that refuses is a fault', async () => {
    const { objects, post } = await standIn({});
    expect([(await post(SAMPLES['voice.webm'])).status, objects]).toEqual([422, {}]);
    expect(await (await standIn({ refuses: true })).post(SAMPLES['clip.mp4'])).toMatchObject({
      status: 500,
      says: 'AccessDenied',
    });
  });
});
