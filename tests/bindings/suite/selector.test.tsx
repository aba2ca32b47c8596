import { shallowEqual } from 'sidesaga'
import { describe, expect, test, vi } from 'vitest'
import { render, settle, useEffect, useLayoutEffect, useState } from '#library'
import { connect, useDispatch, useSelector, useStore, type State } from './support/app.ts'
import { Boundary, click, forgetReports, mount, readyStore, roundTrip } from './support/page.tsx'

type Select = (state: State, id: number) => unknown

const withHook =
  (select: Select) =>
  ({ id = 0 }) => <>{String(useSelector((state) => select(state, id)))}</>
const withConnect = (select: Select) =>
  connect((state, { id = 0 }: { id?: number }) => ({ value: select(state, id) }))(({ value }) => (
    <>{String(value)}</>
  ))

describe.each([
  ['useSelector', withHook],
  ['connect', withConnect],
])('%s', (_name, showing) => {
  test('a deleted row unmounts with no error', async () => {
    const store = await readyStore()
    const Row = showing((state, id) => state.byId[id].name)
    const List = () => useSelector((state) => state.ids).map((id) => <Row key={id} id={id} />)
    const page = mount(
      store,
      <Boundary>
        <List />
      </Boundary>,
    )
    await settle(() => store.dispatch('remove', 2))
    expect(page.textContent).toBe('AdaCleo')
  })

  test('a selector that throws in a component that stays reaches the error boundary', async () => {
    const store = await readyStore()
    const Row = showing((state, id) => state.byId[id].name)
    const page = mount(
      store,
      <Boundary>
        <Row id={2} />
      </Boundary>,
    )
    await settle(() => store.dispatch('remove', 2))
    expect(page.textContent).toContain("reading 'name'")
    forgetReports()
  })

  test('a change between render and subscription shows with no further action', async () => {
    const store = await readyStore()
    const Count = showing((state) => state.count)
    function Change() {
      useLayoutEffect(() => void store.setState({ count: 9 }), [])
      return null
    }
    expect(
      mount(
        store,
        <>
          <Change />
          <Count />
        </>,
      ).textContent,
    ).toBe('9')
  })

  test('a selector that builds a new array runs a bounded number of times', async () => {
    const store = await readyStore()
    const select = vi.fn((state: State) => state.ids.filter((id) => id > 1))
    const Ids = showing(select)
    const page = mount(store, <Ids />)
    await settle(() => store.dispatch('remove', 2))
    expect(page.textContent).toBe('3')
    expect(select.mock.calls.length).toBeLessThanOrEqual(3)
  })

  test('an unmounted component selects no more', async () => {
    const store = await readyStore()
    const select = vi.fn((state: State) => state.count)
    const Count = showing(select)
    render(null, mount(store, <Count />))
    select.mockClear()
    await settle(() => store.dispatch('increment'))
    expect(select).not.toHaveBeenCalled()
  })
})

test('useSelector renders only when its selection changes', async () => {
  const store = await readyStore()
  const seen: number[] = []
  const Count = () => (seen.push(useSelector((state) => state.count)), null)
  mount(store, <Count />)
  await settle(() => store.dispatch('type', 'other key'))
  await settle(() => store.dispatch('add', 3))
  expect(seen).toEqual([0, 3])
})

test('with isEqual, an equal selection causes no render and keeps its identity across renders', async () => {
  const store = await readyStore()
  const seen: number[][] = []
  const Odd = () => (seen.push(useSelector((state) => state.ids.filter((id) => id % 2), shallowEqual)), null)
  const page = mount(store, <Odd />)
  await settle(() => store.dispatch('remove', 2))
  expect(seen).toHaveLength(1)
  mount(store, <Odd />, page)
  expect(seen[1]).toBe(seen[0])
  await settle(() => store.dispatch('remove', 1))
  expect(seen[2]).toEqual([3])
})

test('a selector sees the local state of the render that it belongs to', async () => {
  const store = await readyStore()
  function Next() {
    const [id, setId] = useState(1)
    return <button onClick={() => setId(id + 1)}>{useSelector((state) => state.byId[id].name)}</button>
  }
  const page = mount(store, <Next />)
  await click(store, page)
  expect(page.textContent).toBe('Brian')
  await settle(() => store.dispatch('rename', 2, 'Bea'))
  expect(page.textContent).toBe('Bea')
})

test('useStore and useDispatch give the store and its dispatch, and do not subscribe', async () => {
  const store = await readyStore()
  const seen: unknown[] = []
  const Probe = () => (seen.push(useStore(), useDispatch()), null)
  mount(store, <Probe />)
  await settle(() => store.dispatch('increment'))
  expect(seen).toHaveLength(2)
  expect(seen[0]).toBe(store)
  expect(seen[1]).toBe(store.dispatch)
})

test('a controlled input shows what setState gives it before the worker answers', async () => {
  const store = await readyStore()
  function Field() {
    const text = useSelector((state) => state.text)
    return (
      <input
        value={text}
        onInput={(event) => void store.setState({ text: event.currentTarget.value.toUpperCase() })}
      />
    )
  }
  const input = mount(store, <Field />).querySelector('input')!
  input.value = 'a'
  await settle(() => input.dispatchEvent(new Event('input', { bubbles: true })))
  expect(input.value).toBe('A')
  await roundTrip(store)
  expect(input.value).toBe('A')
})

test.each([
  [1, Object.is],
  [0, shallowEqual],
])('a fresh array that feeds an effect causes %i warnings with %o', async (count, isEqual) => {
  const store = await readyStore()
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  // On a busy machine, a long pause between two renders would pass for the end of the loop.
  vi.spyOn(performance, 'now').mockReturnValue(performance.now())
  function Looping() {
    const odd = useSelector((state) => state.ids.filter((id) => id % 2), isEqual)
    const [runs, setRuns] = useState(0)
    useEffect(() => {
      if (runs < 40) setRuns(runs + 1)
    }, [odd])
    return <>{runs}</>
  }
  mount(store, <Looping />)
  await roundTrip(store)
  expect(warn.mock.calls).toEqual(Array(count).fill([expect.stringMatching(/shallowEqual.*ids\.filter/)]))
})
