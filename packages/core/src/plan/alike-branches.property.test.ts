import { deepStrictEqual } from 'node:assert';
import fc from 'fast-check';
import { test, vi } from 'vitest';
import { holds, timeout } from '../../testing/seeded.ts';
import { anyOf, RulesetError, ruleset, variant, when } from '../index.ts';
import { effectsOf } from './alike-branches.ts';

vi.mock('./alike-branches.ts', { spy: true });

const RULES = ['', 'required', 'required', 'nullable', 'sometimes', 'bail', 'filled', 'skip'];
const SCALAR = [...RULES, 'int', 'upper', 'trim', 'minLength:2', 'default:12', 'alpha'];
const PATHS = {
  v: SCALAR,
  o: RULES,
  'o.a': SCALAR,
  'o.b': SCALAR,
  l: [...RULES, 'distinct'],
  'l.*': SCALAR,
  'r.*.a': SCALAR,
};
const OUTSIDE = [{}, { o: 'required', l: 'array' }, { o: variant('t', { x: {} }), v: anyOf('in:ab', 'digits') }];

const anyField = fc
  .constantFrom(...Object.entries(PATHS))
  .chain(([path, rules]) => fc.constantFrom(...rules).map((one) => ({ [path]: one })));
const anyBranch = fc.record({ fields: fc.array(anyField, { minLength: 1, maxLength: 3 }), isInside: fc.boolean() });
const scalar = fc.constantFrom(undefined, null, '', 'ab', ' a', '12', 12);
const maybe = (arbitrary) => fc.oneof(fc.constantFrom(undefined, null), arbitrary, arbitrary);
const anyInput = fc.record({
  k: fc.array(fc.constantFrom('x', 'x', ''), { minLength: 8, maxLength: 8 }),
  v: scalar,
  o: maybe(fc.record({ t: fc.constant('x'), a: scalar, b: scalar })),
  l: maybe(fc.array(scalar, { maxLength: 2 })),
  r: maybe(fc.array(fc.record({ a: scalar }), { maxLength: 2 })),
});

/** Each `when` stands beside those after it, or has them in its branch. */
function whensOf([first, ...others], index = 0) {
  if (!first) return [];
  const rest = whensOf(others, index + 1);
  return first.isInside
    ? [when(`k.${index}`, [...first.fields, ...rest])]
    : [when(`k.${index}`, first.fields), ...rest];
}

function resultsOf(parts, inputs) {
  const rules = ruleset(parts, { jit: false });
  return inputs.map((input) => JSON.stringify(rules.check(input)));
}

test('combinations that share a node give what a node for each would', { timeout }, () =>
  holds(
    fc.property(
      fc.constantFrom(...OUTSIDE),
      fc.array(anyBranch, { minLength: 3, maxLength: 8 }),
      fc.array(anyInput, { minLength: 12, maxLength: 12 }),
      (outside, branches, inputs) => {
        const parts = [{ k: 'any' }, outside, ...whensOf(branches)];
        let expected: string[];
        try {
          vi.mocked(effectsOf).mockImplementation((_, all) => [...all.keys()]);
          expected = resultsOf(parts, inputs);
        } catch (error) {
          fc.pre(!(error instanceof RulesetError));
          throw error;
        } finally {
          vi.mocked(effectsOf).mockReset();
        }
        deepStrictEqual(resultsOf(parts, inputs), expected);
      },
    ),
    100,
  ),
);
