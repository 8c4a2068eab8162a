import Router from '@koa/router';
import express from 'express';
import {
  anyOf,
  checkValue,
  type Definition,
  field,
  fromJson,
  type Infer,
  keys,
  lazy,
  model,
  type Ruleset,
  rule,
  ruleset,
  transform,
  tuple,
  type UploadedFile,
  variant,
  when,
} from 'formgate';
import { validate } from 'formgate/express';
import { validate as forKoa } from 'formgate/koa';
import { z } from 'zod';
import { dataOf, exactly } from './exactly.js';

enum Role {
  User = 'user',
  Admin = 'admin',
}
enum Level {
  Low,
  High,
}
declare const text: string;
declare const map: Record<string, string>;
const address = ruleset({ city: 'required', zip: 'int' });
type Address = { city: string; zip?: number };
const length = transform((value: string) => value.length);

// `anyOf` takes whatever a field does, and maps
exactly<{
  a: string | number;
  b?: UploadedFile | string;
  c?: Address | { id: number } | boolean;
  d?: 'x' | number[];
}>()(
  dataOf(
    ruleset({
      a: ['required', anyOf('uuid', 'int')],
      b: anyOf('image|maxSize:2mb', /x/),
      c: anyOf(address, { id: 'required|int' }, field().boolean()),
      d: anyOf(['in:x', ({ value }) => value !== 'y'], anyOf('ints')),
    }),
  ),
);
exactly<{ a: number | Date; b?: Address | string; c?: (string | number)[]; d?: unknown }>()(
  dataOf(
    ruleset({
      a: anyOf(z.number(), 'required|toDate'),
      b: anyOf(
        lazy(() => address),
        ({ value }) => value !== 'y',
      ),
      'c.*': anyOf('int', 'email'),
      d: anyOf('int', text),
    }),
  ),
);

// The field's other rules go to every branch, and so does an empty value
exactly<{ a: number; b?: boolean; c?: number | string; d?: 1 | 2 }>()(
  dataOf(
    ruleset({
      a: ['required|trim', anyOf('email', 'url'), length],
      b: [anyOf('toDate', 'int'), transform(Boolean)],
      c: anyOf(['email', length], 'url'),
      d: ['int', anyOf('in:1', 'in:2')],
    }),
  ),
);
exactly<{
  a: number | string;
  b?: number | string;
  c?: number | string | null;
  d?: number | string | null;
  e: number | string;
  f?: number | string;
  g: number | string | null;
}>()(
  dataOf(
    ruleset({
      a: anyOf('required|int', 'default:x'),
      b: anyOf('required|int', 'email'),
      c: anyOf('nullable|int', 'required|email'),
      d: ['nullable', anyOf('int', 'email')],
      e: ['required', anyOf('nullable|int', 'email')],
      f: ['sometimes', anyOf('required|int', 'required|email')],
      g: ['default:1', anyOf('nullable|int', 'email')],
    }),
  ),
);
exactly<{ a?: { x?: number; id: string } | { y?: number; id: string } }>()(
  dataOf(ruleset({ a: anyOf({ x: 'int' }, { y: 'int' }), 'a.id': 'required' })),
);
exactly<{ a?: number[] | Record<string, number> }>()(dataOf(ruleset({ a: anyOf('array', 'object'), 'a.*': 'int' })));

// `variant`
const payment = variant('method', { card: { number: 'required|creditCard', cvc: 'int' }, post: address, cash: {} });
type Card = { method: 'card'; number: string; cvc?: number };
type Payment = Card | { method: 'post'; city: string; zip?: number } | { method: 'cash' };
exactly<Payment>()(dataOf(ruleset(payment)));
exactly<Payment>()(dataOf(payment));
exactly<{ a: Payment; b?: Payment | null; c?: Payment[]; d?: Payment; e?: Payment }>()(
  dataOf(
    ruleset({
      a: ['required', payment],
      b: ['nullable', payment],
      'c.*': payment,
      d: lazy(() => payment),
      e: ruleset(payment),
    }),
  ),
);

