import { RulesetError } from '../contracts/errors.ts';
import { atField, EACH, type Path, parsePath, startsWith, writePath } from '../contracts/path.ts';
import { didYouMean } from '../contracts/suggest.ts';
import { bindCall } from '../notation/bind-call.ts';
import { findCustom, findPluginRule, refuseExcluded } from '../notation/rule-names.ts';
import type { FieldSpec, RuleSpec, RulesetSpec, Spec } from '../notation/spec.ts';
import { partsOf } from '../values/parts-of.ts';
import { linked } from './linked.ts';
import type { Branch } from './nodes.ts';
import { beforeSkip, isSelected, type PathRules, type PlacedSelection } from './path-rules.ts';
import { afterExtend } from './replace-rules.ts';
import { enterScope, type Scope } from './scope.ts';

/** A ruleset and those inside it, as one list. */
export interface Expansion {
  list: PathRules[];
  scope: Scope;
  /** Every scene that the rules mention. */
  scenes: Set<string>;
  /** Some rule has `on`, and no scene applies to it. */
  needsScene: boolean;
}

/** What a ruleset hands down to those inside it. */
export interface Surroundings {
  scope: Scope;
  scene: string | undefined;
  /** The level of the ruleset that fixed the scene, else -1. */
  sceneLevel: number;
  selections: readonly PlacedSelection[];
  branch: Branch | undefined;
  /** The depth from which fields are partial, down to the next `*`. */
  partialFrom: number | undefined;
}

