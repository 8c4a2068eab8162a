import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { check, dataOf, faults } from '../../testing/both-ways.ts';
import {
  anyOf,
  checkValue,
  field,
  fromJson,
  htmlAttributes,
  keys,
  lazy,
  ruleset,
  toJsonSchema,
  toOpenApi,
  transform,
  tuple,
  variant,
  when,
} from '../index.ts';
import { fr } from '../locales.ts';

const form = (text) => new URLSearchParams(text);
const UUID = '0b7e2f7e-5f0c-4c58-9b1a-0d7a4a1f3c11';

describe('anyOf', () => {
  test('the first branch that passes gives the data, and only its CheckFuncs run', () => {
    const seen = [];
    const note = (name) => () => void seen.push(name);
    const rules = ruleset({ v: anyOf(['int|min:5', note('large')], ['int', note('small')], ['upper', note('text')]) });
    expect(['7', 1, 'a'].map((v) => rules.parse({ v }).v)).toEqual([7, 1, 'A']);
    expect(seen).toEqual(['large', 'small', 'text']);
    expect(faults({ v: anyOf(['int', () => false], 'string') }, { v: '1' })).toEqual(['v:custom']);
  });

  test("the one branch of the value's type gives its own errors", () => {
    const rules = { v: anyOf('int|min:5|even', 'email', { a: 'required', b: 'int' }) };
    expect(faults(rules, { v: 3 })).toEqual(['v:min', 'v:even']);
    expect(faults(rules, { v: 'x' })).toEqual(['v:email']);
    expect(faults(rules, { v: { b: 'x' } })).toEqual(['v.a:required', 'v.b:int']);
  });

  test('otherwise one message says what each wanted, in the language of the check', () => {
    const rules = { v: anyOf('int|min:5', anyOf('email', 'url')) };
    const reasons = ['v must be at least 5', 'v must be a valid email address', 'v must be a valid URL'];
    const message = `${reasons[0]}, ${reasons[1]}, or ${reasons[2]}`;
    expect(check(rules, { v: '3' }).issues).toEqual([
      { field: 'v', path: ['v'], rule: 'anyOf', params: { reasons }, message },
    ]);
    expect(check(rules, { v: '3' }, { locales: [fr], locale: 'fr' }).errors.v[0]).toMatch(/5.*e-mail.* ou .*URL/);
    expect(check({ v: field().anyOf('int', 'url').message('No') }, { v: [] }).errors).toEqual({ v: ['No'] });
  });

  test("the field's other rules go for every branch", () => {
    const rules = { v: ['required|lower|maxLength:9', anyOf('email', 'slug'), transform((text) => `<${text}>`)] };
    expect(dataOf(rules, { v: 'A@B.CO' })).toEqual({ v: '<a@b.co>' });
    expect(faults(rules, {})).toEqual(['v:required']);
    expect(faults(rules, { v: 'long@example.com' })).toEqual(['v:maxLength']);
  });

  test('an empty value gets the default, or goes to a branch that has a use for it', () => {
    expect(dataOf({ v: ['default:5', anyOf('uuid', 'int')] }, { v: '' })).toEqual({ v: 5 });
    expect(dataOf({ v: ['default:5', anyOf('int', 'allowBlank|url')] }, { v: '' })).toEqual({ v: '' });
    expect(dataOf({ v: anyOf('int', 'nullable|url'), w: anyOf('int', 'url') }, { v: null, w: '' })).toEqual({
      v: null,
    });
    expect(faults({ v: anyOf('required|int', 'required|url') }, {})).toEqual(['v:required']);
    expect(dataOf({ 'v.*': anyOf('int', 'url') }, { v: [1, '', '2'] })).toEqual({ v: [1, 2] });
    expect(() => ruleset({ v: ['default:x', anyOf('uuid', 'int')] })).toThrow('its default does not pass');
  });

  test('rules against other fields and Standard Schemas choose a branch too', () => {
    const rules = { least: 'int', v: anyOf('int|gtField:least', 'string') };
    expect([3, 9].map((least) => dataOf(rules, { least, v: '5' }).v)).toEqual([5, '5']);
    expect([1, 'a'].map((v) => dataOf({ v: anyOf(z.number(), z.string().toUpperCase()) }, { v }).v)).toEqual([1, 'A']);
  });

  test('other fields see its converted value', () => {
    const rules = [
      { b: 'requiredIf:a.n,2', c: ({ get }) => get('a').n === 2, a: anyOf('url', { n: 'int' }) },
      when((data) => data.a.n === 2, { d: 'required' }),
    ];
    expect(faults(rules, form('a[n]=2&c=x'))).toEqual(['b:requiredIf', 'd:required']);
  });

  test.each([true, false])(
    'other fields see the branch that the data takes, where other fields choose it',
    (isFirst) => {
      const beside = (choice, others) => (isFirst ? { ...choice, ...others } : { ...others, ...choice });
      const contact = anyOf({ email: 'requiredWithout:phone|email', phone: '' }, { country: 'required|upper' });
      const input = { contact: { country: 'de' } };
      expect(faults(beside({ contact }, { vat: 'requiredIf:contact.country,DE' }), input)).toEqual(['vat:requiredIf']);
      const inGermany = when((data) => data.contact?.country === 'DE', { vat: 'required' });
      expect(faults([{ contact: lazy(() => contact) }, inGermany], input)).toEqual(['vat:required']);
      const isText = ({ get }) => get('a') === '3';
      const rules = beside({ a: anyOf('int|gtField:n', 'string') }, { n: ['int', isText] });
      expect(dataOf(rules, { a: '3', n: 5 })).toEqual({ a: '3', n: 5 });
    },
  );

  test('choices that go by each other end, with one verdict in either order', () => {
    const [a, b] = ['b', 'a'].map((other) => anyOf(`int|gtField:${other}`, 'boolean'));
    for (const rules of [
      { a, b },
      { b, a },
    ])
      expect(dataOf(rules, { a: 1, b: 2 })).toEqual({ a: true, b: 2 });
    const [c, d] = ['d', 'c'].map((other) => anyOf(`int|gtField:${other}`, 'email'));
    expect(faults({ c, d }, { c: 1, d: 1 })).toEqual(['c:gtField', 'd:gtField']);
    const inside = (other) => anyOf(`int|neField:${other}`, 'boolean');
    const defaults = {
      a: 'object|default:{"x":1}',
      'a.x': inside('b.y'),
      b: 'object|default:{"y":2}',
      'b.y': inside('a.x'),
    };
    expect(dataOf(defaults, {})).toEqual({ a: { x: 1 }, b: { y: 2 } });
  });

  test.each([(rules) => rules, (rules) => lazy(() => rules)])(
    'a date bound is read in the format of its branch',
    (wrap) => {
      const start = wrap(anyOf('dateFormat:MM/DD/YYYY', 'in:open'));
      const rules = { start, end: 'dateFormat:DD/MM/YYYY|after:start' };
      expect(faults(rules, { start: '12/01/2025', end: '01/06/2025' })).toEqual(['end:after']);
      expect(faults(rules, { start: '06/12/2025', end: '13/06/2025' })).toEqual([]);
      const filled = { ...rules, start: ['default:06/12/2025', anyOf('dateFormat:MM/DD/YYYY', 'in:open')] };
      expect(faults(filled, { end: '13/06/2025' })).toEqual([]);
    },
  );

  test('each branch shapes a form in its own way', () => {
    const rules = { v: anyOf('int', 'ints', { a: 'boolean' }) };
    const sent = ['v=1', 'v=1&v=2', 'v=[1]', 'v[a]=0&v[a]=on', 'v={"a":true}'];
    expect(sent.map((text) => dataOf(rules, form(text)).v)).toEqual([1, [1, 2], [1], { a: true }, { a: true }]);
  });

  test('as the whole input, which is never empty', () => {
    const rules = anyOf({ email: 'required|email' }, { phone: 'required|phone' }, 'ints');
    expect([{ phone: '+4722334455', x: 1 }, ['1']].map((input) => dataOf(rules, input))).toEqual([
      { phone: '+4722334455' },
      [1],
    ]);
    for (const input of [{}, null, '', undefined]) expect(faults(rules, input)).toEqual(['_request:anyOf']);
    expect(dataOf(anyOf('int', 'in:all'), 'all')).toBe('all');
    expect(checkValue(UUID, anyOf('int', 'uuid')).data).toBe(UUID);
  });

  test('it can hold itself, and the error is where the fault is', () => {
    const self = lazy(() => json);
    const json = ruleset(anyOf('nullable|string', 'int', { '*': self }, { '': 'object', '*': self }), { strict: true });
    const input = { a: [1, null, '', { b: [] }] };
    expect(dataOf(json, input)).toEqual(input);
    expect(faults(json, { a: [{ b: 1.5 }] })).toEqual(['a.0.b:int']);
  });

  test('a choice that is its own branch ends', () => {
    const loop = ruleset(
      anyOf(
        lazy(() => loop),
        lazy(() => loop),
        'int',
      ),
    );
    expect([dataOf({ v: loop }, { v: '1' }), check({ v: loop }, { v: 'a' }).ok]).toEqual([{ v: 1 }, false]);
  });

  test('a failure at the bottom of many levels has a short message', () => {
    const tree = ruleset(anyOf(...['a', 'b'].map((key) => ({ next: lazy(() => tree), [key]: 'required' }))));
    const { errors } = check(tree, JSON.parse(`${'{"next":'.repeat(30)}{}${'}'.repeat(30)}`));
    expect(errors._request).toEqual([
      expect.stringMatching(/^(?:next\.){30}a is required or (?:next\.){30}b is required$/),
    ]);
  });
});

