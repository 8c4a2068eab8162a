import { at, RulesetError } from '../contracts/errors.ts';
import { describeField, EACH, type Segment, writePath } from '../contracts/path.ts';
import type { UseOf } from '../notation/spec.ts';
import { RULES } from '../rules/registry.ts';
import type { FieldType } from '../values/convert.ts';
import { chooseType } from './choose-type.ts';
import { type Choice, type Expansion, expand, type Placed } from './expand.ts';
import { makeNode } from './make-node.ts';
import { childrenOf, type PlanNode, type Shared } from './plan.ts';
import { planChoices } from './plan-choices.ts';
import { planDefault } from './plan-default.ts';
import {
  impliedRule,
  isRule,
  planChecks,
  planConversion,
  refuseContradiction,
  type ScopedUse,
  tidyUses,
} from './plan-field.ts';
import { detachScope, type Scope } from './scope.ts';

/** Which way each `when` went. One that is absent is still open. */
export type Outcomes = ReadonlyMap<Choice, boolean>;

/** Work that must wait: until every field has a type, until each has its checks, and until the tree is whole. */
type Agenda = [checks: (() => void)[], defaults: (() => void)[], choices: (() => void)[]];

const innermost = (specs: Placed[]): Scope => specs.reduce((a, b) => (b.scope.level > a.scope.level ? b : a)).scope;

function planLazy(use: UseOf<'lazy'> & { scope: Scope }, node: PlanNode): () => PlanNode {
  const { shared, partial } = node;
  return () => {
    const plans = shared.lazyPlans.get(use.identity) ?? [];
    shared.lazyPlans.set(use.identity, plans);
    if (plans[+partial]) return plans[+partial];
    const around = {
      scope: detachScope(use.scope),
      scene: shared.scene,
      selections: [],
      guards: [],
      partialFrom: partial ? 0 : undefined,
    };
    const expansion = expand(use.load(), around);
    if (expansion.needsScene)
      throw new RulesetError('a lazy ruleset has rules with "on"; name their scenes in the "scenes" option');
    const root = planTree(expansion, shared);
    if (root.lazy) throw new RulesetError('lazy() must lead to rules with fields, not to another lazy()');
    plans[+partial] = root;
    return root;
  };
}

/** Sorts the rules for what is inside a field by their next key. */
function byNextKey(specs: Placed[], depth: number): Map<Segment, Placed[]> {
  const inside = new Map<Segment, Placed[]>();
  for (const spec of specs) {
    if (spec.path.length === depth) continue;
    const key = spec.path[depth];
    if (!inside.has(key)) inside.set(key, []);
    inside.get(key)?.push(spec);
  }
  return inside;
}

function checkStructure(node: PlanNode, keys: Segment[], isDeclaredObject: boolean): void {
  const named = keys.find((key) => key !== EACH);
  const index = node.parent && keys.find((key) => /^\d+$/.test(key ?? ''));
  if (index && !isDeclaredObject) {
    throw new RulesetError(`"${index}" is an index; write "*" for an array's items, or add "object" if it is a key`);
  }
  if (node.lazy && keys.length) throw new RulesetError('a lazy ruleset cannot take more fields; put them in it');
  if (keys.length === 0 || node.type === 'object' || (node.type === 'array' && named === undefined)) return;
  const fix = node.type === 'array' ? `write "*.${named}" for the items, or add "object"` : 'remove them, or its type';
  throw new RulesetError(`it is ${node.type}, but there are rules for "${named ?? '*'}" inside it; ${fix}`);
}

