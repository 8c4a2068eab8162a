import {
  checkValue,
  field,
  fromJson,
  keys,
  lazy,
  model,
  type Ruleset,
  rule,
  ruleset,
  transform,
  tuple,
  when,
} from 'formgate';
import { z } from 'zod';
import { dataOf, exactly } from './exactly.js';

// biome-ignore lint/complexity/noBannedTypes: what is left of an object that has lost all its fields
type Empty = {};

const address = ruleset({ city: 'required', zip: 'int' });
type Address = { city: string; zip?: number };
class Home {
  @rule('required') city!: string;
  @rule('int') floor?: number;
  describe(): string {
    return this.city;
  }
}

// `extend` leaves the rules beneath a path
const order = ruleset({ items: 'array', 'items.*.qty': 'int' });
exactly<{ items: { qty?: number }[] }>()(dataOf(order.extend({ items: 'required|array|max:3' })));
exactly<{ items: { qty?: number }[] }>()(dataOf(order.extend({ items: 'required' })));
exactly<{ items?: { qty?: number; sku: string }[] }>()(dataOf(order.extend({ 'items.*.sku': 'required' })));
const holders = ruleset({
  a: [address, transform(String)],
  b: lazy(() => address),
  c: 'ints',
  d: 'toArray',
  e: 'object',
  'e.*': 'int',
  f: model(Home),
});
exactly<{ a: Address; b: Address; c: number[]; d: string[]; e: Record<string, number>; f: Home }>()(
  dataOf(
    holders.extend({ a: 'required', b: 'required', c: 'required|max:2', d: 'required', e: 'required', f: 'required' }),
  ),
);
exactly<{ a?: Address }>()(dataOf(ruleset({ a: ['required', address] }).extend({ a: 'object' })));
exactly<{ a: { items: { qty?: number }[] } }>()(
  dataOf(ruleset({ a: ['required', order] }).extend({ 'a.items': 'required' })),
);
exactly<{ items: { qty?: number }[] }>()(dataOf(ruleset([order]).extend(ruleset({ items: 'required' }))));

const ids = ruleset({ a: 'array', 'a.*': 'int', b: 'ints', c: keys('in:x'), 'c.*': 'int', d: tuple('required|int') });
exactly<{ a?: number[]; b?: number[]; c?: { y?: number }; d?: string[] }>()(
  dataOf(ids.extend({ a: 'toArray', b: 'toArray', c: keys('in:y'), d: 'toArray' })),
);

// unless the new rules say what is inside, or do not fit
exactly<{ items?: Address }>()(dataOf(order.extend({ items: address })));
exactly<{ items?: Address }>()(dataOf(order.extend({ items: lazy(() => address) })));
exactly<{ items: string[] }>()(dataOf(order.extend({ items: z.array(z.string()) })));
exactly<{ items?: number[] }>()(dataOf(order.extend({ items: 'ints' })));
exactly<{ items?: unknown }>()(dataOf(order.extend({ items: 'any' })));
exactly<{ items?: { sku?: string }[] }>()(dataOf(order.extend({ items: 'array', 'items.*.sku': '' })));
exactly<{ items?: Record<string, unknown> }>()(dataOf(order.extend({ items: 'object' })));
exactly<{ a?: unknown[]; b?: number; c?: string; d?: 'x'; e?: string; f?: string }>()(
  dataOf(holders.extend({ a: 'array', b: 'int', c: 'email', d: 'in:x', e: 'trim', f: field().eq(1) })),
);

// With nothing beneath it, a path is replaced
const bare = ruleset({ a: 'int', b: 'array', c: 'object', d: z.object({ e: z.number() }) });
exactly<{ a: string; b: string; c: string; d: string }>()(
  dataOf(bare.extend({ a: 'required', b: 'required', c: 'required', d: 'required' })),
);
exactly<{ items: string }>()(dataOf(order.omit('items').extend({ items: 'required' })));

