import { checkOptions, checkShapes, ofType, type Shape } from '../contracts/check-options.ts';
import { at, RulesetError } from '../contracts/errors.ts';
import { mergeOptions, type Options, type Unchecked } from '../contracts/options.ts';
import { parsePath } from '../contracts/path.ts';
import { decodeFile, withoutMark } from '../values/decode.ts';
import { describeJsonFault } from '../values/json-fault.ts';
import { isRecord } from '../values/records.ts';
import { builtIn } from './bind-call.ts';
import { DETAIL_SHAPES, listOn, readDefinition, readField } from './read-definition.ts';
import { findCustom } from './rule-names.ts';
import { type Entry, type Group, makeGroup, marked, type Selection, type Settings } from './spec.ts';
import { FORMAT_VERSION, STORED_OPTIONS } from './write-json.ts';

const text = ofType('string');
const flag = ofType('boolean');
const anything: Shape = [() => true, ''];
const list: Shape = [Array.isArray, 'a list'];
const object: Shape = [isRecord, 'an object'];
const paths: Shape = [(value) => Array.isArray(value) && value.every(text[0]), 'a list of paths'];

function expectKeys(json: unknown, shapes: Record<string, Shape>, required: string): void {
  if (!isRecord(json)) throw new RulesetError(`expected an object with "${required}"`);
  checkShapes(json, shapes);
  if (json[required] === undefined) throw new RulesetError(`"${required}" is missing`);
}

function each<T>(name: string, items: unknown[], read: (item: Unchecked) => T): T[] {
  return items.map((item, index) => at(`${name}[${index}]`, () => read(item)));
}

/** One of a field's rules, in the form that the other notations give it. */
function readRule(json: Unchecked, options: Options): unknown {
  if (typeof json === 'string') return json;
  if (json?.ruleset !== undefined) return marked({}, readNested(json, options));
  expectKeys(json, { name: text, value: anything, options: object, message: text, custom: flag }, 'name');
  const { name, value, message } = json;
  if (json.custom && !findCustom(name, options, { args: [] })) {
    throw new RulesetError(`"${name}" is a custom rule; give it to fromJson in the "checks" or "filters" option`);
  }
  const params = Object.values(builtIn(name, options)?.params ?? { args: 'raw*' });
  let args = value === undefined ? [] : params.join() === 'raw' ? [value] : [value].flat();
  // { "name": "required", "value": true } is a common way to write a rule that takes nothing.
  if (params.every((spec) => /^(?:text|number|count)[?*]$/.test(spec)) && (value === true || value === null)) args = [];
  const call = marked({}, { kind: 'call', name, args, named: json.options });
  return marked({}, { kind: 'builder', steps: [{ rules: call, message }] });
}

function readEntry(json: Unchecked, options: Options): Entry[] {
  if (json?.ruleset !== undefined) return [readNested(json, options)];
  if (json?.when !== undefined) {
    expectKeys(json, { when: text, given: list, otherwise: list }, 'given');
    const [yes, no] = ['given', 'otherwise'].map((name) => readEntries(name, json[name] ?? [], options));
    return [{ kind: 'when', test: json.when, branches: [yes, no] }];
  }
  if (json?.param !== undefined) return readDefinition([json], options);
  expectKeys(json, { ...DETAIL_SHAPES, id: text, rules: anything }, 'id');
  const { id, rules = [], on, ...details } = json;
  const read = each('rules', [rules].flat(), (rule) => readRule(rule, options));
  return [readField(id, read, options, { ...details, ...listOn(on) })];
}

const readEntries = (name: string, json: unknown[], options: Options): Entry[] =>
  each(name, json, (entry) => readEntry(entry, options)).flat();

function readSelection(json: Unchecked): Selection {
  const mode = (['omit', 'replace'] as const).find((name) => json?.[name] !== undefined) ?? 'pick';
  expectKeys(json, { [mode]: paths }, mode);
  return { mode, paths: json[mode].map(parsePath) };
}

function readStoredOptions(json: Options = {}): Options {
  checkShapes(json, Object.fromEntries(STORED_OPTIONS.map((name) => [name, anything])));
  checkOptions(json);
  return json;
}

function readGroup(json: Unchecked, options: Options): Group {
  expectKeys(
    json,
    { options: object, defaults: object, fields: list, select: list, partial: flag, scene: text },
    'fields',
  );
  const entries = readEntries('fields', json.fields, options);
  return {
    ...makeGroup(entries, readStoredOptions(json.options), readStoredOptions(json.defaults)),
    selections: each('select', json.select ?? [], readSelection),
    partial: json.partial,
    scene: json.scene,
  };
}

function readNested(json: Unchecked, options: Options): Group {
  expectKeys(json, { ruleset: object }, 'ruleset');
  return at('ruleset', () => readGroup(json.ruleset, options));
}

function parse(source: unknown): Unchecked {
  const json = source instanceof Uint8Array ? decodeFile(source) : source;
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
export function readJson(source: unknown, options: Options, defaults: Settings): Group {
  const json = parse(source);
  refuseDeep(json, 0);
  const all = mergeOptions(defaults, options);
  if (Array.isArray(json)) return makeGroup(readEntries('', json, all), options, defaults);
  if (typeof json?.formgate !== 'number') return makeGroup(readDefinition(json, all), options, defaults);
  const { formgate: version, ...document } = json;
  if (version !== FORMAT_VERSION) {
    throw new RulesetError(
      `the rules are in format ${version}, but this release reads format ${FORMAT_VERSION}; upgrade formgate`,
    );
  }
  const group = readGroup(document, all);
  return { ...group, options: mergeOptions(group.options, options), defaults: mergeOptions(defaults, group.defaults) };
}
