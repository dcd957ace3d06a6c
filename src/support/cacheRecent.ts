/**
 * Remembers `derive` for the arguments most recently used. A WeakMap would keep a result for every
 * tree in the undo history.
 */
export function cacheRecent<Key extends object, Value>(
  size: number,
  derive: (key: Key) => Value,
): (key: Key) => Value {
  const recent = new Map<Key, Value>();
  return (key) => {
    const value = recent.has(key) ? (recent.get(key) as Value) : derive(key);
    recent.delete(key);
    recent.set(key, value);
    if (recent.size > size) recent.delete(recent.keys().next().value as Key);
    return value;
  };
}
