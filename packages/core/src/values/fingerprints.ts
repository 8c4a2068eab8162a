import { isDate } from './realms.ts';
import { isPlain } from './records.ts';

/** Stands for all arrays, objects or dates of one content. */
interface Print {
  id: number;
}

/** Past this, a value equals only itself, so that neither depth nor a loop can overflow the stack. */
const DEEPEST = 256;

/** Tells values by their content, whatever the order of their keys. Each is looked at once, however often it is asked about. */
export class Fingerprints {
  private readonly byValue = new Map<object, Print>();
  private readonly byContent = new Map<string, Print>();
  private count = 0;

  /** Identical for equal values. A file equals only itself. */
  of(value: unknown): unknown {
    return typeof value === 'object' && value !== null ? this.printOf(value, 0) : value;
  }

  private printOf(value: object, depth: number): Print {
    const known = this.byValue.get(value);
    if (known) return known;
    const content = this.contentOf(value, depth);
    const print = (content !== undefined && this.byContent.get(content)) || { id: this.count++ };
    if (content !== undefined) this.byContent.set(content, print);
    this.byValue.set(value, print);
    return print;
  }

  private contentOf(value: object, depth: number): string | undefined {
    if (isDate(value)) return `@${+value}`;
    if (!isPlain(value) || depth > DEEPEST) return undefined;
    const spell = (part: unknown): string => {
      if (typeof part === 'object' && part !== null) return `#${this.printOf(part, depth + 1).id}`;
      return typeof part === 'string' ? JSON.stringify(part) : String(part);
    };
    if (Array.isArray(value)) return `[${value.map(spell)}]`;
    const keys = Object.keys(value).sort();
    return `{${keys.map((key) => `${spell(key)}:${spell(value[key])}`)}}`;
  }
}
