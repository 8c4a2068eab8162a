import type { StandardSchemaV1 } from '@standard-schema/spec';
import { anything, checkShapes, ofType, type Shape, textOrTexts, texts } from '../contracts/check-options.ts';
import { at, RulesetError } from '../contracts/errors.ts';
import { type CheckFunc, mergeOptions, type Options } from '../contracts/options.ts';
import { parsePath } from '../contracts/path.ts';
import type { ListEntry } from '../types/notation.ts';
import { partsOf } from '../values/parts-of.ts';
import { isRegExp } from '../values/realms.ts';
import { type Fields, isRecord, propertyOf } from '../values/records.ts';
import { bindCall, builtIn, paramFor } from './bind-call.ts';
import { withEnumValues } from './enums.ts';
import { linked } from './linked.ts';
import { parseRuleString } from './parse-rule-string.ts';
import {
  checkSpec,
  descriptorOf,
  type FieldDetails,
  type FieldSpec,
  type RuleCall,
  type RuleSpec,
  type RulesetSpec,
  rulesetSpec,
  type Settings,
  SHAPES,
  type Spec,
} from './spec.ts';

export const isSchema = (value: unknown): value is StandardSchemaV1 =>
  typeof propertyOf(propertyOf(value, '~standard'), 'validate') === 'function';

/** Gives each rule in a string the `options` that it has a parameter for. One that none has is left for an error. */
function withOptions(calls: RuleCall[], named: Record<string, unknown>, options: Options): RuleCall[] {
  const takes = (call: RuleCall, option: string): boolean => {
    const rule = builtIn(call.name, options);
    return !rule || paramFor(rule, option) !== undefined;
  };
  const share = (call: RuleCall): [string, unknown][] =>
    Object.entries(named).filter(([option]) => takes(call, option) || !calls.some((other) => takes(other, option)));
  return calls.map((call) => ({ ...call, named: Object.fromEntries(share(call)) }));
}

const BUILT_DETAILS = ['label', 'on', 'description', 'example'] as const;

/** Reads what a field takes. A builder also adds to `details`. */
export function readRules(
  rules: unknown,
  options: Options,
  details: FieldDetails,
  named?: Record<string, unknown>,
): RuleSpec[] {
  if (Array.isArray(rules)) return rules.flatMap((item) => readRules(item, options, details, named));
  const bind = (call: RuleCall): RuleSpec[] => withEnumValues(call, options).map((each) => bindCall(each, options));
  if (typeof rules === 'string') {
    const calls = parseRuleString(rules, options);
    return named ? withOptions(calls, named, options).flatMap(bind) : partsOf(calls, (call) => bindCall(call, options));
  }
  if (isRegExp(rules)) return [bindCall({ kind: 'call', name: 'regex', args: [rules] }, options)];
  const descriptor = descriptorOf(rules);
  switch (descriptor?.kind) {
    case 'call':
      return bind(descriptor);
    case 'anyOf':
    case 'variant':
    case 'tuple':
    case 'keys':
      return [linked.readShape(descriptor, options)];
    case 'transform':
      return [descriptor];
    case 'ruleset':
      return [{ kind: 'nested', ruleset: descriptor }];
    case 'lazy':
      return [{ kind: 'lazy', make: descriptor.make, read: (definition) => toRulesetSpec(definition, {}, options) }];
    case 'when':
      throw new RulesetError('when() belongs in a list; write ruleset([{ … }, when(…)])');
    case 'builder':
      for (const name of BUILT_DETAILS) (details as Fields)[name] = descriptor[name] ?? details[name];
      return descriptor.steps.flatMap((step) => withMessage(readRules(step.rules, options, details), step.message));
  }
  if (isSchema(rules)) return [{ kind: 'schema', schema: rules }];
  if (typeof rules === 'function') return [checkSpec(rules as CheckFunc, { args: [], ...named })];
  const fix = isRecord(rules)
    ? 'wrap nested rules in ruleset({ … }), or use dotted paths'
    : 'use a string, a function or a ruleset';
  throw new RulesetError(`${isRecord(rules) ? 'a plain object' : String(rules)} is not a rule; ${fix}`);
}

const withMessage = (specs: RuleSpec[], message?: string): RuleSpec[] =>
  // Stored rules often have a blank where nobody wrote a message.
  message?.trim() ? specs.map((spec) => ({ message, ...spec })) : specs;

export function readFieldSpec(
  path: string,
  rules: unknown,
  options: Options,
  { message, options: named, ...details }: FieldDetails & { message?: string; options?: Record<string, unknown> } = {},
): FieldSpec {
  return at(`field "${path}"`, () => {
    const specs = withMessage(readRules(rules, options, details, named), message);
    return { kind: 'field', path: parsePath(path), rules: specs, ...details };
  });
}

const names: Shape = [(value) => [value].flat().every((name) => typeof name === 'string'), 'a name or a list of names'];

export const DETAIL_SHAPES: Record<string, Shape> = {
  on: names,
  label: textOrTexts,
  message: ofType('string'),
  messages: texts,
  name: ofType('string'),
  description: ofType('string'),
  example: anything,
};

const ENTRY_SHAPES: Record<string, Shape> = {
  ...DETAIL_SHAPES,
  param: names,
  check: anything,
  options: [isRecord, 'an object'],
};

export const listOn = (on?: string | readonly string[]): FieldDetails => (on === undefined ? {} : { on: [on].flat() });

function readListEntry(entry: Fields, options: Options): FieldSpec[] {
  at(`field ${JSON.stringify(entry.param)}`, () => checkShapes(entry, ENTRY_SHAPES));
  const { param, check = '', on, ...details } = entry as unknown as ListEntry;
  return [param].flat().map((path) => readFieldSpec(path, check, options, { ...details, ...listOn(on) }));
}

/** Reads a map, a list, a `when`, a ruleset or a Standard Schema. */
export function readDefinition(definition: unknown, options: Options): Spec[] {
  if (Array.isArray(definition)) {
    return definition.flatMap((item): Spec[] =>
      isRecord(item) && 'param' in item ? readListEntry(item, options) : readDefinition(item, options),
    );
  }
  const descriptor = descriptorOf(definition);
  if (descriptor?.kind === 'ruleset') return [descriptor];
  if (descriptor?.kind === 'when') {
    const [yes, no] = descriptor.definitions.map((branch) => readDefinition(branch, options));
    return [{ kind: 'when', test: descriptor.test, branches: [yes, no] }];
  }
  if (['lazy', ...SHAPES].includes(descriptor?.kind ?? '') || isSchema(definition))
    return [readFieldSpec('', definition, options)];
  if (descriptor || !isRecord(definition)) {
    throw new RulesetError("rules must be a map such as { name: 'required' }, a list, a ruleset or a Standard Schema");
  }
  return Object.entries(definition).map(([path, rules]) => readFieldSpec(path, rules, options));
}

/** A definition with its options. A ruleset stays itself, with these options over its own. */
export function toRulesetSpec(definition: unknown, options: Options, defaults: Settings): RulesetSpec {
  const descriptor = descriptorOf(definition);
  if (descriptor?.kind !== 'ruleset')
    return rulesetSpec(readDefinition(definition, mergeOptions(defaults, options)), options, defaults);
  return {
    ...descriptor,
    options: mergeOptions(descriptor.options, options),
    defaults: mergeOptions(defaults, descriptor.defaults),
  };
}
