import { describe, expect, test } from 'vitest';
import { check, dataOf, faults } from '../../testing/both-ways.ts';
import { lazy, ruleset, when } from '../index.ts';

describe('parents', () => {
  test('an implied parent reports the fields inside it', () => {
    expect(check({ 'address.city': 'required' }, {}).errors).toEqual({ 'address.city': ['address.city is required'] });
  });
  test('a missing implied array passes, and a missing implied object is left out unless a child has a default', () => {
    expect(dataOf({ 'a.*.b': 'required', 'c.d': 'int', 'e.f.g': 'int|default:1' }, {})).toStrictEqual({
      e: { f: { g: 1 } },
    });
  });
  test('a declared parent is optional as a whole', () => {
    const rules = { a: 'object', 'a.b': 'required', c: ruleset({ d: 'required' }) };
    expect(dataOf(rules, { a: null })).toStrictEqual({});
    expect(faults(rules, { a: {}, c: {} })).toEqual(['a.b:required', 'c.d:required']);
  });
  test('a value of the wrong shape does not slip past the rules inside', () => {
    expect(faults({ 'a.b': '', 'c.*': '' }, { a: [], c: 'x' })).toEqual(['a:object', 'c:array']);
  });
  test('a default object gets the defaults inside it, and is never shared', () => {
    const rules = ruleset({ a: 'object|default:{}', 'a.b': 'ints|default:1' });
    rules.parse({}).a.b.push(2);
    expect(rules.parse({})).toEqual({ a: { b: [1] } });
  });
  test('a literal dot or star', () => {
    expect(dataOf({ 'a\\.b': 'int', '\\*': 'int' }, { 'a.b': '1', a: { b: 2 }, '*': '3' })).toEqual({
      'a.b': 1,
      '*': 3,
    });
  });
});

describe('the root', () => {
  test.each([null, 'text', '', 7, []])('%j is of the wrong shape', (input) => {
    expect(faults({ a: '' }, input)).toEqual(['_request:object']);
  });
  test('no input is an empty one', () => {
    expect(faults({ a: 'required' }, undefined)).toEqual(['a:required']);
    expect(dataOf({ '*': 'int' }, undefined)).toEqual([]);
  });
  test('an array, and rules for the whole input', () => {
    expect(dataOf({ '*.id': 'int' }, [{ id: '1', x: 1 }])).toEqual([{ id: 1 }]);
    expect(faults({ '': 'array|max:1', '*': 'int' }, ['a', 2])).toEqual(['_request:max', '0:int']);
    expect(check({ a: 'int', '': ({ value }) => value.a > 1 || 'too small' }, { a: '1' }).errors).toEqual({
      _request: ['too small'],
    });
  });
  test('no rules keep nothing', () => {
    expect(dataOf({}, { a: 1 })).toEqual({});
  });
});

describe('arrays', () => {
  test('blank items are dropped, and errors keep their place', () => {
    expect(dataOf({ 'a.*': 'int' }, { a: ['', 1, ' '] })).toEqual({ a: [1] });
    expect(faults({ 'a.*': 'int' }, { a: ['', null, 'x'] })).toEqual(['a.1:notNull', 'a.2:int']);
    expect(dataOf({ 'a.*': 'int|nullable' }, { a: [null] })).toEqual({ a: [null] });
  });
  test('its own rules judge the items as dropped and converted', () => {
    expect(faults({ a: 'required|min:2', 'a.*': 'int' }, { a: ['', ''] })).toEqual(['a:required']);
    expect(faults({ a: 'min:2', 'a.*': 'int' }, { a: ['1', ''] })).toEqual(['a:min']);
    expect(faults({ a: 'min:2|distinct', 'a.*': 'int' }, { a: ['x', 'y'] })).toEqual(['a.0:int', 'a.1:int']);
    expect(dataOf({ a: 'max:1', 'a.*': 'int' }, { a: [...Array(500).fill(''), 1] })).toEqual({ a: [1] });
  });
  test('one far past its max is refused without a walk', () => {
    expect(faults({ a: 'max:10', 'a.*': 'int' }, { a: Array(1000).fill('x') })).toEqual(['a:max']);
  });
  test("a star goes over a declared object's values", () => {
    const rules = { a: 'object|maxLength:2', 'a.*': 'int' };
    expect(dataOf(rules, JSON.parse('{"a":{"x":"1","__proto__":2}}'))).toEqual({ a: { x: 1 } });
    expect(faults(rules, { a: { x: 'no', y: 1, z: 1 } })).toEqual(['a:maxLength', 'a.x:int']);
  });
  test('a star in another field means the same item, at any depth', () => {
    const rules = { 'a.*.top': 'int', 'a.*.b.*': 'int|lteField:a.*.top' };
    const result = check(rules, {
      a: [
        { top: 5, b: [5] },
        { top: 1, b: [1, 2] },
      ],
    });
    expect(result.errors).toEqual({ 'a.1.b.1': ['a.1.b.1 must not be greater than a.1.top'] });
    expect(result.issues[0].path).toEqual(['a', 1, 'b', 1]);
  });
});

