/** Keeps what a costly function gave. Clients may choose the keys, so it starts afresh once it has `most`. */
export function remembering<Key, Value>(most: number, find: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined) {
      if (known.size >= most) known.clear();
      value = find(key);
      known.set(key, value);
    }
    return value;
  };
}
