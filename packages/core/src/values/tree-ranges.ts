import { childFor, firstKey, indexIn, isLeaf, sizeOf, type Order, type Tree } from './tree.ts'

/* Reads more of a tree than one item. */

/** The items from one position up to another, or all, in a new array. */
export function itemsOf<Item, Key>(tree: Tree<Item, Key>, from = 0, to = Infinity): Item[] {
  const items: Item[] = []
  collect(tree, from, to, items)
  return items
}

function collect<Item, Key>(tree: Tree<Item, Key>, from: number, to: number, items: Item[]): void {
  if (isLeaf(tree)) {
    const end = Math.min(to, tree.length)
    for (let at = Math.max(from, 0); at < end; at++) items.push(tree[at])
    return
  }
  for (let at = 0, start = 0; at < tree.children.length && start < to; at++) {
    const size = sizeOf(tree.children[at])
    if (start + size > from) collect(tree.children[at], from - start, to - start, items)
    start += size
  }
}

/** How many items come before a key. */
export function positionOf<Item, Key>(tree: Tree<Item, Key>, key: Key, order: Order<Item, Key>): number {
  let position = 0
  while (!isLeaf(tree)) {
    const index = childFor(tree, key, order)
    for (let at = 0; at < index; at++) position += sizeOf(tree.children[at])
    tree = tree.children[index]
  }
  return position + indexIn(tree, key, order)
}

/** The items of each of two trees, in order, without those that lie in a part that both have. */
export function unsharedItems<Item, Key>(
  one: Tree<Item, Key>,
  other: Tree<Item, Key>,
  order: Order<Item, Key>,
): { left: Item[]; right: Item[] } {
  const left: Side<Item, Key> = { ahead: sizeOf(one) ? [one] : [], items: [] }
  const right: Side<Item, Key> = { ahead: sizeOf(other) ? [other] : [], items: [] }
  while (left.ahead.length && right.ahead.length) {
    const a = left.ahead[left.ahead.length - 1]
    const b = right.ahead[right.ahead.length - 1]
    if (a === b) {
      left.ahead.pop()
      right.ahead.pop()
    } else if (!isLeaf(a) && !isLeaf(b) && a.keys === b.keys) {
      // Most edits leave the cuts of a branch as they were, so its children stand side by side.
      left.ahead.pop()
      right.ahead.pop()
      for (let at = a.children.length; at--;) {
        if (a.children[at] === b.children[at]) continue
        left.ahead.push(a.children[at])
        right.ahead.push(b.children[at])
      }
    } else {
      // The part that starts first, or else the bigger, cannot lie inside the other.
      const first = order.compare(firstKey(a, order), firstKey(b, order)) || sizeOf(b) - sizeOf(a)
      openNext(first < 0 ? left : right)
    }
  }
  while (left.ahead.length) openNext(left)
  while (right.ahead.length) openNext(right)
  return { left: left.items, right: right.items }
}

/** One of two trees in a comparison. */
interface Side<Item, Key> {
  /** The parts that are yet to be looked at, the next one last. */
  ahead: Tree<Item, Key>[]
  items: Item[]
}

function openNext<Item, Key>({ ahead, items }: Side<Item, Key>): void {
  const part = ahead.pop() as Tree<Item, Key>
  if (isLeaf(part)) for (const item of part) items.push(item)
  else for (let at = part.children.length; at--;) ahead.push(part.children[at])
}