describe('variant', () => {
  const bank = ruleset({ iban: 'required|upper', method: 'string' });
  const payment = variant('method', { card: { number: 'required|digits', save: 'boolean' }, bank });

  test('the tag picks the branch, from JSON, forms and getters', () => {
    const data = { pay: { method: 'card', number: '42', save: true } };
    const flat = { 'pay.method': 'card', 'pay.number': '42', 'pay.save': 'on', 'pay.iban': 'x' };
    const inputs = [
      { pay: { ...data.pay, iban: 'x' } },
      form(flat),
      form({ pay: JSON.stringify(data.pay) }),
      (name) => flat[name],
    ];
    for (const input of inputs) expect(dataOf({ pay: payment }, input)).toEqual(data);
  });

  test("errors have their real paths, and other branches' fields are unknown", () => {
    const input = {
      l: [
        { method: 'bank', iban: 'x' },
        { method: 'card', iban: 'x' },
      ],
    };
    expect(faults({ 'l.*': payment }, input, { unknown: 'reject' })).toEqual([
      'l.1.number:required',
      'l.1.iban:unknown',
    ]);
  });

  test.each([undefined, '', null, 'cash', 'constructor', 7, {}])(
    'the tag %j is an error that lists the choices',
    (method) => {
      const { errors } = check([{ amount: 'required' }, payment], { method, iban: 'x' }, { unknown: 'reject' });
      expect(errors).toEqual({ amount: ['amount is required'], method: ['method must be card or bank'] });
    },
  );

  test('as a field it may be missing, null or of the wrong type, as any object', () => {
    expect(dataOf({ a: payment, b: ['nullable', payment] }, { b: null })).toEqual({ b: null });
    expect(faults({ a: ['required', payment], b: payment }, { b: 'card' })).toEqual(['a:required', 'b:object']);
    expect(faults(payment, null)).toEqual(['_request:object']);
  });

  test('tags may be numbers or booleans, and have filters and a default', () => {
    expect(dataOf(variant('v', { 1: {}, 2: { a: 'int' } }), form('v=2&a=3'))).toEqual({ v: 2, a: 3 });
    expect(dataOf(variant('ok', { true: {}, false: { why: '' } }), { ok: false, why: 'x' })).toEqual({
      ok: false,
      why: 'x',
    });
    const rules = [{ method: 'lower|default:bank' }, payment];
    expect([{ method: 'BANK' }, {}].map((sent) => dataOf(rules, { ...sent, iban: 'x' }))).toEqual(
      Array(2).fill({ method: 'bank', iban: 'X' }),
    );
  });

  test.each(['company=0&company=1', 'company[]=1', 'company=&company=1'])('a checkbox is a tag: %s', (form) => {
    const rules = variant('company', { true: { vat: 'required' }, false: {} });
    expect(faults(rules, new URLSearchParams(form))).toEqual(['vat:required']);
    expect(dataOf(rules, new URLSearchParams(`${form}&vat=x`))).toEqual({ company: true, vat: 'x' });
  });

  test('nothing that is decided after the tag was read may change it', () => {
    const only = variant('t', { de: { vat: 'required' } });
    const later = [
      ...['lower', 'default:de', 'email', 'shout'].map((t) => [only, when('x', { t })]),
      [{ p: only }, when(() => true, { 'p.t': 'lower' })],
      { 'p.*': [only, anyOf({ t: 'lower' }, {})] },
    ];
    for (const rules of later)
      expect(() => ruleset(rules, { filters: { shout: (text) => text } })).toThrow(
        'cannot give the tag a filter, a type or a default',
      );
    expect(() => ruleset([only, when('x', { t: 'boolean' })])).toThrow("is not of the field's type");
    for (const de of [{ t: 'upper' }, [when('x', { t: 'upper' })], anyOf({ t: 'upper' }, {})])
      expect(() => ruleset(variant('t', { DE: { t: 'upper' }, de }))).toThrow(
        'the branch "de" has a filter that changes',
      );
  });

  test('a branch may have filters that leave its name alone, and a `when` may hold both the variant and its filter', () => {
    expect(dataOf(variant('t', { de: { t: 'trim|lower' } }), { t: 'de' })).toEqual({ t: 'de' });
    const p = variant('t', { de: { vat: 'required' } });
    const rules = [
      { x: 'boolean' },
      when('x', { p, 'p.t': 'lower' }, { 'p.t': 'upper' }),
      when('y', { 'p.t': 'alpha' }),
    ];
    expect(faults(rules, { x: true, y: 1, p: { t: 'DE' } })).toEqual(['p.vat:required']);
    expect(dataOf(rules, { p: { t: 'de' } })).toEqual({ p: { t: 'DE' } });
  });

  test('partial, pick, omit and extend reach into the branches, and leave the tag', () => {
    const rules = ruleset([{ amount: 'required|int' }, payment]);
    const card = { method: 'card', amount: 1, number: '42', save: true };
    expect([dataOf(rules.partial(), { method: 'card' }), faults(rules.partial(), {})]).toEqual([
      { method: 'card' },
      ['method:variant'],
    ]);
    expect(dataOf(rules.pick('number'), card)).toEqual({ method: 'card', number: '42' });
    expect(dataOf(rules.omit('save'), card, { unknown: 'keep' })).toEqual({ ...card, save: undefined });
    expect(dataOf(rules.extend({ number: 'int' }), card).number).toBe(42);
    expect(faults(ruleset({ pay: payment }).extend({ pay: 'required|object' }), { pay: { method: 'card' } })).toEqual([
      'pay.number:required',
    ]);
  });

  test('it goes with `when`s around it and inside it, and with another variant', () => {
    const rules = [
      when((data) => data.n > 1, { big: 'required' }),
      variant('a', { x: [{ n: 'int' }, when('n', { m: 'required' })], y: variant('b', { p: { p: 'required' } }) }),
      when('gift', { wrap: variant('kind', { box: { size: 'required' } }) }),
    ];
    expect(faults(rules, form('a=x&n=2&gift=1&wrap[kind]=box'))).toEqual([
      'big:required',
      'm:required',
      'wrap.size:required',
    ]);
    expect(faults(rules, { a: 'y', b: 'p', wrap: 1 })).toEqual(['p:required']);
    expect(faults({ pay: payment, note: 'requiredIf:pay.iban,X' }, { pay: { method: 'bank', iban: 'x' } })).toEqual([
      'note:requiredIf',
    ]);
  });
});

