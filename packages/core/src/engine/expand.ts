import { at, RulesetError } from '../contracts/errors.ts';
import { describeField, EACH, type Path, parsePath, startsWith, writePath } from '../contracts/path.ts';
import { didYouMean } from '../contracts/suggest.ts';
import { bindCall } from '../notation/bind-call.ts';
import { findCustom, findPluginRule, refuseExcluded } from '../notation/rule-names.ts';
import type { Condition, Entry, FieldDetails, Finisher, Group, Selection, Use } from '../notation/spec.ts';
import { enterScope, type Scope } from './scope.ts';

/** A `when`, at the place where its ruleset is nested. */
export interface Choice {
  test: Condition['test'];
  scope: Scope;
  /** The branches that it is itself inside. */
  guards: readonly Guard[];
}

export interface Guard {
  choice: Choice;
  outcome: boolean;
}

/** A field's rules at their full path, with everything that the rulesets around them add. */
export interface Placed extends FieldDetails {
  path: Path;
  uses: Use[];
  scope: Scope;
  /** Its position among all the rules, which is the order of errors. */
  rank: number;
  guards: readonly Guard[];
  /** False if a scene, `pick` or `omit` left it out. */
  active: boolean;
  /** A missing value is skipped. */
  partial: boolean;
  /** Set on the entry that marks where a ruleset starts. */
  opens?: { finish?: Finisher; partial: boolean };
}

export interface Expansion {
  placed: Placed[];
  scope: Scope;
  /** Every scene that the rules mention. */
  scenes: Set<string>;
  /** Some rule has `on`, and no scene applies to it. */
  needsScene: boolean;
}

/** What a ruleset hands down to those inside it. */
export interface Surroundings {
  scope: Scope;
  scene?: string;
  selections: readonly Selection[];
  guards: readonly Guard[];
  /** The depth from which fields are partial, down to the next `*`. */
  partialFrom?: number;
}

const isSelected = (path: Path, { mode, paths }: Selection): boolean =>
  mode !== 'pick'
    ? !paths.some((omitted) => startsWith(path, omitted))
    : paths.some((picked) => startsWith(path, picked) || startsWith(picked, path));

/** Lets the checks, filters and plugins of a call or an outer ruleset stand in for a name. */
function rebind(use: Use, { options, call }: Scope): Use {
  if (use.kind === 'check' || use.kind === 'filter') {
    const named = use.name ? findCustom(use.name, options, use.options) : undefined;
    return { ...use, ...named };
  }
  if (use.kind !== 'rule') return use;
  const { rule, args, message } = use;
  const custom = findCustom(rule.name, options, { ...args, args: Object.values(args).flat() as string[] });
  if (custom) return { ...custom, message };
  refuseExcluded(rule, call);
  const isReplaced = (findPluginRule(rule.name, options) ?? rule) !== rule;
  return isReplaced ? { ...bindCall({ kind: 'call', name: rule.name, args: [], named: args }, options), message } : use;
}

function refuseStrangers(paths: readonly Path[], known: Path[], where: string): void {
  for (const path of paths) {
    if (known.some((other) => startsWith(other, path))) continue;
    const names = known.map(writePath);
    throw new RulesetError(
      `${where} names "${writePath(path)}", which has no rules${didYouMean(writePath(path), names)}`,
    );
  }
}

/** Flattens a ruleset and those inside it into one list. `around.scene` is the scene of the outermost. */
export function expand(root: Group, around: Surroundings): Expansion {
  const placed: Placed[] = [];
  // Also the paths that `extend` replaced, which a scene or `pick` may still name.
  const named: Path[] = [];
  const scenes = new Set<string>();
  let needsScene = false;

  function place(path: Path, uses: Use[], here: Surroundings, details: Partial<Placed>, active = true): void {
    const { scope, guards, selections, partialFrom } = here;
    const partial = partialFrom !== undefined && path.length > partialFrom && !path.includes(EACH, partialFrom);
    const isReplaced = (selection: Selection): boolean => selection.mode === 'replace' && !isSelected(path, selection);
    named.push(path);
    if (selections.some(isReplaced)) return;
    const isActive = active && selections.every((selection) => isSelected(path, selection));
    placed.push({ ...details, path, uses, scope, rank: placed.length, guards, active: isActive, partial });
  }

  function addEntry(entry: Entry, here: Surroundings): void {
    const { base } = here.scope;
    if (entry.kind === 'group') {
      addGroup(entry, base, here);
    } else if (entry.kind === 'when') {
      const choice: Choice = { test: entry.test, scope: here.scope, guards: here.guards };
      entry.branches.forEach((branch, index) => {
        const guards = [...here.guards, { choice, outcome: index === 0 }];
        for (const inner of branch) addEntry(inner, { ...here, guards });
      });
    } else {
      const path = [...base, ...entry.path];
      for (const name of entry.on ?? []) scenes.add(name);
      needsScene ||= entry.on !== undefined && here.scene === undefined;
      const active = entry.on?.includes(here.scene as string) ?? true;
      const uses = at(describeField(path), () => entry.uses.map((use) => rebind(use, here.scope)));
      place(path, uses, here, entry, active);
      const inside = active
        ? here
        : { ...here, selections: [...here.selections, { mode: 'omit', paths: [path] } as const] };
      for (const use of uses) {
        if (use.kind === 'nested') addGroup(use.group, path, inside);
        else if (use.kind === 'rule' && use.rule.name === 'skip') break;
      }
    }
  }

  function addGroup(group: Group, base: Path, outer: Surroundings): Scope {
    const scope = enterScope(outer.scope, group, base);
    const isRoot = scope.level === 0;
    if (!isRoot && typeof group.options.scene === 'function') {
      throw new RulesetError('a "scene" function belongs on the outermost ruleset, or on validate()');
    }
    const scene = isRoot ? outer.scene : (group.scene ?? (group.options.scene as string | undefined) ?? outer.scene);
    const lists = (isRoot ? scope.options.scenes : group.options.scenes) ?? {};
    const inScene = (name: string): Path[] => lists[name].map((path) => [...base, ...parsePath(path)]);
    const own = group.selections.map(({ mode, paths }) => ({ mode, paths: paths.map((path) => [...base, ...path]) }));
    const selections = [...outer.selections, ...own];
    if (scene !== undefined && Object.hasOwn(lists, scene)) selections.push({ mode: 'pick', paths: inScene(scene) });
    const partialFrom = group.partial ? base.length : outer.partialFrom;
    const here = { ...outer, scope, scene, selections, partialFrom };

    const start = named.length;
    const partial = partialFrom !== undefined && !base.includes(EACH, partialFrom);
    place(base, [], { ...outer, scope }, { opens: { finish: group.finish, partial } });
    for (const entry of group.entries) addEntry(entry, here);

    const inside = named.slice(start);
    for (const { mode, paths } of own) if (mode !== 'replace') refuseStrangers(paths, inside, `${mode}()`);
    for (const name of Object.keys(lists)) {
      scenes.add(name);
      refuseStrangers(inScene(name), inside, `the scene "${name}"`);
    }
    return scope;
  }

  const scope = addGroup(root, [], around);
  return { placed, scope, scenes, needsScene };
}
