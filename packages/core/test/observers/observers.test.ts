import { shallowEqual } from 'sidesaga'
import { observeAction, observeField, observeQuery, Selection, skip } from 'sidesaga/bindings'
import { describe, expect, test, vi } from 'vitest'
import { follow, rowStore, select } from './support.ts'

describe('a selection', () => {
  test('runs its selector once for each state, and tells only of a value that is not equal', async () => {
    const { store } = await rowStore()
    const selector = vi.fn((state) => Object.keys(state.byId))
    const observer = select(store, selector, shallowEqual)
    const first = observer.get()
    const listener = vi.fn()
    const stop = observer.subscribe(listener)
    await store.dispatch('set', { note: 'other' })
    expect([observer.get() === first, listener.mock.calls.length, selector.mock.calls.length]).toEqual([
      true,
      0,
      2,
    ])
    await store.dispatch('remove', 'a')
    expect([observer.get(), listener.mock.calls.length]).toEqual([['b'], 1])
    stop()
    await store.dispatch('remove', 'b')
    expect(selector).toHaveBeenCalledTimes(3)
  })

  test('keeps a lost row while it is not subscribed, and no longer', async () => {
    const { store } = await rowStore()
    const observer = select(store, (state) => state.byId.a)
    follow(observer).stop()
    await store.dispatch('remove', 'a')
    const { seen } = follow(observer)
    await Promise.resolve()
    expect(seen).toEqual([{ id: 'a' }, undefined])
  })

  test("never holds the value of another selector's row", async () => {
    const { store, step, answer } = await rowStore()
    follow(observeQuery(store, 'ids', []))
    await step()
    await answer()
    await step(() => store.dispatch('remove', 'b'))
    const selection = new Selection(store)
    const rows = ['a', 'b', 'none'].map((id) =>
      follow(selection.observe((state) => state.byId[id], Object.is)),
    )
    expect(rows.map(({ last }) => last())).toEqual([{ id: 'a' }, { id: 'b' }, undefined])
  })
})

describe('a query', () => {
  test('starts nothing until it is subscribed, and shares one run with an equal one', async () => {
    const { store, runs, step, answer } = await rowStore()
    const observers = [observeQuery(store, 'ids', [1]), observeQuery(store, 'ids', [1])]
    await step()
    expect(runs).toHaveLength(0)
    const [first, second] = observers.map(follow)
    await step()
    expect(runs).toHaveLength(1)
    await answer()
    expect(first.seen).toEqual([{ pending: true }, { value: ['b'], pending: false }])
    expect(second.last().value).toBe(first.last().value)
    first.stop()
    second.stop()
    await step(() => store.dispatch('remove', 'a'))
    expect(runs).toHaveLength(0)
  })

  test('hands its value on to the observer of other arguments, but not past a skip', async () => {
    const { store, step, answer } = await rowStore()
    const first = observeQuery(store, 'ids', [0])
    follow(first)
    await step()
    await answer()
    expect(observeQuery(store, 'ids', [0], first)).toBe(first)
    expect(observeQuery(store, 'ids', [1], first).get()).toEqual({ value: ['a', 'b'], pending: true })
    const skipped = observeQuery(store, 'ids', [skip], first)
    expect(skipped.get()).toEqual({ pending: false })
    expect(observeQuery(store, 'ids', [1], skipped).get()).toEqual({ pending: true })
  })

  class Range {
    #cache = 0
    constructor(from) {
      this.from = from + this.#cache
    }
  }
  const formOf = (text) => {
    const form = new FormData()
    form.set('text', `${text}`)
    return form
  }

  test.each([
    ['an instance with private fields', (n) => new Range(n)],
    ['a FormData', formOf],
    ['a proxy', (n) => new Proxy({ n }, {})],
    ['a bigint', BigInt],
  ])('compares %s by what it holds', async (_kind, create) => {
    const { store } = await rowStore()
    const first = observeQuery(store, 'ping', [create(1)])
    expect([1, 2].map((n) => observeQuery(store, 'ping', [create(n)], first) === first)).toEqual([
      true,
      false,
    ])
  })
})

test('a field shows a write at once, and tells of no other', async () => {
  const { store, step } = await rowStore()
  const field = observeField(store, ['byId', 'a', 'id'])
  const { seen } = follow(field)
  const written = field.set('new')
  expect(seen).toEqual(['a', 'new'])
  await step(() => Promise.all([written, store.dispatch('add', 'c')]))
  expect(seen).toEqual(['a', 'new'])
})

test('an action follows its latest call', async () => {
  const { store } = await rowStore()
  const action = observeAction(store, 'add')
  const wrong = observeAction(store, 'missing')
  const [added, failed] = [action, wrong].map(follow)
  await Promise.allSettled([action.run('c'), action.run('d'), wrong.run()])
  expect(added.seen.map(({ pending }) => pending)).toEqual([false, true, true, false])
  expect(failed.last()).toMatchObject({ pending: false, error: { code: 'UNKNOWN_ACTION' } })
})
