import { RulesetError } from '../contracts/errors.ts';
import type { Options } from '../contracts/options.ts';
import type { Issue, Messages, Result } from '../contracts/result.ts';
import { didYouMean } from '../contracts/suggest.ts';
import { readInput } from '../input/read-input.ts';
import { shapeForm } from '../input/shape-form.ts';
import { chooseLanguage, type Language } from '../messages/choose-locale.ts';
import { isKnown } from '../notation/rule-names.ts';
import { IO, type RulesetSpec, type Settings } from '../notation/spec.ts';
import { type Expansion, expand } from '../plan/expand.ts';
import { isContainer, slotsIn } from '../plan/inspect-plan.ts';
import { type PlanNode, type Slot, templateOf } from '../plan/nodes.ts';
import { planTree } from '../plan/plan-tree.ts';
import { outermostScope } from '../plan/scope.ts';
import { RULES } from '../rules/registry.ts';
import { IS_COMPACT } from '../values/compact.ts';
import { leftOf } from './actions.ts';
import { findFault } from './find-fault.ts';
import { linked } from './linked.ts';
import { TOP } from './place.ts';
import { report, reportInFull, sortIssues } from './report.ts';
import { type Env, type RawIssue, Run, type RunSettings, type Walk } from './run.ts';
import { bodyOf, walkOf } from './walk.ts';

/** The rules of one scene, ready to run. */
export interface Plan {
  root: PlanNode;
  /** The walk finds errors in the order of the rules. */
  isOrdered: boolean;
  settings: RunSettings;
  /** Made on first use. */
  walk: Walk | undefined;
}

function isOrdered(node: Slot, after = { rank: -1 }): boolean {
  if (node.kind === 'conditional' || node.kind === 'when' || node.kind === 'lazy' || node.kind === 'choice')
    return false;
  if (node.kind === 'record' && node.keys) return false;
  if (node.site.rank < after.rank || (isContainer(node) && node.checks.length > 0)) return false;
  after.rank = node.site.rank;
  return slotsIn(node).every((child) => isOrdered(child, after));
}

function refuseMisspeltMessages(messages: object, options: Options): void {
  for (const name of Object.keys(messages)) {
    const fix = isKnown(name, options) ? '' : didYouMean(name, Object.keys(RULES));
    if (fix) throw new RulesetError(`option "messages" names the unknown rule "${name}"${fix}`);
  }
}

export function walkFor(plan: Plan): Walk {
  const { root, settings } = plan;
  // A root that holds fields is never empty: `null` is of the wrong shape, like any other value.
  const holdsFields = root.field.type === 'object' || root.field.type === 'array' || root.kind === 'lazy';
  plan.walk ??= (holdsFields && !root.conversion.filter && !root.onEmpty.nullable ? bodyOf : walkOf)(
    root,
    settings.jit,
  );
  return plan.walk;
}

export const isPlainObject = (input: unknown): boolean =>
  typeof input === 'object' && input !== null && input.constructor === Object;

/** A ruleset with the options of its calls settled: its plans, and the way from an input to a result. */
export class Checker {
  /** Of the ruleset as a whole. */
  readonly options: Settings;
  private readonly plans = new Map<string | undefined, Plan>();
  private readonly scenes: Set<string>;
  private readonly scene: Options['scene'];
  /** The plan, where no request can choose another. */
  readonly fixed: Plan | undefined;
  private readonly mostIssues: number;
  /** The language, where no request can choose another. */
  private fixedLanguage: Language | undefined;

  constructor(spec: RulesetSpec, call: Options = {}) {
    const inScene = (scene: string | undefined): Expansion => expand(spec, outermostScope(call), scene);
    const overview = inScene(undefined);
    const inner = overview.list.map(({ scope }) => scope.options).find((options) => options.locales);
    this.options = { locales: inner?.locales, locale: inner?.locale, ...overview.scope.options };
    this.scenes = overview.scenes;
    const chosen = call.scene ?? spec.scene ?? spec.options.scene;
    // A scene from `.with` is for the rules that have scenes.
    this.scene = chosen ?? (this.scenes.size ? this.options.scene : undefined);
    this.mostIssues = this.options.limits?.issues ?? 100;
    refuseMisspeltMessages({ ...spec.options.messages, ...call.messages }, this.options);

    if (!overview.needsScene) this.addPlan(undefined, overview);
    for (const name of this.scenes) this.addPlan(name, inScene(name));
    const { scene } = this;
    this.fixed = typeof scene === 'string' ? this.planOf(scene) : scene ? undefined : this.plans.get(undefined);
  }

