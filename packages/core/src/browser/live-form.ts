import type { Messages } from '../contracts/result.ts';
import { type LiveOptions, serverAsker } from './ask-server.ts';
import { controlsByPath, controlsFor, controlsOf } from './error-view.ts';
import { snapshotOf } from './read-form.ts';
import { type WatchedForm, watchForm } from './watch-form.ts';

const hasFile = (control: object): boolean => Boolean((control as HTMLInputElement).files?.length);

/**
 * Shows a form's errors as `bindForm` does, but has no rules: it asks the form's action, whose route needs `live: true`.
 * The form is sent as usual if the server finds nothing, or cannot be reached.
 *
 * @example liveForm(document.querySelector('form'));
 */
export function liveForm(form: HTMLFormElement, options: LiveOptions = {}): WatchedForm {
  const askServer = serverAsker(form, options);
  let refused: string | undefined;

  /** The server has not seen the files, so what it says of them does not count. */
  function withoutFiles(errors: Messages): Messages {
    const paths = controlsByPath(form);
    return Object.fromEntries(Object.entries(errors).filter(([field]) => !controlsFor(field, paths).some(hasFile)));
  }

  const { showErrors, destroy } = watchForm(form, {
    check: () => ({ errors: {} }),
    // A text input also goes by a path with its index, for when its name is repeated.
    liveAmong: (paths) => paths.filter((path) => !paths.some((other) => path.startsWith(`${other}.`))),
    async ask(fields, submitter) {
      const sent = snapshotOf(form);
      // Another field may fail only for want of those files, so whoever insists gets the real answer.
      if (!fields && sent === refused && controlsOf(form).some(hasFile)) return {};
      const errors = await askServer(fields, submitter);
      if (!fields) refused = sent;
      return errors && withoutFiles(errors);
    },
  });
  return { showErrors, destroy };
}
