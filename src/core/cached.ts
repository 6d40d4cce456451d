/** Remembers a function's answers, and starts over when there are too many. */
export function cached<Key, Value>(compute: (key: Key) => Value, limit = 4096): (key: Key) => Value {
  const values = new Map<Key, Value>();
  return (key) => {
    let value = values.get(key);
    if (value === undefined) {
      if (values.size >= limit) values.clear();
      values.set(key, (value = compute(key)));
    }
    return value;
  };
}