describe('tuple', () => {
  const rules = { v: tuple('required|int', 'upper', { a: 'int' }) };

  test('positions never shift', () => {
    expect(dataOf(rules, { v: ['1', '', { a: '2' }] }).v).toStrictEqual([1, undefined, { a: 2 }]);
    expect(dataOf(rules, { v: [1, null] }).v).toStrictEqual([1]);
    expect(dataOf(rules, form('v[2][a]=2&v[0]=1')).v).toStrictEqual([1, undefined, { a: 2 }]);
    expect(['v=1', 'v=1&v=a', 'v=[1,"a"]'].map((text) => dataOf(rules, form(text)).v)).toEqual([
      [1],
      [1, 'A'],
      [1, 'A'],
    ]);
    expect(check(rules, form('v[1]=a')).issues).toMatchObject([{ field: 'v.0', path: ['v', 0], rule: 'required' }]);
  });

  test('each branch may have its own, or a list of them', () => {
    const rules = [when('deep', { p: tuple('int', 'int', 'int') }, { p: tuple('int', 'int') })];
    expect(dataOf(rules, { deep: 1, p: ['1', 2, 3] })).toEqual({ p: [1, 2, 3] });
    expect(faults(rules, { p: [1, 2, 3] })).toEqual(['p:tuple']);
    expect(dataOf(rules, new URLSearchParams('p=1&p=2'))).toEqual({ p: [1, 2] });
    expect(dataOf([when('pair', { p: tuple('int', 'int') }, { 'p.*': 'int' })], { p: [1, 2, '3'] })).toEqual({
      p: [1, 2, 3],
    });
    expect(
      faults([when('route', { 'stops.*': tuple('latitude', 'longitude') })], { route: 1, stops: [[91, 0]] }),
    ).toEqual(['stops.0.0:latitude']);
  });

  test('extra items fail', () => {
    for (const input of [{ v: [1, 'a', {}, ''] }, form('v[0]=1&v[900000000]=2')])
      expect(check(rules, input).errors).toEqual({ v: ['v must have at most 3 items'] });
  });

  test('a position may go by another, and wait; partial does not go inside', async () => {
    const range = ruleset({ r: tuple(['required|int', async () => true], 'int|gtField:r.0') });
    expect((await range.checkAsync({ r: ['2', 1] })).errors).toEqual({ 'r.1': ['r.1 must be greater than r.0'] });
    expect(await range.parseAsync({ r: ['2', '3'] })).toEqual({ r: [2, 3] });
    expect(faults(range.partial(), { r: [] })).toEqual(['r.0:required']);
    expect(dataOf(tuple('int', 'boolean'), ['1', 'on'])).toEqual([1, true]);
  });
});