// What the other ruleset left out replaces nothing, and nor does a branch
const base = ruleset({ role: 'required|in:user,admin', bio: 'int' });
const other = ruleset({ role: 'int', bio: 'required' }, { scenes: { short: ['bio'] } });
type Merged = { role: 'user' | 'admin'; bio: string };
exactly<Merged>()(dataOf(base.extend(other.pick('bio'))));
exactly<Merged>()(dataOf(base.extend(other.omit('role'))));
exactly<Merged>()(dataOf(base.extend(other.scene('short'))));
exactly<Merged>()(dataOf(base.extend([other.pick('bio')])));
exactly<{ bio: string; role?: number }>()(dataOf(base.extend(other)));
exactly<{ role: 'user' | 'admin'; bio?: number }>()(dataOf(base.extend(when('bio', { role: 'trim' }))));

// Rules under `*` that were taken away
const team = ruleset({ users: 'array', 'users.*.isAdmin': 'boolean' });
exactly<{ users?: Empty[] }>()(dataOf(team.omit('users.*.isAdmin')));
exactly<Empty>()(dataOf(ruleset({ 'users.*.isAdmin': 'boolean' }).omit('users.*.isAdmin')));
const listed = ruleset([
  { users: 'array', tags: 'required', homes: 'array' },
  { param: 'users.*.isAdmin', check: 'boolean', on: 'admin' },
  { param: 'tags.*', check: 'int', on: 'admin' },
  { param: 'homes.*', check: address, on: 'admin' },
  { param: 'id', check: 'required', on: ['guest', 'admin'] },
]);
exactly<{ tags: never[]; id: string; users?: Empty[]; homes?: Empty[] }>()(dataOf(listed.scene('guest')));
exactly<{ tags: never[] | number[] }>()(dataOf(ruleset([{ tags: 'required' }, when('a', { 'tags.*': 'int' })])));
exactly<{ users?: Empty[] | { isAdmin?: boolean }[] }>()(
  dataOf(ruleset([{ users: 'array' }, when('a', { 'users.*.isAdmin': 'boolean' })])),
);

// A scene reaches the rulesets inside, unless they have chosen their own
const inner = ruleset({ a: 'required', b: 'required' }, { scenes: { short: ['a'], back: ['b'] } });
const outer = ruleset({ x: ['required', inner], y: 'required' }, { scenes: { short: ['x'] } });
exactly<{ x: { a: string } }>()(dataOf(outer.scene('short')));
exactly<{ x: { b: string }; y: string }>()(outer.parse({}, { scene: 'back' }));
exactly<{ a: string; y: string }>()(dataOf(ruleset([inner, { y: 'required' }], { scene: 'short' })));
exactly<{ x?: { a: string }[] }>()(
  dataOf(ruleset({ 'x.*': lazy(() => inner) }, { scenes: { short: ['x'] } }).scene('short')),
);
exactly<{ x?: { b: string } }>()(
  dataOf(ruleset({ x: inner.scene('back') }, { scenes: { short: ['x'] } }).scene('short')),
);
exactly<{ b: string }>()(dataOf(ruleset(inner, { scenes: { short: ['b'] }, scene: 'short' })));
exactly<{ a: string }>()(dataOf(ruleset(inner.scene('short'), { scene: 'back' })));
exactly<{ b: string }>()(inner.scene('short').parse({}, { scene: 'back' }));
exactly<{ b: string }>()(inner.parse({}, { scenes: { short: ['b'] }, scene: 'short' }));
const backByDefault = ruleset.with({ scene: 'short' }).with({ scene: 'back' });
exactly<{ b: string }>()(dataOf(backByDefault(inner)));
exactly<{ a: string }>()(dataOf(backByDefault(inner.scene('short'))));
exactly<{ a: string }>()(dataOf(backByDefault(inner, { scene: 'short' })));
declare const lists: Record<string, string[]>;
exactly<{ a?: string }>()(dataOf(ruleset({ a: 'required' }, { scenes: lists, scene: 'any' })));
exactly<{ a?: string }>()(dataOf(ruleset({ a: field().required().on('one') }).scene('one')));

