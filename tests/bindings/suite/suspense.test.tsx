import { createInlineStore } from 'sidesaga/inline'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { Provider, render, renderToString, settle, StrictMode, useSelector, useSuspenseQuery } from '#library'
import { Suspense } from '#suspense'
import { app, initialState } from './support/app.ts'
import { listStore } from './support/list.tsx'
import { Boundary, createContainer, forgetReports, mount } from './support/page.tsx'

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }))
afterEach(() => void vi.useRealTimers())

/** Lets time pass in small steps, with room to render between them. */
async function pass(seconds: number) {
  for (let step = 0; step < seconds * 2; step++) await settle(() => vi.advanceTimersByTimeAsync(500))
}

const Row = ({ id }) => <>{useSelector((state: any) => state.byId[id].name)}</>
const Rows = ({ query = 'ids', from = 0 }) => (
  <p>
    {useSuspenseQuery<string[]>(query, { from }).map((id) => (
      <Row key={id} id={id} />
    ))}
  </p>
)
const Waiting = ({ children }) => (
  <StrictMode>
    <Boundary>
      <Suspense fallback="Loading">{children}</Suspense>
    </Boundary>
  </StrictMode>
)

/** React hides suspended content, and Preact removes it. */
const visible = (page: Element) =>
  [...page.childNodes].map((node: any) => (node.style?.display === 'none' ? '' : node.textContent)).join('')

async function show(store, node, page = createContainer()) {
  await settle(() => mount(store, <Waiting>{node}</Waiting>, page))
  return page
}

test('it suspends until the first value, and then follows the state without suspending', async () => {
  const { store, step, answer, watches } = await listStore()
  const page = await show(store, <Rows query="slow" />)
  expect(visible(page)).toBe('Loading')
  await answer()
  expect([visible(page), watches.size]).toEqual(['AdaBrian', 1])
  await step(() => store.dispatch('remove', 2))
  expect(visible(page)).toBe('AdaBrian')
  await answer()
  expect(visible(page)).toBe('Ada')
  render(null, page)
  expect(watches.size).toBe(0)
})

test('it never gives the value of other arguments', async () => {
  const { store, answer, watches } = await listStore()
  const page = await show(store, <Rows query="slow" />)
  await answer()
  await show(store, <Rows query="slow" from={1} />, page)
  expect(visible(page)).toBe('Loading')
  await answer()
  expect(visible(page)).toBe('Brian')
  await pass(4)
  expect(watches.size).toBe(1)
})

test.each(['ids', 'slow'])('the watch of a render that is thrown away ends (%s)', async (query) => {
  const { store, step, watches } = await listStore()
  const page = await show(store, <Rows query={query} />)
  expect(watches.size).toBe(1)
  render(null, page)
  await step()
  await pass(4)
  expect(watches.size).toBe(0)
})

test('slow queries, one after the other and side by side, all arrive', async () => {
  const { store, answer, watches } = await listStore()
  const Two = () => <p>{[0, 1].map((from) => useSuspenseQuery<string[]>('slow', { from }).length).join()}</p>
  const page = await show(store, [<Rows key="fast" />, <Two key="slow" />])
  for (let count = 0; count < 2; count++) {
    await pass(7)
    expect(visible(page)).toBe('Loading')
    await answer()
  }
  await pass(4)
  expect([visible(page), watches.size]).toEqual(['AdaBrian2,1', 3])
})

test('a first error reaches the boundary, and a later try runs the query again', async () => {
  const { store, step, runs, watches } = await listStore()
  runs.mockImplementation(() => JSON.parse('{'))
  const page = await show(store, <Rows />)
  await step()
  expect(visible(page)).toContain('JSON')
  await pass(0.5)
  expect(watches.size).toBe(0)
  runs.mockReset()
  const again = await show(store, <Rows />)
  await step()
  expect(visible(again)).toBe('AdaBrian')
  forgetReports()
})

test('a later error reaches the boundary', async () => {
  const { store, step, runs, watches } = await listStore()
  const page = await show(store, <Rows />)
  await step()
  runs.mockImplementation(() => JSON.parse('{'))
  await step(() => store.dispatch('remove', 1))
  expect([visible(page), watches.size]).toEqual([expect.stringContaining('JSON'), 0])
  forgetReports()
})

test('an argument that cannot cross reaches the boundary', async () => {
  const { store } = await listStore()
  const Wrong = () => <>{useSuspenseQuery('ids', new Intl.Locale('en'))}</>
  expect(visible(await show(store, <Wrong />))).toContain('cannot cross')
  forgetReports()
})

test('a render that waits is not left waiting by a destroyed store', async () => {
  const { store } = await listStore()
  const page = await show(store, <Rows query="slow" />)
  await settle(store.destroy)
  expect(visible(page)).toBe('The store was destroyed.')
  forgetReports()
})

test('a render that waits gets its value from a restarted worker', async () => {
  const { store, supervisor, step, answer } = await listStore()
  const page = await show(store, <Rows query="slow" />)
  await step(() => supervisor.restart())
  await answer()
  expect(visible(page)).toBe('AdaBrian')
})

test('on a server it gives the value, and its watch ends', async () => {
  const store = createInlineStore({ ...initialState, count: 2 }, app)
  const stop = vi.fn()
  const { watch } = store
  vi.spyOn(store, 'watch').mockImplementation((...args) => stop.mockImplementation(watch(...args)))
  const Times = () => <p>{useSuspenseQuery<number>('times', 3)}</p>
  const markup = renderToString(
    <Provider store={store}>
      <Times />
    </Provider>,
  )
  await pass(4)
  expect([markup, stop.mock.calls.length]).toEqual(['<p>6</p>', 1])
  store.destroy()
})
