import { RulesetError } from '../contracts/errors.ts';
import { type FieldType, leniently } from '../values/convert.ts';
import { isEmpty } from '../values/text.ts';
import type { Conversion } from './nodes.ts';
import { isNamed } from './path-rules.ts';
import type { SettledField } from './settle-field.ts';

/** In a rule string, a default for an array is a list with commas, or for an array or object JSON. */
function readWritten(written: unknown, type: FieldType, { filter }: Conversion): unknown {
  if (typeof written !== 'string' || (type !== 'array' && type !== 'object')) return written;
  try {
    if (/^[[{]/.test(written)) return JSON.parse(written);
  } catch {
    // Then it is a list like any other.
  }
  if (type === 'array' && filter && written !== '' && Array.isArray(filter(written))) return written;
  return written === '' ? [] : written.split(',').map((item) => item.trim());
}

/** A field's default, filtered and converted, if it has one. */
export function planDefault(
  { rules, names, field }: SettledField,
  conversion: Conversion,
): { value: unknown } | undefined {
  const spec = rules.findLast((rule) => isNamed(rule, 'default'));
  if (!spec) return undefined;
  const { value: written } = spec.args;
  // What a lazy ruleset or a choice takes is not known here, so its default says whether it is JSON.
  const isJson =
    rules.some(({ kind }) => kind === 'lazy' || kind === 'anyOf') &&
    typeof written === 'string' &&
    /^[[{]/.test(written);
  const read = readWritten(written, isJson ? 'object' : field.type, conversion);
  const value = conversion.filter ? conversion.filter(read) : read;
  if (isEmpty(value)) {
    if (value === null ? names.includes('nullable') : field.type === 'text' && !names.includes('in')) return { value };
    throw new RulesetError(`its default is empty; ${value === null ? 'add "nullable"' : 'remove "default"'}`);
  }
  // A rule string has only text, so its default converts whatever `coerce` says.
  const { each } = field;
  if (each && Array.isArray(value)) return { value: value.map((item) => leniently[each.type](item) ?? item) };
  return { value: (field.type === 'number' ? conversion.convertForm : leniently[field.type])(value) ?? value };
}
