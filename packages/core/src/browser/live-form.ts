import { type LiveOptions, serverAsker } from './ask-server.ts';
import { type WatchedForm, watchForm } from './watch-form.ts';

/**
 * Shows a form's errors as `bindForm` does, but has no rules: it asks the form's action, whose route needs `live: true`.
 * The form is sent as usual if the server finds nothing, or cannot be reached.
 *
 * @example liveForm(document.querySelector('form'));
 */
export function liveForm(form: HTMLFormElement, options: LiveOptions = {}): WatchedForm {
  const { showErrors, destroy } = watchForm(form, {
    check: () => ({ errors: {} }),
    // A text input also goes by a path with its index, for when its name is repeated.
    liveAmong: (paths) => paths.filter((path) => !paths.some((other) => path.startsWith(`${other}.`))),
    ask: serverAsker(form, options),
  });
  return { showErrors, destroy };
}
