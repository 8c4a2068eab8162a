import { RulesetError } from '../contracts/errors.ts';
import { EACH, type Segment, writePath } from '../contracts/path.ts';
import type { Field } from '../rules/definition.ts';
import { type FieldType, leniently } from '../values/convert.ts';
import { referTo } from './other-field.ts';
import { type Cause, causeOf, type PlanNode, type Shared } from './plan.ts';
import type { Scope } from './scope.ts';

/** A node for a field that has no rules, read as another field is or as a plain type. */
function standIn(from: PlanNode, like: Field | FieldType): PlanNode {
  const node = makeNode(from.shared, from.parent, from.key, from.scope);
  node.wrongType = causeOf(node, 'custom');
  if (typeof like === 'string')
    return Object.assign(node, { type: like, convert: like === 'any' ? (value: unknown) => value : leniently[like] });
  const { type, prepare, readDate, shaped, children, each } = from;
  return Object.assign(node, { type, prepare, convert: leniently[type], readDate, shaped, children, each });
}

/** A text field with no rules, for the planner to fill in. */
export function makeNode(
  shared: Shared,
  parent: PlanNode | undefined,
  key: Segment,
  scope: Scope,
  source = key,
): PlanNode {
  const path = parent ? [...parent.path, source] : [];
  const node: PlanNode = {
    shared,
    parent,
    key,
    path,
    loops: path.filter((segment) => segment === EACH).length,
    rank: 0,
    firstRank: 0,
    lastRank: 0,
    scope,
    label: undefined,
    messages: {},
    type: 'text',
    rules: [],
    hasCustomFilter: false,
    prepare: undefined,
    convert: leniently.text,
    wrongType: undefined as unknown as Cause,
    readDate: () => undefined,
    presence: [],
    checks: [],
    most: undefined,
    tail: undefined,
    defers: false,
    bail: false,
    nullable: false,
    optional: false,
    partial: false,
    implied: false,
    runsOnEmpty: false,
    fallback: undefined,
    shaped: false,
    children: new Map(),
    each: undefined,
    unknown: 'strip',
    withheld: new Set(),
    choose: undefined,
    alternatives: [],
    transient: false,
    lazy: undefined,
    bodies: [],
    toValue(param) {
      const value = leniently[node.type](param);
      if (value !== undefined && (node.type !== 'date' || node.readDate(value as string))) return value;
      throw new RulesetError(`"${String(param)}" is not of the field's type, ${node.type}`);
    },
    sibling(suffix, within = scope) {
      if (!parent || source === EACH || within.base.length === path.length)
        throw new RulesetError('it needs a field with a name; use "eqField" here');
      return writePath([...parent.path.slice(within.base.length), source + suffix]);
    },
    other: (written, like, within = scope) => referTo(node, written, within, () => standIn(node, like)),
    now(run) {
      const clock = run.env.call?.now ?? node.scope.options.now ?? Date.now;
      return +(typeof clock === 'function' ? clock() : clock);
    },
  };
  return node;
}
