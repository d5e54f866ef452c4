/** Keeps what a page has sent until the next request needs it. The oldest goes when there is too much. */
export class Held<Item> {
  private readonly items = new Map<string, { item: Item; bytes: number }>();
  private readonly mostBytes: number;

  constructor(mostBytes: number) {
    this.mostBytes = mostBytes;
  }

  get(key: string | undefined): Item | undefined {
    return this.items.get(key ?? "")?.item;
  }

  set(key: string, item: Item, bytes: number): string {
    this.items.delete(key);
    let total = [...this.items.values()].reduce((so, each) => so + each.bytes, bytes);
    for (const [old, each] of this.items) {
      if (total <= this.mostBytes) break;
      this.items.delete(old);
      total -= each.bytes;
    }
    this.items.set(key, { item, bytes });
    return key;
  }
}
