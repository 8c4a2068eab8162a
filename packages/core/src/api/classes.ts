import { anything, checkShapes } from '../contracts/check-options.ts';
import { RulesetError } from '../contracts/errors.ts';
import { type Label, mergeOptions, type Options } from '../contracts/options.ts';
import { writePath } from '../contracts/path.ts';
import { DETAIL_SHAPES, listOn, readFieldSpec } from '../notation/read-definition.ts';
import {
  type FieldSpec,
  type Instantiate,
  type Instantiated,
  type RulesetSpec,
  rulesetSpec,
  type Settings,
} from '../notation/spec.ts';
import type { RuleDecorator } from '../types/classes.ts';
import type { FieldRules } from '../types/notation.ts';
import { type Fields, isPromise, propertyOf } from '../values/records.ts';
import { makeCollector } from './collector.ts';

export interface RuleOptions {
  /** The property's name in messages. */
  label?: Label;
  /** For JSON Schema and OpenAPI. */
  description?: string;
  /** For JSON Schema and OpenAPI: a value as it is sent. */
  example?: unknown;
  /** Messages by rule. @example { required: 'Tell us your name' } */
  messages?: Readonly<Record<string, string>>;
  /** The field's name in the input and in errors. @default the property's */
  name?: string;
  /** The scenes in which these rules apply. */
  on?: string | readonly string[];
  /** Rules for each item of an array. @example @rule('array|max:5', { each: model(Address) }) */
  each?: FieldRules;
}

interface Declared extends RuleOptions {
  property: string;
  rules: unknown;
}

export type Class<Instance = object> = new () => Instance;

// Legacy decorators list their rules on the prototype. Standard ones cannot reach the class without Symbol.metadata,
// which Node 20 lacks, so they report to the list that `model` opens while it constructs one instance.
const DECLARED = Symbol.for('formgate.declared');
const LISTENER = Symbol.for('formgate.listener');

const listAt = (holder: unknown, key: symbol): Declared[] => (propertyOf(holder, key) ?? []) as Declared[];

/**
 * Gives a class's property its rules, under standard or legacy decorators. See `model`.
 *
 * @example class User { @rule('required|minLength:7', { label: 'User name' }) name!: string }
 */
export function rule<const Rules extends FieldRules, const Details extends RuleOptions = Record<never, never>>(
  rules: Rules,
  options?: Details,
): RuleDecorator<Rules, Details> {
  checkShapes(options ?? {}, { ...DETAIL_SHAPES, each: anything });
  return (target: object | undefined, context: string | symbol | DecoratorContext): void => {
    const isLegacy = typeof context !== 'object';
    const property = isLegacy ? context : context.name;
    const isField = isLegacy
      ? typeof target !== 'function'
      : context.kind === 'field' && !context.static && !context.private;
    if (!isField || typeof property !== 'string') {
      throw new RulesetError(`@rule on "${String(property)}": it belongs on a public property that is not static`);
    }
    const declared: Declared = { ...options, property, rules };
    if (isLegacy) {
      Object.defineProperty(target, DECLARED, { value: [...listAt(target, DECLARED), declared], configurable: true });
    } else {
      context.addInitializer(function (this: unknown) {
        const { constructor: Model } = this as object;
        if (Object.hasOwn(Model, LISTENER)) listAt(Model, LISTENER).push(declared);
      });
    }
  };
}

function declarationsOf(Model: Class): Declared[] {
  const heard: Declared[] = [];
  Object.defineProperty(Model, LISTENER, { value: heard, configurable: true });
  try {
    return [...listAt(new Model(), DECLARED), ...heard];
  } finally {
    Reflect.deleteProperty(Model, LISTENER);
  }
}

function instantiator(Model: Class, properties: string[]): Instantiate {
  return (data, options, partial) => {
    const value = new Model() as Fields;
    // A PATCH must not gain the values that the class starts with.
    for (const property of properties) if (partial || value[property] === undefined) delete value[property];
    for (const key of Object.keys(data)) {
      // With unknown: 'keep', what a client sends must not replace a method.
      if (properties.includes(key) || !(key in value)) value[key] = data[key];
    }
    const collector = makeCollector({}, options);
    const done = (): Instantiated => ({ value, issues: collector.issues });
    const outcome = typeof value.validate === 'function' ? value.validate(collector) : undefined;
    return isPromise(outcome) ? outcome.then(done) : done();
  };
}

export function readClass(Model: Class, options: Options, defaults: Settings): RulesetSpec {
  const declarations = typeof Model === 'function' ? declarationsOf(Model) : [];
  if (declarations.length === 0) throw new RulesetError('model() takes a class that has @rule on its properties');
  const all = mergeOptions(defaults, options);
  const entries = declarations.flatMap(({ property, rules, each, on, ...details }): FieldSpec[] => {
    const path = writePath([property]);
    const own = readFieldSpec(path, rules, all, { ...details, ...listOn(on) });
    return each === undefined ? [own] : [own, readFieldSpec(`${path}.*`, each, all, listOn(on))];
  });
  const properties = declarations.map(({ property }) => property);
  return { ...rulesetSpec(entries, options, defaults), instantiate: instantiator(Model, properties) };
}
