import { once } from 'node:events';
import { request } from 'node:http';
import { connect } from 'node:net';
import { setImmediate as nextTurn } from 'node:timers/promises';

export const FORM = 'application/x-www-form-urlencoded';
export const BOUNDARY = 'formgate-boundary';
export const MULTIPART = `multipart/form-data; boundary=${BOUNDARY}`;

/** Sends exactly these bytes and headers. A `body` that is an array goes chunked, a piece at a time. */
export async function send(url, { method = 'POST', type, body, headers = {}, signal } = {}) {
  const length = body === undefined || Array.isArray(body) ? {} : { 'content-length': Buffer.byteLength(body) };
  const chunked = Array.isArray(body) && { 'transfer-encoding': 'chunked' };
  const req = request(url, {
    method,
    signal,
    headers: { ...(type && { 'content-type': type }), ...length, ...chunked, ...headers },
  });
  const replied = once(req, 'response');
  for (const piece of [body ?? []].flat()) {
    req.write(piece);
    if (chunked) await nextTurn();
  }
  req.end();
  const [res] = await replied;
  const text = Buffer.concat(await res.toArray()).toString();
  const json = /json/.test(res.headers['content-type']) && text ? JSON.parse(text) : undefined;
  const errors = json?.errors?.[0];
  return {
    status: res.statusCode,
    headers: res.headers,
    text,
    json,
    data: json?.data,
    errors,
    says: errors?._request?.join() ?? json?.fault,
  };
}

export const json = (value, more = {}) => ({ type: 'application/json', body: JSON.stringify(value), ...more });
export const form = (body, more = {}) => ({ type: FORM, body, ...more });

/** Each part is { name, filename?, type?, content }, or has its own `head`. */
export function multipart(parts, more = {}) {
  const pieces = parts.flatMap(({ name, filename, type, head, content = '' }) => {
    const disposition = `Content-Disposition: form-data; name="${name}"${filename === undefined ? '' : `; filename="${filename}"`}`;
    return [
      `--${BOUNDARY}\r\n`,
      head ?? disposition + (type ? `\r\nContent-Type: ${type}` : ''),
      '\r\n\r\n',
      content,
      '\r\n',
    ];
  });
  return {
    type: MULTIPART,
    body: Buffer.concat([...pieces, `--${BOUNDARY}--\r\n`].map((piece) => Buffer.from(piece))),
    ...more,
  };
}

export const file = (name, content, filename = 'a.bin', type = undefined) => ({ name, filename, type, content });

/** Sends a request's first `length` bytes of body on a socket of its own, which the caller ends. */
export async function begin(url, { type, body }, length = body.length) {
  const socket = connect(new URL(url).port, '127.0.0.1').on('error', () => {});
  await once(socket, 'connect');
  socket.write(
    `POST / HTTP/1.1\r\nHost: a\r\nContent-Type: ${type}\r\nContent-Length: ${Buffer.byteLength(body)}\r\n\r\n`,
  );
  await new Promise((resolve) => socket.write(Buffer.from(body).subarray(0, length), resolve));
  return socket;
}
