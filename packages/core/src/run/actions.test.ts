import { setTimeout as sleep } from 'node:timers/promises';
import { runInNewContext } from 'node:vm';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { check, dataOf, faults } from '../../testing/both-ways.ts';
import { always, isValidationError, lazy, ruleset, transform } from '../index.ts';

describe('CheckFuncs', () => {
  test.each([
    [true, undefined],
    [undefined, undefined],
    [null, undefined],
    [false, ['a is not valid']],
    ['', ['a is not valid']],
    ['no {field}', ['no {field}']],
    [new Error('taken'), ['taken']],
  ])('the verdict %o', (verdict, messages) => {
    expect(check({ a: () => verdict }, { a: 1 }).errors.a).toEqual(messages);
  });

  test('a throw, a rejection or any other verdict is a fault of the server', async () => {
    for (const verdict of [0, 1, {}, []])
      expect(() => ruleset({ a: () => verdict }).check({ a: 1 })).toThrow(/field "a".*returned/);
    const fail = () => Promise.reject(new Error('down'));
    await expect(ruleset({ a: fail, b: fail }).checkAsync({ a: 1, b: 1 })).rejects.toThrow('down');
  });

  test('gets the converted value, its path, other fields, the context and its options', () => {
    const spy = vi.fn(({ value, get, context }, param, options) =>
      JSON.stringify([value, get('i.*.b'), get('x'), context, param, options]),
    );
    const rules = ruleset(
      [
        { param: 'i.*.a', check: spy, options: { table: 't' } },
        { 'i.*.a': 'int', 'i.*.b': 'boolean' },
      ],
      { context: 1 },
    );
    const { issues } = rules.check({ i: [{}, { a: '2', b: 'on' }], x: 'raw' }, { context: 3 });
    expect(JSON.parse(issues[0].message)).toEqual([2, true, 'raw', 3, 'i.1.a', { args: [], table: 't' }]);
  });

  test('runs after the built-in rules and only if they passed, and on an empty value only if asked', () => {
    const no = () => false;
    const rules = { a: [no, 'int'], b: no, c: always(no), d: 'requiredSoon', e: [no, no], f: ['bail', no, no] };
    expect(faults(rules, { a: 'x', e: 1, f: 1 }, { checks: { requiredSoon: no } })).toEqual([
      'a:int',
      'c:custom',
      'd:requiredSoon',
      'e:custom',
      'e:custom',
      'f:custom',
    ]);
  });

  test('one from `always` runs on an empty value under a name too', () => {
    const checks = { needOne: always(({ value, get }) => Boolean(value || get('b'))) };
    expect(faults({ a: 'needOne', b: '' }, {}, { checks })).toEqual(['a:needOne']);
    expect(ruleset({ a: 'email', b: '' }).check({}, { checks: { email: checks.needOne } }).ok).toBe(false);
  });

  test("an Error from another realm, as Node's own are under Jest, is a message too", () => {
    expect(check({ a: () => runInNewContext('new Error("taken")') }, { a: 1 }).errors).toEqual({ a: ['taken'] });
  });

  test('one that throws while others are open starts no more, and leaves no rejection unheard', async () => {
    const later = vi.fn(() => sleep(5).then(() => Promise.reject(new Error('late'))));
    const broken = () => {
      throw new Error('now');
    };
    await expect(ruleset({ 'a.*': later, b: broken, c: later }).checkAsync({ a: [1, 2], b: 1, c: 1 })).rejects.toThrow(
      'now',
    );
    await sleep(20);
    expect(later).toHaveBeenCalledTimes(2);
  });

  test("a parent's runs once everything inside has passed, and sees its output", async () => {
    const seen = vi.fn(() => true);
    const rules = ruleset({ a: seen, 'a.*': [async ({ value }) => value !== 'bad', transform((text) => `${text}!`)] });
    expect(await rules.checkAsync({ a: ['x', 'bad'] })).toMatchObject({ ok: false, data: {} });
    expect(seen).not.toHaveBeenCalled();
    expect(await rules.parseAsync({ a: ['', 'x'] })).toEqual({ a: ['x!'] });
    expect(seen.mock.calls[0][0].value).toEqual(['x!']);
  });

  test('check() refuses an async one', () => {
    expect(() => ruleset({ a: () => Promise.reject(new Error('x')) }).check({ a: 1 })).toThrow(
      /field "a" is async; use checkAsync/,
    );
  });

  test('eight run side by side, and the order of errors does not depend on timing', async () => {
    let [running, most] = [0, 0];
    const slow = async ({ value }) => {
      most = Math.max(most, ++running);
      await sleep(20 - value);
      running--;
      return false;
    };
    const numbers = Array.from({ length: 20 }, (_, i) => i);
    const { issues } = await ruleset({ 'a.*': ['int', slow], b: 'required' }).checkAsync({ a: numbers });
    expect(issues.map(({ field }) => field)).toEqual([...numbers.map((i) => `a.${i}`), 'b']);
    expect(most).toBe(8);
  });

  test('few more run than the limit on issues allows', async () => {
    const no = vi.fn(async () => false);
    const { issues } = await ruleset({ '*': no }, { limits: { issues: 5 } }).checkAsync(Array(1000).fill(1));
    expect(issues.map(({ field }) => field)).toEqual(['0', '1', '2', '3', '4', '_request']);
    expect(no.mock.calls.length).toBeLessThan(15);
  });

  test('with stopOn first, none runs after the first error', async () => {
    const later = vi.fn();
    const result = await ruleset({ a: async () => false, b: later, c: 'required' }, { stopOn: 'first' }).checkAsync({
      a: 1,
      b: 1,
    });
    expect([Object.keys(result.errors), result.data, later.mock.calls]).toEqual([['a'], {}, []]);
  });

  test('with stopOn first, none runs for the many values of an object after an error', () => {
    const later = vi.fn();
    const m = Object.fromEntries(Array.from({ length: 200_000 }, (_, i) => [`k${i}`, 1]));
    const rules = ruleset({ a: 'required', m: 'object|minLength:1', 'm.*': later }, { stopOn: 'first' });
    expect([Object.keys(rules.check({ m }).errors), later.mock.calls]).toEqual([['a'], []]);
  });

  test('a signal ends the wait', async () => {
    const controller = new AbortController();
    const pending = ruleset({ a: () => new Promise(() => {}) }).checkAsync({ a: 1 }, { signal: controller.signal });
    controller.abort(new Error('enough'));
    await expect(pending).rejects.toThrow('enough');
  });

  test('named checks and filters work in strings, and may replace built-ins', () => {
    const options = {
      checks: { divisibleBy: ({ value }, _, { args }) => value % args[0] === 0, email: ({ value }) => value === 'me' },
      filters: { strip: (text, { args }) => text.replaceAll(args[0], '') },
    };
    expect(dataOf({ a: 'strip:_|int|divisible_by:5', b: 'isEmail' }, { a: '1_0', b: 'me' }, options)).toEqual({
      a: 10,
      b: 'me',
    });
    expect(ruleset({ b: 'email' }).check({ b: 'me' }, options).ok).toBe(true);
  });
});

