/** An input called "elements" or "action" hides the form's own property of that name. */
export const readForm = <Name extends 'action' | 'elements'>(
  form: HTMLFormElement,
  name: Name,
): HTMLFormElement[Name] => Reflect.get(HTMLFormElement.prototype, name, form);

/** As an Accept-Language: that of the nearest `lang` attribute, and then the browser's. */
export const languagesOf = (form: HTMLFormElement): string =>
  [Element.prototype.closest.call(form, '[lang]')?.getAttribute('lang') || [], navigator.languages].flat().join();

/** Text that changes when what the form would send does. */
export const snapshotOf = (form: HTMLFormElement): string =>
  JSON.stringify(
    [...new FormData(form)].map(([name, value]) => [
      name,
      typeof value === 'string' ? value : [value.name, value.size],
    ]),
  );
