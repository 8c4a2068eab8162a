import { readFileSync } from 'node:fs';
import { ruleset } from 'formgate/node';
import multer from 'multer';
import { describe, expect, test } from 'vitest';
import { jpeg, png } from '../packages/core/testing/images.ts';
import verdicts from './fixtures/file-rules.json' with { type: 'json' };
import { folder } from './support/folders.ts';
import { file, multipart, send } from './support/requests.ts';
import { NAMES } from './support/sample-types.ts';
import { noise, SAMPLES } from './support/samples.ts';
import { ALL, EXPRESS, NODE } from './support/servers.ts';

const PAST_MEMORY = 300_000;
const limits = { files: 200, upload: '100mb' };
const filesOf = (entries) => multipart(entries.map(([name, bytes]) => file('f', bytes, name, 'image/gif')));

/** Zeros after its end take a file to disk, and change nothing of it. A zip is read from its end. */
const enlarged = (name, bytes) =>
  /^PK|\.(?:csv|gpx|fodp|rtf)$/.test(`${bytes.subarray(0, 2)}${name}`)
    ? bytes
    : Buffer.concat([bytes, Buffer.alloc(PAST_MEMORY)]);

/** Each gives what `handler` makes of the files that passed the rules. */
const WAYS = {
  'as sent': async (entries, rules, handler) => send(await NODE.serve(rules, { limits }, handler), filesOf(entries)),
  'too large for memory': (entries, rules, handler) =>
    WAYS['as sent'](
      entries.map(([name, bytes]) => [name, enlarged(name, bytes)]),
      rules,
      handler,
    ),
  'in a file of multer': async (entries, rules, handler) =>
    send(await EXPRESS[1].route([multer({ dest: folder() }).any(), [rules, { limits }]], handler), filesOf(entries)),
};

const EVERY_NAME = [
  ...new Set(
    Object.values(NAMES)
      .flat()
      .map((name) => name.toLowerCase()),
  ),
  'audio/*',
  'video/*',
  'image/*',
];
const BY_NAME = EVERY_NAME.map((name) => [name, ruleset({ f: `mime:${name.toUpperCase()}` })]);

test('every sample has its names here, and its type in the docs', () => {
  expect(Object.keys(NAMES).sort()).toEqual(Object.keys(SAMPLES).sort());
  const docs = readFileSync(new URL('../docs/uploads.md', import.meta.url), 'utf8');
  const short = (type) => type.replace(/^application\/vnd\.(?:openxmlformats-officedocument|oasis\.opendocument)/, '…');
  expect(
    Object.values(NAMES)
      .map(([type]) => type)
      .filter((type) => !docs.includes(`\`${short(type)}\``)),
  ).toEqual([]);
});

const sizeIn = async (check, side) => {
  for (const size of [16, 20, 30, 32, 40, 64, 128, 3000, 4000])
    if (await check(`max${side}:${size}|min${side}:${size}`)) return size;
};

const SHOWN = {
  '64x32': Object.keys(SAMPLES).filter((name) =>
    /^(?:wide|upside|moving|lossless|big|motorola|os2|offset)\./.test(name),
  ),
  '32x64': Object.keys(SAMPLES).filter((name) => /^(?:side|turned)\./.test(name)),
  '40x30': ['cropped.heic'],
  '20x40': ['crop.avif'],
  '64x128': ['grid.avif'],
  '128x64': ['thumb.heic'],
  '16x16': ['loop.avif'],
};

const sizeRules = new Map();

async function shownSize(f) {
  const check = async (rules) => {
    if (!sizeRules.has(rules)) sizeRules.set(rules, ruleset({ f: rules }));
    return (await sizeRules.get(rules).checkAsync({ f })).ok;
  };
  return `${await sizeIn(check, 'Width')}x${await sizeIn(check, 'Height')}`;
}

const sizesOf = async ({ f }) => ({ data: await Promise.all(f.map(async (one) => [one.name, await shownSize(one)])) });
const PICTURES = Object.entries(SHOWN).flatMap(([size, names]) => names.map((name) => [name, size]));

