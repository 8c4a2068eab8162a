import { checkOptions } from '../contracts/check-options.ts';
import { RulesetError, ValidationError } from '../contracts/errors.ts';
import { mergeOptions, type Options } from '../contracts/options.ts';
import { EACH, type Path, parsePath } from '../contracts/path.ts';
import type { Result } from '../contracts/result.ts';
import { standardProps } from '../export/standard-schema.ts';
import { readDefinition, toRulesetSpec } from '../notation/read-definition.ts';
import {
  IO,
  type RulesetSpec,
  rulesetSpec,
  type Selection,
  type Settings,
  type Spec,
  withDescriptor,
} from '../notation/spec.ts';
import { writeJson } from '../notation/write-json.ts';
import { Checker } from '../run/checker.ts';
import { directCheck } from '../run/direct-check.ts';
import type { Env } from '../run/run.ts';
import type { Ruleset, RulesetMaker } from '../types/ruleset.ts';
import { IS_COMPACT } from '../values/compact.ts';
import { checkerCache } from './checker-cache.ts';
import { linkLazy, linkShapes, linkWhen } from './link.ts';

// The ESM and CommonJS builds may each be handed rules that the other made.
if (!IS_COMPACT) for (const link of [linkWhen, linkLazy, linkShapes]) link();

/** The way in for `checkAsync`, Standard Schema and `bindForm`: under Node, a web File's content can be read. */
export const asyncEnv = (checker: Checker, call?: Options): Env => ({
  wait: true,
  call,
  readsFiles: checker.options[IO] !== undefined,
});

function dataOf<T>(result: Result<T>): T {
  if (result.ok) return result.data;
  throw new ValidationError(result.errors, result.issues);
}

function selected(spec: RulesetSpec, mode: Selection['mode'], names: unknown[]): RulesetSpec {
  // An array without rules for its items would have none left, so it goes with them.
  const paths = (names.flat() as string[])
    .map(parsePath)
    .map((path) => (mode === 'omit' && path.at(-1) === EACH ? path.slice(0, -1) : path));
  return { ...spec, selections: [...spec.selections, { mode, paths }] };
}

/** The paths that entries give rules to, outside any `when`. */
function pathsOf(entries: Spec[]): Path[] {
  return entries.flatMap((entry) =>
    entry.kind === 'field' ? [entry.path] : entry.kind === 'ruleset' ? pathsOf(entry.specs) : [],
  );
}

function extended(spec: RulesetSpec, definition: unknown): RulesetSpec {
  const added = readDefinition(definition, mergeOptions(spec.defaults, spec.options));
  const paths = pathsOf(added).filter((path) => path.length > 0);
  const { scenes, ...others } = spec.options;
  const isFixed = spec.scene !== undefined;
  const inner: RulesetSpec = {
    ...spec,
    options: isFixed ? { scenes } : {},
    defaults: {},
    selections: [...spec.selections, { mode: 'replace', paths }],
  };
  return rulesetSpec([inner, ...added], isFixed ? others : spec.options, spec.defaults);
}

function componentName(name: string): string {
  if (typeof name === 'string' && /^[\w.-]+$/.test(name)) return name;
  throw new RulesetError('named() takes a name of ASCII letters, digits, ".", "-" and "_"');
}

export function makeRuleset(spec: RulesetSpec): Ruleset {
  const checker = new Checker(spec);
  const variants = checkerCache(() => spec, checker);
  const checkerFor = (call: Options): Checker => variants(checked(call));

  let direct: ReturnType<typeof directCheck> | undefined;
  const check = (input: unknown, call?: Options): Result<unknown> => {
    if (IS_COMPACT || call !== undefined)
      return (call === undefined ? checker : checkerFor(call)).check(input, { wait: false, call }) as Result<unknown>;
    direct ??= directCheck(checker);
    return direct(input);
  };
  const checkAsync = async (input: unknown, call?: Options): Promise<Result<unknown>> =>
    (call === undefined ? checker : checkerFor(call)).check(input, asyncEnv(checker, call));

  const unnamed = { ...spec, component: undefined };
  const rules = {
    check,
    checkAsync,
    parse: (input: unknown, call?: Options) => dataOf(check(input, call)),
    parseAsync: async (input: unknown, call?: Options) => dataOf(await checkAsync(input, call)),
    scene: (scene: string) => makeRuleset({ ...unnamed, scene }),
    pick: (...names: unknown[]) => makeRuleset(selected(unnamed, 'pick', names)),
    omit: (...names: unknown[]) => makeRuleset(selected(unnamed, 'omit', names)),
    extend: (definition: unknown) => makeRuleset(extended(unnamed, definition)),
    partial: () => makeRuleset({ ...unnamed, partial: true }),
    named: (name: string) => makeRuleset({ ...spec, component: componentName(name) }),
    toJSON: () => writeJson(spec),
    '~standard': standardProps(checker, (input) => checker.check(input, asyncEnv(checker))),
  };
  return withDescriptor(rules, spec) as never;
}

/** Checks a function's options, which may be left out. */
export function checked<T extends Options>(options: T | undefined): T {
  checkOptions(options === undefined ? {} : options);
  return options ?? ({} as T);
}

export function rulesetMaker(defaults: Settings): RulesetMaker {
  const make = (definition: unknown, options?: Options): unknown =>
    makeRuleset(toRulesetSpec(definition, checked(options), defaults));
  return Object.assign(make, { with: (more: Options) => rulesetMaker(mergeOptions(defaults, checked(more))) }) as never;
}
