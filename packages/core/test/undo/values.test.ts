import { getRow, listRows, removeRow, setRow, table, updateRow } from 'sidesaga/table'
import { describe, expect, test, vi } from 'vitest'
import { spell } from '../support/exact.ts'
import { sleep } from '../support/stores.ts'
import { storeWithHistory } from './support.ts'

describe.each([false, true])('with mutable: %s', (mutable) => {
  const open = (state) => storeWithHistory(state, { keys: Object.keys(state) }, { mutable })

  describe.each([
    ['an id', (title, order) => ({ id: title, title, order }), 'order'],
    ['no id', (title, order) => ({ title, order }), 'order'],
    ['their position for an id', (title, id) => ({ id, title }), 'id'],
  ])('rows with %s', (_, row, counter) => {
    const renumber = (rows) => rows.map((each, at) => ({ ...each, [counter]: at }))
    const mark = ({ rows }) => ({ rows: rows.map((r) => (r.title === 'created' ? { ...r, done: true } : r)) })

    async function overlap(create) {
      const made = await open({ rows: [row('old', 0)] })
      const saga = await made.begin()
      await saga.commit(({ rows }) => ({ rows: create(rows) }))
      await made.store.dispatch('set', { rows: renumber([row('first', 0), ...made.store.getState().rows]) })
      await saga.commit(mark)
      await saga.end()
      return (await made.undoAll()).map(({ rows }) => rows)
    }

    test('are told apart when another step copies and renumbers them', async () => {
      expect(await overlap((rows) => [...rows, row('created', 1)])).toEqual([
        [row('first', 0), row('old', 1)],
        [row('old', 0)],
      ])
    })

    test('are undone together where the numbers would be left with a gap', async () => {
      expect(await overlap((rows) => [row('created', -1), ...rows])).toEqual([[row('old', 0)]])
    })
  })

  test.each([
    ['a Map', (keys) => new Map(keys.map((key) => [key, 1]))],
    ['a Set', (keys) => new Set(keys)],
    ['an object', (keys) => Object.fromEntries(keys.map((key) => [key, 1]))],
  ])('the order of %s is a change', async (_, make) => {
    const { store, undoAll } = await open({ list: make(['b']) })
    for (const keys of ['ba', 'ab']) await store.dispatch('set', { list: make(keys.split('')) })
    expect((await undoAll()).map(({ list }) => spell(list))).toEqual(
      [make(['b', 'a']), make(['b'])].map(spell),
    )
  })

  test('one object at two paths goes back to what each path held', async () => {
    const { store, begin, undoAll } = await open({ doc: { a: { n: 10 }, b: { n: 20 } }, done: false })
    const both = (shared) => ({ doc: { a: shared, b: shared } })
    const saga = await begin()
    await saga.commit(both({ n: 1 }))
    await store.dispatch('set', both({ n: 1, seen: true }))
    await saga.commit({ done: true })
    await saga.end()
    expect((await undoAll()).map(({ doc }) => doc)).toEqual([
      { a: { n: 10, seen: true }, b: { n: 20, seen: true } },
      { a: { n: 10 }, b: { n: 20 } },
    ])
  })

  test('a count that two have raised is not left at the sum when one is undone', async () => {
    const { store, begin, undoAll } = await open({ rows: [], count: 0 })
    const saga = await begin()
    await saga.commit({ rows: ['a'], count: 1 })
    await store.dispatch('set', { rows: ['a', 'b'], count: 2 })
    await saga.commit({ rows: ['a', 'b', 'c'], count: 3 })
    await saga.end()
    expect(await undoAll()).toEqual([{ rows: [], count: 0 }])
  })

  test('an edit of one thing is not carried over to another that stood in its place', async () => {
    const { store, begin, undoAll } = await open({ selected: { id: 1, note: '' }, done: false })
    const saga = await begin()
    await saga.commit({ selected: { id: 2, note: '' } })
    await store.dispatch('set', { selected: { id: 2, note: 'about 2' } })
    await saga.commit({ done: true })
    await saga.end()
    expect(await undoAll()).toEqual([{ selected: { id: 1, note: '' }, done: false }])
  })

  test('a big value with cycles comes back with them', async () => {
    const tree = (name) => {
      const root = { name, children: [] }
      for (let id = 0; id < 100; id++) root.children.push({ id, parent: root })
      return root
    }
    const { handle, store, undoAll } = await open({ tree: tree('a') })
    for (const name of 'bc') await store.dispatch('set', { tree: tree(name) })
    await undoAll()
    const { tree: root } = handle.getState()
    expect(root.name).toBe('a')
    expect(root.children.every(({ parent }) => parent === root)).toBe(true)
  })
})