  private addPlan(scene: string | undefined, expansion: Expansion): void {
    const root = planTree(expansion, findFault);
    const ordered = isOrdered(root);
    this.plans.set(scene, {
      root,
      isOrdered: ordered,
      settings: this.settingsFor(root, ordered, this.mostIssues),
      walk: undefined,
    });
  }

  private settingsFor({ site }: PlanNode, ordered: boolean, mostIssues: number): RunSettings {
    const stopsAtFirst = this.options.stopOn === 'first';
    return {
      limit: stopsAtFirst && ordered ? 1 : mostIssues + 1,
      stopsAtFirst,
      jit: this.options.jit !== false,
      looksBack: site.plan.looksBack,
      io: this.options[IO],
      languageFor: (env) => this.languageFor(env),
    };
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
    if (IS_COMPACT || call) return chooseLanguage({ ...this.options, ...call }, raw, acceptLanguage);
    if (this.fixedLanguage) return this.fixedLanguage;
    const language = chooseLanguage(this.options, raw, acceptLanguage);
    if (!language.varies && typeof this.options.locale !== 'function') this.fixedLanguage = language;
    return language;
  }

  /** Checks any kind of input. Gives a promise only if `env.wait` is set and there is something to wait for. */
  check(input: unknown, env: Env, plan = this.planFor(env.raw)): Result<unknown> | Promise<Result<unknown>> {
    if (isPlainObject(input)) return this.checkValue(input, env, plan);
    const read = readInput(input, plan.root);
    return this.checkValue(read.value, read.isForm ? { ...env, form: {} } : env, plan);
  }

  /** Checks plain data, which `env.form` may say came from a form. */
  checkValue(input: unknown, env: Env, plan: Plan): Result<unknown> | Promise<Result<unknown>> {
    const value = env.form ? shapeForm(plan.root, input, env.form) : input;
    const most = env.call?.limits?.issues;
    const run = new Run(
      env,
      most === undefined ? plan.settings : this.settingsFor(plan.root, plan.isOrdered, most),
      value,
      false,
    );
    let data: unknown;
    try {
      data = (plan.walk ?? walkFor(plan))(value, TOP, undefined, run);
    } catch (error) {
      run.waiting?.abandon(error);
      return this.refuseIfTooDeep(error, run, plan);
    }
    if (run.waiting === undefined) return this.conclude(data, run, plan);
    const signal = env.signal?.() ?? env.call?.signal ?? this.options.signal;
    return run.waiting.untilDone(
      data,
      signal,
      (settled) => this.conclude(settled, run, plan),
      (error) => this.refuseIfTooDeep(error, run, plan),
    );
  }

  private refuseIfTooDeep(error: unknown, run: Run, plan: Plan): Result<unknown> {
    if (!run.workspace?.isDeep) throw error;
    return this.conclude(undefined, linked.refuseTooDeep(error, run, plan.root), plan);
  }

  private conclude(data: unknown, run: Run, plan: Plan): Result<unknown> {
    return run.first === undefined
      ? { ok: true, data, errors: {}, issues: [] }
      : this.refuse(data, run, run.first, plan);
  }

  refuse(data: unknown, run: Run, found: RawIssue, { root, isOrdered }: Plan): Result<unknown> {
    const { env, settings } = run;
    const { call } = env;
    const language = this.languageFor(env);
    if (env.raw !== undefined) env.language = language;
    const most = settings.stopsAtFirst ? 1 : settings.limit - 1;
    const errors: Messages = {};
    const issues = new Array<Issue>(Math.min(run.failures, most));
    let raw =
      (isOrdered && run.waiting === undefined) || found.next === undefined ? found : sortIssues(found, settings.limit);
    for (let i = 0; i < issues.length; i++, raw = raw.next as RawIssue)
      issues[i] = report(raw, errors, language, call, settings.jit);
    if (run.failures > most && !settings.stopsAtFirst) {
      const template = templateOf(root.site.scope, 'issues', 'issues', { limit: most });
      issues.push(reportInFull({ template, subject: root.site, path: [], offset: 0 }, errors, language, call));
    }
    return { ok: false, data: leftOf(root, data) || (root.field.type === 'array' ? [] : {}), errors, issues };
  }
}
