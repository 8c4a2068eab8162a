import { RulesetError } from '../contracts/errors.ts';
import type { Bound, Field, ParamKinds, ParamSpec, Rule } from '../contracts/rule.ts';
import { hasUnit, toBytes } from '../values/bytes.ts';
import { leniently, toText } from '../values/convert.ts';
import { isRegExp } from '../values/realms.ts';
import { checkDateBound, isFieldName } from './date-bound.ts';
import { NUMERIC } from './definition.ts';

export const kindOf = (spec: ParamSpec): keyof ParamKinds => spec.replace(/\W$/, '') as keyof ParamKinds;
export const isList = (spec: ParamSpec): boolean => /[+*]$/.test(spec);

export function refuse(param: unknown, wanted: string): never {
  throw new RulesetError(`"${String(param)}" is not ${wanted}`);
}

function readCount(param: unknown): number {
  const count = leniently.int(param) as number;
  return count >= 0 ? count : refuse(param, 'a whole number of zero or more');
}

const readNumber = (param: unknown): number => (leniently.number(param) as number) ?? refuse(param, 'a number');

function readBound(param: unknown, field: Field): Bound {
  if (field.type === 'file') {
    const bytes = toBytes(param) ?? refuse(param, 'a size such as "2mb"');
    return hasUnit(param) ? (param as string) : bytes;
  }
  if (field.type === 'date') return checkDateBound(String(leniently.date(param) ?? param), field);
  if (typeof param === 'string' && isFieldName(param))
    refuse(param, 'a number; to go by another field, use "gtField" or its kin');
  if (field.type === 'bigint') return (leniently.bigint(param) as bigint) ?? readNumber(param);
  return NUMERIC.includes(field.type) ? readNumber(param) : readCount(param);
}

/** Where `/source/flags` ends at the start of `text`, or 0 if it is not written that way. */
export function literalLength(text: string): number {
  return /^\/(?:\\.|\[(?:\\.|[^\\\]])*\]|[^\\/[])+\/[dgimsuvy]*/s.exec(text)?.[0].length ?? 0;
}

/** Reads a RegExp, `/source/flags` or a bare pattern. */
export function readPattern(param: unknown): RegExp {
  if (typeof param !== 'string' && !isRegExp(param)) refuse(param, 'a pattern');
  const text = String(param);
  const end = isRegExp(param) || literalLength(text) === text.length ? text.lastIndexOf('/') : -1;
  // A bare \p{…} or \u{…} means nothing without the u flag.
  const [source, flags] =
    end > 0 ? [text.slice(1, end), text.slice(end + 1)] : [text, /\\[pPu]\{/.test(text) ? 'u' : ''];
  try {
    return new RegExp(source, flags.replace('g', ''));
  } catch (error) {
    throw new RulesetError((error as Error).message);
  }
}

/** Converts a parameter to the field's type, or throws. */
export function toValue(param: unknown, { type, readDate }: Field): unknown {
  const value = leniently[type](param);
  if (value !== undefined && (type !== 'date' || readDate(value as string))) return value;
  throw new RulesetError(`"${String(param)}" is not of the field's type, ${type}`);
}

const readText = (param: unknown): string => toText(param) || refuse(param, 'some text');

const READERS: Record<keyof ParamKinds, (param: unknown, field: Field) => unknown> = {
  count: readCount,
  number: readNumber,
  text: readText,
  field: readText,
  value: toValue,
  bound: readBound,
  pattern: readPattern,
  raw: (param) => param,
};

/** Reads a rule's arguments, which are text when they come from a rule string, for a field of a known type. */
export function readParams(rule: Rule, args: Record<string, unknown>, field: Field): Record<string, unknown> {
  const params: Record<string, unknown> = {};
  for (const [name, spec] of Object.entries(rule.params)) {
    const read = (param: unknown): unknown => READERS[kindOf(spec)](param, field);
    if (isList(spec)) params[name] = Object.freeze([args[name] ?? []].flat().map(read));
    else if (args[name] !== undefined) params[name] = read(args[name]);
  }
  return params;
}