describe('keys', () => {
  test("an error is at the key's path, beside those of its value", () => {
    const rules = { prices: ['object', keys('currencyCode')], 'prices.*': 'number|min:0' };
    expect(dataOf(rules, form('prices[EUR]=1.5'))).toEqual({ prices: { EUR: 1.5 } });
    expect(check(rules, { prices: { EUR: -1, euro: -1, '': 1 } }).errors).toEqual({
      'prices.EUR': ['prices.EUR must be at least 0'],
      'prices.euro': [
        expect.stringMatching(/^the key prices.euro must be a .*currency/),
        'prices.euro must be at least 0',
      ],
      'prices.': ['the key prices. must not be empty'],
    });
  });

  test('without rules for them the values are kept as sent, and a key is read from text even under strict', () => {
    const v = { 1: '', 2: null, 3: { a: [] } };
    expect(dataOf({ v: keys('int') }, { v }, { strict: true })).toEqual({ v });
    expect(faults(keys(anyOf('int', 'uuid')), { 1: 1, [UUID]: 1, a: 1 })).toEqual(['a:uuid']);
  });

  test('filters rename a key, but never onto another', () => {
    const rules = { v: keys('lower'), 'v.role': 'in:user', 'v.*': 'int' };
    expect(dataOf(rules, { v: { A: 1 } })).toEqual({ v: { a: 1 } });
    expect(faults(rules, { v: { A: 1, a: 2, ROLE: 3, __PROTO__: 4 } })).toEqual([
      'v.a:distinct',
      'v.ROLE:distinct',
      'v.__PROTO__:distinct',
    ]);
  });

  test.each([
    ['a filter', 'trim|lower'],
    ['a choice', anyOf('int', 'trim|lower')],
    ['a schema', z.string().trim().toLowerCase()],
  ])('other fields find a value by the key that %s gives it', (_, rules) => {
    const record = { v: keys(rules), 'v.*': 'upper' };
    const asking = { vat: 'requiredIf:v.country,DE', copy: ({ value, get }) => value === get('v.country') };
    const input = { v: { ' Country': 'de' }, copy: 'DE' };
    expect(faults({ ...record, ...asking }, input)).toEqual(['vat:requiredIf']);
    expect(faults({ ...asking, ...record }, input)).toEqual(['vat:requiredIf']);
    const bounded = { v: keys(rules), 'v.*': 'int|lteField:v.most' };
    expect(faults(bounded, { v: { a: 1, b: 3, MOST: 2 } })).toEqual(['v.b:lteField']);
  });

  test("the app's filter runs once for a key, whoever asks first", () => {
    const down = vi.fn((text) => text.toLowerCase());
    const rules = ruleset({ a: 'requiredWith:v.a', v: keys('down'), b: 'requiredWith:v.b' }, { filters: { down } });
    expect(Object.keys(rules.check({ v: { A: 1, B: 1 } }).errors)).toEqual(['a', 'b']);
    expect(down).toHaveBeenCalledTimes(2);
  });

  test('a key may have an async check', async () => {
    const rules = ruleset({ v: keys(['upper', async ({ value }) => value !== 'K13']), 'v.*.n': 'int' });
    const all = (letter, count) => Object.fromEntries(Array.from({ length: count }, (_, i) => [letter + i, { n: i }]));
    expect(await rules.parseAsync({ v: all('k', 12) })).toEqual({ v: all('K', 12) });
    expect(Object.keys((await rules.checkAsync({ v: all('k', 20) })).errors)).toEqual(['v.k13']);
  });
});

