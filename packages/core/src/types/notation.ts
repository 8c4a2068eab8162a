import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { CheckFunc, Label } from '../contracts/options.ts';

// What may be written as rules. The keys that start with "~" exist for the compiler only.

export interface Transform<Output = unknown> {
  readonly '~transform': Output;
}

export interface Lazy<Rules = unknown> {
  readonly '~lazy': Rules;
}

export interface When<Then = unknown, Otherwise = unknown> {
  readonly '~when': [Then, Otherwise];
}

export interface AnyOf<Branches = readonly unknown[]> {
  readonly '~anyOf': Branches;
}

export interface Variant<Tag = string, Branches = unknown> {
  readonly '~variant': [Tag, Branches];
}

export interface Tuple<Positions = readonly unknown[]> {
  readonly '~tuple': Positions;
}

export interface Keys<Rules = unknown> {
  readonly '~keys': Rules;
}

export type Shape = AnyOf | Variant | Tuple | Keys;

export interface Built<Facts = unknown> {
  readonly '~facts': Facts;
}

/** Hands types on to be inferred. With no members, it makes no difference to what can be assigned to what. */
// biome-ignore lint/suspicious/noEmptyInterface: an alias of an empty type would lose its arguments
export interface Carrier<_First, _Second> {}

/** `T`, as a result in which the compiler does not search for what a caller's annotation might imply. */
export type Shielded<T> = [T] extends [infer Same] ? Same : never;

/**
 * `T`, except while the compiler compares two instances of one interface, for which it sets each method's own type
 * parameters to `any`. What a method would give then neither decides the comparison nor slows it. `Unused` is a type
 * parameter that nothing else sets. Until it is known it also shields `T`, which may be an object whose insides are generic.
 */
export type UnlessCompared<Unused, T> = 0 extends 1 & Unused
  ? never
  : [T, Unused] extends [infer Same, unknown]
    ? Same
    : never;

/** The tuple strips the alias, which an app's own declarations would otherwise have to name. */
export type NoOptions = [Record<never, never>][0];

/** An enum, or an object of constants. */
export type EnumObject = { readonly [name: string]: string | number };

type FieldRule = string | RegExp | CheckFunc | StandardSchemaV1 | Transform | Lazy | Built | Shape;

/**
 * What a field takes: a rule string, a RegExp, a CheckFunc, a ruleset, a Standard Schema, a builder, a shape, or an
 * array of them.
 */
export type FieldRules = FieldRule | readonly FieldRule[];

/** Rules by path. */
export type RuleMap = { readonly [path: string]: FieldRules };

/** A branch of `anyOf`, or a position of `tuple`. */
export type RulesOrMap = FieldRule | RuleMap | readonly (FieldRule | RuleMap)[];

/** One entry of the list notation. */
export interface ListEntry {
  /** The field's path, or several. */
  param: string | readonly string[];
  check?: FieldRules;
  /** A rule's parameters by name, or whatever a CheckFunc needs. @example { length: 5 } */
  options?: Readonly<Record<string, unknown>>;
  message?: string;
  label?: Label;
  /** For JSON Schema and OpenAPI. */
  description?: string;
  /** For JSON Schema and OpenAPI: a value as it is sent. */
  example?: unknown;
  /** The scenes in which this entry applies. */
  on?: string | readonly string[];
}

type Part = RuleMap | StandardSchemaV1 | When | Lazy | Shape;

/** Rules in any notation: a map, a list, a ruleset, a shape or a Standard Schema. */
export type Definition = Part | readonly (Part | ListEntry | readonly (Part | ListEntry)[])[];
