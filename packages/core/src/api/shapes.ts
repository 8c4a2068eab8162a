import { type ShapeCall, withDescriptor } from '../notation/spec.ts';
import type { AnyOf, Definition, FieldRules, Keys, RulesOrMap, Tuple, Variant } from '../types/notation.ts';
import { linkShapes } from './link.ts';

function shape<T>(call: ShapeCall): T {
  linkShapes();
  return withDescriptor({}, call) as T;
}

/**
 * One of several: the first branch whose built-in rules pass gives the data, and only its CheckFuncs run. A branch is
 * anything that a field takes, or a map of rules. The field's other rules are added to every branch.
 *
 * @example { id: ['required', anyOf('uuid', 'slug')], owner: anyOf('int', { name: 'required' }) }
 */
export function anyOf<const Branches extends readonly RulesOrMap[]>(...branches: Branches): AnyOf<Branches> {
  return shape({ kind: 'anyOf', branches });
}

/**
 * An object whose field `tag` picks its rules. The data narrows by the tag, which is a number if all the keys are
 * integers, and a boolean if they are `true` and `false`.
 *
 * @example variant('method', { card: { number: 'required|creditCard' }, bank: { iban: 'required|iban' } })
 */
export function variant<const Tag extends string, const Branches extends Readonly<Record<string, Definition>>>(
  tag: Tag,
  branches: Branches,
): Variant<Tag, Branches> {
  return shape({ kind: 'variant', tag, branches });
}

/**
 * An array with rules for each position: anything that a field takes, or a map of rules. An empty item holds its
 * place, and an extra one fails.
 *
 * @example { place: tuple('required|latitude', 'required|longitude') }
 */
export function tuple<const Positions extends readonly RulesOrMap[]>(...positions: Positions): Tuple<Positions> {
  return shape({ kind: 'tuple', positions });
}

/**
 * An object with rules for its keys. Its values take the rules for `*`, and without any are kept as sent.
 *
 * @example { prices: keys('currencyCode'), 'prices.*': 'number|min:0' }
 */
export function keys<const Rules extends FieldRules>(rules: Rules): Keys<Rules> {
  return shape({ kind: 'keys', rules });
}