// Its tag
exactly<{ v: 1; a?: string } | { v: 2 } | { v: -3 }>()(dataOf(variant('v', { 1: { a: '' }, '2': {}, '-3': {} })));
exactly<{ v: '1' } | { v: 'x' }>()(dataOf(variant('v', { 1: {}, x: {} })));
exactly<{ v: '01' } | { v: '2' }>()(dataOf(variant('v', { '01': {}, 2: {} })));
exactly<{ v: '1.5' } | { v: '2' }>()(dataOf(variant('v', { 1.5: {}, 2: {} })));
exactly<{ ok: true; a: string } | { ok: false }>()(dataOf(variant('ok', { true: { a: 'required' }, false: {} })));
exactly<{ role: Role.User } | { role: Role.Admin; a?: number }>()(
  dataOf(variant('role', { [Role.User]: {}, [Role.Admin]: { a: 'int' } })),
);
exactly<{ level: Level.Low } | { level: Level.High }>()(
  dataOf(variant('level', { [Level.Low]: {}, [Level.High]: {} })),
);
exactly<{ t: 'a' } | { t: 'b' } | { t: 'c' }>()(
  dataOf(variant('t', { a: { t: 'in:a,b' }, b: ruleset({ t: 'nullable|string' }), c: { t: 'sometimes' } })),
);

exactly<{ v: 1.5 } | { v: 2 }>()(dataOf(ruleset([{ v: 'number' }, variant('v', { 1.5: {}, 2: {} })])));

// Its branches
class Bank {
  @rule('required|in:bank') method!: 'bank';
  @rule('required') iban!: string;
}
exactly<Bank | { method: 'post'; city: string; zip?: number; n: number }>()(
  dataOf(variant('method', { bank: model(Bank), post: [address, { param: 'n', check: 'required|int' }] })),
);
exactly<{ t: 'a'; u: 'x'; n: number } | { t: 'a'; u: 'y' } | { t: 'b' }>()(
  dataOf(variant('t', { a: variant('u', { x: { n: 'required|int' }, y: {} }), b: {} })),
);
exactly<{ t: 'a'; n?: number } | { t: 'b' }>()(dataOf(variant('t', { a: [when('x', { n: 'required|int' })], b: {} })));
exactly<{ [key: string]: unknown; t: 'a' } | { [key: string]: unknown; t: 'b' } | { t: 'c' }>()(
  dataOf(variant('t', { a: map, b: fromJson(text), c: {} })),
);
declare const branches: Record<string, Definition>;
exactly<{ a?: Record<string, unknown>; b?: Record<string, unknown> }>()(
  dataOf(ruleset({ a: variant('t', branches), b: variant(text, { x: {} }) })),
);

// Rules from elsewhere go to every branch
const shipping = variant('by', { post: { zip: 'required', fee: 'int' }, hand: { at: 'required|toDate' } });
type Shipping<More> = Flat<{ by: 'post'; zip: string; fee?: number } & More> | Flat<{ by: 'hand'; at: Date } & More>;
type Flat<T> = { [Key in keyof T]: T[Key] } & {};
exactly<{ s?: Shipping<{ note?: string }> }>()(dataOf(ruleset({ s: shipping, 's.note': 'string' })));
exactly<Shipping<{ n: number }>>()(dataOf(ruleset([{ n: 'required|int' }, shipping])));
exactly<Shipping<{ id: string }>>()(dataOf(ruleset(shipping).extend({ id: 'required' })));
exactly<Shipping<{ id: string }>>()(dataOf(ruleset({ id: 'required' }).extend(shipping)));
exactly<Shipping<{ n?: number }>>()(dataOf(ruleset([shipping, when('a', { n: 'required|int' })])));
exactly<Shipping<{ n?: number }>>()(dataOf(ruleset([ruleset(shipping), when('a', { n: 'required|int' })])));
exactly<{ a: 'x'; b: 1 } | { a: 'x'; b: 2 } | { a: 'y'; b: 1 } | { a: 'y'; b: 2 }>()(
  dataOf(ruleset([variant('a', { x: {}, y: {} }), variant('b', { 1: {}, 2: {} })])),
);
exactly<{ by?: 'post' | 'hand'; zip?: string; fee?: number; at?: Date }>()(dataOf(ruleset([when('a', shipping)])));

