import { RulesetError } from '../contracts/errors.ts';
import type { Options } from '../contracts/options.ts';
import { EACH } from '../contracts/path.ts';
import type { FormOrigin } from '../input/shape-form.ts';
import type { Language } from '../messages/choose-locale.ts';
import type { Other, ServerIo } from '../rules/definition.ts';
import { type AnyFile, FACTS, type FileFacts } from '../values/files.ts';
import type { Cause, PlanNode } from './plan.ts';
import type { Task } from './tasks.ts';

export type Key = string | number;

/** On an array whose items were sent under other keys than their positions: those keys. */
export const SENT_KEYS: unique symbol = Symbol.for('formgate.sentKeys');
export type List = readonly unknown[] & { [SENT_KEYS]?: readonly Key[] };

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
  /** Web files whose content a rule needs; `undefined` until it has been read. */
  files?: Map<AnyFile, FileFacts | undefined>;
  /** The tag of the language that messages will be in. */
  locale?(): string;
  /** For a request: the language that its messages came out in. */
  language?: Language;
}

export interface Fault {
  cause: Cause;
  /** `undefined` where it is just the node's own fixed path. */
  path: Key[] | undefined;
  /** How many keys of the path lead to the lazy ruleset that it is in. */
  offset: number;
  order: number[] | undefined;
  /** A message from a CheckFunc or a schema. */
  text?: string;
  /** The one found after it. Linking them is cheaper than growing an array. */
  next?: Fault;
}

const NONE: never[] = [];

/** The state of one walk over one input. */
export class Run {
  // Declared, not defined: assigning in the constructor is several times quicker on Node 20.
  declare readonly env: Env;
  /** The input of the ruleset being walked, which changes inside a lazy one. */
  declare input: unknown;
  /** The walk stops at this many failures. */
  declare readonly limit: number;
  /** Faults may be found out of order. */
  declare readonly sorts: boolean;
  declare failures: number;
  declare stopped: boolean;
  declare firstFault: Fault | undefined;
  declare lastFault: Fault | undefined;
  declare tasks: Task[] | undefined;
  /** For each `*` that the walk is inside, the list and the position in it. */
  declare lists: List[];
  declare keys: number[];
  /** Inside a lazy ruleset: the path and the order of the field that holds it, and how many such are around it. */
  declare outer: { path: Key[]; order: number[]; levels: number } | undefined;
  /** This run only reads a field for another's sake. */
  declare peeking: boolean;
  declare peeked: Map<object, { sent: unknown; other: Other }> | undefined;

  constructor(env: Env, input: unknown, limit: number, sorts: boolean) {
    this.env = env;
    this.input = input;
    this.limit = limit;
    this.sorts = sorts;
    this.failures = 0;
    this.stopped = false;
    this.firstFault = undefined;
    this.lastFault = undefined;
    this.tasks = undefined;
    this.lists = NONE;
    this.keys = NONE;
    this.outer = undefined;
    this.peeking = false;
    this.peeked = undefined;
  }

  /** Starts a loop over `list`. The caller writes each position to index `loop` of the array that it gets. */
  enter(loop: number, list: List): number[] {
    if (this.lists === NONE) this.lists = [];
    if (this.keys === NONE) this.keys = [];
    this.lists[loop] = list;
    return this.keys;
  }

  /** A new run that stands where this one does now. */
  fork(): Run {
    const run = new Run(this.env, this.input, Infinity, this.sorts);
    run.lists = [...this.lists];
    run.keys = [...this.keys];
    run.outer = this.outer;
    this.peeked ??= new Map();
    run.peeked = this.peeked;
    return run;
  }

  scratch(): Run {
    const run = this.fork();
    run.peeking = true;
    return run;
  }

  pathOf(node: PlanNode): Key[] {
    const path = this.outer ? [...this.outer.path] : [];
    let loop = 0;
    for (const key of node.path) {
      if (key !== EACH) path.push(key);
      else path.push(this.lists[loop]?.[SENT_KEYS]?.[this.keys[loop]] ?? this.keys[loop]);
      if (key === EACH) loop++;
    }
    return path;
  }

  /** Errors sort by these numbers: the order of the rules, and within a list item by item. */
  orderOf(node: PlanNode, rank = node.rank): number[] {
    const order = [rank];
    for (let above: PlanNode | undefined = node; above; above = above.parent) {
      if (above.key === EACH) order.unshift(above.firstRank, this.keys[above.loops - 1]);
    }
    return this.outer ? [...this.outer.order, ...order] : order;
  }

  /** Records a failure at the cause's field, or at `below` it. */
  fail(cause: Cause, below?: Key[], text?: string, rank?: number): undefined {
    if (++this.failures > this.limit) return;
    this.stopped = this.failures === this.limit;
    const { node } = cause;
    const { outer } = this;
    let path: Key[] | undefined;
    if (below !== undefined) path = [...this.pathOf(node), ...below];
    else if (node.loops > 0 || outer !== undefined) path = this.pathOf(node);
    const order = this.sorts ? this.orderOf(node, rank) : undefined;
    this.add({ cause, path, offset: outer === undefined ? 0 : outer.path.length, order, text, next: undefined });
  }

  add(fault: Fault): void {
    if (this.lastFault === undefined) this.firstFault = fault;
    else this.lastFault.next = fault;
    this.lastFault = fault;
  }

  listFaults(): Fault[] {
    const faults: Fault[] = [];
    for (let fault = this.firstFault; fault; fault = fault.next) faults.push(fault);
    return faults;
  }

  /** Puts the faults in the order of the rules. */
  sortFaults(): void {
    const faults = this.listFaults().sort((a, b) => compareOrders(a.order, b.order));
    this.lastFault = undefined;
    for (const fault of faults) this.add({ ...fault, next: undefined });
  }

  /** What a file's content says of it, or `undefined` if that is found out later or elsewhere. */
  factsOf(file: AnyFile): FileFacts | undefined {
    const { env } = this;
    const facts = file[FACTS] ?? env.files?.get(file);
    if (facts || env.leaveToServer) return facts;
    if (!env.files) {
      throw new RulesetError(
        'a rule needs the content of a File, whose own type cannot be trusted; use checkAsync on a ruleset from "formgate/node"',
      );
    }
    env.files.set(file, undefined);
    return undefined;
  }
}

export function compareOrders(a: number[] = NONE, b: number[] = NONE): number {
  for (let i = 0; i < a.length && i < b.length; i++) if (a[i] !== b[i]) return a[i] - b[i];
  return a.length - b.length;
}
