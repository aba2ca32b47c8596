import { call, callAction, delay, latest, put, spawn } from 'sidesaga/worker'
import { describe, expect, test, vi } from 'vitest'
import { failureOf, modes, portStore } from '../support/stores.ts'

const inc = (state) => ({ count: state.count + 1 })
const state = { count: 0 }
const nested = (depth) => Array.from({ length: depth }).reduce((inner) => ({ inner }), {})

describe.each(modes)('a failure, %s,', (_mode, open) => {
  /** Checks that one call fails, is heard once, and loses neither the call before it nor the one after. */
  async function failureAmongCalls(actions, makeCall, options) {
    const { store, handle, errors } = open(
      { inc, keep: (_state, kept) => ({ kept }), ...actions },
      { state, ...options },
    )
    let error
    for (const when of ['early', 'ready']) {
      const calls = [store.dispatch('inc'), failureOf(makeCall(store)), store.dispatch('inc')]
      error = (await Promise.all(calls))[1]
      expect(errors.splice(0), when).toEqual([error])
    }
    expect(store.getState()).toEqual({ count: 4 })
    expect(handle.getState()).toEqual({ count: 4 })
    return error
  }

  test('of an unknown action suggests the nearest name', async () => {
    const error = await failureAmongCalls({}, (store) => store.dispatch('kepe'))
    expect(error).toMatchObject({ code: 'UNKNOWN_ACTION', message: expect.stringContaining('"keep"?') })
  })

  test.each(['constructor', '__proto__', 'toString'])(
    'follows from the name %s, as from any unknown one',
    async (name) => {
      expect((await failureAmongCalls({}, (store) => store.dispatch(name))).code).toBe('UNKNOWN_ACTION')
      expect((await failureAmongCalls({}, (store) => store.query(name))).code).toBe('UNKNOWN_QUERY')
    },
  )

  test.each([
    ['a function', { opts: { onDone() {} } }, 'opts.onDone'],
    ['a symbol', [1, Symbol('s')], '[0][1]'],
    ['a promise', { byKey: new Map([['k', Promise.resolve()]]) }, 'byKey.k'],
    [
      'a promise behind a Proxy',
      { user: new Proxy({ name: Promise.resolve() }, {}) },
      'Promise at args[0].user.name',
    ],
  ])('to clone %s in an argument gives its path', async (_what, argument, path) => {
    const error = await failureAmongCalls({}, (store) => store.dispatch('keep', argument))
    expect(error).toMatchObject({ code: 'NOT_CLONEABLE', message: expect.stringContaining(path) })
  })

  test.each([
    ['a function', () => ({ rows: [0, 1, 2, { onClick() {} }] }), 'rows[3].onClick'],
    ['a WeakMap', () => ({ cache: { inner: new WeakMap() } }), 'cache.inner'],
    [
      'an instance with a function',
      () => ({
        api: new (class {
          get = () => {}
        })(),
      }),
      'api.get',
    ],
  ])('to clone %s in a commit gives its path', async (_what, save, path) => {
    const error = await failureAmongCalls({ save }, (store) => store.dispatch('save'))
    expect(error.code).toBe('NOT_CLONEABLE')
    expect(error.message).toMatch(/^Action "save" put/)
    expect(error.message).toContain(path)
  })

  test('to clone a result or a patch fails that call', async () => {
    const actions = {
      *leak() {
        return yield { run() {} }
      },
    }
    expect((await failureAmongCalls(actions, (store) => store.dispatch('leak'))).code).toBe('NOT_CLONEABLE')
    expect((await failureAmongCalls({}, (store) => store.setState({ run() {} }))).code).toBe('NOT_CLONEABLE')
    expect((await failureAmongCalls({}, (store) => store.setState([1]))).code).toBe('BAD_RESULT')
  })

  test.each([1001, 100_000])('follows from %i levels, in either direction', async (depth) => {
    const actions = { deepen: () => ({ deep: nested(depth) }) }
    expect((await failureAmongCalls(actions, (store) => store.dispatch('deepen'))).code).toBe('TOO_DEEP')
    expect((await failureAmongCalls({}, (store) => store.dispatch('keep', nested(depth)))).code).toBe(
      'TOO_DEEP',
    )
  })

  test.each([(state) => state.missing.readOnly, (state) => state.frozen()])(
    'is not taken for a change in place because of a name in its message',
    async (run) => {
      const error = await failureOf(open({ run }).store.dispatch('run'))
      expect([error.name, error.code]).toEqual(['TypeError', undefined])
    },
  )

  test('with no caller is heard, or else counted, however many there are', async () => {
    function* flood() {
      for (let count = 0; count < 3000; count++) yield* spawn(() => JSON.parse('{'))
    }
    const { store, errors } = open({ flood })
    await store.dispatch('flood')
    const countOf = ({ message }) => Number(/^(\d+) more failures/.exec(message)?.[1] ?? 1)
    await vi.waitFor(() => expect(errors.reduce((sum, error) => sum + countOf(error), 0)).toBe(3000))
  })

  test('of the root saga is heard when it comes from a superseded callAction', async () => {
    const load = latest(function* (_state, ms) {
      yield* delay(ms)
    })
    const { store, errors } = open({ load }, { start: () => callAction('load', 60_000) })
    await store.dispatch('load', 0)
    expect(errors).toMatchObject([{ action: '@start', cause: { code: 'CANCELLED', action: 'load' } }])
  })

  test('of a view refuses the commit', async () => {
    const view = (now) => (now.kept ? JSON.parse('{') : now)
    expect((await failureAmongCalls({}, (store) => store.dispatch('keep', 1), { view })).name).toBe(
      'SyntaxError',
    )
  })

  test('brings all of an error that can be cloned', async () => {
    class HttpError extends Error {
      name = 'HttpError'
      code = 'E_HTTP'
      detail = { status: 503 }
      retry = () => {}
    }
    function* request() {
      const cause = Object.assign(new RangeError('inner'), { close() {} })
      throw Object.assign(yield new HttpError('outer', { cause }), { self: cause })
    }
    const actions = {
      *load() {
        yield call(request)
      },
    }
    const error = await failureAmongCalls(actions, (store) => store.dispatch('load'))
    expect(error).toBeInstanceOf(Error)
    expect(error).toMatchObject({
      name: 'HttpError',
      message: 'outer',
      code: 'E_HTTP',
      detail: { status: 503 },
    })
    expect(error).toMatchObject({ action: 'load', sagas: ['request', 'load'] })
    expect(error.stack).toContain('request')
    expect(error.cause).toBeInstanceOf(RangeError)
    expect(error).not.toHaveProperty('retry')
  })

  test.each(['boom', 0, undefined, null])('may be a thrown %o', async (thrown) => {
    const error = await failureAmongCalls({ fail: () => Promise.reject(thrown) }, (store) =>
      store.dispatch('fail'),
    )
    expect(error).toMatchObject({ message: String(thrown), action: 'fail' })
  })

  test('of a put is thrown into its saga', async () => {
    const { store } = open({
      *save() {
        try {
          yield put({ run() {} })
        } catch (error) {
          yield put({ caught: error.code })
        }
      },
    })
    await store.dispatch('save')
    expect(store.getState()).toEqual({ caught: 'NOT_CLONEABLE' })
  })

  test('of the initial state fails the start', async () => {
    for (const options of [{ initial: { run() {} } }, { state: { run() {} } }]) {
      const { store, errors } = open({ inc }, options)
      const failures = await Promise.all([failureOf(store.ready), failureOf(store.dispatch('inc'))])
      expect(failures.map((error) => error.code)).toEqual(['NOT_CLONEABLE', 'NOT_CLONEABLE'])
      expect([store.status, errors.length]).toEqual(['failed', 1])
    }
  })
})

