const SIZE = /^(\d+(?:\.\d+)?) ?(?:([kmgt])i?b|b)?$/i;

/** The whole bytes in a number or in text such as `2mb`; `undefined` if it is neither. */
export function toBytes(size: unknown): number | undefined {
  if (typeof size === 'number') return size >= 0 ? Math.floor(size) : undefined;
  const match = typeof size === 'string' ? SIZE.exec(size.trim()) : null;
  return match ? Math.floor(+match[1] * 1024 ** ' kmgt'.indexOf(match[2]?.toLowerCase() ?? ' ')) : undefined;
}

export const hasUnit = (size: unknown): boolean => typeof size === 'string' && /b$/i.test(size.trim());
