import { RulesetError } from '../contracts/errors.ts';
import { EACH, type Path, parsePath, writePath } from '../contracts/path.ts';
import type { Companions, Comparison, Field, OtherField } from '../contracts/rule.ts';
import { hashKey } from '../values/hash-key.ts';
import { isPlain, readField } from '../values/records.ts';
import { isEmpty } from '../values/text.ts';
import { equality, keyOf, ordering } from './compare-fields.ts';
import { define, NUMERIC, SCALARS } from './definition.ts';

const against = { params: { other: 'field' }, synonyms: { field: 'other' } } as const;
const ordered = { ...against, on: [...NUMERIC, 'text', 'array', 'file', 'date'], needsType: true } as const;

const bothEmpty = (other: OtherField): Companions => ({ others: [other], like: 'own', passes: (given) => given === 0 });

/** An empty or failed field sets no limit. */
const compared =
  (holds: (mine: number, theirs: number) => boolean) =>
  ({ other }: { other: string }, field: Field): Comparison =>
    ordering(other, field, (mine, theirs) => theirs === undefined || holds(mine, theirs));

/** The path up to its first `*`, and the keys from there on. Without a `*` it names the list itself. */
function splitAtItems(written: string): [list: string, inside: Path] {
  const path = parsePath(written);
  const at = path.indexOf(EACH);
  return at < 0 ? [written, [EACH]] : [writePath(path.slice(0, at)), path.slice(at)];
}

function valuesAt(holder: unknown, path: Path): unknown[] {
  let values = [holder];
  for (const key of path) {
    values = values.filter(isPlain).flatMap((value) => (key === EACH ? Object.values(value) : [readField(value, key)]));
  }
  return values.filter((value) => !isEmpty(value));
}

function membership({ other }: { other: string }, field: Field): Comparison {
  const [list, inside] = splitAtItems(other);
  return {
    other: list,
    like: 'any',
    against(holder) {
      if (!/array|object|any/.test(holder.type))
        throw new RulesetError(`"${list}" is no list; give it "array", or use "eqField"`);
      const item = inside.reduce((outer: Field | undefined, key) => (key === EACH ? outer?.each : undefined), holder);
      const isDated = item?.type === 'date' && field.type === 'date';
      const [myKey, theirKey] = [keyOf(field, field), keyOf({ ...field, type: 'any' }, isDated ? item : field)];
      return {
        sumUp(theirs, context, _, sent) {
          const values = valuesAt(theirs, inside);
          // A list with a failure inside it has no value, and a key without rules is not in it.
          return new Set(
            (values.length ? values : valuesAt(sent, inside)).map((value) => hashKey(theirKey(value, context))),
          );
        },
        test: (mine, keys: Set<unknown>, context) => keys.has(hashKey(myKey(mine, context))),
      };
    },
  };
}

const CONFIRMATION = { suffix: '_confirmation' };

export const crossFieldRules = {
  /**
   * Equal to another field's converted value. Fails when just one side is empty.
   * @example eqField:other => "b", not ""
   */
  eqField: define({
    ...against,
    aliases: ['same'],
    message: '{field} must match {other}',
    test: ({ other }, field) => equality(other, field, true),
    whenEmpty: ({ other }) => bothEmpty(other),
  }),
  /** Not equal to another field. @example neField:other => "a", not "b" */
  neField: define({
    ...against,
    aliases: ['different'],
    message: '{field} must differ from {other}',
    test: ({ other }, field) => equality(other, field, false),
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
   * Equal to an item of another field, as in `inArray:tags.*` or `inArray:items.*.id`. Here each `*` means any item.
   * @example inArray:tags.* => not "a"
   */
  inArray: define({
    ...against,
    on: SCALARS,
    since: 2,
    message: '{field} must be one of the values in {other}',
    shown: ({ other }) => ({ other: splitAtItems(other)[0] }),
    test: membership,
  }),
  /**
   * Equal to `<field>_confirmation`, which needs no rules and is left out of the data.
   * @example confirmed => "c", not "a"
   */
  confirmed: define({
    message: '{field} does not match its confirmation',
    test: (_, field) => equality(CONFIRMATION, field, true),
    whenEmpty: () => bothEmpty(CONFIRMATION),
  }),
};
