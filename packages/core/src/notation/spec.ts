import type { StandardSchemaV1 } from '@standard-schema/spec';
import type {
  CheckFunc,
  CheckOptions,
  CheckRequest,
  FilterFunc,
  Label,
  Options,
  Unchecked,
} from '../contracts/options.ts';
import type { Path } from '../contracts/path.ts';
import type { Issue } from '../contracts/result.ts';
import type { Rule, ServerIo } from '../rules/definition.ts';

/** One rule as it is used on a field. Every notation is read into these. */
export type Use = { message?: string } & (
  | { kind: 'rule'; rule: Rule; args: Record<string, unknown>; written: string }
  | { kind: 'check'; name?: string; run: CheckFunc; options: CheckOptions; always: boolean }
  | { kind: 'filter'; name: string; run: FilterFunc; options: CheckOptions }
  | { kind: 'transform'; run(value: Unchecked): unknown }
  | { kind: 'schema'; schema: StandardSchemaV1 }
  | { kind: 'nested'; group: Group }
  | { kind: 'lazy'; identity: unknown; load(): Group }
);

export type UseOf<Kind extends Use['kind']> = Extract<Use, { kind: Kind }>;

export interface FieldDetails {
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
  uses: Use[];
}

/** Decides a `when`. `data` is the input, with the fields that have rules already converted. */
export type Predicate = (data: Unchecked, request: Pick<CheckRequest, 'get' | 'raw' | 'context'>) => unknown;

export interface Condition {
  kind: 'when';
  test: string | Predicate;
  branches: [whenTrue: Entry[], whenFalse: Entry[]];
}

export interface Selection {
  /** `replace` is `omit` for `extend`, where a path need not have had rules. */
  mode: 'pick' | 'omit' | 'replace';
  paths: readonly Path[];
}

/** What a class adds to its ruleset: the step from checked data to an instance. */
export type Finisher = (
  data: Unchecked,
  options: Options,
  partial: boolean,
) => { value: unknown; issues: Issue[] } | PromiseLike<{ value: unknown; issues: Issue[] }>;

/** The key in `.with` defaults under which a Node entry point passes its I/O. */
export const IO: unique symbol = Symbol.for('formgate.io');
export type Settings = Options & { [IO]?: ServerIo };

/** A ruleset's content. */
export interface Group {
  kind: 'group';
  entries: Entry[];
  options: Options;
  /** From `.with`. */
  defaults: Settings;
  selections: readonly Selection[];
  partial?: boolean;
  /** From `.scene`. */
  scene?: string;
  finish?: Finisher;
}

export type Entry = FieldSpec | Condition | Group;

/** A rule by name, with its arguments in order or by name: what builders, lists and JSON hold. */
export interface Call {
  kind: 'call';
  name: string;
  args: readonly unknown[];
  named?: Record<string, unknown>;
}

/** What the library's own objects carry under `MARK`. The key is shared by the ESM and CommonJS builds. */
export type Mark =
  | Group
  | Call
  | { kind: 'always' }
  | { kind: 'transform'; run(value: Unchecked): unknown }
  | { kind: 'lazy'; make(): unknown }
  | { kind: 'when'; test: string | Predicate; definitions: [unknown, unknown] }
  | ({ kind: 'builder'; steps: readonly { rules: unknown; message?: string }[] } & FieldDetails);

const MARK = Symbol.for('formgate.mark');

export const markOf = (value: unknown): Mark | undefined => (value as Unchecked)?.[MARK];

export function marked<T extends object>(target: T, mark: Mark): T {
  return Object.defineProperty(target, MARK, { value: mark });
}

export const makeGroup = (entries: Entry[], options: Options = {}, defaults: Settings = {}): Group => ({
  kind: 'group',
  entries,
  options,
  defaults,
  selections: [],
});
