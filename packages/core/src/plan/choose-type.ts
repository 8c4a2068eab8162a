import { RulesetError } from '../contracts/errors.ts';
import type { RuleSpecOf } from '../notation/spec.ts';
import { NUMERIC, typesOf } from '../rules/definition.ts';
import { hasUnit } from '../values/bytes.ts';
import type { FieldType } from '../values/convert.ts';
import { partsOf } from '../values/parts-of.ts';

type BuiltInSpec = RuleSpecOf<'rule'>;

const describe = (type: FieldType): string =>
  type === 'text' ? type : type === 'any' ? 'of any type' : `${/^[aio]/.test(type) ? 'an' : 'a'} ${type}`;

const impliedBy = ({ rule, args }: BuiltInSpec): FieldType | undefined =>
  rule.type ?? (hasUnit(args.size) ? 'file' : undefined);

function refuseMismatch(spec: BuiltInSpec, type: FieldType): never {
  const wanted = typesOf(spec.rule) as FieldType[];
  let fix = `it is for ${wanted.slice(0, 3).map(describe).join(' or ')}; remove it, or change the field's type`;
  if (type === 'array' && spec.rule.role !== 'type') fix = 'to check the items, put it on the path that ends in ".*"';
  else if (NUMERIC.includes(type) && /length/i.test(spec.rule.name)) fix = 'use "min" or "max" for a value';
  throw new RulesetError(`"${spec.written}" cannot apply to a field that is ${describe(type)}; ${fix}`);
}

function refuseUntyped({ written, rule }: BuiltInSpec): never {
  const byLength = /^(?:min|gt)$/.test(rule.name)
    ? 'minLength'
    : rule.name === 'between'
      ? 'lengthBetween'
      : rule.name === 'size'
        ? 'length'
        : 'maxLength';
  const other = rule.params.other ? '"date" for a moment' : `use "${byLength}" for a length`;
  throw new RulesetError(`"${written}" needs a type; add "int" or "number" for a value or ${other}`);
}

/**
 * A field's type: the one that all its rules can work on, taken from its type rules, or else from what is inside it, or
 * else from its other rules, or else text.
 */
export function chooseType(specs: BuiltInSpec[], byStructure: FieldType | undefined): FieldType {
  const stated = partsOf(specs, ({ rule }) => (rule.role === 'type' ? rule.type : undefined));
  const implied = partsOf(specs, impliedBy);
  // "string|after:today" is text that holds a date.
  if (stated.includes('text') && implied.includes('date')) stated.push('date');
  const candidates = stated.length ? stated : byStructure ? [byStructure] : implied;
  const misfit = (type: FieldType, isWide = true): BuiltInSpec | undefined =>
    specs.find(({ rule }) => typesOf(rule)?.includes(type) === false && !(isWide && rule.alsoOn?.includes(type)));
  const isOpen = candidates === implied && specs.some(({ rule }) => rule.alsoOn);
  const type =
    candidates.find((candidate) => !misfit(candidate, false)) ??
    [...candidates, ...(isOpen ? (['text'] as const) : [])].find((candidate) => !misfit(candidate)) ??
    candidates[0] ??
    'text';

  const wrong = misfit(type);
  if (wrong) refuseMismatch(wrong, type);
  const isSaid = type !== 'text' || specs.some(({ rule }) => rule.type && !rule.vague);
  const needy = specs.find(({ rule }) => rule.needsType);
  if (needy && !isSaid) refuseUntyped(needy);
  return type;
}
