/** As `map`, one item in memory at a time. */
export function* mapped<Item, Result>(items: Iterable<Item>, change: (item: Item) => Result): Generator<Result> {
  for (const item of items) yield change(item);
}

/** As `flatMap`, which costs many times a plain loop. For code that runs for every cell or sentence. */
export function flatMapped<Item, Result>(
  items: readonly Item[],
  change: (item: Item, index: number) => Result | readonly Result[],
): Result[] {
  const results: Result[] = [];
  for (let index = 0; index < items.length; index += 1) {
    const changed = change(items[index] as Item, index);
    if (Array.isArray(changed)) for (const each of changed) results.push(each);
    else results.push(changed as Result);
  }
  return results;
}
