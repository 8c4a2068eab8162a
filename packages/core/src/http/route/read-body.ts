import { RulesetError } from '../../contracts/errors.ts';
import { MEDIA_TYPES } from '../../contracts/route-options.ts';
import type { Pair } from '../../input/nest-form.ts';
import type { PlanNode } from '../../plan/nodes.ts';
import { NotLoaded } from '../../server/first-use.ts';
import { loadLegacyDecoder } from '../../server/legacy-charsets.ts';
import { resolveCharset } from '../../values/decode.ts';
import { adoptFields } from '../body/adopt-fields.ts';
import { type HeaderValue, parseHeaderValue } from '../body/header-value.ts';
import { parseForm } from '../body/parse-form.ts';
import { parseJson, parseJsonText } from '../body/parse-json.ts';
import { loadCoding, pumpBody, type Sent } from '../body/pump-body.ts';
import { bytesOf, holdBytes, type Sink } from '../host/bytes.ts';
import type { Exchange, Parsed } from '../host/exchange.ts';
import { pastLimit, Refusal } from '../settings/refusal.ts';
import type { ReadSettings } from '../settings/settings.ts';
import { bodyTypeOf, contentTypeOf, refusalOf } from './body-type.ts';
import type { RequestState } from './request-state.ts';

/** `size` is what `limits.body` counts, where that is known. */
export type Body =
  | { kind: 'none' }
  | { kind: 'json'; value: unknown; size: number }
  | { kind: 'form' | 'multipart'; pairs: readonly Pair[]; size: number };

/** `reason` is a Refusal, or else whatever was thrown. */
export interface Unread {
  kind: 'unread';
  reason: unknown;
}

export interface BodyJob {
  exchange: Exchange;
  state: RequestState;
  settings: ReadSettings;
  root: PlanNode;
}

type Outcome = Body | Unread;
type Done = (outcome: Outcome) => void;

const unread = (reason: unknown): Unread => ({ kind: 'unread', reason });

const NONE: Body = { kind: 'none' };
const { form: FORM, multipart: MULTIPART } = MEDIA_TYPES;

const isForm = (type: string, settings: ReadSettings): boolean => bodyTypeOf(type, settings) === 'form';

type MultipartModule = typeof import('./multipart-body.ts');
let multipart: Promise<MultipartModule> | undefined;
let loaded: MultipartModule | undefined;

/** Loads the code for uploads, which most requests do not need. */
export function loadMultipart(): Promise<MultipartModule> {
  // Any part may name a charset, and the parser cannot wait in the middle of a chunk.
  multipart ??= Promise.all([import('./multipart-body.ts'), loadLegacyDecoder()]).then(([module]) => (loaded = module));
  return multipart;
}

function toJsonBody(value: unknown, size: number): Outcome {
  return value instanceof Refusal ? unread(value) : { kind: 'json', value, size };
}

function parseBytes(bytes: Buffer, { value, params }: HeaderValue, settings: ReadSettings): Outcome {
  const { charset, limits } = settings;
  const size = bytes.length;
  if (size === 0) return NONE;
  if (size > limits.body) return unread(pastLimit('body', limits));
  const label = params.get('charset');
  const declared = label ? resolveCharset(label) : undefined;
  if (!isForm(value, settings)) return toJsonBody(parseJson(bytes, declared ?? charset), size);
  const pairs = parseForm(bytes, 'the body', declared, charset, limits);
  return pairs instanceof Refusal ? unread(pairs) : { kind: 'form', pairs, size };
}

/** Never throws, since it runs in the stream's own events. */
function parseWhenAble(bytes: Buffer, type: HeaderValue, settings: ReadSettings): Outcome | Promise<Outcome> {
  try {
    return parseBytes(bytes, type, settings);
  } catch (thrown) {
    if (!(thrown instanceof NotLoaded)) return unread(thrown);
    return thrown.load().then(() => parseWhenAble(bytes, type, settings), unread);
  }
}

function settle(outcome: Outcome | Promise<Outcome>, done: Done): void {
  if ('kind' in outcome) done(outcome);
  else outcome.then(done, (reason) => done(unread(reason)));
}

/** Gathers a body's bytes, and parses them at its end. */
class WholeBody implements Sink {
  private chunks: Buffer[] | undefined;

  constructor(
    private readonly type: HeaderValue,
    private readonly settings: ReadSettings,
    private readonly done: Done,
  ) {}

  write(chunk: Buffer): boolean {
    if (this.chunks) this.chunks.push(chunk);
    else this.chunks = [chunk];
    return true;
  }

  end(): void {
    const { chunks = [] } = this;
    settle(parseWhenAble(chunks.length === 1 ? chunks[0] : Buffer.concat(chunks), this.type, this.settings), this.done);
  }

  fail(reason: unknown): void {
    this.done(unread(reason));
  }
}

