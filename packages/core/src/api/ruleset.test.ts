import { describe, expect, test } from 'vitest';
import { checkValue, collector, field, ruleset } from '../index.ts';

const fields = (result) => Object.keys(result.errors);

describe('inputs', () => {
  const rules = ruleset({ port: 'int', 'tags.*': '', 'db.host': '', debug: 'boolean' }, { coerce: false });
  const data = { port: 80, tags: ['a'], db: { host: 'h' }, debug: true };
  const text = 'port=80&tags=a&db.host=h&debug=0&debug=1';
  const formData = new FormData();
  for (const pair of new URLSearchParams(text)) formData.append(...pair);
  test.each([
    ['a frozen object', Object.freeze({ ...data, db: Object.freeze({ host: 'h', x: 1 }) })],
    ['a Map', new Map(Object.entries(data))],
    ['an object without a prototype', Object.assign(Object.create(null), data)],
    ['URLSearchParams', new URLSearchParams(text)],
    ['FormData', formData],
    ['a getter', (name) => ({ port: '80', tags: 'a', 'db.host': 'h', debug: 'on' })[name]],
    ['a getter of lists', (name) => formData.getAll(name)],
  ])('%s', (_, input) => expect(rules.parse(input)).toEqual(data));

  test('process.env', () => {
    process.env.FORMGATE_TEST_PORT = '80';
    expect(ruleset({ FORMGATE_TEST_PORT: 'port' }).parse(process.env)).toEqual({ FORMGATE_TEST_PORT: 80 });
  });
  test('a getter is asked for a field that a rule reads', () => {
    expect(ruleset({ a: 'confirmed' }).check((name) => (name.startsWith('a') ? 'x' : null)).ok).toBe(true);
  });
});

describe('scenes', () => {
  const rules = ruleset(
    { name: 'required', email: 'required', 'a.b': 'required' },
    { scenes: { create: ['name', 'email'], update: ['a'] } },
  );
  test('check only their fields', () => {
    expect(fields(rules.check({}))).toEqual(['name', 'email', 'a.b']);
    expect(fields(rules.scene('create').check({}))).toEqual(['name', 'email']);
    expect(rules.scene('create').parse({ name: 'x', a: { b: 'y' } }, { scene: 'update' })).toEqual({ a: { b: 'y' } });
    expect(fields(ruleset({ user: ['required', rules.scene('update')] }).check({ user: {} }))).toEqual(['user.a.b']);
  });
  test('rules with on need one', () => {
    const scened = ruleset([{ param: 'a', check: 'required', on: ['x', 'y'] }, { b: field().required().on('y') }]);
    expect(fields(scened.check({}, { scene: 'x' }))).toEqual(['a']);
    expect(fields(scened.scene('y').check({}))).toEqual(['a', 'b']);
    expect(() => scened.check({})).toThrow(/need a scene/);
    expect(() => scened.check({}, { scene: 'constructor' })).toThrow(/unknown scene/);
  });
});

describe('reuse', () => {
  const rules = ruleset(
    {
      name: 'required',
      role: 'default:user',
      address: ['required', ruleset({ city: 'required', zip: 'required' })],
      'items.*.qty': 'required|int',
    },
    { messages: { required: 'no {field}' } },
  );
  test('pick and omit, by path', () => {
    expect(rules.pick('name', 'address.city').check({ address: {} }).errors).toEqual({
      name: ['no name'],
      'address.city': ['no address.city'],
    });
    expect(
      rules.omit(['name', 'address.city', 'address.zip'], 'items.*').parse({ address: { city: 1 }, items: [1] }),
    ).toEqual({ role: 'user', address: {} });
    expect(() => rules.pick('nmae')).toThrow(/did you mean "name"/);
  });
  test('extend adds fields and replaces those that it names', () => {
    const more = rules.extend({ name: 'int', 'address.floor': 'required' });
    expect(more.check({ address: { city: 'a', zip: 'b' } }).errors).toEqual({ 'address.floor': ['no address.floor'] });
    expect(fields(rules.check({ address: { city: 'a', zip: 'b' } }))).toEqual(['name']);
    expect(rules.pick('role').extend({ name: 'int' }).parse({ name: '1' })).toEqual({ role: 'user', name: 1 });
  });
  test('partial skips what is missing, but not what is blank or inside an item', () => {
    expect(rules.partial().parse({})).toEqual({});
    expect(rules.partial().parse({ address: { zip: '1' } })).toEqual({ address: { zip: '1' } });
    expect(fields(rules.partial().check({ name: '', items: [{}] }))).toEqual(['name', 'items.0.qty']);
    expect(fields(rules.partial().extend({ id: 'required' }).check({}))).toEqual(['id']);
  });
});

test('a builder is immutable, and its message is for the rule before it', () => {
  const base = field().required().label('Full name');
  const rules = ruleset({
    a: base
      .lengthBetween(3, 20)
      .custom(() => false)
      .message('is taken'),
    b: base,
    c: field().int().in([1, 2]),
  });
  expect(rules.check({ a: 'abc', c: '3' }).errors).toEqual({
    a: ['is taken'],
    b: ['Full name is required'],
    c: ['c must be 1 or 2'],
  });
});

test('rule strings may be spaced out, or use other separators', () => {
  expect(ruleset({ a: ' default:x | in: x, y ||' }).parse({})).toEqual({ a: 'x' });
  const rules = ruleset({ a: 'required;in=a,b/c' }, { separators: { rule: ';', param: '=', list: '/' } });
  expect(ruleset({ x: rules, y: 'int|min:1' }).parse({ x: { a: 'a,b' } })).toEqual({ x: { a: 'a,b' } });
});

test('checkValue', () => {
  expect(checkValue(' 7 ', 'required|int')).toEqual({ ok: true, data: 7, errors: {}, issues: [] });
  expect(checkValue(undefined, 'required')).toMatchObject({
    ok: false,
    data: undefined,
    errors: { value: ['value is required'] },
  });
});

test('a collector gathers errors', () => {
  const v = collector({ labels: { age: 'Age' } });
  expect([v.check('7', 'age', 'int').data, v.hasErrors()]).toEqual([7, false]);
  v.check(200, 'age', 'int|max:140');
  v.add('constructor', 'is taken');
  expect([v.hasErrors(), v.errors]).toEqual([true, { age: ['Age must be at most 140'], constructor: ['is taken'] }]);
});
