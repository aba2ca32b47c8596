import { expect, test } from 'vitest'
import { settle, useAction, useField, useSuspenseQuery } from '#library'
import { Suspense } from '#suspense'
import { initialState, useQuery, useSelector } from './support/app.ts'
import { createContainer, mount, readyStore, roundTrip } from './support/page.tsx'

const selectCount = (state) => state.count
const selectBoxedCount = (state) => [state.count]
const alwaysEqual = () => true

test.each([
  ['useSelector with a constant selector', () => useSelector(selectCount)],
  ['useField', () => useField('count')[0]],
  ['useQuery', () => useQuery('times', 1).value],
  ['useSuspenseQuery', () => useSuspenseQuery('times', 1)],
])("%s shows another store's data once the Provider has it", async (_hook, useCount) => {
  const first = await readyStore({ ...initialState, count: 1 })
  const second = await readyStore({ ...initialState, count: 10 })
  const Shown = () => <p>{String(useCount())}</p>
  const content = (
    <Suspense fallback="Loading">
      <Shown />
    </Suspense>
  )
  const page = createContainer()
  for (const store of [first, second, first]) {
    await settle(() => mount(store, content, page))
    await roundTrip(store)
    expect(page.textContent).toBe(`${store.getState().count}`)
    await settle(() => Promise.all([first.dispatch('add', 100), second.dispatch('increment')]))
    await roundTrip(store)
    expect(page.textContent).toBe(`${store.getState().count}`)
  }
})

test("no comparison keeps the old store's selection, and writes and actions go to the new store", async () => {
  const first = await readyStore()
  const second = await readyStore({ ...initialState, count: 10 })
  let setText, add
  function Form() {
    ;[setText, add] = [useField('text')[1], useAction('add')[0]]
    return <>{useSelector(selectBoxedCount, alwaysEqual)}</>
  }
  const content = <Form />
  const page = mount(second, content, mount(first, content))
  expect(page.textContent).toBe('10')
  await settle(() => Promise.all([setText('new'), add(1)]))
  expect([first.getState(), second.getState()]).toMatchObject([initialState, { count: 11, text: 'new' }])
})
