import { compareKeys, type RowKey } from './table.ts'

/** Fewer items than this are quicker to compare than to deal out. */
const FEWEST_DEALT = 32
/** Keys that have a longer start in common are compared, which also limits the depth of the recursion. */
const MOST_CODE_UNITS = 64
/** The pile of numbers, and of strings that have ended. These come before all others. */
const NO_CODE_UNIT = -1

/**
 * The items in order of their keys. Of those with one key, only the last stays.
 *
 * It deals strings into piles by one code unit after another, which takes a fraction of the time that comparing them does.
 */
export function sortByKey<Item extends { key: RowKey }>(items: Item[]): Item[] {
  const sorted: Item[] = []
  addInOrder(items, 0, sorted)
  return sorted
}

function addInOrder<Item extends { key: RowKey }>(items: Item[], offset: number, sorted: Item[]): void {
  if (items.length < FEWEST_DEALT || offset >= MOST_CODE_UNITS) {
    items.sort((a, b) => compareKeys(a.key, b.key))
    for (let at = 0; at < items.length; at++) {
      if (at + 1 === items.length || items[at].key !== items[at + 1].key) sorted.push(items[at])
    }
    return
  }
  const piles = new Map<number, Item[]>()
  for (const item of items) {
    const { key } = item
    const code = typeof key === 'string' && offset < key.length ? key.charCodeAt(offset) : NO_CODE_UNIT
    const pile = piles.get(code)
    if (pile) pile.push(item)
    else piles.set(code, [item])
  }
  for (const [code, pile] of [...piles].sort(([a], [b]) => a - b)) {
    addInOrder(pile, code === NO_CODE_UNIT ? MOST_CODE_UNITS : offset + 1, sorted)
  }
}
