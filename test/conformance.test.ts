import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { ruleset } from 'formgate';
import { describe, expect, test } from 'vitest';
import { parseForm } from '../packages/core/src/http/body/parse-form.ts';
import { readSettings } from '../packages/core/src/http/settings/settings.ts';
import { form, send } from './support/requests.ts';
import { ALL } from './support/servers.ts';

// Public test suites, which are not part of this repository. Without them, these tests are skipped.
const root = new URL('../../shared/corpora/', import.meta.url);
const read = (path) => readFileSync(new URL(path, root));
const load = (path) => JSON.parse(read(path));

/** Every difference must have a reason, and every reason a difference. Each is [reason, a pattern for the values]. */
function conforms(rule, cases, reasons = []) {
  const rules = ruleset({ v: ['required', rule] });
  const different = cases.filter(([v, isValid]) => rules.check({ v }).ok !== isValid).map(([v]) => v);
  expect(different.filter((v) => !reasons.some(([, pattern]) => pattern.test(v)))).toEqual([]);
  expect(reasons.filter(([, pattern]) => !different.some((v) => pattern.test(v)))).toEqual([]);
}

const TRIMMED = ['surrounding white space is trimmed', /^\s|\s$/];
const QUOTED = ['a quoted local part fails', /^"/];
const ZONED = ['an address with a zone fails', /%/];

describe.skipIf(!existsSync(root))('public test suites', () => {
  test.each([
    ['date-time', 'rfc3339', [TRIMMED]],
    ['date', 'dateFormat:YYYY-MM-DD', [TRIMMED]],
    ['ipv4', 'ipv4', []],
    ['ipv6', 'ipv6', []],
    ['uuid', 'uuid', []],
    ['uri', 'uri', []],
    ['hostname', 'dnsName', [['the IDNA rules for xn-- labels are not checked', /^xn--/i]]],
    ['email', 'email', [QUOTED, ['an address literal fails', /@\[/]]],
    ['idn-email', 'email:unicode', [QUOTED, ['controls and noncharacters fail', /\p{C}/u]]],
  ])('JSON Schema Test Suite: %s', (name, rule, reasons) => {
    const tests = load(`json-schema-test-suite/${name}.json`).flatMap((group) => group.tests);
    conforms(
      rule,
      tests.filter(({ data }) => typeof data === 'string').map(({ data, valid }) => [data, valid]),
      reasons,
    );
  });

  test('isemail', () => {
    const tests = load('isemail/tests.json').filter(({ category }) => /_ERR$|_VALID_CATEGORY$/.test(category));
    conforms(
      'email',
      tests.map(({ address, category }) => [address, category !== 'ISEMAIL_ERR']),
      [TRIMMED, ['a domain needs a dot', /@io$/]],
    );
  });

  const SECOND_OPINIONS = {
    isEmail: [
      'email',
      QUOTED,
      ['such a local part needs email:unicode', /端.*@/],
      ['IDNA maps full-width letters', /@ｇ/],
      ['DNS allows a last label of one letter', /\.c$/],
    ],
    isURL: [
      'url',
      TRIMMED,
      ['a URL needs a scheme', /^[\w.]+(?:$|[/?])/],
      ['only http and https pass by default', /^ftp:/],
      ['the URL Standard allows any host name', /\/\/(?:localhost|com\/|www.foo_bar|example.com.$)/],
      ['and port 0', /:0\/$/],
      ['and any user information', /@/],
      ['and any length', /f{2000}/],
    ],
    isMACAddress: ['mac', ['IEEE 802 separates with hyphens or colons, not spaces', / /]],
    isIPRange: ['cidr'],
    isIPRange4: ['cidrV4'],
    isIPRange6: ['cidrV6'],
    isFQDN: ['domain', ['only a last label that is all digits fails', /l33t/]],
    isAlpha: ['alpha'],
    isAlphanumeric: ['alphanumeric'],
    isPort: ['port', ['port 0 is reserved', /^0$/], ['a port is an integer, which may have leading zeros', /^00/]],
    isHexadecimal: ['hexadecimal', ['a prefix is not a digit', /^0[xh]/i]],
    isHexColor: ['hexColor'],
    isRgbColor: ['rgbColor', ['CSS allows spaces', /^rgba?\(.* /]],
    isUUID: ['uuid', ['uuid checks the shape, not the variant', /-CF07-/]],
    isUUID3: ['uuid3'],
    isUUID4: ['uuid4'],
    isUUID5: ['uuid5'],
    isCreditCard: ['creditCard', ['the ranges of issuers change, and are not checked', /^2(?:220|721)/]],
    isJSON: ['json', ['RFC 8259 allows any value', /^[^{]/]],
    isMultibyte: ['multibyte'],
    isAscii: ['ascii'],
    isSemVer: ['semver'],
    isRFC3339: ['rfc3339', ['the grammar of RFC 3339 has a T', /\d \d/]],
    isDataURI: ['dataUri', ['RFC 2397 has no spaces', /o W/]],
    isSlug: ['slug'],
    isDate: ['date'],
    isBase64: ['base64', ['blank text is empty, not a value', /^$/]],
    isIP: ['ip', ZONED],
    isIP4: ['ipv4'],
    isIP6: ['ipv6', ZONED],
    isISBN10: ['isbn10'],
    isISBN13: ['isbn13'],
    isISBN: ['isbn'],
  };

  test.each(Object.entries(SECOND_OPINIONS))('validator.js: %s', (name, [rule, ...reasons]) => {
    const { valid, invalid } = load('validator-js/vectors.json')[name];
    conforms(rule, [...valid.map((v) => [v, true]), ...invalid.map((v) => [v, false])], reasons);
  });

  test('Web Platform Tests: the form parser', () => {
    const { limits } = readSettings({});
    for (const { input, output } of load('wpt/urlencoded-parser.json')) {
      const pairs = parseForm(Buffer.from(input), 'the body', 'utf-8', 'utf-8', limits);
      // Bytes that are not UTF-8 are refused, where the standard has U+FFFD.
      if (String(output).includes('\ufffd')) expect(pairs.status).toBe(400);
      // A byte order mark at the start is dropped.
      else if (input.startsWith('\ufeff')) expect(pairs).toEqual([[output[0][0].slice(1), output[0][1]]]);
      else expect(pairs).toEqual(output);
    }
  });

  describe.each(ALL)('$name', ({ serve }) => {
    test('Web Platform Tests: forms', async () => {
      const url = await serve({}, { unknown: 'keep' });
      for (const { input, output } of load('wpt/urlencoded-parser.json').filter(
        (one) => !/^\ufeff|_charset_/.test(one.input),
      )) {
        const { status, data } = await send(url, form(input));
        if (String(output).includes('\ufffd')) expect(status).toBe(400);
        else
          expect(
            Object.entries(data).flatMap(([name, values]) => [values].flat().map((value) => [name, value])),
          ).toEqual(output);
      }
    });

    test('JSONTestSuite', async () => {
      const url = await serve({ text: 'json', value: 'any' });
      for (const name of readdirSync(new URL('jsontestsuite/test_parsing', root))) {
        const text = String(read(`jsontestsuite/test_parsing/${name}`));
        const { data } = await send(url, {
          type: 'application/json',
          body: `{"text":${JSON.stringify(text)},"value":${text}}`,
        });
        const value = JSON.parse(text);
        // null and blank text are empty, and so left out.
        const isEmpty = value === null || (typeof value === 'string' && value.trim() === '');
        expect(JSON.stringify(data)).toBe(JSON.stringify({ text, value: isEmpty ? undefined : value }));
      }
    });

    test('bodies that real browsers sent', async () => {
      const digest = async (file) => [
        file.name,
        file.type,
        file.size,
        createHash('sha256')
          .update(await file.bytes())
          .digest('hex'),
      ];
      const url = await serve({ text: '', file1: 'image', file2: 'image' }, {}, async ({ text, file1, file2 }) => ({
        data: [text, await digest(file1), await digest(file2)],
      }));
      for (const { body, contentType, fields, files } of load('werkzeug-multipart/index.json')) {
        const { data } = await send(url, { type: contentType, body: read(`werkzeug-multipart/${body}`) });
        expect(data).toEqual([
          fields.text,
          ...files.map(({ filename, size, sha256 }) => [filename, 'image/png', size, sha256]),
        ]);
      }
    });
  });
});
