// Workloads with what ordinary routes have: a check of their own, a date, a rule against another field, a branch.
import type { Input } from './contender.ts';
import { NAMES, pick } from './workloads.ts';

export interface Route {
  title: string;
  input(i: number): Input;
  /** The data of an input, where that is not the input itself. */
  data?(input: Input): Input;
  /** An input that every contender must refuse, for just these fields. */
  bad: [input: Input, fields: string[]];
}

const RESERVED = new Set(['admin', 'root', 'support']);
export const isFree = (name: string): boolean => !RESERVED.has(name);
export const isFreeLater = async (name: string): Promise<boolean> => isFree(name);

const two = (number: number): string => String(number).padStart(2, '0');
const dayOf = (i: number): string => `${2020 + (i % 7)}-${two(1 + (i % 12))}-${two(1 + (i % 28))}`;
const hex = (i: number, length: number): string => (i * 2_654_435_761 + 2 ** 48).toString(16).slice(-length);
const toDate = (text: unknown): Date => new Date(text as string);

const account = (i: number): Input => ({
  name: pick(NAMES, i),
  password: `correct-horse-${i * 7919}`,
  confirm: `correct-horse-${i * 7919}`,
});

const row = (i: number): Input => ({
  title: `Task number ${i}`,
  status: pick(['open', 'done', 'blocked', 'open'], i),
  ...(i % 4 === 2 && { reason: 'Waits for a review' }),
  ...(i % 3 === 0 && { due: dayOf(i) }),
});

export const ROUTES = {
  plain: {
    title: 'seven plain fields',
    input: (i) => ({
      title: `Notes from week ${i}`,
      body: 'What went well, what did not, and what we will try next.',
      views: i * 37,
      rating: (i % 50) / 10,
      published: i % 2 === 0,
      category: pick(['news', 'essay', 'review'], i),
      author: { name: pick(NAMES, i), posts: i % 90, verified: i % 3 === 0 },
    }),
    bad: [
      {
        title: 'a',
        body: 'b',
        views: -1,
        rating: 1,
        published: true,
        category: 'c',
        author: { posts: 1, verified: true },
      },
      ['author.name', 'views'],
    ],
  },
  custom: {
    title: 'a CheckFunc and an `eqField`',
    input: account,
    bad: [{ ...account(0), name: 'admin' }, ['name']],
  },
  dates: {
    title: 'a UUID and two `toDate`s',
    input: (i) => ({
      id: `${hex(i, 8)}-${hex(i + 1, 4)}-4${hex(i + 2, 3)}-a${hex(i + 3, 3)}-${hex(i + 4, 12)}`,
      day: dayOf(i),
      at: `${dayOf(i + 5)}T${two(i % 24)}:${two(i % 60)}:${two((i * 7) % 60)}.${100 + i}Z`,
    }),
    data: (input) => ({ ...input, day: toDate(input.day), at: toDate(input.at) }),
    bad: [{ id: '1', day: 'soon', at: 'later' }, ['at', 'day', 'id']],
  },
  rows: {
    title: '50 rows with `requiredIf` and `toDate`',
    input: (i) => ({ rows: Array.from({ length: 50 }, (_, j) => row(i + j)) }),
    data: ({ rows }) => ({ rows: (rows as Input[]).map((one) => (one.due ? { ...one, due: toDate(one.due) } : one)) }),
    bad: [{ rows: [row(0), { title: 'a', status: 'blocked' }] }, ['rows.1.reason']],
  },
  when: {
    title: 'a `when` by a predicate',
    input: (i) => ({
      name: pick(NAMES, i),
      ...(i % 2 ? { kind: 'company', vat: `GB${100_000_000 + i}` } : { kind: 'person', age: 18 + (i % 70) }),
    }),
    bad: [{ name: 'Acme', kind: 'company' }, ['vat']],
  },
  union: {
    title: 'a tagged union of three',
    input: (i) =>
      pick(
        [
          { method: 'card', number: `${4_000_000_000_000_000 + i}`, month: 1 + (i % 12), ...(i % 2 && { save: true }) },
          { method: 'bank', iban: `NO${9_386_011_117_000 + i}`, holder: pick(NAMES, i) },
          { method: 'voucher', code: `GIFT-${i}`, amount: (i % 40) * 2.5 },
        ],
        i,
      ),
    bad: [{ method: 'bank', iban: 'NO93', holder: 'Mira' }, ['iban']],
  },
  async: {
    title: 'an async CheckFunc',
    input: (i) => ({ name: pick(NAMES, i), password: `correct-horse-${i * 7919}` }),
    bad: [{ name: 'admin', password: 'correct-horse' }, ['name']],
  },
} satisfies Record<string, Route>;

export type RouteName = keyof typeof ROUTES;

export const STATUSES = ['open', 'done', 'blocked'] as const;
