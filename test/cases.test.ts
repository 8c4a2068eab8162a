import { describe, expect, test } from 'vitest';
import bodies from './fixtures/bodies.json' with { type: 'json' };
import typed from './fixtures/typed.json' with { type: 'json' };
import values from './fixtures/values.json' with { type: 'json' };
import { multipart, send } from './support/requests.ts';
import { ALL } from './support/servers.ts';

// Each case is a route's rules and options, a request, and its status with the data or the fields that have errors.

const bytesOf = ({ text, base64, size }) => text ?? (base64 ? Buffer.from(base64, 'base64') : size && 'a'.repeat(size));

describe.each(ALL)('$name', ({ serve }) => {
  test.each([...values, ...bodies, ...typed])('$name', async ({ rules, options, request, expect: wanted }) => {
    const { parts, query, method, type, headers } = request;
    const content = parts
      ? multipart(parts.map((part) => ({ ...part, content: bytesOf(part) })))
      : { type, body: bytesOf(request) };
    const reply = await send(`${await serve(rules, options)}/?${query ?? ''}`, { method, headers, ...content });
    expect(reply.status).toBe(wanted.status);
    if (wanted.data) expect(reply.data).toEqual(wanted.data);
    else {
      expect(reply.json).toEqual({ errors: [reply.errors] });
      expect(Object.keys(reply.errors).sort()).toEqual(wanted.fields.toSorted());
      expect(Object.values(reply.errors).join()).toContain(wanted.says ?? '');
    }
  });
});