/** Builds the node for the rules in `specs`, which are all at or under one path. */
function buildNode(
  specs: Placed[],
  parent: PlanNode | undefined,
  key: Segment,
  shared: Shared,
  outcomes: Outcomes,
  agenda: Agenda,
  isVariant = false,
): PlanNode {
  const depth = parent ? parent.path.length + 1 : 0;
  // A branch that is decided deeper down is still possible here.
  const applies = (spec: Placed): boolean =>
    spec.active &&
    spec.guards.every(({ choice, outcome }) => choice.scope.base.length > depth || outcomes.get(choice) === outcome);
  const live = specs.filter(applies);
  const own = live.filter((spec) => spec.path.length === depth);
  const inside = byNextKey(specs, depth);
  const written = own.filter((spec) => !spec.opens);
  const scope = innermost(written.length ? written : live.filter((spec) => spec.scope.base.length <= depth));
  const node = makeNode(shared, parent, key, scope, own.findLast((spec) => spec.name)?.name ?? key);
  const place = describeField(node.path);

  const uses = tidyUses(own.flatMap((spec) => spec.uses.map((use): ScopedUse => ({ ...use, scope: spec.scope }))));
  const rules = uses.filter(isRule);
  const last = (name: string): UseOf<'rule'> | undefined => rules.findLast(({ rule }) => rule.name === name);
  const lazy = uses.find((use) => use.kind === 'lazy');
  const isOpaque = lazy !== undefined || uses.some((use) => use.kind === 'schema');
  const opened = own.filter((spec) => spec.opens);

  const { options } = scope;
  node.rank = (written[0] ?? live[0]).rank;
  node.firstRank = live[0].rank;
  node.lastRank = live[live.length - 1].rank;
  node.label = own.findLast((spec) => spec.label)?.label;
  node.messages = Object.assign({}, ...own.map((spec) => spec.messages));
  node.bail = last('bail') !== undefined || options.stopOn !== undefined;
  node.nullable = last('nullable') !== undefined;
  node.optional = last('optional') !== undefined;
  node.implied = own.length === 0;
  node.partial = key !== EACH && (written.length ? written : live).every((spec) => spec.partial);
  node.runsOnEmpty = options.skipOnEmpty === false && !node.optional && !node.implied;
  node.unknown = innermost(live.filter((spec) => spec.scope.base.length <= depth)).options.unknown ?? 'strip';
  node.lazy = lazy && planLazy(lazy, node);

  const itemRule = rules.findLast(({ rule }) => rule.items !== undefined);
  if (itemRule) {
    const name = itemRule.rule.items as 'int' | '';
    const { path, rank, guards } = own[0];
    const itemUses = name ? [impliedRule(RULES[name], scope)] : [];
    const implied = { path: [...path, EACH], uses: itemUses, scope, rank, guards, active: true, partial: false };
    const others = inside.get(EACH) ?? [];
    if (name || !others.some(applies)) inside.set(EACH, [implied, ...others]);
  }

  at(place, () => {
    for (const spec of own) refuseContradiction(spec.uses);
    let byStructure: FieldType | undefined;
    if (inside.size) byStructure = inside.has(EACH) ? 'array' : 'object';
    else if (isOpaque) byStructure = 'any';
    else if (opened.length && !rules.some(({ rule }) => rule.type)) byStructure = 'object';
    node.type = chooseType(rules, byStructure);
    checkStructure(node, [...inside.keys()], last('object') !== undefined);
    node.shaped = inside.size > 0 || (opened.length > 0 && node.type === 'object' && !last('object'));
  });

  for (const [childKey, childSpecs] of inside) {
    if (childSpecs.some(applies)) {
      const child = buildNode(childSpecs, node, childKey, shared, outcomes, agenda);
      if (childKey === EACH) node.each = child;
      else node.children.set(childKey, child);
    } else if (childKey !== EACH) node.withheld.add(childSpecs[0].name ?? childKey);
  }
  // An array whose item rules are all left out keeps its items as sent.
  if (node.type === 'array' && !node.each) node.shaped = false;
  at(place, () => planConversion(node, uses));

  const finisher = opened.findLast((spec) => spec.opens?.finish)?.opens;
  agenda[0].push(() => {
    at(place, () => planChecks(node, uses, finisher?.finish && { run: finisher.finish, partial: finisher.partial }));
    // What a lazy ruleset or a branch holds is not known yet.
    node.defers ||=
      node.tail !== undefined || node.lazy !== undefined || childrenOf(node).some((child) => child.defers);
  });
  const fallback = last('default');
  if (fallback) agenda[1].push(() => at(place, () => planDefault(node, fallback.args.value)));

  const choices = new Set(specs.flatMap((spec) => spec.guards.map((guard) => guard.choice)));
  const open = [...choices].filter((choice) => choice.scope.base.length === depth);
  if (open.length && !isVariant) {
    node.defers = true;
    const vary = (decided: Outcomes): PlanNode =>
      buildWhole(specs, parent, key, shared, new Map([...outcomes, ...decided]), true);
    agenda[2].push(() => planChoices(node, open, specs, vary));
  }
  return node;
}

function buildWhole(
  specs: Placed[],
  parent: PlanNode | undefined,
  key: Segment,
  shared: Shared,
  outcomes: Outcomes,
  isVariant: boolean,
): PlanNode {
  const agenda: Agenda = [[], [], []];
  const node = buildNode(specs, parent, key, shared, outcomes, agenda, isVariant);
  for (const work of agenda.flat()) work();
  return node;
}

/** Turns the flat list of rules into a tree of fields, and throws on any mistake in them. */
export function planTree({ placed }: Expansion, around: Pick<Shared, 'scene' | 'observed' | 'lazyPlans'>): PlanNode {
  const { scene, observed, lazyPlans } = around;
  const declared = placed.map((spec) => writePath(spec.path));
  return buildWhole(
    placed,
    undefined,
    '',
    { referenced: new Set(), declared, scene, observed, lazyPlans },
    new Map(),
    false,
  );
}
