import { expect, test } from 'vitest'
import { spell } from '../support/exact.ts'
import { random, seedCount } from '../support/random.ts'
import { inlineStore } from '../support/stores.ts'

const SEEDS = seedCount(12)
const timeout = 30_000 + SEEDS * 1000

/** Each makes row number `n`. Nothing but `parts` is shared among them, and they name their id as they like. */
const identified = {
  'an id': (n) => ({ id: n, done: false }),
  'an id that comes last, under any name': (n) => ({ kind: n % 3, done: false, sku: `sku-${n}` }),
  'a nested id': (n) => ({ done: false, node: { meta: { uuid: `u${n}` } } }),
  'a Date for an id': (n) => ({ done: false, at: new Date(n * 1000) }),
  'a field named id that is none': (n) => ({ id: n % 2, done: false, key: n }),
}
const unidentified = {
  'duplicate ids': (n) => ({ id: n >> 2, done: false, rest: n % 4 }),
  'missing ids': (n) => (n % 3 ? { id: n, done: false } : { done: false, draft: n }),
  'a key of two fields': (n) => ({ x: n % 40, y: Math.floor(n / 40), done: false }),
  'ids of mixed types': (n) => ({ id: [n, `${n - 1}`, BigInt(n), n + 0.5][n % 4], done: false }),
}

/** Refetches a list, changed at random, and gives each new row with the row that the mirror had for it. */
function* refetches(make, seed, { isNumbered = false } = {}) {
  const choose = random(seed)
  let next = choose.pick([3, 12, 100, 1300])
  let server = Array.from({ length: next }, (_, n) => ({ n, edits: 0 }))
  const answer = () =>
    server.map(({ n, edits }, position) => ({
      ...(isNumbered && { position }),
      ...make(n),
      done: edits % 2 === 1,
      parts: { tags: ['tag', n % 5] },
    }))
  const { store, errors } = inlineStore(
    { refetch: () => ({ rows: answer() }) },
    { state: { rows: answer() } },
  )

  for (let step = 0; step < 3; step++) {
    const before = new Map(server.map((record, at) => [record.n, [record, store.getState().rows[at]]]))
    const [gone, edited] = [choose.pick([0, 0.1, 0.8]), choose.pick([0, 0.1, 1])]
    server = server.filter(() => !choose.chance(gone))
    server = server.map((record) => (choose.chance(edited) ? { ...record, edits: record.edits + 1 } : record))
    for (let added = choose.pick([0, 1, 30]); added; added--) {
      server.splice(choose.below(server.length), 0, { n: next++, edits: 0 })
    }
    if (choose.chance(0.5)) server = choose.shuffle(server)
    void store.dispatch('refetch')

    const where = `seed ${seed}, step ${step}`
    const { rows } = store.getState()
    expect(errors, where).toEqual([])
    expect(spell(rows) === spell(answer()), where).toBe(true)
    for (const [at, record] of server.entries()) {
      const [oldRecord, old] = before.get(record.n) ?? []
      if (old) yield { row: rows[at], old, isEqual: record === oldRecord, where }
    }
  }
}

const seeds = Array.from({ length: SEEDS }, (_, seed) => seed)
const lost = (make, isKept) =>
  seeds.flatMap((seed) => [...refetches(make, seed)].filter((pair) => !isKept(pair))).slice(0, 1)

test.each(Object.entries(identified))(
  'with %s, an equal row stays the same object, and a changed one keeps its parts',
  { timeout },
  (_name, make) => {
    expect(lost(make, ({ row, old, isEqual }) => (isEqual ? row === old : row.parts === old.parts))).toEqual(
      [],
    )
  },
)

test.each(Object.entries(unidentified))(
  'with %s, an equal row stays the same object',
  { timeout },
  (_name, make) => {
    expect(lost(make, ({ row, old, isEqual }) => !isEqual || row === old)).toEqual([])
  },
)

test('a field that numbers the rows is not taken for their id', { timeout }, () => {
  const make = (n) => ({ id: n, name: `row ${n}` })
  const pairs = seeds.flatMap((seed) => [...refetches(make, seed, { isNumbered: true })])
  // Where two lists have only a row or two in common, the number is as good a guess as the id.
  expect(pairs.filter(({ row, old }) => row.parts !== old.parts).length).toBeLessThan(pairs.length / 100)
})

test.each([
  ['one id', () => ({ id: 1 })],
  ['NaN for an id', () => ({ id: NaN })],
  ['a Set for an id', (n) => ({ id: new Set([n]) })],
  ['0 and -0 for ids', (n) => ({ id: n % 2 ? 0 : -0 })],
])('rows with %s stay exact', { timeout }, (_name, make) => {
  const pairs = seeds.slice(0, SEEDS / 3).flatMap((seed) => [...refetches(make, seed)])
  expect(pairs.length).toBeGreaterThan(0)
})

test('a view that maps rows keeps those that did not change', () => {
  const rows = Array.from({ length: 2000 }, (_, id) => ({ id, secret: id, tags: [id] }))
  const view = (state) => ({
    rows: state.rows.map(({ id, tags }) => ({ label: `row ${id}`, tags: [...tags] })),
  })
  const actions = { change: () => ({ rows: [{ id: -1, tags: [] }, ...rows.toReversed()] }) }
  const { store } = inlineStore(actions, { state: { rows }, view })
  const before = store.getState().rows
  void store.dispatch('change')
  expect(before.filter((row, at) => row !== store.getState().rows[2000 - at])).toEqual([])
})
