import type { Messages } from '../contracts/result.ts';
import { type Control, controlsByPath, controlsFor, controlsOf, errorView } from './error-view.ts';
import { snapshotOf } from './read-form.ts';

/** The body of a refusal from the server, in any format. */
export type ErrorBody = {
  errors: Messages | readonly (Messages | { field: string; detail: string } | { field: string; message: string })[];
};

export interface WatchedForm {
  /** Shows the server's errors in place of any others. Each stays until its input changes. */
  showErrors(body: ErrorBody): void;
  /** Removes the listeners and the messages. */
  destroy(): void;
}

type Awaitable<T> = T | Promise<T>;
type Submitter = HTMLButtonElement | null | undefined;

/** What decides a form's errors. */
export interface Judge {
  /** The errors that the page can find by itself. */
  check(submitter: Submitter, signal: AbortSignal): Awaitable<{ errors: Messages }>;
  /** The fields to ask the server about, of the paths of some controls, given the errors of `check`. */
  liveAmong(paths: string[], errors: Messages): string[];
  /** They are asked about while they are typed, and not only once they are left or wrong. */
  isEager?: boolean;
  /** `fields` is `undefined` on submit. */
  ask?(fields: string[] | undefined, submitter?: Submitter): Promise<Messages | undefined>;
}

/** Milliseconds after the last key, before the server is asked. */
const PAUSE = 300;

function messagesOf({ errors }: ErrorBody): Messages {
  const messages: Messages = Object.create(null);
  for (const entry of [errors].flat() as Record<string, string | string[]>[]) {
    const [field, text] = [entry.field as string, entry.detail ?? entry.message];
    if (typeof text !== 'string') Object.assign(messages, entry);
    else messages[field] = [...(messages[field] ?? []), text];
  }
  return messages;
}

const isEmpty = (errors: Messages): boolean => Object.keys(errors).length === 0;

function focusOn(element: HTMLElement | undefined): void {
  if (element && element.tabIndex < 0) element.tabIndex = -1;
  element?.focus();
}

