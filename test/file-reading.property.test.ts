import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { fileTypeFromBuffer } from 'file-type';
import { expect, test } from 'vitest';
import { ContentReader, MOST_BYTES, MOST_READS } from '../packages/core/src/server/content-reader.ts';
import { inspectContent } from '../packages/core/src/server/inspect.ts';
import { mayBeKnown } from '../packages/core/src/server/rare-types.ts';
import { binaryTypes, SIGNATURES } from '../packages/core/src/server/signatures.ts';
import { namesOf } from '../packages/core/src/server/type-names.ts';
import { holds, timeout } from '../packages/core/testing/seeded.ts';
import { zip } from '../packages/core/testing/zip.ts';
import { noise, SAMPLES } from './support/samples.ts';

const inspect = (source, size, name = 'a') => inspectContent(source, { name, declaredType: '', size }, true);
const typesOf = (bytes) => binaryTypes(new ContentReader({ chunks: [bytes] }, bytes.length), bytes.subarray(0, 1024));
const answerOf = async (bytes) => (await fileTypeFromBuffer(bytes).catch(() => {}))?.mime.split(';')[0].toLowerCase();

/** A file of any size, made of `start` and then `filler` over and over, which counts what is read of it. */
function endless(start, filler, size) {
  const cost = { reads: 0, bytes: 0 };
  function slice(from, to) {
    const bytes = Buffer.alloc(Math.max(Math.min(to, size) - from, 0));
    const copied = from < start.length ? start.copy(bytes, 0, from) : 0;
    const turn = Math.max(from - start.length, 0) % filler.length;
    bytes.fill(Buffer.concat([filler.subarray(turn), filler.subarray(0, turn)]), copied);
    cost.reads++;
    cost.bytes += bytes.length;
    return { arrayBuffer: async () => bytes.buffer };
  }
  return { source: { blob: { slice } }, cost };
}

/** A file is asked at most: its text, its container, file-type, its size and its Exif data. */
function expectBounded({ reads, bytes }) {
  expect(reads).toBeLessThanOrEqual(5 * MOST_READS);
  expect(bytes).toBeLessThanOrEqual(5 * MOST_BYTES);
}

const SMALL = Object.keys(SAMPLES).filter((name) => SAMPLES[name].length < 50_000);

/** Lengths, counts and offsets are most often wrong by being nothing, everything or their own place. */
const edit = fc.tuple(
  fc.oneof(fc.nat(128), fc.nat(50_000), fc.integer({ min: -128, max: -1 })),
  fc.oneof(
    fc
      .constantFrom(...['00000000', 'ffffffff', '7fffffff', '00000001', '01000000', '00000008', '00', 'ff'])
      .map((hex) => Buffer.from(hex, 'hex')),
    fc.uint8Array({ minLength: 1, maxLength: 4 }),
  ),
);

const altered = fc
  .tuple(fc.constantFrom(...SMALL), fc.array(edit, { maxLength: 6 }), fc.option(fc.nat(50_000), { freq: 2 }))
  .map(([name, edits, cut]) => {
    const bytes = Buffer.from(SAMPLES[name]);
    for (const [at, written] of edits)
      Buffer.from(written).copy(bytes, ((at % bytes.length) + bytes.length) % bytes.length);
    return { name, bytes: cut === null ? bytes : bytes.subarray(0, cut % bytes.length) };
  });

test('a cut or altered file has a type, the same wherever its bytes are, at a bounded cost', { timeout }, () =>
  holds(
    fc.asyncProperty(altered, fc.nat(2000), async ({ name, bytes }, split) => {
      const facts = await inspect({ chunks: [bytes.subarray(0, split), bytes.subarray(split)] }, bytes.length, name);
      const { source, cost } = endless(bytes, Buffer.of(0), bytes.length);
      expect(await inspect(source, bytes.length, name)).toEqual(facts);
      expect(facts.names).toContain(facts.type.toLowerCase());
      expect(facts.width === undefined || (facts.width > 0 && facts.height > 0)).toBe(true);
      expectBounded(cost);
    }),
    2000,
  ),
);

const latin1 = (text) => Buffer.from(text, 'latin1');
const startOf = (name, length) => SAMPLES[name].subarray(0, length);

