/** Items by each of their keys, so that none need be held against all. */
export function groupedBy<Item, Key>(items: readonly Item[], keysOf: (item: Item) => Key | Key[]): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  const add = (key: Key, item: Item): unknown => groups.get(key)?.push(item) ?? groups.set(key, [item]);
  for (const item of items) {
    const keys = keysOf(item);
    if (Array.isArray(keys)) for (const key of keys) add(key, item);
    else add(keys, item);
  }
  return groups;
}
