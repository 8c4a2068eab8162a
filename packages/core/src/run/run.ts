import { RulesetError } from '../contracts/errors.ts';
import type { Options } from '../contracts/options.ts';
import type { Key } from '../contracts/path.ts';
import type { Context, Field } from '../contracts/rule.ts';
import type { ServerIo } from '../contracts/server-io.ts';
import type { FormOrigin } from '../input/shape-form.ts';
import type { Language } from '../messages/choose-locale.ts';
import type { IssueTemplate } from '../messages/description.ts';
import type { Action, PlanNode } from '../plan/nodes.ts';
import { type AnyFile, FACTS, type FileFacts } from '../values/files.ts';
import { Fingerprints } from '../values/fingerprints.ts';
import { isTimeZone } from '../values/time-zones.ts';
import { Notes } from './notes.ts';
import type { Place, PlaceKey } from './place.ts';
import type { Waiting } from './waiting.ts';

/** What one check is given besides its input. */
export interface Env {
  /** The caller can wait for a promise. */
  wait: boolean;
  /** The options of this call that need no plan of their own. */
  call?: Options;
  raw?: unknown;
  acceptLanguage?: string;
  /** Made only if a check needs it. */
  signal?(): AbortSignal;
  io?: ServerIo;
  /** Set when the input came from a form. */
  form?: FormOrigin;
  /** In a browser: rules that need the server pass, since it will check them. */
  leaveToServer?: boolean;
  /** The content of a web File is read if a rule needs it. */
  readsFiles?: boolean;
  /** The input is a field's default, with no fields around it. A field in it that others may exclude is left out. */
  isAlone?: boolean;
  /** For a request: the language that its messages came out in. */
  language?: Language;
  /** Set to check only some fields. Generated code does not ask it, so it needs `jit: false`. */
  focus?: Focus;
}

/** The fields that a dry run asks about. */
export interface Focus {
  runs(action: Action, parent: Place, key: PlaceKey): boolean;
  reports(issue: RawIssue): boolean;
}

/** What is the same for every check with one plan. */
export interface RunSettings {
  /** The walk stops at this many failures. */
  limit: number;
  stopsAtFirst: boolean;
  jit: boolean;
  /** Something may ask for a field that has already been walked. */
  looksBack: boolean;
  io: ServerIo | undefined;
  languageFor(env: Env): Language;
}

/** A failure as the walk records it. It gets its path and its words only at the end. */
export interface RawIssue {
  template: IssueTemplate;
  node: PlanNode;
  parent: Place;
  key: PlaceKey;
  /** From a schema, a class or an unknown key: the rest of its path. */
  below: readonly Key[] | undefined;
  /** A message from a CheckFunc or a schema. */
  text: string | undefined;
  /** Of `anyOf`: the first failure of each branch. */
  reasons?: readonly RawIssue[];
  /** Where the walk would have found it if nothing had to be waited for. */
  turn: number;
  /** Linking them is cheaper than growing an array. */
  next: RawIssue | undefined;
}

/** What a check works out only if its rules need it. */
export class Workspace {
  readonly notes = new Notes();
  fingerprints: Fingerprints | undefined;
  /** Of web Files. */
  facts: Map<AnyFile, FileFacts> | undefined;
  /** What each `timeZone` function gave. */
  timeZones: Map<unknown, string | undefined> | undefined;
  /** The walk's, and the trier's. */
  readonly readers: Run[] = [];
  trier: Run | undefined;
  /** The conditions that are being asked, which may lead back to themselves. */
  asking: Set<unknown> | undefined;
  /** With `stopOn: 'first'`: the order of the first error, of those up to one. */
  earliest: { order: number[]; upTo: RawIssue | undefined } | undefined;
  /** For schemas that gave the reader a promise, that promise, until the walk takes it over. */
  ahead: Map<string, unknown> | undefined;
  /** The walk has been in a lazy ruleset that looks back. */
  looksBack = false;
  /** It has been inside so many lazy rulesets that the input is to blame if the stack ends. */
  isDeep = false;
}

/** The state of one walk over one input. */
export class Run implements Context {
  // Declared, not defined: assigning in the constructor is several times quicker on Node 20.
  declare readonly env: Env;
  declare readonly settings: RunSettings;
  declare input: unknown;
  /** It only converts fields, for the sake of whoever asked for them, and stops short of relations and actions. */
  declare readonly isReader: boolean;
  /** It is a reader that tries a branch of `anyOf`: it does judge relations, and stops at the first failure. */
  declare readonly isTrier: boolean;
  declare failures: number;
  /** The walk must not go on: it has enough failures, or enough promises for now. */
  declare stopped: boolean;
  declare first: RawIssue | undefined;
  declare last: RawIssue | undefined;
  declare waiting: Waiting | undefined;
  declare workspace: Workspace | undefined;

