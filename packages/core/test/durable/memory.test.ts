import { configureStore } from '@reduxjs/toolkit'
import { durable, selectProvisional, step } from 'sidesaga/durable'
import { createInlineStore } from 'sidesaga/inline'
import { fromRedux } from 'sidesaga/redux'
import { getRow, listRows, removeRow, setRow, table, updateRow } from 'sidesaga/table'
import { all, call, callAction, debounce, delay, fork, latest, put, select } from 'sidesaga/worker'
import { selectRoot, slice, take } from 'sidesaga/worker'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { stubPage } from '../support/revisit.ts'
import { failureOf, inlineStore } from '../support/stores.ts'
import { actions, adding, follow, initial, manualServer, pass, titleIn, useFakeTimers } from './support.ts'

beforeEach(useFakeTimers)

function open(own = {}, options = {}) {
  const server = manualServer()
  const made = inlineStore({ ...actions, ...own }, { state: initial, context: { server }, ...options })
  const { store } = made
  const dispatch = (...args) => store.dispatch(...args).finally(() => pass())
  const { requests, send } = server
  const answer = (at, value) => (requests[at].answer(value), pass())
  const fail = (at, error = new Error('offline')) => (requests[at].fail(error), pass())
  return { ...made, dispatch, requests, send, answer, fail, pending: () => store.query('durable/pending') }
}

describe('puts', () => {
  test('show at once to pages, the view and queries, and to nothing else', async () => {
    const { store, handle, dispatch } = open(
      {
        *read() {
          return [yield* select((now) => now.count), yield* selectProvisional((now) => now.count)]
        },
      },
      {
        view: ({ count }) => ({ twice: count * 2 }),
        queries: (own) => ({ count: ({ count }) => [count, own.getState().count] }),
      },
    )
    const values = []
    store.watch('count', [], (value) => values.push(value))
    expect(await dispatch('add', 2)).toEqual(expect.any(String))
    expect(store.getState()).toEqual({ twice: 4 })
    expect(await store.query('count')).toEqual([2, 2])
    expect(values.at(-1)).toEqual([2, 2])
    expect(handle.getState()).toEqual(initial)
    expect(await dispatch('read')).toEqual([0, 2])
  })

  test('are made over the newest state, and commit once with no flicker', async () => {
    const { store, handle, dispatch, answer, requests, pending } = open()
    const counts = follow(store, ({ count }) => count)
    await dispatch('add', 1)
    await dispatch('add', 10)
    await dispatch('set', { count: 100 })
    expect(requests.map(({ body }) => body)).toEqual([1])
    await answer(0)
    expect(handle.getState().count).toBe(101)
    await answer(1)
    expect(handle.getState().count).toBe(111)
    expect(counts).toEqual([0, 1, 11, 111])
    expect(await pending()).toEqual([])
  })

  test('vanish when the saga throws, and onError hears the action and its arguments', async () => {
    const { store, errors, dispatch, answer } = open()
    await dispatch('rename', 'a', 'B')
    await dispatch('add')
    await answer(0, { refusal: 'Not yours.' })
    expect(store.getState()).toEqual({ ...initial, count: 1 })
    expect(errors).toMatchObject([{ message: 'Not yours.', action: 'rename', args: ['a', 'B'] }])
  })

  test.each([false, true])(
    'stay over the writes of a page, whose mirror is exact (view: %s)',
    async (hasView) => {
      const options = hasView ? { view: (state) => ({ ...state }) } : {}
      const { store, handle, dispatch, answer, errors } = open({}, options)
      await dispatch('rename', 'a', 'B')
      await dispatch('add')
      await Promise.all([store.setIn(['issues', 'a', 'title'], 'typed'), store.setState({ count: 5 })])
      await store.setIn(['issues', 'a', 'isDone'], true)
      expect(store.getState()).toEqual({
        count: 6,
        issues: table('id', [{ id: 'a', title: 'B', isDone: true }]),
      })
      expect([titleIn(handle.getState()), handle.getState().count]).toEqual(['typed', 5])
      await answer(0, { refusal: 'No.' })
      await answer(1)
      expect(store.getState()).toEqual(handle.getState())
      expect(errors).toHaveLength(1)
    },
  )

  test('leave a query alone when another key changes beneath them', async () => {
    const title = vi.fn(titleIn)
    const { store, dispatch } = open({}, { queries: { title } })
    store.watch('title', [], () => {})
    await dispatch('rename', 'a', 'B')
    title.mockClear()
    await dispatch('set', { count: 1 })
    expect(title).not.toHaveBeenCalled()
  })

  test('that cannot cross fail their own entry, and refuse no other commit', async () => {
    const spoil = durable(function* ({ count }) {
      yield* put({ made: count ? () => {} : 'fine' })
      yield* step('wait', () => new Promise(() => {}))
    })
    const { store, errors, dispatch, answer, pending } = open({ spoil })
    await dispatch('rename', 'a', 'B')
    await dispatch('spoil')
    await dispatch('set', { count: 1 })
    expect(store.getState()).not.toHaveProperty('made')
    expect(await failureOf(dispatch('spoil'))).toMatchObject({ code: 'NOT_CLONEABLE' })
    await answer(0)
    expect(errors).toMatchObject([{}, { code: 'NOT_CLONEABLE', action: 'spoil', args: [] }])
    expect(await pending()).toEqual([])
  })
})

