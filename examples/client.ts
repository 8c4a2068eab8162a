import { bindForm } from 'formgate/browser';
import { signup } from './rules.ts';
import { WORDS } from './words.ts';

const select = <T extends HTMLElement>(selector: string): T => document.querySelector(selector) as T;

function enhance(form: HTMLFormElement): void {
  // Only the server knows which names are taken, so it is asked as one is typed.
  const bound = bindForm(form, signup, { live: ['name'] });

  // bindForm lets the event through only when the form passes.
  form.addEventListener('submit', async (event) => {
    event.preventDefault();
    const reply = await fetch(form.action, { method: 'POST', body: new FormData(form) }).catch(() => undefined);
    const body = await reply?.json().catch(() => undefined);
    if (!reply?.ok) {
      bound.showErrors(body ?? { errors: [{ _request: [WORDS[document.documentElement.lang].failed] }] });
      return;
    }
    form.hidden = true;
    select('#welcome pre').textContent = JSON.stringify(body, null, 2);
    select('#welcome').hidden = false;
    select('#welcome').focus();
  });

  const preview = select<HTMLImageElement>('.avatar img');
  preview.addEventListener('load', () => preview.toggleAttribute('hidden', false));
  select<HTMLInputElement>('#avatar').addEventListener('change', ({ target }) => {
    const file = (target as HTMLInputElement).files?.[0];
    URL.revokeObjectURL(preview.src);
    preview.hidden = true;
    if (file) preview.src = URL.createObjectURL(file);
  });
}

for (const form of document.forms) enhance(form);
