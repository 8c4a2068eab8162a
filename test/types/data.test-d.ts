import {
  always,
  type CheckFunc,
  checkValue,
  field,
  fromJson,
  type Infer,
  lazy,
  model,
  type Ruleset,
  type RulesetMaker,
  rule,
  ruleset,
  transform,
  type UploadedFile,
  when,
} from 'formgate';
import * as v from 'valibot';
import { z } from 'zod';
import { dataOf, exactly } from './exactly.js';

const even: CheckFunc<number> = ({ value }) => value % 2 === 0 || 'odd';

// Presence
exactly<{ a: string; b?: string; c: string; d?: string | null; e: string; f: number | null; g: true; h?: string }>()(
  dataOf(
    ruleset({
      a: 'required',
      b: '',
      c: 'default:x',
      d: 'nullable',
      e: 'required|nullable',
      f: 'present|nullable|int',
      g: 'accepted',
      h: 'requiredWith:a',
    }),
  ),
);

// Blank text
exactly<{ a: string; b?: 'x' | ''; c: string | null; d?: string; e: number; f?: string }>()(
  dataOf(
    ruleset({
      a: 'required|allowBlank',
      b: 'allowBlank|in:x',
      c: 'present|allowBlank|nullable',
      d: 'present|allowBlank',
      e: ['required|allowBlank', transform((text: string) => text.length)],
      f: 'date|allowBlank',
    }),
  ),
);
exactly<{ a?: string }>()(dataOf(ruleset({ a: 'present' }, { strict: true })));

// Rules that may leave a field out
exactly<{ a?: string; b: number; c?: string; d?: number; e?: { f?: string }; g?: number }>()(
  dataOf(
    ruleset({
      a: 'sometimes|required',
      b: 'sometimes|int|default:1',
      c: 'required|excludeIf:a,x',
      d: 'excludeUnless:a,x|int|default:1',
      'e.f': 'sometimes|required',
      g: ['sometimes', z.number()],
    }),
  ),
);

// `distinct` is for an array, if one fits the other rules
exactly<{
  a?: unknown[];
  b?: unknown[];
  c?: number[];
  d?: string[];
  e?: { sku?: string; mail?: string; n?: number; port?: number; size?: 's' | 'm' }[];
}>()(
  dataOf(
    ruleset({
      a: 'distinct',
      b: 'maxLength:5|distinct',
      c: 'ints|distinct',
      d: 'toArray|distinct',
      'e.*.sku': 'string|distinct',
      'e.*.mail': 'email|distinct',
      'e.*.n': 'int|distinct',
      'e.*.port': field().distinct().port(),
      'e.*.size': 'in:s,m|distinct',
    }),
  ),
);

// Types, under any name
exactly<{
  a?: number;
  b?: number;
  c?: bigint;
  d?: boolean;
  e?: unknown;
  f?: unknown[];
  g?: number[];
  h?: Record<string, unknown>;
  i?: number;
  j?: string[];
  k?: string;
}>()(
  dataOf(
    ruleset({
      a: 'is_integer',
      b: 'POSITIVE',
      c: 'bigint|even',
      d: 'toBool',
      e: '-',
      f: 'list',
      g: 'toInts',
      h: 'map',
      i: 'port',
      j: 'toArray:;',
      k: 'string|port',
    }),
  ),
);
exactly<{ a?: 'user' | 'admin'; b?: 1 | -2; c?: string; d?: Date; e?: string; f: string }>()(
  dataOf(
    ruleset({
      a: 'in:user, admin',
      b: 'enum:1,-2 | int',
      c: 'in:<|escapeHtml',
      d: 'toDate|after:today',
      e: 'date|in:2025-01-01',
      f: 'required|skip|int',
    }),
  ),
);

// A pattern's pipes are not rules
exactly<{ a?: string; b: string; c?: string }>()(
  dataOf(ruleset({ a: 'regex:^(x|int|y)$', b: 'regex:/^[/|]\\/|x$/i|required', c: /x/ })),
);

// Uploads
exactly<{ a?: UploadedFile; b: UploadedFile; c?: UploadedFile[]; d?: string }>()(
  dataOf(ruleset({ a: 'maxSize:2mb', b: 'required|image', 'c.*': 'mime:text/csv', d: 'maxSize:2' })),
);
const web = ruleset({ a: 'required|file' }).parse(new FormData());
exactly<{ a: File }>()(web);

// Paths
exactly<{
  a: { b: string; c?: number };
  d?: { e?: string };
  f?: { g: string };
  h?: { i: number }[];
  j: string[];
  k?: Record<string, number>;
  'l.m'?: string;
}>()(
  dataOf(
    ruleset({
      'a.b': 'required',
      'a.c': 'int',
      'd.e': '',
      f: 'object',
      'f.g': 'required',
      'h.*.i': 'required|int',
      j: 'required',
      'j.*': '',
      k: 'object',
      'k.*': 'int',
      'l\\.m': '',
    }),
  ),
);
exactly<{ id: number }[]>()(dataOf(ruleset({ '*.id': 'required|int' })));

