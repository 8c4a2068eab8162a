import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { check, dataOf, faults } from '../../testing/both-ways.ts';
import { always, anyOf, lazy, ruleset, transform, variant, when } from '../index.ts';

/** The same entries in the order given and in the opposite one. */
const bothOrders = (...parts) => [[parts], [parts.toReversed()]];

/** What a check's `get` gives for each path, whether the check is written first or last. */
function seenBy(rules, input, paths, options) {
  const views = [];
  const watcher = { watcher: always(({ get }) => void views.push(paths.map((path) => get(path)))) };
  for (const [parts] of bothOrders(watcher, rules)) check(parts, input, options);
  for (const view of views) expect(view).toStrictEqual(views[0]);
  return views[0];
}

describe('a field is seen as it is converted', () => {
  const payment = ruleset([
    { method: 'required|lower' },
    when((data) => data.method === 'card', { number: 'required|int' }),
  ]);

  test.each(
    bothOrders(
      { payment },
      when((data) => data.payment?.method === 'card', { billing: 'required' }),
    ),
  )('when its own ruleset has a when', (rules) => {
    expect(faults(rules, { payment: { method: 'CARD', number: '1' } })).toEqual(['billing:required']);
    expect(faults(rules, { payment: { method: 'cash' } })).toEqual([]);
  });

  test('by get, with the fields of its branch', () => {
    expect(
      seenBy({ payment }, { payment: { method: 'CARD', number: '1', x: 1 } }, ['payment', 'payment.number']),
    ).toEqual([{ method: 'card', number: 1 }, 1]);
  });

  const forGermans = when((data) => data.country === 'DE', { vat: 'required' });
  test.each([
    ...bothOrders(when('ship', { country: 'upper' }), forGermans),
    ...bothOrders(
      when((data) => data.ship === 1, { country: 'upper' }),
      forGermans,
    ),
    ...bothOrders(when('ship', { country: 'upper' }), { vat: 'requiredIf:country,DE' }),
    [[when('ship', [{ country: 'upper' }, forGermans])]],
    [[when('ship', [forGermans, { country: 'upper' }])]],
  ])('when a branch converts it', (rules) => {
    expect(Object.keys(check(rules, { ship: 1, country: 'de' }).errors)).toEqual(['vat']);
    expect(faults(rules, { country: 'de' })).toEqual([]);
  });

  test("by a nested ruleset's predicate, when an outer branch converts it", () => {
    const rules = [{ to: ruleset([forGermans]) }, when((data) => data.to !== undefined, { 'to.country': 'upper' })];
    expect(faults(rules, { to: { country: 'de' } })).toEqual(['to.vat:required']);
  });

  test.each(
    bothOrders(
      when((data) => data.b === 'x', { a: 'upper' }),
      when((data) => data.a === 'x', { b: 'upper' }),
    ),
  )("except by whens that need each other, which read without one another's branches", (rules) =>
    expect(dataOf(rules, { a: 'x', b: 'x' })).toEqual({ a: 'X', b: 'X' }),
  );

  test.each(
    bothOrders({ a: lazy(() => ({ c: 'upper', n: 'int' })) }, { v: 'requiredIf:a.c,DE', w: 'int|gtField:a.n' }),
  )('inside a lazy ruleset', (rules) =>
    expect(faults(rules, { a: { c: 'de', n: '10' }, w: 9 }).sort()).toEqual(['v:requiredIf', 'w:gtField']),
  );

  test('before its output filters, also inside a list or an object', () => {
    const rules = {
      d: 'toDate',
      'l.*.d': 'toDate',
      o: transform((value) => Object.assign(value, { n: 0 })),
      'o.n': 'int',
    };
    const input = { d: '2025-03-04', l: [{ d: '2025-03-05' }], o: { n: '1' } };
    expect(seenBy(rules, input, ['d', 'l', 'l.0.d', 'o'])).toEqual([
      '2025-03-04',
      [{ d: '2025-03-05' }],
      '2025-03-05',
      { n: 1 },
    ]);
  });

  test("with its default, or its parent's", () => {
    const rules = { a: 'int|default:1', b: 'object|default:{"c":"2"}', 'b.c': 'int', d: 'object', 'd.e': 'default:x' };
    expect(seenBy(rules, {}, ['a', 'b.c', 'd.e'])).toEqual([1, 2, undefined]);
  });

  test('and not at all if it has others inside it and fails', () => {
    expect(seenBy({ 'a.b': 'int', 'a.c': 'int' }, { a: { b: 'x', c: '1' } }, ['a', 'a.c'])).toEqual([undefined, 1]);
  });

  test("by its list's own rules", () => {
    const rules = { a: 'distinct', 'a.*': ['date', 'toDate', ({ value }) => value !== '2025-03-04'] };
    expect(faults(rules, { a: ['2025-03-04', '4 Mar 2025'] })).toEqual(['a:distinct', 'a.0:custom']);
  });

  test("by a predicate, when it is a class's getter", () => {
    const input = new (class {
      get country() {
        return 'DE';
      }
    })();
    expect(faults([{ country: '' }, forGermans], input)).toEqual(['vat:required']);
  });

  test("a predicate's data is a plain object", () => {
    const seen = [];
    dataOf([{ n: 'int', 'o.n': 'int' }, when((data) => seen.push(structuredClone(data), { ...data }), {}, { z: '' })], {
      n: '1',
      o: { n: '2' },
      x: '3',
    });
    expect(seen).toStrictEqual(Array(4).fill({ n: 1, o: { n: 2 }, x: '3' }));
  });
});

