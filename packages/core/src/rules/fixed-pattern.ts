import { IS_COMPACT } from '../values/compact.ts';
import { tight } from './definition.ts';

/** A class, `\d`, `\w`, an escaped sign or a plain character, and how many times it stands. */
const ATOM = /(\[[^[\]]+\]|\\[dw]|\\\W|[\w :/-])(?:\{(\d\d?)\})?/gy;

/** An atom that stands for letters or digits, and so for nothing that is trimmed. */
const VISIBLE = /^(?:\w|\\[dw]|\[(?:\w(?:-\w)?|\\[dw])+\])$/;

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
  // For each character, a bit for each position at which it may stand.
  const table = Uint16Array.from({ length: 128 }, (_, code) =>
    tests.reduce((bits, test, at) => bits | (+test.test(String.fromCharCode(code)) << at), 0),
  );
  return (text) => {
    if (text.length !== width) return pattern.test(text);
    let fits = 1;
    let codes = 0;
    // From both ends, since a turn of the loop costs as much as a character does.
    for (let left = 0, right = width - 1; left <= right; left++, right--) {
      const first = text.charCodeAt(left);
      const last = text.charCodeAt(right);
      codes |= first | last;
      fits &= (table[first & 127] >> left) & (table[last & 127] >> right);
    }
    return (fits === 1 && codes < 128) || pattern.test(text);
  };
}

function byPositions(written: RegExp, positions: string[]): (text: string) => boolean {
  if (positions.length <= LONGEST) return byTable(written, positions);
  // V8 runs a count such as {8} as a loop, which takes over twice as long as the class written out eight times.
  const pattern = new RegExp(`^${positions.join('')}$`, written.flags);
  return (text) => pattern.test(text);
}

/** `pattern.test`, but quicker for a pattern of a fixed width, as most codes and identifiers are. */
export function testOf(pattern: RegExp): (text: string) => boolean {
  const positions = IS_COMPACT ? undefined : positionsOf(pattern);
  if (!IS_COMPACT && positions) {
    const test = byPositions(pattern, positions);
    return [positions[0], positions.at(-1)].every((atom = '') => VISIBLE.test(atom)) ? tight(test) : test;
  }
  if (!IS_COMPACT && !pattern.sticky) return (text) => pattern.test(text);
  return (text) => {
    pattern.lastIndex = 0;
    return pattern.test(text);
  };
}
