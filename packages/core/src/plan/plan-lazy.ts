import { RulesetError } from '../contracts/errors.ts';
import { mergeOptions } from '../contracts/options.ts';
import type { Layer } from '../messages/description.ts';
import { type RulesetSpec, rulesetSpec } from '../notation/spec.ts';
import { isPlain } from '../values/records.ts';
import { type Expansion, expand } from './expand.ts';
import { idOf } from './identity.ts';
import { baseOf } from './inspect-plan.ts';
import type { PlanNode } from './nodes.ts';
import type { PathRules } from './path-rules.ts';
import { detachScope, type Scope } from './scope.ts';
import type { SettledField } from './settle-field.ts';

/** The plans of the lazy rulesets that one plan leads to, by their rules and what surrounds them. */
export interface LazyPlans {
  known: Map<string, PlanNode>;
  /** What each function gave. If it were called again, its rules might have new options each time. */
  definitions: Map<unknown, unknown>;
  make(expansion: Expansion): PlanNode;
}

/** Rules that are made anew at each level get a plan for each path that a client sends, and those are kept. */
const MOST_PLANS = 2000;

/** These are told by their identity, however plain they are. */
const NOT_DATA = ['context', 'locales'];

function spell(value: unknown, isData = true): unknown {
  if (value !== Object(value)) return `${typeof value} ${String(value)}`;
  if (!isData || !isPlain(value)) return idOf(value as object);
  return Object.keys(value)
    .sort()
    .map((key) => [key, spell(value[key], !NOT_DATA.includes(key))]);
}

/**
 * Text that is equal for scopes that give a ruleset the same options. A ruleset that holds itself is inside one more
 * scope at each level, and this is what lets all the levels share a plan.
 */
function signatureOf({ own, defaults }: Scope): string {
  const describe = (layers: readonly Layer[]): unknown => {
    const { plugins = [], ...merged } = mergeOptions(...layers.map(({ options }) => options).reverse());
    return [spell(merged), [...new Set(plugins.toReversed())].map(idOf)];
  };
  const all = [...own, ...defaults];
  const byPath = all.flatMap(({ depth, options: { labels, fieldMessages } }) =>
    [labels, fieldMessages].flatMap((table, kind) => (table ? JSON.stringify([kind, depth, table]) : [])),
  );
  // A ruleset's `.with` defaults come between the two, so both count.
  return JSON.stringify([describe(own), describe(all), [...new Set(byPath)]]);
}

/** Gives the root of the plan of a field's lazy rulesets, which is made when it is first asked for. */
export function lazyLoader({ rules, own, keys }: SettledField, plans: LazyPlans): () => PlanNode {
  if (keys.length > 0) throw new RulesetError('a lazy ruleset cannot take more fields; put them in it');
  const written = rules.filter((spec) => spec.kind === 'lazy');
  const { scene, isPartialInside } = own.find((list) => list.rules.includes(written[0])) as PathRules;
  const specs = [...new Map(written.map((spec) => [spec.make, spec])).values()];
  const [{ scope }] = written;
  function read(spec: (typeof specs)[number]): RulesetSpec {
    if (!plans.definitions.has(spec.make)) plans.definitions.set(spec.make, spec.make());
    return spec.read(plans.definitions.get(spec.make));
  }
  function find(): PlanNode {
    const name = `${specs.map(({ make }) => idOf(make))} ${isPartialInside} ${JSON.stringify(scene)} ${signatureOf(scope)}`;
    const known = plans.known.get(name);
    if (known) return known;
    // Ids count up, and `lazy` takes one for its function. So this one is younger than the first that was called.
    const isNew = idOf(plans) < idOf(specs[0].make);
    if (isNew && plans.known.size >= MOST_PLANS)
      throw new RulesetError('lazy() gives new rules at each level; make them once, as in lazy(() => tree)');
    const ruleset = specs.length > 1 ? rulesetSpec(specs.map(read)) : read(specs[0]);
    const expansion = expand(ruleset, detachScope(scope), scene, isPartialInside);
    if (expansion.needsScene)
      throw new RulesetError('a lazy ruleset has rules with "on"; name their scenes in the "scenes" option');
    const made = plans.make(expansion);
    if (baseOf(made)?.kind === 'lazy')
      throw new RulesetError('lazy() must lead to rules with fields, not to another lazy()');
    plans.known.set(name, made);
    return made;
  }
  let root: PlanNode | undefined;
  return () => {
    root ??= find();
    return root;
  };
}