describe('under mutable', () => {
  const inPlace = (state, edit) =>
    storeWithHistory(state, { keys: Object.keys(state) }, { mutable: true, actions: { edit } })

  test('a change inside a typed array, a Date or an instance is undone', async () => {
    class Account {
      balance = 1
    }
    const first = () => ({ pixels: new Uint8Array(2), at: new Date(0), account: new Account() })
    const { store, handle, undoAll } = await inPlace(first(), (state, n) => {
      state.pixels[0] = state.account.balance = state.at.setTime(n)
      return state
    })
    for (const n of [8, 9]) await store.dispatch('edit', n)
    expect(await undoAll()).toHaveLength(2)
    expect(handle.getState()).toStrictEqual(first())
  })

  test('an object that lay at two paths is one object again', async () => {
    const rows = Array.from({ length: 100 }, (_, id) => ({ id }))
    const { store, handle } = await inPlace({ selected: rows[0], rows }, (state, id) => {
      state.selected = state.rows[id]
      state.selected.seen = true
      return state
    })
    for (const id of [1, 2, 3]) await store.dispatch('edit', id)
    for (const id of [2, 1, 0]) {
      await store.dispatch('history/undo')
      expect(handle.getState().selected).toBe(handle.getState().rows[id])
    }
  })
})

test('a getter that throws is reported, and costs the history but not the mirror', async () => {
  let isBroken = false
  const doc = {
    get n() {
      if (isBroken) throw new Error('Unreadable')
      return 1
    },
  }
  const view = ({ shown }) => ({ shown })
  const { store, handle, errors, undoAll } = await storeWithHistory(
    { doc: { n: 0 } },
    { keys: ['doc'] },
    { view },
  )
  handle.setState({ doc })
  await store.dispatch('set', { doc: { n: 0 } })
  await store.dispatch('history/undo')
  isBroken = true
  await store.dispatch('set', { doc: { n: 5 }, shown: 1 })
  await vi.waitFor(() => expect(errors).toMatchObject([{ message: expect.stringContaining('Unreadable') }]))
  expect(store.getState()).toEqual({ shown: 1 })
  for (const n of [2, 3]) await store.dispatch('set', { doc: { n } })
  await undoAll()
  expect(handle.getState().doc).toEqual({ n: 2 })
})

describe.each([
  [
    'an array',
    () => Array.from({ length: 200 }, (_, id) => ({ id })),
    (rows, n) => rows.with(n, { id: n, n }),
  ],
  ['an object', () => Object.fromEntries(Array(200).fill(0).entries()), (rows, n) => ({ ...rows, [n]: 1 })],
  ['a Map', () => new Map(Array(200).fill(0).entries()), (rows, n) => new Map(rows).set(n, 1)],
  ['a Set', () => new Set(Array(200).keys()), (rows, n) => new Set(rows).add(-n)],
  ['a typed array', () => new Float64Array(2000), (rows, n) => rows.with(n, 1)],
  ['a table', () => table('id', [{ id: 0 }]), (rows, n) => setRow(rows, { id: n })],
])('the steps of %s', (_, make, edit) => {
  test('hold none of its old versions', async () => {
    const actions = { edit: ({ rows }, n) => ({ rows: edit(rows, n) }) }
    const { store, handle, undoAll } = await storeWithHistory(
      { rows: make() },
      { keys: ['rows'] },
      { actions },
    )
    const versions = []
    for (let n = 1; n <= 10; n++) {
      await store.dispatch('edit', n)
      versions.push(new WeakRef(handle.getState().rows))
    }
    await vi.waitFor(async () => {
      await sleep()
      gc()
      expect(versions.slice(0, -2).map((version) => !!version.deref())).not.toContain(true)
    }, 10_000)
    expect((await undoAll()).at(-1)).toEqual({ rows: make() })
  })
})

