import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { check, dataOf, faults } from '../../testing/both-ways.ts';
import { anyOf, keys, lazy, ruleset, tuple, variant, when } from '../index.ts';

describe('rules that are taken away withhold their values', () => {
  const ways = (own, path, rules) => ({
    omit: () => ruleset({ ...own, [path]: rules }).omit(path),
    'a scene': () =>
      ruleset([own, { param: path, check: rules, on: 'admin' }], { scenes: { user: Object.keys(own) } }).scene('user'),
    'a when': () => ruleset([own, when('admin', { [path]: rules })]),
  });

  test.each(Object.entries(ways({ users: 'array' }, 'users.*.isAdmin', 'boolean')))(
    "of an array's items, by %s",
    (_, make) => {
      const input = { users: [{ isAdmin: 'x', name: 'a' }] };
      expect(dataOf(make(), input)).toEqual({ users: [{}] });
      expect(dataOf(make(), input, { unknown: 'keep' })).toEqual({ users: [{ name: 'a' }] });
      expect(faults(make(), input, { unknown: 'reject' })).toEqual(['users.0.isAdmin:unknown', 'users.0.name:unknown']);
    },
  );

  test.each(Object.entries(ways({ grid: 'array' }, 'grid.*.*.isAdmin', 'boolean')))(
    'at any depth, by %s',
    (_, make) => {
      expect(dataOf(make(), { grid: [[{ isAdmin: 'x' }]] })).toEqual({ grid: [[{}]] });
    },
  );

  test.each(Object.entries(ways({ tags: 'array' }, 'tags.*', 'int')).slice(1))(
    'of the items themselves, by %s',
    (_, make) => {
      expect(dataOf(make(), { tags: [{ $gt: '' }] })).toEqual({ tags: [] });
      expect(faults(make(), { tags: [1] }, { unknown: 'reject' })).toEqual(['tags.0:unknown']);
    },
  );

  test.each(Object.entries(ways({ users: 'object' }, 'users.*.isAdmin', 'boolean')))(
    "of an object's values, by %s",
    (_, make) => {
      expect(dataOf(make(), { users: { a: { isAdmin: 'x' } } }, { unknown: 'keep' })).toEqual({ users: {} });
    },
  );

  const admin = { isAdmin: 'boolean' };
  const object = { t: 'a', isAdmin: 'x' };
  test.each([
    ['a variant', 'object', 'v', variant('t', { a: admin }), object, {}],
    ['an `anyOf`', 'object', 'v', anyOf(admin, { b: 'int' }), object, {}],
    ['a lazy ruleset', 'object', 'v', lazy(() => admin), object, {}],
    ['a tuple', 'array', 'v', tuple('int', 'int'), ['x'], []],
    ['tuples in a list', 'array', 'v.*', tuple('int', 'int'), [['x']], [[]]],
  ])('of %s', (_, type, path, rules, sent, left) => {
    const inScene = ruleset([{ v: type }, { param: path, check: rules, on: 'admin' }, { param: 'w', on: 'user' }]);
    for (const without of [inScene.scene('user'), [{ v: type }, when('admin', { [path]: rules })]])
      expect(dataOf(without, { v: sent })).toEqual({ v: left });
  });

  test('a record is still no list', () => {
    const rules = [{ rows: 'array' }, when('admin', { 'rows.*': 'object', 'rows.*.*': 'int' })];
    expect(dataOf(rules, { rows: [{ a: 1 }] })).toEqual({ rows: [{}] });
  });

  test('but a schema keeps the items that it checks', () => {
    const rules = [when('byId', { 'p.*': 'int' }, { p: z.array(z.string()) })];
    expect(dataOf(rules, { p: ['x'] })).toEqual({ p: ['x'] });
  });
});

