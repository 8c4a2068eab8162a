import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TEXTS } from '../../testing/any-rules.ts';
import { jpeg, png } from '../../testing/images.ts';
import { holds, spelt, timeout } from '../../testing/seeded.ts';
import { field, fromJson, htmlAttributes, RulesetError, ruleset, toJsonSchema, toOpenApi } from '../index.ts';
import { namesOf, RULES } from '../rules/registry.ts';
import { inspectContent } from '../server/inspect.ts';
import { describeJsonFault } from '../values/json-fault.ts';

// Whatever a parser is given, it answers with a RulesetError or with rules that can check anything.

const VALUES = [
  ...TEXTS,
  undefined,
  null,
  '',
  0,
  -1.5,
  1e21,
  true,
  [],
  ['a', 1, null],
  { a: 1 },
  '\ud800',
  '12:00',
  new Date(0),
];

function worksOrRefuses(make, values = VALUES) {
  let rules: unknown;
  try {
    rules = make();
  } catch (error) {
    if (error instanceof RulesetError) return;
    throw error;
  }
  for (const v of values) {
    for (const { message } of rules.check({ v, w: v }).issues) expect(message).toMatch(/\S/);
  }
  for (const exporter of [toJsonSchema, toOpenApi, htmlAttributes]) JSON.stringify(exporter(rules));
}

// The server-only rules throw here by design.
const names = Object.values(RULES)
  .filter((rule) => !rule.ask)
  .flatMap(namesOf);
const params = spelt(
  [
    '1',
    '2',
    '0',
    '-',
    '.',
    ',',
    ',',
    ':',
    '/',
    '\\',
    '[',
    '(',
    '{',
    'a',
    'w',
    '*',
    'kb',
    ' ',
    'today',
    '2025-01-01',
    'true',
    'unicode',
    'e9',
  ],
  3,
);

test('rule strings', { timeout }, () => {
  const one = fc
    .tuple(fc.constantFrom(...names), fc.option(params, { freq: 2 }))
    .map(([name, text]) => (text === null ? name : `${name}:${text}`));
  holds(
    fc.property(fc.array(one, { maxLength: 3 }), (rules) =>
      worksOrRefuses(() => ruleset({ v: rules.join('|'), w: '' })),
    ),
    3000,
  );
});

test('date formats', { timeout }, () => {
  const format = spelt(
    [
      ...'YYYY YY MM M MMM DD D ddd HH h mm ss SSS A Z z [ ] T 2006 01 02 _2 002 Jan Mon 15 3 04 05 .000 .999 PM MST -07 - / : ( \\'.split(
        ' ',
      ),
      ' ',
    ],
    6,
  );
  const dates = fc.array(
    spelt(['2025', '02', '2', '30', '99', 'Feb', 'Tue', 'PM', 'Z', '+01', ':', '-', '/', ' ', '.'], 6),
  );
  holds(
    fc.property(format, dates, (text, values) =>
      worksOrRefuses(
        () =>
          ruleset({
            v: field()
              .dateFormat(text)
              .toDate()
              .transform((date) => date.toISOString()),
          }),
        values,
      ),
    ),
    2000,
  );
});

test('a date that is written in a format reads back as itself', { timeout }, () => {
  const rules = ruleset({ a: 'toDate', b: 'rfc1123|toDate', c: 'dateFormat:2006-01-02T15:04:05.000Z07:00|toDate' });
  holds(
    fc.property(fc.date({ min: new Date('1000-01-01'), max: new Date('9999-12-31'), noInvalidDate: true }), (date) => {
      const second = new Date(Math.floor(date / 1000) * 1000);
      expect(rules.parse({ a: date.toISOString(), b: date.toUTCString(), c: date.toISOString() })).toEqual({
        a: date,
        b: second,
        c: date,
      });
    }),
  );
});

test('rule JSON', { timeout }, () => {
  const word = fc.constantFrom(
    'v',
    'w',
    'v.*',
    'v.a',
    '',
    'required',
    'int',
    'min',
    'in',
    'default',
    'regex',
    'date',
    'x',
    'keep',
    '__proto__',
  );
  const key = fc.constantFrom(
    ...'id rules name value options message on label messages when given ruleset fields select pick partial scene scenes unknown param check min __proto__ toString'.split(
      ' ',
    ),
  );
  const { json } = fc.letrec((tie) => ({
    json: fc.oneof(
      { maxDepth: 4 },
      word,
      word,
      fc.constantFrom(1, true, null),
      fc.array(tie('json'), { maxLength: 2 }),
      fc.dictionary(key, tie('json'), { maxKeys: 2 }),
    ),
  }));
  const extra = fc.dictionary(key, json, { maxKeys: 1 });
  const rule = fc.tuple(word, extra).map(([name, more]) => ({ name, ...more }));
  const entry = fc
    .tuple(word, fc.array(rule, { maxLength: 2 }), extra)
    .map(([id, rules, more]) => ({ id, rules, ...more }));
  const fields = fc.array(fc.oneof(entry, entry, json), { maxLength: 2 });
  const document = fc.oneof(
    json,
    fields,
    fc.tuple(fields, extra).map(([list, more]) => ({ formgate: 1, fields: list, ...more })),
  );
  holds(
    fc.property(document, (value) => {
      const text = JSON.stringify(value);
      // Rules with "on" and no scene throw when they are checked, by design.
      worksOrRefuses(() => {
        const rules = fromJson(text);
        rules.check({});
        return rules;
      });
    }),
    3000,
  );
});

