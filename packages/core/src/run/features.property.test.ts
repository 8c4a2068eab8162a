import { deepStrictEqual, ok } from 'node:assert';
import fc from 'fast-check';
import { test } from 'vitest';
import { anyData, toForm } from '../../testing/any-data.ts';
import { anyRuleset } from '../../testing/any-rulesets.ts';
import { build, choicePaths, pathsOf, spell } from '../../testing/build-ruleset.ts';
import { holds, timeout } from '../../testing/seeded.ts';
import * as formgate from '../index.ts';

// Rulesets that have CheckFuncs, transforms, schemas, `when`s, lazy rulesets, rules against other fields, scenes, `pick`,
// `omit`, `extend` and `partial`, all nested in each other.

const inputs = fc.array(anyData, { minLength: 4, maxLength: 4 });
const now = async () => {};

/** Skips the case if the rules happen to be a mistake. */
function make(description, how) {
  try {
    return build(description, formgate, how);
  } catch (error) {
    fc.pre(!(error instanceof formgate.RulesetError));
    throw error;
  }
}

/** Each input as JSON and as a form. */
const bothForms = (list) => list.flatMap((input) => [input, toForm(input)]);

/** Skips the case where the app's own predicate compared an object that has no text. */
async function resultOf(rules, input) {
  try {
    return await rules.checkAsync(input);
  } catch (error) {
    fc.pre(!/^TypeError.*\n.*build-ruleset/.test(error.stack));
    throw error;
  }
}

function keysIn(value) {
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, part]) => (key === 'x' || key === 'f' ? key : [key, ...keysIn(part)]));
}

test('no input makes a check throw, changes the input, or gets a key without rules into the data', { timeout }, () =>
  holds(
    fc.asyncProperty(anyRuleset, inputs, async (description, list) => {
      const rules = make(description, { delay: now });
      const isStrict = !JSON.stringify(description).includes('"keep"');
      const before = spell(list);
      for (const input of bothForms(list)) {
        const { data } = await resultOf(rules, input);
        ok(!spell(data).includes('__proto__'));
        if (isStrict)
          deepStrictEqual(
            keysIn(data).filter((key) => /^(?:secret|w|._confirmation)$/.test(key)),
            [],
          );
      }
      deepStrictEqual(spell(list), before);
    }),
  ),
);

const valuesAt = (value, [key, ...rest]) => {
  if (key === undefined || value === undefined) return value === undefined ? [] : [value];
  const inside = typeof value === 'object' && value !== null ? (key === '*' ? Object.values(value) : [value[key]]) : [];
  return inside.flatMap((part) => valuesAt(part, rest));
};

test('what `omit` takes away never reaches the data, even with unknown fields kept', { timeout }, () =>
  holds(
    fc.asyncProperty(anyRuleset, fc.nat(20), inputs, async (description, number, list) => {
      const [path] = pathsOf(description, [number]);
      fc.pre(path !== undefined && !JSON.stringify(description).includes('"extend"'));
      const rules = make(
        { ...description, steps: [...description.steps, { omit: [number] }] },
        { more: { unknown: 'keep' } },
      );
      for (const input of bothForms(list))
        deepStrictEqual(valuesAt((await resultOf(rules, input)).data, path.split('.')), []);
    }),
    200,
  ),
);

test('the order in which rules are written changes no verdict and no data', { timeout }, () =>
  holds(
    fc.asyncProperty(anyRuleset, inputs, async (description, list) => {
      // Of two rulesets side by side, the first one's options go for the object that they share.
      // Two choices on one field are made in the order in which they are written.
      const choices = choicePaths(description);
      fc.pre(new Set(choices).size === choices.length);
      // Two different schemas on one field run in the order in which they are written, so there is one kind.
      const text = JSON.stringify(description);
      const alike = /@schema\b/.test(text) ? text.replaceAll('@schemaLater', '@schema') : text;
      const plain = JSON.parse(alike, (key, value) => (key === 'options' ? {} : value));
      const { options } = description;
      const [written, reversed] = [false, true].map((isReversed) =>
        make({ ...plain, options }, { delay: now, isReversed }),
      );
      const isComplete = options.stopOn !== 'first';
      const verdictOf = ({ ok, data, errors }) =>
        ok || isComplete ? [spell(data), Object.keys(errors).sort()] : 'fails';
      for (const input of bothForms(list))
        deepStrictEqual(verdictOf(await resultOf(reversed, input)), verdictOf(await resultOf(written, input)));
    }),
  ),
);

test('generated code and closures agree', { timeout }, () =>
  holds(
    fc.asyncProperty(anyRuleset, inputs, fc.boolean(), async (description, list, isAsync) => {
      const [generated, closures] = [true, false].map((jit) =>
        make(description, { delay: isAsync ? now : undefined, more: { jit } }),
      );
      for (const input of bothForms(list)) {
        const expected = await resultOf(closures, input);
        const found = isAsync ? await generated.checkAsync(input) : generated.check(input);
        // As text, the keys' order counts too.
        deepStrictEqual([found, JSON.stringify(found)], [expected, JSON.stringify(expected)]);
      }
    }),
  ),
);

test('checks that take their time give what the same checks give at once, and no more than 8 run', { timeout }, () =>
  holds(
    fc.asyncProperty(
      anyRuleset,
      inputs,
      fc.array(fc.nat(30), { minLength: 1 }),
      fc.constantFrom(2, 100),
      async (description, list, turns, issues) => {
        // Another field sees a schema's verdict only if it comes at once.
        const same = JSON.parse(JSON.stringify(description).replaceAll('@schemaLater', '@schema","@async'));
        let [started, running] = [0, 0];
        async function delay() {
          ok(++running <= 8);
          for (let turn = turns[started++ % turns.length]; turn > 0; turn--) await undefined;
          running--;
        }
        const rows = (how) =>
          formgate.ruleset({ '*': make(same, how) }, { limits: { issues }, stopOn: same.options.stopOn });
        const input = [...list, ...list, ...list];
        const [expected, found] = [await resultOf(rows({}), input), await resultOf(rows({ delay }), input)];
        deepStrictEqual([found, JSON.stringify(found), running], [expected, JSON.stringify(expected), 0]);
      },
    ),
    200,
  ),
);
