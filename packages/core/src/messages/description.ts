import type { Label, Options } from '../contracts/options.ts';
import type { Key, Path } from '../contracts/path.ts';

// All that must be known of a failure to put it into words.

/** One source of options. Its paths start `depth` keys into the input. */
export interface Layer {
  options: Options;
  depth: number;
  /** Counts from the start of the input even inside a lazy ruleset. */
  outer?: boolean;
}

/** Where the messages and labels of one ruleset's rules come from. */
export interface Layers {
  call: Options;
  /** The rulesets' own options, innermost first, and then their `.with` defaults. */
  own: readonly Layer[];
  defaults: readonly Layer[];
}

/** One way to fail. */
export interface IssueTemplate {
  /** Of the ruleset that the rule was written in. */
  scope: Layers & { options: Options };
  rule: string;
  /** In a catalogue. */
  key: string;
  params: Readonly<Record<string, unknown>>;
  synonyms?: Readonly<Record<string, string>>;
  /** A message written beside the rule. */
  message?: string;
  /** The fields that its parameters name, by the name as written. */
  others?: ReadonlyMap<string, { path: Path; label?: Label }>;
}

/** The field that failed. */
export interface Subject {
  /** In the input, from the start of the lazy ruleset that it is in. */
  path: Path;
  scope: Layers;
  label: Label | undefined;
  /** What failed is the key, not the value. */
  isKey?: boolean;
  /** By rule. */
  messages: Readonly<Record<string, string>>;
}

export interface IssueDescription {
  template: IssueTemplate;
  subject: Subject;
  /** The real path. A schema's may go on below the subject. */
  path: readonly Key[];
  /** How many keys of the path lead to the lazy ruleset that the subject is in. */
  offset: number;
  /** A message from a CheckFunc or a schema. */
  text?: string;
  /** Of `anyOf`: what each branch wanted. */
  reasons?: readonly IssueDescription[];
}
