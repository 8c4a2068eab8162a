// `instanceof` is false for what another realm made: Node's own errors and buffers under Jest, or an iframe's dates.

const hasTag = (value: unknown, tag: string): boolean =>
  typeof value === 'object' && value !== null && Object.prototype.toString.call(value) === `[object ${tag}]`;

export const isError = (value: unknown): value is Error => value instanceof Error || hasTag(value, 'Error');
export const isDate = (value: unknown): value is Date => hasTag(value, 'Date');
export const isRegExp = (value: unknown): value is RegExp => hasTag(value, 'RegExp');
export const isMap = (value: unknown): value is Map<unknown, unknown> => value instanceof Map || hasTag(value, 'Map');
export const isBytes = (value: unknown): value is Uint8Array => hasTag(value, 'Uint8Array');
