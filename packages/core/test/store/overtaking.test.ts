import { predictions } from 'sidesaga'
import { getRow, removeRow, setRow, table, updateRow } from 'sidesaga/table'
import { put } from 'sidesaga/worker'
import { describe, expect, test } from 'vitest'
import { failureOf, modes, portStore } from '../support/stores.ts'

/**
 * A store with the action `slow`, which is predicted by `guess`, waits for `finish`, and then commits that. Each of
 * `actions` is there as `name`, and predicted as `name!`.
 */
async function overtaken(open, state, guess, actions = {}, { first, ...options } = {}) {
  let release
  const released = new Promise((resolve) => (release = resolve))
  function* slow(_state, ...args) {
    if (first) yield* put(first)
    yield released
    yield* put((now) => guess(now, ...args))
  }
  const predicted = Object.fromEntries(Object.entries(actions).map(([name, action]) => [`${name}!`, action]))
  const page = { optimistic: predictions({ slow: guess, ...predicted }) }
  const opened = open({ slow, ...actions, ...predicted }, { state, page, ...options })
  await opened.store.ready
  const call = opened.store.dispatch('slow')
  async function finish() {
    release()
    await call
    expect([opened.store.getState(), opened.errors]).toEqual([opened.handle.getState(), []])
  }
  return { ...opened, finish }
}

const setDraft = (_state, draft) => ({ draft })
const typists = {
  setIn: (store, text) => store.setIn(['draft'], text),
  setState: (store, draft) => store.setState({ draft }),
  'setState with overwrite': (store, draft) => store.setState({ ...store.getState(), draft }, true),
  'a predicted dispatch': (store, text) => store.dispatch('setDraft!', text),
  'a plain dispatch': (store, text) => store.dispatch('setDraft', text),
}

