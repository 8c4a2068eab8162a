import { existsSync, readFileSync } from 'node:fs';
import { RulesetError, ruleset } from 'formgate';
import { describe, expect, test } from 'vitest';

// The cases of Laravel's own validator tests, which are not part of this repository. Without them, these are skipped.
const source = new URL('../../shared/corpora/laravel/cases.json', import.meta.url);

/** Why a verdict differs, with the lines of its cases in Laravel's test file. */
const DIFFERENCES = {
  'null is empty, so it skips the rules': [351, 639, 3408],
  'a date bound that is an empty field sets no limit': [6693, 7038],
  "PHP's empty array is an object too": [1417],
  'a "*" over the values of an object needs "object"': [1900, 4494, 4500, 6532, 7675, 7701],
  'in requiredUnless, null is a word': [1970],
  'a "*" in inArray is one key, and never several': [2349],
  'startsWith and endsWith take one text, with its commas': [3193, 3231],
  'more words are booleans': [3419, 3422, 3425, 3428, 3494, 3497, 3500, 3503, 3541],
  'numeric means digits': [3572, 3575],
  'decimal:2 means at most two places': [3675],
  'a number cannot hold 21 digits': [3693, 3699, 3702, 3714, 3720, 3726, 3738, 3750, 3762, 3774],
  'a field that does not say "array" is text': [4417, 4420],
  'parameters are not quoted': [4446, 4449],
  'distinct without a type is for a list': [4488, 4506, 4512, 4518, 4521],
  'alpha is ASCII': [5824, 5830, 5836, 5867, 5870, 5873, 5889, 5892],
  'browsers still report the older names of time zones': [6015],
  'a date is in a spelling that cannot be misread': [6556, 6793],
};

/** Why rules do not start, with a pattern for the mistake that is reported. */
const MISTAKES = {
  'there is no such rule':
    /unknown rule "(?:active_url|dimensions|exclude(?:_with\w*)?|m\w\w_digits|(?:missing|present)_\w+|\w+_if_(?:accepted|declined))"/,
  'the rule has fewer parameters': /"(?:boolean|confirmed|decimal|distinct|neField|timezone)" has too many parameters/,
  'there are no strict variants, nor other kinds of email': /"(?:Integer|Numeric):strict"|"email:/,
  'a size needs a type': /needs a type/,
  'a number is compared with another field by gtField and its kin': /use "gtField"/,
  'date formats are not those of PHP': /is not a date token/,
  'a bound is in a spelling that cannot be misread, and a time needs "time"': /"[\d/:]+" is not a date;/,
  'fields that are compared have one type': /give both the same type/,
  'a field has one type, and the rules for its items go under "*"':
    /cannot apply to a field that is an array|it is array, but/,
  'in requiredIf, null is a word': /"null" is not of the field's type/,
};

/** The day that the cases with `today` in them take it to be. */
const now = new Date('2018-01-01');

function outcomeOf({ line, rules, data, passes }) {
  try {
    return { line, agrees: ruleset(rules, { now }).check(data).ok === passes };
  } catch (error) {
    if (!(error instanceof RulesetError)) throw error;
    return { line, mistake: error.message };
  }
}

describe.skipIf(!existsSync(source))("Laravel's validator tests", () => {
  const outcomes = existsSync(source) ? JSON.parse(readFileSync(source, 'utf8')).map(outcomeOf) : [];
  const different = outcomes.filter(({ agrees }) => agrees === false).map(({ line }) => line);
  const mistakes = outcomes.flatMap(({ mistake }) => mistake ?? []);

  test('just the listed verdicts differ', () => {
    expect(new Set(different)).toEqual(new Set(Object.values(DIFFERENCES).flat()));
  });

  test('rules that do not start have a reason, and every reason such rules', () => {
    const reasons = Object.entries(MISTAKES);
    expect(mistakes.filter((mistake) => !reasons.some(([, pattern]) => pattern.test(mistake)))).toEqual([]);
    expect(reasons.filter(([, pattern]) => !mistakes.some((mistake) => pattern.test(mistake)))).toEqual([]);
  });

  test('the docs have the counts', () => {
    const page = readFileSync(new URL('../docs/from-laravel.md', import.meta.url), 'utf8').replace(/\s+/g, ' ');
    const agreeing = outcomes.filter(({ agrees }) => agrees).length;
    expect(page).toContain(`${agreeing} agree, ${different.length} differ and ${mistakes.length} do not start`);
  });
});
