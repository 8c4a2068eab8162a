/** A tuple ends with the last position that has a value. */
export const withoutHoles = (items: unknown[]): unknown[] =>
  Array.from(items).slice(0, items.findLastIndex((item) => item !== undefined) + 1);