// Arrays of rules
const address = ruleset({ city: 'required', zip: 'int' });
exactly<{
  a: number;
  b?: string[];
  c: { city: string; zip?: number };
  d?: { city: string; zip?: number }[];
  e?: string;
}>()(
  dataOf(
    ruleset({
      a: ['required|int', even, ({ get }) => get('b') !== 1],
      b: [transform((text: string) => text.split(' '))],
      c: ['required', address],
      'd.*': address,
      e: always(even),
    }),
  ),
);
exactly<{ a: number; b?: string | undefined; c: 'x'[] }>()(
  dataOf(ruleset({ a: z.coerce.number(), b: z.string().optional(), c: v.array(v.literal('x')) })),
);
exactly<{ a: number }>()(dataOf(ruleset(z.object({ a: z.number() }))));

// The builder
exactly<{ a: string; b?: 1 | 2; c?: boolean; d: string | null; e?: number }>()(
  dataOf(
    ruleset({
      a: field().required().lengthBetween(3, 20).custom(even).message('no').label('A'),
      b: field().integer().oneOf(1, 2),
      c: field().transform(Boolean),
      d: field().nullable().default(null),
      e: field().custom('int'),
    }),
  ),
);
// @ts-expect-error a length is a number
field().minLength('3');

export let growing = field().string();
growing = growing.trim().notIn('a').minLength(3);

// Choices from an enum or a constant
enum Role {
  User = 'user',
  Admin = 'admin',
}
enum Level {
  Low,
  High,
}
const SIZES = ['s', 'm'] as const;
const CODES = { ok: 200, gone: 410 } as const;
const chosen = dataOf(
  ruleset({
    a: field().required().in(Object.values(Role)),
    b: field().required().int().in(Level.Low, Level.High),
    'c.*': field().in(Object.values(Role)),
  }),
);
export const members: { a: Role; b: Level; c?: Role[] } = chosen;
export const everyMember: typeof chosen = members;
export const asText: 'user' | 'admin' = chosen.a;
export const fromList: Role | undefined = dataOf(
  ruleset([{ param: 'a', check: 'in', options: { values: Object.values(Role) } }]),
).a;
exactly<{ a?: Role.User; b?: 's' | 'm'; c?: 200 | 410; d?: '0'; e?: string }>()(
  dataOf(
    ruleset({
      a: field().in(Role.User),
      b: field().in(SIZES),
      c: field().int().in(Object.values(CODES)),
      // With no type these are text, and the values of a number enum include its names.
      d: field().in([Level.Low]),
      e: field().in(Object.values(Level)),
    }),
  ),
);

// The enum or the constant itself
const COLOURS = { red: 'r', green: 'g' } as const;
exactly<{ a?: Role; b?: Level; c?: 200 | 410; d?: 'r' | 'g'; e?: string; f?: number; g?: Level; h?: '1' | '2' }>()(
  dataOf(
    ruleset({
      a: field().in(Role),
      b: field().in(Level),
      c: field().oneOf(CODES),
      d: field().in(COLOURS),
      e: field().notIn(Role),
      f: field().notIn(Level),
      g: field().int().in(Level),
      h: field().in([1, 2]),
    }),
  ),
);
const whole = dataOf(ruleset({ a: field().required().in(Role), b: field().required().in(Level) }));
export const wholeEnums: { a: Role; b: Level } = whole;
export const everyValue: typeof whole = wholeEnums;
exactly<{ a?: Role; b?: Level; c?: number }>()(
  dataOf(
    ruleset([
      { param: 'a', check: 'in', options: { values: Role } },
      { param: 'b', check: 'in', options: { values: Level } },
      { param: 'c', check: 'notIn', options: { values: CODES } },
    ]),
  ),
);

// A template whose holes are numbers
declare const MAX: number;
declare const HUGE: bigint;
exactly<{ a: string; b: number; c?: UploadedFile; d?: number; e: string; f?: bigint; g?: unknown; h?: unknown }>()(
  dataOf(
    ruleset({
      a: `required|string|max:${MAX}`,
      b: [`between:${MAX},${MAX}|int|default:${MAX}`],
      c: `maxSize:${MAX}mb`,
      d: `int|in:1,${MAX}`,
      e: `regex:/^a{${MAX}}|b$/|required`,
      f: `bigint|max:${HUGE}`,
      g: `int${MAX}`,
      h: `required|max:${MAX}|in:${String(MAX)}`,
    }),
  ),
);
// @ts-expect-error misspelt, beside a hole
ruleset({ a: `requird|maxLength:${MAX}` });

// The list notation
exactly<{ a: string; b: number; c?: 'x' | 'y'; city: string; zip: number; vat?: string; born?: Date }>()(
  dataOf(
    ruleset([
      { param: ['a', 'b'], check: 'required' },
      { param: 'b', check: 'int', message: 'no' },
      { param: 'c', check: 'in', options: { values: ['x', 'y'] } },
      address,
      { zip: 'required' },
      when('a', { vat: 'required' }, { born: 'required|toDate' }),
    ]),
  ),
);