// Reuse goes into the branches, and leaves the tag
const shipped = ruleset(shipping, { scenes: { short: ['fee'] } });
exactly<{ by: 'post'; zip?: string; fee?: number } | { by: 'hand'; at?: Date }>()(dataOf(shipped.partial()));
exactly<{ by: 'post'; zip: string } | { by: 'hand' }>()(dataOf(shipped.pick('zip')));
exactly<{ by: 'post'; fee?: number } | { by: 'hand'; at: Date }>()(dataOf(shipped.omit('zip')));
exactly<{ by: 'post'; fee?: number } | { by: 'hand' }>()(dataOf(shipped.scene('short')));
exactly<{ by: 'post'; zip?: number; fee?: number } | { by: 'hand'; at: Date; zip?: number }>()(
  dataOf(shipped.extend({ zip: 'int' })),
);
const parcel = ruleset({ s: ['required', shipping], id: anyOf('required|int', { n: 'required|int' }) });
exactly<{
  s?: { by: 'post'; zip?: string; fee?: number } | { by: 'hand'; at?: Date };
  id?: number | { n?: number };
}>()(dataOf(parcel.partial()));
exactly<{ s: { by: 'post' } | { by: 'hand'; at: Date } }>()(dataOf(parcel.pick('s.at')));
const staged = ruleset({
  a: variant('t', { x: [{ param: 'id', check: 'required', on: 'update' }], y: {} }),
  b: tuple(['required', ruleset({ c: 'int', d: 'int' }, { scenes: { create: ['c'] } })]),
});
exactly<{ a?: { t: 'x'; id: string } | { t: 'y' }; b?: [{ c?: number; d?: number }] }>()(
  dataOf(staged.scene('update')),
);
exactly<{ a?: { t: 'x' } | { t: 'y' }; b?: [{ c?: number }] }>()(dataOf(staged.scene('create')));
// @ts-expect-error no branch has it
shipped.pick('zpi');

// `extend` keeps a shape that says what is inside, if the new rules fit it
const held = ruleset({
  a: payment,
  b: tuple('int'),
  c: keys('in:x'),
  d: anyOf('int', address),
  e: anyOf('int', 'url'),
});
exactly<{ a: Payment; b: [number?]; c: Partial<Record<'x', unknown>>; d: number | Address; e: string }>()(
  dataOf(held.extend({ a: 'required', b: 'required', c: 'required', d: 'required', e: 'required' })),
);
exactly<{ a?: number; b?: string; c?: unknown[]; d?: boolean | 'x'; e?: [string?] }>()(
  dataOf(held.extend({ a: 'int', b: 'email', c: 'array', d: anyOf('boolean', 'in:x'), e: tuple('') })),
);

// `tuple`
exactly<{
  a?: [number, number];
  b: [string | undefined, number, boolean?, (string | null)?];
  c?: [{ id: string }?, (number | string)?];
  d?: [[string], 'x'][];
  e?: unknown[];
}>()(
  dataOf(
    ruleset({
      a: tuple('required|latitude', 'required|longitude'),
      b: ['required', tuple('', 'int|default:1', 'boolean', 'nullable')],
      c: tuple({ id: 'required' }, anyOf('int', 'email')),
      'd.*': tuple(['required', tuple('required')], field().required().in('x')),
      e: tuple(...[text].slice()),
    }),
  ),
);
exactly<[string, number?]>()(dataOf(ruleset(tuple('required', 'int'))));
exactly<{ a?: [Address] }>()(dataOf(ruleset({ a: ['required', tuple(['required', address])] }).partial()));
exactly<{ a: [File, string] }>()(
  ruleset({ a: ['required', tuple('required|file', 'required')] }).parse(new FormData()),
);

exactly<{ a?: [{ id: number }, string?] }>()(
  dataOf(ruleset({ a: tuple(['required', { id: 'required|int' }], field().required().on('x')) })),
);
const pair = ruleset({ a: tuple('required|int', 'required') });
exactly<{ a?: [undefined, string] }>()(dataOf(pair.omit('a.0')));
exactly<{ a?: [boolean | undefined, string] }>()(dataOf(pair.extend({ 'a.0': 'boolean' })));
exactly<{ a?: [number] }>()(dataOf(ruleset({ a: tuple(''), 'a.0': 'required|int' })));

