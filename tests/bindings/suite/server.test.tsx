import { createInlineStore } from 'sidesaga/inline'
import { expect, onTestFinished, test } from 'vitest'
import { hydrate, library, render, renderToString, settle } from '#library'
import { lazy, Suspense } from '#suspense'
import { app, connect, initialState, Provider, useQuery, useSelector } from './support/app.ts'
import { connectingStore, createContainer } from './support/page.tsx'

function inlineStore(state = initialState, user = 'Ada') {
  const store = createInlineStore(state, app, { context: { user } })
  onTestFinished(() => store.destroy())
  return store
}

// Attributes matter here: Preact corrects text while it hydrates, but not them.
function Greeting() {
  const text = useSelector((state) => state.text)
  return <h1 title={text}>{text}</h1>
}
const Count = connect('count')(({ count }) => <output title={`${count}`}>{count}</output>)
const Body = () => (
  <section>
    <Greeting />
    <Count />
  </section>
)

const Page = ({ store, Late = Body as any, fallback = undefined as any }) => (
  <Provider store={store} fallback={fallback}>
    <div>
      <Count />
      <Suspense fallback="Loading the body">
        <Late />
      </Suspense>
    </div>
  </Provider>
)

/** What a server sends for one request, put on the page. */
async function serve(user = 'Ada') {
  const store = inlineStore(initialState, user)
  await store.dispatch('greet')
  const page = createContainer()
  page.innerHTML = renderToString(<Page store={store} />)
  return {
    page,
    state: JSON.parse(JSON.stringify(store.getState())),
    elements: [...page.querySelectorAll('*')],
  }
}

const shown = (page: Element) =>
  [...page.querySelectorAll('[title]')].map((node) => `${node.getAttribute('title')}|${node.textContent}`)

function expectSameElements(page: Element, elements: Element[]) {
  expect([...page.querySelectorAll('*')].map((node) => elements.indexOf(node))).toEqual([...elements.keys()])
}

test('overlapping requests each render from their own context', async () => {
  const [first, second] = await Promise.all([serve('Ada'), serve('Brian')])
  expect(first.page.textContent).toBe('0Hello, Ada0')
  expect(second.page.textContent).toBe('0Hello, Brian0')
})

test('on a server, useQuery is pending', () => {
  const Result = () => <>{String(useQuery('times', 2).pending)}</>
  expect(
    renderToString(
      <Provider store={inlineStore()}>
        <Result />
      </Provider>,
    ),
  ).toBe('true')
})

test('markup hydrates onto a worker store that is still connecting, and comes alive', async () => {
  const { page, state, elements } = await serve()
  const { store, start } = connectingStore(state)
  hydrate(<Page store={store} />, page)
  await settle(() => start().then(() => store.dispatch('increment')))
  expect(shown(page)).toEqual(['1|1', 'Hello, Ada|Hello, Ada', '1|1'])
  expectSameElements(page, elements)
})

test.each([
  [
    'a worker store',
    async (state) => {
      const { store, start } = connectingStore(state)
      await start()
      return store
    },
  ],
  ['an inline store', async (state) => inlineStore(state)],
])('a commit on %s before a late Suspense boundary hydrates causes no mismatch', async (_kind, open) => {
  const { page, state, elements } = await serve()
  const store = await open(state)
  let load
  const code = new Promise<{ default: typeof Body }>((resolve) => (load = resolve))
  hydrate(<Page store={store} Late={lazy(() => code)} />, page)

  await settle(() => Promise.all([store.dispatch('increment'), store.dispatch('type', 'Bye')]))
  expect(shown(page)).toEqual(['1|1', 'Hello, Ada|Hello, Ada', '0|0'])
  await settle(() => (load({ default: Body }), code))
  expect(shown(page)).toEqual(['1|1', 'Bye|Bye', '1|1'])
  expectSameElements(page, elements)
})

test('a component that mounts after hydration starts from the present state', async () => {
  const { page, state } = await serve()
  const store = inlineStore(state)
  hydrate(<Page store={store} />, page)
  await settle(() => store.dispatch('add', 5))
  const seen: number[] = []
  const Probe = () => (seen.push(useSelector((state) => state.count)), null)
  render(<Page store={store} Late={Probe} />, page)
  expect(seen).toEqual([5])
})

// Preact 10 gives no sign that the root is hydrating, as docs/guide/server-rendering.md explains.
if (library !== 'preact 10') {
  test('a commit before the root hydrates causes no mismatch', async () => {
    const { page, state, elements } = await serve()
    const { store, start } = connectingStore(state)
    await start()
    await store.dispatch('increment')
    hydrate(<Page store={store} />, page)
    expect(shown(page)).toEqual(['1|1', 'Hello, Ada|Hello, Ada', '1|1'])
    expectSameElements(page, elements)
  })

  test('the fallback never replaces markup from a server', async () => {
    const { page, state, elements } = await serve()
    hydrate(<Page store={connectingStore(state).store} fallback="Connecting" />, page)
    expectSameElements(page, elements)
  })
}