/** Lets the checks, filters and plugins of a call or an outer ruleset stand in for a name. */
function rebind(spec: RuleSpec, { options, call }: Scope): RuleSpec {
  if (spec.kind === 'check' || spec.kind === 'filter') {
    const named = spec.name ? findCustom(spec.name, options, spec.options) : undefined;
    return { ...spec, ...named };
  }
  if (spec.kind !== 'rule') return spec;
  const { rule, args, message } = spec;
  const custom =
    (options.checks ?? options.filters) &&
    findCustom(rule.name, options, { ...args, args: Object.values(args).flat() as string[] });
  if (custom) return { ...custom, message };
  refuseExcluded(rule, call);
  const isReplaced = (findPluginRule(rule.name, options) ?? rule) !== rule;
  return isReplaced
    ? { ...bindCall({ kind: 'call', name: rule.name, args: [], named: args }, options), message }
    : spec;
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

/** Flattens a ruleset and those inside it, in the scope around it. `scene` is the scene of the outermost. */
export function expand(root: RulesetSpec, around: Scope, scene: string | undefined, partial = false): Expansion {
  // Also the paths that `extend` replaced, which a scene or `pick` may still name.
  const named: Path[] = [];
  const scenes = new Set<string>();
  let needsScene = false;
  // How many `when`s each path has so far.
  const whenCounts = new Map<string, number>();

  function place(path: Path, rules: RuleSpec[], here: Surroundings, details: Partial<PathRules>): PathRules {
    const { scope, branch, partialFrom } = here;
    const isPartialInside = partialFrom !== undefined && !path.includes(EACH, partialFrom);
    const excluding = here.selections.filter((selection) => !isSelected(path, selection));
    return {
      label: details.label,
      messages: details.messages,
      name: details.name,
      annotations: details.annotations,
      opens: details.opens,
      path,
      rules: partsOf(rules, (rule) => Object.assign({ scope }, rule)),
      scope,
      rank: named.push(path),
      branch,
      scene: here.scene,
      active: excluding.length === 0,
      excluding,
      partial: isPartialInside && path.length > (partialFrom ?? 0),
      isPartialInside,
    };
  }

  function expandSpec(spec: Spec, here: Surroundings): PathRules[] {
    const { scope } = here;
    if (spec.kind === 'ruleset') return expandRuleset(spec, scope.base, here).list;
    if (spec.kind === 'when') return linked.expandWhen(spec, here, whenCounts, expandSpec);
    return expandField(spec, [...scope.base, ...spec.path], here);
  }

  function expandField(spec: FieldSpec, path: Path, here: Surroundings): PathRules[] {
    const { scope } = here;
    for (const name of spec.on ?? []) scenes.add(name);
    needsScene ||= spec.on !== undefined && here.scene === undefined;
    const rules = atField(path, () => partsOf(spec.rules, (rule) => rebind(rule, scope)));
    const omitted = { mode: 'omit', paths: [path], level: here.sceneLevel } as const;
    const isInScene = spec.on?.includes(here.scene as string) ?? true;
    const within = isInScene ? here : { ...here, selections: [...here.selections, omitted] };
    const { label, messages, name } = spec;
    const own = place(path, rules, within, { label, messages, name, annotations: spec });
    const list = [own];
    for (const rule of beforeSkip(own.rules).slice()) {
      if (rule.kind === 'nested') list.push(...expandRuleset(rule.ruleset, path, within).list);
      else if ('parts' in rule) list.push(...linked.expandShape(rule, own, within, { place, expandField }));
    }
    return list;
  }

  function expandRuleset(ruleset: RulesetSpec, base: Path, outer: Surroundings): Pick<Expansion, 'list' | 'scope'> {
    const scope = enterScope(outer.scope, ruleset, base);
    const isRoot = scope.level === 0;
    if (!isRoot && typeof ruleset.options.scene === 'function') {
      throw new RulesetError('a "scene" function belongs on the outermost ruleset, or on validate()');
    }
    const fixed = isRoot ? undefined : (ruleset.scene ?? (ruleset.options.scene as string | undefined));
    const scene = fixed ?? outer.scene;
    const sceneLevel = fixed === undefined ? outer.sceneLevel : scope.level;
    const lists = (isRoot ? scope.options.scenes : ruleset.options.scenes) ?? {};
    const inScene = (name: string): Path[] => lists[name].map((path) => [...base, ...parsePath(path)]);
    const own = ruleset.selections
      .filter(({ mode }) => mode !== 'replace')
      .map(({ mode, paths }) => ({ mode, paths: paths.map((path) => [...base, ...path]), level: scope.level }));
    const selections = [...outer.selections, ...own];
    if (scene !== undefined && Object.hasOwn(lists, scene))
      selections.push({ mode: 'pick', paths: inScene(scene), level: sceneLevel });
    const partialFrom = ruleset.partial ? base.length : outer.partialFrom;
    const here = { ...outer, scope, scene, sceneLevel, selections, partialFrom };

    const start = named.length;
    const opening = place(base, [], { ...outer, scope }, { opens: ruleset });
    opening.isPartialInside = partialFrom !== undefined && !base.includes(EACH, partialFrom);
    const bySpec = ruleset.specs.map((spec) => expandSpec(spec, here));
    const list = ruleset.specs.flatMap((spec, index) => {
      if (spec.kind !== 'ruleset') return bySpec[index];
      const replaced = spec.selections.filter(({ mode }) => mode === 'replace');
      const paths = replaced.flatMap((selection) => selection.paths.map((path) => [...base, ...path]));
      return paths.length ? afterExtend(bySpec[index], bySpec.slice(index + 1).flat(), paths, opening) : bySpec[index];
    });

    const inside = named.slice(start);
    for (const { mode, paths } of own) refuseStrangers(paths, inside, `${mode}()`);
    for (const name of Object.keys(lists)) {
      scenes.add(name);
      refuseStrangers(inScene(name), inside, `the scene "${name}"`);
    }
    return { list: [opening, ...list], scope };
  }

  const partialFrom = partial ? 0 : undefined;
  const expanded = expandRuleset(root, [], {
    scope: around,
    scene,
    sceneLevel: -1,
    selections: [],
    branch: undefined,
    partialFrom,
  });
  return { scenes, needsScene, ...expanded };
}
