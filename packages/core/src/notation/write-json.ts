import { RulesetError } from '../contracts/errors.ts';
import type { Options } from '../contracts/options.ts';
import { describeField, writePath } from '../contracts/path.ts';
import { isPlain } from '../values/records.ts';
import type { Entry, Group, Use } from './spec.ts';

export const FORMAT_VERSION = 1;

/** The options that are data. The rest are code or belong to one process, and are given to `fromJson` again. */
export const STORED_OPTIONS = [
  'unknown',
  'coerce',
  'skipOnEmpty',
  'stopOn',
  'scenes',
  'scene',
  'messages',
  'fieldMessages',
  'labels',
  'locale',
  'limits',
  'mail',
] as const;

function refuse(place: string, what: string): never {
  throw new RulesetError(
    `${place}: ${what} cannot be written as JSON; give it a name in the "checks" or "filters" option`,
  );
}

/** Arguments as JSON values. Patterns, dates and large numbers become the text that reads back as them. */
function toData(value: unknown, place: string): unknown {
  if (value instanceof RegExp || typeof value === 'bigint') return String(value);
  if (value instanceof Date) return value.toISOString();
  if (Array.isArray(value)) return value.map((item) => toData(item, place));
  if (isPlain(value)) return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, toData(item, place)]));
  if (value === Infinity) return Number.MAX_SAFE_INTEGER;
  return value === Object(value) ? refuse(place, 'an option that is not plain data') : value;
}

const unlessEmpty = <T extends object>(value: T): T | undefined => (Object.keys(value).length ? value : undefined);

function writeOptions(options: Options): unknown {
  if (typeof options.scene === 'function') {
    throw new RulesetError('a "scene" function cannot be written as JSON; give it to validate() instead');
  }
  const names = STORED_OPTIONS.filter((name) => options[name] !== undefined && typeof options[name] !== 'function');
  return unlessEmpty(Object.fromEntries(names.map((name) => [name, toData(options[name], `option "${name}"`)])));
}

function writeUse(use: Use, place: string): object {
  const { message } = use;
  if (use.kind === 'nested') return { ruleset: writeGroup(use.group) };
  if (use.kind === 'rule') return { name: use.rule.name, options: toData(unlessEmpty(use.args), place), message };
  if ((use.kind === 'check' || use.kind === 'filter') && use.name) {
    const { args, ...named } = use.options;
    const [value, options] = [args, named].map((part) => toData(unlessEmpty(part), place));
    return { name: use.name, custom: true, value, options, message };
  }
  return refuse(
    place,
    use.kind === 'check' ? 'an unnamed function' : `a ${use.kind === 'lazy' ? 'lazy ruleset' : use.kind}`,
  );
}

function writeEntry(entry: Entry): object {
  if (entry.kind === 'group') return { ruleset: writeGroup(entry) };
  if (entry.kind === 'when') {
    if (typeof entry.test !== 'string') refuse('when()', 'a predicate');
    return { when: entry.test, given: entry.branches[0].map(writeEntry), otherwise: entry.branches[1].map(writeEntry) };
  }
  const { path, uses, on, label, messages, name } = entry;
  return {
    id: writePath(path),
    rules: uses.map((use) => writeUse(use, describeField(path))),
    on,
    label,
    messages,
    name,
  };
}

function writeGroup(group: Group): object {
  if (group.finish) refuse('model()', 'a class');
  return {
    options: writeOptions(group.options),
    defaults: writeOptions(group.defaults),
    fields: group.entries.map(writeEntry),
    select: unlessEmpty(group.selections.map(({ mode, paths }) => ({ [mode]: paths.map(writePath) }))),
    partial: group.partial,
    scene: group.scene,
  };
}

export const writeJson = (group: Group): object => ({ formgate: FORMAT_VERSION, ...writeGroup(group) });