test('a row with a temporary id is edited before the server answers, and never flickers in a query', async () => {
  const { store, dispatch, requests, send, answer } = open(
    {
      create: durable(function* ({ issues }, draft, title) {
        yield* put({ issues: setRow(issues, { id: draft, title }) })
        const row = yield* step('create', (context) => send({ title }, context))
        yield* put((now) => ({
          issues: setRow(removeRow(now.issues, draft), row),
          ids: { ...now.ids, [draft]: row.id },
        }))
      }),
      edit: durable(function* ({ issues, ids }, given, title) {
        const id = ids[given] ?? given
        yield* put({ issues: updateRow(issues, id, { title }) })
        yield* step('edit', (context) => send({ id, title }, context))
      }),
    },
    { state: { issues: table('id'), ids: {} }, queries: { rows: ({ issues }) => listRows(issues) } },
  )
  const lists = []
  store.watch('rows', [], (rows) => lists.push(rows.map(({ id, title }) => `${id} ${title}`)))
  await store.query('rows')
  await dispatch('create', 'draft', 'First')
  await dispatch('edit', 'draft', 'Second')
  await answer(0, { id: 7, title: 'First' })
  await answer(1)
  expect(requests[1].body).toEqual({ id: 7, title: 'Second' })
  expect(lists).toEqual([[], ['draft First'], ['draft Second'], ['7 Second']])
})

describe('a replay', () => {
  test.each([
    ['delay', () => delay(1)],
    ['take', () => take('set')],
    ['fork', () => fork(() => {})],
    ['all', () => all([])],
    ['callAction', () => callAction('set')],
    ['call', () => call(() => expect.unreachable())],
    ['Promise', () => Promise.reject(new Error('unheard'))],
    ['Undefined', () => undefined],
  ])('refuses %s, whatever the saga catches', async (name, make) => {
    const impure = durable(function* () {
      yield* put({ count: 1 })
      try {
        yield make()
      } catch {}
    })
    const { store, dispatch, pending } = open({ impure })
    const error = await failureOf(dispatch('impure'))
    expect(error).toMatchObject({ code: 'NOT_REPLAYABLE', message: expect.stringMatching(`${name}.*step`) })
    expect([store.getState(), await pending()]).toEqual([initial, []])
  })

  test('refuses an async saga, and a step outside one is refused too', async () => {
    const { dispatch } = open({ awaits: durable(async function* () {}), plain: adding })
    expect(await failureOf(dispatch('awaits'))).toMatchObject({ code: 'NOT_REPLAYABLE' })
    expect(await failureOf(dispatch('plain'))).toMatchObject({ code: 'NOT_REPLAYABLE' })
  })

  test('runs helpers, and no finally block while a step is unfinished', async () => {
    const { store, dispatch, requests, answer } = open({
      thrice: durable(function* () {
        try {
          yield* put({ isBusy: true })
          yield* actions.add(yield* select(), 1)
          yield adding(yield* select(), 2)
          yield* call(adding, yield* select(), 4)
        } finally {
          yield* put({ isBusy: false })
        }
      }),
    })
    await dispatch('thrice')
    expect(store.getState()).toMatchObject({ isBusy: true, count: 1 })
    for (const at of [0, 1, 2]) await answer(at)
    expect(store.getState()).toMatchObject({ isBusy: false, count: 7 })
    expect(new Set(requests.map(({ key }) => key)).size).toBe(3)
  })

  test('that throws before its turn shows nothing, and waits', async () => {
    const check = durable(function* ({ count }) {
      yield* put({ isChecked: true })
      if (count < 0) throw new Error('Negative.')
    })
    const { store, errors, dispatch, answer } = open({ check })
    await dispatch('rename', 'a', 'B')
    await dispatch('check')
    await dispatch('set', { count: -1 })
    expect(store.getState().isChecked).toBeUndefined()
    expect(await failureOf(dispatch('check'))).toMatchObject({ message: 'Negative.' })
    await dispatch('set', { count: 0 })
    await answer(0)
    expect([store.getState().isChecked, errors.length]).toEqual([true, 1])
  })
})