describe('extend', () => {
  const row = { qty: 'int|min:1' };
  const bad = { items: [{ qty: -5 }] };

  test.each([
    ['paths', { items: 'array', 'items.*.qty': 'int|min:1' }],
    ['a nested ruleset', { items: ruleset({ '*': ruleset(row) }) }],
    ['a lazy ruleset', { items: lazy(() => ({ '*': ruleset(row) })) }],
  ])('keeps the rules beneath a path, written as %s', (_, rules) => {
    for (const items of ['required', 'required|array|max:3']) {
      const extended = ruleset(rules).extend({ items });
      expect(faults(extended, bad)).toEqual(['items.0.qty:min']);
      expect(faults(extended, {})).toEqual(['items:required']);
    }
  });

  test('keeps what `ints` and `object` say of the inside', () => {
    expect(faults(ruleset({ a: 'required|ints' }).extend({ a: 'max:3' }), { a: ['x'] })).toEqual(['a.0:int']);
    expect(dataOf(ruleset({ a: 'object', 'a.*': 'int' }).extend({ a: 'required' }), { a: { b: '1' } })).toEqual({
      a: { b: 1 },
    });
  });

  test.each([
    [{ items: 'any' }, bad, bad],
    [{ items: 'int' }, { items: '1' }, { items: 1 }],
    [{ items: 'strings' }, { items: ['a'] }, { items: ['a'] }],
    [{ items: z.array(z.any()) }, bad, bad],
    [{ items: ruleset({ '*.sku': '' }) }, bad, { items: [{}] }],
    [{ items: 'array', 'items.*.sku': '' }, bad, { items: [{}] }],
  ])('drops them where the new rules say what is inside: %#', (added, input, data) => {
    expect(dataOf(ruleset({ items: 'array', 'items.*.qty': 'int|min:1' }).extend(added), input)).toEqual(data);
  });

  test('`toArray` and `keys` keep the rules for `*`, and take the place of their own kind', () => {
    const ids = ruleset({ ids: 'toArray', 'ids.*': 'int|min:1' }).extend({ ids: 'toArray:;' });
    expect(faults(ids, { ids: '-1;1,2;3' })).toEqual(['ids.0:min', 'ids.1:int']);
    const ints = ruleset({ ids: 'ints', 'ids.*': 'min:2' }).extend({ ids: 'toArray' });
    expect(faults(ints, { ids: 'a,1,2' })).toEqual(['ids.0:int', 'ids.1:min']);
    expect(faults({ ids: 'ints|toArray' }, { ids: '1,x' })).toEqual(['ids.1:int']);
    const nested = ruleset({ m: ruleset({ '': keys('in:q'), '*': 'int' }) }).extend({ m: keys('alpha') });
    expect(dataOf(nested, { m: { x: '1' } })).toEqual({ m: { x: 1 } });
    expect(dataOf(ruleset({ p: tuple('int') }).extend({ p: 'toArray' }), { p: '1' })).toEqual({ p: ['1'] });
    const prices = ruleset({ m: keys('in:a'), 'm.*': 'int' }).extend({ m: keys('in:b') });
    expect(faults(prices, { m: { b: 'x' } })).toEqual(['m.b:int']);
  });

  test.each([{ a: ruleset({ name: 'required' }) }, { 'a.name': 'required' }])(
    'a field that was omitted starts afresh: %#',
    (rules) => {
      const without = ruleset({ ...rules, title: '' }).omit('a');
      expect(dataOf(without.extend({ a: 'required' }), { a: 'Mira' })).toEqual({ a: 'Mira' });
      expect(dataOf(without.extend({ a: 'object' }), { a: { name: 1 } })).toEqual({ a: { name: 1 } });
    },
  );

  test('a field that lost all its fields does not let them back in', () => {
    const rules = ruleset({ name: '', 'profile.isAdmin': 'boolean', 'items.*.price': 'int' })
      .omit('profile.isAdmin', 'items.*.price')
      .extend({ profile: 'required|object', items: 'array|max:3' });
    expect(dataOf(rules, { profile: { isAdmin: true }, items: [{ price: 'x' }] })).toEqual({
      profile: {},
      items: [{}],
    });
  });

  test('takes nothing away for the fields that the added ruleset leaves out', () => {
    const base = ruleset({ role: 'required' });
    const other = ruleset({ bio: '', role: 'int' }, { scenes: { profile: ['bio'] } });
    for (const added of [other.pick('bio'), other.omit('role'), other.scene('profile')]) {
      expect(faults(base.extend(added), {})).toEqual(['role:required']);
      expect(dataOf(base.extend(added), { role: 'user', bio: 'b' })).toEqual({ role: 'user', bio: 'b' });
    }
  });

  test('does not bring back what was taken away', () => {
    const rules = ruleset({ 'a.b': '', 'a.c': '' }).omit('a.c').extend({ a: 'required' });
    expect(dataOf(rules, { a: { b: 'x', c: 'y' } }, { unknown: 'keep' })).toEqual({ a: { b: 'x' } });
  });
});

