// Rules and inputs that once made, or could make, work out of proportion. Each input is made for a size: its items, its
// depth, or the branches that it meets. The tests hold them to a small heap and count their work; the benchmark times them.
import type { CheckRequest, Ruleset } from '../src/index.ts';

type Make = (rules: unknown, options?: object) => Ruleset;

export interface Growing {
  /** What its size counts. */
  by: 'items' | 'levels' | 'branches';
  rules(size: number): Ruleset;
  input(size: number): unknown;
}

const list = <T>(length: number, item: (i: number) => T): T[] => Array.from({ length }, (_, i) => item(i));
const nest = (depth: number, wrap: (inner: object) => object): object =>
  depth === 0 ? { kind: 'leaf', value: 'v' } : wrap(nest(depth - 1, wrap));
const chain = (depth: number): object => nest(depth, (child) => ({ kind: 'node', child }));
const schemaOf = (validate: (value: unknown) => unknown) => ({ '~standard': { version: 1, vendor: 'test', validate } });

export function growingCases({
  ruleset,
  lazy,
  when,
  always,
  transform,
  anyOf,
  variant,
  tuple,
  keys,
}: typeof import('../src/index.ts')): Record<string, Growing> {
  const make = ruleset as unknown as Make;
  const blanks = (size: number): object => ({ items: list(size, () => ({})) });
  const numbers = (size: number): object => ({ items: list(size, () => 1) });
  const items = (rules: unknown, input: Growing['input'], options?: object): Growing => ({
    by: 'items',
    rules: () => make(rules, options),
    input,
  });
  const levels = (rules: (self: unknown) => unknown, input: Growing['input'] = chain): Growing => ({
    by: 'levels',
    input,
    rules() {
      const tree: Ruleset = make(rules(lazy(() => tree)));
      return tree;
    },
  });
  const branches = (branch: (i: number) => unknown): Growing => ({
    by: 'branches',
    rules: (size) => make({ 'items.*': make(list(size, branch)) }),
    // Each item meets another combination, of about half of the branches.
    input: (size) => ({
      items: list(200, (i) => ({
        note: 'text',
        ...Object.fromEntries(list(size, (b) => [`k${b}`, Math.sin(i * 91 + b * b * 7) > 0 ? 'x' : ''])),
      })),
    }),
  });
  const later = async (): Promise<boolean> => true;
  const sevenWhens = make(list(7, (i) => when(`k${i}`, { [`v${i}`]: 'required' })));
  const looksAtAll = ({ get }: { get(path: string): unknown }): boolean => get('items') !== undefined;
  const refusing = (): never =>
    schemaOf(() => ({ issues: list(4, (i) => ({ message: `Fault ${i}`, path: [i] })) })) as never;
  const given = schemaOf((value) => ({ value: value ?? 'none' }));

  return {
    'output filters on fields that are missing': items(
      { 'items.*.a': 'escapeHtml', 'items.*.b': 'escapeHtml', 'items.*.due': 'date|toDate' },
      blanks,
    ),
    'an async check on each item': items({ 'items.*': ['int', later] }, numbers),
    'async checks on missing fields and on each row': items(
      { 'items.*': later, ...Object.fromEntries(list(3, (i) => [`items.*.k${i}`, always(later)])) },
      blanks,
    ),
    'an async schema on each item, which a predicate reads': items(
      [{ 'items.*': schemaOf(async (value) => ({ value })) }, when((data) => data.items.length > 0, { a: '' })],
      numbers,
    ),
    'schemas that fill in missing fields, which a check reads': items(
      { '': looksAtAll, 'items.*.a': given, 'items.*.b': given, 'items.*.c': given },
      blanks,
    ),
    'seven `when`s on each row, which a check reads': items({ '': looksAtAll, 'items.*': sevenWhens }, blanks),
    'a lazy ruleset with a predicate on each row': items(
      { 'items.*': lazy(() => [{ a: 'int' }, when((data) => data.a > 1, { b: 'required' })]) },
      blanks,
    ),
    'each list against one long list': items({ main: 'ints', 'items.*': 'ints|neField:main' }, (size) => ({
      main: list(size >> 1, () => 1),
      items: list(size >> 2, () => [1]),
    })),
    'each item against one long text': items(
      { main: 'lower', 'items.*': 'string|ltField:main|neField:main' },
      (size) => ({ main: `É${' '.repeat(size)}`, items: list(size >> 2, () => 'a') }),
    ),
    'each row required by one long list': items(
      { main: 'toInts', 'items.*.a': 'requiredIf:main,2|requiredWithout:main' },
      (size) => ({ main: '1,'.repeat(size >> 1), ...blanks(size >> 1) }),
    ),
    'each item gets a long list, and one of its items': items(
      {
        main: 'toInts',
        'items.*': [
          'int',
          ({ get, value }: { get(path: string): number[]; value: number }) =>
            get('main').length > 0 && get(`main.${value}`) !== undefined,
        ],
      },
      (size) => ({ main: '1,'.repeat(size >> 2), items: list(size >> 3, (i) => i) }),
    ),
    '`distinct` over rows with a transform': items(
      { items: 'distinct', 'items.*.a': ['int', transform((a) => a + 1)] },
      (size) => ({ items: list(size >> 2, (a) => ({ a })) }),
    ),
    'a predicate that reads its list for each item, and gives it rules': items(
      [
        { 'items.*': 'int' },
        when((data) => data.items.some((item: number, i: number) => item > data.items[i + 1]), { 'items.*': 'min:0' }),
      ],
      numbers,
    ),
    'lists of 30 levels, with a predicate that reads each': {
      ...levels((self) => [{ '*': self }, when((_, { get }) => get('0') && get(''), { '': 'array|max:100000' })]),
      by: 'items',
      input: (size) => list(size >> 5, () => JSON.parse(`${'['.repeat(30)}${']'.repeat(30)}`)),
    },
    'an `anyOf` on each item, with an async check in its last branch': items(
      { 'items.*': anyOf('uuid', { a: 'required' }, ['int', later]) },
      numbers,
    ),
    'a lazy `anyOf` on each row, inside another': items(
      anyOf({ items: 'int' }, { 'items.*': lazy(() => anyOf({ a: 'required' }, { b: 'int' })) }),
      blanks,
    ),
    'each item gets its own part of a long `anyOf`': items(
      {
        main: anyOf('int', 'ints'),
        'items.*': [
          'int',
          ({ get, value }: { get(path: string): unknown; value: number }) => get(`main.${value}`) === 1,
        ],
      },
      (size) => ({ main: list(size >> 2, () => 1), items: list(size >> 3, (i) => i) }),
    ),
    'an `anyOf` of lazy rulesets on each row': items(
      {
        'items.*': anyOf(
          ...['a', 'b', 'c'].map((key) => lazy(() => ({ [key]: 'required' }))),
          lazy(() => ({ d: 'int' })),
        ),
      },
      blanks,
    ),
    'an `anyOf` of schemas on each item, of which the first refuse it': items(
      { 'items.*': anyOf(refusing(), refusing(), given as never) },
      numbers,
    ),
    'a predicate that gets each item of a long `anyOf`, and gives it rules': items(
      [
        { main: anyOf('int', 'ints'), items: 'ints' },
        when((data, { get }) => data.items.some((i: number) => get(`main.${i}`) !== 1), { main: 'required' }),
      ],
      (size) => ({ main: list(size >> 2, () => 1), items: list(size >> 3, (i) => i) }),
    ),
    'a predicate that reads rows whose fields go by others in its branch': items(
      [
        { 'items.*.y': 'excludeIf:items.*.o.p.x,a' },
        when((data) => data.items.length > 0, { 'items.*.o.p.x': 'string' }),
      ],
      blanks,
    ),
    'each item gets a key of a long blank text': items(
      { main: 'object', 'items.*': ['int', ({ get, value }: CheckRequest) => get(`main.${value}`) === undefined] },
      (size) => ({ main: ' '.repeat(size), items: list(size >> 3, (i) => i) }),
    ),
    'twelve `when`s on one variant, met in every combination': items(
      {
        'items.*': make([{ p: variant('t', { a: {}, b: {} }) }, ...list(12, (b) => when(`k${b}`, { p: 'required' }))]),
      },
      (size) => ({
        items: list(size >> 5, (i) => ({
          p: { t: 'a' },
          ...Object.fromEntries(list(12, (b) => [`k${b}`, (i >> b) & 1 || undefined])),
        })),
      }),
    ),
    'variants with a tuple, whose values are `distinct`': items(
      { 'items.*': variant('t', { a: {}, b: { p: tuple('int|distinct') } }) },
      (size) => ({ items: list(size >> 4, (i) => ({ t: 'b', p: [i] })) }),
    ),
    'an async check on each key': items({ items: keys(['upper', later]) }, (size) => ({
      items: Object.fromEntries(list(size >> 3, (i) => [`k${i}`, 1])),
    })),
    'each item gets a value by its renamed key': items(
      {
        prices: keys('upper'),
        'prices.*': 'int',
        'items.*': ({ value, get }: CheckRequest) => get(`prices.${value}`) === 1,
      },
      (size) => ({
        prices: Object.fromEntries(list(size >> 4, (i) => [`k${i}`, 1])),
        items: list(size >> 4, (i) => `K${i}`),
      }),
    ),
    'an `anyOf` at each level, whose first branches fail only after the level below': levels((self) =>
      anyOf(...['a', 'b'].map((key) => ({ child: self as never, [key]: 'required' })), {
        child: self as never,
        kind: later,
      }),
    ),
    'an `anyOf` at each level that goes by a field of the level below': levels((self) =>
      anyOf(
        { child: self as never, a: 'requiredWith:child.kind' },
        { child: self as never, kind: 'requiredWith:child' },
      ),
    ),
    'an `anyOf` at each level that is compared with that of the level below': levels((self) => ({
      kind: anyOf('string|gtField:child.kind', 'string|neField:child.kind', 'string'),
      child: self,
    })),
    'a variant at each level': levels((self) =>
      variant('kind', { leaf: { value: later }, node: { child: self as never } }),
    ),
    'a predicate at each level': levels((self) => [
      { kind: '', child: self },
      when((data) => data.kind === 'leaf', { value: 'required' }),
    ]),
    'a predicate that reads the level below, and gives it rules': levels((self) => [
      { kind: '', child: self },
      when((data) => data.child?.kind === 'node', { child: 'required' }),
    ]),
    'a check at each level that gets the level below': levels((self) => ({
      kind: ({ get }: { get(path: string): unknown }) => get('child') !== null,
      child: self,
    })),
    'an async check and `distinct` at each level': levels(
      (self) => ({ kind: later, kids: 'distinct', 'kids.*': self }),
      (depth) => nest(depth, (child) => ({ kind: 'node', kids: [child, { kind: 'other' }] })),
    ),
    '`when`s that each add a field': branches((i) => when(`k${i}`, { [`v${i}`]: 'int' })),
    'predicates that each convert the field of the next': branches((i) =>
      when((data) => data[`k${i}`] === 'X', { [`k${i + 1}`]: 'upper' }, { [`k${i + 1}`]: 'trim' }),
    ),
    '`when`s that are each in the second branch of the last': {
      by: 'branches',
      rules: (size) =>
        make({
          'items.*': make(
            list(size, (i) => i).reduce(
              (rest: object[], i) => [when(`k${i}`, { [`v${i}`]: 'int' }, rest as never)],
              [],
            ),
          ),
        }),
      input: () => blanks(200),
    },
    '`when`s that all add to one field': branches((i) => when(`k${i}`, { note: `maxLength:${10 + i}` })),
  };
}