describe("the app's code runs once for a value, whoever asks first", () => {
  const readers = [
    { v: ({ get }) => get('a.b') === get('a').b },
    { v: 'neField:a.b', w: 'requiredWith:a.b' },
    when((data) => data.a.b, { a: 'required' }),
  ];
  const kinds = {
    filter: (spy) => [{ 'a.b': 'spy' }, { filters: { spy } }],
    'filter in a lazy ruleset': (spy) => [{ a: lazy(() => ({ b: 'spy' })) }, { filters: { spy } }],
    schema: (spy) => [{ 'a.b': z.string().transform(spy) }],
    predicate: (spy) => [{ a: ruleset([when((data) => spy(data.b), { c: '' }), { b: '' }]) }],
  };
  test.each(Object.entries(kinds))('a %s', (name, make) => {
    // An outer branch has a say in what an inner predicate sees, so that is asked again once the branch is known.
    for (const reader of name === 'predicate' ? readers.slice(0, 2) : readers) {
      for (const [jit, isFirst] of [
        [true, true],
        [true, false],
        [false, true],
        [false, false],
      ]) {
        const spy = vi.fn((text) => text);
        const [rules, options] = make(spy);
        ruleset(isFirst ? [reader, rules] : [rules, reader], { ...options, jit }).parse({
          a: { b: 'x' },
          v: 'y',
          w: 'z',
        });
        expect(spy).toHaveBeenCalledTimes(1);
      }
    }
  });

  test('a filter on a form, also with coerce: false', () => {
    const spy = vi.fn((text) => text);
    expect(ruleset({ a: 'spy|int' }, { filters: { spy }, coerce: false }).parse(new URLSearchParams('a=1'))).toEqual({
      a: 1,
    });
    expect(spy).toHaveBeenCalledTimes(1);
  });

  test("so a schema's own default is the same to all", () => {
    const seen = [];
    const rules = ruleset({ id: z.number().default(Math.random), v: always(({ get }) => seen.push(get('id')) > 0) });
    expect([rules.parse({}).id]).toEqual(seen);
  });
});

