import type { Branch, ChoiceNode, ConditionalNode, ParentNode, PlanNode, Slot, When, WhenNode } from '../plan/nodes.ts';
import { contextOf } from './call-check.ts';
import { type FoundField, findFrom } from './find-field.ts';
import { linked } from './linked.ts';
import { extrasOf, Place, type PlaceKey, TOP } from './place.ts';
import type { ViewMaker } from './predicate-view.ts';
import { isGiven } from './read-field.ts';
import { getField } from './relations.ts';
import { NOT_SENT, type Run } from './run.ts';
import { refusePromise } from './waiting.ts';

// The states of a `when`. One that is being decided has instead, as a number below zero, its position among those.
const UNASKED = 0;
const YES = 1;
const NO = 2;
const UNREACHED = 3;

/**
 * How the `when`s of one value go. A `when` may read a field that another's branch converts, so each is decided when it
 * is first needed, whatever their order. Those that need each other all read without one another's branches; they are
 * found as Tarjan's algorithm finds a graph's strongly connected components.
 */
export class Decisions {
  declare readonly node: WhenNode;
  declare readonly states: number[];
  declare private readonly place: Place;
  declare private readonly run: Run;
  /** Some are still to be decided. */
  declare isOpen: boolean;
  /** How many have been asked, which gives each its position. */
  declare private asked: number;
  /** The lowest position that the `when` being decided has needed. */
  declare private lowest: number;
  /** Those that have their answer, but need one that has not. */
  declare private held: { index: number; position: number; answer: number }[] | undefined;
  declare private readonly makeView: ViewMaker;
  declare private view: unknown;
  /** What the `when` being decided has read. The next may see the same fields under more branches. */
  declare answers: Map<unknown, unknown> | undefined;

  constructor(place: Place, run: Run, states: number[], makeView: ViewMaker) {
    this.node = place.node as WhenNode;
    this.states = states;
    this.place = place;
    this.run = run;
    this.isOpen = true;
    this.asked = 0;
    this.held = undefined;
    this.lowest = 0;
    this.makeView = makeView;
    this.view = undefined;
    this.answers = undefined;
  }

  stateOf(when: When): number {
    if (this.states[when.index] === UNASKED) this.settle(when);
    const state = this.states[when.index];
    if (state < 0) this.lowest = Math.min(this.lowest, ~state);
    return state;
  }

  /** A predicate may read a long list once for each of its items. */
  remember(question: unknown, value: unknown): unknown {
    this.answers = (this.answers ?? new Map()).set(question, value);
    return value;
  }

  private settle(when: When): void {
    const { states, lowest, answers } = this;
    const { index, inside } = when;
    const position = this.asked++;
    states[index] = ~position;
    this.lowest = position;
    this.answers = undefined;
    const answer = inside && !isTaken(inside, this.place) ? UNREACHED : this.ask(when) ? YES : NO;
    if (this.lowest < position) {
      this.held ??= [];
      this.held.push({ index, position, answer });
    } else {
      states[index] = answer;
      for (let last = this.held?.at(-1); last && last.position > position; last = this.held?.at(-1)) {
        states[last.index] = last.answer;
        this.held?.pop();
      }
    }
    this.lowest = Math.min(lowest, this.lowest);
    this.answers = answers;
  }

  private ask({ test, scope }: When): unknown {
    const { node, place, run } = this;
    const { base } = node;
    if (typeof test === 'string') return isGiven(findFrom(node.lookUp(test), base, place, undefined, run), run);
    this.view ??= this.makeView(place, run);
    const get = (path: string): unknown =>
      this.answers?.has(path)
        ? this.answers.get(path)
        : this.remember(path, getField(node.lookUp(path), base, place, undefined, run));
    return refusePromise(
      test(this.view, { get, raw: run.env.raw, context: contextOf(run.env, scope) }),
      'a when() predicate',
    );
  }
}