test("a lazy ruleset's default is read as JSON, and checked by it", () => {
  expect(dataOf({ a: ['default:{}', lazy(() => ({ n: 'int|default:1' }))] }, {})).toEqual({ a: { n: 1 } });
});

describe('one lazy ruleset in two places', () => {
  const inner = lazy(() => ({ n: 'required|int' }));

  test.each([[['a', 'b']], [['b', 'a']]])('has the options of each, whichever is met first', (order) => {
    const rules = ruleset({
      a: ruleset({ x: inner }, { unknown: 'reject', messages: { int: 'No' } }),
      b: ruleset({ x: inner }),
    });
    const errors = order.map((key) => rules.check({ [key]: { x: { n: 'x', more: 1 } } }).errors);
    expect(Object.assign({}, ...errors)).toEqual({
      'a.x.n': ['No'],
      'a.x.more': ['a.x.more is not allowed'],
      'b.x.n': ['b.x.n must be an integer'],
    });
  });

  test('is partial only where its ruleset is', () => {
    expect(faults({ a: ruleset({ x: inner }).partial(), b: inner }, { a: { x: {} }, b: {} })).toEqual(['b.n:required']);
    expect(check(ruleset(inner).partial(), {}).ok).toBe(true);
  });

  test('has the scene of the ruleset that it is in', () => {
    const tree = ruleset([{ param: 'id', check: 'required', on: 'update' }, { child: lazy(() => tree) }]);
    expect(faults({ a: tree.scene('update') }, { a: { id: 1, child: {} } })).toEqual(['a.child.id:required']);
  });

  test('is loaded once, however deep it goes and whatever options it makes', () => {
    let loads = 0;
    const make = () =>
      ++loads && ruleset({ a: lazy(make), b: lazy(make) }, { checks: { mine: () => true }, labels: { a: 'A' } });
    const tree = (depth) => (depth ? { a: tree(depth - 1), b: tree(depth - 1) } : {});
    expect([make().check(tree(6)).ok, loads]).toEqual([true, 2]);
  });
});

test('two lazy rulesets on one field both apply', () => {
  const rules = ruleset({ o: [lazy(() => ({ a: 'required' })), lazy(() => ({ b: 'int' }))] });
  expect(Object.keys(rules.check({ o: { b: 'x' } }).errors)).toEqual(['o.a', 'o.b']);
});

test('a lazy ruleset that is made anew at each level is refused before its plans fill the heap', () => {
  const tree = () => ruleset({ l: lazy(() => tree()), r: lazy(() => tree()) }, { jit: false });
  const full = (depth) => (depth === 0 ? {} : { l: full(depth - 1), r: full(depth - 1) });
  const rules = tree();
  expect(rules.check(full(5)).ok).toBe(true);
  expect(() => rules.check(full(11))).toThrow('make them once');
});

test('lazy rulesets that were made beforehand may be as many', () => {
  const names = Array.from({ length: 2010 }, (_, i) => `f${i}`);
  const each = (value) => Object.fromEntries(names.map((name) => [name, value()]));
  const many = each(() => lazy(() => ({ x: 'int' })));
  expect(ruleset({ all: lazy(() => many) }, { jit: false }).check({ all: each(() => ({ x: 1 })) }).ok).toBe(true);
});
