import { anything, checkOptions, checkShapes, ofType, type Shape } from '../contracts/check-options.ts';
import { at, RulesetError } from '../contracts/errors.ts';
import { mergeOptions, type Options } from '../contracts/options.ts';
import { parsePath } from '../contracts/path.ts';
import { decodeFile, withoutMark } from '../values/decode.ts';
import { describeJsonFault } from '../values/json-fault.ts';
import { isBytes } from '../values/realms.ts';
import { type Fields, isRecord } from '../values/records.ts';
import { builtIn } from './bind-call.ts';
import { DETAIL_SHAPES, listOn, readDefinition, readFieldSpec } from './read-definition.ts';
import { findCustom } from './rule-names.ts';
import {
  type Descriptor,
  type FieldDetails,
  type RulesetSpec,
  rulesetSpec,
  type Selection,
  type Settings,
  SHAPES,
  type ShapeCall,
  type Spec,
  withDescriptor,
} from './spec.ts';
import { NEWEST_FORMAT } from './stored-format.ts';
import { STORED_OPTIONS } from './write-json.ts';

const text = ofType('string');
const flag = ofType('boolean');
const list: Shape = [Array.isArray, 'a list'];
const object: Shape = [isRecord, 'an object'];
const paths: Shape = [(value) => Array.isArray(value) && value.every(text[0]), 'a list of paths'];

/** Checks an object's keys and their values, after which it is a `T`. */
function expectKeys<T = Fields>(json: unknown, shapes: Record<string, Shape>, required: string): T {
  if (!isRecord(json)) throw new RulesetError(`expected an object with "${required}"`);
  checkShapes(json, shapes);
  if (json[required] === undefined) throw new RulesetError(`"${required}" is missing`);
  return json as T;
}

const has = (json: unknown, key: string): boolean => isRecord(json) && json[key] !== undefined;

function each<T>(name: string, items: unknown[], read: (item: unknown) => T): T[] {
  return items.map((item, index) => at(`${name}[${index}]`, () => read(item)));
}

interface StoredRule {
  name: string;
  value?: unknown;
  options?: Fields;
  message?: string;
  custom?: boolean;
}

interface StoredWhen {
  when: string;
  given: unknown[];
  otherwise?: unknown[];
}

interface StoredField extends Omit<FieldDetails, 'on'> {
  id: string;
  rules?: unknown;
  on?: string | string[];
}

interface StoredRuleset {
  options?: Options;
  defaults?: Options;
  fields: unknown[];
  select?: unknown[];
  partial?: boolean;
  scene?: string;
  component?: string;
}

const withMessage = (rules: object, message: string | undefined): object =>
  withDescriptor({}, { kind: 'builder', steps: [{ rules: withDescriptor({}, rules as Descriptor), message }] });

/** A part of a shape: its rules, alone or with its details. */
function readPart(json: unknown, options: Options): object {
  const { on: scenes, label, description, example } = DETAIL_SHAPES;
  const { rules, on, ...details } = has(json, 'rules')
    ? expectKeys<StoredField>(json, { rules: anything, on: scenes, label, description, example }, 'rules')
    : ({ rules: json } as StoredField);
  const steps = each('rules', [rules].flat(), (rule) => ({ rules: readRule(rule, options) }));
  return withDescriptor({}, { kind: 'builder', steps, ...details, ...listOn(on) });
}

function readStoredShape(json: unknown, kind: ShapeCall['kind'], options: Options): object {
  const shapes = kind === 'variant' ? { variant: text, branches: list } : { [kind]: kind === 'keys' ? anything : list };
  const {
    message,
    [kind]: given,
    branches,
  } = expectKeys(json, { ...shapes, message: text } as Record<string, Shape>, kind);
  const readParts = (): object[] => each(kind, given as unknown[], (part) => readPart(part, options));
  const readBranch = (branch: unknown): [string, object] => {
    const { id, ...ruleset } = expectKeys(branch, { id: text, ruleset: object }, 'id');
    return [id as string, withDescriptor({}, readNested(ruleset, options))];
  };
  const calls = {
    anyOf: () => ({ branches: readParts() }),
    tuple: () => ({ positions: readParts() }),
    keys: () => ({ rules: readPart(given, options) }),
    variant: () => ({
      tag: given,
      branches: Object.fromEntries(each('branches', (branches ?? []) as unknown[], readBranch)),
    }),
  };
  return withMessage({ kind, ...calls[kind]() }, message as string | undefined);
}

