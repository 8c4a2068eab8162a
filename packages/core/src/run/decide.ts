import type { Branch, PlanNode, Slot, When, WhenNode } from '../plan/nodes.ts';
import { contextOf } from './call-check.ts';
import { findFrom, isGiven } from './find-field.ts';
import { extrasOf, Place, type PlaceKey, TOP } from './place.ts';
import { viewOf } from './predicate-view.ts';
import { getField } from './relations.ts';
import { NOT_SENT, type Run } from './run.ts';
import { refusePromise } from './waiting.ts';
import { isFinal } from './walk.ts';

// The states of a `when`. One that is being decided has instead, as a number below zero, its position among those.
const [UNASKED, YES, NO, UNREACHED] = [0, 1, 2, 3];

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
  /** The index and the answer of each that is being decided, or waits for one that is. */
  declare private open: number[] | undefined;
  /** The first position in `open` that the `when` being decided has needed. */
  declare private lowest: number;
  declare private view: unknown;

  constructor(place: Place, run: Run, states: number[]) {
    this.node = place.node as WhenNode;
    this.states = states;
    this.place = place;
    this.run = run;
    this.open = undefined;
    this.lowest = 0;
    this.view = undefined;
  }

  stateOf(when: When): number {
    if (this.states[when.index] === UNASKED) this.settle(when);
    const state = this.states[when.index];
    if (state < 0) this.lowest = Math.min(this.lowest, ~state);
    return state;
  }

  private settle(when: When): void {
    const { states, lowest } = this;
    this.open ??= [];
    const { open } = this;
    const position = open.length;
    open.push(when.index, UNREACHED);
    states[when.index] = ~position;
    this.lowest = position;
    if (when.inside === undefined || isTaken(when.inside, this.place)) open[position + 1] = this.ask(when) ? YES : NO;
    if (this.lowest === position) {
      while (open.length > position) {
        const answer = open.pop() as number;
        states[open.pop() as number] = answer;
      }
    }
    this.lowest = Math.min(lowest, this.lowest);
  }

  private ask({ test, index, scope }: When): unknown {
    const { node, place, run } = this;
    const { base } = node;
    if (typeof test === 'string')
      return isGiven(
        findFrom(node.lookups[index] as NonNullable<WhenNode['lookups'][0]>, base, place, undefined, run),
        run,
      );
    this.view ??= viewOf(node, place, run);
    const get = (path: string): unknown => getField(path, scope, base, place, undefined, run);
    return refusePromise(
      test(this.view, { get, raw: run.env.raw, context: contextOf(run.env, scope) }),
      'a when() predicate',
    );
  }
}

/** Whether a branch is taken, for a value inside `parent`. */
function isTaken({ when, outcome }: Branch, parent: Place): boolean {
  // Its own `when` is not asked before those around it have been answered.
  if (when.inside !== undefined && !isTaken(when.inside, parent)) return false;
  let place = parent;
  while (place !== TOP && !(place.node.kind === 'when' && place.node.whens[when.index] === when)) place = place.parent;
  return place !== TOP && (extrasOf(place).decisions as Decisions).stateOf(when) === (outcome ? YES : NO);
}

/** The node that a slot in `parent` has under the branches that are taken, if any. */
export function variantAt(slot: Slot | undefined, parent: Place): PlanNode | undefined {
  if (slot?.kind !== 'conditional') return slot;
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

/** Decides the `when`s of a value, once, and gives the place that holds how they went. */
export function decide(node: WhenNode, sent: unknown, parent: Place, key: PlaceKey, run: Run): Place {
  const { whens } = node;
  const place = new Place(node, parent, key, sent);
  const noted = run.workspace?.notes.find(parent, key, whens)?.value as string | undefined;
  const decisions = new Decisions(
    place,
    run,
    whens.map((_, i) => (noted ? noted.charCodeAt(i) : UNASKED)),
  );
  extrasOf(place).decisions = decisions;
  if (noted) return place;
  const workspace = run.open();
  workspace.deciding++;
  try {
    for (const when of whens) decisions.stateOf(when);
  } finally {
    workspace.deciding--;
  }
  const { notes } = workspace;
  if (run.keepsNotes() && isFinal(node, run) && (sent !== NOT_SENT || notes.hasRoomForUnsent())) {
    // As text, they take a byte each.
    notes.keep(parent, key, whens, String.fromCharCode(...decisions.states));
  }
  return place;
}
