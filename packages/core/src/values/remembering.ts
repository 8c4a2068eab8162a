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

/** Makes something of an object when it is first asked for, and keeps it for as long as the object lives. */
export function oncePer<Key extends object, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined && !known.has(key)) {
      value = make(key);
      known.set(key, value);
    }
    return value as Value;
  };
}
