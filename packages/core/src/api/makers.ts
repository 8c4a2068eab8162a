import type { Options } from '../contracts/options.ts';
import { readJson } from '../notation/read-json.ts';
import type { Settings } from '../notation/spec.ts';
import type { ModelRuleset } from '../types/classes.ts';
import type { FieldRules } from '../types/notation.ts';
import type { CheckedRules, NoOptions, Ruleset, ValueResult } from '../types/ruleset.ts';
import { checkNamed } from './check-value.ts';
import { type Class, readClass } from './classes.ts';
import { type Collector, makeCollector } from './collector.ts';
import { linkShapes, linkWhen } from './link.ts';
import { checked, makeRuleset } from './ruleset.ts';

// The functions that `formgate` and `formgate/node` both offer, the latter with its I/O among the defaults.

export interface CheckValue {
  /**
   * Checks one value. Its errors are under `value`.
   *
   * @example checkValue('mira@example.com', 'required|email').ok
   */
  <const Rules extends FieldRules, Value = unknown>(
    value: Value,
    rules: CheckedRules<Rules, NoOptions>,
  ): ValueResult<Rules, NoOptions, Value>;
  <const Rules extends FieldRules, const O extends Options, Value = unknown>(
    value: Value,
    rules: CheckedRules<Rules, O>,
    options: O,
  ): ValueResult<Rules, O, Value>;
}

export interface CollectorMaker {
  /**
   * Gathers the errors of checks that are made one by one.
   *
   * @example const v = collector(); v.check(age, 'age', 'int|max:140'); if (v.hasErrors()) return v.errors;
   */
  (options?: Options): Collector;
}

export interface FromJson {
  /**
   * Reads rules from JSON text, its bytes or its parsed value: a map of strings, a list of `{ id, rules }`, or what
   * `JSON.stringify(rules)` wrote. Named checks and filters are given in `options`.
   */
  (json: unknown, options?: Options): Ruleset;
}

export interface Model {
  /** The ruleset of a class whose properties have `@rule`. Its data is an instance of the class. */
  <Instance extends object, const O extends Options = NoOptions>(
    Model: Class<Instance>,
    options?: O & Options,
  ): ModelRuleset<Instance, O>;
}

export const checkValueWith = (defaults: Settings): CheckValue =>
  ((value: unknown, rules: unknown, options?: Options) =>
    checkNamed(value, 'value', rules, checked(options), defaults)) as CheckValue;

export const collectorWith =
  (defaults: Settings): CollectorMaker =>
  (options) =>
    makeCollector(checked(options), defaults);

export const fromJsonWith =
  (defaults: Settings): FromJson =>
  (json, options) => {
    linkWhen();
    linkShapes();
    return makeRuleset(readJson(json, checked(options), defaults));
  };

export const modelWith = (defaults: Settings): Model =>
  ((Model: Class, options?: Options) => makeRuleset(readClass(Model, checked(options), defaults))) as Model;
