import { types } from 'node:util'
import { predictions, transfer } from 'sidesaga'
import { callPage } from 'sidesaga/worker'
import { describe, expect, test, vi } from 'vitest'
import { spell } from '../support/exact.ts'
import { failureOf, modes, portStore, threadStore } from '../support/stores.ts'

/** Wraps all that is read through it, as a framework's reactive object does. */
function reactive(target, proxies = new WeakMap()) {
  if (typeof target !== 'object' || !target || target instanceof Date) return target
  const get = (_, key) => {
    const value = target[key]
    return typeof value === 'function' && target instanceof Map
      ? value.bind(target)
      : reactive(value, proxies)
  }
  if (!proxies.has(target)) proxies.set(target, new Proxy(target, { get }))
  return proxies.get(target)
}

const draft = () => ({ title: 'a', tags: ['x'], due: new Date(5), votes: new Map([['ann', { up: true }]]) })
const keep = (_state, kept) => ({ kept })

function form() {
  const made = new FormData()
  made.append('tag', 'a')
  made.append('tag', 'b')
  made.append('photo', new File(['pixels'], 'me.png', { type: 'image/png' }))
  return made
}

const describeForm = async (_state, given) => [
  given instanceof FormData,
  given.getAll('tag'),
  given.get('photo').name,
  given.get('photo').type,
  await given.get('photo').text(),
]
const described = [true, ['a', 'b'], 'me.png', 'image/png', 'pixels']

describe.each(modes)('a Proxy, %s,', (_mode, open) => {
  const sends = {
    'as an argument': (store, value) => store.dispatch('keep', value),
    'as a predicted argument': (store, value) => store.dispatch('predicted', value),
    'in a patch': (store, value) => store.setState({ kept: value }),
    'as a patch': (store, value) => store.setState(reactive({ kept: value })),
    'given to setIn': (store, value) => store.setIn(['kept'], value),
    'after a spread': (store, value) => store.setIn(['kept'], { ...value }),
  }
  describe.each([true, false])('with the store ready: %s,', (isReady) => {
    test.each(Object.keys(sends))('%s crosses as it was, and the mirror holds plain data', async (how) => {
      const page = { optimistic: predictions({ predicted: keep }) }
      const { store, handle, errors } = open({ keep, predicted: keep }, { page })
      if (isReady) await store.ready
      const seen = []
      store.subscribe(({ state }) => state.kept && seen.push(state.kept))
      const source = draft()
      const call = sends[how](store, reactive(source))
      source.tags.push('later')
      await call
      const states = [...seen, store.getState().kept, handle.getState().kept]
      for (const kept of states) expect(spell(structuredClone(kept))).toBe(spell(draft()))
      expect(errors).toEqual([])
    })
  })

  test('reaches a query, a watch and a saga that asked the page', async () => {
    function* ask() {
      return yield* callPage('give')
    }
    const page = { expose: { give: () => reactive(draft()) } }
    const { store } = open({ ask }, { page, queries: { echo: (_state, given) => given } })
    const watched = new Promise((resolve) => store.watch('echo', [reactive(draft())], resolve))
    const values = await Promise.all([store.query('echo', reactive(draft())), watched, store.dispatch('ask')])
    expect(values).toEqual([draft(), draft(), draft()])
  })

  test('beside the rows of the mirror leaves those the same objects', async () => {
    const { store } = open({}, { state: { rows: [{ id: 1 }, { id: 2 }] } })
    await store.ready
    const { rows } = store.getState()
    await store.setState({ rows: [...rows, reactive({ id: 3 })] })
    await store.setIn(['rows'], [reactive({ id: 0 }), ...store.getState().rows])
    expect(store.getState().rows.map((row) => [row.id, rows.includes(row), types.isProxy(row)])).toEqual([
      [0, false, false],
      [1, true, false],
      [2, true, false],
      [3, false, false],
    ])
  })

  test('keeps its cycles, its order among calls, and the buffers beside it moving', async () => {
    const { store, handle } = open({ note: ({ log = [] }, ...args) => ({ log: [...log, args] }) })
    await store.ready
    const ring = {}
    ring.next = ring
    const bytes = new Uint8Array([7])
    void store.dispatch('note', 1)
    void store.dispatch('note', reactive(ring), transfer(bytes, [bytes.buffer]))
    await store.dispatch('note', 3)
    const [first, [copy, moved], last] = handle.getState().log
    expect([first, copy.next === copy, [...moved], bytes.length, last]).toEqual([[1], true, [7], 0, [3]])
  })

  test('that holds a function is refused with its path, and shows nothing', async () => {
    const { store } = open({}, { state: { form: {} } })
    await store.ready
    const error = await failureOf(store.setIn(['form'], reactive({ on: { click() {} } })))
    expect([error.code, store.getState()]).toEqual(['NOT_CLONEABLE', { form: {} }])
    expect(error.message).toContain('a function at on.click')
  })
})

describe.each(modes)('a FormData, %s,', (_mode, open) => {
  test('arrives as one, as it was, wherever it lies, and with no warning', async () => {
    const warn = vi.spyOn(console, 'warn')
    const inner = (state, { list }, again) => list[0] === again && describeForm(state, again)
    const { store } = open({}, { queries: { describeForm, inner } })
    const given = form()
    const answers = [store.query('describeForm', given), store.query('inner', { list: [given] }, given)]
    given.delete('tag')
    expect(await Promise.all(answers)).toEqual([described, described])
    expect(warn).not.toHaveBeenCalled()
    warn.mockRestore()
  })
})

test('a prediction gets a FormData as the action does', async () => {
  const tag = (_state, given) => ({ tags: given.getAll('tag') })
  const { store, handle } = portStore({ tag }, { page: { optimistic: predictions({ tag }) } })
  const given = form()
  const call = store.dispatch('tag', given)
  given.delete('tag')
  expect(store.getState().tags).toEqual(['a', 'b'])
  await call
  expect(handle.getState().tags).toEqual(['a', 'b'])
})

test('a FormData reaches another thread', async () => {
  const { store } = threadStore(`runStore({}, { queries: { describeForm: ${String(describeForm)} } })`)
  expect(await store.query('describeForm', form())).toEqual(described)
})

test('plain values are read once to check them, and once by the clone', async () => {
  const { store } = portStore({ keep })
  await store.ready
  let reads = 0
  await store.dispatch('keep', {
    get title() {
      return ++reads
    },
  })
  expect(reads).toBe(2)
})