describe("others' changes to a table", () => {
  async function issues() {
    const state = { issues: table('id', [{ id: 'a' }, { id: 'b' }, { id: 'c' }]), title: '' }
    const actions = {
      edit: ({ issues }, patches) => ({
        issues: Object.entries(patches).reduce((rows, [id, patch]) => updateRow(rows, id, patch), issues),
      }),
    }
    const made = await storeWithHistory(state, { keys: ['issues', 'title'] }, { actions })
    const feed = (change) => made.handle.setState({ issues: change(made.handle.getState().issues) })
    const rowsOf = (states) => states.map((each) => listRows(each.issues))
    return {
      ...made,
      feed,
      edit: (patches) => made.store.dispatch('edit', patches),
      undoAll: async () => rowsOf(await made.undoAll()),
      redoAll: async () => rowsOf(await made.redoAll()),
    }
  }

  test('stay through undo and redo, and cost no step', async () => {
    const { store, edit, feed, undoAll, redoAll } = await issues()
    await edit({ a: { n: 1 } })
    await edit({ a: { n: 2 } })
    await store.dispatch('history/undo')
    feed((rows) => setRow(removeRow(rows, 'b'), { id: 'c', fed: true }))
    const others = [{ id: 'c', fed: true }]
    expect(await undoAll()).toEqual([[{ id: 'a' }, ...others]])
    expect(await redoAll()).toEqual([1, 2].map((n) => [{ id: 'a', n }, ...others]))
  })

  test('drop the steps that changed those rows, whose other changes stay', async () => {
    const { edit, feed, undoAll } = await issues()
    await edit({ b: { first: 1 } })
    await edit({ a: { n: 1 }, b: { second: 1 } })
    await edit({ c: { n: 1 } })
    feed((rows) => updateRow(rows, 'a', { fed: true }))
    const a = { id: 'a', n: 1, fed: true }
    expect(await undoAll()).toEqual([
      [a, { id: 'b', first: 1, second: 1 }, { id: 'c' }],
      [a, { id: 'b', second: 1 }, { id: 'c' }],
    ])
  })

  test('drop a step that could be redone, if it changed those rows', async () => {
    const { edit, feed, undoAll, redoAll } = await issues()
    await edit({ a: { n: 1 } })
    await edit({ b: { n: 1 } })
    await undoAll()
    feed((rows) => removeRow(rows, 'a'))
    expect(await redoAll()).toEqual([[{ id: 'b', n: 1 }, { id: 'c' }]])
  })

  test('leave the future to a saga that rolls back around them', async () => {
    const { begin, edit, feed, undoAll, redoAll } = await issues()
    await edit({ a: { n: 1 } })
    await undoAll()
    const saga = await begin()
    await saga.commit(({ issues }) => ({ issues: setRow(issues, { id: 'new' }) }))
    feed((rows) => removeRow(rows, 'b'))
    await saga.commit(({ issues }) => ({ issues: removeRow(issues, 'new') }))
    await saga.end()
    expect(await redoAll()).toEqual([[{ id: 'a', n: 1 }, { id: 'c' }]])
  })

  test('clear the history if they come with a change to anything else', async () => {
    const { handle, edit, undoAll } = await issues()
    await edit({ a: { n: 1 } })
    handle.setState({ issues: removeRow(handle.getState().issues, 'b'), title: 'Fed' })
    expect(await undoAll()).toEqual([])
  })

  test('are found wherever the table lies, and drop the step that made it', async () => {
    const board = (id) => ({ id, cards: table('id') })
    const { store, handle, undoAll } = await storeWithHistory({ boards: [board('x')] }, { keys: ['boards'] })
    const addCard = (at, id) => {
      const { boards } = handle.getState()
      return { boards: boards.with(at, { ...boards[at], cards: setRow(boards[at].cards, { id }) }) }
    }
    await store.dispatch('set', addCard(0, 'mine'))
    await store.dispatch('set', { boards: [board('y'), ...handle.getState().boards] })
    handle.setState(addCard(1, 'theirs'))
    handle.setState(addCard(0, 'theirs'))
    const states = await undoAll()
    expect(states.map(({ boards }) => boards.map(({ id, cards }) => [id, cards.size]))).toEqual([
      [
        ['y', 1],
        ['x', 1],
      ],
    ])
    expect(getRow(states[0].boards[1].cards, 'theirs')).toBeDefined()
  })
})
