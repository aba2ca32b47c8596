import { expect, test } from './harness.ts'

const deaths = [
  ['is terminated', 'terminate', false],
  ['closes itself', 'closeSelf', false],
  ['is shared and closes itself', 'closeSelf', true],
  ['hangs and is restarted', 'hang', false],
] as const

for (const [death, how, isShared] of deaths) {
  test(`a worker that ${death} is replaced, with its state and watches`, async ({ tab, name }) => {
    const result = await tab.run(
      async ({ open, failureOf, until, codes, seen }, how, options) => {
        const { store, errors, workers, restart } = open(options)
        const watched: unknown[] = []
        store.watch('count', [], (count) => watched.push(count))
        await store.dispatch('add', 1)
        const inFlight = failureOf(store.dispatch('wait'))
        await seen(store)
        if (how === 'terminate') (workers[0] as Worker).terminate()
        else void store.dispatch(how)
        if (how === 'hang') setTimeout(restart, 100)

        const { code } = await inFlight
        await store.dispatch('add', 10)
        await until(() => watched.at(-1) === 11)
        return [code, store.status, store.getState().count, (await seen(store)).waiting, codes(errors)]
      },
      how,
      { isSupervised: true, isShared, id: name },
    )
    expect(result).toEqual(['WORKER_LOST', 'ready', 11, 0, ['WORKER_LOST']])
  })
}

test('a replacement starts from stored state, including what a view hides', async ({ tab, name }) => {
  const state = await tab.run(async ({ open, failureOf }, name) => {
    const { store } = open({ isSupervised: true, hasView: true, storage: { name } })
    await store.dispatch('save', { count: 3, secret: 'kept' })
    await failureOf(store.dispatch('closeSelf'))
    return store.query('state')
  }, name)
  expect(state).toEqual({ count: 3, log: [], secret: 'kept' })
})

test('a worker that dies on its first call, every time, ends in failure', async ({ tab }) => {
  const result = await tab.run(async ({ open, failureOf }) => {
    const { store, workers } = open({ isSupervised: true })
    let error
    while (store.status !== 'failed') error = await failureOf(store.dispatch('closeSelf'))
    return [error?.code, error?.message, workers.length]
  })
  expect(result).toEqual(['WORKER_LOST', expect.stringContaining('gave up'), 6])
})

test('a factory that throws fails the start', async ({ tab }) => {
  const error = await tab.run(({ createStore, supervise, failureOf }) => {
    const store = createStore(
      {},
      supervise(() => new Worker('http://[')),
    )
    return failureOf(store.ready)
  })
  expect(error.code).toBe('START_FAILED')
})

test('without Web Locks the store works, and restart() replaces its worker', async ({ tab }) => {
  const result = await tab.run(async ({ open }) => {
    Object.defineProperty(navigator, 'locks', { value: undefined })
    const { store, workers, restart } = open({ isSupervised: true })
    await store.dispatch('add', 1)
    restart()
    await store.dispatch('add', 1)
    return [store.getState().count, workers.length]
  })
  expect(result).toEqual([2, 2])
})

test('destroy() stores the last commit, starts no new worker and frees the locks', async ({ tab, name }) => {
  const result = await tab.run(async ({ open, until, stateOnOpening }, name) => {
    const lockNames = async (): Promise<unknown[]> =>
      ((await navigator.locks.query()).held ?? []).map((lock) => lock.name)
    const others = await lockNames()
    const ownLocks = async (): Promise<number> =>
      (await lockNames()).filter((lock) => !others.includes(lock)).length
    const { store, workers, errors } = open({ isSupervised: true, storage: { name } })
    await store.ready
    const held = await ownLocks()
    void store.dispatch('add', 7)
    store.destroy()
    await until(async () => !(await ownLocks()))
    return [held, (await stateOnOpening({ storage: { name } })).count, workers.length, errors]
  }, name)
  expect(result).toEqual([2, 7, 1, []])
})
