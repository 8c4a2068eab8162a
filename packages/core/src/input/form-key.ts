/** `[]`: the next item of an array. */
export const NEXT = null;

/** A string is a key or an index as sent. A number is a position in an array that another parser made. */
export type FormSegment = string | number | typeof NEXT;

/**
 * Splits `a[b].c[0][]` into its keys. Inside brackets a dot is literal. A name that is not well formed, such as `a[b`
 * or `a.`, is one key. Stops once there are more than `most` keys.
 */
export function splitFormKey(name: string, most: number): FormSegment[] {
  const first = name.search(/[.[]/);
  if (first < 0 || (first === 0 && name[0] === '.')) return [name];
  const keys: FormSegment[] = first === 0 ? [] : [name.slice(0, first)];
  const piece = /\[([^[\]]*)\]|\.([^.[]+)/y;
  for (piece.lastIndex = first; piece.lastIndex < name.length && keys.length <= most; ) {
    const match = piece.exec(name);
    if (!match) return [name];
    keys.push(match[2] ?? (match[1] || NEXT));
  }
  return keys;
}
