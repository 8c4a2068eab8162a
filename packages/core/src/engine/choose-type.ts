import { RulesetError } from '../contracts/errors.ts';
import type { UseOf } from '../notation/spec.ts';
import { NUMERIC, type Rule, TEXTUAL } from '../rules/definition.ts';
import { hasUnit } from '../values/bytes.ts';
import type { FieldType } from '../values/convert.ts';

type RuleUse = UseOf<'rule'>;

const describe = (type: FieldType): string =>
  type === 'text' ? type : type === 'any' ? 'of any type' : `${/^[aio]/.test(type) ? 'an' : 'a'} ${type}`;

/** The types that a rule can work on; `undefined` for all. */
function typesOf({ on, type, role }: Rule): readonly FieldType[] | undefined {
  if (on || !type) return on;
  if (type === 'number') return role === 'type' ? ['number', 'int'] : NUMERIC;
  return type === 'text' ? TEXTUAL : [type];
}

const impliedBy = ({ rule, args }: RuleUse): FieldType | undefined =>
  rule.type ?? (hasUnit(args.size) ? 'file' : undefined);

function refuseMismatch(use: RuleUse, type: FieldType): never {
  const wanted = typesOf(use.rule) as FieldType[];
  let fix = `it is for ${wanted.slice(0, 3).map(describe).join(' or ')}; remove it, or change the field's type`;
  if (type === 'array' && use.rule.role !== 'type') fix = 'to check the items, put it on the path that ends in ".*"';
  else if (NUMERIC.includes(type) && /length/i.test(use.rule.name)) fix = 'use "min" or "max" for a value';
  throw new RulesetError(`"${use.written}" cannot apply to a field that is ${describe(type)}; ${fix}`);
}

function refuseUntyped({ written, rule }: RuleUse): never {
  const byLength = /^(?:min|gt)$/.test(rule.name)
    ? 'minLength'
    : rule.name === 'between'
      ? 'lengthBetween'
      : 'maxLength';
  const other = rule.crossField ? '"date" for a moment' : `use "${byLength}" for a length`;
  throw new RulesetError(`"${written}" needs a type; add "int" or "number" for a value or ${other}`);
}

/**
 * A field's type: the one that all its rules can work on, taken from its type rules, or else from what is inside it, or
 * else from its other rules, or else text.
 */
export function chooseType(uses: RuleUse[], byStructure: FieldType | undefined): FieldType {
  const stated = uses.filter((use) => use.rule.role === 'type').map((use) => use.rule.type as FieldType);
  const implied = uses.flatMap((use) => impliedBy(use) ?? []);
  // "string|after:today" is text that holds a date.
  if (stated.includes('text') && implied.includes('date')) stated.push('date');
  const candidates = stated.length ? stated : byStructure ? [byStructure] : implied;
  const misfit = (type: FieldType): RuleUse | undefined =>
    uses.find(({ rule }) => typesOf(rule)?.includes(type) === false);
  const type = candidates.find((candidate) => !misfit(candidate)) ?? candidates[0] ?? 'text';

  const wrong = misfit(type);
  if (wrong) refuseMismatch(wrong, type);
  const isSaid = type !== 'text' || uses.some(({ rule }) => rule.type && !rule.vague);
  const needy = uses.find(({ rule }) => rule.needsType);
  if (needy && !isSaid) refuseUntyped(needy);
  return type;
}
