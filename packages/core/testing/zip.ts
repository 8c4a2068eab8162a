import { crc32, deflateRawSync } from 'node:zlib';

/** Little-endian numbers, each as [bytes, value]. */
const numbers = (...fields) =>
  Buffer.concat(
    fields.map(([length, value]) => {
      const bytes = Buffer.alloc(8);
      bytes.writeBigUInt64LE(BigInt(value));
      return bytes.subarray(0, length);
    }),
  );

const mark = (kind) => Buffer.from(`PK${kind}`, 'latin1');

/**
 * A zip of `{ name: content }`. `streamed` puts each entry's sizes after its data, as LibreOffice and Google Docs do;
 * `zip64` keeps sizes and offsets in the 64-bit fields.
 */
export function zip(entries, { streamed = false, zip64 = false, comment = '' } = {}) {
  const [body, directory] = [[], []];
  let offset = 0;
  for (const [path, text] of Object.entries(entries)) {
    const [name, content] = [Buffer.from(path), Buffer.from(text)];
    const isStored = path === 'mimetype' || content.length === 0;
    const packed = isStored ? content : deflateRawSync(content, { level: content.length > 100_000 ? 0 : 1 });
    const start = numbers([2, zip64 ? 45 : 20], [2, streamed ? 8 : 0], [2, isStored ? 0 : 8], [4, 0]);
    const sizes = numbers([4, crc32(content)], [4, packed.length], [4, content.length]);
    const entry = Buffer.concat([
      ...[
        mark('\x03\x04'),
        start,
        streamed ? Buffer.alloc(12) : sizes,
        numbers([2, name.length], [2, 0]),
        name,
        packed,
      ],
      ...(streamed ? [mark('\x07\x08'), sizes] : []),
    ]);
    const extra = zip64 ? numbers([2, 1], [2, 24], [8, content.length], [8, packed.length], [8, offset]) : Buffer.of();
    directory.push(
      ...[mark('\x01\x02'), numbers([2, 20]), start, zip64 ? Buffer.from(sizes).fill(0xff, 4) : sizes],
      ...[numbers([2, name.length], [2, extra.length], [6, 0], [4, 0], [4, zip64 ? 0xffffffff : offset]), name, extra],
    );
    body.push(entry);
    offset += entry.length;
  }
  const listed = Buffer.concat(directory);
  const count = body.length;
  const end64 = [
    ...[mark('\x06\x06'), numbers([8, 44], [2, 45], [2, 45], [8, 0], [8, count], [8, count], [8, listed.length])],
    ...[numbers([8, offset]), mark('\x06\x07'), numbers([4, 0], [8, offset + listed.length], [4, 1])],
  ];
  const end = numbers([4, 0], [2, count], [2, count], [4, listed.length], [4, zip64 ? 0xffffffff : offset]);
  const last = [mark('\x05\x06'), end, numbers([2, comment.length]), Buffer.from(comment)];
  return Buffer.concat([...body, listed, ...(zip64 ? end64 : []), ...last]);
}

/** The entry that says what an Office package is, by the type of its main part. */
export const contentTypes = (main) => ({
  '[Content_Types].xml': `<Types><Default Extension="xlsx" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"/><Override PartName="/main.xml" ContentType="${main}"/></Types>`,
});
