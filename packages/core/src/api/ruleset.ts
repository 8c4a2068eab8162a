import { checkOptions } from '../contracts/check-options.ts';
import { ValidationError } from '../contracts/errors.ts';
import { mergeOptions, type Options, type Unchecked } from '../contracts/options.ts';
import { EACH, type Path, parsePath } from '../contracts/path.ts';
import type { Result } from '../contracts/result.ts';
import { Checker } from '../engine/checker.ts';
import type { Env } from '../engine/run.ts';
import { standardProps } from '../export/standard-schema.ts';
import { readDefinition, toGroup } from '../notation/read-definition.ts';
import { type Entry, type Group, IO, makeGroup, marked, type Selection, type Settings } from '../notation/spec.ts';
import { writeJson } from '../notation/write-json.ts';
import type { Ruleset, RulesetMaker } from '../types/ruleset.ts';
import { checkerCache } from './checker-cache.ts';

/** The way in for `checkAsync`, Standard Schema and `bindForm`: under Node, a web File's content can be read. */
export const asyncEnv = (checker: Checker, call?: Options): Env => ({
  wait: true,
  call,
  files: checker.options[IO] && new Map(),
});

function dataOf<T>(result: Result<T>): T {
  if (result.ok) return result.data;
  throw new ValidationError(result.errors, result.issues);
}

function selected(group: Group, mode: Selection['mode'], names: unknown[]): Group {
  // An array without rules for its items would let anything through, so it goes with them.
  const paths = (names.flat() as string[])
    .map(parsePath)
    .map((path) => (mode === 'omit' && path.at(-1) === EACH ? path.slice(0, -1) : path));
  return { ...group, selections: [...group.selections, { mode, paths }] };
}

/** The paths that entries give rules to, outside any `when`. */
function pathsOf(entries: Entry[]): Path[] {
  return entries.flatMap((entry) =>
    entry.kind === 'field' ? [entry.path] : entry.kind === 'group' ? pathsOf(entry.entries) : [],
  );
}

function extended(group: Group, definition: unknown): Group {
  const added = readDefinition(definition, mergeOptions(group.defaults, group.options));
  const paths = pathsOf(added).filter((path) => path.length > 0);
  const { scenes, ...others } = group.options;
  const isFixed = group.scene !== undefined;
  const inner: Group = {
    ...group,
    options: isFixed ? { scenes } : {},
    defaults: {},
    selections: [...group.selections, { mode: 'replace', paths }],
  };
  return makeGroup([inner, ...added], isFixed ? others : group.options, group.defaults);
}

export function makeRuleset(group: Group): Ruleset<Unchecked, Unchecked> {
  const checker = new Checker(group);
  const variants = checkerCache(() => group, checker);
  const checkerFor = (call: Options): Checker => variants(checked(call));

  let direct: ReturnType<Checker['direct']> | undefined;
  const check = (input: unknown, call?: Options): Result<unknown> => {
    if (call !== undefined) return checkerFor(call).check(input, { wait: false, call }) as Result<unknown>;
    direct ??= checker.direct();
    return direct(input);
  };
  const checkAsync = async (input: unknown, call?: Options): Promise<Result<unknown>> =>
    (call === undefined ? checker : checkerFor(call)).check(input, asyncEnv(checker, call));

  const rules = {
    check,
    checkAsync,
    parse: (input: unknown, call?: Options) => dataOf(check(input, call)),
    parseAsync: async (input: unknown, call?: Options) => dataOf(await checkAsync(input, call)),
    scene: (scene: string) => makeRuleset({ ...group, scene }),
    pick: (...names: unknown[]) => makeRuleset(selected(group, 'pick', names)),
    omit: (...names: unknown[]) => makeRuleset(selected(group, 'omit', names)),
    extend: (definition: unknown) => makeRuleset(extended(group, definition)),
    partial: () => makeRuleset({ ...group, partial: true }),
    toJSON: () => writeJson(group),
    '~standard': standardProps(checker, (input) => checker.check(input, asyncEnv(checker))),
  };
  return marked(rules, group) as never;
}

/** Checks a function's options, which may be left out. */
export function checked<T extends Options>(options: T | undefined): T {
  checkOptions(options === undefined ? {} : options);
  return options ?? ({} as T);
}

export function rulesetMaker(defaults: Settings): RulesetMaker {
  const make = (definition: unknown, options?: Options): unknown =>
    makeRuleset(toGroup(definition, checked(options), defaults));
  return Object.assign(make, { with: (more: Options) => rulesetMaker(mergeOptions(defaults, checked(more))) }) as never;
}
