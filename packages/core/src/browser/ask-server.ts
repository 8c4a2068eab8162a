import type { Messages } from '../contracts/result.ts';
import { languagesOf, readForm } from './read-form.ts';

/** How a dry run is sent. */
export interface LiveOptions {
  /** @default the form's `action` */
  action?: string;
  /** @default the form's `method` */
  method?: string;
  /** @example { 'X-CSRF-Token': token } */
  headers?: Readonly<Record<string, string>>;
  /** Milliseconds that a submit waits for an answer, before it goes ahead. @default 5000 */
  timeout?: number;
}

/**
 * Gives the errors of some fields, or of all. It gives none if the server cannot say, or a later question has come.
 * `submitter` is `undefined` unless a submit is waiting.
 */
export type AskServer = (
  fields: string[] | undefined,
  submitter?: HTMLButtonElement | null,
) => Promise<Messages | undefined>;

export function serverAsker(form: HTMLFormElement, options: LiveOptions): AskServer {
  let last: AbortController | undefined;
  let isLive: boolean | undefined;

  return async (fields, submitter) => {
    // An answer that is out of date may still show that the route is not live.
    if (isLive) last?.abort();
    if (isLive === false) return;
    const asking = new AbortController();
    last = asking;
    const timer = submitter === undefined ? undefined : setTimeout(() => asking.abort(), options.timeout ?? 5000);
    const setting = (name: string): string =>
      submitter?.getAttribute(`form${name}`) ?? readForm(form, name as 'action');
    const texts = [...new FormData(form, submitter)].filter(
      (pair): pair is [string, string] => typeof pair[1] === 'string',
    );
    const method = (options.method ?? setting('method')).toUpperCase();
    // A browser sends line breaks as CRLF, which only FormData does by itself.
    let body: URLSearchParams | FormData | undefined = new URLSearchParams(
      texts.map(([name, text]) => [name, text.replace(/\r?\n/g, '\r\n')]),
    );
    try {
      const url = new URL(options.action ?? setting('action'), document.baseURI);
      if (method === 'GET') [url.search, body] = [`${body}`, undefined];
      else if (/multipart/.test(setting('enctype'))) {
        body = new FormData();
        for (const pair of texts) body.append(...pair);
      }
      const reply = await fetch(url, {
        method,
        body,
        signal: asking.signal,
        redirect: 'manual',
        headers: {
          Accept: 'application/json',
          'Accept-Language': languagesOf(form),
          Precognition: 'true',
          'Formgate-Live': 'true',
          ...(fields && { 'Precognition-Validate-Only': fields.map(encodeURIComponent).join() }),
          ...options.headers,
        },
      });
      const isAnswer = reply.headers.has('Precognition');
      if (isAnswer) isLive = true;
      // A redirect has the status 0.
      else if (reply.status <= 400) {
        // Its handler may have run, which must not happen at every field.
        isLive = false;
        console.error(`formgate: ${url} does not answer live checks; give its validate() the option "live: true"`);
      }
      const errors = isAnswer && (reply.ok ? {} : reply.status === 422 && (await reply.json()).errors);
      return (last === asking && errors) || undefined;
    } catch {
      return undefined;
    } finally {
      clearTimeout(timer);
    }
  };
}