// Scenes and reuse
const user = ruleset(
  { name: 'required', role: 'default:user', home: ['required', address], 'tags.*': 'int' },
  { scenes: { rename: ['name'], move: ['home.city'] } },
);
exactly<{ name: string }>()(dataOf(user.scene('rename')));
exactly<{ home: { city: string } }>()(user.parse({}, { scene: 'move' }));
exactly<{ name: string; tags?: number[] }>()(dataOf(user.pick('name', 'tags')));
exactly<{ role: string; home: { city: string } }>()(dataOf(user.omit('name', 'tags', 'home.zip')));
exactly<{ name?: number; home: { city: string; zip?: number; floor: number } }>()(
  dataOf(user.pick('name', 'home').extend({ name: 'int', 'home.floor': 'required|int' })),
);
exactly<{ name?: string; role?: string; home?: { city?: string; zip?: number }; tags?: number[] }>()(
  dataOf(user.partial()),
);
exactly<{ a?: { c?: string } }>()(dataOf(ruleset({ 'a.b': 'required', 'a.c': '' }).omit('a.b')));
// @ts-expect-error no such scene
user.scene('renam');
// @ts-expect-error no such field
user.pick('nmae');
const scened = ruleset([
  { param: 'a', check: 'int' },
  { param: 'a', check: 'required', on: 'create' },
  { param: 'id', check: 'required', on: ['update'] },
]);
exactly<{ a: number }>()(dataOf(scened.scene('create')));
exactly<{ a?: number; id: string }>()(dataOf(scened.scene('update')));

// Named checks
exactly<{ a: number; b?: string }>()(
  dataOf(
    ruleset(
      { a: 'required|int|divisible_by:3', b: 'squeeze|boolean' },
      { checks: { divisibleBy: ({ value }) => value > 0, bool: () => true }, filters: { squeeze: (text) => text } },
    ),
  ),
);
ruleset
  .with({ checks: { even2: even } })({ a: 'even2|odd2' }, { checks: { odd2: even } })
  .extend({ b: 'even2' });
// @ts-expect-error misspelt
ruleset({ a: 'requird' });
// @ts-expect-error misspelt, beside a function
ruleset({ a: ['int', ({ value }) => value > 0, 'mni:1'] });
// @ts-expect-error misspelt in a list
ruleset([{ param: 'a', check: 'emial' }]);
// @ts-expect-error not among the checks
ruleset({ a: 'uniqe' }, { checks: { unique: ({ value }) => value > 0 } });
// @ts-expect-error a filter's name cannot start with "is"
checkValue('', 'isTrim');
// @ts-expect-error undefined would pass
export const unsure: CheckFunc<{ active: boolean } | undefined> = ({ value }) => value?.active;
export const silent: CheckFunc = async ({ value }) => (value ? undefined : 'no');

// Rules known only at run time
declare const text: string;
declare const map: Record<string, string>;
exactly<Record<string, unknown>>()(dataOf(ruleset(map)));
exactly<Record<string, unknown>>()(dataOf(fromJson(text)));
exactly<Record<string, unknown>>()(dataOf(ruleset({ a: 'required;int' }, { separators: { rule: ';' } })));
exactly<{ a?: unknown; b?: unknown; c?: unknown }>()(
  dataOf(ruleset({ a: text, b: text ? 'required' : 'int', c: `required|${text}` })),
);

// Results
const one = checkValue('1', 'required|int');
if (one.ok) exactly<number>()(one.data);
const result = address.check({});
if (result.ok) exactly<Infer<typeof address>>()(result.data);
else exactly<{ city?: string; zip?: number }>()(result.data);

// A ruleset that holds itself
interface Comment {
  text: string;
  replies?: Comment[];
}
export const comment: Ruleset<Comment> = ruleset({ text: 'required', 'replies.*': lazy(() => comment) });

// Classes
class Home {
  @rule('required') city!: string;
}
class Person {
  @rule('required|int') age!: number;
  @rule('in:a,b') kind: string = 'a';
  @rule(['required', model(Home)]) home!: Home;
  @rule('required|max:3', { each: model(Home) }) others!: Home[];
  // @ts-expect-error the rules give a number
  @rule('required|int') name!: string;
  // @ts-expect-error the rules may give null
  @rule('nullable') note?: string;
}
exactly<Person>()(dataOf(model(Person)));

// Generic code
export const parseWrapped = <Data, Value>(rules: Ruleset<Data>, value: Value): Data => rules.parse({ value });
export const parseAll = <Data, Value>(rules: Ruleset<Data>, values: Value[]): Data => rules.parse(values);
export const strict: RulesetMaker<{ unknown: 'reject' }> = ruleset.with({ unknown: 'reject' });
