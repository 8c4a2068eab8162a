import type { IncomingMessage } from 'node:http';
import { RulesetError } from '../../contracts/errors.ts';
import type { Pair } from '../../input/nest-form.ts';
import type { PlanNode } from '../../plan/nodes.ts';
import { propertyOf } from '../../values/records.ts';
import { clip } from '../../values/text.ts';
import { type HeaderValue, isJsonType, parseHeaderValue } from '../body/header-value.ts';
import { parseForm } from '../body/parse-form.ts';
import { parseJson, parseJsonText } from '../body/parse-json.ts';
import { discardBody } from '../host/discard-body.ts';
import type { Exchange } from '../host/exchange.ts';
import { type Inflate, loadInflater, type Pump, pumpBody, type Sink } from '../host/pump-body.ts';
import { resolveCharset, unknownCharset } from '../settings/charsets.ts';
import { pastLimit, Refusal, unsupported } from '../settings/refusal.ts';
import type { ReadSettings } from '../settings/settings.ts';
import type { RequestState } from './request-state.ts';

/** `size` is what `limits.body` counts, where that is known. */
export type Body =
  | { kind: 'none' }
  | { kind: 'json'; value: unknown; size: number }
  | { kind: 'form' | 'multipart'; pairs: readonly Pair[]; size: number };

export interface BodyJob {
  exchange: Exchange;
  state: RequestState;
  settings: ReadSettings;
  root: PlanNode;
}

type Done = (outcome: Body | Refusal | Error) => void;

const NONE: Body = { kind: 'none' };
const FORM = 'application/x-www-form-urlencoded';
const MULTIPART = 'multipart/form-data';

type MultipartModule = typeof import('./multipart-body.ts');
let multipart: Promise<MultipartModule> | undefined;

/** Loads the code for uploads and other parsers' forms, which most requests do not need. */
export function loadMultipart(): Promise<MultipartModule> {
  multipart ??= import('./multipart-body.ts');
  return multipart;
}

export function hasBody(req: IncomingMessage): boolean {
  const length = req.headers['content-length'];
  if (length !== undefined) return Number(length) > 0;
  return req.httpVersionMajor < 2
    ? req.headers['transfer-encoding'] !== undefined
    : !propertyOf(propertyOf(req, 'stream'), 'endAfterHeaders');
}

function refuseType(type: string): Refusal {
  const fault = type ? `the Content-Type "${clip(type, 60)}" cannot be read` : 'the body has no Content-Type';
  return unsupported(`${fault}; send application/json, ${FORM} or ${MULTIPART}`);
}

/** Why a body with this header cannot be read, if it cannot. */
function refusalOf({ value, params }: HeaderValue): Refusal | undefined {
  if (value === MULTIPART) return undefined;
  if (value !== FORM && !isJsonType(value)) return refuseType(value);
  const label = params.get('charset');
  return label && !resolveCharset(label) ? unknownCharset(label) : undefined;
}

function toJsonBody(value: unknown, size: number): Body | Refusal {
  return value instanceof Refusal ? value : { kind: 'json', value, size };
}

function parseBytes(bytes: Buffer, { value, params }: HeaderValue, { charset, limits }: ReadSettings): Body | Refusal {
  const size = bytes.length;
  if (size === 0) return NONE;
  if (size > limits.body) return pastLimit('body', limits);
  const label = params.get('charset');
  const declared = label ? resolveCharset(label) : undefined;
  if (value !== FORM) return toJsonBody(parseJson(bytes, declared ?? charset), size);
  const pairs = parseForm(bytes, 'the body', declared, charset, limits);
  return pairs instanceof Refusal ? pairs : { kind: 'form', pairs, size };
}

function withMultipart(read: (module: MultipartModule) => Promise<Body> | Body, done: Done): void {
  loadMultipart().then(read).then(done, done);
}

function readStream(job: BodyJob, type: HeaderValue, inflate: Inflate | undefined, done: Done): void {
  const { req } = job.exchange;
  if (type.value === MULTIPART) {
    withMultipart(
      ({ readMultipartBody }) =>
        readMultipartBody(job, type, (limits, sink) => pumpBody(req, inflate, 'upload', limits, sink)),
      done,
    );
    return;
  }
  const chunks: Buffer[] = [];
  pumpBody(req, inflate, 'body', job.settings.limits, {
    write: (chunk) => chunks.push(chunk) > 0,
    end: () => done(parseBytes(chunks.length === 1 ? chunks[0] : Buffer.concat(chunks), type, job.settings)),
    fail: done,
  });
}

