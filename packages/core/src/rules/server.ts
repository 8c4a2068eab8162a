import type { ServerRequest } from '../contracts/server-io.ts';
import { define } from './definition.ts';
import { emailTraits, isEmail } from './email.ts';

function mailCheck(dial: boolean) {
  return {
    ...emailTraits,
    // The syntax is judged first, and in the browser too.
    test: () => isEmail,
    messageKey: () => 'email',
    schema: () => ({ format: 'email' }),
    ask:
      () =>
      (address: string, { io, mail, signal, wait }: ServerRequest) =>
        // `check` cannot use the answer, so nothing is sent: it only needs a promise to complain about.
        wait ? io.takesMail(address, dial, mail, signal) : Promise.resolve(false),
  } as const;
}

export const serverRules = {
  /**
   * `email`, and the domain takes mail: it has an MX record, or else an address. A null MX fails.
   * @example mxEmail => not "mira@"
   */
  mxEmail: define({
    ...mailCheck(false),
    aliases: ['realEmail', 'rEmail'],
    message: '{field} must be at a domain that receives email',
  }),
  /** `mxEmail`, and the mail server accepts the recipient. No message is sent. @example telnetEmail => not "mira@" */
  telnetEmail: define({
    ...mailCheck(true),
    aliases: ['smtpEmail'],
    message: '{field} must be a mailbox that receives email',
  }),
  /**
   * A file that exists inside the root folder, after links are resolved. A relative path starts at the root.
   * @example filePath:docs => "rules.md", not "../package.json"
   */
  filePath: define({
    type: 'text',
    params: { root: 'text' },
    message: '{field} must be a file that exists',
    ask:
      ({ root }) =>
      (path, { io, wait }) =>
        io.hasFile(root, path, wait),
  }),
};
