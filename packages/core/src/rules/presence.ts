import type { Companions, Comparison, Context, Test } from '../contracts/rule.ts';
import { leniently } from '../values/convert.ts';
import { isBlank } from '../values/text.ts';
import { isAmong } from './comparison.ts';
import { define } from './definition.ts';
import { toValue } from './params.ts';

/**
 * A rule that applies by whether another field has one of the values, in its own type; an array matches by any item.
 * Where it applies, only a value that is `allowed` passes. With `knowsNull`, the value `null` matches an empty field.
 */
function appliesWhen(matching: boolean, allowed: (value: unknown) => boolean, knowsNull = true) {
  return ({ other, values: written }: { other: string; values: unknown[] }): Comparison => {
    const values = written.filter((value) => !knowsNull || String(value) !== 'null');
    const matchesEmpty = values.length < written.length;
    const like =
      values.length > 0 && values.every((value) => /^(?:true|false)$/.test(String(value))) ? 'boolean' : 'text';
    return {
      other,
      like,
      against(field) {
        const item = field.each ?? field;
        // A Standard Schema's value, or one kept as sent, is read as that of a field without rules is.
        const read = item.type === 'any' || item.type === 'array' ? leniently[like] : undefined;
        const wanted = values.map((value) => (read ? (read(value) ?? value) : toValue(value, item)));
        const isWanted = isAmong(wanted, item);
        const isMatch = (value: unknown, context: Context): boolean =>
          value === undefined || value === null ? matchesEmpty : isWanted(read ? read(value) : value, context);
        return {
          sumUp: (theirs, context) =>
            Array.isArray(theirs)
              ? theirs.some((value) => isMatch(value, context)) || (matchesEmpty && theirs.length === 0)
              : isMatch(theirs, context),
          test: (mine, matches) => matches !== matching || allowed(mine),
        };
      },
    };
  };
}

export const requiredWhen = (matching: boolean, knowsNull?: boolean) => appliesWhen(matching, () => false, knowsNull);

/** The empty values that a rule's test may be given: an array, and with `skipOnEmpty: false` text. */
const isNothing = (value: unknown): boolean =>
  typeof value === 'string' ? isBlank(value) : Array.isArray(value) && value.length === 0;

/** An empty value passes when `excuses` the number of other fields that were given. */
function excusedWhen(excuses: (given: number, all: number) => boolean) {
  return ({ others }: { others: string[] }): Companions => ({
    others,
    like: 'any',
    passes: (given) => excuses(given, others.length),
  });
}

export const condition = {
  params: { other: 'field', values: 'raw+' },
  synonyms: { field: 'other', value: 'values' },
} as const;
const companions = {
  params: { others: 'field+' },
  synonyms: { fields: 'others', field: 'others' },
} as const;
const never = (): Test => () => false;

const prohibitedWhen = (matching: boolean) =>
  ({ ...condition, since: 2, onlyCounts: true, test: appliesWhen(matching, isNothing) }) as const;

const answeredWhen = (answer: boolean) =>
  ({
    ...condition,
    type: 'boolean',
    since: 2,
    test: appliesWhen(true, (value) => value === answer),
    whenEmpty: requiredWhen(true),
  }) as const;

