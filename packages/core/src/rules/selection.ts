import { define, TEXTUAL } from './definition.ts';
import { condition, requiredWhen } from './presence.ts';

/** Rules that say whether a field's other rules apply. */
export const selectionRules = {
  /**
   * Blank text is a value: it is kept, gets no default, satisfies `required` and skips the other checks.
   * @example allowBlank|minLength:3 => "" gives "", not "a"
   */
  allowBlank: define({ role: 'modifier', on: [...TEXTUAL, 'any'], since: 2 }),
  /**
   * The field is checked only if its key was sent.
   * @example sometimes|required => undefined, not ""
   */
  sometimes: define({ role: 'modifier', since: 2 }),
  /**
   * Unchecked and left out of the data when the other field is one of the values.
   * @example excludeIf:other,c|int => "7" gives 7, not "a"
   */
  excludeIf: define({ ...condition, role: 'modifier', keeps: requiredWhen(true), since: 2 }),
  /**
   * Unchecked and left out of the data unless the other field is one of the values.
   * @example excludeUnless:other,b|int => "7" gives 7, not "a"
   */
  excludeUnless: define({ ...condition, role: 'modifier', keeps: requiredWhen(false), since: 2 }),
};
