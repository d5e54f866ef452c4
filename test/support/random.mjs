/** Seeded choices (mulberry32), so that a failing seed can be run again. */
export function randomOf(seed) {
  let state = seed * 2654435761;
  const next = () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), 1 | state);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
  const between = (least, most) => least + Math.floor(next() * (most - least + 1));
  return {
    between,
    chance: (share = 0.5) => next() < share,
    pick: (items) => items[between(0, items.length - 1)],
    decimal: (least, most, places) => (least + next() * (most - least)).toFixed(places),
  };
}
