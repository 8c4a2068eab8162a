import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { CheckFunc, CheckOptions, Options } from '../contracts/options.ts';
import type { Path, Segment } from '../contracts/path.ts';
import type { Companions, Comparer, Comparison, Context, Field, Rule, Test, Uniqueness } from '../contracts/rule.ts';
import type { ServerRequest } from '../contracts/server-io.ts';
import type { IssueTemplate, Subject } from '../messages/description.ts';
import type { Annotations, Instantiate, Predicate } from '../notation/spec.ts';
import type { Convert } from '../values/convert.ts';
import type { CheckNeeds } from './check-needs.ts';
import type { Scope } from './scope.ts';

// A plan is a tree of these nodes: plain data and prepared functions, which both executors and the exports read.

/** What the nodes of one plan have in common. */
export interface PlanFacts {
  /** Paths that a rule or a `when` reads, which are therefore not unknown. */
  referenced: Set<string>;
  /** Every path that has rules, in any scene or branch. */
  declared: string[];
  /** Something in it may ask for a field that has already been walked. */
  looksBack: boolean;
  /** What the executors have made of its nodes. */
  made?: ((node: never) => unknown)[];
}

/** Where a field stands among the rules. */
export interface Site extends Subject {
  plan: PlanFacts;
  scope: Scope;
  /** Its key in the data. That in the input, the last of `path`, differs where a class gave an outside name. */
  key: Segment;
  dataPath: Path;
  /** What was written at its path, of which the exports read the annotations and the names of rulesets. */
  written: readonly { rank: number; annotations?: Annotations; opens?: { component?: string } }[];
  /** `path` is its real path in every input. */
  isFixed: boolean;
  /** Where its errors sort, and where those of the first and the last rule at or inside it do. */
  rank: number;
  firstRank: number;
  lastRank: number;
}

/** How a value gets its field's type. */
export interface Conversion {
  /** The text filters, as one. */
  filter: ((value: unknown) => unknown) | undefined;
  /** Set if one of them is the app's. Equal for the variants of a field that have the same filters. */
  customFilterId: string | undefined;
  convert: Convert;
  /** For a form, which has only text, and so converts whatever `coerce` says. */
  convertForm: Convert;
  wrongType: IssueTemplate;
}

/** The way from one field to another. */
export interface Lookup {
  /** The depth of the deepest field that is, or holds, both. */
  shared: number;
  /** The keys from there on. */
  keys: readonly string[];
  /** The same, as a path. */
  name: string;
  /** Many items of a list may ask, and all mean the same field. */
  repeats: boolean;
}

/** A rule's relation to other fields, with the way to each. */
export type PlannedRelation =
  | (Pick<Companions, 'like' | 'passes'> & { kind: 'companions'; lookups: readonly Lookup[] })
  | (Pick<Comparison, 'like' | 'skipsFailed'> & {
      kind: 'comparison';
      lookup: Lookup;
      /** `undefined` if the other field turns out to be one that cannot be compared with. */
      against(other: Field): Comparer | undefined;
    })
  | (Uniqueness & {
      kind: 'uniqueness';
      /** Of the list whose items it goes over. */
      depth: number;
      /** The field's path. */
      name: string;
    });

/** A built-in rule, ready to run. It has a test of the value alone, or else a relation. */
export interface BuiltInCheck {
  template: IssueTemplate;
  test: Test | undefined;
  relation: PlannedRelation | undefined;
  /** The parameters of its message that depend on the value that failed. */
  lacks: ((value: unknown) => object) | undefined;
  /** Its failure ends the field. */
  isFatal: boolean;
}

export interface SchemasAction {
  kind: 'schemas';
  /** Each is given the output of the one before. */
  schemas: readonly { schema: StandardSchemaV1; template: IssueTemplate }[];
  /** Equal for the variants of a field that have the same schemas. */
  id: string;
}

export interface CheckAction {
  kind: 'check';
  template: IssueTemplate;
  scope: Scope;
  run: CheckFunc;
  needs: CheckNeeds;
  /** For `get`. */
  lookUp(path: string): Lookup;
  options: CheckOptions;
  always: boolean;
}

export interface ServerAction {
  kind: 'server';
  template: IssueTemplate;
  scope: Scope;
  ask(value: string, request: ServerRequest): boolean | Promise<boolean>;
}

/** What is done with a value that passed the built-in rules, in this order. Any may give a promise. */
export type Action =
  | SchemasAction
  | ServerAction
  | CheckAction
  | { kind: 'instantiate'; run: Instantiate; partial: boolean }
  | { kind: 'output'; run(value: never, context?: Context): unknown; isBuiltIn: boolean }
  | { kind: 'onValid' };

/** What becomes of an empty value. */
export interface EmptyRules {
  presence: readonly BuiltInCheck[];
  fallback: { value: unknown } | undefined;
  nullable: boolean;
  optional: boolean;
  /** A missing value is skipped. */
  partial: boolean;
  /** The field has no rules of its own, only fields inside it. */
  implied: boolean;
  /** Blank text is a value, and passes. */
  allowsBlank: boolean;
  /** Unless it came from a form, only a missing value is empty. */
  isStrict: boolean;
  /** Its other rules run too. */
  runsChecks: boolean;
}