  constructor(env: Env, settings: RunSettings, input: unknown, isReader: boolean, isTrier = false) {
    this.env = env;
    this.settings = settings;
    this.input = input;
    this.isReader = isReader;
    this.isTrier = isTrier;
    this.failures = 0;
    this.stopped = false;
    this.first = undefined;
    this.last = undefined;
    this.waiting = undefined;
    this.workspace = undefined;
  }

  open(): Workspace {
    this.workspace ??= new Workspace();
    return this.workspace;
  }

  /** The run that reads fields for this one, with the same notes. */
  reader(): Run {
    if (this.isReader && !this.isTrier) return this;
    const { readers } = this.open();
    readers[+this.isTrier] ??= this.aside(false);
    return readers[+this.isTrier];
  }

  /** A reader or a trier for the same check. */
  aside(isTrier: boolean): Run {
    const run = new Run(this.env, this.settings, this.input, true, isTrier);
    run.workspace = this.workspace;
    return run;
  }

  /** Whether what this run works out may be asked for again. */
  keepsNotes(): boolean {
    return this.isReader || this.settings.looksBack || this.workspace?.looksBack === true;
  }

  /** Records that the value at `key` failed. A reader keeps only its first failure. */
  fail(
    template: IssueTemplate,
    node: PlanNode,
    parent: Place,
    key: PlaceKey,
    text?: string,
    below?: readonly Key[],
  ): undefined {
    const turn = this.waiting === undefined ? 0 : this.waiting.turn;
    return this.record({ template, node, parent, key, below, text, turn, next: undefined }, parent);
  }

  /** Records a failure at or inside a value of `parent`. */
  record(issue: RawIssue, parent: Place): undefined {
    parent.failed = true;
    if (!this.isReader && this.env.focus?.reports(issue) === false) return;
    this.failures++;
    if (this.isReader) {
      this.first ??= issue;
      this.stopped = this.isTrier;
      return;
    }
    this.stopped ||= this.failures >= this.settings.limit;
    if (this.last === undefined) this.first = issue;
    else this.last.next = issue;
    this.last = issue;
  }

  now({ clock }: Field): number {
    const now = this.env.call?.now ?? clock ?? Date.now;
    return +(typeof now === 'function' ? now() : now);
  }

  timeZone({ timeZone }: Field): string | undefined {
    const option = this.env.call?.timeZone ?? timeZone;
    if (typeof option !== 'function') return option;
    const workspace = this.open();
    workspace.timeZones ??= new Map();
    if (!workspace.timeZones.has(option)) {
      // It may come from a client's header, so one that is no zone counts as none.
      const name = option(this.env.raw);
      workspace.timeZones.set(option, isTimeZone(name) ? name : undefined);
    }
    return workspace.timeZones.get(option);
  }

  factsOf(file: AnyFile): FileFacts | undefined {
    // Whether a web File has been read by now is a matter of timing, which no other field's verdict may go by.
    if (file[FACTS] || (this.isReader && !this.isTrier) || this.env.leaveToServer) return file[FACTS];
    const facts = this.workspace?.facts?.get(file);
    if (facts || this.isTrier) return facts;
    throw new RulesetError(
      'a rule needs the content of a File, whose own type cannot be trusted; use checkAsync on a ruleset from "formgate/node"',
    );
  }

  fingerprint(value: unknown): unknown {
    if (typeof value !== 'object') return value;
    const workspace = this.open();
    workspace.fingerprints ??= new Fingerprints();
    return workspace.fingerprints.of(value);
  }
}

/**
 * Takes a value, which is at `key` in `parent`, and gives its data: `undefined` if it has none or failed, and a
 * `Pending` if it waits for a promise.
 */
export type Walk = (sent: unknown, parent: Place, key: PlaceKey, run: Run) => unknown;

/** What a walk gives for an empty item, which leaves no gap in its list as one that failed does. */
export const DROPPED: unique symbol = Symbol('dropped');

/** Stands for a missing object that nobody declared, so that the rules of the fields inside it still apply. */
export const NOT_SENT: object = Object.freeze({});