/** A chunked body may turn out to be empty, and then its type does not matter. */
function refuseUnlessEmpty({ exchange: { req }, settings }: BodyJob, refusal: Refusal, done: Done): void {
  if (req.headers['content-length'] !== undefined) {
    done(refusal);
    return;
  }
  const sink: Sink = {
    write: () => true,
    end: () => done(NONE),
    fail: (reason) => done(reason instanceof Refusal && reason.status === 413 ? refusal : reason),
  };
  pumpBody(req, undefined, 'body', { ...settings.limits, body: 0 }, sink);
}

/** Whether the body was read by something that left nothing of it. */
function isLost({ holder, req }: Exchange, body: unknown, isMultipart: boolean): boolean {
  if (isMultipart && (holder.file !== undefined || holder.files !== undefined)) return false;
  if (body === undefined) return true;
  // Express 4, which alone has req.param, and @koa/bodyparser leave {} where they skipped a body.
  const wasSkipped = isMultipart || ('param' in req && !propertyOf(req, '_body'));
  return (
    wasSkipped &&
    body?.constructor === Object &&
    Object.keys(body).length === 0 &&
    req.headers['content-length'] !== '2'
  );
}

/** Uses what another parser left. */
function takeOver(job: BodyJob, type: HeaderValue, done: Done): void {
  const { holder, req } = job.exchange;
  const body: unknown = holder.body === undefined ? propertyOf(req, 'body') : holder.body;
  const refusal = refusalOf(type);
  if (isLost(job.exchange, body, type.value === MULTIPART)) {
    done(
      req.readableDidRead
        ? new RulesetError('something read the body before validate() and kept nothing of it; put validate() first')
        : NONE,
    );
  } else if (Buffer.isBuffer(body) && type.value === MULTIPART) {
    const replay = (_: unknown, sink: Sink): Pump => {
      sink.write(body);
      sink.end();
      return { resume() {}, stop() {} };
    };
    withMultipart(({ readMultipartBody }) => readMultipartBody(job, type, replay, body.length), done);
  } else if (Buffer.isBuffer(body)) done(refusal ?? parseBytes(body, type, job.settings));
  else if (typeof body === 'string') {
    if (refusal || type.value === MULTIPART)
      done(refusal ?? new RulesetError('a text parser has read a multipart body; narrow its "type"'));
    else if (type.value === FORM)
      done(parseBytes(Buffer.from(body), parseHeaderValue(`${FORM};charset=utf-8`), job.settings));
    // A JSON parser gives a string too, for a body that is one.
    else done(toJsonBody(/^\s*[[{]/.test(body) ? parseJsonText(body, 'the body') : body, 0));
  } else if (type.value === FORM || type.value === MULTIPART) {
    withMultipart(({ adoptForm }) => adoptForm(job, body ?? {}, type.value === MULTIPART), done);
  } else done({ kind: 'json', value: body, size: 0 });
}

function start(job: BodyJob, done: Done): void {
  const { req } = job.exchange;
  if (!hasBody(req)) {
    done(NONE);
    return;
  }
  const type = parseHeaderValue(req.headers['content-type'] ?? '');
  // koa-body goes on at the last boundary, before the request has ended.
  if (req.readableEnded || req.readableDidRead) {
    takeOver(job, type, done);
    return;
  }
  // Tells body-parser 1.x, if it comes later, that there is nothing left to read.
  (req as { _body?: boolean })._body = true;
  const inflater = refusalOf(type) ?? loadInflater(req);
  if (inflater === undefined) readStream(job, type, undefined, done);
  else if (inflater instanceof Refusal) refuseUnlessEmpty(job, inflater, done);
  else inflater.then((inflate) => readStream(job, type, inflate, done)).catch(done);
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
      if ('kind' in outcome) announce();
      else discardBody(job.exchange.req, toTheEnd, announce);
    });
  }
}
