/**
 * The part that `pick` gives of each item that has one. Planning also uses it in the place of `map`, whose arrays change
 * their kind once V8 has optimised the caller, so that every function that reads them is compiled again.
 */
export function partsOf<Item, Part>(items: readonly Item[], pick: (item: Item) => Part | undefined): Part[] {
  const parts: Part[] = [];
  for (const item of items) {
    const part = pick(item);
    if (part) parts.push(part);
  }
  return parts;
}
