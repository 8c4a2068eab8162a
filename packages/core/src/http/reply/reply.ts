import type { ServerResponse } from 'node:http';
import { type Failure, type Issue, type Messages, type Success, WHOLE_INPUT } from '../../contracts/result.ts';
import type { Format } from '../../contracts/route-options.ts';
import type { Language } from '../../messages/choose-locale.ts';
import { isRegExp } from '../../values/realms.ts';
import { clip } from '../../values/text.ts';
import { toJsonValue } from '../../values/to-json.ts';
import { answerMock } from '../host/mock-reply.ts';

export type RequestFailure<T = unknown> = Failure<T> & {
  status: 400 | 413 | 415 | 422;
  /** What was sent for the fields that have rules, unconverted, for showing a form again. It has no files or passwords. */
  // biome-ignore lint/suspicious/noExplicitAny: it has whatever shape a client gave it, and goes into a template
  input?: Record<string, any>;
};

/** A result, and the status that answers it. */
export type RequestResult<T> = (Success<T> & { status: 200 }) | RequestFailure<T>;

// As the app is given them, a failure is sure to have its input. The tuple strips the alias, which an app's own
// declarations would otherwise have to name.
export type GivenFailure<T> = [RequestFailure<T> & Required<Pick<RequestFailure, 'input'>>][0];
export type GivenResult<T> = [(Success<T> & { status: 200 }) | GivenFailure<T>][0];

/** What `validate.respond` takes. */
export type Refused = Messages | Pick<Failure<unknown>, 'ok' | 'errors' | 'issues'>;

export interface Reply {
  status: number;
  type: string;
  /** `undefined` for none. */
  body: unknown;
  /** For Content-Language. */
  language: string | undefined;
  /** The reply depends on Accept-Language. */
  varies: boolean;
}

interface ReplyStyle {
  format: Format | undefined;
  language: Language | undefined;
}

const REPLY_STYLE = Symbol.for('formgate.replyStyle');

/** Lets a failure be answered later in the format and language that its check had. */
export function withReplyStyle<T extends object>(failure: T, style: ReplyStyle): T {
  return Object.defineProperty(failure, REPLY_STYLE, { value: style });
}

const TITLES: Record<number, string> = {
  400: 'Bad Request',
  413: 'Content Too Large',
  415: 'Unsupported Media Type',
  422: 'Unprocessable Content',
};

/** A JSON Pointer as a URI fragment, as in RFC 9457's example. */
function pointerTo(path: Issue['path']): string {
  const pointer = path.map((key) => `/${String(key).replaceAll('~', '~0').replaceAll('/', '~1')}`).join('');
  // Passing through UTF-8 mends lone surrogates, on which encodeURI throws.
  return `#${encodeURI(Buffer.from(clip(pointer, 200)).toString()).replaceAll('#', '%23')}`;
}

function toProblem(status: number, issues: Issue[]): object {
  const errors = issues.map(({ field, path, message }) => ({ detail: message, pointer: pointerTo(path), field }));
  return { type: 'about:blank', title: TITLES[status], status, detail: issues[0]?.message ?? TITLES[status], errors };
}

/** A pattern is given as its text, and neither the options of the app's own check nor a folder are the client's to see. */
function paramsOf({ rule, params }: Issue): unknown {
  if (rule === 'filePath') return {};
  const entries = Object.entries(params).filter(
    ([name]) => !Array.isArray(params.args) || (name === 'args' && rule !== 'custom'),
  );
  return toJsonValue(
    Object.fromEntries(entries.map(([name, value]) => [name, isRegExp(value) ? String(value) : value])),
  );
}

const toIssues = (issues: Issue[]): object => ({
  errors: issues.map((issue) => ({
    field: issue.field,
    rule: issue.rule,
    params: paramsOf(issue),
    message: issue.message,
  })),
});

const issuesOf = (messages: Messages): Issue[] =>
  Object.entries(messages).flatMap(([field, list]) => {
    const path = field === WHOLE_INPUT ? [] : field.split('.');
    return [list].flat().map((message) => ({ field, path, rule: 'custom', params: {}, message }));
  });

export const JSON_TYPE = 'application/json; charset=utf-8';

export const plainReply = (status: number, body?: unknown): Reply => ({
  status,
  type: JSON_TYPE,
  body,
  language: undefined,
  varies: false,
});

export function toReply(refused: Refused, defaultFormat: Format | undefined): Reply {
  const result =
    typeof refused?.ok === 'boolean'
      ? (refused as Partial<RequestFailure> & { [REPLY_STYLE]?: ReplyStyle })
      : undefined;
  if (typeof refused !== 'object' || refused === null || result?.ok) {
    throw new TypeError('validate.respond() takes messages or a failed result; check "ok" first');
  }
  const { format = defaultFormat, language } = result?.[REPLY_STYLE] ?? {};
  const status = result?.status ?? 422;
  const errors = result?.errors ?? (refused as Messages);
  const issues = (): Issue[] => result?.issues ?? issuesOf(errors);
  return {
    status,
    type: format === 'problem' ? 'application/problem+json; charset=utf-8' : JSON_TYPE,
    body:
      format === 'problem'
        ? toProblem(status, issues())
        : format === 'issues'
          ? toIssues(issues())
          : { errors: [errors] },
    language: language?.announced,
    varies: language?.varies ?? false,
  };
}

export function addVary(res: ServerResponse, name: string): void {
  const vary = String(res.getHeader?.('Vary') ?? '');
  const names = vary.split(',').map((one) => one.trim().toLowerCase());
  if (!names.includes('*') && !names.includes(name.toLowerCase()))
    res.setHeader?.('Vary', vary ? `${vary}, ${name}` : name);
}

export function sendReply(res: ServerResponse, { status, type, body, language, varies }: Reply): void {
  if (answerMock(res, status, body)) return;
  const text = JSON.stringify(body);
  res.statusCode = status;
  if (text !== undefined) {
    res.setHeader('Content-Type', type);
    res.setHeader('Content-Length', Buffer.byteLength(text));
  }
  if (language) res.setHeader('Content-Language', language);
  if (varies) addVary(res, 'Accept-Language');
  res.end(text);
}
