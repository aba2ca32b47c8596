import { scatter, times } from '../workloads/rows.ts'

/** Gives a whole number below `limit`. The same seed gives the same numbers. */
export type Draw = (limit: number) => number

export function drawing(seed: number): Draw {
  let count = scatter(seed)
  return (limit) => scatter(count++) % limit
}

export const pickFrom = <Value>(draw: Draw, choices: Record<string, Value>): [name: string, choice: Value] =>
  Object.entries(choices)[draw(Object.keys(choices).length)]

/** Makes item number `n`. Two calls with equal arguments give equal items, and another `version` changes one field. */
export type MakeItem = (n: number, version: number) => unknown

const word = (n: number): string => scatter(n).toString(36)
const AUTHORS = times(200, (id) => ({ id, name: word(id), links: times(8, word) }))

class Entity {
  readonly id: number
  readonly version: number

  constructor(id: number, version: number) {
    this.id = id
    this.version = version
  }
}

const parts: Record<string, (n: number) => unknown> = {
  words: word,
  tags: (n) => [word(n % 9), word(n % 7)],
  Dates: (n) => new Date(n * 1000),
  objects: (n) => ({ at: { x: n / 3, y: n % 100 }, seen: n % 2 === 0 }),
  points: (n) => times(6, (at) => [n / 7 + at, at / 3]),
  Maps: (n) => new Map([[word(n % 5), n]]),
  Sets: (n) => new Set([n % 3, word(n % 4)]),
  bytes: (n) => new Uint8Array(32).fill(n),
  paragraphs: (n) => `${word(n)} `.repeat(100),
  'shared authors': (n) => AUTHORS[n % AUTHORS.length],
}

const ids: Record<string, (n: number) => object> = {
  'an id': (id) => ({ id }),
  'a nested id': (n) => ({ node: { key: word(n) } }),
  'a two-field id': (n) => ({ x: n % 100, y: Math.floor(n / 100) }),
}

const otherItems: Record<string, MakeItem> = {
  numbers: (n, version) => scatter(n) / 8 + version,
  strings: (n, version) => word(n) + version,
  pairs: (n, version) => [n / 3, version + 0.5],
  instances: (n, version) => new Entity(n, version),
  'wide rows': (n, version) => ({ ...Object.fromEntries(times(30, (at) => [`c${at}`, n * at])), version }),
  cycles(n, version) {
    const row = { n, version, children: [] as object[] }
    row.children.push({ row })
    return row
  },
}

export function drawItems(draw: Draw): [name: string, make: MakeItem] {
  if (!draw(3)) return pickFrom(draw, otherItems)
  const [idName, idOf] = pickFrom(draw, ids)
  const [partName, partOf] = pickFrom(draw, parts)
  return [`rows with ${idName} and ${partName}`, (n, version) => ({ ...idOf(n), version, part: partOf(n) })]
}

export type Entry = [n: number, item: unknown]

const listOf = (entries: Entry[]): unknown[] => entries.map(([, item]) => item)

function treeOf(entries: Entry[], at = 0): object {
  const children = times(4, (child) => at * 4 + child + 1).filter((child) => child < entries.length)
  return { item: entries[at]?.[1], children: children.map((child) => treeOf(entries, child)) }
}

/** Each is built anew for every state, as a `view` or a normaliser would build it. */
export const containers: Record<string, (entries: Entry[]) => unknown> = {
  'a list': listOf,
  'a Map': (entries) => new Map(entries),
  'a Set': (entries) => new Set(listOf(entries)),
  'integer keys': Object.fromEntries,
  'string keys': (entries) => Object.fromEntries(entries.map(([n, item]) => [`key ${n}`, item])),
  'pages of 50': (entries) =>
    times(Math.ceil(entries.length / 50), (at) => listOf(entries.slice(at * 50, at * 50 + 50))),
  'a list and an index': (entries) => ({ list: listOf(entries), byId: new Map(entries) }),
  'a tree': (entries) => treeOf(entries),
}
