import fc from 'fast-check';
import * as formgate from 'formgate';
import { expect, onTestFinished, test, vi } from 'vitest';
import { anyData } from '../packages/core/testing/any-data.ts';
import { anyRuleset } from '../packages/core/testing/any-rulesets.ts';
import { build } from '../packages/core/testing/build-ruleset.ts';
import { growingCases } from '../packages/core/testing/growing.ts';
import { holds, timeout } from '../packages/core/testing/seeded.ts';

// No test is timed. Work is counted here, as reads of the input; the benchmark times the same cases.

const cases = Object.entries(growingCases(formgate));

/** How often a check reads a property of its input. */
async function readsOf(rules, input) {
  let reads = 0;
  const get = (target, key) => ++reads && target[key];
  const watched = JSON.parse(JSON.stringify(input), (_, value) =>
    typeof value === 'object' && value ? new Proxy(value, { get }) : value,
  );
  reads = 0;
  const { ok } = await rules.checkAsync(watched);
  return { reads, ok };
}

const SIZES = { items: 200, levels: 12, branches: 4 };

test.each(cases)('tenfold input is about tenfold work: %s', async (_, { by, rules, input }) => {
  const [small, large] = await Promise.all(
    [SIZES[by], SIZES[by] * 10].map((size) => readsOf(rules(size), input(size))),
  );
  expect([small.ok, large.ok]).toEqual([true, true]);
  expect(large.reads).toBeLessThan(small.reads * 13);
});

test("a form's field that has rules in a branch is read once, however many items ask for it", () => {
  const asks = ({ get, value }) => get(`main.${value}`) === value;
  const rules = formgate.ruleset([
    { main: 'ints', 'items.*': ['int', asks] },
    formgate.when('x', { main: 'required' }),
  ]);
  const ids = JSON.stringify([...Array(200).keys()]);
  const parse = vi.spyOn(JSON, 'parse');
  onTestFinished(() => parse.mockRestore());
  expect(rules.check(new URLSearchParams({ x: '1', main: ids, items: ids })).ok).toBe(true);
  expect(parse.mock.calls.filter(([text]) => text === ids).length).toBeLessThanOrEqual(4);
});

test('so it is for any combination of features, in items and in depth', { timeout }, () =>
  holds(
    fc.asyncProperty(anyRuleset, anyData, async (description, data) => {
      const recursive = {
        ...description,
        parts: [...description.parts, { fields: [{ path: 'r', rules: [], isSelf: true }] }],
      };
      const repeat = (list, times) => (Array.isArray(list) ? Array(times).fill(list).flat() : list);
      const wide = (size) => ({ ...data, l: repeat(data.l, size), s: repeat(data.s, size) });
      const deep = (size) => ({ ...data, r: size > 1 ? deep(size - 1) : undefined });
      try {
        // Without `get`, whose checks here spell out all that they are given, and with no end to the walk at the limit.
        const plain = JSON.parse(
          JSON.stringify(recursive)
            .replace(/@get|@copy/g, '@check')
            .replaceAll('"first"', '"field"'),
        );
        const rules = build(plain, formgate, { delay: async () => {}, more: { limits: { issues: Infinity } } });
        for (const grow of [wide, deep]) {
          // What the first levels and items cost is left out, since those may have rules of their own, and the walk
          // pauses for promises only once 8 are open.
          const counts = [];
          for (const size of [4, 8, 11, 38]) counts.push((await readsOf(rules, grow(size))).reads);
          const [few, none, small, large] = counts;
          expect(large - none).toBeLessThanOrEqual(Math.max(small - none, 0) * 13 + few);
        }
      } catch (error) {
        fc.pre(!(error instanceof formgate.RulesetError) && !/^TypeError.*\n.*build-ruleset/.test(error.stack));
        throw error;
      }
    }),
    100,
  ),
);
