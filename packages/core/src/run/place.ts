import { EACH, type Key } from '../contracts/path.ts';
import { type List, SENT_KEYS } from '../input/nest-form.ts';
import type { ParentNode, PlanNode } from '../plan/nodes.ts';
import { oncePer } from '../values/remembering.ts';
import type { Decisions } from './decide.ts';
import type { Note } from './notes.ts';
import type { Wait } from './waiting.ts';

/**
 * A value's key in its parent's input. The value that a `when` or a lazy ruleset hands on, and the whole input, have
 * none.
 */
export type PlaceKey = Key | undefined;

/**
 * A value that has others inside it, while it is walked. Any value is located by its parent's place and its key, and
 * that is all that a failure, a CheckFunc or a promise needs to keep. Generated code makes a place only when one does.
 */
export class Place {
  // Declared, not defined: assigning in the constructor is several times quicker on Node 20.
  declare readonly node: ParentNode;
  declare readonly parent: Place;
  declare readonly key: PlaceKey;
  /** The input here, converted to the node's type. */
  declare readonly sent: unknown;
  /** Something inside it failed. */
  declare failed: boolean;
  /** Set once something inside it gives a promise. */
  declare wait: Wait | undefined;
  declare extras: PlaceExtras | undefined;

  constructor(node: ParentNode, parent: Place, key: PlaceKey, sent: unknown) {
    this.node = node;
    this.parent = parent;
    this.key = key;
    this.sent = sent;
    this.failed = false;
    this.wait = undefined;
    this.extras = undefined;
  }
}

/** What few places need. */
export class PlaceExtras {
  /** Its path as text. */
  declare name: string | undefined;
  declare note: Note | undefined;
  /** Of a `when`. */
  declare decisions: Decisions | undefined;
  /** Of a record: the keys that the rules for `*` go for. */
  declare keys: string[] | undefined;
  /** Of a record whose keys have rules: what each is in the data. */
  declare names: { all: string[]; taken: Set<string> } | undefined;
  /** Of a lazy ruleset: how many are around it, itself included. */
  declare levels: number;

  constructor() {
    this.name = undefined;
    this.note = undefined;
    this.decisions = undefined;
    this.keys = undefined;
    this.names = undefined;
    this.levels = 0;
  }
}

export function extrasOf(place: Place): PlaceExtras {
  place.extras ??= new PlaceExtras();
  return place.extras;
}

/** The parent of the whole input. Nothing that is written to it is ever read. */
export const TOP: Place = new Place(undefined as never, undefined as never, undefined, undefined);

/** Stands for the same position, so that what fails under it does not count against the real place. */
export function copyOf(place: Place): Place {
  if (place === TOP) return TOP;
  const copy = new Place(place.node, place.parent, place.key, place.sent);
  copy.extras = place.extras;
  return copy;
}

/** An item goes by the index that it was sent under. */
const shownKey = ({ node, sent }: Place, key: Key): Key =>
  typeof key === 'number' ? ((sent as List)[SENT_KEYS]?.[key] ?? key) : node.kind === 'tuple' ? +key : key;

/** A value's real path, and how many of its keys lead to the lazy ruleset that it is in. */
export function pathAt(parent: Place, key: PlaceKey): { path: Key[]; offset: number } {
  const path: Key[] = [];
  let inside = -1;
  for (let place = parent, at = key; place !== TOP; at = place.key, place = place.parent) {
    if (at !== undefined) path.push(shownKey(place, at));
    else if (inside < 0 && place.node.kind === 'lazy') inside = path.length;
  }
  return { path: path.reverse(), offset: inside < 0 ? 0 : path.length - inside };
}

/** A value's real path as text. */
export function nameAt(parent: Place, key: PlaceKey): string {
  if (parent === TOP) return '';
  const extras = extrasOf(parent);
  extras.name ??= nameAt(parent.parent, parent.key);
  if (key === undefined) return extras.name;
  return extras.name === '' ? `${shownKey(parent, key)}` : `${extras.name}.${shownKey(parent, key)}`;
}

const positionsIn = oncePer((keys: string[]) => new Map(keys.map((key, index) => [key, index])));

/** Errors sort by these numbers: the order of the rules, and within a list item by item. */
export function orderAt(field: PlanNode, holder: Place, fieldKey: PlaceKey, rank = field.site.rank): number[] {
  const order = [rank];
  for (let node = field, parent = holder, key = fieldKey; parent !== TOP; { node, parent, key } = parent) {
    if (key === undefined) {
      if (parent.node.kind === 'lazy') order.push(parent.node.site.rank);
    } else if (node.site.key === EACH) {
      order.push(
        typeof key === 'number' ? key : (positionsIn(parent.extras?.keys ?? []).get(key) ?? 0),
        node.site.firstRank,
      );
    }
  }
  return order.reverse();
}

export function compareOrders(a: readonly number[], b: readonly number[]): number {
  for (let i = 0; i < a.length && i < b.length; i++) if (a[i] !== b[i]) return a[i] - b[i];
  return a.length - b.length;
}
