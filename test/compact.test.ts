import { deepStrictEqual } from 'node:assert';
import { createRequire } from 'node:module';
import fc from 'fast-check';
import * as full from 'formgate';
import { describe, expect, test } from 'vitest';
import { anyData, toForm } from '../packages/core/testing/any-data.ts';
import { anyRuleset } from '../packages/core/testing/any-rulesets.ts';
import { build } from '../packages/core/testing/build-ruleset.ts';
import { holds, timeout } from '../packages/core/testing/seeded.ts';
import { INTERNAL_NAMES } from '../scripts/compact/internal-names.ts';
import { bundle } from './support/bundle.ts';
import { outsideUsesOf } from './support/property-uses.ts';

// The build that bundlers take for a browser. `npm run test:compact` also runs the core's own tests against it.

/** The exports of a module, as a bundler leaves them. */
const load = (code, settings = {}) =>
  new Function(`${bundle(code, { format: 'iife', globalName: 'loaded', ...settings })}; return loaded`)();

const compact = load("export * from 'formgate';");

test('no name that it shortens is used by an app, the platform or another build', () => {
  const found = outsideUsesOf([...INTERNAL_NAMES, 'tabIndex', 'isExact']);
  expect(new Set(found.map((place) => place.split(': ')[1])), found.join('\n')).toEqual(
    new Set(['tabIndex', 'isExact']),
  );
});

test('it gives what the full build does', { timeout }, () => {
  const outcome = async (act) => {
    try {
      return await act();
    } catch (error) {
      return `${error.name}: ${error.message}`;
    }
  };
  async function behaviourOf(library, description, inputs) {
    const rules = build(description, library, { delay: async () => {} });
    const acts = [
      ...inputs.flatMap((input) => [input, toForm(input)]).map((input) => () => rules.checkAsync(input)),
      () => JSON.stringify(rules),
      () => rules['~standard'].jsonSchema.input(),
      () => library.toOpenApi(rules),
      () => library.htmlAttributes(rules),
    ];
    return Promise.all(acts.map(outcome));
  }
  return holds(
    fc.asyncProperty(anyRuleset, fc.array(anyData, { minLength: 3, maxLength: 3 }), async (description, inputs) => {
      const of = (library) => outcome(() => behaviourOf(library, description, inputs));
      deepStrictEqual(await of(compact), await of(full));
    }),
    150,
  );
});

describe('a bundle has all that its rules need', () => {
  const stored = full.ruleset([full.when('a', { b: full.tuple('int', 'int') }), { c: 'int|eqField:b.0' }]);
  test.each([
    [
      'when',
      "ruleset([when('a', { b: 'array', 'b.*': 'int' }), when((data) => data.a, { c: 'requiredWith:b' }), { a: 'date' }])",
    ],
    ['lazy', "ruleset({ a: lazy(() => ({ x: 'int' })), b: lazy(() => ({ '*': 'int' })), c: 'int|eqField:a.x' })"],
    [
      'anyOf',
      "ruleset({ a: anyOf('int', { x: 'int' }), b: anyOf('ints', 'url'), c: 'int|eqField:a.x' }).extend({ d: '' })",
    ],
    ['variant', "ruleset({ a: variant('t', { p: { x: 'int' } }), c: 'int|eqField:a.x' })"],
    ['tuple', "ruleset({ b: tuple('int', 'int') })"],
    ['keys', "ruleset({ a: keys('upper') })"],
    ['field', "ruleset({ b: field().tuple('int', 'int') })"],
    ['fromJson', `fromJson(${JSON.stringify(stored)})`],
  ])('with only %s', (name, code) => {
    const imports = `import { ruleset, ${name} } from 'formgate';`;
    const bundled = load(`${imports} export const rules = ${code};`).rules;
    const wanted = new Function(`{ ruleset, ${name} }`, `return ${code}`)(full);
    const input = { a: { t: 'p', x: '1' }, b: ['1', 'x'], c: '2' };
    const behaviourOf = (rules) => [
      ...[input, toForm(input), { a: null }].map((sent) => rules.check(sent)),
      rules['~standard'].jsonSchema.input(),
      /when|lazy/.test(name) || rules.toJSON(),
    ];
    expect(behaviourOf(bundled)).toEqual(behaviourOf(wanted));
  });
});

describe('builds mix', () => {
  const required = createRequire(import.meta.url)('formgate');
  const rulesOf = ({ ruleset, when, anyOf, lazy }) =>
    ruleset([{ a: anyOf('int', 'url'), c: lazy(() => ({ d: 'after:today' })) }, when('a', { b: 'int|min:3' })]);
  const input = { a: '1', b: '2', c: { d: '2000-01-01' } };
  const wanted = rulesOf(full).check(input);

  test("each takes the other's rules", () => {
    expect(Object.keys(wanted.errors)).toEqual(['c.d', 'b']);
    expect(required.ruleset(rulesOf(compact)).check(input)).toEqual(wanted);
    expect(compact.ruleset(rulesOf(required)).check(input)).toEqual(wanted);
  });

  test.each(['browser', 'node'])('`import` and `require` in one bundle for %s', (platform) => {
    const code = "import { ruleset } from 'formgate'; export const both = [ruleset, require('formgate')];";
    const [ruleset, other] = load(code, { platform }).both;
    expect(ruleset(rulesOf(other)).check(input)).toEqual(wanted);
  });

  test('a bundle that lacks the code for a second copy says so', () => {
    const { ruleset } = load("export { ruleset } from 'formgate';");
    expect(() => ruleset(rulesOf(required))).toThrow('from another copy of formgate');
  });
});

test.each([
  [undefined, true],
  [['browser', 'module', 'node'], false],
  [['browser', 'module', 'worker'], false],
  [['browser'], false],
])('under the conditions %j, a bundler takes it: %s', (conditions, isCompact) => {
  expect(!/\bFunction\(/.test(bundle("export { ruleset } from 'formgate';", { conditions }))).toBe(isCompact);
});
