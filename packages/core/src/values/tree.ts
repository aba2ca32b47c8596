import { countWhile } from './count-while.ts'

/*
 * An immutable search tree of plain data. Its shape follows from its keys alone, whatever edits led to it:
 *
 * - Each key has a level, which is 0 for most keys.
 * - Items whose keys, apart from the first, all have level 0 are a leaf.
 * - Any others are a branch, which is cut in front of each key that has the highest level among them.
 *
 * So two trees with equal items are equal as plain values, and no comparison, copy or encoder needs to know of trees.
 */

export type Tree<Item, Key> = Item[] | Branch<Item, Key>

export interface Branch<Item, Key> {
  /** That of all its `keys`. Any other key beneath it, apart from the very first, has a lower one. */
  level: number
  /** How many items lie beneath it. */
  size: number
  /** The first key of each child but the first. */
  keys: Key[]
  /** At least two, and none is empty. */
  children: Tree<Item, Key>[]
}

/** How a tree arranges its items. */
export interface Order<Item, Key> {
  keyOf: (item: Item) => Key
  compare: (a: Key, b: Key) => number
  levelOf: (key: Key) => number
}

/** What a key is to hold. Without an item, it is removed. */
export interface Put<Item, Key> {
  key: Key
  item: Item | undefined
}

export const isLeaf = <Item, Key>(tree: Tree<Item, Key>): tree is Item[] => Array.isArray(tree)

export const sizeOf = <Item, Key>(tree: Tree<Item, Key>): number => (isLeaf(tree) ? tree.length : tree.size)

const levelOfTree = <Item, Key>(tree: Tree<Item, Key>): number => (isLeaf(tree) ? 0 : tree.level)

/** The lowest key of a tree that is not empty. */
export function firstKey<Item, Key>(tree: Tree<Item, Key>, order: Order<Item, Key>): Key {
  while (!isLeaf(tree)) tree = tree.children[0]
  return order.keyOf(tree[0])
}

/** The index of the child in which a key belongs. */
export function childFor<Item, Key>({ keys }: Branch<Item, Key>, key: Key, order: Order<Item, Key>): number {
  return countWhile(keys.length, (at) => order.compare(keys[at], key) <= 0)
}

/** The index that a key has, or would have, in a leaf. */
export function indexIn<Item, Key>(leaf: Item[], key: Key, order: Order<Item, Key>): number {
  return countWhile(leaf.length, (at) => order.compare(order.keyOf(leaf[at]), key) < 0)
}

const holdsAt = <Item, Key>(leaf: Item[], at: number, key: Key, order: Order<Item, Key>): boolean =>
  at < leaf.length && order.compare(order.keyOf(leaf[at]), key) === 0

export function findItem<Item, Key>(
  tree: Tree<Item, Key>,
  key: Key,
  order: Order<Item, Key>,
): Item | undefined {
  while (!isLeaf(tree)) tree = tree.children[childFor(tree, key, order)]
  const at = indexIn(tree, key, order)
  return holdsAt(tree, at, key, order) ? tree[at] : undefined
}

/** The tree after some puts, which are in order and have a key each. It shares every part that none of them touched. */
export function putItems<Item, Key>(
  tree: Tree<Item, Key>,
  puts: Put<Item, Key>[],
  order: Order<Item, Key>,
): Tree<Item, Key> {
  return isLeaf(tree) ? putInLeaf(tree, puts, order) : putInBranch(tree, puts, order)
}

function putInLeaf<Item, Key>(
  leaf: Item[],
  puts: Put<Item, Key>[],
  order: Order<Item, Key>,
): Tree<Item, Key> {
  const items: Item[] = []
  let next = 0
  let mayBranch = false
  for (const { key, item } of puts) {
    const at = indexIn(leaf, key, order)
    while (next < at) items.push(leaf[next++])
    if (holdsAt(leaf, at, key, order)) next = at + 1
    // Once something lies ahead of the first key, that key's level counts too.
    else if (item !== undefined) mayBranch ||= at === 0 || order.levelOf(key) > 0
    if (item !== undefined) items.push(item)
  }
  while (next < leaf.length) items.push(leaf[next++])
  return mayBranch ? treeOf(items, order) : items
}

function putInBranch<Item, Key>(
  branch: Branch<Item, Key>,
  puts: Put<Item, Key>[],
  order: Order<Item, Key>,
): Tree<Item, Key> {
  const { level, keys } = branch
  const children = branch.children.slice()
  let { size } = branch
  let keepsShape = true
  for (let from = 0, to = 0; from < puts.length; from = to) {
    const at = childFor(branch, puts[from].key, order)
    do to++
    while (to < puts.length && (at === keys.length || order.compare(keys[at], puts[to].key) > 0))
    const child = putItems(children[at], puts.slice(from, to), order)
    size += sizeOf(child) - sizeOf(children[at])
    children[at] = child
    keepsShape &&=
      sizeOf(child) > 0 && levelOfTree(child) < level && (at === 0 || firstKey(child, order) === keys[at - 1])
  }
  if (keepsShape) return { level, size, keys, children }
  return children.reduce((left, right) => join(left, right, order))
}

/** One tree of two, of which the left has the lower keys. */
function join<Item, Key>(
  left: Tree<Item, Key>,
  right: Tree<Item, Key>,
  order: Order<Item, Key>,
): Tree<Item, Key> {
  if (!sizeOf(left)) return right
  if (!sizeOf(right)) return left
  const seam = firstKey(right, order)
  const seamLevel = order.levelOf(seam)
  if (isLeaf(left) && isLeaf(right) && seamLevel === 0) return left.concat(right)

  const level = Math.max(levelOfTree(left), seamLevel, levelOfTree(right))
  const [start, end] = [left, right].map((tree) =>
    !isLeaf(tree) && tree.level === level ? tree : { keys: [] as Key[], children: [tree] },
  )
  const keys = start.keys.concat(seamLevel === level ? [seam] : [], end.keys)
  const children = start.children.concat(end.children)
  if (seamLevel < level) {
    const at = start.keys.length
    children.splice(at, 2, join(children[at], children[at + 1], order))
  }
  return { level, size: sizeOf(left) + sizeOf(right), keys, children }
}

/** The tree of items that are in order already. */
export function treeOf<Item, Key>(items: Item[], order: Order<Item, Key>): Tree<Item, Key> {
  const levels = items.map((item) => order.levelOf(order.keyOf(item)))

  function build(from: number, to: number): Tree<Item, Key> {
    let level = 0
    for (let at = from + 1; at < to; at++) level = Math.max(level, levels[at])
    if (level === 0) return items.slice(from, to)

    const branch: Branch<Item, Key> = { level, size: to - from, keys: [], children: [] }
    for (let start = from, at = from + 1; at <= to; at++) {
      if (at < to && levels[at] < level) continue
      if (at < to) branch.keys.push(order.keyOf(items[at]))
      branch.children.push(build(start, at))
      start = at
    }
    return branch
  }
  return build(0, items.length)
}
