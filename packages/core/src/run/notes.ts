import { IS_COMPACT } from '../values/compact.ts';
import { extrasOf, type Place, type PlaceKey, TOP } from './place.ts';

/**
 * Something that was worked out for a position in the input, kept so that whoever asks next gets the same answer: what
 * the app's filter or schema made of a value, how its `when`s went, or its converted value. The first note of a position
 * also leads to those of the positions inside it.
 */
export class Note {
  /** What it answers, such as a node. */
  declare topic: unknown;
  /** What it was worked out from, where that can differ. */
  declare input: unknown;
  declare value: unknown;
  declare next: Note | undefined;
  declare items: Note[] | undefined;
  declare fields: Map<string, Note> | undefined;

  constructor() {
    this.topic = undefined;
    this.input = undefined;
    this.value = undefined;
    this.next = undefined;
    this.items = undefined;
    this.fields = undefined;
  }
}

/**
 * Notes on what was sent grow in line with the input. Those on what was not, such as a schema's default, and a schema's
 * issues grow with the input times the rules, so past this many they are worked out anew.
 */
const MOST_EXTRA = 100_000;

/** The notes of one check. */
export class Notes {
  private readonly root = new Note();
  private extra = 0;

  private firstAt(parent: Place, key: PlaceKey, creates: boolean): Note | undefined {
    if (parent === TOP) return this.root;
    let holder = parent.extras?.note;
    if (!holder) {
      holder = this.firstAt(parent.parent, parent.key, creates);
      if (!holder) return undefined;
      extrasOf(parent).note = holder;
    }
    if (key === undefined) return holder;
    let first = typeof key === 'number' ? holder.items?.[key] : holder.fields?.get(key);
    if (first || !creates) return first;
    first = new Note();
    if (typeof key === 'number') {
      holder.items ??= new Array((parent.sent as unknown[]).length);
      holder.items[key] = first;
    } else holder.fields = (holder.fields ?? new Map()).set(key, first);
    return first;
  }

  find(parent: Place, key: PlaceKey, topic: unknown, input?: unknown): Note | undefined {
    // Finding that there is none takes a step for each level, and a deep input opens the workspace just by being deep.
    if (!IS_COMPACT && (this.root.topic ?? this.root.items ?? this.root.fields) === undefined) return undefined;
    let note = this.firstAt(parent, key, false);
    while (note && !(note.topic === topic && Object.is(note.input, input))) note = note.next;
    return note;
  }

  /** Whether there is room for a note on something that was not sent, or on so many issues. */
  hasRoom(count = 1): boolean {
    this.extra += count;
    return this.extra <= MOST_EXTRA;
  }

  keep<T>(parent: Place, key: PlaceKey, topic: unknown, value: T, input?: unknown): T {
    const first = this.firstAt(parent, key, true) as Note;
    let note = first;
    if (first.topic !== undefined) {
      note = new Note();
      note.next = first.next;
      first.next = note;
    }
    note.topic = topic;
    note.input = input;
    note.value = value;
    return value;
  }
}
