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
): [Item[], Item[]] {
  /** `ahead` has the parts that are yet to be looked at, the next one last. */
  const [left, right] = [one, other].map((tree) => ({
    ahead: sizeOf(tree) ? [tree] : [],
    items: [] as Item[],
  }))
  function openNext({ ahead, items }: typeof left): void {
    const node = ahead.pop() as Tree<Item, Key>
    if (isLeaf(node)) for (const item of node) items.push(item)
    else for (let at = node.children.length; at--;) ahead.push(node.children[at])
  }

  for (;;) {
    const [a, b] = [left.ahead.at(-1), right.ahead.at(-1)]
    if (!a && !b) return [left.items, right.items]
    if (a === b) {
      left.ahead.pop()
      right.ahead.pop()
    } else if (!a || !b) openNext(a ? left : right)
    else {
      // The part that starts first, or else the bigger, cannot lie inside the other.
      const first = order.compare(firstKey(a, order), firstKey(b, order)) || sizeOf(b) - sizeOf(a)
      openNext(first < 0 ? left : right)
    }
  }
}
