import { table, updateRow } from 'sidesaga/table'
import { derivedList, memo } from 'sidesaga/worker'
import { describe, expect, test, vi } from 'vitest'
import { random, seedCount } from '../support/random.ts'
import { inlineStore } from '../support/stores.ts'
import { makeRows } from '../support/traffic.ts'

const kinds = [
  ['an array', (rows) => rows],
  ['a table', (rows) => table('id', rows)],
]

describe.each(kinds)('a list of %s is right as soon as the data is,', (_kind, wrap) => {
  test('when the NaN among 70, NaN, 20 and 40 becomes 90', () => {
    const sorted = derivedList({ orderBy: (a, b) => a.size - b.size })
    const rows = [70, NaN, 20, 40].map((size, id) => ({ id, size }))
    sorted(wrap(rows))
    expect(sorted(wrap(rows.with(1, { id: 1, size: 90 }))).map(({ size }) => size)).toEqual([20, 40, 70, 90])
  })

  test.each([
    ['subtracts', (a, b) => a.size - b.size],
    ['compares both ways', (a, b) => (a.size < b.size ? -1 : a.size > b.size ? 1 : 0)],
  ])('after rows without a size came and went, where orderBy %s', (_how, orderBy) => {
    let soundSteps = 0
    for (let seed = 0; seed < seedCount(50); seed++) {
      const { pick, below, chance } = random(seed)
      const sorted = derivedList({ orderBy })
      const isBad = ({ size }) => !(size >= 0)
      const rowFor = (id, odds) => ({ id, size: chance(odds) ? pick([NaN, undefined]) : below(500) })
      let rows = Array.from({ length: pick([5, 150]) }, (_, id) => rowFor(id, 0.02))
      for (let step = 0; step < 30; step++) {
        const bad = rows.findIndex(isBad)
        const at = bad >= 0 && chance(0.5) ? bad : below(rows.length)
        rows =
          chance(0.2) && rows.length > 1 ? rows.toSpliced(at, 1) : rows.with(at, rowFor(rows[at].id, 0.2))
        const list = sorted(wrap(rows))
        expect(new Set(list).size).toBe(rows.length)
        if (rows.some(isBad)) continue
        soundSteps++
        const idsOf = (some) => some.map(({ id }) => id).join()
        expect(idsOf(list), `seed ${seed}, step ${step}`).toBe(idsOf(rows.toSorted(orderBy)))
      }
    }
    expect(soundSteps).toBeGreaterThan(seedCount(50))
  })
})

describe.each([
  ['an array', makeRows(500), (rows, id) => rows.with(id, { ...rows[id], rank: -1 })],
  ['a table', table('id', makeRows(500)), (rows, id) => updateRow(rows, id, { rank: -1 })],
])('with %s,', (_kind, rows, edit) => {
  async function watched(count, query) {
    const actions = {
      edit: (state, id) => ({ rows: edit(state.rows, id) }),
      touch: (_state, other) => ({ other }),
    }
    const { store } = inlineStore(actions, { state: { rows }, queries: { query } })
    const values = []
    const stops = Array.from({ length: count }, (_, at) =>
      store.watch('query', [at], (value) => (values[at] = value)),
    )
    await vi.waitFor(() => expect(Object.keys(values)).toHaveLength(count))
    return { store, values, stops }
  }

  test('what 30 live watches use is not evicted, by each other or by other calls', async () => {
    const where = vi.fn((row, part) => row.id % 30 === part)
    const matching = derivedList({ where, orderBy: (a, b) => a.rank - b.rank })
    const { store, values } = await watched(30, (state, part) => matching.window(state.rows, 0, 1, part))
    for (const id of [41, 42, 43]) {
      for (let part = 30; part < 40; part++) await store.query('query', part)
      where.mockClear()
      await store.dispatch('edit', id)
      expect(values[id % 30].rows).toMatchObject([{ id }])
      expect(where).toHaveBeenCalledTimes(30)
    }
  })

  test('a memo keeps what live watches use, and forgets all but 8 when they end', async () => {
    const double = vi.fn((at) => 2 * at)
    const remembered = memo(double)
    const { store, stops } = await watched(30, (state, at) => [remembered(at), state.other])
    await store.dispatch('touch', 1)
    expect(double).toHaveBeenCalledTimes(30)
    for (const stop of stops) stop()
    await store.dispatch('touch', 2)
    for (let at = 30; at--;) remembered(at)
    expect(double).toHaveBeenCalledTimes(30 + 22)
  })

  test('a live list forgets the earlier version of its rows', async () => {
    const sorted = derivedList({ orderBy: (a, b) => a.rank - b.rank })
    const first = sorted(rows)
    const { store } = await watched(1, (state) => sorted(state.rows)[0])
    expect(sorted(rows)).toBe(first)
    await store.dispatch('edit', 1)
    expect(sorted(rows)).not.toBe(first)
  })
})
