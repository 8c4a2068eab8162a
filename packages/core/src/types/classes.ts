import type { Blueprint, ScenesOf, WithOptions } from './blueprint.ts';
import type { FieldData } from './data.ts';
import type { Each, InnerEntry, OwnEntry } from './entries.ts';
import type { Nested, Scan } from './facts.ts';
import type { NoOptions } from './notation.ts';
import type { Ruleset, Syntax } from './ruleset.ts';

/** The compiler does not look behind `infer`, so this costs nothing until the rules are known. */
type PropertyData<Rules, Details> =
  FieldData<
    | OwnEntry<Scan<Rules, string>>
    | (Details extends { each: infer Item } ? InnerEntry<Each, Scan<Item, string>> : never)
  > extends infer Data
    ? Data
    : never;

/** Whether a property may be missing is left to the class, since it may have an initial value. */
type Agreeing<Data, Declared> = unknown extends Data
  ? unknown
  : [Data] extends [Declared]
    ? unknown
    : { 'the rules give': Data; 'but the property is': Declared };

/** A standard and a legacy property decorator in one. */
export interface RuleDecorator<Rules, Details> {
  <This, Value>(
    target: undefined,
    context: ClassFieldDecoratorContext<This, Value> & Agreeing<PropertyData<Rules, Details>, Value>,
  ): void;
  <This extends object, Key extends keyof This>(
    target: This & Agreeing<PropertyData<Rules, Details>, This[Key]>,
    key: Key,
  ): void;
}

/** The compiler cannot see a class's rules, so any of them may be limited to another scene than that of `O`. */
export type ModelRuleset<Instance, O, Data = O extends { scene: unknown } ? Partial<Instance> : Instance> =
  WithOptions<Blueprint<OwnEntry<Nested<Data> | 'instance'>, NoOptions, undefined, false>, O> extends infer From extends
    Blueprint
    ? Ruleset<Data, ScenesOf<From>, Syntax<O>, From>
    : never;
