import { RulesetError } from '../contracts/errors.ts';
import { fingerprint } from '../values/records.ts';
import { define, type Field, NUMERIC, type Test } from './definition.ts';
import { measureOf } from './measure.ts';

const against = { params: { other: 'field' }, synonyms: { field: 'other' }, crossField: true } as const;
const ordered = { ...against, on: [...NUMERIC, 'text', 'array', 'file', 'date'], needsType: true } as const;

function findComparable(path: string, field: Field): ReturnType<Field['other']> {
  const other = field.other(path, field);
  const types = [field.type, other.field.type];
  if (types[0] !== types[1] && !types.includes('any') && !types.every((type) => NUMERIC.includes(type))) {
    throw new RulesetError(`this field is ${types[0]} but "${path}" is ${types[1]}; give both the same type`);
  }
  return other;
}

function equals(path: string, field: Field): Test {
  const other = findComparable(path, field);
  return (mine, run) => {
    const theirs = other.read(run).value;
    if (theirs === undefined || mine === theirs) return mine === theirs;
    if (field.type === 'date' && other.field.type === 'date') {
      return field.readDate(mine)?.time === other.field.readDate(theirs)?.time;
    }
    if (typeof mine !== 'object')
      return typeof mine !== 'string' && typeof theirs !== 'string' && mine <= theirs && mine >= theirs;
    const identities = new Map<unknown, number>();
    return fingerprint(mine, identities) === fingerprint(theirs, identities);
  };
}

function bothEmpty(path: string, field: Field): Test {
  const other = field.other(path, field);
  return (_, run) => other.read(run).empty;
}

function compared(holds: (mine: number, theirs: number) => boolean) {
  return ({ other: path }: { other: string }, field: Field): Test => {
    const other = findComparable(path, field);
    const [mine, theirs] = [field, other.field].map(measureOf) as ((value: unknown) => number)[];
    const sizes = new WeakMap<object, number>();
    return (value, run) => {
      const found = other.read(run);
      if (found.value === undefined || found.failed) return true;
      // Every item of a long list may be compared with the same long text.
      if (!sizes.has(found)) sizes.set(found, theirs(found.value));
      return holds(mine(value), sizes.get(found) as number);
    };
  };
}

const confirmation = (field: Field): string => field.sibling('_confirmation');

export const crossFieldRules = {
  /**
   * Equal to another field's converted value. Fails when just one side is empty.
   * @example eqField:other => "b", not ""
   */
  eqField: define({
    ...against,
    aliases: ['same'],
    message: '{field} must match {other}',
    test: ({ other }, field) => equals(other, field),
    whenEmpty: ({ other }, field) => bothEmpty(other, field),
  }),
  /** Not equal to another field. @example neField:other => "a", not "b" */
  neField: define({
    ...against,
    aliases: ['different'],
    message: '{field} must differ from {other}',
    test: ({ other }, field) => {
      const isEqual = equals(other, field);
      return (value, run) => !isEqual(value, run);
    },
  }),
  /**
   * More than another field, measured as `gt` does. Skipped when that field is empty or failed.
   * @example int|gtField:count => 6, not 5
   */
  gtField: define({
    ...ordered,
    message: '{field} must be greater than {other}',
    variants: { date: '{field} must be after {other}' },
    test: compared((mine, theirs) => mine > theirs),
  }),
  /** At least another field. @example int|gteField:count => 5, not 4 */
  gteField: define({
    ...ordered,
    message: '{field} must not be less than {other}',
    variants: { date: '{field} must not be before {other}' },
    test: compared((mine, theirs) => mine >= theirs),
  }),
  /** Less than another field. @example int|ltField:count => 4, not 5 */
  ltField: define({
    ...ordered,
    message: '{field} must be less than {other}',
    variants: { date: '{field} must be before {other}' },
    test: compared((mine, theirs) => mine < theirs),
  }),
  /** At most another field. @example int|lteField:count => 5, not 6 */
  lteField: define({
    ...ordered,
    message: '{field} must not be greater than {other}',
    variants: { date: '{field} must not be after {other}' },
    test: compared((mine, theirs) => mine <= theirs),
  }),
  /**
   * Equal to `<field>_confirmation`, which needs no rules and is left out of the data.
   * @example confirmed => "c", not "a"
   */
  confirmed: define({
    crossField: true,
    message: '{field} does not match its confirmation',
    test: (_, field) => equals(confirmation(field), field),
    whenEmpty: (_, field) => bothEmpty(confirmation(field), field),
  }),
};
