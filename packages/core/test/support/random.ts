/** A seeded source of choices. The same seed gives the same test. */
export function random(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b9)
  const fraction = () => {
    state = (state + 0x6d2b79f5) | 0
    let mixed = Math.imul(state ^ (state >>> 15), state | 1)
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61)
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32
  }
  const below = (limit) => Math.floor(fraction() * limit)
  return {
    below,
    chance: (probability) => fraction() < probability,
    pick: (items) => items[below(items.length)],
    shuffle: (items) =>
      items
        .map((item) => [fraction(), item])
        .sort(([a], [b]) => a - b)
        .map(([, item]) => item),
  }
}

/** How many seeds a property test runs. `SEEDS=5000 npm test` runs more. */
export const seedCount = (usual) => Number(process.env.SEEDS ?? usual)
