import type { ServerResponse } from 'node:http';
import { type Failure, type Issue, type Messages, type Success, WHOLE_INPUT } from '../../contracts/result.ts';
import type { Language } from '../../messages/choose-locale.ts';
import { clip } from '../../values/text.ts';
import { answerMock } from '../host/mock-reply.ts';
import type { RequestOptions } from '../settings/settings.ts';

export type RequestFailure<T = unknown> = Failure<T> & { status: 400 | 413 | 415 | 422 };

/** A result, and the status that answers it. */
export type RequestResult<T> = (Success<T> & { status: 200 }) | RequestFailure<T>;

/** What `validate.respond` takes. */
export type Refused = Messages | Pick<Failure<unknown>, 'ok' | 'errors' | 'issues'>;

export interface Reply {
  status: number;
  type: string;
  body: object;
  /** For Content-Language. */
  language: string | undefined;
  /** The reply depends on Accept-Language. */
  varies: boolean;
}

interface ReplyStyle {
  format: RequestOptions['format'];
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

function toProblem(status: number, issues: Pick<Issue, 'field' | 'path' | 'message'>[]): object {
  const errors = issues.map(({ field, path, message }) => ({ detail: message, pointer: pointerTo(path), field }));
  return { type: 'about:blank', title: TITLES[status], status, detail: issues[0]?.message ?? TITLES[status], errors };
}

const issuesOf = (messages: Messages): Pick<Issue, 'field' | 'path' | 'message'>[] =>
  Object.entries(messages).flatMap(([field, list]) =>
    [list].flat().map((message) => ({ field, path: field === WHOLE_INPUT ? [] : field.split('.'), message })),
  );

export function toReply(refused: Refused, defaultFormat: RequestOptions['format']): Reply {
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
  const isProblem = format === 'problem';
  return {
    status,
    type: `application/${isProblem ? 'problem+json' : 'json'}; charset=utf-8`,
    body: isProblem ? toProblem(status, result?.issues ?? issuesOf(errors)) : { errors: [errors] },
    language: language?.announced,
    varies: language?.varies ?? false,
  };
}

export function sendReply(res: ServerResponse, { status, type, body, language, varies }: Reply): void {
  if (answerMock(res, status, body)) return;
  const text = JSON.stringify(body);
  res.statusCode = status;
  res.setHeader('Content-Type', type);
  res.setHeader('Content-Length', Buffer.byteLength(text));
  if (language) res.setHeader('Content-Language', language);
  const vary = String(res.getHeader('Vary') ?? '');
  if (varies && !/\*|accept-language/i.test(vary))
    res.setHeader('Vary', vary ? `${vary}, Accept-Language` : 'Accept-Language');
  res.end(text);
}
