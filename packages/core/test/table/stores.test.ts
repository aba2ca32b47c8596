import { configureStore, createSlice } from '@reduxjs/toolkit'
import { predictions } from 'sidesaga'
import { fromRedux } from 'sidesaga/redux'
import {
  changedRows,
  getRow,
  listRows,
  removeRow,
  replaceRows,
  setRow,
  setRows,
  table,
  updateRow,
} from 'sidesaga/table'
import { derivedGroups, derivedList, slice } from 'sidesaga/worker'
import { describe, expect, test, vi } from 'vitest'
import { random, seedCount } from '../support/random.ts'
import { failureOf, modes, portStore } from '../support/stores.ts'
import { makeRows, meter } from '../support/traffic.ts'
import { editedTable } from './model.ts'

const rows = table('id', makeRows(1000))
const star = (state, id) => ({ rows: updateRow(state.rows, id, { starred: true }) })
const changedKeys = (before, after) => changedRows(before, after).map(({ key }) => key)

test('the mirror follows random edits, and only the rows that changed are new there', async () => {
  for (let seed = 0; seed < seedCount(8); seed++) {
    const choices = random(seed)
    const edited = editedTable(choices, choices.pick([5, 100, 1500]))
    const { store } = portStore({ step: () => ({ rows: edited.step() }) }, { state: { rows: edited.rows } })
    await store.ready
    for (let step = 0; step < 20; step++) {
      const [before, shown] = [edited.rows, store.getState().rows]
      await store.dispatch('step')
      expect(JSON.stringify(store.getState().rows), `seed ${seed}`).toBe(JSON.stringify(edited.rows))
      expect(changedKeys(shown, store.getState().rows), `seed ${seed}`).toEqual(
        changedKeys(before, edited.rows),
      )
    }
  }
})

test('what crosses for a row stays small, also where the tree splits or joins', async () => {
  const actions = {
    star,
    add: (state, row) => ({ rows: setRow(state.rows, row) }),
    remove: (state, id) => ({ rows: removeRow(state.rows, id) }),
  }
  const { store, hostPort } = portStore(actions, { state: { rows } })
  await store.ready
  const { sizes } = meter(hostPort)
  for (const row of makeRows(200)) {
    void store.dispatch('remove', row.id)
    await store.dispatch('star', row.id + 500)
    await store.dispatch('add', row)
  }
  expect(Math.max(...sizes)).toBeLessThan(2000)
})

describe.each(modes)('%s,', (_mode, open) => {
  test('setIn leads through a table by a key, and shows at once', async () => {
    const { store, handle } = open({}, { state: { rows } })
    await store.ready
    const before = store.getState().rows
    const [added] = makeRows(1, 5000)
    const writes = [
      store.setIn(['rows', 7, 'name'], 'Seven'),
      store.setIn(['rows', 7, 'tags', 1], 'new'),
      store.setIn(['rows', 5000], added),
    ]
    const expected = setRow(updateRow(rows, 7, { name: 'Seven', tags: ['t2', 'new'] }), added)
    expect(store.getState().rows).toEqual(expected)
    await Promise.all(writes)
    expect([store.getState().rows, handle.getState().rows]).toEqual([expected, expected])
    expect(changedKeys(before, store.getState().rows)).toEqual([7, 5000])
  })

  test.each([
    [[5000, 'name'], 'a field of a missing row'],
    [['7', 'name'], 'a key of another type'],
    [[7, 'id'], 8],
    [[7], { id: 8 }],
    [[7], undefined],
    [[NaN], { id: NaN }],
    [['size'], 1],
    [['root', 'size'], 1],
  ])('setIn at %o with %o is refused, and shows nothing', async (path, value) => {
    const { store } = open({}, { state: { rows } })
    await store.ready
    void store.setIn(['rows', 7, 'name'], 'Seven')
    const refused = failureOf(store.setIn(['rows', ...path], value))
    const expected = updateRow(rows, 7, { name: 'Seven' })
    expect(store.getState().rows).toEqual(expected)
    expect((await refused).code).toBe('BAD_PATH')
    expect(store.getState().rows).toEqual(expected)
  })

  test("a slice's table, a prediction of it and a query's keep their other rows", async () => {
    const issues = slice({
      state: { rows },
      actions: { star },
      queries: {
        starred: (state) =>
          table(
            'id',
            listRows(state.rows).filter((row) => row.starred || row.id < 200),
          ),
      },
    })
    const optimistic = predictions({ 'issues/star': (state, id) => ({ issues: star(state.issues, id) }) })
    const { store } = open({}, { slices: { issues }, page: { optimistic } })
    const results = []
    store.watch('issues/starred', [], (result) => results.push(result))
    await vi.waitFor(() => expect(results).toHaveLength(1))

    const call = store.dispatch('issues/star', 900)
    const predicted = store.getState().issues.rows
    expect(getRow(predicted, 900).starred).toBe(true)
    await call
    expect(store.getState().issues.rows).toBe(predicted)
    expect(changedKeys(results[0], results[1])).toEqual([900])
  })

  test('under mutable, rows may change in place, and windows and groups see that', async () => {
    const ranked = derivedList({ orderBy: (a, b) => a.rank - b.rank })
    const byStar = derivedGroups({ by: (row) => String(row.starred) })
    const change = (state) => {
      Object.assign(getRow(state.rows, 7), { rank: -1, starred: true })
      return { rows: state.rows }
    }
    const summary = (state) => [
      ranked.window(state.rows, 0, 1).rows[0].id,
      getRow(byStar(state.rows), 'true')?.rows.size,
    ]
    const options = { state: { rows: structuredClone(rows) }, queries: { summary }, mutable: true }
    const { store, handle } = open({ change, star }, options)
    expect(await store.query('summary')).toEqual([0, undefined])
    const before = store.getState().rows
    await store.dispatch('change')
    expect(await store.query('summary')).toEqual([7, 1])
    await store.dispatch('star', 8)
    await store.setIn(['rows', 9, 'starred'], true)
    expect(await store.query('summary')).toEqual([7, 3])
    expect(changedKeys(before, store.getState().rows)).toEqual([7, 8, 9])
    await handle.stop()
  })

  test("a Redux Toolkit reducer edits a table, and derives from it, through Immer's drafts", async () => {
    const starred = derivedList({ where: (row) => row.starred, orderBy: (a, b) => b.id - a.id })
    const withCount =
      (change) =>
      (state, { payload }) => {
        change(state, payload)
        state.count = starred.window(state.rows, 0, 5).total
      }
    const { reducer, actions } = createSlice({
      name: 'rows',
      initialState: { rows: table('id', makeRows(300)), count: 0 },
      reducers: {
        star: withCount((state, id) => (getRow(state.rows, id).starred = true)),
        add: withCount((state, more) => (state.rows = setRows(state.rows, more))),
        refetch: withCount((state, all) => (state.rows = replaceRows(state.rows, all))),
      },
    })
    const { store, errors } = open(fromRedux(configureStore({ reducer })))
    await store.ready
    const before = store.getState().rows
    await store.dispatch(actions.star(7))
    await store.dispatch(actions.add([{ id: 300, starred: true }]))
    await store.dispatch(actions.refetch(listRows(store.getState().rows).slice(1)))
    await store.dispatch(actions.star(8))
    expect(changedKeys(before, store.getState().rows)).toEqual([0, 7, 8, 300])
    expect([store.getState().count, errors]).toEqual([3, []])
  })
})
