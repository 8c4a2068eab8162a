import { IS_COMPACT } from '../values/compact.ts';

/** A class, `\d`, `\w`, an escaped sign or a plain character, and how many times it stands. */
const ATOM = /(\[[^[\]]+\]|\\[dw]|\\\W|[\w :/-])(?:\{(\d\d?)\})?/gy;

/** Beyond this, the regex engine makes up for the cost of calling it. */
const LONGEST = 12;

/** What may stand at each position, for a pattern of a fixed width such as `^[A-Z]{2}-\d{4}$`. */
function positionsOf({ source, flags }: RegExp): string[] | undefined {
  if (!/^[iu]*$/.test(flags) || !source.startsWith('^') || source.includes('\\]')) return undefined;
  const atoms = [...source.slice(1).matchAll(ATOM)];
  if (`^${atoms.map(([written]) => written).join('')}$` !== source) return undefined;
  return atoms.flatMap(([, atom, count = 1]) => Array(+count).fill(atom));
}

/** Lets a matching ASCII text pass by a table of the characters at each position. */
function byTable(pattern: RegExp, positions: string[]): (text: string) => boolean {
  const width = positions.length;
  const tests = positions.map((atom) => new RegExp(atom, pattern.flags));
  const table = Uint8Array.from({ length: width * 128 }, (_, i) => +tests[i >> 7].test(String.fromCharCode(i & 127)));
  return (text) => {
    if (text.length !== width) return pattern.test(text);
    for (let i = 0; i < width; i++) {
      const code = text.charCodeAt(i);
      if (code > 127 || table[(i << 7) | code] === 0) return pattern.test(text);
    }
    return true;
  };
}

/** `pattern.test`, but quicker for a pattern of a fixed width, as most codes and identifiers are. */
export function testOf(written: RegExp): (text: string) => boolean {
  const positions = IS_COMPACT ? undefined : positionsOf(written);
  if (positions && positions.length <= LONGEST) return byTable(written, positions);
  // V8 runs a count such as {8} as a loop, which takes over twice as long as the class written out eight times.
  const pattern = positions ? new RegExp(`^${positions.join('')}$`, written.flags) : written;
  if (!pattern.sticky) return (text) => pattern.test(text);
  return (text) => {
    pattern.lastIndex = 0;
    return pattern.test(text);
  };
}
