import { RulesetError } from '../contracts/errors.ts';
import type { Options } from '../contracts/options.ts';
import type { Issue, Messages, Result } from '../contracts/result.ts';
import { didYouMean } from '../contracts/suggest.ts';
import { readInput } from '../input/read-input.ts';
import { shapeForm } from '../input/shape-form.ts';
import { chooseLanguage, type Language } from '../messages/choose-locale.ts';
import { fieldName } from '../messages/render.ts';
import { isKnown } from '../notation/rule-names.ts';
import { type Group, IO, type Settings } from '../notation/spec.ts';
import { RULES } from '../rules/registry.ts';
import { bodyOf, walker } from './closures.ts';
import { type Expansion, expand } from './expand.ts';
import { type Body, causeOf, childrenOf, type PlanNode } from './plan.ts';
import { planTree } from './plan-tree.ts';
import { report } from './report.ts';
import { type Env, type Fault, Run } from './run.ts';
import { outermostScope } from './scope.ts';
import { keepsPart } from './steps.ts';
import { runTasks, type Task } from './tasks.ts';

/** The rules of one scene, ready to run. */
export interface Plan {
  root: PlanNode;
  /** Made on first use. */
  walk?: Body;
  /** The walk may find errors in another order than that of the rules. */
  unordered: boolean;
}

const SYNC: Env = { wait: false };

function isOrdered(node: PlanNode, after = { rank: -1 }): boolean {
  if (node.rank < after.rank || node.choose || node.lazy || (node.shaped && node.checks.length)) return false;
  after.rank = node.rank;
  return childrenOf(node).every((child) => isOrdered(child, after));
}

function refuseMisspeltMessages(options: Options): void {
  for (const name of Object.keys(options.messages ?? {})) {
    const fix = isKnown(name, options) ? '' : didYouMean(name, Object.keys(RULES));
    if (fix) throw new RulesetError(`option "messages" names the unknown rule "${name}"${fix}`);
  }
}

/** A ruleset with the options of its calls settled: its plans, and the way from an input to a result. */
export class Checker {
  /** Of the ruleset as a whole. */
  readonly options: Settings;
  private readonly plans = new Map<string | undefined, Plan>();
  private readonly scenes: Set<string>;
  private readonly scene: Options['scene'];
  /** The plan, where no request can choose another. */
  private readonly fixed: Plan | undefined;
  private readonly mostIssues: number;
  private readonly stopsAtFirst: boolean;
  private readonly jit: boolean;
  /** The language, where no request can choose another. */
  private fixedLanguage: Language | undefined;

  constructor(
    private readonly group: Group,
    private readonly call: Options = {},
  ) {
    const overview = this.expand(undefined);
    const inner = overview.placed.map(({ scope }) => scope.options).find((options) => options.locales);
    this.options = { locales: inner?.locales, locale: inner?.locale, ...overview.scope.options };
    this.scenes = overview.scenes;
    const chosen = call.scene ?? group.scene ?? group.options.scene;
    // A scene from `.with` is for the rules that have scenes.
    this.scene = chosen ?? (this.scenes.size ? this.options.scene : undefined);
    this.mostIssues = this.options.limits?.issues ?? 100;
    this.stopsAtFirst = this.options.stopOn === 'first';
    this.jit = this.options.jit !== false;
    refuseMisspeltMessages({ ...this.options, messages: { ...group.options.messages, ...call.messages } });

    if (!overview.needsScene) this.addPlan(undefined, overview);
    for (const name of this.scenes) this.addPlan(name, this.expand(name));
    const { scene } = this;
    this.fixed = typeof scene === 'string' ? this.planOf(scene) : scene ? undefined : this.plans.get(undefined);
  }

  private expand(scene: string | undefined): Expansion {
    return expand(this.group, { scope: outermostScope(this.call), scene, selections: [], guards: [] });
  }

  private addPlan(scene: string | undefined, expansion: Expansion): void {
    const observed = expansion.placed.some(({ scope }) => scope.options.onValid);
    const root = planTree(expansion, { scene, observed, lazyPlans: new Map() });
    this.plans.set(scene, { root, walk: undefined, unordered: !isOrdered(root) });
  }

  private planOf(scene: string | undefined): Plan {
    const plan = this.plans.get(scene);
    if (plan) return plan;
    const names = [...this.scenes].map((name) => `"${name}"`).join(', ');
    if (scene === undefined)
      throw new RulesetError(`these rules have "on", so they need a scene; choose one of ${names}`);
    throw new RulesetError(
      `unknown scene "${scene}"${didYouMean(String(scene), this.scenes) || `; there ${names ? `are ${names}` : 'are none'}`}`,
    );
  }

  /** Throws if the rules need a scene and none applies. */
  planFor(raw?: unknown): Plan {
    return this.fixed ?? this.planOf(typeof this.scene === 'function' ? this.scene(raw) : this.scene);
  }

  /** For the exports: with a scene that only a request can choose, the plan of all the fields. */
  get outline(): PlanNode {
    return (this.fixed ?? this.planOf(undefined)).root;
  }

  private languageFor({ call, raw, acceptLanguage }: Env): Language {
    if (call) return chooseLanguage({ ...this.options, ...call }, raw, acceptLanguage);
    if (this.fixedLanguage) return this.fixedLanguage;
    const language = chooseLanguage(this.options, raw, acceptLanguage);
    if (!language.varies && typeof this.options.locale !== 'function') this.fixedLanguage = language;
    return language;
  }

  /** Checks any kind of input. Gives a promise only if `env.wait` is set and there is something to wait for. */
  check(input: unknown, env: Env, plan = this.planFor(env.raw)): Result<unknown> | Promise<Result<unknown>> {
    const { root } = plan;
    if (typeof input !== 'object' || input === null || input.constructor !== Object) {
      const read = readInput(input, root);
      return this.checkValue(read.value, read.isForm ? { ...env, form: {} } : env, plan);
    }
    return this.checkValue(input, env, plan);
  }

