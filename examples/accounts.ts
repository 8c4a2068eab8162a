import { setTimeout as sleep } from 'node:timers/promises';
import { type CheckFunc, type Infer, ruleset } from 'formgate/node';
import { signup } from './rules.ts';
import { chosenLanguage, WORDS } from './words.ts';

const TAKEN = new Set(['admin', 'root']);

/** Stands in for a database query, which a real app would also give the `signal`. */
const notTaken: CheckFunc<string> = async ({ value, raw, signal }) => {
  await sleep(10, undefined, { signal });
  return !TAKEN.has(value.toLowerCase()) || WORDS[chosenLanguage(raw.query.lang) ?? 'en'].taken;
};

/** The shared rules, and the one check that only the server can make. */
export const signupOnServer = ruleset([signup, { name: notTaken }], {
  locale: (raw) => chosenLanguage(raw.query.lang),
});

/** What the reply shows of a new account. Nothing is stored, so the same sign-up can be sent again. */
export function describeAccount({ password: _, ...account }: Infer<typeof signup>): object {
  return account;
}
