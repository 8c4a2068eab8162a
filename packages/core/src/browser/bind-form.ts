import { checked } from '../api/ruleset.ts';
import type { Options } from '../contracts/options.ts';
import type { Messages, Result } from '../contracts/result.ts';
import { toRulesetSpec } from '../notation/read-definition.ts';
import { Checker } from '../run/checker.ts';
import type { Definition } from '../types/notation.ts';
import type { Infer } from '../types/ruleset.ts';
import type { WithWebFiles } from '../types/web-files.ts';
import { type Control, controlsByPath, controlsFor, errorView } from './error-view.ts';

/** The body of a refusal from the server, in either format. */
export type ErrorBody = { errors: readonly (Messages | { field: string; detail: string })[] };

export interface BoundForm<Data> {
  /** Checks the whole form and shows every error. */
  check(): Promise<Result<Data>>;
  /** Shows the server's errors in place of any others. Each stays until its input changes. */
  showErrors(body: ErrorBody): void;
  /** Removes the listeners and the messages. */
  destroy(): void;
}

function messagesOf({ errors }: ErrorBody): Messages {
  const messages: Messages = Object.create(null);
  for (const entry of errors) {
    if (typeof entry.detail !== 'string') Object.assign(messages, entry);
    else messages[entry.field as string] = [...(messages[entry.field as string] ?? []), entry.detail];
  }
  return messages;
}

/**
 * Checks a form in the browser as the server will: a field when it is left, and all of it on submit, which goes ahead
 * only if it passes. The language is that of the nearest `lang` attribute, or else the browser's.
 *
 * @example const bound = bindForm(document.querySelector('form'), signup);
 */
export function bindForm<const Rules extends Definition>(
  form: HTMLFormElement,
  rules: Rules,
  options?: Options,
): BoundForm<WithWebFiles<Infer<Rules>>> {
  // Closures are quick enough for one form, and a Content-Security-Policy reports even an attempt to generate code.
  const checker = new Checker(toRulesetSpec(rules, checked(options), {}), { ...options, jit: false });
  const page = form.ownerDocument;
  const view = errorView(form);
  const listening = new AbortController();
  const hadNoValidate = form.noValidate;
  const visited = new Set<EventTarget | null>();
  let fromServer = view.rendered;
  let showsAll = false;
  // The last check, and the last submit, to have started.
  let latest: object | undefined;
  let submitting: object | undefined;
  let isResubmitting = false;
  let pointer: Promise<unknown> | undefined;

  /** Checks and shows. A check that a later one has overtaken shows nothing. */
  function update(submitter?: HTMLElement | null, focus = false): Result<unknown> | Promise<Result<unknown>> {
    const turn = {};
    latest = turn;
    const acceptLanguage = [
      Element.prototype.closest.call(form, '[lang]')?.getAttribute('lang') ?? [],
      navigator.languages,
    ]
      .flat()
      .join();
    const data = new FormData(form, submitter);
    const present = (result: Result<unknown>): Result<unknown> => {
      if (latest !== turn) return result;
      const paths = controlsByPath(form);
      const due = Object.entries(result.errors).filter(
        ([field]) => showsAll || controlsFor(field, paths).some((control) => visited.has(control)),
      );
      const first = view.show({ ...fromServer, ...Object.fromEntries(due) });
      if (focus && !result.ok) focusOn(first);
      return result;
    };
    const result = checker.check(data, {
      wait: true,
      leaveToServer: true,
      acceptLanguage,
      signal: () => listening.signal,
    });
    return result instanceof Promise ? result.then(present) : present(result);
  }

  function focusOn(element: HTMLElement | undefined): void {
    if (element && element.tabIndex < 0) element.tabIndex = -1;
    element?.focus();
  }

  const report = (error: unknown): void => void (listening.signal.aborted || reportError(error));
  const refresh = (): void => void (listening.signal.aborted || Promise.resolve(update()).catch(report));

  function onSubmit(event: SubmitEvent): void {
    const submitter = event.submitter as HTMLButtonElement | null;
    if (isResubmitting || submitter?.formNoValidate) return;
    showsAll = true;
    fromServer = {};
    const result = update(submitter, true);
    if (!(result instanceof Promise) && result.ok) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    if (!(result instanceof Promise)) return;
    const turn = latest;
    const sent = snapshot();
    submitting = turn;
    result.then(async ({ ok }) => {
      // A form that is still dispatching its submit event ignores a request for another.
      await new Promise((resolve) => setTimeout(resolve));
      if (!ok || submitting !== turn || listening.signal.aborted) return;
      // What was typed during the wait has not been checked.
      isResubmitting = snapshot() === sent;
      HTMLFormElement.prototype.requestSubmit.call(form, submitter?.isConnected ? submitter : undefined);
      isResubmitting = false;
    }, report);
  }

  const snapshot = (): string =>
    JSON.stringify(
      [...new FormData(form)].map(([name, value]) => [
        name,
        typeof value === 'string' ? value : [value.name, value.size],
      ]),
    );

  function onEdit({ target, type }: Event): void {
    const paths = controlsByPath(form);
    fromServer = Object.fromEntries(
      Object.entries(fromServer).filter(([field]) => !controlsFor(field, paths).includes(target as Control)),
    );
    // A box, a menu or a file is chosen in one go. Text is judged as it is typed only to clear an error.
    const isChoice = /checkbox|radio|select|file/.test((target as Control).type);
    if (
      isChoice ? type === 'change' : type === 'input' && (target as Control).getAttribute('aria-invalid') === 'true'
    ) {
      visited.add(target);
      refresh();
    }
  }

  function onLeave({ target }: Event): void {
    if (!(target as Control).name || (target as Control).type === 'file') return;
    visited.add(target);
    // A message that appeared between pressing and releasing a button could move it from under the pointer.
    if (pointer) pointer.then(refresh);
    else refresh();
  }

  function onPress(): void {
    pointer = new Promise((resolve) => {
      const released = new AbortController();
      const release = (): void => {
        released.abort();
        pointer = undefined;
        setTimeout(resolve);
      };
      for (const type of ['mouseup', 'dragend', 'contextmenu'])
        page.addEventListener(type, release, { capture: true, signal: released.signal });
    });
  }

  function onReset(): void {
    [showsAll, fromServer, latest, submitting] = [false, {}, undefined, undefined];
    visited.clear();
    view.show({});
  }

  const listeners = { submit: onSubmit, input: onEdit, change: onEdit, focusout: onLeave, reset: onReset };
  for (const [type, listener] of Object.entries(listeners)) {
    form.addEventListener(type, listener as EventListener, { capture: true, signal: listening.signal });
  }
  page.addEventListener('mousedown', onPress, { capture: true, signal: listening.signal });
  // The browser's own bubbles would come before these messages.
  form.noValidate = true;

  return {
    async check() {
      showsAll = true;
      return update() as never;
    },
    showErrors(body) {
      fromServer = messagesOf(body);
      latest = undefined;
      focusOn(view.show(fromServer));
    },
    destroy() {
      listening.abort();
      onReset();
      form.noValidate = hadNoValidate;
    },
  };
}