describe('errors', () => {
  const rules = { 'a.x': 'alpha|minLength:3', b: 'int', 'a.y': 'required' };
  const input = { a: { x: '1' }, b: 'x' };
  test('come in the order of the rules', () => {
    expect(faults(rules, input)).toEqual(['a.x:alpha', 'a.x:minLength', 'b:int', 'a.y:required']);
    expect(faults({ 'i.*.a': 'int', 'i.*.b': 'int' }, { i: [{ b: 'x' }, { a: 'x' }] })).toEqual([
      'i.0.b:int',
      'i.1.a:int',
    ]);
  });
  test('stop sooner on request', () => {
    expect(faults(rules, input, { stopOn: 'field' })).toEqual(['a.x:alpha', 'b:int', 'a.y:required']);
    expect(faults(rules, { b: 'x' }, { stopOn: 'first' })).toEqual(['b:int']);
  });
  test('stop at the limit, and say so only past it', () => {
    const many = (count) => check({ '*': 'int' }, Array(count).fill('x'), { limits: { issues: 3 } });
    expect(Object.keys(many(3).errors)).toEqual(['0', '1', '2']);
    expect(many(4).errors._request).toEqual(['there were more errors than the 3 shown']);
  });
  test('leave the fields that passed in the data', () => {
    expect(check({ a: 'int', b: 'int', 'c.d': 'int' }, { a: '1', b: 'x', c: { d: 'x' } }).data).toStrictEqual({ a: 1 });
  });
  test('an issue has the first name of its rule, and its parameters', () => {
    expect(check({ a: 'min_len:2' }, { a: 'x' }).issues).toEqual([
      {
        field: 'a',
        path: ['a'],
        rule: 'minLength',
        params: { length: 2 },
        message: 'a must be at least 2 characters long',
      },
    ]);
  });
  test('a comparison is skipped when the other side failed, but equality is not', () => {
    expect(faults({ a: 'int|max:5', b: 'int|gtField:a' }, { a: 9, b: 1 })).toEqual(['a:max']);
    expect(faults({ a: 'minLength:5', b: 'eqField:a', c: 'eqField:a' }, { a: 'x', b: 'x', c: 'y' })).toEqual([
      'a:minLength',
      'c:eqField',
    ]);
    expect(faults({ a: 'int|ltField:b', b: 'int|gtField:a' }, { a: 2, b: 1 })).toEqual(['a:ltField', 'b:gtField']);
  });
});

