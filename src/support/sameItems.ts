/** For hot paths, where a general shallow comparison would build a map of each list. */
export function sameItems<Item>(
  one: readonly Item[] = [],
  other: readonly Item[] = [],
  isSame: (a: Item, b: Item) => boolean = Object.is,
): boolean {
  return one.length === other.length && one.every((item, index) => isSame(item, other[index] as Item));
}