test('a fault in JSON is placed where JSON.parse places it', { timeout }, () => {
  holds(
    fc.property(spelt(['{', '}', '[', ']', ':', ',', '"a"', '"', '1', 'true', ' ', '\\'], 8), (text) => {
      let message = '';
      try {
        JSON.parse(text);
      } catch (error) {
        message = error.message;
      }
      fc.pre(message !== '');
      const column = Number(/column (\d+)$/.exec(describeJsonFault(text))[1]);
      // The engine points past a backslash or into a token, where this points at their start.
      expect(column - 1).toBeLessThanOrEqual(Number(/at position (\d+)/.exec(message)?.[1] ?? text.length));
    }),
    2000,
  );
});

test('form keys lose no value and change no prototype', { timeout }, () => {
  const key = spelt(
    [
      'a',
      'b',
      '[',
      ']',
      '[]',
      '[0]',
      '[7]',
      '[a]',
      '.',
      '.a',
      '0',
      'constructor',
      '[prototype]',
      '__proto__',
      '[__proto__]',
      'length',
    ],
    4,
  );
  const rules = ruleset({ '': 'any' });
  const leaves = (value) => (typeof value === 'object' ? Object.values(value).flatMap(leaves) : [value]);
  const before = Object.getOwnPropertyNames(Object.prototype);
  holds(
    fc.property(fc.array(key, { minLength: 1, maxLength: 6 }), (keys) => {
      const data = rules.parse(new URLSearchParams(keys.map((name, index) => [name, `v${index}`])));
      expect(leaves(data)).toEqual(
        expect.arrayContaining(keys.flatMap((name, index) => (name.includes('__proto__') ? [] : `v${index}`))),
      );
      expect(JSON.stringify(data)).not.toContain('"__proto__"');
      expect(Object.getOwnPropertyNames(Object.prototype)).toEqual(before);
    }),
    2000,
  );
});

test('a file has one type, whatever chunks it came in', { timeout }, async () => {
  const starts = [
    '\xff\xd8\xff\xe0',
    '\xff\xd8\xff\xf7',
    'GIF89a',
    'RIFF\0\0\0\0WEBP',
    'RIFF\0\0\0\0WAVE',
    'BM',
    '\xff\xfe',
  ];
  await holds(
    fc.asyncProperty(
      fc.constantFrom(...starts),
      spelt(['a'.repeat(40), ',', '\0'], 6),
      fc.nat(120),
      async (start, rest, cut) => {
        const bytes = Buffer.from(start + rest, 'latin1');
        const inspect = (chunks) =>
          inspectContent({ chunks }, { name: 'a.csv', declaredType: '', size: bytes.length }, false);
        expect(await inspect([bytes.subarray(0, cut), bytes.subarray(cut)])).toEqual(await inspect([bytes]));
      },
    ),
  );
});

test('a damaged image gives a type, never a throw or a hang', { timeout }, async () => {
  const box = (brand) =>
    Buffer.concat([
      Buffer.from(
        `\0\0\0\x18ftyp${brand}\0\0\0\0mif1${brand}\0\0\0\x30meta\0\0\0\0\0\0\0\x24iprp\0\0\0\x1cipco\0\0\0\x14ispe`,
      ),
      Buffer.alloc(12, 1),
    ]);
  const starts = [
    'GIF89a',
    'RIFF\0\0\0\0WEBPVP8X',
    'II*\0\x08\0\0\0',
    'icns',
    '\0\0\x01\0',
    '\0\0\0\x0cJXL \r\n\x87\n',
    '\xff\x0a',
    'BM',
  ];
  const images = [
    png(),
    jpeg(2, 2),
    box('avif'),
    box('heic'),
    ...starts.map((start) => Buffer.from(start.padEnd(48, '\0'), 'latin1')),
  ];
  await holds(
    fc.asyncProperty(
      fc.constantFrom(...images),
      fc.array(fc.tuple(fc.nat(80), fc.constantFrom(0, 1, 8, 255)), { maxLength: 6 }),
      async (image, changes) => {
        const bytes = Buffer.from(image);
        for (const [offset, byte] of changes) bytes[offset] = byte;
        const { type } = await inspectContent(
          { chunks: [bytes] },
          { name: 'a', declaredType: '', size: bytes.length },
          true,
        );
        expect(type).toMatch(/^\w+\/[\w.+-]+$/);
      },
    ),
    1000,
  );
});
