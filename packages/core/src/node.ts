import type { IncomingMessage, ServerResponse } from 'node:http';
import { openExchange } from './http/host/open-exchange.ts';
import { sendReply } from './http/reply/reply.ts';
import type { ValidateMembers } from './http/route/validate-types.ts';
import { makeValidate } from './http/route/validator.ts';
import type { RequestOptions } from './http/settings/settings.ts';
import type { NextDefaults, NoOptions } from './types/ruleset.ts';

export * from './server-exports.ts';

/** `validate`, with `Defaults` as its options. */
export interface Validate<in out Defaults = NoOptions>
  extends ValidateMembers<IncomingMessage, ServerResponse, Defaults> {
  /** Another `validate`, with these options as its defaults. */
  with<const O extends RequestOptions>(options: O): Validate<NextDefaults<O, Defaults>>;
}

export const validate = makeValidate({
  exchangeOf: (req: IncomingMessage) => openExchange(req, (req as { res?: ServerResponse } | undefined)?.res, req, req),
  send: sendReply,
}) as Validate;
