import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { replace } from 'sidesaga/worker'
import { describe, expect, test } from 'vitest'
import { random, seedCount } from '../support/random.ts'
import { inlineStore, portStore } from '../support/stores.ts'
import { makeRows } from '../support/traffic.ts'

const type = ({ form }) => ({ form: { ...form, user: { ...form.user, typed: form.user.typed + 1 } } })

/** A store whose one action runs any change. `run` gives the mirror as it was before. */
function storeOf(state) {
  let change
  const { store, errors } = inlineStore(
    { run: (now) => change(now) },
    { state: { form: { user: { typed: 0 } }, ...state } },
  )
  function run(next, times = 1) {
    const before = store.getState()
    change = next
    for (let count = 0; count < times; count++) void store.dispatch('run')
    expect(errors).toEqual([])
    return before
  }
  return { run, mirror: store.getState }
}

describe('an edit beside other data', () => {
  function counted(collection) {
    const counter = { reads: 0 }
    const get = (target, key) => (counter.reads++, target[key])
    return Object.assign(counter, { data: new Proxy(collection, { get }) })
  }

  test.each([
    ['a short list', () => makeRows(200)],
    ['a long list', () => makeRows(3000)],
    ['an object', () => Object.fromEntries(makeRows(200).entries())],
  ])('soon stops reading %s', (_name, make) => {
    const counter = counted(make())
    const { run } = storeOf({ data: counter.data })
    run(type, 200)
    counter.reads = 0
    for (let count = 0; count < 20; count++) {
      run(type)
      run(() => ({ count }))
      run(() => ({ popup: count % 2 ? { at: [count] } : null }))
    }
    // A list's length is still read.
    expect(counter.reads).toBeLessThan(200)
  })
})

describe('after many small edits, an object keeps its identity', () => {
  test.each([10, 1000, 70_000])('when it is picked from %i rows', (count) => {
    const { run, mirror } = storeOf({ rows: Array.from({ length: count }, (_, id) => ({ id })) })
    for (const [edits, at] of [
      [1, 5],
      [30, count - 1],
      [300, 0],
      [300, count - 2],
    ]) {
      run(type, edits)
      const { rows } = run((state) => ({ selected: state.rows[at] }))
      expect(mirror().selected).toBe(rows[at])
    }
  })

  test('when it replaces its own edited copy', () => {
    const { run, mirror } = storeOf({ rows: makeRows(1000) })
    run(({ rows }) => ({ draft: rows[5] }))
    run(({ draft }) => ({ draft: { ...draft, rank: draft.rank + 1 } }), 20)
    const { rows } = run((state) => ({ draft: state.rows[5] }))
    expect(mirror().draft).toBe(rows[5])
  })

  test.each([
    ['added', (rows) => [...rows, { id: -1 }]],
    ['edited', (rows) => rows.with(-1, { ...rows.at(-1), starred: true })],
    ['fetched again', (rows) => structuredClone(rows)],
    ['put into a cycle', (rows, loop = {}) => [...rows, Object.assign(loop, { loop })]],
  ])('when it was %s on the way', (_name, change) => {
    const { run, mirror } = storeOf({ rows: makeRows(50) })
    run(type, 5)
    run(({ rows }) => ({ rows: change(rows) }))
    run(type, 5)
    const { rows } = run((state) => ({ selected: state.rows.at(-1) }))
    expect(mirror().selected).toBe(rows.at(-1))
  })

  test.each([
    ['its owner was picked', ({ rows }) => ({ ui: { current: rows[900] } }), ({ ui }) => ui.current.tags],
    ['most rows have gone', ({ rows }) => ({ rows: rows.slice(850) }), ({ rows }) => rows[3].tags],
    [
      'its owner became the state',
      ({ deep, form }) => replace({ form, ...deep.at(-1) }),
      (row) => row.tags[0],
    ],
  ])('when it has come near the top, as %s', (_name, change, pick) => {
    const deep = makeRows(1000).map((row) => ({ ...row, tags: [{ name: row.name }] }))
    const { run, mirror } = storeOf({ rows: makeRows(1000), deep })
    run(type, 5)
    run(change)
    run(type, 5)
    const before = run((state) => ({ picked: pick(state) }))
    expect(mirror().picked).toBe(pick(before))
  })

  test('when it becomes the whole state', () => {
    const { run, mirror } = storeOf({ saved: { form: 1 } })
    run(type, 5)
    const { saved } = run((state) => replace(state.saved))
    expect(mirror()).toBe(saved)
  })

  test('when commits merge', async () => {
    const actions = { type, pick: ({ rows }, at) => ({ selected: rows[at] }) }
    const { store } = portStore(actions, { state: { form: { user: { typed: 0 } }, rows: makeRows(1000) } })
    await store.ready
    const { rows } = store.getState()
    for (const at of [5, 900, 6]) {
      await store.dispatch('type')
      await Promise.all([store.dispatch('type'), store.dispatch('pick', at), store.dispatch('type')])
      expect(store.getState().selected).toBe(rows[at])
    }
  })

  test('through any series of edits, moves and picks', () => {
    for (let seed = 0; seed < seedCount(10); seed++) {
      const choose = random(seed)
      const { run, mirror } = storeOf({ a: makeRows(choose.pick([20, 1200])), b: makeRows(20, 5000) })
      for (let step = 0; step < 60; step++) {
        const [from, to] = choose.shuffle(['a', 'b'])
        const at = choose.below(mirror()[from].length)
        const without = (state) => ({ [from]: state[from].toSpliced(at, state[from].length > 1 ? 1 : 0) })
        const changes = [
          type,
          without,
          (state) => ({ [from]: state[from].with(at, { ...state[from][at], rank: step }) }),
          (state) => ({ [from]: state[from].toSpliced(at, 0, { id: -step }) }),
          (state) => ({ ...without(state), [to]: [state[from][at], ...state[to]] }),
        ]
        if (choose.chance(0.8)) run(choose.pick(changes))
        else {
          const before = run((state) => ({ selected: state[from][at] }))
          expect(mirror().selected, `seed ${seed}, step ${step}`).toBe(before[from][at])
        }
      }
    }
  })
})

test('what small edits have learnt keeps no dropped data alive', async () => {
  setFlagsFromString('--expose-gc')
  const collect = runInNewContext('gc')
  const { run } = storeOf({})
  let row
  run(() => ({ rows: makeRows(2000) }))
  run(({ rows }) => void (row = new WeakRef(rows[5])))
  run(type, 300)
  run(() => ({ rows: null }))
  run(type)
  await new Promise((resolve) => setImmediate(resolve))
  collect()
  expect(row.deref()).toBeUndefined()
})
