import { crc32, deflateSync } from 'node:zlib';

function chunk(type, data) {
  const body = Buffer.concat([Buffer.from(type), data]);
  const framed = Buffer.alloc(body.length + 8);
  framed.writeUInt32BE(data.length);
  body.copy(framed, 4);
  framed.writeUInt32BE(crc32(body), body.length + 4);
  return framed;
}

/** A black PNG. `padding` bytes of noise-free filler follow the picture, in a private chunk. */
export function png(width = 4, height = 3, padding = 0) {
  const header = Buffer.alloc(13);
  header.writeUInt32BE(width);
  header.writeUInt32BE(height, 4);
  header[8] = 8;
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    chunk('IHDR', header),
    chunk('IDAT', deflateSync(Buffer.alloc((width + 1) * height))),
    ...(padding ? [chunk('prIv', Buffer.alloc(padding, 7))] : []),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}

/** The header of a JPEG, with `segments` comments of 60 kB before its size. */
export function jpeg(width, height, { orientation = 1, segments = 0 } = {}) {
  const segment = (marker, data) =>
    Buffer.concat([Buffer.from([0xff, marker, (data.length + 2) >> 8, data.length + 2]), data]);
  const exif = Buffer.from(
    `4578696600004d4d002a000000080001011200030000000100${orientation.toString(16).padStart(2, '0')}000000000000`,
    'hex',
  );
  return Buffer.concat([
    Buffer.from([0xff, 0xd8]),
    segment(0xe1, exif),
    ...Array.from({ length: segments }, () => segment(0xfe, Buffer.alloc(60_000, 1))),
    segment(0xc0, Buffer.from([8, height >> 8, height, width >> 8, width, 1, 1, 0x11, 0])),
    Buffer.from([0xff, 0xd9]),
  ]);
}
