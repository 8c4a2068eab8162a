import type { Messages } from '../contracts/result.ts';
import { NEXT, splitFormKey } from '../input/form-key.ts';
import { readForm } from './read-form.ts';

export type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

export const controlsOf = (form: HTMLFormElement): Control[] =>
  [...readForm(form, 'elements')].filter(
    (element): element is Control =>
      element.matches('input[name],select[name],textarea[name]') && !element.matches(':disabled'),
  );

/** Each control by the path of its value, as the server's errors spell it. */
export function controlsByPath(form: HTMLFormElement): Map<string, Control[]> {
  const paths = new Map<string, Control[]>();
  const counts = new Map<string, number>();
  const add = (path: string, control: Control): unknown => paths.set(path, [...(paths.get(path) ?? []), control]);
  for (const control of controlsOf(form)) {
    const keys = splitFormKey(control.name, 64);
    if (keys.at(-1) === NEXT) keys.pop();
    const index = counts.get(control.name) ?? 0;
    // An unticked box sends nothing, and so takes no place among the items.
    const isSent = !/checkbox|radio/.test(control.type) || (control as HTMLInputElement).checked;
    counts.set(control.name, index + Number(isSent));
    const path = keys.map((key) => key ?? index).join('.');
    add(path, control);
    if (/^(?!checkbox|radio|hidden|file|select-m)/.test(control.type) && !keys.includes(NEXT))
      add(`${path}.${index}`, control);
  }
  return paths;
}

/** The controls that an error belongs to: its own, those of the nearest field above it, or the first inside it. */
export function controlsFor(field: string, paths: Map<string, Control[]>): Control[] {
  for (let path = field; path !== ''; path = path.slice(0, Math.max(path.lastIndexOf('.'), 0))) {
    const shown = paths.get(path)?.filter((control) => control.type !== 'hidden');
    if (shown?.length) return shown;
  }
  for (const [path, controls] of paths)
    if (path.startsWith(`${field}.`) && controls[0].type !== 'hidden') return controls;
  // A whole route's errors about a GET form start so.
  return field.startsWith('query.') ? controlsFor(field.slice(6), paths) : [];
}

function setToken(element: Element, attribute: string, token: string, isOn: boolean): void {
  const tokens = (element.getAttribute(attribute) ?? '').split(/\s+/).filter((other) => other && other !== token);
  if (isOn) tokens.push(token);
  if (tokens.length) element.setAttribute(attribute, tokens.join(' '));
  else element.removeAttribute(attribute);
}

interface Shown {
  slot: HTMLElement;
  controls: Control[];
  isOurs: boolean;
}

export interface ErrorView {
  /** The messages that the page came with. */
  rendered: Messages;
  /** Replaces what is shown. Gives the first place in the form that has an error. */
  show(errors: Messages): HTMLElement | undefined;
}

/** Shows messages in a form. A page may bring its own places for them, marked `data-error-for="path"`. */
export function errorView(form: HTMLFormElement): ErrorView {
  const slotsOf = (): HTMLElement[] =>
    [...Element.prototype.querySelectorAll.call(form, '[data-error-for]')] as HTMLElement[];
  // What the server rendered counts as shown, so that it clears like the rest.
  let shown: Shown[] = slotsOf()
    .filter((slot) => slot.textContent?.trim())
    .map((slot) => ({
      slot,
      controls: controlsByPath(form).get(slot.dataset.errorFor as string) ?? [],
      isOurs: false,
    }));

  function makeSlot(field: string, last: Control | undefined): HTMLElement {
    const slot = form.ownerDocument.createElement('div');
    slot.className = 'formgate-error';
    slot.dataset.errorFor = field;
    // Inside a label, the message would become part of the input's name.
    if (last)
      (
        last.closest('label') ??
        (last.nextElementSibling?.matches('label') && /checkbox|radio/.test(last.type) ? last.nextElementSibling : last)
      ).after(slot);
    else Element.prototype.prepend.call(form, slot);
    return slot;
  }

  return {
    rendered: Object.fromEntries(shown.map(({ slot }) => [slot.dataset.errorFor, [slot.textContent]])),
    show(errors) {
      const before = shown;
      const paths = controlsByPath(form);
      const texts = new Map<HTMLElement, string[]>();
      shown = [];
      for (const [field, messages] of Object.entries(errors)) {
        const controls = controlsFor(field, paths);
        const last = controls.at(-1);
        const fits = (slot: HTMLElement): boolean =>
          slot.dataset.errorFor === field || controlsFor(slot.dataset.errorFor as string, paths).at(-1) === last;
        const existing = slotsOf().find((slot) => slot.dataset.errorFor === field) ?? slotsOf().find(fits);
        const slot = existing ?? makeSlot(field, last);
        slot.id ||= `formgate-${Math.random().toString(36).slice(2)}`;
        slot.setAttribute('aria-live', 'polite');
        texts.set(slot, [...(texts.get(slot) ?? []), ...[messages].flat()]);
        shown.push({
          slot,
          controls,
          isOurs: !existing || [...before, ...shown].some((old) => old.slot === slot && old.isOurs),
        });
      }
      for (const [list, isOn] of [
        [before, false],
        [shown, true],
      ] as const) {
        for (const { slot, controls, isOurs } of list) {
          const text = texts.get(slot)?.join('\n') ?? '';
          // Writing the same text again would have a screen reader say it again.
          if (slot.textContent !== text) slot.textContent = text;
          if (isOurs && !text) slot.remove();
          for (const control of controls) {
            setToken(control, 'aria-describedby', slot.id, isOn);
            if (isOn) control.setAttribute('aria-invalid', 'true');
            else control.removeAttribute('aria-invalid');
          }
        }
      }
      return (
        controlsOf(form).find((control) => shown.some(({ controls }) => controls.includes(control))) ?? shown[0]?.slot
      );
    },
  };
}