function readWhole(sent: Sent, type: HeaderValue, settings: ReadSettings, done: Done): void {
  pumpBody(sent, 'body', settings.limits, new WholeBody(type, settings, done));
}

/** For a body that needs code which is loaded on first use. */
async function readLater(
  job: BodyJob,
  type: HeaderValue,
  coding: Promise<Sent['coding']> | undefined,
): Promise<Outcome> {
  const bytes = holdBytes(job.exchange);
  try {
    const sent = { bytes, coding: await coding, length: Number(job.exchange.headers['content-length']) };
    if (type.value === MULTIPART) return await (await loadMultipart()).readMultipartBody(job, type, sent);
    return await new Promise((resolve) => readWhole(sent, type, job.settings, resolve));
  } finally {
    bytes.stop();
  }
}

/** A chunked body may turn out to be empty, and then its type does not matter. */
function refuseUnlessEmpty(sent: Sent, { limits }: ReadSettings, refusal: Refusal, done: Done): void {
  const sink: Sink = {
    write: () => true,
    end: () => done(NONE),
    fail: (reason) => done(unread(reason instanceof Refusal && reason.status === 413 ? refusal : reason)),
  };
  pumpBody(sent, 'body', { ...limits, body: 0 }, sink);
}

function readBytes(job: BodyJob, type: HeaderValue, done: Done): void {
  const { exchange, settings } = job;
  const coding = refusalOf(type, settings) ?? loadCoding(exchange.headers['content-encoding']);
  const sent = { bytes: exchange, coding: undefined, length: Number(exchange.headers['content-length']) };
  if (coding instanceof Refusal) refuseUnlessEmpty(sent, settings, coding, done);
  else if (loaded && !coding && type.value === MULTIPART) settle(loaded.readMultipartBody(job, type, sent), done);
  else if (coding || type.value === MULTIPART) settle(readLater(job, type, coding), done);
  else readWhole(sent, type, settings, done);
}

/** Uses what another parser left. */
function takeOver(job: BodyJob, type: HeaderValue, parsed: Parsed): Outcome | Promise<Outcome> {
  const { body } = parsed;
  const { settings } = job;
  if (type.value === MULTIPART) {
    if (typeof body === 'string') throw new RulesetError('a text parser has read a multipart body; narrow its "type"');
    return loadMultipart().then(({ adoptMultipart, readMultipartBody }) =>
      Buffer.isBuffer(body)
        ? readMultipartBody(job, type, { bytes: bytesOf(body), coding: undefined, length: body.length })
        : adoptMultipart(job, parsed),
    );
  }
  if (typeof body !== 'string' && !Buffer.isBuffer(body)) {
    if (type.value !== FORM) return { kind: 'json', value: body, size: 0 };
    return { kind: 'form', pairs: adoptFields(body ?? {}, settings.limits), size: 0 };
  }
  const refusal = refusalOf(type, settings);
  if (refusal) return unread(refusal);
  if (typeof body !== 'string') return parseWhenAble(body, type, settings);
  if (isForm(type.value, settings))
    return parseBytes(Buffer.from(body), parseHeaderValue(`${FORM};charset=utf-8`), settings);
  // A JSON parser gives a string too, for a body that is one.
  return toJsonBody(/^\s*[[{]/.test(body) ? parseJsonText(body, 'the body') : body, 0);
}

/** The body, unless it is still to be read. Never throws, whatever a host or another parser has done. */
function findBody(job: BodyJob, type: HeaderValue): Outcome | Promise<Outcome> | undefined {
  try {
    const found = job.exchange.claimBody(type.value === MULTIPART);
    if (found === 'bytes') return undefined;
    if (found === 'lost')
      throw new RulesetError('something read the body before validate() and kept nothing of it; put validate() first');
    return found === 'none' ? NONE : takeOver(job, type, found);
  } catch (thrown) {
    return unread(thrown);
  }
}

function start(job: BodyJob, done: Done): void {
  const type = contentTypeOf(job.exchange);
  const found = findBody(job, type);
  if (found) settle(found, done);
  else readBytes(job, type, done);
}

/**
 * Reads a request's body by its Content-Type, once, into `job.state.body`, and then calls `then`. With `toTheEnd`, even
 * a refused body has been consumed by then.
 */
export function readBody(job: BodyJob, toTheEnd: boolean, then: () => void): void {
  const { state } = job;
  if (state.waiting) state.waiting.push(then);
  else if (state.body) then();
  else {
    const waiting = [then];
    state.waiting = waiting;
    const announce = (): void => {
      state.waiting = undefined;
      for (const next of waiting) next();
    };
    start(job, (outcome) => {
      state.body = outcome;
      if (outcome.kind === 'unread') job.exchange.discardBody(toTheEnd, announce);
      // Until even an empty body has ended, a later parser would read it and put {} in the place of the data.
      else if (outcome.kind === 'none' && job.exchange.hasBody) job.exchange.discardBody(true, announce);
      else announce();
    });
  }
}