describe('unknown fields', () => {
  const input = JSON.parse(
    '{"a":{"b":1,"c":2},"d":{"__proto__":{"x":1},"e":[{"__proto__":1}]},"__proto__":{"x":1},"constructor":1}',
  );
  test('strip', () => expect(dataOf({ 'a.b': 'int' }, input)).toStrictEqual({ a: { b: 1 } }));
  test('reject', () => {
    const result = check({ 'a.b': 'int' }, input, { unknown: 'reject' });
    expect(Object.keys(result.errors)).toEqual(['a.c', 'd', '__proto__', 'constructor']);
    expect(Object.getPrototypeOf(result.errors)).toBe(Object.prototype);
  });
  test('keep', () => {
    expect(JSON.stringify(dataOf({ 'a.b': 'int' }, input, { unknown: 'keep' }))).toBe(
      '{"a":{"b":1,"c":2},"d":{"e":[{}]},"constructor":1}',
    );
  });
  test('a field that a rule reads is not unknown', () => {
    expect(dataOf({ a: 'confirmed' }, { a: 'x', a_confirmation: 'x' }, { unknown: 'reject' })).toEqual({ a: 'x' });
  });
  test('a field whose rules were left out is never kept unchecked', () => {
    expect(
      ruleset({ a: '', role: 'in:user' }, { unknown: 'keep' }).omit('role').parse({ role: 'admin', b: 1 }),
    ).toEqual({ b: 1 });
  });
  test('inherited properties were not sent', () => {
    expect(faults({ constructor: 'required', toString: 'required' }, {})).toEqual([
      'constructor:required',
      'toString:required',
    ]);
  });
  test("an inner ruleset's option wins over an outer's, and a call's over both", () => {
    const rules = ruleset({ a: ruleset({ b: '' }, { unknown: 'keep' }), c: ruleset({ d: '' }) }, { unknown: 'reject' });
    expect(Object.keys(rules.check({ a: { x: 1 }, c: { x: 1 } }).errors)).toEqual(['c.x']);
    expect(rules.parse({ a: { x: 1 }, c: { x: 1 } }, { unknown: 'strip' })).toEqual({ a: {}, c: {} });
    expect(ruleset.with({ unknown: 'reject' })({}, { unknown: 'keep' }).parse({ a: 1 })).toEqual({ a: 1 });
  });
});

test('skipOnEmpty: false runs the rules on an empty value', () => {
  const rules = { a: 'email', b: 'maxLength:3', c: 'int', d: 'optional|int', e: ({ value }) => value !== '' };
  expect(faults(rules, {}, { skipOnEmpty: false })).toEqual(['a:email', 'c:int', 'e:custom']);
});

test('with skipOnEmpty: false, a presence rule that fails ends nothing', () => {
  const rules = {
    a: 'required|minLength:5',
    b: 'required|array|min:1',
    c: 'bail|required|minLength:5',
    d: 'eqField:e',
    e: '',
  };
  expect(faults(rules, { b: [], e: 'x' }, { skipOnEmpty: false })).toEqual([
    'a:required',
    'a:minLength',
    'b:required',
    'b:min',
    'c:required',
    'd:eqField',
  ]);
});

test.each(['object', 'array', 'any', 'object|default:{}'])('`__proto__` is gone from %s, at any depth', (rule) => {
  const text = '{"__proto__":{"x":1},"b":[{"__proto__":{"x":1},"c":1}]}';
  const wrap = (json) => (rule === 'array' ? `[${json}]` : json);
  expect(JSON.stringify(dataOf({ a: rule }, { a: JSON.parse(wrap(text)) }).a)).toBe(wrap('{"b":[{"c":1}]}'));
});

