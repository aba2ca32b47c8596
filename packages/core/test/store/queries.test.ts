import { replace } from 'sidesaga/worker'
import { describe, expect, test, vi } from 'vitest'
import { failureOf, modes, portStore } from '../support/stores.ts'
import { makeRows, meter } from '../support/traffic.ts'

const actions = { set: (_state, patch) => patch, reset: (_state, whole) => replace(whole) }

describe.each(modes)('queries, %s,', (_mode, open) => {
  /** Watches a query, and logs its values, errors and runs. */
  function watching(query, state, options) {
    const runs = vi.fn(query)
    const made = open(actions, {
      state,
      queries: (handle) => ({
        double: (now) => now.a * 2,
        run: (now, ...args) => runs(now, handle, ...args),
      }),
      ...options,
    })
    const log = []
    const stop = made.store.watch(
      'run',
      [],
      (value) => log.push(value),
      (error) => log.push(error.name),
    )
    return { ...made, log, runs, stop, set: (patch) => made.store.dispatch('set', patch) }
  }

  test('see the calls before them, and may be async, big or failing', async () => {
    const queries = {
      a: async (now) => now.a,
      rows: (_now, count) => makeRows(count),
      fail: () => JSON.parse('{'),
    }
    const { store } = open(actions, { queries })
    void store.dispatch('set', { a: 1 })
    expect(await store.query('a')).toBe(1)
    expect(await store.query('rows', 10_000)).toEqual(makeRows(10_000))
    expect((await failureOf(store.query('fail'))).name).toBe('SyntaxError')
  })

  test('rerun only when a key that they read has changed', async () => {
    const { store, log, runs, set, stop } = watching((now) => (now.flag ? now.b : now.a), {
      flag: false,
      a: 1,
      b: 10,
    })
    await vi.waitFor(() => expect(log).toEqual([1]))
    await set({ b: 20, a: 1 })
    expect(runs).toHaveBeenCalledTimes(1)
    await set({ flag: true })
    await set({ a: 2 })
    await store.dispatch('reset', { flag: true })
    stop()
    await set({ b: 30 })
    expect(log).toEqual([1, 20, undefined])
    expect(runs).toHaveBeenCalledTimes(3)
  })

  test.each([
    ['another query', (_now, handle) => handle.query('double'), [2, 4]],
    ['getState', (_now, handle) => handle.getState().a, [1, 2]],
    ['the whole state', (now) => now, [{ a: 1 }, { a: 2 }]],
    ['the whole state, wrapped', (now) => ({ now }), [{ now: { a: 1 } }, { now: { a: 2 } }]],
    ['a key after an await', async (now) => (await Promise.resolve(), now.a), [1, 2]],
  ])('follow what they read through %s', async (_how, query, expected) => {
    const { log, set } = watching(query, { a: 1 })
    await vi.waitFor(() => expect(log).toHaveLength(1))
    await set({ a: 2 })
    await vi.waitFor(() => expect(log).toEqual(expected))
  })

  test('survive an error', async () => {
    const { log, set, errors } = watching((now) => JSON.parse(now.text), { text: '1' })
    await vi.waitFor(() => expect(log).toEqual([1]))
    await set({ text: '{' })
    await set({ text: '1' })
    await set({ text: ' 1' })
    expect(log).toEqual([1, 'SyntaxError', 1])
    expect(errors).toHaveLength(1)
  })

  test('never let a slow result replace a newer one', async () => {
    const answers = []
    const { log, set } = watching(
      (now) => new Promise((resolve) => answers.push(resolve.bind(null, now.a))),
      { a: 1 },
    )
    await vi.waitFor(() => expect(answers).toHaveLength(1))
    await set({ a: 2 })
    answers[1]()
    await vi.waitFor(() => expect(log).toEqual([2]))
    answers[0]()
    await set({ other: 1 })
    await set({ other: 2 })
    expect(log).toEqual([2])
  })

  test('see a Date and an unnamed key that changed in place under mutable', async () => {
    const tick = (state) => (state.date.setTime(5), state.count++, { date: state.date })
    const queries = { date: (state) => state.date, count: (state) => state.count }
    const { store } = open({ tick }, { state: { date: new Date(0), count: 0 }, queries, mutable: true })
    const seen = []
    for (const name of ['date', 'count']) store.watch(name, [], (value) => seen.push(`${name} ${+value}`))
    await vi.waitFor(() => expect(seen).toHaveLength(2))
    await store.dispatch('tick')
    expect(seen).toEqual(['date 0', 'count 0', 'date 5', 'count 1'])
  })

  test('see a change in place under mutable', async () => {
    const { log, handle } = watching((now) => now.list, { list: [] }, { mutable: true })
    await vi.waitFor(() => expect(log).toHaveLength(1))
    handle.getState().list.push(1)
    handle.setState({ list: handle.getState().list })
    await vi.waitFor(() => expect(log).toEqual([[], [1]]))
  })
})

test('a window on private rows moves by deltas', async () => {
  const { store, hostPort } = portStore(actions, {
    state: { rows: makeRows(20_000), from: 0 },
    view: () => ({}),
    queries: { window: ({ rows, from }, size) => rows.slice(from, from + size) },
  })
  const windows = []
  store.watch('window', [50], (rows) => windows.push(rows))
  await vi.waitFor(() => expect(windows).toHaveLength(1))
  const traffic = meter(hostPort)
  await store.dispatch('set', { from: 1 })
  expect(windows[1]).toEqual(makeRows(50, 1))
  expect(windows[1][0]).toBe(windows[0][1])
  expect(traffic.stop()).toBeLessThan(500)
})
