import { transfer } from 'sidesaga'
import { record, replay } from 'sidesaga/devtools'
import { delay, put, take } from 'sidesaga/worker'
import { describe, expect, test } from 'vitest'
import { failureOf, modes } from '../support/stores.ts'
import logV1 from './log-v1.json' with { type: 'json' }

const append = (item) => (state) => ({ items: [...state.items, item] })
const actions = {
  add: (_, item) => append(item),
  *addLater(_, item, ms) {
    yield* delay(ms)
    yield* put(append(item))
  },
  *ask() {
    const { args } = yield* take('answer')
    yield* put(append(args[0]))
  },
  answer() {},
  fail() {
    throw new Error('Broken')
  },
}

describe.each(modes)('record and replay %s', (_, start) => {
  const fresh = () => start(actions, { state: { items: [], extra: 1 }, queries: { all: (state) => state } })

  /** Records `use`, replays the log by way of JSON, and gives the items that both stores end with. */
  async function itemsAfter(use) {
    const [original, copy] = [fresh().store, fresh().store]
    const { stop } = record(original)
    await use(original)
    await replay(copy, JSON.parse(JSON.stringify(stop())))
    expect(copy.getState()).toEqual(original.getState())
    return copy.getState().items
  }

  test('a stored log of version 1 replays, and is what record still writes', async () => {
    const { store } = fresh()
    await store.ready
    const { stop } = record(store)
    const outcomes = await replay(store, logV1)
    expect(store.getState()).toEqual({ items: ['first', 'slow', { type: 'add', id: 7 }] })
    expect(outcomes.map(({ status }) => status)).toEqual(['fulfilled', 'fulfilled', 'rejected', 'fulfilled'])
    const calls = ({ steps }) =>
      steps.filter(({ kind }) => kind !== 'settled').map((step) => ({ ...step, step: 0 }))
    expect([stop().version, calls(stop())]).toEqual([1, calls(logV1)])
  })

  test('a call that was awaited is awaited again', async () => {
    const items = await itemsAfter(async ({ dispatch }) => {
      await dispatch('addLater', 'a', 10)
      await dispatch('add', 'b')
    })
    expect(items).toEqual(['a', 'b'])
  })

  test('calls that overlapped overlap again', async () => {
    const items = await itemsAfter(({ dispatch }) =>
      Promise.all([dispatch('ask'), dispatch('answer', 'yes')]),
    )
    expect(items).toEqual(['yes'])
  })

  test('a call that was cancelled is cancelled again', async () => {
    const items = await itemsAfter(async ({ dispatch }) => {
      const call = dispatch('ask')
      await dispatch('add', 'a')
      call.cancel()
      await failureOf(call)
      await dispatch('answer', 'late')
    })
    expect(items).toEqual(['a'])
  })

  test('thunks and page actions are recorded as the calls that they make', async () => {
    const items = await itemsAfter(async ({ dispatch, action, query }) => {
      await dispatch((inner) => inner('add', 'a'))
      await action(({ items }, item) => ({ items: [...items, item] }))('b')
      await query('all')
    })
    expect(items).toEqual(['a', 'b'])
  })

  test('arguments are logged as they were, and only until stop', async () => {
    const { store } = fresh()
    const { stop } = record(store)
    const item = { bytes: new Uint8Array([1]) }
    const call = store.dispatch('add', transfer(item, [item.bytes.buffer]))
    item.late = true
    const log = stop()
    await Promise.all([call, store.dispatch('add', 'after')])
    expect(log.steps[0]).toEqual({ kind: 'dispatch', name: 'add', args: [{ bytes: new Uint8Array([1]) }] })
    expect(log.steps.filter(({ kind }) => kind === 'dispatch')).toHaveLength(1)
  })

  test('a failure stops no later call, and is among the outcomes', async () => {
    const original = fresh().store
    const { stop } = record(original)
    expect((await failureOf(original.dispatch('add', () => {}))).code).toBe('NOT_CLONEABLE')
    await failureOf(original.dispatch('fail'))
    await original.dispatch('add', 'a')

    const { store, errors } = fresh()
    expect(await replay(store, stop())).toMatchObject([
      { status: 'rejected', reason: { message: 'Broken' } },
      { status: 'fulfilled' },
    ])
    expect([store.getState().items, errors.length]).toEqual([['a'], 1])
  })

  const good = { kind: 'dispatch', name: 'add', args: ['a'] }
  test.each([
    [null, 'no known version'],
    [JSON.stringify(logV1), 'Parse it first'],
    [{ version: 3, steps: [good] }, 'version 3'],
    [{ version: '1', steps: [good] }, 'no known version'],
    [{ version: 1 }, 'no array of steps'],
    [{ version: 1, steps: [good, null] }, 'steps[1] needs the kind'],
    [{ version: 1, steps: [good, { ...good, args: 'a' }] }, 'steps[1] needs a name'],
    [{ version: 1, steps: [good, { kind: 'setState', patch: [] }] }, 'steps[1] needs a patch'],
    [{ version: 1, steps: [good, { kind: 'settled', step: 2 }, good] }, 'steps[1] needs the index'],
  ])('a log that cannot be read is refused before any call: %#', async (log, reason) => {
    const { store } = fresh()
    expect((await failureOf(replay(store, log))).message).toContain(reason)
    expect((await store.query('all')).items).toEqual([])
  })
})