describe.each(modes)('%s, while a predicted saga waits,', (_mode, open) => {
  describe.each([
    ['commits at its end', {}],
    ['has emptied the draft already', { first: { draft: '' } }],
    ['runs under mutable', { mutable: true }],
  ])('and %s,', (_when, options) => {
    test.each(Object.keys(typists))('what is typed with %s shows', async (how) => {
      const send = () => ({ draft: '', isSending: true })
      const { store, finish } = await overtaken(open, { draft: 'hello' }, send, { setDraft }, options)
      const seen = []
      store.observe(
        ({ draft }) => draft,
        (draft) => seen.push(draft),
      )
      for (const letter of 'next') await typists[how](store, store.getState().draft + letter)
      expect([seen, store.getState().isSending]).toEqual([['n', 'ne', 'nex', 'next'], true])
      await finish()
    })
  })

  test.each(['setIn', 'a predicted dispatch', 'a plain dispatch'])(
    'its prediction still reads what was there ahead of %s',
    async (how) => {
      const send = ({ draft, sent }) => ({ draft: '', sent: [...sent, draft] })
      const { store } = await overtaken(open, { draft: 'hello', sent: [] }, send, { setDraft })
      await typists[how](store, 'next')
      expect(store.getState()).toEqual({ draft: 'next', sent: ['hello'] })
    },
  )

  test('a place that was written later follows the worker, and the rest stays predicted', async () => {
    const reset = () => ({ form: { title: '', tags: [''] } })
    const { store, handle } = await overtaken(open, { form: { title: 'a', tags: ['x', 'y'] } }, reset)
    await store.setIn(['form', 'tags', 0], 'mine')
    expect(store.getState().form).toEqual({ title: '', tags: ['mine'] })
    handle.setState({ form: { title: 'b', tags: ['theirs'] } })
    await expect.poll(() => store.getState().form, { interval: 1 }).toEqual({ title: '', tags: ['theirs'] })
  })

  test.each(['', '!'])('a later add%s shows beside it', async (mark) => {
    const add = ({ items, count }, item = 'slow') => ({ items: [...items, item], count: count + 1 })
    const { store, finish } = await overtaken(open, { items: [], count: 0 }, add, { add })
    await store.dispatch(`add${mark}`, 'quick')
    expect(store.getState()).toEqual({ items: ['quick', 'slow'], count: 2 })
    await finish()
  })

  const rows = [1, 2, 3].map((id) => ({ id, done: false, title: '' }))
  const collections = {
    'an array': {
      rows,
      get: (all, id) => all.find((row) => row.id === id),
      edit: (all, id, patch) => all.map((row) => (row.id === id ? { ...row, ...patch } : row)),
      remove: (all, id) => all.filter((row) => row.id !== id),
    },
    'an object': {
      rows: Object.fromEntries(rows.map((row) => [row.id, row])),
      get: (all, id) => all[id],
      edit: (all, id, patch) => ({ ...all, [id]: { ...all[id], ...patch } }),
      remove: (all, id) => Object.fromEntries(Object.entries(all).filter(([key]) => key !== `${id}`)),
    },
    'a table': { rows: table('id', rows), get: getRow, edit: updateRow, remove: removeRow },
  }
  describe.each(Object.keys(collections))('in %s,', (kind) => {
    const { get, ...collection } = collections[kind]
    const edit = (state, id, patch) => ({ rows: collection.edit(state.rows, id, patch) })
    const remove = (state, id) => ({ rows: collection.remove(state.rows, id) })
    const start = (guess) => overtaken(open, { rows: collection.rows }, guess, { edit, remove })

    test('a tick that is taken back stays off, though the worker has changed nothing', async () => {
      const { store, finish } = await start((state) => edit(state, 2, { done: true, title: 'slow' }))
      await store.dispatch('edit!', 2, { done: false })
      expect(get(store.getState().rows, 2)).toEqual({ id: 2, done: false, title: 'slow' })
      await finish()
    })

    test.each(['', '!'])('a later edit%s wins its field alone', async (mark) => {
      const { store } = await start((state) => edit(state, 2, { done: true, title: 'slow' }))
      await store.dispatch(`edit${mark}`, 2, { title: 'quick' })
      await store.dispatch(`edit${mark}`, 3, { done: true })
      expect(get(store.getState().rows, 2)).toEqual({ id: 2, done: true, title: 'quick' })
    })

    test.each(['', '!'])('a row stays away after a later remove%s', async (mark) => {
      const { store } = await start((state) => edit(state, 2, { done: true }))
      await store.dispatch(`remove${mark}`, 2)
      expect(store.getState().rows).toEqual(collection.remove(collection.rows, 2))
    })

    test.each([1, 2, 3])('a row that it removes stays away after a later edit of row %i', async (id) => {
      const { store, handle } = await start((state) => remove(state, 2))
      await store.dispatch('edit', id, { title: 'quick' })
      expect(store.getState()).toEqual(remove(handle.getState(), 2))
    })
  })

  test('a later call that fails takes nothing from it', async () => {
    const page = { optimistic: predictions({ slow: () => ({ draft: 'slow' }), fail: setDraft }) }
    function* fail() {
      yield* put({ tries: 1 })
      throw new Error('no')
    }
    const actions = { slow: () => new Promise(() => {}), fail }
    const { store } = open(actions, { state: { draft: '' }, page })
    await store.ready
    void store.dispatch('slow')
    await failureOf(store.dispatch('fail', 'lost'))
    await failureOf(store.setIn(['draft', 'inside'], 'lost'))
    expect(store.getState()).toEqual({ draft: 'slow', tries: 1 })
  })

  test('a write to a row that is only predicted shows, and is refused', async () => {
    const add = (state) => ({ rows: setRow(state.rows, { id: 'new', title: '' }) })
    const { store } = await overtaken(open, { rows: table('id') }, add)
    expect((await failureOf(store.setIn(['rows', 'new', 'title'], 'a'))).code).toBe('BAD_PATH')
    expect(getRow(store.getState().rows, 'new')).toEqual({ id: 'new', title: '' })
  })
})

test('a write that crosses back in pieces never shows over a later one', async () => {
  const { store } = portStore({}, { state: { big: null } })
  await store.ready
  const big = {
    title: 'first',
    bytes: new Uint8Array(1),
    rows: Array.from({ length: 50_000 }, (_, id) => ({ id })),
  }
  const calls = [
    store.setState({ big }),
    store.setState({ big: { ...big, bytes: 0, rows: 0, title: 'second' } }),
  ]
  calls.push(store.setIn(['other'], big))
  const titles = new Set()
  store.observe((state) => titles.add(state.big.title))
  await Promise.all(calls)
  expect([...titles.add(store.getState().big.title)]).toEqual(['second'])
})

test.each([
  ['predicted sagas that commit and then wait', 'slow', 4 * 300],
  ['plain dispatches behind a prediction that waits', 'up', 300],
])('a flood of %s runs the predictions a bounded number of times', async (_what, name, most) => {
  let runs = 0
  const up = ({ count }) => ({ count: count + 1 })
  function* slow() {
    yield* put(up)
    yield new Promise(() => {})
  }
  const page = { optimistic: predictions({ slow: () => (runs++, { isWaiting: true }) }) }
  const { store } = portStore({ slow, up }, { state: { count: 0 }, page })
  await store.ready
  void store.dispatch('slow')
  for (let at = 1; at < 300; at++) void store.dispatch(name)
  await store.dispatch('up')
  expect(store.getState()).toEqual({ count: 301, isWaiting: true })
  expect(runs).toBeLessThanOrEqual(most)
})
