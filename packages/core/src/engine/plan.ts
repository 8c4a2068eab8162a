import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Label, Options } from '../contracts/options.ts';
import type { Path, Segment } from '../contracts/path.ts';
import type { Finisher, UseOf } from '../notation/spec.ts';
import type { Field, Other, ReadDate, Rule, ServerRequest, Test } from '../rules/definition.ts';
import type { Convert, FieldType } from '../values/convert.ts';
import type { Rendered } from './report.ts';
import type { Run } from './run.ts';
import type { Scope } from './scope.ts';

/** Everything that an issue needs to say about one way for a field to fail. */
export interface Cause {
  node: PlanNode;
  scope: Scope;
  rule: string;
  /** In a catalogue. */
  key: string;
  params: Readonly<Record<string, unknown>>;
  synonyms?: Readonly<Record<string, string>>;
  /** A message written beside the rule. */
  message?: string;
  /** The fields that its parameters name, by the name as written. */
  others?: Map<string, { path: Path; label?: Label }>;
  rendered?: Rendered;
}

export interface Step extends Cause {
  test: Test;
  /** Its failure ends the field. */
  fatal: boolean;
  /** As in its rule's definition. */
  tight: boolean;
}

/** A check that runs after the walk, and may wait. */
export type LaterCheck = Cause &
  ({ use: UseOf<'check'> } | { ask(value: string, request: ServerRequest): boolean | Promise<boolean> });

/** The work on a field that waits until the walk is over, in this order. */
export interface Tail {
  schemas: (Cause & { schema: StandardSchemaV1 })[];
  checks: LaterCheck[];
  outputs: ((value: unknown) => unknown)[];
  finish?: { run: Finisher; partial: boolean };
}

/** Takes a value that is not empty. Gives its data, or `undefined` if it failed. */
export type Body = (value: unknown, run: Run) => unknown;

/** What the nodes of one plan have in common. */
export interface Shared {
  /** Paths that a rule or a `when` reads, which are therefore not unknown. */
  referenced: Set<string>;
  /** Every path that has rules, in any scene or branch. */
  declared: string[];
  scene: string | undefined;
  /** `onValid` is set. */
  observed: boolean;
  lazyPlans: Map<unknown, PlanNode[]>;
}

/** One field: plain data and prepared functions, which both executors and the exports read. */
export interface PlanNode extends Field {
  shared: Shared;
  parent: PlanNode | undefined;
  /** Its key in the data. */
  key: Segment;
  /** Its path in the input; the last key differs from `key` where a class gave an outside name. */
  path: Path;
  /** How many `*` are in the path. */
  loops: number;
  /** Where its errors sort, and where those of the first field inside it do. */
  rank: number;
  firstRank: number;
  lastRank: number;
  scope: Scope;
  label?: Label;
  messages: Record<string, string>;

  type: FieldType;
  /** The built-in rules with their parameters, for the exports. */
  rules: { rule: Rule; params: Record<string, unknown> }[];
  /** It has filters whose effect a schema cannot foresee. */
  hasCustomFilter: boolean;
  prepare?: (value: unknown) => unknown;
  convert: Convert;
  wrongType: Cause;
  readDate: ReadDate;
  presence: Step[];
  checks: Step[];
  /** The most bytes or items that can pass, and the rule that says so. */
  most?: { count: number; cause: Cause };
  tail?: Tail;
  /** It or a field inside it has a tail. */
  defers: boolean;

  bail: boolean;
  nullable: boolean;
  optional: boolean;
  partial: boolean;
  /** It has no rules of its own, only fields inside it. */
  implied: boolean;
  /** Its rules run on an empty value too. */
  runsOnEmpty: boolean;
  fallback?: { value: unknown };

  /** Its data is built from rules for what is inside it, and not kept as sent. */
  shaped: boolean;
  children: Map<string, PlanNode>;
  each: PlanNode | undefined;
  unknown: NonNullable<Options['unknown']>;
  /** Keys that have rules in another scene or branch. They never pass unchecked. */
  withheld: Set<string>;

  /** Where a `when` applies: chooses the node with the right branches. */
  choose?: (value: unknown, run: Run) => PlanNode;
  /** This node with each single branch, for readers that must know every field that may exist. */
  alternatives: PlanNode[];
  /** A combination of branches that is used once, and so is not worth generating code for. */
  transient?: boolean;
  lazy?: () => PlanNode;

  /** Made on first use: by closures, and by generated code. */
  bodies: [closures?: Body, generated?: Body];
  sibling(suffix: string, scope?: Scope): string;
  other(path: string, like: Field | FieldType, scope?: Scope): { field: PlanNode; path: Path; read(run: Run): Other };
}

/** A way to fail that no written rule stands for. */
export const causeOf = (node: PlanNode, rule: string, key = rule, params: Cause['params'] = {}): Cause => ({
  node,
  scope: node.scope,
  rule,
  key,
  params,
});

/** Spelt out, since steps that were spread together would each have a shape of their own, which is slow to read. */
export function stepOf(
  { node, scope, rule, key, params, synonyms, message, others }: Cause,
  test: Test,
  { role, tight = false }: Rule,
): Step {
  return {
    node,
    scope,
    rule,
    key,
    params,
    synonyms,
    message,
    others,
    rendered: undefined,
    test,
    fatal: role === 'type',
    tight,
  };
}

/** The key that a field is read from. */
export const sourceOf = (node: PlanNode): string => node.path[node.path.length - 1] as string;

export const childrenOf = (node: PlanNode): PlanNode[] => [
  ...node.children.values(),
  ...(node.each ? [node.each] : []),
];

/** Every form that a node may take at run time. */
export function formsOf(node: PlanNode): PlanNode[] {
  return node.lazy ? formsOf(node.lazy()) : [node, ...node.alternatives];
}