test.each(
  Object.entries({
    'MP4 boxes': [startOf('clip.mp4', 28), '\0\0\0\x08free'],
    'HEIC boxes': [startOf('wide.heic', 28), '\0\0\0\x08free'],
    'Matroska elements': [startOf('clip.webm', 36), '\xec\x80'],
    'PNG chunks': [startOf('wide.png', 33), '\0\0\0\0tEXt\0\0\0\0'],
    'JPEG segments': ['\xff\xd8', '\xff\xfe\0\x02'],
    'JPEG padding': ['\xff\xd8\xff', '\0'],
    'WebP chunks': [startOf('side.webp', 30), 'JUNK\0\0\0\0'],
    'AVI chunks': ['RIFF\xff\xff\xff\xffAVI LIST\xff\xff\xff\xffhdrl', 'JUNK\0\0\0\0'],
    'ASF objects': [Buffer.from(startOf('clip.wmv', 30)).fill(0x7f, 16, 22), `${'a'.repeat(16)}\x18${'\0'.repeat(7)}`],
    'Ogg streams': ['', `OggS\0\x02${'\0'.repeat(21)}`],
    'MPEG packs': ['', startOf('sound.vob', 14)],
    'M2TS packets': ['', startOf('sound.m2ts', 192)],
    'ID3 tags': ['', 'ID3\x04\0\0\0\0\0\0'],
    'zip entries': ['', zip({ a: '' }).subarray(0, 31)],
    'streamed zip entries': ['', zip({ a: noise(900_000) }, { streamed: true }).subarray(0, -69)],
    'compound sectors': [startOf('letter.doc', 512), '\0\0\x01\0'],
    'icon entries': ['icns\x7f\xff\xff\xff', 'is32\0\0\0\0'],
    'JPEG 2000 boxes': [startOf('wide.jp2', 32), '\0'],
    'JPEG XL boxes': [startOf('side.jxl', 32), '\0\0\0\x0cjxlp\0\0\0\0'],
  }),
)('100 GB of %s cost no more than a small file may', async (_, [start, filler]) => {
  const { source, cost } = endless(latin1(start), latin1(filler), 1e11);
  await inspect(source, 1e11);
  expectBounded(cost);
});

test('a zip entry that unpacks to 20 MB is not unpacked', async () => {
  const bytes = zip({ '[Content_Types].xml': `${' '.repeat(20e6)}application/vnd.ms-visio.drawing.main+xml` });
  expect(await typesOf(bytes)).toEqual(['application/zip']);
});

// file-type is the judge of the table, and of the filter that keeps files from it.

/** It goes by the first track, entry or brand, or by first bytes that are a signature only by chance. */
const MISJUDGED = 'clip.asf clip.ogv video.m4a program.jar furniture.csv bm.tar mz.tar id3.tar a.tga'.split(' ');

test("each sample passes under file-type's answer, and each signature has a sample", async () => {
  const samples = [
    ...Object.entries(SAMPLES),
    ['a.pdf', latin1('%PDF-1.7\n\0')],
    ['a.jls', latin1('\xff\xd8\xff\xf7\0')],
    ['a.awb', latin1('#!AMR-WB\n\0')],
  ];
  const differing = [];
  for (const [name, bytes] of samples) {
    const answer = await answerOf(bytes);
    if (answer && !(await inspect({ chunks: [bytes] }, bytes.length, name)).names.includes(answer))
      differing.push(name);
  }
  expect(differing.sort()).toEqual(MISJUDGED.toSorted());
  const fits = (mark, bytes) => [...mark].every((char, at) => char === '?' || bytes[at] === char.charCodeAt(0));
  expect(SIGNATURES.filter(([mark]) => !samples.some(([, bytes]) => fits(mark, bytes)))).toEqual([]);
});

const plain = SIGNATURES.filter(([, types]) => Array.isArray(types)).map(([mark]) => latin1(mark));

test("whatever follows a signature, the table has file-type's answer", { timeout }, () =>
  holds(
    fc.asyncProperty(
      fc.constantFrom(...plain),
      fc.uint8Array({ minLength: 16, maxLength: 300 }),
      async (mark, rest) => {
        const bytes = Buffer.concat([mark, rest]);
        expect(namesOf(await typesOf(bytes))).toContain((await answerOf(bytes)) ?? 'application/octet-stream');
      },
    ),
  ),
);

test('every signature in the source of file-type gets past the filter', async () => {
  const source = readFileSync(new URL('../node_modules/file-type/core.js', import.meta.url), 'utf8');
  const checks = [...source.matchAll(/this\.check(?:String)?\((\[[^\]]+\]|'[^']+')(?:, \{([^}]*)\})?/g)];
  expect(checks.length).toBeGreaterThan(150);
  const missed = [];
  for (const [, written, options = ''] of checks) {
    const mark =
      written[0] === '[' ? Buffer.from(written.match(/0x\w+|\d+/g).map(Number)) : latin1(written.slice(1, -1));
    for (const filler of [0, 1]) {
      const bytes = Buffer.alloc(600, filler);
      mark.copy(bytes, Number(/offset: (\d+)/.exec(options)?.[1] ?? 0));
      if (!mayBeKnown(bytes) && (await answerOf(bytes))) missed.push(written);
    }
  }
  expect(missed).toEqual([]);
});

test('the filter lets through an old tar that is cut off in its header', () => {
  const bytes = latin1(`${'a.txt'.padEnd(148, '\0')}001357`);
  expect(mayBeKnown(bytes)).toBe(true);
});

test('file-type knows nothing of what the filter keeps from it', { timeout }, () =>
  holds(
    fc.asyncProperty(altered, async ({ bytes }) => {
      if (!mayBeKnown(bytes.subarray(0, 1024))) expect(await answerOf(bytes)).toBeUndefined();
    }),
    1000,
  ),
);
