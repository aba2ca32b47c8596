import { expect, test, vi } from 'vitest'
import { render, settle, skip, StrictMode, type QueryState } from '#library'
import { initialState, Provider, useDispatch, useQuery } from './support/app.ts'
import { click, connectingStore, createContainer, mount, readyStore, roundTrip } from './support/page.tsx'

/** Mounts a component that calls `useQuery` with what `ask` was last given. */
async function queryProbe() {
  const store = await readyStore({ ...initialState, count: 1 }, { onError() {} })
  const watch = vi.spyOn(store, 'watch')
  const page = createContainer()
  let result: QueryState<unknown>
  const Probe = ({ question }) => ((result = useQuery(...(question as ['constant', unknown]))), null)
  return {
    store,
    watch,
    page,
    Probe,
    ask: (...question: unknown[]) => void mount(store, <Probe question={question} />, page),
    result: () => result,
  }
}

test('it is pending, then has the value, then follows the state', async () => {
  const { store, ask, result } = await queryProbe()
  ask('times', 10)
  expect(result()).toEqual({ value: undefined, pending: true, error: undefined })
  await roundTrip(store)
  expect(result()).toEqual({ value: 10, pending: false, error: undefined })
  await settle(() => store.dispatch('increment').then(() => store.query('times', 1)))
  expect(result()).toEqual({ value: 20, pending: false, error: undefined })
})

test('it keeps the last value while new arguments load, even if the answer is the same', async () => {
  const { store, ask, result } = await queryProbe()
  ask('constant', 1)
  await roundTrip(store)
  ask('constant', 2)
  expect(result()).toEqual({ value: 'answer', pending: true })
  await roundTrip(store)
  expect(result()).toEqual({ value: 'answer', pending: false })
})

test('only the newest arguments are answered', async () => {
  const { store, ask, result } = await queryProbe()
  for (const factor of [2, 3, 4]) ask('times', factor)
  await roundTrip(store)
  expect(result()).toEqual({ value: 4, pending: false })
})

test('another query or another store starts without a value', async () => {
  const { store, ask, result, page, Probe } = await queryProbe()
  ask('times', 10)
  await roundTrip(store)
  ask('names', { from: 2 })
  expect(result()).toEqual({ pending: true })
  await roundTrip(store)
  expect(result().value).toEqual(['Cleo'])
  mount(connectingStore().store, <Probe question={['names', { from: 2 }]} />, page)
  expect(result()).toEqual({ pending: true })
})

test('skip starts no watch, and has no value', async () => {
  const { store, ask, result, watch } = await queryProbe()
  ask('times', skip)
  expect(result()).toEqual({ value: undefined, pending: false, error: undefined })
  expect(watch).not.toHaveBeenCalled()
  ask('times', 10)
  await roundTrip(store)
  expect(result()).toEqual({ value: 10, pending: false })
  ask('times', 10, skip)
  expect(result()).toEqual({ pending: false })
  ask('times', 10)
  expect(result()).toEqual({ pending: true })
})

test('an error keeps the value, and goes when the query works again', async () => {
  const { store, ask, result } = await queryProbe()
  const add = (amount) => settle(() => store.dispatch('add', amount).then(() => store.query('times', 1)))
  ask('inverse', 0)
  await roundTrip(store)
  await add(-1)
  expect(result()).toMatchObject({ value: 1, pending: false, error: { message: 'Zero has no inverse' } })
  await add(1)
  expect(result()).toEqual({ value: 1, pending: false, error: undefined })
})

test.each([
  ['UNKNOWN_QUERY', () => useQuery('tiems' as 'times', 1)],
  ['NOT_CLONEABLE', () => useQuery('constant', { onDone() {} })],
  ['NOT_CLONEABLE', () => useQuery('constant', [Symbol('inline')])],
  ['NOT_CLONEABLE', () => useQuery('constant', new Intl.Locale('en'))],
  ['NOT_CLONEABLE', () => useQuery('constant', { keys: new Set([1]).keys() })],
  ['NOT_CLONEABLE', () => useQuery('constant', Promise.resolve())],
])('a wrong question fails once with %s', async (code, useWrongQuery) => {
  const { store, watch } = await queryProbe()
  const Probe = () => <>{(useWrongQuery().error as any)?.code}</>
  const page = mount(store, <Probe />)
  await roundTrip(store)
  expect(page.textContent).toBe(code)
  expect(watch).toHaveBeenCalledTimes(1)
})

class Tagged {
  n: number
  constructor(n: number) {
    this.n = n
  }
  get [Symbol.toStringTag]() {
    return 'Tagged'
  }
}

function cyclic(n: number) {
  const node = { self: {}, n }
  return (node.self = node)
}

test.each([
  ['nested objects', (n) => ({ sort: { by: ['name', n] } })],
  ['keys', (n) => ({ [n]: undefined })],
  ['dates', (n) => new Date(n)],
  ['patterns', (n) => new RegExp(`a{${n}}`)],
  ['maps', (n) => new Map([['ids', new Set([n])]])],
  ['typed arrays', (n) => Uint8Array.of(n)],
  ['buffers', (n) => Uint8Array.of(n).buffer],
  ['data views', (n) => new DataView(Uint8Array.of(n).buffer)],
  ['errors', (n) => new RangeError(`Over ${n}`)],
  ['boxed values', Object],
  ['instances with a tag of their own', (n) => new Tagged(n)],
  ['cycles', cyclic],
])('arguments with %s start a new watch only when their content changes', async (_kind, create) => {
  const { store, ask, watch } = await queryProbe()
  ask('constant', create(1))
  ask('constant', create(1))
  expect(watch).toHaveBeenCalledTimes(1)
  ask('constant', create(2))
  expect(watch).toHaveBeenCalledTimes(2)
  await roundTrip(store)
})

test('in StrictMode one watch is live, dispatch works, and unmounting ends the watch', async () => {
  const { store, start } = connectingStore()
  const { watch } = store
  let live = 0
  vi.spyOn(store, 'watch').mockImplementation((...args) => {
    const stop = watch(...args)
    live++
    return () => (live--, stop())
  })
  function Button() {
    const dispatch = useDispatch()
    return <button onClick={() => void dispatch('increment')}>{useQuery('times', 10).value}</button>
  }
  const page = createContainer()
  render(
    <StrictMode>
      <Provider store={store} fallback="Loading">
        <Button />
      </Provider>
    </StrictMode>,
    page,
  )
  await settle(start)
  await click(store, page)
  await roundTrip(store)
  expect([page.textContent, live]).toEqual(['10', 1])
  render(null, page)
  expect(live).toBe(0)
})
