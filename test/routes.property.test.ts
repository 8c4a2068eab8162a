import { deepStrictEqual, ok } from 'node:assert';
import { Validator } from '@seriousme/openapi-schema-validator';
import express from 'express';
import fc from 'fast-check';
import * as formgate from 'formgate/express';
import mocks from 'node-mocks-http';
import { test } from 'vitest';
import { anyData } from '../packages/core/testing/any-data.ts';
import { anyRuleset } from '../packages/core/testing/any-rulesets.ts';
import { build, spell } from '../packages/core/testing/build-ruleset.ts';
import { holds, timeout } from '../packages/core/testing/seeded.ts';

// Whole routes over the engine's generated rulesets.

const { validate, openApi } = formgate;
const inputs = fc.array(anyData, { minLength: 3, maxLength: 3 }).map((list) => JSON.parse(JSON.stringify(list)));

/** Skips the case if the rules happen to be a mistake. */
function routeOf(description, options) {
  try {
    const rules = build(description, formgate, { delay: async () => {} });
    return validate.route({ body: rules, responses: { 200: rules } }, { stopOn: 'field', ...options });
  } catch (error) {
    fc.pre(!(error instanceof formgate.RulesetError));
    throw error;
  }
}

/** The reply, or the data. Skips the case where the app's own predicate compared an object that has no text. */
const ask = (route, body, headers) =>
  new Promise((resolve, reject) => {
    const { req, res } = mocks.createMocks({ method: 'POST', body: structuredClone(body), headers });
    req.res = res;
    res.end = (text) => resolve(text ? JSON.parse(text) : { errors: {} });
    route(req, res, (error) => (error ? reject(error) : resolve({ data: req.body })));
  }).catch((error) => {
    fc.pre(!/^TypeError.*\n.*build-ruleset/.test(error.stack));
    throw error;
  });

test('a dry run of one top-level field gives the errors that the whole check has for it', { timeout }, () =>
  holds(
    fc.asyncProperty(anyRuleset, inputs, async (description, list) => {
      const route = routeOf(description, { live: true });
      for (const body of list) {
        const { errors } = await ask(route, body, { precognition: 'true' });
        const [real] = (await ask(route, body)).errors ?? [{}];
        deepStrictEqual(errors, real);
        // These are in the way of every field, and so are given for any.
        fc.pre(!errors._request && !errors.t);
        for (const name of Object.keys(body).filter((key) => /^\w+$/.test(key))) {
          const own = Object.entries(errors).filter(([field]) => field.split('.')[0] === name);
          const asked = await ask(route, body, { precognition: 'true', 'precognition-validate-only': name });
          deepStrictEqual(asked.errors, Object.fromEntries(own));
        }
      }
    }),
    50,
  ),
);

function isPartOf(part, whole) {
  if (typeof part !== 'object' || part === null) return part === whole || typeof whole === 'string';
  return Object.entries(part).every(([key, inner]) => Object.hasOwn(whole, key) && isPartOf(inner, whole[key]));
}

test("a failure's input is a part of what was sent, without confirmations", { timeout }, () =>
  holds(
    fc.asyncProperty(anyRuleset, inputs, async (description, list) => {
      const route = routeOf(description, { onError: ({ input }, _req, res) => res.end(JSON.stringify({ input })) });
      for (const body of list) {
        const { input = {} } = await ask(route, { ...body, password: 'hunter2' });
        ok(
          isPartOf(
            JSON.parse(JSON.stringify(input), (_, value) => value ?? undefined),
            body,
          ),
        );
        ok(!/hunter2|__proto__/.test(spell(input)));
      }
    }),
    50,
  ),
);

test('any rules give a valid document, as a body, a query and a reply', { timeout }, () => {
  const validator = new Validator();
  return holds(
    fc.asyncProperty(anyRuleset, async (description) => {
      const route = routeOf(description, { bodyTypes: ['json', 'form', 'multipart'] });
      const app = express()
        .post('/', route)
        .get('/', validate(build(description, formgate)));
      const document = openApi(app, { info: { title: 'a', version: '1' } });
      ok(!JSON.stringify(document).includes('schemas/@'));
      deepStrictEqual(await validator.validate(document), { valid: true });
    }),
    30,
  );
});
