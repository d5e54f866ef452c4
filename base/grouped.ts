/** Items by each of their keys, so that none need be held against all. */
export function groupedBy<Item, Key>(items: readonly Item[], keysOf: (item: Item) => Key | Key[]): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const keys = keysOf(item);
    for (const key of Array.isArray(keys) ? keys : [keys]) {
      if (groups.has(key)) groups.get(key)?.push(item);
      else groups.set(key, [item]);
    }
  }
  return groups;
}
