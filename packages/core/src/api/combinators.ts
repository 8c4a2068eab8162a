import { RulesetError } from '../contracts/errors.ts';
import type { CheckFunc } from '../contracts/options.ts';
import { type Predicate, withDescriptor } from '../notation/spec.ts';
import { idOf } from '../plan/identity.ts';
import type { Definition, Lazy, Transform, When } from '../types/notation.ts';
import { linkLazy, linkWhen } from './link.ts';

function requireFunction(value: unknown, example: string): void {
  if (typeof value !== 'function') throw new RulesetError(`pass a function, as in ${example}`);
}

/**
 * In a list: one set of rules if a field is given or a predicate holds, and another if not.
 *
 * @example when('company', { vat: 'required' }, { birthday: 'required|date' })
 * @example when((data) => data.age < 18, { guardian: 'required' })
 */
export function when<const Then extends Definition, const Otherwise extends Definition = Record<never, never>>(
  test: string | Predicate,
  then: Then,
  otherwise?: Otherwise,
): When<Then, NoInfer<Otherwise>> {
  if (typeof test !== 'string') requireFunction(test, "when((data) => data.age < 18, rules), or a field's name");
  linkWhen();
  return withDescriptor({}, { kind: 'when', test, definitions: [then, otherwise ?? {}] }) as never;
}

/**
 * Rules that are looked up when first needed, so that a ruleset can hold itself.
 *
 * @example const comment: Ruleset<Comment> = ruleset({ text: 'required', 'replies.*': lazy(() => comment) });
 */
export function lazy<const Rules extends Definition>(make: () => Rules): Lazy<Rules> {
  requireFunction(make, 'lazy(() => rules)');
  linkLazy();
  // By its id, planning tells a function that another lazy ruleset made.
  idOf(make);
  return withDescriptor({}, { kind: 'lazy', make }) as never;
}

/**
 * Makes a CheckFunc run on an empty value too.
 *
 * @example { phone: always(({ value, get }) => Boolean(value || get('email')) || 'give a phone or an email') }
 */
export function always(check: CheckFunc): CheckFunc {
  requireFunction(check, 'always(check)');
  return withDescriptor((...args: Parameters<CheckFunc>) => check(...args), { kind: 'always', run: check }) as never;
}

/**
 * Rewrites a field's value after its checks. It does not run on an empty value.
 *
 * @example { price: ['required|decimal:2', transform((price: number) => Math.round(price * 100))] }
 */
// biome-ignore lint/suspicious/noExplicitAny: the app's callback annotates its value as it sees fit
export function transform<Output>(rewrite: (value: any) => Output): Transform<Awaited<Output>> {
  requireFunction(rewrite, 'transform((value) => value)');
  return withDescriptor({}, { kind: 'transform', run: rewrite }) as never;
}