describe('a step', () => {
  test('is tried for ever with one key, 1 to 60 s apart, and is listed with its error', async () => {
    const tries = []
    const flaky = durable(function* () {
      yield* step('säve it', ({ key }) => {
        tries.push({ key, at: Date.now() })
        throw Object.assign(new Error('Signed out.'), { status: 401 })
      })
    })
    const { dispatch, pending, errors } = open({ flaky })
    const id = await dispatch('flaky', 1)
    await pass(3_600_000)
    const gaps = tries.slice(1).map(({ at }, before) => at - tries[before].at)
    expect(Math.min(...gaps)).toBeGreaterThanOrEqual(1000)
    expect(Math.max(...gaps)).toBeLessThanOrEqual(60_000)
    expect(new Set(gaps).size).toBeGreaterThan(50)
    expect([...new Set(tries.map(({ key }) => key))]).toEqual([expect.stringMatching(/^[!-~]+$/)])
    const error = { message: 'Signed out.', status: 401 }
    expect(await pending()).toMatchObject([
      { id, action: 'flaky', args: [1], step: 'säve it', tries: tries.length, error },
    ])
    expect(errors).toEqual([])
  })

  test('is tried at once when a page comes online or into view, or asks', async () => {
    const page = stubPage()
    const { dispatch, requests, fail } = open()
    await dispatch('add')
    for (const [at, wake] of [page.comeOnline, page.show, () => dispatch('durable/retry')].entries()) {
      await fail(at)
      expect(requests).toHaveLength(at + 1)
      void wake()
      await pass()
      expect(requests).toHaveLength(at + 2)
    }
    // The try that is under way may have begun too early to gain by it.
    page.comeOnline()
    await pass()
    await fail(3)
    expect(requests).toHaveLength(5)
  })

  test('is aborted after its timeout, and its late answer is ignored', async () => {
    const { dispatch, requests, answer, pending } = open()
    await dispatch('add')
    await pass(59_999)
    expect(requests[0].signal.aborted).toBe(false)
    await pass(1)
    expect(requests[0].signal.reason.name).toBe('TimeoutError')
    await answer(0)
    expect(await pending()).toMatchObject([{ tries: 1, error: { name: 'TimeoutError' } }])
  })

  test('throws into the saga when retry says no, or its result cannot be stored', async () => {
    const retry = vi.fn((_error, tries) => tries < 2)
    const careful = durable(
      function* () {
        const caught = []
        for (const fn of [
          () => Promise.reject(Object.assign(new Error(), { code: 500 })),
          () => ({ fn() {} }),
        ]) {
          try {
            yield* step('try', fn)
          } catch ({ code }) {
            caught.push(code)
          }
        }
        return put({ caught })
      },
      { retry },
    )
    const { handle, dispatch } = open({ careful })
    await dispatch('careful')
    await pass(2000)
    expect(handle.getState().caught).toEqual([500, 'NOT_CLONEABLE'])
    expect(retry.mock.calls).toMatchObject([1, 2].map((tries) => [{ code: 500 }, tries]))
  })

  test('may be a saga with any effect, whose puts are real', async () => {
    const flow = durable(function* () {
      const { args } = yield* step('wait', function* () {
        yield* delay(10)
        yield* put({ count: 5 })
        return yield* take('set')
      })
      yield* put({ heard: args[0] })
    })
    const { handle, dispatch } = open({ flow })
    await dispatch('flow')
    await pass(10)
    expect(handle.getState().count).toBe(5)
    await dispatch('set', { count: 6 })
    expect(handle.getState().heard).toEqual({ count: 6 })
  })
})

