import { at, RulesetError } from './errors.ts';

/** Stands for `*`, so that a key that really is "*" stays distinct. */
export const EACH = null;

export type Segment = string | typeof EACH;
/** A step of a path into an input: a field's name, or an item's position. */
export type Key = string | number;

export type Path = readonly Segment[];

/** `''` is the whole input; `\.`, `\*` and `\\` are literal. */
export function parsePath(text: string): Path {
  if (text === '') return [];
  const written = [''];
  for (const piece of text.match(/\\[.*\\]|[^.\\]+|./gs) ?? []) {
    if (piece === '.') written.push('');
    else written[written.length - 1] += piece;
  }
  return written.map((segment) => {
    if (segment === '') throw new RulesetError(`the path "${text}" has an empty part; write "\\." for a literal dot`);
    if (segment === '__proto__') throw new RulesetError('"__proto__" cannot be a field; choose another name');
    return segment === '*' ? EACH : segment.replace(/\\([.*\\])/g, '$1');
  });
}

/** The inverse of `parsePath`. */
export function writePath(path: Path): string {
  return path.map((key) => (key === EACH ? '*' : key.replace(/[.\\]|^\*$/g, '\\$&'))).join('.');
}

export const startsWith = (path: Path, prefix: Path): boolean =>
  prefix.length <= path.length && prefix.every((segment, i) => segment === path[i]);

/** How a programmer's error names a field. */
export const describeField = (path: Path): string => `field "${writePath(path)}"`;

/** Runs `make`, and puts a field's name in front of any RulesetError that it throws. */
export const atField = <T>(path: Path, make: () => T): T => at(() => describeField(path), make);
