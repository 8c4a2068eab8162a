import { EACH } from '../contracts/path.ts';
import type { Draft } from './draft.ts';
import type { BuiltInCheck, Conversion, EmptyRules } from './nodes.ts';
import { planDefault } from './plan-default.ts';
import type { SettledField } from './settle-field.ts';

/** What becomes of a field's empty value. */
export function planEmpty(
  { key }: Draft,
  settled: SettledField,
  conversion: Conversion,
  presence: BuiltInCheck[],
): EmptyRules {
  const { live, own, written, names } = settled;
  const { options } = settled.scope;
  const fallback = planDefault(settled, conversion);
  const implied = own.length === 0;
  const optional = names.includes('optional');
  return {
    presence,
    fallback,
    nullable: names.includes('nullable'),
    optional,
    partial:
      key !== EACH &&
      ((written.length ? written : live).every(({ partial }) => partial) || (!fallback && names.includes('sometimes'))),
    implied,
    allowsBlank: names.includes('allowBlank'),
    isStrict: options.strict === true,
    runsChecks: options.skipOnEmpty === false && !optional && !implied,
  };
}