test('transform runs last, never on an empty value, and inside lazy rules', () => {
  const double = transform((n) => n * 2);
  expect(
    dataOf({ a: [double, 'int|max:3'], b: ['nullable', double], c: ['int|default:2', double] }, { a: '3', b: '' }),
  ).toEqual({ a: 6, b: null, c: 4 });
  const inner = ruleset({ n: 'int', '': transform(({ n }) => n) });
  expect(dataOf({ 'a.*': lazy(() => inner) }, { a: [{ n: '1' }, { n: 2 }] })).toEqual({ a: [1, 2] });
});

test('onValid hears of each value that passed', () => {
  const onValid = vi.fn();
  ruleset({ a: 'int', b: 'int', 'c.*': '', d: '' }).check({ a: '1', b: 'x', c: ['y'] }, { onValid });
  expect(onValid.mock.calls).toEqual([
    ['a', 1],
    ['c.0', 'y'],
  ]);
});

describe('Standard Schemas', () => {
  test('set the type of a field, and report at their own paths', () => {
    const rules = { a: z.object({ b: z.array(z.coerce.number()) }), c: v.pipe(v.string(), v.toUpperCase()) };
    expect(dataOf(rules, { a: { b: ['1'] }, c: 'x' })).toEqual({ a: { b: [1] }, c: 'X' });
    expect(faults(rules, { a: { b: ['x'] }, c: 1 })).toEqual(['a.b.0:schema', 'c:schema']);
  });
  test('run on a missing value too', () => {
    expect(faults({ a: z.string(), 'b.c': z.string(), d: ['optional', z.string()] }, {})).toEqual([
      'a:schema',
      'b.c:schema',
    ]);
    expect(
      dataOf({ 'a.b': z.number().default(1), 'c.d': z.number().optional(), 'e.*': z.string() }, { e: [''] }),
    ).toStrictEqual({ a: { b: 1 }, e: [''] });
  });
  test('can be the whole definition, and async', async () => {
    const rules = ruleset(z.object({ a: z.string().refine(async (text) => text === 'x', 'not x') }));
    expect((await rules.checkAsync({ a: 'y' })).errors).toEqual({ a: ['not x'] });
    expect(await rules.parseAsync({ a: 'x', b: 1 })).toEqual({ a: 'x' });
  });
});

test('parse throws a ValidationError that says everything on one line', () => {
  let thrown: unknown;
  try {
    ruleset({ a: 'required', b: 'int' }).parse({ b: 'x' });
  } catch (error) {
    thrown = error;
  }
  expect([isValidationError(thrown), isValidationError(new Error())]).toEqual([true, false]);
  expect(thrown).toMatchObject({
    message: 'a: a is required; b: b must be an integer',
    errors: { a: ['a is required'] },
  });
});

test('blank text that a schema hands back is left out, and meets no output filter', () => {
  expect(ruleset({ a: ['toDate', z.any()] }).parse({ a: ' ' })).toEqual({});
});

test("a default that a schema inside it refuses is no mistake in the rules, but that input's error", () => {
  const rules = ruleset({ o: 'default:{}', 'o.f': z.number() });
  expect([Object.keys(rules.check({}).errors), rules.check({ o: { f: 1 } }).ok]).toEqual([['o.f'], true]);
});
