const TOKEN = /[{}[\]:,"]|true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const NOT_SPACE = /[^ \t\n\r]|$/g;
// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON forbids these in a string
const STRING_STOP = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})|["\\\0-\x1f]|$/g;

function find(pattern: RegExp, text: string, from: number): RegExpExecArray | null {
  pattern.lastIndex = from;
  return pattern.exec(text);
}

/** The offset of the first character that cannot be JSON. */
function faultOffset(text: string): number {
  const closers: string[] = [];
  // The tokens that may come next; "v" stands for a number, true, false or null.
  let allowed = '{["v';
  for (let offset = 0; ; ) {
    offset = (find(NOT_SPACE, text, offset) as RegExpExecArray).index;
    const token = find(TOKEN, text, offset)?.[0];
    const kind = token && (/\w/.test(token) ? 'v' : token);
    if (!kind || !allowed.includes(kind)) return offset;
    offset += token.length;
    for (let open = kind === '"'; open; ) {
      const { 0: stop, index } = find(STRING_STOP, text, offset) as RegExpExecArray;
      open = stop !== '"';
      if (open && stop.length < 2) return index;
      offset = index + stop.length;
    }
    if (kind === '{' || kind === '[') {
      closers.push(kind === '{' ? '}' : ']');
      allowed = kind === '{' ? '"}' : '{["v]';
    } else if (kind === ':' || kind === ',') allowed = kind === ',' && closers.at(-1) === '}' ? '"' : '{["v';
    else if (kind === '"' && !allowed.includes('v')) allowed = ':';
    else {
      if (kind === '}' || kind === ']') closers.pop();
      allowed = closers.length ? `,${closers.at(-1)}` : '';
    }
  }
}

/** Says where text that JSON.parse refused goes wrong. Engines differ on this, and some quote the text. */
export function describeJsonFault(text: string): string {
  const offset = faultOffset(text);
  const lines = text.slice(0, offset).split('\n');
  const place = `line ${lines.length}, column ${(lines.at(-1) as string).length + 1}`;
  if (offset >= text.length) return `it ends too soon, at ${place}`;
  const code = text.codePointAt(offset) as number;
  const shown = code > 32 && code < 127 ? text[offset] : `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
  return `unexpected character ${shown} at ${place}`;
}
