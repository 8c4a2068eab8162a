import { expect, test } from 'vitest';
import { checkValue, toJsonSchema } from '../index.ts';

test.each([
  ['printable', ['a\tb\r\n', 'é😀', 'a\0', '\x7f', 'a\x9f']],
  ['alpha:unicode', ['می\u200cروم', 'a1']],
])("the schema's pattern for %s agrees with the rule", (v, texts) => {
  const pattern = new RegExp(toJsonSchema({ v }).properties.v.pattern, 'u');
  expect(texts.map((text) => pattern.test(text))).toEqual(texts.map((text) => checkValue(text, v).ok));
});
