import type { ReadLimits } from '../../contracts/route-options.ts';
import { clip } from '../../values/text.ts';

const REFUSAL = Symbol.for('formgate.refusal');

/** Why a request cannot be read. It is not an Error, whose stack would cost more than the reading did. */
export class Refusal {
  constructor(
    readonly status: 400 | 413 | 415,
    readonly rule: string,
    readonly message: string,
  ) {}

  get [REFUSAL](): true {
    return true;
  }
}

/** Also true of one that the other of the ESM and CommonJS builds made. */
export const isRefusal = (value: unknown): value is Refusal =>
  typeof value === 'object' && value !== null && REFUSAL in value;

export const broken = (message: string): Refusal => new Refusal(400, 'malformed', message);
export const unsupported = (message: string): Refusal => new Refusal(415, 'unsupported', message);

export const unknownCharset = (label: string): Refusal =>
  unsupported(`the charset "${clip(label, 40)}" cannot be read; send UTF-8`);

export const wrongBytes = (what: string, charset: string): Refusal =>
  broken(`${what} is not valid ${charset.toUpperCase()}; send UTF-8, or declare its real charset`);

export const CLIENT_LEFT: Refusal = new Refusal(400, 'aborted', 'the client left before the request was handled');

const PAST_LIMIT = {
  body: 'the body is larger than # bytes',
  file: 'a file is larger than # bytes',
  upload: 'the upload is larger than # bytes',
  files: 'there are more than # files',
  fields: 'there are more than # fields',
  depth: 'the data is nested more than # levels deep',
} satisfies Record<keyof ReadLimits, string>;

export type LimitName = keyof typeof PAST_LIMIT;

export function pastLimit(name: LimitName, limits: ReadLimits): Refusal {
  return new Refusal(413, 'limit', `${PAST_LIMIT[name].replace('#', String(limits[name]))} (limits.${name})`);
}