  /** `check` for a caller that brings no options and cannot wait. It is quicker where each field stands alone. */
  direct(): (input: unknown) => Result<unknown> {
    const plan = this.fixed;
    const inFull = (input: unknown): Result<unknown> => this.check(input, SYNC) as Result<unknown>;
    if (!plan || plan.root.defers || plan.root.shared.referenced.size > 0) return inFull;
    const { mostIssues } = this;
    const [walk, limit, sorts] = [this.walkOf(plan), this.limitOf(plan, mostIssues), plan.unordered];
    // A run that is as new serves again. It is taken while in use, since a filter may check with these same rules.
    let spare: Run | undefined;
    return (input) => {
      if (typeof input !== 'object' || input === null || input.constructor !== Object) return inFull(input);
      const run = spare ?? new Run(SYNC, undefined, limit, sorts);
      spare = undefined;
      const data = walk(input, run);
      if (run.failures !== 0) return this.fail(run, data, plan, mostIssues);
      if (run.lists.length === 0) spare = run;
      return { ok: true, data, errors: {}, issues: [] };
    };
  }

  /** Checks plain data, which `env.form` may say came from a form. */
  checkValue(input: unknown, env: Env, plan: Plan): Result<unknown> | Promise<Result<unknown>> {
    const value = env.form ? shapeForm(plan.root, input, env.form) : input;
    const most = env.call?.limits?.issues ?? this.mostIssues;
    const run = new Run(env, value, this.limitOf(plan, most), plan.unordered || plan.root.defers);
    const data = (plan.walk ?? this.walkOf(plan))(value, run);
    const retried = env.files?.size ? this.retryWithFiles(input, env, plan) : undefined;
    if (retried !== undefined) return retried;
    if (run.tasks !== undefined) return this.finishTasks(run, run.tasks, data, plan, most);
    return run.firstFault === undefined ? { ok: true, data, errors: {}, issues: [] } : this.fail(run, data, plan, most);
  }

  /** Reads the web files whose content the walk asked for, if any, and starts again. */
  private retryWithFiles(input: unknown, env: Env, plan: Plan): Promise<Result<unknown>> | undefined {
    const unread = [...(env.files ?? [])].flatMap(([file, facts]) => (facts ? [] : file));
    const io = env.io ?? (this.options[IO] as NonNullable<Env['io']>);
    const inspect = unread.map(async (file) => env.files?.set(file, await io.inspect(file)));
    return unread.length ? Promise.all(inspect).then(() => this.checkValue(input, env, plan)) : undefined;
  }

  /** The count of failures at which a walk stops. */
  private limitOf(plan: Plan, most: number): number {
    return this.stopsAtFirst && !plan.unordered ? 1 : most + 1;
  }

  private walkOf(plan: Plan): Body {
    const { root } = plan;
    // A root that holds fields is never empty: `null` is of the wrong shape, like any other value.
    const holdsFields =
      (root.type === 'object' || root.type === 'array' || root.lazy) && !root.prepare && !root.nullable;
    plan.walk ??= holdsFields ? bodyOf(root, this.jit) : walker(root, this.jit);
    return plan.walk;
  }

  private finishTasks(
    run: Run,
    tasks: Task[],
    walked: unknown,
    plan: Plan,
    most: number,
  ): Result<unknown> | Promise<Result<unknown>> {
    const { env } = run;
    const last = tasks[tasks.length - 1];
    const tail = { ...env, locale: () => this.languageFor(env).tag };
    for (const task of tasks) Object.assign(task.run, { env: tail });
    const conclude = (): Result<unknown> => {
      for (const { node, passed, value, run: place } of tasks) {
        const onValid = env.call?.onValid ?? node.scope.options.onValid;
        if (passed && value !== undefined && !node.shaped && !node.lazy)
          onValid?.(fieldName(place.pathOf(node)), value);
      }
      if (run.firstFault) return this.fail(run, walked, plan, most);
      return { ok: true, data: last.value, errors: {}, issues: [] };
    };
    const signal = (): AbortSignal | undefined => env.signal?.() ?? env.call?.signal ?? this.options.signal;
    const pending = runTasks(run, tasks, this.stopsAtFirst, signal);
    return pending ? untilAborted(pending, signal()).then(conclude) : conclude();
  }

  private fail(run: Run, data: unknown, { root }: Plan, most: number): Result<unknown> {
    const { env } = run;
    const { call } = env;
    if (run.sorts) run.sortFaults();
    const language = this.languageFor(env);
    if (env.raw !== undefined) env.language = language;
    let fault = run.firstFault;
    let count = 0;
    for (const limit = this.stopsAtFirst ? 1 : most; fault !== undefined && count < limit; fault = fault.next) count++;
    const hasMore = fault !== undefined && !this.stopsAtFirst;
    const errors: Messages = {};
    const issues = new Array<Issue>(count);
    fault = run.firstFault;
    for (let i = 0; i < count; i++, fault = fault?.next)
      issues[i] = report(fault as Fault, errors, language, call, this.jit);
    if (hasMore) {
      const cause = causeOf(root, 'issues', 'issues', { limit: most });
      issues.push(report({ cause, path: [], offset: 0, order: undefined }, errors, language, call, false));
    }
    return { ok: false, data: (keepsPart(root) && data) || (root.type === 'array' ? [] : {}), errors, issues };
  }
}

/** A check that ignores the signal must not keep its caller waiting. */
function untilAborted(pending: Promise<void>, signal: AbortSignal | undefined): Promise<void> {
  if (!signal) return pending;
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort);
    pending.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}