/** Whether a branch is taken, for a value inside `parent`. */
function isTaken({ when, outcome }: Branch, parent: Place): boolean {
  for (let place = parent; place !== TOP; place = place.parent) {
    const decisions = place.extras?.decisions;
    if (decisions?.node.byIndex[when.index] !== when) continue;
    // Its own `when` is not asked before those around it have been answered.
    if (when.inside !== undefined && decisions.states[when.index] <= UNASKED && !isTaken(when.inside, parent))
      return false;
    return decisions.stateOf(when) === (outcome ? YES : NO);
  }
  return false;
}

/** The node that a slot in `parent` has under the branches that are taken, if any. */
export const variantAt = (slot: Slot | undefined, parent: Place): PlanNode | undefined =>
  slot?.kind === 'conditional' ? linked.variantUnder(slot, parent) : slot;

export function variantUnder(slot: ConditionalNode, parent: Place): PlanNode | undefined {
  const { branches } = slot;
  let first = -1;
  let taken: number[] | undefined;
  for (let i = 0; i < branches.length; i++) {
    if (!isTaken(branches[i], parent)) continue;
    if (first < 0) first = i;
    else if (taken) taken.push(i);
    else taken = [first, i];
  }
  return taken ? slot.combine(taken) : first < 0 ? slot.base : slot.variants[first];
}

/** While a `when` is being decided, what its branches have a say in is read without them, and must not be kept. */
export const isFinal = ({ isInBranch }: ParentNode | ChoiceNode, parent: Place): boolean =>
  !isInBranch || !linked.decidingAround(parent);

/** The innermost `when`s around a place, in the same plan, that are still being decided. */
export function decidingAround(inner: Place): Decisions | undefined {
  for (let place = inner; place !== TOP && place.node.kind !== 'lazy'; place = place.parent) {
    if (place.extras?.decisions?.isOpen) return place.extras.decisions;
  }
  return undefined;
}

const isSamePosition = (a: Place, b: Place): boolean =>
  a === b || (a !== TOP && b !== TOP && a.key === b.key && isSamePosition(a.parent, b.parent));

/** What a reader last found inside the values of each node. */
type LastFound = Map<PlanNode, { found: FoundField; inside: unknown }>;

/** Keeps what is not final for as long as one `when` is being decided: one value of each node, however many items it has. */
export function whileDeciding(found: FoundField, reader: Run, find: () => unknown): unknown {
  const { node, parent, key } = found;
  const decisions = decidingAround(parent) as Decisions;
  const byNode = (decisions.answers?.get(reader) ?? decisions.remember(reader, new Map())) as LastFound;
  const last = byNode.get(node);
  if (last && last.found.key === key && isSamePosition(last.found.parent, parent)) return last.inside;
  const inside = find();
  byNode.set(node, { found, inside });
  return inside;
}

/** Decides the `when`s of a value, once, and gives the place that holds how they went. */
export function decide(
  node: WhenNode,
  sent: unknown,
  parent: Place,
  key: PlaceKey,
  run: Run,
  makeView: ViewMaker,
): Place {
  const { whens } = node;
  const place = new Place(node, parent, key, sent);
  const noted = run.workspace?.notes.find(parent, key, whens)?.value as string | undefined;
  const states: number[] = new Array(node.byIndex.length);
  for (let i = 0; i < states.length; i++) states[i] = noted === undefined ? UNASKED : noted.charCodeAt(i);
  const decisions = new Decisions(place, run, states, makeView);
  extrasOf(place).decisions = decisions;
  for (let i = 0; i < whens.length; i++) decisions.stateOf(whens[i]);
  decisions.isOpen = false;
  if (noted !== undefined || !run.keepsNotes() || !isFinal(node, parent)) return place;
  const { notes } = run.open();
  if (sent !== NOT_SENT || notes.hasRoom()) {
    // As text, they take a byte each.
    notes.keep(parent, key, whens, String.fromCharCode(...states));
  }
  return place;
}