describe('distinct under a `*`', () => {
  test('fails each repeat of a converted value, within the nearest list', () => {
    const rules = { 'o.*.l.*.n': 'int|distinct', 'e.*': 'lower|email|distinct' };
    const rows = (...all) => ({ l: all.map((n) => ({ n })) });
    const input = { o: [rows(1, '1', 2, '', '', 1), rows(1)], e: ['a@b.co', 'A@b.co'] };
    expect(faults(rules, input)).toEqual(['o.0.l.1.n:distinct', 'o.0.l.5.n:distinct', 'e.1:distinct']);
  });

  test('goes across the branches of its items, and over a record', () => {
    const rules = {
      m: 'object',
      'm.*.d': 'date|distinct',
      'm.*': [variant('t', { a: [when('d', { x: '' })], b: {} })],
    };
    expect(faults(rules, { m: { p: { t: 'a', d: '2025-03-04' }, q: { t: 'b', d: '4 Mar 2025' } } })).toEqual([
      'm.q.d:distinct',
    ]);
  });

  test('without a type it means a list of lists, and warns once', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const rules = ruleset({
      'a.*': 'required|distinct',
      'b.*': 'distinct',
      'b.*.*': 'int',
      'c.*': 'ints|distinct',
      d: 'distinct',
    });
    expect(faults(rules.partial(), { a: [[1, 1]] })).toEqual(['a.0:distinct']);
    const calls = [...warn.mock.calls];
    warn.mockRestore();
    expect(calls).toEqual([[expect.stringMatching(/field "a\.\*".*write "string\|distinct"/)]]);
  });
});

