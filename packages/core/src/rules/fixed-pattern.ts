/** A class, `\d`, `\w`, an escaped sign or a plain character, and how many times it stands. */
const ATOM = /(\[[^[\]]+\]|\\[dw]|\\\W|[\w :/-])(?:\{(\d\d?)\})?/gy;

/** Beyond this, the regex engine makes up for the cost of calling it. */
const LONGEST = 12;

/** Which ASCII characters may stand at each position, for a pattern such as `^[A-Z]{2}-\d{4}$`. */
function tableOf({ source, flags }: RegExp): Uint8Array | undefined {
  if (!/^[iu]*$/.test(flags) || !source.startsWith('^') || source.includes('\\]')) return undefined;
  const atoms = [...source.slice(1).matchAll(ATOM)];
  const places = atoms.flatMap(([, atom, count = 1]) => Array(+count).fill(new RegExp(atom, flags)));
  if (`^${atoms.map(([written]) => written).join('')}$` !== source || places.length > LONGEST) return undefined;
  return Uint8Array.from({ length: places.length * 128 }, (_, i) => +places[i >> 7].test(String.fromCharCode(i & 127)));
}

/** `pattern.test`, which for a short pattern of a fixed width lets a matching ASCII text pass by a table. */
export function testOf(pattern: RegExp): (text: string) => boolean {
  const table = tableOf(pattern);
  if (table) {
    const width = table.length >> 7;
    return (text) => {
      if (text.length !== width) return pattern.test(text);
      for (let i = 0; i < width; i++) {
        const code = text.charCodeAt(i);
        if (code > 127 || table[(i << 7) | code] === 0) return pattern.test(text);
      }
      return true;
    };
  }
  if (!pattern.sticky) return (text) => pattern.test(text);
  return (text) => {
    pattern.lastIndex = 0;
    return pattern.test(text);
  };
}
