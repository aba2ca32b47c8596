import { derivedList } from 'sidesaga/worker'
import { expect, test } from 'vitest'
import { random, seedCount } from '../support/random.ts'

class Refusal extends Error {}

function where(row, { least }, poison) {
  if (row.id === poison) throw new Refusal()
  return row.size >= least
}
const orderBy = (a, b, { direction }) => direction * (a.rank - b.rank)
const byGroup = (a, b) => (a.id % 3) - (b.id % 3)
const isEven = (row) => row.rank % 2 === 0
const settings = [0, 3, 9].flatMap((least) => [1, -1, 0].map((direction) => ({ least, direction })))

/** Gives a function that changes a list in some way. Ranks repeat, so there are many ties. */
function changer({ below, pick, shuffle }, size) {
  let lastId = 0
  const ranks = pick([1, 4, 1000])
  const fresh = (id = ++lastId) => ({ id, size: below(10), rank: below(ranks) })
  const many = (count) => Array.from({ length: count }, () => fresh())
  const somewhere = (rows) => below(rows.length + 1)
  const changes = [
    (rows) => rows.with(below(rows.length), fresh()),
    (rows) => rows.map((row) => (below(20) ? row : fresh(row.id))),
    (rows) => rows.toSpliced(somewhere(rows), 0, ...many(pick([1, 2, 30]))),
    (rows) => rows.toSpliced(somewhere(rows), pick([1, 2, 30])),
    (rows) => rows.filter(() => below(4)),
    (rows) => rows.filter(() => below(4)).toSpliced(below(rows.length / 2), 0, pick(rows), ...many(9)),
    (rows) => [...rows, fresh()],
    (rows) => [fresh(), ...rows],
    (rows) => rows.toSpliced(somewhere(rows), 0, pick(rows)),
    (rows) => {
      const rest = [...rows]
      const moved = rest.splice(below(rows.length), pick([1, 5]))
      return rest.toSpliced(somewhere(rest), 0, ...moved)
    },
    (rows) => [...rows],
    (rows) => pick([shuffle(rows), rows.toReversed(), many(size), structuredClone(rows), []]),
  ]
  return (rows) => (rows.length ? pick(changes)(rows) : many(size))
}

const isSameList = (a, b) => a.length === b.length && a.every((row, at) => row === b[at])

function outcomeOf(run) {
  try {
    return run()
  } catch (error) {
    if (error instanceof Refusal) return undefined
    throw error
  }
}

test.each([
  ['an array', (rows) => rows, (rows) => rows],
  ['a Map', (rows) => new Map(rows.map((row) => [row.id, row])), (map) => [...map.values()]],
  ['an object', (rows) => Object.fromEntries(rows.map((row) => [row.id, row])), Object.values],
])('a list derived from %s, and one derived from that, equal filter and toSorted', (_kind, wrap, unwrap) => {
  let refusals = 0
  for (let seed = 0; seed < seedCount(100); seed++) {
    const choices = random(seed)
    const { pick, chance, below } = choices
    const change = changer(choices, pick([3, 20, 300]))
    const rules = pick([{ where, orderBy }, { where, orderBy }, { where }, { orderBy }, {}])
    const first = derivedList(rules)
    const second = derivedList({ where: isEven, orderBy: byGroup })
    let rows = []
    let setting = pick(settings)
    let poison = 0
    let last = {}

    for (let step = 0; step < 40; step++) {
      for (let count = pick([1, 1, 3]); count--;) rows = change(rows)
      if (chance(0.1)) setting = pick(settings)
      if (chance(0.1)) poison = poison ? 0 : Math.max(0, ...rows.map(({ id }) => id)) + below(3)
      const source = wrap(rows)
      const expected = outcomeOf(() =>
        unwrap(source)
          .filter((row) => rules.where?.(row, setting, poison) ?? true)
          .toSorted((a, b) => rules.orderBy?.(a, b, setting) ?? 0),
      )
      const list = outcomeOf(() => first(source, setting, poison))
      const fail = (what) => expect.fail(`Seed ${seed}, step ${step}: ${what}`)
      if (!expected !== !list) fail('only one of the two threw')
      if (!list) {
        refusals++
        continue
      }
      if (!isSameList(list, expected)) fail('the list is wrong')
      if (!isSameList(second(list), expected.filter(isEven).toSorted(byGroup))) fail('the second is wrong')
      if (last.list && isSameList(last.list, list) && last.list !== list) fail('an equal list is a new array')
      if (last.list && !isSameList(last.list, last.expected)) fail('an earlier list has changed')
      last = { list, expected }
    }
  }
  expect(refusals).toBeGreaterThan(0)
})

test('primitive rows, undefined and holes come out as filter and toSorted give them', () => {
  const keeps = (value) => value !== 3
  const compare = (a, b) => (a || 0) - (b || 0)
  for (let seed = 0; seed < seedCount(100); seed++) {
    const { pick, below } = random(seed)
    const list = derivedList({ where: keeps, orderBy: compare })
    const value = () => (below(9) ? below(40) : pick([0, -0, NaN, undefined, null]))
    let rows = Array.from({ length: pick([30, 300]) }, value)
    for (let step = 0; step < 20; step++) {
      rows = rows.slice()
      if (below(4))
        rows.splice(below(rows.length), pick([0, 1, 70]), ...Array.from({ length: below(3) }, value))
      else Reflect.deleteProperty(rows, below(rows.length))
      expect(list(rows), `seed ${seed}`).toEqual(rows.filter(keeps).toSorted(compare))
    }
  }
})