describe('the queue', () => {
  test('of one key does not wait for that of another', async () => {
    const add = durable(adding, { queue: (more) => more % 2 })
    const { store, handle, dispatch, requests, answer } = open({ add })
    for (const more of [1, 3, 10]) await dispatch('add', more)
    expect(requests.map(({ body }) => body)).toEqual([1, 10])
    await answer(1)
    expect([handle.getState().count, store.getState().count]).toEqual([10, 14])
    expect(await failureOf(dispatch('add', 'odd'))).toMatchObject({
      message: expect.stringMatching(/queue.*NaN/),
    })
  })

  test('lets an entry be cancelled, which aborts its step and starts the next', async () => {
    const { store, errors, dispatch, requests } = open()
    const id = await dispatch('add', 1)
    await dispatch('add', 2)
    await dispatch('durable/cancel', id)
    await dispatch('durable/cancel', id)
    expect(requests.map(({ signal }) => signal.aborted)).toEqual([true, false])
    expect([store.getState().count, errors]).toEqual([2, []])
  })

  test('takes 10,000 entries, and no more', async () => {
    const { store, pending } = open()
    await Promise.all(Array.from({ length: 10_000 }, () => store.dispatch('add')))
    expect(await failureOf(store.dispatch('add'))).toMatchObject({ code: 'TOO_MANY_CALLS' })
    expect([store.getState().count, (await pending()).length]).toEqual([10_000, 10_000])
  }, 30_000)

  test('refuses arguments that could not be stored', async () => {
    const { handle, dispatch } = open()
    expect(await failureOf(dispatch('add', new FormData()))).toMatchObject({ code: 'NOT_CLONEABLE' })
    expect(await failureOf(handle.dispatch('add', () => {}))).toMatchObject({ code: 'NOT_CLONEABLE' })
  })

  test('aborts its step and leaves no timer when the store stops', async () => {
    const { handle, dispatch, requests } = open()
    await dispatch('add')
    await handle.stop()
    await pass(5000)
    expect([requests[0].signal.aborted, requests.length, vi.getTimerCount()]).toEqual([true, 1, 0])
  })
})

describe('durable', () => {
  test('works in a slice, under a policy, and when it is registered late', async () => {
    const mark = durable(function* (list, id) {
      yield* put(setRow(list, { id, count: yield* selectRoot((root) => root.count) }))
      yield* step('wait', () => new Promise(() => {}))
    })
    const marks = slice({ state: table('id'), actions: { mark: debounce(100, mark) } })
    const { store, dispatch, pending } = open({}, { slices: { marks } })
    await dispatch('add', 3)
    void store.dispatch('marks/mark', 1).catch(() => {})
    await Promise.all([store.dispatch('marks/mark', 2), pass(100)])
    expect(getRow(store.getState().marks, 2)).toEqual({ id: 2, count: 3 })
    expect((await pending()).map(({ action }) => action)).toEqual(['add', 'marks/mark'])

    const late = inlineStore({}, { state: initial, context: { server: manualServer() } })
    late.handle.registerActions(actions)
    await late.store.dispatch('add')
    expect([late.store.getState().count, late.handle.getState().count]).toEqual([1, 0])
  })

  test('shows waiting entries by the code that replaces theirs', async () => {
    const { store, handle, dispatch } = open()
    await dispatch('add', 1)
    handle.registerActions({ add: durable((state, more) => adding(state, more * 100)) })
    await pass()
    expect(store.getState().count).toBe(100)
  })

  test('is refused by a mutable store and a Redux store, and with wrong arguments', () => {
    expect(() => inlineStore(actions, { mutable: true })).toThrow(/mutable/)
    const redux = fromRedux(configureStore({ reducer: () => ({}) }))
    expect(() => createInlineStore({}, redux, { actions })).toThrow(/Redux/)
    expect(() => durable(latest(adding))).toThrow(/policy goes around/)
    expect(() => durable(adding, { timeout: 0 })).toThrow(/timeout/)
    expect(() => durable(adding, { queue: 'a' })).toThrow(/queue/)
    expect(() => step(() => {})).toThrow(/name/)
  })
})
