import { legacy_createStore } from 'redux'
import { createStore, supervise } from 'sidesaga'
import { reduxDevtools } from 'sidesaga/devtools'
import { fromRedux } from 'sidesaga/redux'
import { callAction, put } from 'sidesaga/worker'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { isDevelopment } from '../support/build.ts'
import { failureOf, inlineStore, modes, portStore, sleep, thread } from '../support/stores.ts'
import { installExtension } from './extension.ts'

const actions = {
  add: ({ count }, n) => ({ count: count + n }),
  set: (_, patch) => patch,
  hide: ({ secrets, count }, secret) => ({ secrets: [...secrets, secret], count: count + 1 }),
  *addTen() {
    yield* callAction('add', 10)
  },
  *twice({ count }) {
    yield* put({ count: count + 1 })
    yield* put({ count: count + 2 })
  },
}
const viewed = { state: { count: 0, secrets: [] }, view: ({ count }) => ({ count }) }
const exotic = {
  map: new Map([[{ id: 1 }, new Set([1n, undefined])]]),
  dates: [new Date(5)],
  numbers: [NaN, -0, -Infinity],
  bytes: new Uint8Array([1, 2]),
  buffer: new Uint8Array([3]).buffer,
  pattern: /a/gi,
  lookalike: { $Set: [1] },
}

