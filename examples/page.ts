import { htmlAttributes, type Messages } from 'formgate';
import { signup } from './rules.ts';
import { WORDS, type Words } from './words.ts';

export interface PageState {
  lang?: string;
  /** What was typed, to show again. */
  input?: Record<string, unknown>;
  errors?: Messages;
  account?: object;
}

/** The page runs no inline script and needs no `unsafe-eval`. */
export const POLICY = "default-src 'self'; img-src 'self' blob: data:";

const attributes = htmlAttributes(signup);
const escapeHtml = (text: unknown): string =>
  String(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

function tag(name: string, values: Record<string, unknown>): string {
  const set = Object.entries(values).filter(([, value]) => value !== undefined && value !== false);
  return `<${name}${set.map(([key, value]) => (value === true ? ` ${key}` : ` ${key}="${escapeHtml(value)}"`)).join('')}>`;
}

function errorSlot(path: string, { errors }: PageState): string {
  return `${tag('p', { id: `${path}-error`, class: 'error', 'data-error-for': path })}${escapeHtml(errors?.[path]?.join('\n') ?? '')}</p>`;
}

function input(path: keyof Words, state: PageState, words: Words, more: Record<string, unknown>): string {
  const isWrong = Boolean(state.errors?.[path]);
  const aria = isWrong && { 'aria-invalid': 'true', 'aria-describedby': `${path}-error` };
  return `<div class="field">
    <label for="${path}">${words[path]}${attributes[path].required ? '' : ` <small>${words.optional}</small>`}</label>
    ${tag('input', { id: path, name: path, ...attributes[path], ...aria, ...more })}
    ${errorSlot(path, state)}
  </div>`;
}

function form(state: PageState, lang: string, words: Words): string {
  const { name, email, age, address, news } = state.input ?? {};
  const text = (value: unknown): unknown => (typeof value === 'string' ? value : undefined);
  return `<p class="lead">${words.lead}</p>
  <form method="post" action="/signup?lang=${lang}" enctype="multipart/form-data">
    ${errorSlot('_request', state)}
    ${input('name', state, words, { value: text(name), autocomplete: 'username' })}
    ${input('email', state, words, { value: text(email), autocomplete: 'email' })}
    ${input('password', state, words, { type: 'password', autocomplete: 'new-password' })}
    <div class="row">
      ${input('age', state, words, { value: text(age) })}
      ${input('address.city', state, words, { value: text((address as { city?: unknown } | undefined)?.city) })}
    </div>
    <div class="avatar"><img alt="" hidden>${input('avatar', state, words, {})}</div>
    <label class="tick">${tag('input', { name: 'news', ...attributes.news, checked: Boolean(news) })} ${words.news}</label>
    <button>${words.submit}</button>
  </form>`;
}

export function renderPage(state: PageState): string {
  const { lang = 'en', account } = state;
  const words = WORDS[lang];
  const links = Object.entries(WORDS).map(
    ([code, { language }]) =>
      `${tag('a', { href: `/?lang=${code}`, lang: code, 'aria-current': code === lang && 'true' })}${language}</a>`,
  );
  return `<!doctype html>
<html lang="${lang}" dir="${lang === 'ar' ? 'rtl' : 'ltr'}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${words.title} · Formgate</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="/style.css">
<script type="module" src="/client.js"></script>
<header><strong>Formgate</strong><nav>${links.join('')}</nav></header>
<main>
  <h1>${words.title}</h1>
  ${account ? '' : form(state, lang, words)}
  <section id="welcome" tabindex="-1" ${account ? '' : 'hidden'}>
    <p>${words.welcome}</p>
    <pre dir="ltr">${account ? escapeHtml(JSON.stringify(account, null, 2)) : ''}</pre>
  </section>
</main>
<footer><a href="/docs">API docs</a></footer>
</html>`;
}
