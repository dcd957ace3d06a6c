/** A table for keys that come from a user's file. Unlike a plain object, it has no `constructor` or `toString`. */
export function lookupTable<Value>(entries: Record<string, Value>): Readonly<Record<string, Value>> {
  return Object.setPrototypeOf({ ...entries }, null) as Record<string, Value>;
}
