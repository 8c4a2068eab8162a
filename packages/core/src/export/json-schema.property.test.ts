import Ajv from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyData } from '../../testing/any-data.ts';
import { anyRules, fittingInput, make, TEXTS } from '../../testing/any-rules.ts';
import { anyRuleset } from '../../testing/any-rulesets.ts';
import { build } from '../../testing/build-ruleset.ts';
import { holds, timeout } from '../../testing/seeded.ts';
import * as formgate from '../index.ts';
import { toJsonSchema } from '../index.ts';

const ajv = addFormats(new Ajv({ strictTypes: false, allowUnionTypes: true }));

/** Canonical JSON: each value in its field's own type, none blank, and null only where it stays null or fails. */
function leafFor(rules) {
  let values = TEXTS;
  if (/ints/.test(rules)) values = [[], [1], [1, 1], [1, 2], [1.5]];
  else if (/array|strings/.test(rules)) values = [[], ['a'], ['b'], ['a', 'b', 'c']];
  else if (/object/.test(rules)) values = [{}, { a: 1 }, { a: 1, b: 2 }];
  else if (/int|number|even|multiple|fractional|port/.test(rules)) values = [-1, 0, 1, 2, 1.5, 6, 70_000];
  else if (/boolean|accepted/.test(rules)) values = [true, false];
  const saysNull = /nullable|required|notNull|filled/.test(rules) && !/any|default|requiredWith/.test(rules);
  return fc.constantFrom(...values, ...(saysNull ? [null] : []));
}

const cases = (settings) =>
  anyRules(settings).chain((rules) =>
    fc.tuple(fc.constant(rules), fc.array(fittingInput(rules, leafFor), { minLength: 10 })),
  );

function compiled(rules, io) {
  const schema = toJsonSchema(rules, { io });
  const accepts = ajv.compile(schema);
  ajv.removeSchema(schema);
  return accepts;
}

test('ajv agrees with the ruleset on canonical JSON, and accepts its data', { timeout }, () => {
  holds(
    fc.property(
      cases(),
      fc.constantFrom('strip', 'reject', 'keep'),
      fc.boolean(),
      ([definition, inputs], unknown, isPartial) => {
        const whole = make(definition, { unknown });
        const rules = isPartial ? whole.partial() : whole;
        const [takes, gives] = ['input', 'output'].map((io) => compiled(rules, io));
        for (const input of inputs) {
          const result = rules.check(input);
          // A schema compares items as sent, and the rules after their defaults and filters.
          if (!result.issues.some(({ rule }) => rule === 'distinct'))
            expect([takes(input), input]).toEqual([result.ok, input]);
          if (result.ok) expect([gives(result.data), result.data]).toEqual([true, result.data]);
        }
      },
    ),
    200,
  );
});

test('what a schema cannot say is left out, never made stricter', { timeout }, () => {
  const more = [
    'requiredWith:b',
    'int|gtField:c',
    'int|required|default:1',
    'multipleOf:0.5',
    'date|after:2024-01-01',
    'regex:/A/i',
    'regex:^..$',
    'minBytes:5',
    'lower|name',
    'escapeHtml',
    'bigint|min:1',
  ];
  holds(
    fc.property(cases({ more }), ([definition, inputs]) => {
      const rules = make(definition);
      const takes = compiled(rules, 'input');
      expect(inputs.filter((input) => rules.check(input).ok && !takes(input))).toEqual([]);
    }),
    200,
  );
});

test('the output schema accepts the data of rulesets that combine every feature', { timeout }, () => {
  holds(
    fc.property(anyRuleset, fc.array(anyData, { minLength: 6 }), (description, inputs) => {
      try {
        const rules = build(description, formgate);
        const passed = inputs.map((input) => rules.check(input)).filter(({ ok }) => ok);
        fc.pre(passed.length > 0);
        const fits = new Ajv({ strict: false, validateFormats: false }).compile(toJsonSchema(rules, { io: 'output' }));
        for (const { data } of passed) expect(fits(JSON.parse(JSON.stringify(data))) || fits.errors).toBe(true);
      } catch (error) {
        fc.pre(!(error instanceof formgate.RulesetError) && !/^TypeError.*\n.*build-ruleset/.test(error.stack));
        throw error;
      }
    }),
    100,
  );
});
