import { EACH } from '../contracts/path.ts';
import type { Draft } from './draft.ts';
import type { BuiltInCheck, Conversion, EmptyRules } from './nodes.ts';
import { isNamed } from './path-rules.ts';
import { planDefault } from './plan-default.ts';
import type { SettledField } from './settle-field.ts';

/** What becomes of a field's empty value. */
export function planEmpty(
  { key }: Draft,
  { live, own, written, rules, scope: { options }, field }: SettledField,
  conversion: Conversion,
  presence: BuiltInCheck[],
): EmptyRules {
  const has = (name: string): boolean => rules.some((spec) => isNamed(spec, name));
  const fallback = planDefault(rules, field, conversion);
  const implied = own.length === 0;
  const optional = has('optional');
  return {
    presence,
    fallback,
    nullable: has('nullable'),
    optional,
    partial:
      key !== EACH &&
      ((written.length ? written : live).every(({ partial }) => partial) || (!fallback && has('sometimes'))),
    implied,
    allowsBlank: has('allowBlank'),
    isStrict: options.strict === true,
    runsChecks: options.skipOnEmpty === false && !optional && !implied,
  };
}
