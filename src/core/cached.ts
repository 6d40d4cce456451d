const MAX_CACHED = 4096;

/** Remembers a function's answers, and starts over when there are too many. */
export function cached<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const values = new Map<Key, Value>();
  return (key) => {
    let value = values.get(key);
    if (value === undefined) {
      if (values.size >= MAX_CACHED) values.clear();
      values.set(key, (value = compute(key)));
    }
    return value;
  };
}
