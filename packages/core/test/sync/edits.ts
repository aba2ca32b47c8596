const KEYS = ['a', 'b', 'c', 'd', 'id', '0', '7', '12', '__proto__', 'constructor', 'length', '']
const PRIMITIVES = [
  undefined,
  null,
  true,
  false,
  0,
  -0,
  1,
  NaN,
  Infinity,
  2n ** 70n,
  '',
  'x',
  'long'.repeat(99),
]

const isPlain = (value) =>
  value?.constructor === Object || Object.getPrototypeOf(value ?? 0) === Object.prototype
export const isCollection = (value) =>
  typeof value === 'object' &&
  value !== null &&
  (Array.isArray(value) || value instanceof Map || value instanceof Set || isPlain(value))

export function entriesOf(collection) {
  if (collection instanceof Map) return [...collection]
  if (collection instanceof Set || Array.isArray(collection))
    return [...collection].map((item, at) => [at, item])
  return Object.entries(collection)
}

function rebuild(like, entries) {
  if (like instanceof Map) return new Map(entries)
  const values = entries.map(([, value]) => value)
  return like instanceof Set ? new Set(values) : Array.isArray(like) ? values : Object.fromEntries(entries)
}

/** A random cloneable value. */
export function anyValue(choose, depth = 3) {
  const some = (make) => Array.from({ length: choose.below(choose.chance(0.1) ? 14 : 5) }, make)
  const child = () => anyValue(choose, depth - 1)
  const leaves = [
    () => choose.pick(PRIMITIVES),
    () => choose.below(3),
    () =>
      choose.pick([
        new Date(choose.below(2)),
        new RegExp(choose.pick('ab'), 'g'),
        Uint8Array.of(choose.below(2)),
      ]),
  ]
  const collections = [
    () => Object.fromEntries(some(() => [choose.pick(KEYS), child()])),
    () => Object.fromEntries(some(() => [choose.pick(KEYS), child()])),
    () => some(child),
    () => (depth > 1 ? some(child) : Array.from({ length: 25 }, child)),
    () => Array.from({ length: choose.below(40) }, () => choose.below(choose.pick([2, 1000]))),
    () => new Map(some(() => [choose.chance(0.3) ? child() : choose.pick(KEYS), child()])),
    () => new Set(some(child)),
    () => Object.assign(some(child), choose.pick([{ 20: child() }, { length: 16 }, { named: child() }])),
  ]
  return choose.pick(depth > 0 ? [...leaves, ...collections] : leaves)()
}

/** Every value inside another. */
export const partsOf = (value) =>
  isCollection(value) ? [value, ...entriesOf(value).flatMap(([, child]) => partsOf(child))] : [value]

/** An immutable edit somewhere inside a collection. It may bring in any of `parts`. */
export function edit(choose, collection, parts) {
  const entries = entriesOf(collection)
  const at = choose.below(entries.length)
  const inner = entries[at]?.[1]
  const put = (value) => rebuild(collection, entries.length ? entries.with(at, [entries[at][0], value]) : [])
  if (isCollection(inner) && choose.chance(0.6)) return put(edit(choose, inner, parts))

  const fresh = () => (choose.chance(0.4) ? choose.pick(parts) : anyValue(choose, 2))
  const added = () => Array.from({ length: 1 + choose.below(3) }, () => [choose.pick(KEYS), fresh()])
  // An array with holes or names keeps them through some edits.
  const assign = (key, value) => Object.assign([], collection, { length: collection.length, [key]: value })
  if (Array.isArray(collection) && choose.chance(0.1)) {
    return choose.chance(0.3)
      ? assign('length', choose.below(20))
      : assign(choose.pick([at, 9, 'named']), fresh())
  }
  return choose.pick([
    () => put(fresh()),
    () => put(structuredClone(inner)),
    () => put(isCollection(inner) ? entriesOf(inner).map(([, value]) => value) : inner),
    () => rebuild(collection, entries.toSpliced(at, 1 + choose.below(3))),
    () => rebuild(collection, entries.toSpliced(at, choose.below(2), ...added())),
    () => rebuild(collection, [...entries, ...added()]),
    () => rebuild(collection, choose.shuffle(entries)),
    () => rebuild(collection, [...entries.slice(at), ...entries.slice(0, at)]),
    () =>
      rebuild(
        collection,
        entries.filter(() => choose.chance(0.5)),
      ),
  ])()
}
