import { RulesetError } from '../contracts/errors.ts';
import type { Options } from '../contracts/options.ts';
import { describeField, writePath } from '../contracts/path.ts';
import { isDate, isRegExp } from '../values/realms.ts';
import { isPlain } from '../values/records.ts';
import { linked } from './linked.ts';
import type { FieldSpec, RuleSpec, RulesetSpec, Spec, WhenSpec } from './spec.ts';
import { formatOf } from './stored-format.ts';

/** The options that are data. The rest are code or belong to one process, and are given to `fromJson` again. */
export const STORED_OPTIONS = [
  'unknown',
  'coerce',
  'strict',
  'skipOnEmpty',
  'stopOn',
  'scenes',
  'scene',
  'messages',
  'fieldMessages',
  'labels',
  'locale',
  'timeZone',
  'limits',
  'mail',
] as const;

function refuse(place: string, what: string): never {
  throw new RulesetError(
    `${place}: ${what} cannot be written as JSON; give it a name in the "checks" or "filters" option`,
  );
}

/** A built-in rule reads its parameters from text, so a pattern, a date or a bigint is written as the text for it. */
function toParam(value: unknown, place: string): unknown {
  if (isRegExp(value) || typeof value === 'bigint') return String(value);
  if (isDate(value)) return value.toISOString();
  return value === Infinity ? Number.MAX_SAFE_INTEGER : toJsonValue(value, place);
}

/** A value that is handed on as it is must be one that JSON gives back. */
function toJsonValue(value: unknown, place: string): unknown {
  const isKept = value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
  if (isKept) return value;
  const what =
    value === Object(value)
      ? `a ${(value as object).constructor?.name}`
      : typeof value === 'bigint'
        ? 'a bigint'
        : String(value);
  throw new RulesetError(
    `${place}: ${what} cannot be written as JSON; use text, a number, a boolean, or a list or object of them`,
  );
}

/** Writes each part of a value that is no array or plain object with `write`. */
function toData(value: unknown, place: string, write = toParam): unknown {
  if (Array.isArray(value)) return Array.from(value, (item) => toData(item, place, write));
  if (!isPlain(value)) return write(value, place);
  const given = Object.entries(value).filter(([, item]) => item !== undefined);
  return Object.fromEntries(given.map(([key, item]) => [key, toData(item, place, write)]));
}

/** Whether a default comes back from its text, because the field's type reads it as it would have the value. */
function isReadBack(value: unknown, rules: readonly RuleSpec[]): boolean {
  const type = typeof value === 'bigint' ? 'bigint' : isDate(value) && 'date';
  return rules.some((spec) => spec.kind === 'rule' && spec.rule.type === type);
}

const unlessEmpty = <T extends object>(value: T): T | undefined => (Object.keys(value).length ? value : undefined);

function writeOptions(options: Options): unknown {
  if (typeof options.scene === 'function') {
    throw new RulesetError('a "scene" function cannot be written as JSON; give it to validate() instead');
  }
  if (options.now !== undefined && typeof options.now !== 'function') {
    throw new RulesetError('a fixed "now" cannot be written as JSON; give it to fromJson or to the check instead');
  }
  const names = STORED_OPTIONS.filter((name) => options[name] !== undefined && typeof options[name] !== 'function');
  return unlessEmpty(Object.fromEntries(names.map((name) => [name, toData(options[name], `option "${name}"`)])));
}

export function writeRule(spec: RuleSpec, { path, rules }: FieldSpec): object {
  const { message } = spec;
  const place = describeField(path);
  const write = (part: object, how?: typeof toParam): unknown => unlessEmpty(part) && toData(part, place, how);
  if (spec.kind === 'nested') return { ruleset: writeRuleset(spec.ruleset) };
  if ('parts' in spec) return linked.writeShape(spec, path);
  if (spec.kind === 'rule') {
    const isAsGiven = spec.rule.name === 'default' && !isReadBack(spec.args.value, rules);
    return { name: spec.rule.name, options: write(spec.args, isAsGiven ? toJsonValue : toParam), message };
  }
  if ((spec.kind === 'check' || spec.kind === 'filter') && spec.name) {
    const { args, ...named } = spec.options;
    return {
      name: spec.name,
      custom: true,
      value: write(args, toJsonValue),
      options: write(named, toJsonValue),
      message,
    };
  }
  return refuse(
    place,
    spec.kind === 'check' ? 'an unnamed function' : `a ${spec.kind === 'lazy' ? 'lazy ruleset' : spec.kind}`,
  );
}

export function writeField(spec: FieldSpec): object {
  const { rules, on, label, messages, name, description } = spec;
  const example = spec.example === undefined ? undefined : toData(spec.example, describeField(spec.path));
  return { rules: rules.map((rule) => writeRule(rule, spec)), on, label, messages, name, description, example };
}

export function writeWhen({ test, branches }: WhenSpec): object {
  if (typeof test !== 'string') refuse('when()', 'a predicate');
  return { when: test, given: branches[0].map(writeSpec), otherwise: branches[1].map(writeSpec) };
}

function writeSpec(spec: Spec): object {
  if (spec.kind === 'ruleset') return { ruleset: writeRuleset(spec) };
  if (spec.kind === 'when') return linked.writeWhen(spec);
  return { id: writePath(spec.path), ...writeField(spec) };
}

function writeRuleset(ruleset: RulesetSpec): object {
  if (ruleset.instantiate) refuse('model()', 'a class');
  return {
    options: writeOptions(ruleset.options),
    defaults: writeOptions(ruleset.defaults),
    fields: ruleset.specs.map(writeSpec),
    select: unlessEmpty(ruleset.selections.map(({ mode, paths }) => ({ [mode]: paths.map(writePath) }))),
    partial: ruleset.partial,
    scene: ruleset.scene,
    component: ruleset.component,
  };
}

export const writeJson = (ruleset: RulesetSpec): object => ({ formgate: formatOf(ruleset), ...writeRuleset(ruleset) });