// `keys`
exactly<{
  a?: Record<string, number>;
  b?: Record<string, unknown>;
  c?: Partial<Record<'x' | 'y', Address>>;
  d: Partial<Record<Role, unknown>>;
  e?: Record<string, unknown>;
  f?: Partial<Record<'x' | 'y', unknown>>;
}>()(
  dataOf(
    ruleset({
      a: keys('currencyCode'),
      'a.*': 'number',
      b: ['object', keys(/x/)],
      c: keys('in:x,y'),
      'c.*': address,
      d: ['required', keys(field().in(Role))],
      e: keys('int'),
      f: keys(z.enum(['x', 'y'])),
    }),
  ),
);
exactly<Record<string, number>>()(dataOf(ruleset([keys('slug'), { '*': 'int' }])));

// The builder, one value, and classes
exactly<{
  a: number | string;
  b?: { t: 'x'; n?: number } | { t: 'y' };
  c?: [number, string?];
  d?: Partial<Record<'x', number>>;
  e?: Payment | null;
  f?: boolean;
}>()(
  dataOf(
    ruleset({
      a: field().required().anyOf('int', 'uuid'),
      b: field().variant('t', { x: { n: 'int' }, y: {} }),
      c: field().tuple('required|int', ''),
      d: field().keys('in:x'),
      'd.*': 'int',
      e: field().nullable().custom(payment),
      f: field().anyOf('toDate', 'int').transform(Boolean),
    }),
  ),
);
const one = checkValue('1', anyOf('required|int', 'required|email'));
if (one.ok) exactly<number | string>()(one.data);
exactly<Payment | undefined>()(checkValue({}, payment).data);
export class Order {
  @rule(['required', payment]) payment!: Payment;
  @rule(tuple('required|int', 'required|int')) size?: [number, number];
  @rule('array', { each: anyOf('int', 'email') }) ids?: (number | string)[];
  // @ts-expect-error the rules may give text
  @rule(anyOf('int', 'email')) id?: number;
}

// A union that holds itself
type Tree = { kind: 'leaf'; value: number } | { kind: 'fork'; children: Tree[] };
const tree: Ruleset<Tree> = ruleset(
  variant('kind', { leaf: { value: 'required|int' }, fork: { children: 'required', 'children.*': lazy(() => tree) } }),
);
exactly<{ a?: Tree }>()(dataOf(ruleset({ a: tree })));
type Labelled = { kind: 'leaf'; value: number; label: string } | { kind: 'fork'; children: Tree[]; label: string };
exactly<Labelled>()(dataOf(tree.extend({ label: 'required' })));
exactly<{ a?: Labelled }>()(dataOf(ruleset({ a: tree, 'a.label': 'required' })));
type Nest = number | Nest[];
export const nest: Ruleset<Nest> = ruleset(anyOf('int', { '*': lazy(() => nest) }));

// Shapes inside shapes
const deep = ruleset({
  a: variant('t', {
    x: { b: tuple(anyOf('required|int', ['required', variant('u', { y: { c: keys('in:k'), 'c.*': tuple('int') } })])) },
  }),
});
exactly<{ a?: { t: 'x'; b?: [number | { u: 'y'; c?: Partial<Record<'k', [number?]>> }] } }>()(dataOf(deep));

// Misspelt names
// @ts-expect-error in a branch
ruleset({ a: anyOf('int', 'emial') });
// @ts-expect-error in a branch's map
ruleset({ a: ['required', anyOf('int', { b: 'emial' })] });
// @ts-expect-error as the whole input
ruleset(variant('t', { a: { b: 'emial' } }));
// @ts-expect-error deep inside a list
ruleset([{ a: 'int' }, variant('t', { a: [{ param: 'b', check: tuple('int', anyOf(keys('emial'))) }] })]);
// @ts-expect-error in the builder
ruleset({ a: field().tuple('emial') });
// @ts-expect-error for one value
checkValue('', anyOf('emial'));
ruleset({ a: anyOf('free', { b: field().anyOf('free') }) }, { checks: { free: () => true } });

// Routes
express().post('/', validate(payment), (req) => {
  exactly<Payment>()(req.body);
  if (req.body.method === 'card') exactly<Card>()(req.body);
  // @ts-expect-error only a card has one
  else req.body.number;
});
express().get('/', validate(payment, { from: 'query' }), (req) => {
  if (req.query.method === 'card') exactly<number | undefined>()(req.query.cvc);
});
new Router().post('/', forKoa(payment), (ctx) => {
  exactly<Infer<typeof payment>>()(ctx.state.valid);
  if (ctx.state.valid.method === 'card') exactly<string>()(ctx.state.valid.number);
});