export const presenceRules = {
  /** Not empty. `0` and `false` are values; `[]` is not. @example required => "Mira", not " " */
  required: define({ aliases: ['notEmpty'], message: '{field} is required', whenEmpty: never }),
  /**
   * Required when the other field is one of the values, compared in that field's type.
   * @example requiredIf:other,b => "a", not ""
   */
  requiredIf: define({
    ...condition,
    message: '{field} is required when {other} is {values|or}',
    whenEmpty: requiredWhen(true, false),
  }),
  /** Required unless the other field is one of the values. @example requiredUnless:other,c => "a", not "" */
  requiredUnless: define({
    ...condition,
    message: '{field} is required unless {other} is {values|or}',
    whenEmpty: requiredWhen(false, false),
  }),
  /** Required when any of the others is given. @example requiredWith:other,absent => "a", not "" */
  requiredWith: define({
    ...companions,
    message: '{field} is required when {others|or} is given',
    whenEmpty: excusedWhen((given) => given === 0),
  }),
  /** Required when all of the others are given. @example requiredWithAll:other => "a", not "" */
  requiredWithAll: define({
    ...companions,
    message: '{field} is required together with {others|and}',
    whenEmpty: excusedWhen((given, all) => given < all),
  }),
  /** Required when any of the others is empty. @example requiredWithout:other,absent => "a", not "" */
  requiredWithout: define({
    ...companions,
    message: '{field} is required when {others|or} is missing',
    whenEmpty: excusedWhen((given, all) => given === all),
  }),
  /** Required when all of the others are empty. @example requiredWithoutAll:absent => "a", not "" */
  requiredWithoutAll: define({
    ...companions,
    message: '{field} is required unless {others|or} is given',
    whenEmpty: excusedWhen((given) => given > 0),
  }),
  /** The key was sent, even if it is empty. @example present => "", not undefined */
  present: define({ message: '{field} must be sent', whenEmpty: () => (value) => value !== undefined }),
  /** If it was sent, it is not empty. @example filled => undefined, not "" */
  filled: define({ message: '{field} must not be empty', whenEmpty: () => (value) => value === undefined }),
  /** Sent, and not `null`. @example notNull => "", not null */
  notNull: define({
    message: '{field} must not be null',
    whenEmpty: () => (value) => value !== undefined && value !== null,
  }),
  /** Nothing was given. @example empty => "", not "a" */
  empty: define({
    aliases: ['prohibited'],
    message: '{field} must be empty',
    test: () => isNothing,
    whenEmpty: () => () => true,
    onlyCounts: true,
    schema: (_, field) => (field.type === 'array' ? { maxItems: 0 } : field.type === 'any' ? undefined : { not: {} }),
  }),
  /** The key was not sent, not even empty. @example missing => undefined, not "" */
  missing: define({
    since: 2,
    message: '{field} must not be sent',
    test: () => isNothing,
    whenEmpty: () => (value) => value === undefined,
    onlyCounts: true,
    schema: () => ({ not: {} }),
  }),
  /** Empty when the other field is one of the values. @example prohibitedIf:other,b => "", not "a" */
  prohibitedIf: define({ ...prohibitedWhen(true), message: '{field} must be empty when {other} is {values|or}' }),
  /** Empty unless the other field is one of the values. @example prohibitedUnless:other,c => "", not "a" */
  prohibitedUnless: define({
    ...prohibitedWhen(false),
    message: '{field} must be empty unless {other} is {values|or}',
  }),
  /** If it is given, none of the others is. @example prohibits:absent,other => "", not "a" */
  prohibits: define({
    ...companions,
    since: 2,
    message: '{field} must not be given together with {others|or}',
    test: ({ others }) => ({ others, like: 'any', passes: (given, mine) => given === 0 || isNothing(mine) }),
    onlyCounts: true,
  }),
  /** A boolean that is true, such as a ticked box. A missing one fails. @example accepted => "on", not undefined */
  accepted: define({
    type: 'boolean',
    message: '{field} must be accepted',
    test: () => (value) => value,
    whenEmpty: never,
    schema: () => ({ const: true }),
    html: () => ({ required: true }),
  }),
  /** A boolean, which is true when the other field is one of the values. @example acceptedIf:other,b => "on", not "" */
  acceptedIf: define({ ...answeredWhen(true), message: '{field} must be accepted when {other} is {values|or}' }),
  /** A boolean that is false. A missing one fails. @example declined => "no" gives false, not "yes" */
  declined: define({
    type: 'boolean',
    since: 2,
    message: '{field} must be declined',
    test: () => (value) => !value,
    whenEmpty: never,
    schema: () => ({ const: false }),
  }),
  /** A boolean, which is false when the other field is one of the values. @example declinedIf:other,b => "no", not "" */
  declinedIf: define({ ...answeredWhen(false), message: '{field} must be declined when {other} is {values|or}' }),
  /**
   * Says that the field may be empty, as it may by default. Exempts it from `skipOnEmpty: false`.
   * @example optional|int => "", not "a"
   */
  optional: define({ role: 'modifier' }),
  /** An empty value that was sent becomes `null` instead of being left out. @example nullable => "" gives null */
  nullable: define({ role: 'modifier' }),
  /**
   * What an empty field gets. It is checked when the ruleset is made. For an array, a list with commas.
   * @example int|default:1 => undefined gives 1
   */
  default: define({ role: 'modifier', params: { value: 'raw' } }),
  /** Stops at the field's first error. @example bail|alpha|minLength:3 => "abc", not "1" */
  bail: define({ role: 'modifier' }),
  /** Turns off the rules after it. @example required|skip|email => "a", not "" */
  skip: define({ role: 'modifier' }),
};