describe.each(modes)('reduxDevtools %s', (_, start) => {
  async function connected(options, devtoolsOptions) {
    const monitor = installExtension()
    const made = start(actions, { state: { count: 0 }, queries: { whole: (state) => state }, ...options })
    const { store } = made
    const disconnect = reduxDevtools(store, devtoolsOptions)
    /** The worker's whole state, once all that was asked so far is done. */
    const whole = () => store.query('whole')
    const add = (...amounts) => Promise.all(amounts.map((n) => store.dispatch('add', n)))
    const counts = () => monitor.states().map(({ count }) => count)
    await whole()
    return { ...made, monitor, disconnect, whole, add, counts }
  }

  test('it lists every commit with its action and arguments', async () => {
    const { store, monitor, counts } = await connected()
    await Promise.all([store.dispatch('add', 2), store.setState({ count: 5 }), store.dispatch('twice')])
    expect(monitor.actions()).toMatchObject([
      { type: '@@INIT' },
      { type: 'add', args: [2] },
      { type: '@setState', args: [{ count: 5 }] },
      { type: 'twice', args: [] },
      { type: 'twice', args: [] },
    ])
    expect(counts()).toEqual([0, 2, 5, 6, 7])
  })

  test('it switches off what it cannot do', async () => {
    const { monitor } = await connected({}, { name: 'Shop' })
    expect(monitor.options()).toMatchObject({
      name: 'Shop',
      features: { jump: true, dispatch: true, reorder: false, lock: false, persist: false },
    })
  })

  test('a jump moves the worker and the page, lists nothing, and later actions go on from there', async () => {
    const { store, monitor, whole, add, counts } = await connected()
    await add(1)
    await store.setState({ count: 20 })
    await add(300)
    monitor.press('JUMP_TO_ACTION', { actionId: 2 })
    expect([await whole(), store.getState()]).toEqual([{ count: 20 }, { count: 20 }])
    monitor.press('JUMP_TO_STATE', { index: 1 })
    await add(4000)
    expect(counts()).toEqual([0, 1, 20, 320, 4001])
  })

  test('a jump restores Maps, Sets and Dates, and removes later keys', async () => {
    const { store, monitor, whole } = await connected()
    await store.dispatch('set', exotic)
    await store.dispatch('set', { map: null, dates: null, later: true })
    expect(monitor.states()[1].map).toEqual({
      $Map: [[{ id: 1 }, { $Set: [{ $BigInt: '1' }, { $undefined: true }] }]],
    })
    monitor.press('JUMP_TO_STATE', { index: 1 })
    expect(await whole()).toEqual({ count: 0, ...exotic })
    expect(store.getState()).toEqual({ count: 0, ...exotic })
  })

  test.runIf(isDevelopment)('a jump restores what the view hides', async () => {
    const { store, monitor, whole } = await connected(viewed)
    await Promise.all([store.dispatch('hide', 'a'), store.dispatch('hide', 'b')])
    monitor.press('JUMP_TO_STATE', { index: 1 })
    expect(await whole()).toEqual({ count: 1, secrets: ['a'] })
    expect(monitor.states()[1]).toEqual({ count: 1 })
  })

  test('commit moves the start, rollback returns to it, and reset to the first state', async () => {
    const { monitor, whole, add, counts } = await connected()
    await add(1, 2)
    monitor.press('COMMIT')
    await add(10)
    expect(counts()).toEqual([3, 13])
    monitor.press('ROLLBACK')
    expect([await whole(), counts()]).toEqual([{ count: 3 }, [3]])
    monitor.press('RESET')
    expect([await whole(), counts()]).toEqual([{ count: 0 }, [0]])
  })

  test('commit after a jump starts from the state that was jumped to', async () => {
    const { monitor, whole, add, counts } = await connected()
    await add(1, 2)
    monitor.press('JUMP_TO_STATE', { index: 1 })
    await whole()
    monitor.press('COMMIT')
    await add(10)
    monitor.press('ROLLBACK')
    expect([await whole(), counts()]).toEqual([{ count: 1 }, [1]])
  })

  test('past maxAge, each line that is left still leads to its own state', async () => {
    const { monitor, whole, add, counts } = await connected({}, { maxAge: 3 })
    await add(1, 1, 1, 1, 1, 1)
    expect(counts()).toEqual([4, 5, 6])
    for (const [index, actionId] of monitor.lifted().stagedActionIds.entries()) {
      monitor.press('JUMP_TO_ACTION', { actionId })
      expect((await whole()).count).toBe(counts()[index])
    }
    monitor.press('RESET')
    expect((await whole()).count).toBe(0)
  })

  test('the worker lets go of states that are no longer listed, and of all on disconnecting', async () => {
    const kept = []
    const remember = { remember: (state) => void kept.push(new WeakRef(state)), ...actions }
    installExtension()
    const { store } = start(remember, { state: { count: 0 } })
    const disconnect = reduxDevtools(store, { maxAge: 3 })
    for (let n = 0; n < 20; n++) await store.dispatch('add', 1).then(() => store.dispatch('remember'))
    const alive = async () => {
      await store.dispatch('add', 1)
      await sleep()
      await store.dispatch('add', 0)
      await sleep()
      gc()
      return kept.filter((state) => state.deref()).length
    }
    expect(await alive()).toBeLessThanOrEqual(3)
    await store.dispatch('remember')
    disconnect()
    expect(await alive()).toBe(0)
  })

  test('a pause lists nothing, and jumps stay right after it', async () => {
    const { monitor, whole, add, counts } = await connected()
    monitor.press('PAUSE_RECORDING', { status: true })
    await add(1)
    monitor.press('PAUSE_RECORDING', { status: false })
    await add(2, 4)
    monitor.press('JUMP_TO_ACTION', { actionId: 1 })
    expect([await whole(), counts()]).toEqual([{ count: 3 }, [0, 3, 7]])
  })

  test('an exported history imports into another store, and can be travelled there', async () => {
    const first = await connected()
    await first.store.dispatch('set', exotic)
    await first.add(3)
    const file = first.monitor.export()

    const { monitor, whole } = await connected({ state: { count: 50, other: true } })
    monitor.press('IMPORT_STATE', { nextLiftedState: file })
    expect(await whole()).toEqual({ count: 3, ...exotic })
    expect(monitor.actions()).toEqual(first.monitor.actions())
    monitor.press('JUMP_TO_STATE', { index: 0 })
    expect(await whole()).toEqual({ count: 0 })
  })

  test.runIf(isDevelopment)(
    'under a view, an import repeats a call that commits through callAction, and says if it ends elsewhere',
    async () => {
      const first = await connected(viewed)
      await first.store.dispatch('addTen')
      const { monitor, counts } = await connected(viewed)
      monitor.press('IMPORT_STATE', { nextLiftedState: first.monitor.export() })
      await vi.waitFor(() => expect(counts()).toEqual([0, 10]))
      expect(monitor.errors).toEqual([])

      first.handle.setState({ count: 99 })
      await first.whole()
      monitor.press('IMPORT_STATE', { nextLiftedState: first.monitor.export() })
      await vi.waitFor(() => expect(monitor.errors).toEqual([expect.stringContaining('did not lead')]))
    },
  )

  test.runIf(isDevelopment)('under a view, an import makes the listed calls again', async () => {
    const first = await connected(viewed)
    await first.store.setState({ count: 10 })
    await first.store.dispatch('hide', new Date(1))
    await first.store.dispatch('twice')
    const file = first.monitor.export()

    const { store, monitor, whole, counts } = await connected(viewed)
    await store.dispatch('hide', 'other')
    monitor.press('IMPORT_STATE', { nextLiftedState: file })
    await vi.waitFor(() => expect(counts()).toEqual([0, 10, 11, 12, 13]))
    expect(await whole()).toEqual({ count: 13, secrets: [new Date(1)] })

    monitor.press('COMMIT')
    monitor.press('IMPORT_STATE', { nextLiftedState: monitor.export() })
    expect((await whole()).count).toBe(13)
    await vi.waitFor(() => expect(monitor.errors).toEqual([expect.stringContaining('only a view')]))
  })

  test.each([
    [undefined, 'lists no states'],
    [{ computedStates: [{ state: { count: 1 } }, null] }, 'lists no states'],
    [{ computedStates: [{ state: { count: 1 } }, { state: 5 }] }, 'not an object'],
    [{ computedStates: [{ state: { count: 1 } }, { state: { a: { $omitted: 'cycle' } } }] }, 'cycle'],
  ])('the file %j is refused, and changes nothing', async (nextLiftedState, reason) => {
    const { monitor, whole } = await connected()
    monitor.press('IMPORT_STATE', { nextLiftedState })
    await vi.waitFor(() => expect(monitor.errors).toEqual([expect.stringContaining(reason)]))
    expect(await whole()).toEqual({ count: 0 })
  })

  test.each([
    ['{ "type": "add", "args": [2] }', { count: 2 }],
    [`{\n  type: 'set',\n  args: [{ text: 'it\\'s "a: b",]', },],\n}`, { text: `it's "a: b",]` }],
    [
      `{ type: 'set', args: [{ when: { $Date: '2020-01-01T00:00:00Z' } }] }`,
      { when: new Date('2020-01-01') },
    ],
    [`{ type: 'set', count: 4 }`, { type: 'set', count: 4 }],
  ])('typing %j dispatches it', async (text, patch) => {
    const { monitor, whole } = await connected()
    monitor.type(text)
    expect(await whole()).toEqual({ count: 0, ...patch })
  })

  test.each([
    [`{ type: 'add', args: [window.ran = 1] }`, 'could not be read'],
    ['{ args: [] }', 'no type'],
    [`{ type: 'ad' }`, 'Did you mean "add"'],
  ])('typing %j shows an error', async (text, reason) => {
    const { monitor } = await connected()
    monitor.type(text)
    await vi.waitFor(() => expect(monitor.errors).toEqual([expect.stringContaining(reason)]))
    expect(window.ran).toBeUndefined()
  })

  test('a call that fails is not listed, and fails as it would without the monitor', async () => {
    const { store, counts } = await connected(viewed)
    expect((await failureOf(store.dispatch('set', { run() {} }))).code).toBe('NOT_CLONEABLE')
    expect((await failureOf(store.setState({ secrets: [] }))).code).toBe('READ_ONLY')
    expect(counts()).toEqual([0])
  })

  test('after disconnecting it lists nothing, and connecting again starts afresh', async () => {
    const { store, monitor, disconnect, whole, add, counts } = await connected()
    disconnect()
    await add(1)
    expect(counts()).toEqual([0])
    reduxDevtools(store)
    reduxDevtools(store)
    disconnect()
    await add(2)
    monitor.press('RESET')
    expect([await whole(), counts()]).toEqual([{ count: 1 }, [1]])
  })

  test.runIf(isDevelopment)(
    'a Redux store’s commits are listed, and travel is refused with the reason',
    async () => {
      const monitor = installExtension()
      const { store } = start(fromRedux(legacy_createStore((n = 0, { type }) => n + (type === 'inc'))))
      reduxDevtools(store)
      await store.dispatch({ type: 'inc' })
      expect(monitor.states()).toEqual([0, 1])
      monitor.press('JUMP_TO_STATE', { index: 0 })
      await vi.waitFor(() => expect(monitor.errors).toEqual([expect.stringContaining('reducers')]))
    },
  )
})

