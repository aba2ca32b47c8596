import { expect, test } from 'vitest'
import { library, render, settle } from '#library'
import {
  connect,
  initialState,
  Provider,
  useDispatch,
  useQuery,
  useSelector,
  useStore,
} from './support/app.ts'
import {
  Boundary,
  connectingStore,
  createContainer,
  forgetReports,
  mount,
  readyStore,
} from './support/page.tsx'

const Count = () => <>{useSelector((state) => state.count)}</>

test(`runs on ${process.env.EXPECTED_LIBRARY}`, () => {
  expect(library).toBe(process.env.EXPECTED_LIBRARY)
  expect('$$typeof' in <Count />).toBe(library.startsWith('react'))
})

test('without a fallback, children show the initial state before the worker listens', () => {
  const { store } = connectingStore({ ...initialState, count: 7 })
  expect(mount(store, <Count />).textContent).toBe('7')
})

test.each([['Loading'], [null]])('the fallback %s shows until the store is ready', async (fallback) => {
  const { store, start } = connectingStore()
  const page = createContainer()
  render(
    <Provider store={store} fallback={fallback}>
      <Count />
    </Provider>,
    page,
  )
  expect(page.textContent).toBe(fallback ?? '')
  await settle(start)
  expect(page.textContent).toBe('0')
})

test('a ready store never shows the fallback, even once it is destroyed', async () => {
  const store = await readyStore()
  const page = createContainer()
  const show = () =>
    render(
      <Provider store={store} fallback="Loading">
        <Count />
      </Provider>,
      page,
    )
  show()
  expect(page.textContent).toBe('0')
  store.destroy()
  show()
  expect(page.textContent).toBe('0')
})

test('a store that was ready once shows its last state instead of the fallback', async () => {
  const store = await readyStore()
  const page = createContainer()
  store.destroy()
  render(
    <Provider store={store} fallback="Loading">
      <Count />
    </Provider>,
    page,
  )
  await settle(() => store.ready)
  expect(page.textContent).toBe('0')
})

test('a store that fails to start throws to the error boundary instead of keeping the fallback', async () => {
  const { store } = connectingStore(initialState, { connectTimeout: 1 })
  const page = createContainer()
  render(
    <Boundary>
      <Provider store={store} fallback="Loading" />
    </Boundary>,
    page,
  )
  let failure
  await settle(() => store.ready.catch((error) => (failure = error)))
  expect(failure.code).toBe('START_FAILED')
  expect(page.textContent).toBe(failure.message)
  forgetReports()
})

test('destroying a store that is still connecting is no error', async () => {
  const { store } = connectingStore()
  const page = createContainer()
  render(
    <Boundary>
      <Provider store={store} fallback="Loading" />
    </Boundary>,
    page,
  )
  await settle(() => {
    store.destroy()
    return store.ready.catch(() => {})
  })
  expect(page.textContent).toBe('Loading')
})

test('components follow a Provider to another store', async () => {
  const first = await readyStore()
  const second = await readyStore({ ...initialState, count: 10 })
  const Connected = connect('count')(({ count }) => <>/{count}</>)
  const content = (
    <>
      <Count />
      <Connected />
    </>
  )
  const page = mount(first, content)
  mount(second, content, page)
  expect(page.textContent).toBe('10/10')
  await settle(() => Promise.all([first.dispatch('add', 5), second.dispatch('increment')]))
  expect(page.textContent).toBe('11/11')
})

test('the nearest Provider wins', async () => {
  const inner = await readyStore({ ...initialState, count: 5 })
  const page = mount(
    await readyStore(),
    <>
      <Count />
      <Provider store={inner}>
        <Count />
      </Provider>
    </>,
  )
  expect(page.textContent).toBe('05')
})

const using = (useHook: () => unknown) => () => (useHook(), null)

test.each([
  ['useStore without a Provider', using(useStore)],
  ['useDispatch without a Provider', using(useDispatch)],
  ['useSelector without a Provider', Count],
  ['useQuery without a Provider', using(() => useQuery('times', 1))],
  ['connect without a Provider', connect()(() => null)],
  ['a Provider without a store', () => <Provider store={undefined!} />],
])('%s says what to do', (_title, Orphan) => {
  const page = createContainer()
  render(
    <Boundary>
      <Orphan />
    </Boundary>,
    page,
  )
  expect(page.textContent).toContain('Render it inside <Provider store={store}>')
  forgetReports()
})
