import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { CheckFunc, CheckOptions, CheckRequest, FilterFunc, Label, Options } from '../contracts/options.ts';
import type { Path } from '../contracts/path.ts';
import type { Issue } from '../contracts/result.ts';
import type { Rule } from '../contracts/rule.ts';
import type { ServerIo } from '../contracts/server-io.ts';
import { type Fields, propertyOf } from '../values/records.ts';

// Every notation is read into specs: plain records of what was written.

/** One rule as it was written on a field. */
export type RuleSpec = { message?: string } & (
  | { kind: 'rule'; rule: Rule; args: Record<string, unknown>; written: string }
  | { kind: 'check'; name?: string; run: CheckFunc; options: CheckOptions; always: boolean }
  | { kind: 'filter'; name: string; run: FilterFunc; options: CheckOptions }
  | { kind: 'transform'; run(value: unknown): unknown }
  | { kind: 'schema'; schema: StandardSchemaV1 }
  | { kind: 'nested'; ruleset: RulesetSpec }
  | { kind: 'lazy'; make(): unknown; read(definition: unknown): RulesetSpec }
  | ShapeSpec
);

/** `parts` are the branches of a choice, the positions of a tuple, or the one field that stands for an object's keys. */
export type ShapeSpec = { parts: FieldSpec[] } & (
  | { kind: 'anyOf' | 'tuple' | 'keys' }
  | { kind: 'variant'; tag: string; names: string[] }
);

export type RuleSpecOf<Kind extends RuleSpec['kind']> = Extract<RuleSpec, { kind: Kind }>;

/** What only the exports say of a field. */
export interface Annotations {
  description?: string;
  /** A value as it is sent. */
  example?: unknown;
}

export interface FieldDetails extends Annotations {
  /** The scenes in which these rules apply. */
  on?: readonly string[];
  label?: Label;
  /** By rule. */
  messages?: Readonly<Record<string, string>>;
  /** The key in the input and in errors, where that differs from the key in the data. */
  name?: string;
}

export interface FieldSpec extends FieldDetails {
  kind: 'field';
  path: Path;
  rules: RuleSpec[];
}

/** Decides a `when`. `data` is the input, with the fields that have rules already converted. */
// biome-ignore lint/suspicious/noExplicitAny: the app's callback annotates its data as it sees fit
export type Predicate = (data: any, request: Pick<CheckRequest, 'get' | 'raw' | 'context'>) => unknown;

export interface WhenSpec {
  kind: 'when';
  test: string | Predicate;
  branches: [whenTrue: Spec[], whenFalse: Spec[]];
}

export interface Selection {
  /** `replace` lists the paths to which `extend` gave new rules. */
  mode: 'pick' | 'omit' | 'replace';
  paths: readonly Path[];
}

export interface Instantiated {
  value: unknown;
  /** What the class's own `validate` found. */
  issues: Issue[];
}

/** What a class adds to its ruleset: the step from checked data to an instance. */
export type Instantiate = (
  data: Fields,
  options: Options,
  partial: boolean,
) => Instantiated | PromiseLike<Instantiated>;

/** The key in `.with` defaults under which a Node entry point passes its I/O. */
export const IO: unique symbol = Symbol.for('formgate.io');
export type Settings = Options & { [IO]?: ServerIo };

export interface RulesetSpec {
  kind: 'ruleset';
  specs: Spec[];
  options: Options;
  /** From `.with`. */
  defaults: Settings;
  selections: readonly Selection[];
  partial?: boolean;
  /** From `.scene`. */
  scene?: string;
  /** From `.named`. */
  component?: string;
  instantiate?: Instantiate;
}

export type Spec = FieldSpec | WhenSpec | RulesetSpec;

/** A rule by name, with its arguments in order or by name: what builders, lists and JSON hold. */
export interface RuleCall {
  kind: 'call';
  name: string;
  args: readonly unknown[];
  named?: Record<string, unknown>;
}

export const SHAPES = ['anyOf', 'variant', 'tuple', 'keys'] as const;

/** A shape, with its arguments as they were given. */
export type ShapeCall =
  | { kind: 'anyOf'; branches: readonly unknown[] }
  | { kind: 'variant'; tag: unknown; branches: unknown }
  | { kind: 'tuple'; positions: readonly unknown[] }
  | { kind: 'keys'; rules: unknown };

/** What an object that the library made stands for. */
export type Descriptor =
  | RulesetSpec
  | RuleCall
  | ShapeCall
  | { kind: 'always'; run: CheckFunc }
  | { kind: 'transform'; run(value: unknown): unknown }
  | { kind: 'lazy'; make(): unknown }
  | { kind: 'when'; test: string | Predicate; definitions: [unknown, unknown] }
  | ({ kind: 'builder'; steps: readonly { rules: unknown; message?: string }[] } & FieldDetails);

/** Shared by the ESM and CommonJS builds. */
const DESCRIPTOR = Symbol.for('formgate.descriptor');

export const descriptorOf = (value: unknown): Descriptor | undefined =>
  propertyOf(value, DESCRIPTOR) as Descriptor | undefined;

export function withDescriptor<T extends object>(target: T, descriptor: Descriptor): T {
  return Object.defineProperty(target, DESCRIPTOR, { value: descriptor });
}

/** A CheckFunc's spec. One from `always` runs on an empty value too. */
export function checkSpec(check: CheckFunc, options: CheckOptions): RuleSpecOf<'check'> {
  const descriptor = descriptorOf(check);
  const always = descriptor?.kind === 'always';
  return { kind: 'check', run: always ? descriptor.run : check, options, always };
}

export const rulesetSpec = (specs: Spec[], options: Options = {}, defaults: Settings = {}): RulesetSpec => ({
  kind: 'ruleset',
  specs,
  options,
  defaults,
  selections: [],
});