describe("a Standard Schema's field", () => {
  test.each([
    [{ gift: z.boolean(), note: 'requiredIf:gift,true' }, { gift: true }, ['note:requiredIf']],
    [{ gift: z.boolean(), note: 'requiredIf:gift,true' }, { gift: false }, []],
    [{ gift: z.stringbool(), note: 'requiredUnless:gift,false' }, { gift: 'disabled' }, []],
    [{ gift: z.boolean().default(true), note: 'requiredIf:gift,true' }, {}, ['note:requiredIf']],
    [{ n: z.number(), note: 'requiredIf:n,1,2' }, { n: 2 }, ['note:requiredIf']],
    [{ tags: z.array(z.number()), note: 'requiredIf:tags,2' }, { tags: [1, 2] }, ['note:requiredIf']],
    [{ a: z.object({ c: z.string().toUpperCase() }), v: 'requiredIf:a.c,DE' }, { a: { c: 'de' } }, ['v:requiredIf']],
    [{ start: z.iso.date(), end: 'date|gtField:start' }, { start: '2025-03-04', end: '2025-03-05' }, []],
    [{ start: z.iso.date(), end: 'date|gtField:start' }, { start: '2025-03-05', end: '2025-03-04' }, ['end:gtField']],
    [
      { start: z.coerce.date(), end: 'dateFormat:DD/MM/YYYY|eqField:start' },
      { start: '2025-03-04', end: '04/03/2025' },
      [],
    ],
    [{ min: z.coerce.number(), max: 'int|gtField:min' }, { min: '9.5', max: '10' }, []],
    [{ min: z.number().max(5), max: 'int|gtField:min' }, { min: 9, max: 1 }, ['min:schema']],
    [{ a: z.string(), b: 'string|gtField:a' }, { a: 'ab', b: 'abc' }, []],
    [{ a: z.string().transform((text) => text.length), b: 'eqField:a' }, { a: 'ab', b: 'ab' }, []],
    [{ a: z.coerce.number(), b: ['eqField:a', z.coerce.number()] }, { a: '1', b: '1' }, []],
  ])('is read in the type of the field that asks: %#', (rules, input, expected) => {
    expect(faults(rules, input)).toEqual(expected);
  });

  test('is not seen if its schema refuses it', () => {
    const rules = { a: z.string(), 'b.*': z.string(), c: z.string() };
    expect(seenBy(rules, { a: 5, b: ['x', {}], c: 'x' }, ['a', 'b', 'c'])).toEqual([undefined, undefined, 'x']);
    expect(faults({ a: z.string().min(3), b: 'eqField:a' }, { a: 'x', b: 'x' })).toEqual(['a:schema']);
  });

  test.each([[['de', 'fr']], [['fr', 'de']]])(
    'is seen in each row for which its schema answers at once: %j',
    async (codes) => {
      const validate = (text) => (text === 'fr' ? Promise.resolve({ value: 'FR' }) : { value: text.toUpperCase() });
      const schema = { '~standard': { version: 1, vendor: 'test', validate } };
      for (const [rules] of bothOrders({ '*.c': schema }, { '*.v': 'requiredIf:*.c,DE' })) {
        const { errors } = await ruleset(rules).checkAsync(codes.map((c) => ({ c })));
        expect(Object.keys(errors)).toEqual([`${codes.indexOf('de')}.v`]);
      }
    },
  );

  test('is seen as sent if its schema is async, which still runs once', async () => {
    const refine = vi.fn(async () => true);
    const validate = async (value) => ((await refine()) ? { value: value.length } : { issues: [] });
    const a = { '~standard': { version: 1, vendor: 'test', validate } };
    const result = await ruleset({ v: 'requiredIf:a,ab', a }).checkAsync({ a: 'ab' });
    expect([result.issues.map(({ rule }) => rule), result.data, refine.mock.calls.length]).toEqual([
      ['requiredIf'],
      { a: 2 },
      1,
    ]);
  });
});

