import { randomBytes } from 'node:crypto';
import { crc32 } from 'node:zlib';

export interface UploadWorkload {
  title: string;
  /** Formgate's rules for a file, and the types that zod is to allow of what the client declares. */
  rules: string;
  declared: string;
  filename: string;
  /** Of one file, and then how many a request has. */
  size: number;
  count: number;
  /** Whether the files end in a folder. */
  isSaved: boolean;
  make(size: number): Buffer;
}

const [KB, MB] = [1024, 1024 * 1024];

/** Compressed data is noise to all but its decoder. */
const padded = (start: Buffer, size: number): Buffer => Buffer.concat([start, randomBytes(size - start.length)]);

const jpeg = (size: number): Buffer => padded(Buffer.from('ffd8ffe000104a46494600010100000100010000', 'hex'), size);

function pngChunk(name: string, data: Buffer): Buffer {
  const chunk = Buffer.concat([Buffer.alloc(4), Buffer.from(name), data, Buffer.alloc(4)]);
  chunk.writeUInt32BE(data.length);
  chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4);
  return chunk;
}

const png = (size: number): Buffer =>
  Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    pngChunk('IHDR', Buffer.from('00000280000001e00802000000', 'hex')),
    pngChunk('sRGB', Buffer.alloc(1)),
    pngChunk('pHYs', Buffer.from('00000ec300000ec301', 'hex')),
    pngChunk('IDAT', randomBytes(size - 91)),
    pngChunk('IEND', Buffer.alloc(0)),
  ]);

const pdf = (size: number): Buffer =>
  padded(Buffer.from('%PDF-1.7\n%\xe2\xe3\xcf\xd3\n1 0 obj\n<< /Filter /FlateDecode >>\nstream\n', 'latin1'), size);

function csv(size: number): Buffer {
  let text = 'id,name,email,amount\r\n';
  for (let id = 1; text.length < size; id++) {
    const name = randomBytes(3 + (id % 5)).toString('hex');
    text += `${id},Zoë ${name},${name}@example.com,${((id * 7919) % 100_000) / 100}\r\n`;
  }
  return Buffer.from(text).subarray(0, size);
}

const inMemory = { size: 100 * KB, count: 1, isSaved: false };
const photo = { rules: 'image', declared: 'image/jpeg', filename: 'photo.jpg', make: jpeg };
const picture = { rules: 'image', declared: 'image/png', filename: 'picture.png', make: png };
const ofType = (type: string): Pick<UploadWorkload, 'rules' | 'declared'> => ({
  rules: `mime:${type}`,
  declared: type,
});

export const UPLOADS: Record<string, UploadWorkload> = {
  jpeg: { ...inMemory, ...photo, title: '100 kB JPEG' },
  png: { ...inMemory, ...picture, title: '100 kB PNG' },
  pdf: { ...inMemory, ...ofType('application/pdf'), title: '100 kB PDF', filename: 'report.pdf', make: pdf },
  csv: { ...inMemory, ...ofType('text/csv'), title: '100 kB CSV', filename: 'rows.csv', make: csv },
  unknown: {
    ...inMemory,
    title: '100 kB of unknown bytes',
    rules: 'file',
    declared: 'application/octet-stream',
    filename: 'data.bin',
    make: randomBytes,
  },
  many: { ...inMemory, ...picture, title: '20 PNGs of 10 kB', size: 10 * KB, count: 20 },
  '3mb': { ...photo, title: '3 MB JPEG, saved to a folder', size: 3 * MB, count: 1, isSaved: true },
  '50mb': { ...photo, title: '50 MB JPEG, saved to a folder', size: 50 * MB, count: 1, isSaved: true },
};