test.runIf(isDevelopment)(
  'connecting while commits are on their way starts at the first state that the worker kept',
  async () => {
    const { store } = portStore(actions, { state: { count: 0 } })
    await store.ready
    const monitor = installExtension()
    void store.dispatch('add', 1)
    reduxDevtools(store)
    await store.dispatch('add', 2)
    expect(monitor.states()).toEqual([{ count: 1 }, { count: 3 }])
    monitor.press('RESET')
    await vi.waitFor(() => expect(store.getState()).toEqual({ count: 1 }))
  },
)

test('a restarted worker starts a new list, which can be travelled', { timeout: 60_000 }, async () => {
  const monitor = installExtension()
  const worker = supervise(() => thread(`runStore({ add: ({ count }, n) => ({ count: count + n }) })`))
  const store = createStore({ count: 0 }, worker)
  onTestFinished(store.destroy)
  reduxDevtools(store)
  await store.dispatch('add', 1)
  worker.restart()
  await Promise.all([store.dispatch('add', 10), store.dispatch('add', 100)])
  expect(monitor.states()).toEqual([{ count: 1 }, { count: 11 }, { count: 111 }])
  monitor.press('JUMP_TO_STATE', { index: 1 })
  await store.dispatch('add', 0)
  expect([store.getState(), monitor.errors]).toEqual([{ count: 11 }, []])
})