describe('when', () => {
  const rules = [{ vat: 'alphanumeric' }, when('company', { vat: 'required' }, { birthday: 'required|date' })];
  test('goes by presence', () => {
    expect(faults(rules, { company: 'Acme' })).toEqual(['vat:required']);
    expect(faults(rules, { company: ' ', vat: '-' })).toEqual(['vat:alphanumeric', 'birthday:required']);
    expect(dataOf(rules, { company: 'Acme', vat: 'A1', birthday: 'x' }, { unknown: 'keep' })).toEqual({
      company: 'Acme',
      vat: 'A1',
    });
  });
  test('a predicate sees converted data, and each item its own', () => {
    const item = ruleset([{ age: 'int' }, when((data) => data.age === 7, [when('pet', { food: 'required' })])]);
    expect(faults({ '*': item }, [{ age: '7', pet: 'cat' }, { age: 8, pet: 'cat' }, { age: 7 }])).toEqual([
      '0.food:required',
    ]);
  });
  test("a form is shaped for the branch's own fields", () => {
    expect(dataOf([when('a', { v: 'ints' }, { v: 'int' })], new URLSearchParams('a=1&v=2'))).toEqual({ v: [2] });
  });
  test('branches that all add to one field are right in every combination, past those that are kept', () => {
    const bits = Array.from({ length: 10 }, (_, bit) => bit);
    const many = ruleset(bits.map((bit) => when(`k${bit}`, { v: `ne:${bit}|minLength:${bit + 2}` })));
    for (let mask = 1; mask < 1024; mask++) {
      const given = bits.filter((bit) => mask & (1 << bit));
      const { issues } = many.check({ v: 'x', ...Object.fromEntries(given.map((bit) => [`k${bit}`, 1])) });
      expect(issues.map(({ params }) => params.length)).toEqual(given.map((bit) => bit + 2));
    }
  });
  test('two branches may both turn a date into a Date', () => {
    expect(dataOf([when(() => true, { a: 'toDate' }), when(() => true, { a: 'toDate' })], { a: '2025-03-04' })).toEqual(
      { a: new Date('2025-03-04') },
    );
  });
  test('every combination of many branches is right', () => {
    const names = [...'abcdefgh'];
    const many = ruleset(names.map((name) => when(name, { [`${name}2`]: 'required' })));
    for (let mask = 0; mask < 256; mask++) {
      const given = names.filter((_, bit) => mask & (1 << bit));
      expect(Object.keys(many.check(Object.fromEntries(given.map((name) => [name, 1]))).errors)).toEqual(
        given.map((name) => `${name}2`),
      );
    }
  });
});

describe('lazy', () => {
  const tree = ruleset(
    { name: ['required|trim', ({ value }) => value !== 'bad'], 'kids.*': lazy(() => tree) },
    { labels: { name: 'Name' } },
  );
  test('lets a ruleset hold itself', () => {
    expect(dataOf(tree, { name: 'a', kids: [{ name: ' b ', x: 1, kids: [] }] })).toEqual({
      name: 'a',
      kids: [{ name: 'b', kids: [] }],
    });
    const { errors } = check(tree, { name: 'a', kids: [{ name: 'bad', kids: [{}] }, 7] });
    expect(Object.entries(errors)).toEqual([
      ['kids.0.name', ['Name is not valid']],
      ['kids.0.kids.0.name', ['Name is required']],
      ['kids.1', ['kids.1 must be an object']],
    ]);
  });
  test('goes 256 levels deep', () => {
    const deep = ruleset([{ n: 'int', 'a.b': lazy(() => deep) }, when((data) => data.n === 1, { 'a.b': 'nullable' })]);
    const nest = (depth) => (depth ? { n: '1', a: { b: nest(depth - 1) } } : {});
    expect([256, 257].map((depth) => faults(deep, nest(depth)).map((fault) => fault.split(':')[1]))).toEqual([
      [],
      ['depth'],
    ]);
  });
  test('an input that is too deep for the stack is an error too', async () => {
    const keys = Array(30).fill('a');
    const deep = ruleset({
      n: async () => true,
      [keys.join('.')]: lazy(() => deep),
      '': ({ get }) => get('a') !== null,
    });
    const nest = (depth, n) =>
      depth ? { ...keys.reduce((inner, key) => ({ [key]: inner }), nest(depth - 1, n)), n } : {};
    for (const input of [nest(250), { ...nest(250), n: 1 }]) {
      expect((await deep.checkAsync(input, { jit: false })).errors).toEqual({
        _request: ['input is nested too deeply'],
      });
    }
  });
  test('a loop in the input is an error, not an overflow', () => {
    const loop = { name: 'a', kids: [] };
    loop.kids.push(loop);
    expect(tree.check(loop).issues.map(({ rule }) => rule)).toEqual(['depth']);
  });
});

test('any depth is safe in a value that is kept as sent', () => {
  const deep = JSON.parse(`${'['.repeat(50_000)}${']'.repeat(50_000)}`);
  expect(ruleset({ a: 'distinct' }).check({ a: [deep, 1] }).ok).toBe(true);
});