test('`in` takes an enum or a const object', () => {
  const Level = { 1: 'Low', 2: 'High', Low: 1, High: 2 };
  const rules = [
    { a: field().in({ User: 'user' }), b: field().in(Level), c: field().notIn({ Half: 0.5 }) },
    { param: 'd', check: 'in', options: { values: Level } },
  ];
  expect(dataOf(rules, form('a=user&b=2&c=1.5&d=1'))).toEqual({ a: 'user', b: 2, c: 1.5, d: 1 });
  expect(faults(rules, { a: 'User', b: 'Low', c: 0.5, d: 3 })).toEqual(['a:in', 'b:int', 'c:notIn', 'd:in']);
  expect(dataOf({ v: field().in({ 1: '1', 2: '2' }) }, { v: '1' })).toEqual({ v: '1' });
});

test.each([
  [() => ({ a: anyOf() }), 'field "a": anyOf() needs some rules'],
  [() => ({ a: anyOf('int', 'emial') }), 'field "a": anyOf(): unknown rule "emial"; did you mean "email"?'],
  [() => ({ a: ['maxLength:3', anyOf('int', 'slug')] }), '"maxLength:3" cannot apply to a field that is an int'],
  [() => ({ a: variant({ x: {} }) }), "write variant('type', { a: rules, b: rules })"],
  [() => ({ a: variant('t', { x: 'int' }) }), 'variant "x": rules must be a map'],
  [() => ({ a: variant('t', { x: z.object({}) }) }), 'use anyOf()'],
  [() => ({ a: variant('t', { x: lazy(() => ({})) }) }), 'lazy'],
  [() => [when('a', variant('t', { x: {} }))], 'put the when() inside it'],
  [() => ({ a: variant('t', { '2025-01-01': {} }), 'a.t': 'date' }), 'must be text, a number or a boolean'],
  [() => [{ a: tuple('int') }, when('b', { 'a.1': 'int' })], 'field "a": its tuple has no position "1"'],
  [() => [{ a: tuple('int', 'int') }, when('b', { a: tuple('int') })], 'its tuple has no position "1"'],
  [() => ({ a: ['toArray', tuple('int')] }), 'its tuple has no position "*"'],
  [() => ({ a: tuple('int'), 'a.*': 'int' }), 'its tuple has no position "*"'],
  [() => ruleset(variant('t', { x: {} })).omit('t'), 'cannot do without'],
  [() => ({ a: keys('escapeHtml') }), 'without output filters'],
  [() => ({ a: keys('alpha|excludeIf:b,1') }), 'cannot leave a key out'],
  [() => ({ a: 'string|distinct' }), 'a field under a "*"'],
  [() => ({ a: field().in({ A: 'a', B: 1 }) }), 'both text and numbers'],
])('a mistake is found when the rules are made, case %#', (rules, message) => {
  expect(() => ruleset(rules())).toThrow(message);
});

