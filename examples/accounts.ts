import { setTimeout as sleep } from 'node:timers/promises';
import { type CheckFunc, ruleset } from 'formgate/node';
import { signup } from './rules.ts';
import { chosenLanguage, WORDS } from './words.ts';

const TAKEN = new Set(['admin', 'root']);

/** Stands in for a database query, which a real app would also give the `signal`. */
const notTaken: CheckFunc<string> = async ({ value, raw, signal }) => {
  await sleep(10, undefined, { signal });
  return !TAKEN.has(value.toLowerCase()) || WORDS[chosenLanguage(raw.query.lang) ?? 'en'].taken;
};

/** The shared rules, and the one check that only the server can make. */
const signupOnServer = ruleset([signup, { name: notTaken }], {
  locale: (raw) => chosenLanguage(raw.query.lang),
});

/** What a reply shows of an account. It does not name the password, so that is never sent. */
const account = signup
  .omit('password', 'avatar')
  .extend({ avatar: ['object', ruleset({ name: 'string', type: 'required', size: 'required|int' })] })
  .named('Account');

export const signupRoute = {
  operationId: 'signUp',
  summary: 'Sign up',
  tags: ['Accounts'],
  body: signupOnServer,
  responses: { 200: account },
} as const;