interface CommonNode {
  site: Site;
  /** Its type, as rules see it. */
  field: Field;
  /** The built-in rules with their parameters, for the exports. */
  rules: readonly { rule: Rule; params: Record<string, unknown> }[];
  /** Unless all of these hold, the field is left out unchecked. */
  conditions: readonly PlannedRelation[];
  conversion: Conversion;
  onEmpty: EmptyRules;
  checks: readonly BuiltInCheck[];
  bail: boolean;
  actions: readonly Action[];
}

/** The most bytes or items that can pass, and the rule that says so. */
export interface Most {
  count: number;
  template: IssueTemplate;
}

/** Text, a number, a boolean or a date. */
export interface ScalarNode extends CommonNode {
  kind: 'scalar';
}

export interface FileNode extends CommonNode {
  kind: 'file';
  most: Most | undefined;
  readsContent: boolean;
}

/** `any`, or an array or object without rules inside: kept as sent. */
export interface KeptNode extends CommonNode {
  kind: 'kept';
}

/** A field that gets its type and its value from a Standard Schema. */
export interface ForeignNode extends CommonNode {
  kind: 'foreign';
  schemas: SchemasAction;
}

interface CommonParent extends CommonNode {
  /** Its own checks look at values that actions inside it may rewrite or remove. */
  judgesBeforeActions: boolean;
  /** Some rule at or inside it is in a branch of a `when` around it. */
  isInBranch: boolean;
  /** It was put together for one combination of branches, and is not worth generating code for. */
  isTransient: boolean;
}

interface CommonObject extends CommonParent {
  fields: readonly Slot[];
  /** The same, by key in the data and by key in the input. */
  byName: ReadonlyMap<string, Slot>;
  /** Names whose rules a scene, `pick` or `omit` took away. They never pass unchecked. */
  withheld: ReadonlySet<string>;
  unknown: NonNullable<Options['unknown']>;
}

export interface ObjectNode extends CommonObject {
  kind: 'object';
}

/** An object with rules for `*`, which go for the keys that have none of their own. */
export interface RecordNode extends CommonObject {
  kind: 'record';
  /** `undefined` if those rules were taken away. */
  each: Slot | undefined;
  /** The rules for those keys themselves. */
  keys: PlanNode | undefined;
}

/** An array whose positions are its fields. */
export interface TupleNode extends CommonObject {
  kind: 'tuple';
  length: number;
  tooLong: IssueTemplate;
}

/**
 * `anyOf` or `variant`. Each branch is the whole field, with the rules that were written around the choice, and is walked
 * in its place.
 */
export interface ChoiceNode extends CommonParent {
  kind: 'choice';
  branches: readonly PlanNode[];
  /** Of a variant. `otherwise` is the field for a value whose tag has no branch, and so fails. */
  tag: { node: PlanNode; byValue: ReadonlyMap<unknown, PlanNode>; otherwise: PlanNode } | undefined;
  /** The rules that all branches have from around the choice. */
  sharedRules: ReadonlySet<string>;
  fitsNone: IssueTemplate;
}

export interface ListNode extends CommonParent {
  kind: 'list';
  /** `undefined` if the rules for its items were taken away. */
  each: Slot | undefined;
  unknown: NonNullable<Options['unknown']>;
  most: Most | undefined;
}

export interface LazyNode extends CommonParent {
  kind: 'lazy';
  /** The root of its own plan, whose paths start again. */
  load(): PlanNode;
}

/** A `when`, at the place where its ruleset is nested. */
export interface When {
  test: string | Predicate;
  scope: Scope;
  /** The branch that it is itself inside. */
  inside: Branch | undefined;
  /** Among the `when`s of its path. */
  index: number;
}

export interface Branch {
  when: When;
  outcome: boolean;
}

/** A field whose ruleset has `when`s. It decides them for each value, which its `body` then takes. */
export interface WhenNode extends CommonParent {
  kind: 'when';
  whens: readonly When[];
  /** The same, each at its index. Those of a choice's other branches leave gaps. */
  byIndex: readonly (When | undefined)[];
  /** For a predicate's `get`, and for the field that a `when` goes by. */
  lookUp(path: string): Lookup;
  /** The field as it is outside these branches. */
  base: PlanNode;
  body: Slot;
}

/** A field that branches give rules to. Only its own rules vary, so its cost goes by the number of its branches. */
export interface ConditionalNode {
  kind: 'conditional';
  key: Segment;
  branches: readonly Branch[];
  /** The field where none is taken, if it then has rules. */
  base: PlanNode | undefined;
  /** The field under each single branch. */
  variants: readonly PlanNode[];
  /** The field under the branches at these indexes. */
  combine(taken: readonly number[]): PlanNode;
}

export type ContainerNode = ObjectNode | RecordNode | ListNode | TupleNode;

/** A node whose value has a place while it is walked. */
export type ParentNode = ContainerNode | LazyNode | WhenNode;

export type PlanNode = ScalarNode | FileNode | KeptNode | ForeignNode | ParentNode | ChoiceNode;

/** What a parent holds. */
export type Slot = PlanNode | ConditionalNode;

/** A way to fail that no written rule stands for. */
export const templateOf = (
  scope: Scope,
  rule: string,
  key = rule,
  params: IssueTemplate['params'] = {},
): IssueTemplate => ({
  scope,
  rule,
  key,
  params,
});
