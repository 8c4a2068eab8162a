import { expect, test } from 'vitest';
import { table } from '../../testing/both-ways.ts';
import { jpeg, png } from '../../testing/images.ts';
import { ruleset } from '../index.ts';
import { ruleset as nodeRuleset } from '../node.ts';

table({
  file: [
    [new File([], 'a.txt'), new Blob(['a'])],
    ['a.txt', { name: 'a.txt', size: 1, type: 'text/plain' }],
  ],
  'required|file': [[new File([], 'a.txt')], [new File([], '')]],
  'extension:pdf,.TAR.GZ': [
    ['a.PDF', 'a.tar.gz'],
    ['pdf', 'a.gz', 'a.pdf.exe'],
  ],
  'file|extension:pdf': [[new File(['a'], 'A.Pdf')], [new File(['a'], 'a.txt'), 'a.pdf']],
  unixPath: [
    ['/', '/a b/../c'],
    ['a', 'C:\\a', '/a\0'],
  ],
  winPath: [
    ['C:\\', 'c:\\a b\\c.txt', '\\\\host\\share'],
    ['C:a', '/a', 'C:\\a|b', 'C:\\a\\\\b', '\\\\host'],
  ],
});

const as = (bytes, name = 'a.png') => new File([bytes], name, { type: 'image/png' });
const svg = as('<?xml version="1.0"?><!-- a --><svg xmlns="http://www.w3.org/2000/svg" width="4"/>', 'a.svg');

test.each(
  Object.entries({
    image: [
      [as(png(), 'a.txt'), as(jpeg(1, 1))],
      [as('%PDF-1.4\n'), svg, as('GIF89a, he said'), as('')],
    ],
    'image:jpg': [[as(jpeg(1, 1))], [as(png())]],
    'mime:image/*': [[as(png()), svg], [as('a')]],
    'mime:text/csv,Image/JPG': [[as('a,b', 'a.csv'), as(jpeg(1, 1))], [as(png(), 'a.csv')]],
    textFile: [
      [as('é,b', 'a.csv'), svg],
      [as(png()), as(new Uint8Array([0xe9, 0x2c]), 'a.csv')],
    ],
    'minWidth:4': [
      [as(png(4, 1)), as(jpeg(1, 4, { orientation: 6 }))],
      [as(png(3, 9)), as('a')],
    ],
    'maxWidth:4': [
      [as(png(4, 9)), as(jpeg(4, 9, { segments: 3 }))],
      [as(png(5, 1)), as(png().subarray(0, 12))],
    ],
    'minHeight:4': [[as(png(1, 4))], [as(png(9, 3))]],
    'maxHeight:4': [[as(png(9, 4))], [as(png(1, 5))]],
  }),
)('%s judges a web File by its content', async (v, [good, bad]) => {
  const verdicts = (files) =>
    Promise.all(files.map(async (file) => (await nodeRuleset({ v }).checkAsync({ v: file })).ok));
  expect(await verdicts(good)).not.toContain(false);
  expect(await verdicts(bad)).not.toContain(true);
});

test('a content rule throws where it cannot read the content', async () => {
  const input = { v: as(png()) };
  expect(() => nodeRuleset({ v: 'image' }).check(input)).toThrow(/checkAsync/);
  await expect(ruleset({ v: 'image' }).checkAsync(input)).rejects.toThrow(/formgate\/node/);
});