test('without the extension it does nothing', async () => {
  const { store } = inlineStore(actions, { state: { count: 0 } })
  const subscribe = vi.spyOn(store, 'subscribe')
  reduxDevtools(store)()
  expect(subscribe).not.toHaveBeenCalled()
  expect(() => reduxDevtools(store, { maxAge: 1 })).toThrow(/at least 2/)
})

describe('with a worker from a production build, which keeps no states', () => {
  async function connected(options) {
    const monitor = installExtension()
    const script = `runStore({ set: (_, patch) => patch }, { queries: { whole: (state) => state }, ...${options} })`
    const worker = thread(script, { env: { NODE_ENV: 'production' } })
    const store = createStore({ count: 0 }, worker)
    onTestFinished(store.destroy)
    reduxDevtools(store)
    await store.dispatch('set', { count: 1, ...exotic })
    await store.dispatch('set', { count: 2, map: null, later: true })
    return { monitor, store, whole: () => store.query('whole') }
  }

  test('jumps, reset and import go back by the page’s copies', async () => {
    const { monitor, store, whole } = await connected('{}')
    const file = monitor.export()
    monitor.press('JUMP_TO_ACTION', { actionId: 1 })
    expect([await whole(), store.getState()]).toEqual(Array(2).fill({ count: 1, ...exotic }))
    expect(monitor.states()).toHaveLength(3)
    monitor.press('RESET')
    expect([await whole(), monitor.states()]).toEqual([{ count: 0 }, [{ count: 0 }]])
    monitor.press('IMPORT_STATE', { nextLiftedState: file })
    expect(await whole()).toMatchObject({ count: 2, later: true })
    expect(monitor.errors).toEqual([])
  })

  test('under a view, a jump changes nothing and the monitor says why', async () => {
    const { monitor, whole } = await connected('{ view: ({ count }) => ({ count }) }')
    monitor.press('JUMP_TO_ACTION', { actionId: 1 })
    expect(await whole()).toMatchObject({ count: 2, later: true })
    await vi.waitFor(() => expect(monitor.errors).toEqual([expect.stringContaining('development build')]))
  })
})
