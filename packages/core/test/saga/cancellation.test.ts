import {
  all,
  call,
  callAction,
  cancelled,
  channel,
  fork,
  latest,
  put,
  select,
  signal,
  spawn,
  take,
} from 'sidesaga/worker'
import { describe, expect, test, vi } from 'vitest'
import { failureOf, modes, portStore, sleep } from '../support/stores.ts'
import { outcomes } from './clock.ts'

const never = () => new Promise(() => {})

describe.each(modes)('%s', (_, makeStore) => {
  /** A store whose saga waits for ever, and whose cleanup waits until `gate` is closed. */
  function lingering() {
    const [log, gate] = [[], channel()]
    function* wait() {
      try {
        log.push('started')
        yield never()
      } catch {
        log.push('wrongly caught')
      } finally {
        log.push(`cleaning, cancelled: ${yield* cancelled()}`)
        yield* take(gate)
        yield* put({ clean: true })
        log.push('clean')
      }
    }
    const made = makeStore({ wait, relay: () => callAction('wait'), ping() {} })
    const reach = (length) => vi.waitFor(() => expect(log).toHaveLength(length), { interval: 1 })
    return { ...made, log, gate, reach }
  }

  test.each(['wait', 'relay'])('a cancelled dispatch of %s settles once its cleanup shows', async (name) => {
    const { store, errors, log, gate, reach } = lingering()
    const call = store.dispatch(name)
    const settled = failureOf(call).finally(() => log.push('settled'))
    await reach(1)
    call.cancel()
    await reach(2)
    // A second cancellation does not cut the cleanup short.
    call.cancel()
    await store.dispatch('ping')
    gate.put('go')
    expect(await settled).toMatchObject({ name: 'AbortError', code: 'CANCELLED' })
    expect(log).toEqual(['started', 'cleaning, cancelled: true', 'clean', 'settled'])
    expect([store.getState(), errors]).toEqual([{ clean: true }, []])
  })

  test('under freeze, cancel withdraws a queued call and stops a running one', async () => {
    const { store, handle, log, gate, reach } = lingering()
    const running = store.dispatch('wait')
    await reach(1)
    handle.freeze()
    gate.put('go')
    const queued = store.dispatch('wait')
    queued.cancel()
    running.cancel()
    expect(await outcomes(queued, running)).toEqual(['CANCELLED', 'CANCELLED'])
    handle.unfreeze()
    await store.dispatch('ping')
    expect(log).toEqual(['started', 'cleaning, cancelled: true', 'clean'])
  })

  test('cancelling a call that has settled does nothing', async () => {
    const { store, errors } = makeStore({ run: () => select(() => 1) })
    const call = store.dispatch('run')
    await call
    call.cancel()
    expect([await call, await store.dispatch('run'), errors]).toEqual([1, 1, []])
  })

  test("destroy rejects the page's calls and cleans up their sagas", async () => {
    const { store, errors, log, gate, reach } = lingering()
    const call = store.dispatch('wait')
    await reach(1)
    gate.put('go')
    store.destroy()
    expect(await outcomes(call)).toEqual(['CLOSED'])
    await reach(3)
    expect([log.at(-1), errors]).toEqual(['clean', []])
  })

  test('a superseded request is aborted, commits nothing and reports nothing', async () => {
    const requests = []
    const request = (abort) =>
      new Promise((resolve, reject) => {
        requests.push({ abort, resolve })
        abort.addEventListener('abort', () => reject(abort.reason))
      })
    const { store, errors } = makeStore({
      search: latest(function* () {
        yield* put({ hits: yield* call(request, yield* signal()) })
      }),
    })
    const [old, fresh] = [store.dispatch('search'), store.dispatch('search')]
    expect(await outcomes(old)).toEqual(['CANCELLED'])
    requests[1].resolve('fresh')
    await fresh
    expect(requests.map(({ abort }) => abort.aborted)).toEqual([true, false])
    expect([store.getState(), errors]).toEqual([{ hits: 'fresh' }, []])
  })

  test('a superseded async function commits nothing', async () => {
    const finishers = []
    const { store } = makeStore({ load: latest(() => new Promise((resolve) => finishers.push(resolve))) })
    const [old, fresh] = [store.dispatch('load'), store.dispatch('load')]
    await outcomes(old)
    finishers[0]({ old: true })
    finishers[1]({ fresh: true })
    await fresh
    expect(store.getState()).toEqual({ fresh: true })
  })

  /** Cancels a saga once it has started, and gives the state that it leaves. */
  async function stateAfterCancelling(saga, afterCancel = () => {}) {
    const { store, errors } = makeStore({ saga, ping() {} })
    const call = store.dispatch('saga')
    await store.dispatch('ping')
    call.cancel()
    await store.dispatch('ping')
    afterCancel()
    expect([await outcomes(call), errors]).toEqual([['CANCELLED'], []])
    return store.getState()
  }

  test('the caller of a yield* helper does not resume after the helper has cleaned up', async () => {
    function* mark(key) {
      yield* put({ [key]: yield* select(() => true) })
    }
    function* helper() {
      try {
        yield never()
      } finally {
        if (yield* cancelled()) yield* all([put({ helper: true }), call(mark, 'called')])
      }
    }
    const state = await stateAfterCancelling(function* () {
      try {
        yield* helper()
        yield* mark('resumed')
      } finally {
        yield* mark('caller')
      }
    })
    expect(state).toEqual({ helper: true, called: true, caller: true })
  })

  test('the caller of a called helper does not resume after a cleanup that waits', async () => {
    async function* helper() {
      try {
        yield* call(never)
      } finally {
        await sleep(1)
        yield* put({ clean: yield* cancelled() })
      }
    }
    const state = await stateAfterCancelling(function* () {
      yield* call(helper)
      yield* put({ resumed: true })
    })
    expect(state).toEqual({ clean: true })
  })

  test('an async generator that is cancelled in an await stops at its next yield', async () => {
    let finish
    async function* saga() {
      try {
        await new Promise((resolve) => (finish = resolve))
        yield* put({ resumed: true })
      } finally {
        yield* put({ clean: true })
      }
    }
    expect(await stateAfterCancelling(saga, () => finish())).toEqual({ clean: true })
  })
})

test('a call that is cancelled before the worker has started it never runs', async () => {
  const run = vi.fn()
  const { store, handle } = portStore({ run, ping() {} })
  handle.freeze()
  const call = store.dispatch('run')
  call.cancel()
  expect(await outcomes(call)).toEqual(['CANCELLED'])
  handle.unfreeze()
  await store.dispatch('ping')
  expect(run).not.toHaveBeenCalled()
})

test('a spawned task outlives the page that started it, and ends with the store', async () => {
  const tasks = []
  const { store, handle } = portStore({
    *run() {
      tasks.push(yield* spawn(never), yield* fork(never))
    },
    ping() {},
  })
  void store.dispatch('run')
  await store.dispatch('ping')
  store.destroy()
  await vi.waitFor(() => expect(tasks.map((task) => task.isCancelled())).toEqual([false, true]))
  await handle.stop()
  expect(tasks[0].isCancelled()).toBe(true)
})
