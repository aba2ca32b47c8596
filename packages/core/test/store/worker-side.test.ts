import { callAction, delay, put, replace, select, slice, until } from 'sidesaga/worker'
import { describe, expect, test, vi } from 'vitest'
import { failureOf, modes, sleep } from '../support/stores.ts'

const inc = (state) => ({ count: state.count + 1 })
const state = { count: 0 }

describe.each(modes)('the handle, %s,', (_mode, open) => {
  test('sets state, dispatches, queries and subscribes', async () => {
    const { store, handle } = open({ inc }, { state, queries: { times: (now, by) => now.count * by } })
    await store.ready
    const log = []
    const stop = handle.subscribe(({ state, action }) => log.push(`${action} ${state.count}`))
    handle.setState({ count: 5 })
    await handle.dispatch('inc')
    stop()
    await store.dispatch('inc')
    expect(log).toEqual(['@setState 5', 'inc 6'])
    expect(handle.query('times', 2)).toBe(14)
  })

  test('commits what a subscriber sets on hearing of the first state', async () => {
    const actions = (handle) => {
      handle.subscribe(
        ({ state, action }) => action === '@init' && handle.setState({ double: state.count * 2 }),
      )
      return { inc }
    }
    const { store } = open(actions, { state, initial: { count: 2 } })
    await store.dispatch('inc')
    expect(store.getState()).toEqual({ count: 3, double: 4 })
  })

  test('tells subscribers of commits in order when one of them commits', async () => {
    const { store, handle } = open({ inc }, { state })
    const log = []
    await store.ready
    handle.subscribe(({ action }) => action === 'inc' && handle.setState({ count: 10 }))
    handle.subscribe(({ state, action }) => log.push(`${action} ${state.count}`))
    await store.dispatch('inc')
    expect(log).toEqual(['inc 1', '@setState 10'])
  })

  test("keeps what it was given before the first page over that page's initial state", async () => {
    const actions = (handle) => {
      handle.setState({ count: 7 })
      void handle.dispatch('inc')
      return { inc }
    }
    const { store } = open(actions, { state, initial: { count: 1, page: true } })
    await store.dispatch('inc')
    expect(store.getState()).toEqual({ count: 9, page: true })
  })

  test("dispatches inside an action after that action's commit, and before the page's next call", async () => {
    const note = (now, text) => ({ log: [...now.log, text] })
    const actions = (handle) => ({
      note,
      first: (now) => (void handle.dispatch('note', 'follow-up'), note(now, 'first')),
    })
    const { store } = open(actions, { state: { log: [] } })
    await Promise.all([store.dispatch('first'), store.dispatch('note', 'second')])
    expect(store.getState().log).toEqual(['first', 'follow-up', 'second'])
  })

  test('has the failure of its dispatch heard on the page', async () => {
    const { store, handle, errors } = open({ fail: () => JSON.parse('{') })
    await store.ready
    expect(await failureOf(handle.dispatch('fail'))).toBeInstanceOf(SyntaxError)
    await vi.waitFor(() => expect(errors).toMatchObject([{ name: 'SyntaxError', action: 'fail' }]))
  })

  test("holds the page's calls until the last unfreeze, for actions registered meanwhile", async () => {
    const { store, handle } = open({}, { state })
    await store.ready
    handle.freeze()
    handle.freeze()
    const call = store.dispatch('inc')
    handle.unfreeze()
    await sleep(10)
    handle.registerActions({ inc })
    expect(handle.getState().count).toBe(0)
    handle.unfreeze()
    await call
    expect(store.getState().count).toBe(1)
  })

  test('stops a store that a saga keeps busy', async () => {
    const { store, handle } = open({
      *spin() {
        setTimeout(() => handle.stop())
        for (;;) yield put({})
      },
    })
    expect((await failureOf(store.dispatch('spin'))).code).toBe('CLOSED')
  })

  test('stops the store after its sagas have cleaned up', async () => {
    const log = []
    function* wait() {
      try {
        log.push('started')
        yield delay(60_000)
      } finally {
        yield delay(1)
        log.push('cleaned')
      }
    }
    const { store, handle } = open({ wait })
    const call = failureOf(store.dispatch('wait'))
    await vi.waitFor(() => expect(log).toEqual(['started']))
    await handle.stop()
    expect(log).toEqual(['started', 'cleaned'])
    expect([(await call).code, store.status]).toEqual(['CLOSED', 'closed'])
    expect((await failureOf(handle.dispatch('wait'))).code).toBe('CLOSED')
  })
})

describe.each(modes)('a view, %s,', (_mode, open) => {
  const options = {
    state: { text: '', rows: [1, 2], compare: (a, b) => a - b },
    view: ({ text, rows }) => ({ text, size: rows.length }),
    initial: { text: 'placeholder' },
  }

  test('keeps the rest of the state in the worker, cloneable or not', async () => {
    const { store, handle } = open(
      { add: ({ rows }) => ({ rows: [...rows, 3] }), hide: () => ({ secret() {} }) },
      options,
    )
    await store.dispatch('add')
    const before = store.getState()
    await store.dispatch('hide')
    expect(store.getState()).toBe(before)
    expect(before).toEqual({ text: '', size: 3 })
    expect(handle.getState().secret).toBeTypeOf('function')
  })

  test('does not let setState erase a private key with undefined', async () => {
    const { store, handle } = open({}, { state: { count: 0, secret: 1 }, view: ({ count }) => ({ count }) })
    expect((await failureOf(store.setState({ secret: undefined }))).code).toBe('READ_ONLY')
    expect(handle.getState().secret).toBe(1)
  })

  test('lets setState write only the keys that it passes through', async () => {
    const { store, handle } = open({}, options)
    await store.setState({ text: 'a' })
    for (const args of [[{ rows: [] }], [{ size: 9 }], [{ text: 'b' }, true]]) {
      expect((await failureOf(store.setState(...args))).code).toBe('READ_ONLY')
    }
    expect(store.getState()).toEqual({ text: 'a', size: 2 })
    expect(handle.getState().rows).toEqual([1, 2])
  })
})

describe.each(modes)('a slice, %s,', (_mode, open) => {
  const set = (_value, next) => next
  const slices = {
    counter: slice({
      state: 1,
      actions: {
        set,
        *double() {
          yield until((count) => count > 1)
          yield put((yield select()) * 2)
          yield callAction('user/set', { doubled: true })
        },
      },
      queries: { plus: (count, n) => count + n },
    }),
    user: slice({ state: { name: 'a' }, actions: { set, clear: () => replace({}) } }),
  }

  test('owns its key and its names, and its effects see only itself', async () => {
    const { store } = open({}, { slices, state: { top: 1 } })
    expect(await store.ready).toEqual({
      actions: ['counter/set', 'counter/double', 'user/set', 'user/clear'],
      queries: ['counter/plus'],
    })
    await Promise.all([store.dispatch('counter/double'), store.dispatch('counter/set', 2)])
    expect(store.getState()).toEqual({ counter: 4, user: { name: 'a', doubled: true }, top: 1 })
    expect(await store.query('counter/plus', 1)).toBe(5)
  })

  test('is replaced by anything but a plain object or undefined', async () => {
    const { store } = open({}, { slices })
    for (const value of [false, null, 0, [1], { a: 1 }]) {
      await store.dispatch('counter/set', value)
      await store.dispatch('counter/set', undefined)
      expect(store.getState().counter).toEqual(value)
    }
    await store.dispatch('user/clear')
    expect(store.getState().user).toEqual({})
  })
})
