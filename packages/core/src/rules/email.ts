import { IS_COMPACT } from '../values/compact.ts';
import { lazyPattern } from '../values/lazy-pattern.ts';
import { isUnpadded } from '../values/text.ts';
import { define, tight } from './definition.ts';
import { valid } from './format.ts';
import { isDomain, toAsciiName } from './hosts.ts';
import { isUnicode } from './text.ts';

const MISPLACED_DOT = /^\.|\.\.|\.$/;
const NOT_ASCII_LOCAL = /[^\w!#$%&'*+/=?^`{|}~.-]/;
const notUnicodeLocal = lazyPattern('[\\p{C}\\p{Z}"(),:;<>@[\\\\\\]]');

/** The whole rule: RFC 5321's dot-string at a dotted domain, with RFC 6531's local part if `unicode`. */
export function isEmailInFull(text: string, unicode = false): boolean {
  const at = text.indexOf('@');
  if (at < 1 || at > 64 || text.length > 254 || !text.includes('.', at)) return false;
  const local = text.slice(0, at);
  const domain = text.slice(at + 1);
  if (MISPLACED_DOT.test(local) || (unicode ? notUnicodeLocal() : NOT_ASCII_LOCAL).test(local)) return false;
  const octets = unicode ? new TextEncoder().encode(local).length : at;
  return octets <= 64 && isDomain(domain) && octets + 1 + (toAsciiName(domain) as string).length <= 254;
}

// Most addresses, spelt so that a match never backtracks. Up to 64 characters in all, no part can be too long.
const EVERYDAY = /^[\w+-]+(?:\.[\w+-]+)*@[a-z\d]+(?:-[a-z\d]+)*(?:\.[a-z][a-z\d]*(?:-[a-z\d]+)*)+$/;

export const isEmail: (text: string) => boolean = IS_COMPACT
  ? (text) => isEmailInFull(text)
  : tight((text) => (text.length <= 64 && EVERYDAY.test(text)) || (isEmailInFull(text) && isUnpadded(text)));

/** What `email` shares with the rules that go on to ask the mail system. */
export const emailTraits = { type: 'text', trims: true, html: () => ({ type: 'email' }) } as const;

export const emailRules = {
  /**
   * An unquoted local part of up to 64 bytes at a dotted domain, 254 in all. The domain may be in any script; with
   * `:unicode` the local part too.
   * @example email => " mira@example.com " gives "mira@example.com", not "mira@localhost"
   */
  email: define({
    ...emailTraits,
    params: { mode: 'text?' },
    message: valid('email address'),
    test: ({ mode }) => (isUnicode(mode) ? (text) => isEmailInFull(text, true) : isEmail),
    schema: ({ mode }) => (mode ? undefined : { format: 'email' }),
    html: ({ mode }): Record<string, string> => (mode ? { inputmode: 'email' } : { type: 'email' }),
  }),
};
