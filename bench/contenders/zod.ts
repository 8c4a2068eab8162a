import { z } from 'zod';
import type { Check, Contender } from '../contender.ts';
import { isFree, isFreeLater, STATUSES } from '../routes.ts';
import { namesOf, ROLES, SKU } from '../workloads.ts';

export function signupSchema(variant: number, fromText: boolean): z.ZodObject {
  const names = namesOf(variant);
  return z.object({
    [names.name]: z.string().min(2).max(50),
    [names.email]: z.email(),
    [names.password]: z.string().min(8),
    [names.age]: (fromText ? z.coerce.number() : z.number()).int().min(18).max(120),
    [names.role]: z.enum(ROLES),
    [names.website]: z.url().optional(),
    [names.news]: fromText ? z.stringbool() : z.boolean(),
  });
}

export const orderSchema = (): z.ZodObject =>
  z.object({
    customer: z.object({ name: z.string().min(2).max(50), email: z.email() }),
    items: z
      .array(z.object({ sku: z.string().regex(SKU), quantity: z.number().int().min(1), price: z.number().min(0) }))
      .min(1),
  });

const text = z.string().min(1);
const password = z.string().min(8);
const toDate = (written: string): Date => new Date(written);

const row = z
  .object({
    title: text,
    status: z.enum(STATUSES),
    reason: text.optional(),
    due: z.iso.date().transform(toDate).optional(),
  })
  .refine(({ status, reason }) => status !== 'blocked' || reason !== undefined, {
    path: ['reason'],
    error: 'is required',
  });

type Result = z.ZodSafeParseResult<unknown>;

export default (flavour?: string): Contender<Result, z.core.$ZodIssue> => {
  function toCheck(plain: z.ZodType): Check<Result> {
    const schema = flavour ? z.compile(plain) : plain;
    return (input) => schema.safeParse(input);
  }
  return {
    signup: (variant, fromText) => toCheck(signupSchema(variant, fromText)),
    order: () => toCheck(orderSchema()),
    routes: {
      plain: () =>
        toCheck(
          z.object({
            title: text.max(100),
            body: text,
            views: z.number().int().min(0),
            rating: z.number(),
            published: z.boolean(),
            category: text,
            author: z.object({ name: text, posts: z.number().int(), verified: z.boolean() }),
          }),
        ),
      custom: () =>
        toCheck(
          z
            .object({ name: text.refine(isFree, 'is reserved'), password, confirm: text })
            .refine((data) => data.confirm === data.password, { path: ['confirm'], error: 'must match' }),
        ),
      dates: () =>
        toCheck(
          z.object({
            id: z.uuid(),
            day: z.iso.date().transform(toDate),
            at: z.iso.datetime({ offset: true }).transform(toDate),
          }),
        ),
      rows: () => toCheck(z.object({ rows: z.array(row).min(1) })),
      when: () =>
        toCheck(
          z.discriminatedUnion('kind', [
            z.object({ name: text, kind: z.literal('company'), vat: z.string().min(8) }),
            z.object({ name: text, kind: z.literal('person'), age: z.number().int().min(18) }),
          ]),
        ),
      union: () =>
        toCheck(
          z.discriminatedUnion('method', [
            z.object({
              method: z.literal('card'),
              number: z.string().min(12).max(19),
              month: z.number().int().min(1).max(12),
              save: z.boolean().optional(),
            }),
            z.object({ method: z.literal('bank'), iban: z.string().min(15), holder: text }),
            z.object({ method: z.literal('voucher'), code: text, amount: z.number().min(0) }),
          ]),
        ),
      async() {
        const plain = z.object({ name: text.refine(isFreeLater, 'is taken'), password });
        const schema = flavour ? z.compile(plain) : plain;
        return (input) => schema.safeParseAsync(input);
      },
    },
    errorsOf: (result) => result.error?.issues,
    messageOf: (issue) => issue.message,
    fieldOf: (issue) => issue.path.join('.'),
    dataOf: (result) => result.data,
  };
};