/** Shows a field's errors when it is left, and all of them on submit, which goes ahead only if there are none. */
export function watchForm(form: HTMLFormElement, judge: Judge): WatchedForm & { check(): Promise<unknown> } {
  const page = form.ownerDocument;
  const view = errorView(form);
  const listening = new AbortController();
  const { signal } = listening;
  const hadNoValidate = form.noValidate;
  const visited = new Set<unknown>();
  /** Since the server was last asked. */
  const edited = new Set<unknown>();
  /** The controls that the server is yet to answer for, and those that it has found fault with. */
  const toAsk = new Set<unknown>();
  let fromServer = view.rendered;
  let found: Messages = {};
  let showsAll = false;
  // The last check, question and submit to have started.
  let latest: object | undefined;
  let asking: object | undefined;
  let submitting: object | undefined;
  /** What the form held when the server was last asked about all of it. */
  let judged: string | undefined;
  let isResubmitting = false;
  let typedIn: Control | undefined;
  let pointer: Promise<unknown> | undefined;
  let pause: ReturnType<typeof setTimeout> | undefined;

  /** The errors that belong, or do not belong, to any of some controls. */
  function where(errors: Messages, belongs: boolean, controls: Set<unknown>): Messages {
    const paths = controlsByPath(form);
    const isWanted = (field: string): boolean => belongs === controlsFor(field, paths).some((one) => controls.has(one));
    return Object.fromEntries(Object.entries(errors).filter(([field]) => isWanted(field)));
  }

  const filesChosen = (): Control[] => controlsOf(form).filter((one) => (one as HTMLInputElement).files?.length);

  const draw = (): HTMLElement | undefined =>
    view.show({ ...fromServer, ...(showsAll ? found : where(found, true, visited)) });

  /** Checks and shows. A check that a later one has overtaken shows nothing. */
  function update(submitter?: Submitter, focus = false): Awaitable<{ errors: Messages }> {
    const turn = {};
    latest = turn;
    const present = (result: { errors: Messages }): { errors: Messages } => {
      if (latest !== turn) return result;
      found = result.errors;
      const first = draw();
      if (focus && !isEmpty(found)) focusOn(first);
      return result;
    };
    const result = judge.check(submitter, signal);
    return result instanceof Promise ? result.then(present) : present(result);
  }

  /** Gives whether the server found nothing, or could not say. An answer about a control that has changed is dropped. */
  async function ask(fields: string[] | undefined, submitter?: Submitter): Promise<boolean> {
    const [turn, asked] = [{}, new Set(toAsk)];
    asking = turn;
    edited.clear();
    const errors = await judge.ask?.(fields, submitter);
    if (asking !== turn || !errors) return true;
    // The server has not seen the files, so what it says of them does not count.
    const fresh = where(errors, false, new Set([...edited, ...filesChosen()]));
    fromServer = { ...where(fromServer, false, asked), ...fresh };
    for (const control of asked)
      if (!edited.has(control) && isEmpty(where(fresh, true, new Set([control])))) toAsk.delete(control);
    const first = draw();
    if (!fields && !isEmpty(fresh)) focusOn(first);
    return isEmpty(fresh);
  }

  const report = (error: unknown): void => void (signal.aborted || reportError(error));

  /** Checks the form again, and with a control also asks the server about it. */
  async function refresh(control?: unknown): Promise<void> {
    if (signal.aborted) return;
    const result = update();
    if (!control) return void (await result);
    clearTimeout(pause);
    const { errors } = await result;
    const liveOf = (controls: Set<unknown>): string[] =>
      judge.liveAmong(
        [...controlsByPath(form)].flatMap(([path, all]) =>
          all.some((one) => controls.has(one) && one.type !== 'file') ? path : [],
        ),
        errors,
      );
    // The question that a submit waits for covers every field.
    if (submitting || liveOf(new Set([control])).length === 0) return;
    await ask(liveOf(toAsk.add(control)));
  }

  const refreshSoon = (control?: unknown): void => void refresh(control).catch(report);

  function onSubmit(event: SubmitEvent): void {
    const submitter = (event.submitter ?? null) as Submitter;
    if (isResubmitting || submitter?.formNoValidate) return;
    clearTimeout(pause);
    [showsAll, fromServer, asking] = [true, {}, undefined];
    const result = update(submitter, true);
    const isSettled = !(result instanceof Promise) && (!judge.ask || !isEmpty(result.errors));
    if (isSettled && isEmpty(result.errors)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    if (!isSettled) submitIfFine(result, submitter).catch(report);
  }

  async function submitIfFine(result: Awaitable<{ errors: Messages }>, submitter: Submitter): Promise<void> {
    const [turn, sent] = [{}, snapshotOf(form)];
    submitting = turn;
    try {
      // Another field may fail only for want of the files, so whoever insists gets the real answer.
      const insists = sent === judged && filesChosen().length > 0;
      const isFine =
        isEmpty((await result).errors) && submitting === turn && (insists || (await ask(undefined, submitter)));
      if (submitting === turn) judged = sent;
      // A form that is still dispatching its submit event ignores a request for another.
      await new Promise((resolve) => setTimeout(resolve));
      if (!isFine || submitting !== turn) return;
      // What was typed during the wait has not been checked.
      isResubmitting = snapshotOf(form) === sent;
      HTMLFormElement.prototype.requestSubmit.call(form, submitter?.isConnected ? submitter : undefined);
      isResubmitting = false;
    } finally {
      if (submitting === turn) submitting = undefined;
    }
  }

  function onEdit({ target, type }: Event): void {
    const control = target as Control;
    // A box, a menu or a file is chosen in one go.
    const isChoice = /checkbox|radio|select|file/.test(control.type);
    // Text has its `change` when it is left, long after it changed.
    if (type === 'change' && !isChoice && control === typedIn) return;
    typedIn = type === 'input' ? control : undefined;
    edited.add(control);
    fromServer = where(fromServer, false, new Set([control]));
    if (type !== (isChoice ? 'change' : 'input')) return;
    // Text is judged as it is typed only to clear an error.
    const isJudged = isChoice || control.getAttribute('aria-invalid') === 'true';
    if (isJudged) {
      visited.add(control);
      refreshSoon(isChoice && control);
    }
    if (!isChoice && judge.ask && (isJudged || judge.isEager || toAsk.has(control))) {
      clearTimeout(pause);
      pause = setTimeout(refreshSoon, PAUSE, control);
    }
  }

  function onLeave({ target }: Event): void {
    const control = target as Control;
    if (!control.name || control.type === 'file') return;
    visited.add(control);
    // A message that appeared between pressing and releasing a button could move it from under the pointer.
    if (pointer) pointer.then(() => refreshSoon(control));
    else refreshSoon(control);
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

  function showOnly(errors: Messages): HTMLElement | undefined {
    clearTimeout(pause);
    [fromServer, found, latest, asking] = [errors, {}, undefined, undefined];
    return draw();
  }

  function onReset(): void {
    [showsAll, submitting] = [false, undefined];
    visited.clear();
    toAsk.clear();
    showOnly({});
  }

  const listeners = { submit: onSubmit, input: onEdit, change: onEdit, focusout: onLeave, reset: onReset };
  for (const [type, listener] of Object.entries(listeners))
    form.addEventListener(type, listener as EventListener, { capture: true, signal });
  page.addEventListener('mousedown', onPress, { capture: true, signal });
  // The browser's own bubbles would come before these messages.
  form.noValidate = true;

  return {
    async check() {
      showsAll = true;
      return update();
    },
    showErrors: (body) => focusOn(showOnly(messagesOf(body))),
    destroy() {
      listening.abort();
      onReset();
      form.noValidate = hadNoValidate;
    },
  };
}
