import { derivedList, slice } from 'sidesaga/worker'
import { describe, expect, test, vi } from 'vitest'
import { isDevelopment } from '../support/build.ts'
import { inlineStore, modes, sleep } from '../support/stores.ts'
import { makeRows } from '../support/traffic.ts'

const byRank = (a, b) => a.rank - b.rank
const hasTag = (row, tag) => row.tags.includes(tag)
const plainly = (rows, tag) => rows.filter((row) => hasTag(row, tag)).toSorted(byRank)

/** A list whose rules count their calls. */
function counted() {
  const calls = { where: 0, orderBy: 0 }
  const list = derivedList({
    where: (row, tag) => (calls.where++, hasTag(row, tag)),
    orderBy: (a, b) => (calls.orderBy++, byRank(a, b)),
  })
  return { list, calls, reset: () => Object.assign(calls, { where: 0, orderBy: 0 }) }
}

const rows = makeRows(5000)
const edited = (row) => ({ ...row, rank: row.rank + 5000 })

test.each([
  ['an edit', 1, rows.with(2500, edited(rows[2500]))],
  ['edits at both ends', 2, rows.with(0, edited(rows[0])).with(4999, edited(rows[4999]))],
  ['scattered edits', 50, rows.map((row) => (row.id % 100 ? row : edited(row)))],
  ['a new first row', 1, [...makeRows(1, 5000), ...rows]],
  ['a new first row and one less at the end', 1, [...makeRows(1, 5000), ...rows.slice(0, -1)]],
  ['a block of new rows', 200, rows.toSpliced(1000, 0, ...makeRows(200, 5000))],
  ['a removal', 0, rows.toSpliced(10, 1)],
  ['the removal of every third row', 0, rows.filter((row) => row.id % 3)],
  ['the removal of two long stretches', 0, [...rows.slice(700, 2400), ...rows.slice(3000, 4900)]],
  ['a move down', 1, rows.toSpliced(10, 1).toSpliced(4000, 0, rows[10])],
  ['a move up', 1, rows.toSpliced(4000, 1).toSpliced(10, 0, rows[4000])],
])('after %s, where runs for at most %i rows', (_change, most, changed) => {
  const { list, calls, reset } = counted()
  list(rows, 't0')
  reset()
  expect(list(changed, 't0')).toEqual(plainly(changed, 't0'))
  expect(calls.where).toBeLessThanOrEqual(most)
  expect(calls.orderBy).toBeLessThanOrEqual(most * 15)
})

test('a list of a list follows an edit at the cost of that edit', () => {
  const sorted = derivedList({ orderBy: byRank })
  const { list, calls, reset } = counted()
  list(sorted(rows), 't0')
  reset()
  const changed = rows.with(100, edited(rows[100]))
  expect(list(sorted(changed), 't0')).toEqual(plainly(changed, 't0'))
  expect(calls.where).toBe(1)
})

test('windows with other arguments, or on other rows, do not evict each other', () => {
  const { list, calls, reset } = counted()
  const others = makeRows(5000, 5000)
  const all = (mine) => [list(mine, 't0'), list(mine, 't1'), list(mine, 't2'), list(others, 't0')]
  const before = all(rows)
  reset()
  const after = all(rows.with(0, edited(rows[0])))
  expect(after.map((each, at) => each === before[at])).toEqual([false, true, true, true])
  expect(calls.where).toBe(3)
})

test('a window on all the rows and one on a part of them each follow an edit', () => {
  const { list, calls, reset } = counted()
  const both = (all) => [all, all.filter((row) => row.id % 2 === 0)].map((part) => list(part, 't0'))
  let all = rows
  both(all)
  reset()
  for (const at of [10, 20, 30]) both((all = all.with(at, edited(all[at]))))
  expect(calls.where).toBe(6)
})

test('old rows and arguments are let go', async () => {
  const list = derivedList({ orderBy: byRank })
  const seen = Array.from({ length: 40 }, (_, at) => {
    const fresh = makeRows(100)
    list(fresh, at < 20 ? at : 'same')
    return new WeakRef(fresh[0])
  })
  await sleep()
  globalThis.gc()
  expect(seen.filter((row) => row.deref()).length).toBeLessThanOrEqual(8)
  expect(list([])).toEqual([])
})

test('a comparator that throws spoils nothing', () => {
  const list = derivedList({ orderBy: (a, b) => a.tags.length - b.tags.length || byRank(a, b) })
  list(rows)
  expect(() => list(rows.with(3, {}))).toThrow(TypeError)
  expect(list(rows.slice(1))).toEqual(rows.slice(1).toSorted(byRank))
})

test.runIf(isDevelopment)(
  'in development, the list cannot be changed in place, and the rows still can',
  () => {
    const own = [3, 1, 2]
    expect(() => derivedList({})(own).reverse()).toThrow(TypeError)
    expect(Object.isFrozen(own)).toBe(false)
  },
)

test('wrong rules and wrong rows are named', () => {
  expect(() => derivedList({ sortBy: byRank })).toThrow('Check sortBy')
  expect(() => derivedList({ orderBy: 'rank' })).toThrow('Check orderBy')
  expect(() => derivedList(hasTag)).toThrow('Check its argument')
  expect(() => derivedList({})(undefined)).toThrow('was given Undefined as its rows')
  expect(() => derivedList({})(new Set())).toThrow('was given Set as its rows')
})

describe.each(modes)('in a store, %s,', (_mode, open) => {
  test("a slice's window behind a view follows an edit", async () => {
    const { list, calls, reset } = counted()
    const table = slice({
      state: { rows },
      actions: { rank: (state, at, rank) => ({ rows: state.rows.with(at, { ...state.rows[at], rank }) }) },
      queries: { top: (state, tag) => list(state.rows, tag).slice(0, 3) },
    })
    const { store } = open({}, { slices: { table }, view: () => ({}) })
    const windows = []
    store.watch('table/top', ['t0'], (top) => windows.push(top))
    await vi.waitFor(() => expect(windows).toHaveLength(1))
    reset()
    await store.dispatch('table/rank', 500, -1)
    expect(windows[1].map(({ id }) => id)).toEqual([500, windows[0][0].id, windows[0][1].id])
    expect(calls.where).toBe(1)
  })

  test('under mutable, rows that change in place are seen', async () => {
    const { list } = counted()
    const change = (state) => {
      state.rows[5].rank = -1
      state.rows.push({ id: 99, rank: -2, tags: ['t0'] })
      return { rows: state.rows }
    }
    const top = async (state) => (await sleep(), list(state.rows, 't0').map(({ id }) => id))
    const { store, handle } = open(
      { change },
      { state: { rows: makeRows(10) }, queries: { top }, mutable: true },
    )
    expect(await store.query('top')).toEqual([0, 5])
    await store.dispatch('change')
    expect(await store.query('top')).toEqual([99, 5, 0])
    await handle.stop()
  })
})

test("a mutable store costs nothing to another store's queries, or once it has stopped", async () => {
  const { handle } = inlineStore({}, { mutable: true })
  const { list, calls } = counted()
  const { store } = inlineStore(
    {},
    { state: { rows }, queries: { count: (state) => list(state.rows, 't0').length } },
  )
  expect([await store.query('count'), await store.query('count')]).toEqual([1000, 1000])
  await handle.stop()
  list(rows, 't0')
  expect(calls.where).toBe(rows.length)
})