test.each([
  [{ min: z.number(), max: 'int|gtField:min' }, 'min:schema'],
  [{ min: 'any', max: 'int|gtField:min' }, 'max:gtField'],
  [{ min: 'any', max: 'date|ltField:min' }, 'max:date'],
  [{ min: 'any', max: 'int|eqField:min' }, 'max:eqField'],
  [{ max: 'any|eqField:min' }, 'max:eqField'],
  [{ max: 'any|confirmed' }, 'max:confirmed'],
])('an object that has no text fails and does not throw: %#', (rules, fault) => {
  const odd = { toString: 1, valueOf: 1 };
  expect(faults(rules, { min: odd, max: 1, max_confirmation: odd })).toEqual([fault]);
});

describe('branches that do not fit each other', () => {
  test('are a mistake when the ruleset is made, if a client can bring them about', () => {
    for (const [rules] of bothOrders(when('a', { from: 'date' }), when('b', { to: 'string|neField:from' }))) {
      expect(() => ruleset(rules)).toThrow(/"neField:from": this field is text but "from" is date/);
    }
    expect(() => ruleset([when('a', { n: 'int|default:1' }), when('b', { n: 'int|min:2' })])).toThrow(
      /default does not pass/,
    );
    expect(dataOf([when('a', { from: 'date' }, { to: 'string|neField:from' })], { to: 'x' })).toEqual({ to: 'x' });
  });

  test("of two predicates, the other field is read in the rule's own type", () => {
    const rules = [when(() => true, { from: 'date' }), when(() => true, { to: 'string|neField:from' })];
    expect(faults(rules, { from: '2025-03-04', to: '2025-03-04' })).toEqual(['to:neField']);
  });

  test('so is one inside a lazy ruleset', () => {
    expect(
      faults(
        { a: lazy(() => ({ n: 'int' })), v: 'requiredIf:a.n,x', w: 'string|eqField:a.n' },
        { a: { n: 1 }, w: '1' },
      ),
    ).toEqual([]);
  });
});

describe('a default', () => {
  test.each([
    ['default:x', 'x'],
    [['default:x', anyOf('int', 'alpha')], 'x'],
    [['default:{"t":"x"}', variant('t', { x: {} })], { t: 'x' }],
    [['default:{"t":"x"}', ruleset([{ t: '' }, when('t', { u: 'int' })])], { t: 'x' }],
    ['strings|default:x', ['x']],
  ])('is not held against other fields, case %#', (rules, value) => {
    for (const more of ['prohibits:b', 'prohibitedIf:b,1']) {
      expect(dataOf({ a: [rules, more].flat(), b: '' }, { b: '1' })).toEqual({ a: value, b: '1' });
      expect(check({ a: [rules, more].flat(), b: '' }, { a: value, b: '1' }).ok).toBe(false);
    }
  });

  test('is checked without the fields around it when the ruleset is made', () => {
    const ids = { k: '', ids: 'array|default:1,2', 'ids.*': 'int|excludeIf:k,1' };
    expect([{}, { k: '1' }].map((input) => dataOf(ids, input).ids)).toEqual([[1, 2], []]);
    const inside = { r: 'object|default:{"mode":"y"}', 'r.mode': '', 'r.to': 'excludeIf:r.mode,y|required' };
    expect(dataOf(inside, {})).toEqual({ r: { mode: 'y' } });
    const choice = { k: '', n: 'int', o: ['default:3|excludeIf:k,1', anyOf('int|gtField:n', 'email')] };
    expect([{}, { k: '1' }].map((input) => dataOf(choice, input).o)).toEqual([3, undefined]);
  });
});

test('while a `when` is being decided, each item is read by its own branches', () => {
  const item = ruleset([
    { k: '', y: 'excludeIf:o.p.x,a', 'o.p.x': 'string' },
    when('k', { 'o.p.x': 'default:a' }, { 'o.p.x': 'default:b' }),
  ]);
  const rules = [{ 'items.*': item }, when((data) => data.items.some(({ y }) => y), { note: 'required' })];
  for (const o of [undefined, {}])
    expect(
      faults(rules, {
        items: [
          { k: '1', y: '1', o },
          { y: '2', o },
        ],
      }),
    ).toEqual(['note:required']);
});
