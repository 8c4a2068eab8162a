import express from 'express';
import { anyOf, checkValue, lazy, model, type Ruleset, rule, ruleset, tuple, variant } from 'formgate';
import { validate } from 'formgate/express';
import { dataOf, exactly } from './exactly.js';

// Under `strict` a `null` gets no default

const rules = { a: 'nullable|int|default:1', b: 'default:x', c: 'required|nullable' } as const;
type Strict = { a: number | null; b: string; c: string };
const lenient = ruleset(rules);
const strict = ruleset(rules, { strict: true });

exactly<{ a: number; b: string; c: string }>()(dataOf(lenient));
exactly<{ a: number; b: string; c: string }>()(dataOf(ruleset(rules, { strict: false })));
exactly<Strict>()(dataOf(strict));
exactly<Strict>()(dataOf(ruleset.with({ strict: true })(rules)));
exactly<Strict>()(dataOf(ruleset(lenient, { strict: true })));
exactly<Strict>()(lenient.parse({}, { strict: true }));
exactly<{ a?: number | null }>()(dataOf(strict.pick('a').partial()));
exactly<{ a: number | null; d: string | null }>()(dataOf(strict.pick('a').extend({ d: 'nullable|default:x' })));
exactly<{ a: number | null }>()(
  ruleset(rules, { scenes: { one: ['a'] } })
    .scene('one')
    .parse({}, { strict: true }),
);
const one = checkValue(null, rules.a, { strict: true });
if (one.ok) exactly<number | null>()(one.data);
export const written: Ruleset<Strict> = strict;

// It reaches the rulesets and shapes inside, and none around it
const inside = {
  n: lenient,
  l: lazy(() => lenient),
  e: anyOf('int', rules),
  v: variant('t', { x: { a: rules.a } }),
  t: tuple(rules.a),
};
exactly<{ n?: Strict; l?: Strict; e?: number | Strict; v?: { t: 'x'; a: number | null }; t?: [number | null] }>()(
  dataOf(ruleset(inside, { strict: true })),
);
exactly<{ a: number; n?: Strict }>()(dataOf(ruleset({ a: rules.a, n: strict })));

type Tree = { name: string; children?: Tree[] };
export const tree: Ruleset<Tree> = ruleset({ name: 'required', 'children.*': lazy(() => tree) }, { strict: true });
exactly<Tree>()(tree.parse({}, { strict: true }));

// Nothing else changes
class User {
  @rule('required') name!: string;
  greet(): string {
    return this.name;
  }
}
exactly<User>()(model(User).parse({}, { strict: true }));
const staged = ruleset({ a: 'required', b: 'required|int' }, { scenes: { one: ['a'], two: ['b'] } });
exactly<{ b: number }>()(staged.scene('one').parse({}, { strict: true, scene: 'two' }));
export const parseStrictly = <Data>(given: Ruleset<Data>): Data => given.parse({}, { strict: true });

express().post('/', validate(rules, { strict: true }), (req) => exactly<Strict>()(req.body));
express().post('/', validate.with({ strict: true })(lenient), (req) => exactly<Strict>()(req.body));
express().post('/', validate.route({ body: lenient }, { strict: true }), (req) => exactly<Strict>()(req.body));
