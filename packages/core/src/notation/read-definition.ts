import type { StandardSchemaV1 } from '@standard-schema/spec';
import { checkShapes, ofType, type Shape, textOrTexts, texts } from '../contracts/check-options.ts';
import { at, RulesetError } from '../contracts/errors.ts';
import { type CheckFunc, mergeOptions, type Options, type Unchecked } from '../contracts/options.ts';
import { parsePath } from '../contracts/path.ts';
import { isRecord } from '../values/records.ts';
import { bindCall, builtIn, paramFor } from './bind-call.ts';
import { parseRuleString } from './parse-rule-string.ts';
import {
  type Call,
  type Entry,
  type FieldDetails,
  type FieldSpec,
  type Group,
  makeGroup,
  markOf,
  type Settings,
  type Use,
} from './spec.ts';

const isSchema = (value: Unchecked): value is StandardSchemaV1 => typeof value?.['~standard']?.validate === 'function';

/** Gives each rule in a string the `options` that it has a parameter for. One that none has is left for an error. */
function withOptions(calls: Call[], named: Record<string, unknown>, options: Options): Call[] {
  const takes = (call: Call, option: string): boolean => {
    const rule = builtIn(call.name, options);
    return !rule || paramFor(rule, option) !== undefined;
  };
  const share = (call: Call): [string, unknown][] =>
    Object.entries(named).filter(([option]) => takes(call, option) || !calls.some((other) => takes(other, option)));
  return calls.map((call) => ({ ...call, named: Object.fromEntries(share(call)) }));
}

/** Reads what a field takes. A builder also adds to `details`. */
function readUses(rules: unknown, options: Options, details: FieldDetails, named?: Record<string, unknown>): Use[] {
  if (Array.isArray(rules)) return rules.flatMap((item) => readUses(item, options, details, named));
  if (typeof rules === 'string') {
    const calls = parseRuleString(rules, options);
    return (named ? withOptions(calls, named, options) : calls).map((call) => bindCall(call, options));
  }
  if (rules instanceof RegExp) return [bindCall({ kind: 'call', name: 'regex', args: [rules] }, options)];
  const mark = markOf(rules);
  switch (mark?.kind) {
    case 'call':
      return [bindCall(mark, options)];
    case 'transform':
      return [mark];
    case 'group':
      return [{ kind: 'nested', group: mark }];
    case 'lazy':
      return [{ kind: 'lazy', identity: mark.make, load: () => toGroup(mark.make(), {}, options) }];
    case 'when':
      throw new RulesetError('when() belongs in a list; write ruleset([{ … }, when(…)])');
    case 'builder':
      details.label = mark.label ?? details.label;
      details.on = mark.on ?? details.on;
      return mark.steps.flatMap((step) => withMessage(readUses(step.rules, options, details), step.message));
  }
  if (isSchema(rules)) return [{ kind: 'schema', schema: rules }];
  if (typeof rules === 'function') {
    return [
      { kind: 'check', run: rules as CheckFunc, options: { args: [], ...named }, always: mark?.kind === 'always' },
    ];
  }
  const fix = isRecord(rules)
    ? 'wrap nested rules in ruleset({ … }), or use dotted paths'
    : 'use a string, a function or a ruleset';
  throw new RulesetError(`${isRecord(rules) ? 'a plain object' : String(rules)} is not a rule; ${fix}`);
}

const withMessage = (uses: Use[], message?: string): Use[] =>
  // Stored rules often have a blank where nobody wrote a message.
  message?.trim() ? uses.map((use) => ({ message, ...use })) : uses;

export function readField(
  path: string,
  rules: unknown,
  options: Options,
  { message, options: named, ...details }: FieldDetails & { message?: string; options?: Record<string, unknown> } = {},
): FieldSpec {
  return at(`field "${path}"`, () => {
    const uses = withMessage(readUses(rules, options, details, named), message);
    return { kind: 'field', path: parsePath(path), uses, ...details };
  });
}

const names: Shape = [(value) => [value].flat().every((name) => typeof name === 'string'), 'a name or a list of names'];

export const DETAIL_SHAPES: Record<string, Shape> = {
  on: names,
  label: textOrTexts,
  message: ofType('string'),
  messages: texts,
  name: ofType('string'),
};

const ENTRY_SHAPES: Record<string, Shape> = {
  ...DETAIL_SHAPES,
  param: names,
  check: [() => true, ''],
  options: [isRecord, 'an object'],
};

export const listOn = (on?: string | readonly string[]): FieldDetails => (on === undefined ? {} : { on: [on].flat() });

function readListEntry(entry: Unchecked, options: Options): FieldSpec[] {
  at(`field ${JSON.stringify(entry.param)}`, () => checkShapes(entry, ENTRY_SHAPES));
  const { param, check = '', on, ...details } = entry;
  return [param].flat().map((path) => readField(path, check, options, { ...details, ...listOn(on) }));
}

/** Reads a map, a list, a `when`, a ruleset or a Standard Schema. */
export function readDefinition(definition: unknown, options: Options): Entry[] {
  if (Array.isArray(definition)) {
    return definition.flatMap((item): Entry[] =>
      isRecord(item) && 'param' in item ? readListEntry(item, options) : readDefinition(item, options),
    );
  }
  const mark = markOf(definition);
  if (mark?.kind === 'group') return [mark];
  if (mark?.kind === 'when') {
    const [yes, no] = mark.definitions.map((branch) => readDefinition(branch, options));
    return [{ kind: 'when', test: mark.test, branches: [yes, no] }];
  }
  if (mark?.kind === 'lazy' || isSchema(definition)) return [readField('', definition, options)];
  if (mark || !isRecord(definition)) {
    throw new RulesetError("rules must be a map such as { name: 'required' }, a list, a ruleset or a Standard Schema");
  }
  return Object.entries(definition).map(([path, rules]) => readField(path, rules, options));
}

/** A definition with its options. A ruleset stays itself, with these options over its own. */
export function toGroup(definition: unknown, options: Options, defaults: Settings): Group {
  const mark = markOf(definition);
  if (mark?.kind !== 'group')
    return makeGroup(readDefinition(definition, mergeOptions(defaults, options)), options, defaults);
  return { ...mark, options: mergeOptions(mark.options, options), defaults: mergeOptions(defaults, mark.defaults) };
}