describe.each(Object.entries(WAYS))('%s', (_, upload) => {
  test("a file passes under each of its names, and under no neighbour's", async () => {
    const namesOf = (f) => [f.type, ...BY_NAME.filter(([, rules]) => rules.check({ f }).ok).map(([name]) => name)];
    const { data } = await upload(Object.entries(SAMPLES), { 'f.*': 'file' }, ({ f }) => ({
      data: Object.fromEntries(f.map((one) => [one.name, namesOf(one)])),
    }));
    const wanted = Object.entries(NAMES).map(([sample, names]) => {
      const wildcard = `${names[0].split('/')[0]}/*`;
      const known = names.map((name) => name.toLowerCase());
      return [sample, [names[0], ...EVERY_NAME.filter((name) => known.includes(name) || name === wildcard)]];
    });
    expect(data).toEqual(Object.fromEntries(wanted));
  });

  test('a picture is measured as it is shown', async () => {
    const entries = PICTURES.map(([name]) => [name, SAMPLES[name]]);
    expect((await upload(entries, { 'f.*': 'minWidth:1' }, sizesOf)).data).toEqual(PICTURES);
  });
});

test('a web File has the same type and size', async () => {
  for (const [name, [type]] of Object.entries(NAMES))
    expect((await ruleset({ f: `mime:${type}` }).checkAsync({ f: new File([SAMPLES[name]], name) })).errors).toEqual(
      {},
    );
  for (const [name, size] of PICTURES.filter(([name]) => !name.startsWith('wide')))
    expect([name, await shownSize(new File([SAMPLES[name]], name))]).toEqual([name, size]);
});

test.each(ALL)('$name: the files that people have pass and fail as they should', async ({ serve }) => {
  const cases = verdicts.flatMap(({ file, passes, fails }) =>
    [...passes, ...fails].map((rules) => ({ file, rules, fails: fails.includes(rules) })),
  );
  const url = await serve(Object.fromEntries(cases.map(({ rules }, i) => [`f${i}`, rules])));
  const { errors } = await send(url, multipart(cases.map((one, i) => file(`f${i}`, SAMPLES[one.file], one.file))));
  expect(cases.filter((_, i) => errors[`f${i}`])).toEqual(cases.filter(({ fails }) => fails));
});

/** A TIFF of 4,000 by 3,000, turned, with its directory after its pixels. */
function largeTiff() {
  const bytes = Buffer.alloc(36_000_050);
  bytes.write('II*\0');
  bytes.writeUInt32LE(36_000_008, 4);
  bytes.write('03000001030001000000a00f00000101030001000000b80b0000120103000100000008000000', 36_000_008, 'hex');
  return bytes;
}

test('a size is found wherever in the file it is', async () => {
  const entries = Object.entries({
    'a.tiff': largeTiff(),
    'a.jpg': jpeg(4000, 3000, { orientation: 6, segments: 100 }),
    // As ImageMagick writes it, with the Exif data after the pixels.
    'a.png': Buffer.concat([
      png(4000, 3000, PAST_MEMORY).subarray(0, -12),
      Buffer.from('0000001a655849664d4d002a00000008000101120003000000010006000000000000d6674b69', 'hex'),
      png().subarray(-12),
    ]),
  });
  const { data } = await WAYS['as sent'](entries, { 'f.*': 'image|maxSize:40mb|minWidth:1' }, sizesOf);
  expect(data).toEqual(entries.map(([name]) => [name, '3000x4000']));
});

test.each([1, 2, 3, 4, 5, 6, 7, 8])('Exif orientation %i', async (orientation) => {
  expect(await shownSize(new File([jpeg(64, 32, { orientation })], 'a.jpg'))).toBe(orientation < 5 ? '64x32' : '32x64');
});

test.each([
  ['a.csv', `${'a,b\r\n'.repeat(500)}pasted\x02,c\r\n`, 'text/csv'],
  ['a.csv', Buffer.concat([Buffer.from('a,b\r\n'.repeat(500)), noise(5000)]), 'application/octet-stream'],
  ['a.csv', 'BMI,name\n', 'text/csv'],
  ['a.csv', 'a,%PDF-1.4\n%%EOF', 'text/csv'],
  ['a.pdf', 'Warning: headers already sent\n%PDF-1.4\n%%EOF\n', 'application/pdf'],
  ['a.pdf', '<script></script>%PDF-1.4\n%%EOF\n', 'text/plain'],
  ['a.gpx', '<?xml version="1.0"?><kml/>', 'application/xml'],
  ['a.stl', 'solid cube\n facet normal 0 0 0\n', 'model/stl'],
  ['a.doc', SAMPLES['setup.msi'], 'application/x-msi'],
  ['a.docx', SAMPLES['a.zip'], 'application/zip'],
  ['a.doc', SAMPLES['letter.doc'].subarray(0, 600), 'application/x-cfb'],
])('the type of %s, case %#', async (name, content, type) => {
  expect((await WAYS['as sent']([[name, content]], { f: 'file' })).data.f.type).toBe(type);
});
