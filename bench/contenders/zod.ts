import { z } from 'zod';
import type { Check, Contender } from '../contender.ts';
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

export default (flavour?: string): Contender => {
  function toCheck(plain: z.ZodObject): Check {
    const schema = flavour ? z.compile(plain) : plain;
    return (input) => schema.safeParse(input);
  }
  return {
    signup: (variant, fromText) => toCheck(signupSchema(variant, fromText)),
    order: () => toCheck(orderSchema()),
    errorsOf: (result) => result.error?.issues,
    messageOf: (issue) => issue.message,
    fieldOf: (issue) => issue.path.join('.'),
    dataOf: (result) => result.data,
  };
};