describe('exports and stored rules', () => {
  const rules = ruleset({
    id: ['required', anyOf('uuid', field().int().label('Number'))],
    pay: field()
      .variant('method', { card: { number: 'required' }, bank: {} })
      .message('How?'),
    at: tuple('required|number', 'int', 'string'),
    prices: keys('in:EUR'),
    'prices.*': 'number',
    note: 'allowBlank|minLength:2',
  });
  const text = { type: 'string', minLength: 1 };
  const branch = (method, more = {}) => ({
    type: 'object',
    properties: { method: { type: 'string', enum: [method] }, ...more },
    required: ['method', ...Object.keys(more)],
  });

  test('JSON Schema', () => {
    const { properties, required } = toJsonSchema(rules);
    expect(required).toEqual(['id']);
    expect(properties).toMatchObject({
      id: { anyOf: [{ format: 'uuid' }, { type: 'integer', title: 'Number' }] },
      pay: { oneOf: [branch('card', { number: text }), branch('bank')] },
      at: {
        prefixItems: [{ type: 'number' }, { anyOf: [{ type: 'integer' }, { type: 'null' }] }, { type: 'string' }],
        items: false,
        minItems: 1,
      },
      prices: { propertyNames: { enum: ['EUR'] }, additionalProperties: { type: 'number' } },
      note: { anyOf: [{ minLength: 2 }, { const: '' }] },
    });
    const draft7 = rules['~standard'].jsonSchema.input({ target: 'draft-07' });
    expect(draft7.properties.at).toMatchObject({ items: { length: 3 }, additionalItems: false });
  });

  test('OpenAPI offers a file only where one can be sent, and lists the parameters of every branch', () => {
    const { content } = toOpenApi({ photo: ['required', anyOf('image', 'url')] }).requestBody;
    expect(content['application/json'].schema.properties.photo).toMatchObject({ type: 'string', format: 'uri' });
    expect(content['multipart/form-data'].schema.properties.photo.anyOf).toHaveLength(2);
    const search = variant('by', { id: { id: 'required|int' }, name: { name: '' } });
    expect(toOpenApi(search).requestBody.required).toBe(true);
    const { parameters } = toOpenApi(search, { from: 'query' });
    expect(parameters.map(({ name, required }) => [name, required])).toEqual([
      ['by', true],
      ['id', false],
      ['name', false],
    ]);
  });

  test('HTML attributes are those that all branches agree on', () => {
    expect(htmlAttributes(rules)).toMatchObject({ id: { required: true }, 'at.0': { type: 'number' } });
    const shared = [{ n: 'required|int' }, variant('t', { a: { x: 'required|email', y: 'accepted' }, b: {} })];
    expect(htmlAttributes(shared)).toEqual({
      n: { type: 'number', step: 1, required: true },
      t: { required: true },
      x: {},
      y: { type: 'checkbox' },
    });
  });

  test('they are stored as format 2, and read back the same', () => {
    const stored = fromJson(JSON.stringify(rules));
    const input = { id: 1.5, pay: {}, at: [1, 2, 3, 4], prices: { USD: 1 }, note: '' };
    expect(stored.check(input)).toEqual(rules.check(input));
    expect([stored.toJSON().formgate, JSON.stringify(stored)]).toEqual([2, JSON.stringify(rules)]);
    const byHand = [{ id: 'a', rules: ['required', { anyOf: ['uuid', ['int', 'min:1']] }] }];
    expect(fromJson(byHand).parse({ a: '2' })).toEqual({ a: 2 });
  });

  test.each([
    [
      1,
      { a: 'required|ints|distinct', b: field().in({ A: 1 }), 'c.*': 'array|maxLength:2|distinct' },
      { coerce: false },
    ],
    [2, { a: ruleset([when('b', { c: 'allowBlank' })]) }],
    [2, { 'a.*': 'int|distinct' }],
    [2, { 'a.*': 'in:x|distinct' }],
    [2, { a: '' }, { timeZone: 'Europe/Oslo' }],
  ])('format %i is the oldest that can hold case %#', (format, definition, options) => {
    expect(ruleset(definition, options).toJSON().formgate).toBe(format);
  });
});