// Scenes after `extend`, `partial` and `pick`
exactly<{ a: number }>()(dataOf(inner.extend({ a: 'required|int', c: 'required' }).scene('short')));
exactly<{ a: string; c: string }>()(dataOf(inner.scene('short').extend({ c: 'required' })));
exactly<{ a: string }>()(dataOf(ruleset(inner, { scene: 'short' }).extend({ c: 'required' })));
exactly<{ a: string; b: string; c: number }>()(
  dataOf(inner.extend([{ param: 'c', check: 'required|int', on: 'long' }]).scene('long')),
);
exactly<{ a?: string }>()(dataOf(inner.partial().scene('short')));
exactly<Empty>()(dataOf(inner.pick('b').scene('short')));
exactly<{ b: string }>()(dataOf(inner.scene('short').scene('back')));

// `partial`
exactly<{
  a?: Partial<Address>;
  b?: Address[];
  c?: { d: number };
  e?: Map<string, number>;
  f?: Record<string, Address>;
}>()(
  dataOf(
    ruleset({
      a: ['required', lazy(() => address)],
      'b.*': lazy(() => address),
      c: z.object({ d: z.number() }),
      e: ['required', transform(() => new Map<string, number>())],
      f: 'object',
      'f.*': address,
    }).partial(),
  ),
);
exactly<{ describe: () => string; city?: string; floor?: number }>()(dataOf(model(Home).partial()));
exactly<{ city: string; zip?: number }>()(dataOf(ruleset([address.partial(), { city: 'trim' }])));
exactly<{ zip: number; city?: string }>()(dataOf(address.partial().extend({ zip: 'required|int' })));

// A ruleset of which only the data is known
declare const written: Ruleset<{ id: string; items?: { qty: number }[] }, { short: { id: string } }>;
exactly<{ id: string }>()(dataOf(written.scene('short')));
exactly<{ id?: string }>()(dataOf(written.partial().scene('short')));
exactly<{ id: string }>()(dataOf(written.omit('items')));
exactly<{ items: { qty: number }[]; id?: number }>()(dataOf(written.extend({ id: 'int', items: 'required' })));
exactly<Record<string, unknown>>()(dataOf(fromJson('').extend({ a: 'int' })));
exactly<Record<string, unknown>>()(dataOf(address.extend(fromJson(''))));

// Only the data and the scenes decide what a ruleset can be assigned to
export let same = ruleset({ a: 'required' });
same = ruleset({ a: 'required|email' }, { checks: { even: () => true } });
export const wider: [Ruleset, Ruleset<{ a?: string }>, Ruleset<unknown>, Ruleset<Home>] = [
  inner,
  inner,
  inner,
  model(Home),
];
// @ts-expect-error its data has no number
export const wrong: Ruleset<{ a: number }> = inner;
export const run = <Data>(rules: Ruleset<Data>, input: unknown): Data => rules.parse(input);
export const runOn = <Data>(rules: Ruleset<Data>, a: string): Data => rules.parse({ a });
export const again = <Data>(rules: Ruleset<Data>): Ruleset<Data> => ruleset(rules, { unknown: 'reject' });
const wrap = <Data>(rules: Ruleset<Data>) => ruleset({ list: 'required', 'list.*': rules });
exactly<{ list: Address[] }>()(dataOf(wrap(address)));
export const inside = <Data>(rules: Ruleset<Data>): Data => ruleset({ a: ['required', rules] }).parse({}).a;
export const make = <Instance extends object>(Model: new () => Instance): Ruleset<Instance> => model(Model);
export const text = <Value>(value: Value): string | undefined => checkValue(value, 'email').data;
const patch = <Data>(rules: Ruleset<Data>) => rules.partial();
exactly<Partial<Address>>()(dataOf(patch(address)));