/** One of a field's rules, in the form that the other notations give it. */
function readRule(json: unknown, options: Options): unknown {
  if (typeof json === 'string') return json;
  if (has(json, 'ruleset')) return withDescriptor({}, readNested(json, options));
  const shape = SHAPES.find((kind) => has(json, kind));
  if (shape) return readStoredShape(json, shape, options);
  const stored = expectKeys<StoredRule>(
    json,
    { name: text, value: anything, options: object, message: text, custom: flag },
    'name',
  );
  const { name, value, message } = stored;
  if (stored.custom && !findCustom(name, options, { args: [] })) {
    throw new RulesetError(`"${name}" is a custom rule; give it to fromJson in the "checks" or "filters" option`);
  }
  const params = Object.values(builtIn(name, options)?.params ?? { args: 'raw*' });
  let args = value === undefined ? [] : params.join() === 'raw' ? [value] : [value].flat();
  // { "name": "required", "value": true } is a common way to write a rule that takes nothing.
  if (params.every((spec) => /^(?:text|number|count)[?*]$/.test(spec)) && (value === true || value === null)) args = [];
  return withMessage({ kind: 'call', name, args, named: stored.options }, message);
}

function readSpec(json: unknown, options: Options): Spec[] {
  if (has(json, 'ruleset')) return [readNested(json, options)];
  if (has(json, 'when')) {
    const {
      when,
      given,
      otherwise = [],
    } = expectKeys<StoredWhen>(json, { when: text, given: list, otherwise: list }, 'given');
    return [
      {
        kind: 'when',
        test: when,
        branches: [readSpecs('given', given, options), readSpecs('otherwise', otherwise, options)],
      },
    ];
  }
  if (has(json, 'param')) return readDefinition([json], options);
  const {
    id,
    rules = [],
    on,
    ...details
  } = expectKeys<StoredField>(json, { ...DETAIL_SHAPES, id: text, rules: anything }, 'id');
  const read = each('rules', [rules].flat(), (rule) => readRule(rule, options));
  return [readFieldSpec(id, read, options, { ...details, ...listOn(on) })];
}

const readSpecs = (name: string, json: unknown[], options: Options): Spec[] =>
  each(name, json, (entry) => readSpec(entry, options)).flat();

function readSelection(json: unknown): Selection {
  const mode = (['omit', 'replace'] as const).find((name) => has(json, name)) ?? 'pick';
  return { mode, paths: expectKeys<Record<string, string[]>>(json, { [mode]: paths }, mode)[mode].map(parsePath) };
}

function readStoredOptions(json: Options = {}): Options {
  checkShapes(json, Object.fromEntries(STORED_OPTIONS.map((name) => [name, anything])));
  checkOptions(json);
  return json;
}

function readRuleset(json: unknown, options: Options): RulesetSpec {
  const stored = expectKeys<StoredRuleset>(
    json,
    { options: object, defaults: object, fields: list, select: list, partial: flag, scene: text, component: text },
    'fields',
  );
  const specs = readSpecs('fields', stored.fields, options);
  return {
    ...rulesetSpec(specs, readStoredOptions(stored.options), readStoredOptions(stored.defaults)),
    selections: each('select', stored.select ?? [], readSelection),
    partial: stored.partial,
    scene: stored.scene,
    component: stored.component,
  };
}

function readNested(json: unknown, options: Options): RulesetSpec {
  const { ruleset } = expectKeys(json, { ruleset: object }, 'ruleset');
  return at('ruleset', () => readRuleset(ruleset, options));
}

function parse(source: unknown): unknown {
  const json = isBytes(source) ? decodeFile(source) : source;
  if (json === undefined && source) throw new RulesetError('the file is not valid UTF-8; save it as UTF-8');
  if (typeof json !== 'string') return json;
  try {
    return JSON.parse(withoutMark(json));
  } catch {
    if (json.slice(0, 8).includes('\0'))
      throw new RulesetError('the text was saved as UTF-16; pass its bytes, or save it as UTF-8');
    throw new RulesetError(`the rules are not valid JSON: ${describeJsonFault(withoutMark(json))}`);
  }
}

const MOST_LEVELS = 200;

function refuseDeep(json: unknown, levels: number): void {
  if (levels > MOST_LEVELS) throw new RulesetError(`the rules are nested more than ${MOST_LEVELS} levels deep`);
  if (typeof json === 'object') for (const child of Object.values(json ?? {})) refuseDeep(child, levels + 1);
}

/** Reads a map of strings, a list of fields, or a document that a ruleset wrote. */
export function readJson(source: unknown, options: Options, defaults: Settings): RulesetSpec {
  const json = parse(source);
  refuseDeep(json, 0);
  const all = mergeOptions(defaults, options);
  if (Array.isArray(json)) return rulesetSpec(readSpecs('', json, all), options, defaults);
  if (!isRecord(json) || typeof json.formgate !== 'number')
    return rulesetSpec(readDefinition(json, all), options, defaults);
  const { formgate: version, ...document } = json;
  if (!Number.isInteger(version) || version < 1 || version > NEWEST_FORMAT) {
    throw new RulesetError(
      `the rules are in format ${version}, but this release reads up to format ${NEWEST_FORMAT}; upgrade formgate`,
    );
  }
  const ruleset = readRuleset(document, all);
  return {
    ...ruleset,
    options: mergeOptions(ruleset.options, options),
    defaults: mergeOptions(defaults, ruleset.defaults),
  };
}
