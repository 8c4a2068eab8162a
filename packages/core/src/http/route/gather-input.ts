import type { ReadLimits, Source } from '../../contracts/route-options.ts';
import { nestForm, type Pair, TOO_DEEP, topNames } from '../../input/nest-form.ts';
import { type FormOrigin, noInput } from '../../input/shape-form.ts';
import type { PlanNode } from '../../plan/nodes.ts';
import { type Fields, isPlain, isRecord, propertyOf } from '../../values/records.ts';
import { adoptFields } from '../body/adopt-fields.ts';
import { parseCookies } from '../body/parse-cookies.ts';
import { parseQuery } from '../body/parse-form.ts';
import { isDeeperThan } from '../body/parse-json.ts';
import { pastLimit, Refusal } from '../settings/refusal.ts';
import { contentTypeOf, isRead, refuseType } from './body-type.ts';
import { namedFields } from './named-fields.ts';
import type { Body, BodyJob } from './read-body.ts';
import { shapeForeign } from './shape-foreign.ts';

// Each of these throws a Refusal for input that cannot be read.

export interface Input {
  value: unknown;
  form: FormOrigin | undefined;
}

function nest(pairs: readonly Pair[], root: PlanNode, limits: ReadLimits): unknown {
  const value = nestForm(pairs, root, limits.depth);
  if (value === TOO_DEEP) throw pastLimit('depth', limits);
  return value;
}

/** A field sits one level down, so JSON in it may have one level less. */
const formWithin = (limits: ReadLimits): FormOrigin => ({
  onJson(value) {
    if (isDeeperThan(value, limits.depth - 1)) throw pastLimit('depth', limits);
  },
});

/** The type and limits are judged again, as the body may have been read under another `validate`'s, or another parser's. */
function fromBody(body: Body, { exchange, root, settings }: BodyJob): Input {
  if (body.kind === 'none') return { value: undefined, form: undefined };
  if (!isRead(body.kind, settings)) throw refuseType(contentTypeOf(exchange).value, settings);
  const { limits } = settings;
  if (body.size > limits.body) throw pastLimit('body', limits);
  if (body.kind === 'json') {
    if (isDeeperThan(body.value, limits.depth)) throw pastLimit('depth', limits);
    return { value: body.value, form: undefined };
  }
  const isMultipart = body.kind === 'multipart';
  if (body.pairs.length > limits.fields + (isMultipart ? limits.files : 0)) throw pastLimit('fields', limits);
  return { value: nest(body.pairs, root, limits), form: formWithin(limits) };
}

function fromSource(source: Source, body: Body, job: BodyJob): Input {
  const { exchange, state, settings, root } = job;
  if (source === 'body') return fromBody(body, job);
  if (source === 'headers')
    return {
      value: namedFields(exchange.headers, root, (name) => name.toLowerCase()),
      form: formWithin(settings.limits),
    };
  if (source === 'cookies') {
    const { cookie } = exchange.headers;
    // A test's stand-in for a request may have the cookies themselves.
    const preset = propertyOf(exchange.req, 'cookies');
    const sent = cookie === undefined ? (isPlain(preset) ? preset : {}) : parseCookies(String(cookie));
    return { value: namedFields(sent, root, String), form: formWithin(settings.limits) };
  }
  if (source === 'params') {
    const target = exchange.raw.params ?? {};
    const sent = state.params && state.params.target === target ? state.params.sent : { ...target };
    state.params = { target, sent, read: topNames(root) };
    return { value: namedFields(sent, root, String), form: formWithin(settings.limits) };
  }
  const { query } = exchange;
  const pairs =
    typeof query === 'string'
      ? parseQuery(query, settings.charset, settings.limits)
      : adoptFields(query, settings.limits);
  if (pairs instanceof Refusal) throw pairs;
  return { value: nest(pairs, root, settings.limits), form: formWithin(settings.limits) };
}

/** The first source that has a field wins. One of the wrong shape is passed on whole, to fail as that. */
function merge(inputs: Input[]): Input {
  const given = inputs.filter(({ value }) => value !== undefined);
  const odd = given.find(({ value }) => !isRecord(value));
  if (odd) return odd;
  const merged: Fields = {};
  const only = new Set<string>();
  for (const { value, form } of given) {
    for (const [key, field] of Object.entries(value as Fields)) {
      if (key === '__proto__' || field === undefined || Object.hasOwn(merged, key)) continue;
      merged[key] = field;
      if (form) only.add(key);
    }
  }
  return {
    value: given.length ? merged : undefined,
    form: { ...given.find(({ form }) => form)?.form, only },
  };
}

function shapedFrom(source: Source, body: Body, job: BodyJob): Input {
  const input = fromSource(source, body, job);
  if (input.form) shapeForeign(input.value, job.root, input.form);
  return input;
}

export function gatherInput(sources: readonly Source[], body: Body, job: BodyJob): Input {
  const input =
    sources.length === 1
      ? shapedFrom(sources[0], body, job)
      : merge(sources.map((source) => shapedFrom(source, body, job)));
  return input.value === undefined ? { value: noInput(job.root), form: undefined } : input;
}
