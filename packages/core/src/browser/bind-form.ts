import { checked } from '../api/ruleset.ts';
import { RulesetError } from '../contracts/errors.ts';
import type { Options } from '../contracts/options.ts';
import type { Result } from '../contracts/result.ts';
import { toRulesetSpec } from '../notation/read-definition.ts';
import { Checker } from '../run/checker.ts';
import type { Definition } from '../types/notation.ts';
import type { Infer } from '../types/ruleset.ts';
import type { WithWebFiles } from '../types/web-files.ts';
import { type LiveOptions, serverAsker } from './ask-server.ts';
import { languagesOf } from './read-form.ts';
import { type WatchedForm, watchForm } from './watch-form.ts';

export interface BoundForm<Data> extends WatchedForm {
  /** Checks the whole form by its rules, and shows every error. */
  check(): Promise<Result<Data>>;
}

export interface BindOptions extends Options {
  /**
   * The fields that the server is asked about too, as they are typed, once they pass here. Its route needs `live: true`.
   *
   * @example ['name']
   * @example { fields: ['name'], method: 'PATCH' }
   */
  live?: readonly string[] | (LiveOptions & { fields: readonly string[] });
}

/** Whether one path is the other or inside it. A `*` is any item. */
function overlap(field: string, path: string): boolean {
  const keys = path.split('.');
  return field.split('.').every((key, index) => key === '*' || key === (keys[index] ?? key));
}

const withItemsOf = (path: string, field: string): string =>
  field
    .split('.')
    .map((key, index) => (key === '*' && path.split('.')[index]) || key)
    .join('.');

/**
 * Checks a form in the browser as the server will: a field when it is left, and all of it on submit, which goes ahead
 * only if it passes. The language is that of the nearest `lang` attribute, or else the browser's.
 *
 * @example const bound = bindForm(document.querySelector('form'), signup);
 */
export function bindForm<const Rules extends Definition>(
  form: HTMLFormElement,
  rules: Rules,
  { live = [], ...options }: BindOptions = {},
): BoundForm<WithWebFiles<Infer<Rules>>> {
  // Closures are quick enough for one form, and a Content-Security-Policy reports even an attempt to generate code.
  const checker = new Checker(toRulesetSpec(rules, checked(options), {}), { ...options, jit: false });
  const { fields, ...how } = (Array.isArray(live) ? { fields: live } : live) as LiveOptions & { fields: string[] };
  if (!Array.isArray(fields)) throw new RulesetError('option "live" must be a list of fields, such as ["name"]');
  const ask = serverAsker(form, how);
  return watchForm(form, {
    check: (submitter, signal) =>
      checker.check(new FormData(form, submitter), {
        wait: true,
        leaveToServer: true,
        acceptLanguage: languagesOf(form),
        signal: () => signal,
      }),
    liveAmong: (paths, errors) =>
      fields
        .flatMap((field) => paths.filter((path) => overlap(field, path)).map((path) => withItemsOf(path, field)))
        .filter(
          (field, index, all) =>
            all.indexOf(field) === index && !Object.keys(errors).some((path) => overlap(field, path)),
        ),
    isEager: true,
    ask: fields.length > 0 ? (asked = fields, submitter) => ask(asked, submitter) : undefined,
  }) as never;
}