test('1,000 levels cross in both directions', async () => {
  const { store } = portStore({ keep: (_state, kept) => ({ kept }) })
  await store.dispatch('keep', nested(997))
  expect(JSON.stringify(store.getState().kept)).toBe(JSON.stringify(nested(997)))
})

test('calls past 1,000,000 unanswered ones are refused', { timeout: 60_000 }, async () => {
  const { store, handle } = portStore({ inc }, { state })
  handle.freeze()
  for (let count = 0; count < 1_000_000; count++) void store.dispatch('inc')
  const refused = store.dispatch('inc')
  store.destroy()
  expect((await failureOf(refused)).code).toBe('TOO_MANY_CALLS')
})

describe('a message that cannot be read', () => {
  /** Turns the next message that `from` posts into a `messageerror` at `to`. */
  function spoilNext(from, to) {
    from.postMessage = () => {
      delete from.postMessage
      to.dispatchEvent(new MessageEvent('messageerror'))
    }
  }

  test('on its way to the worker fails that call alone', async () => {
    const { store, pagePort, hostPort } = portStore({ inc }, { state })
    await store.dispatch('inc')
    spoilNext(pagePort, hostPort)
    expect((await failureOf(store.dispatch('inc', {}))).code).toBe('NOT_CLONEABLE')
    await store.dispatch('inc')
    expect(store.getState().count).toBe(2)
  })

  test('on its way to the page fails the calls in flight, and the mirror recovers', async () => {
    const { store, pagePort, hostPort } = portStore({ inc }, { state })
    await store.ready
    spoilNext(hostPort, pagePort)
    expect((await failureOf(store.dispatch('inc'))).code).toBe('NOT_CLONEABLE')
    await store.dispatch('inc')
    expect(store.getState().count).toBe(2)
  })

  test("that was someone else's harms nothing", async () => {
    const { store, errors, pagePort, hostPort } = portStore({ inc }, { state })
    await store.ready
    const pending = store.dispatch('inc')
    for (const port of [pagePort, hostPort]) {
      port.dispatchEvent(new MessageEvent('messageerror'))
      for (const other of [null, 'text', 0, [], { type: 'other' }]) port.postMessage(other)
    }
    await Promise.all([pending, store.dispatch('inc')])
    expect([store.getState().count, errors]).toEqual([2, []])
  })
})
