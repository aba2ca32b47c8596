import { MessageChannel } from 'node:worker_threads'
import { createStore } from 'sidesaga'
import { createInlineStore } from 'sidesaga/inline'
import { defineStore, runStore } from 'sidesaga/worker'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { hydrate, library, Provider, renderToString, settle, useSelector, useSuspenseQuery } from '#library'
import { lazy, Suspense } from '#suspense'
import { createContainer } from './support/page.tsx'

const ids = vi.fn(({ byId, prefix }) => Object.keys(byId).map((id) => prefix + id))
const actions = { remove: ({ byId: { ...byId } }, id) => (delete byId[id], { byId }) }
const options = { state: { byId: { 1: 'Ada', 2: 'Brian' }, prefix: '#' }, queries: { ids, ping: () => 0 } }
const plain: any = defineStore(actions as any, options)
// Its `prefix` is not the worker's.
const behindView: any = defineStore(actions as any, {
  ...options,
  view: ({ byId }) => ({ byId, prefix: 'shown' }),
})

const Row = ({ id }) => <li title={id}>{useSelector((state: any) => state.byId[id.slice(1)].trim())}</li>
function List() {
  const shown = useSuspenseQuery<string[]>('ids')
  return (
    <ul title={shown.join()}>
      {shown.map((id) => (
        <Row key={id} id={id} />
      ))}
    </ul>
  )
}
const Page = ({ store, Body = List as any }) => (
  <Provider store={store}>
    <div>
      <Suspense fallback="Loading">
        <Body />
      </Suspense>
    </div>
  </Provider>
)

function serve(app) {
  const server: any = createInlineStore({}, app)
  const page = createContainer()
  page.innerHTML = renderToString(<Page store={server} />)
  const state = structuredClone(server.getState())
  server.destroy()
  ids.mockClear()

  const { port1, port2 } = new MessageChannel()
  runStore(app, { endpoint: port2 })
  const store: any = createStore(state, port1)
  onTestFinished(() => (store.destroy(), port2.close()))
  async function idle() {
    for (let trip = 0; trip < 4; trip++) await settle(() => store.query('ping'))
  }
  return { page, store, idle, first: page.querySelector('li') }
}

const shown = (page: Element) => `${page.querySelector('ul')!.title} ${page.textContent}`

describe.each([
  ['a store', plain],
  ['a store with a view', behindView],
])('the markup of a suspense query on %s', (_kind, app) => {
  test('hydrates after a commit with no mismatch, and then shows the present value', async () => {
    const { page, store, idle, first } = serve(app)
    let load
    const code = new Promise<{ default: typeof List }>((resolve) => (load = resolve))
    hydrate(<Page store={store} Body={lazy(() => code)} />, page)
    await settle(() => store.dispatch('remove', 2))
    expect(shown(page)).toBe('#1,#2 AdaBrian')
    await settle(() => (load({ default: List }), code))
    await idle()
    expect([shown(page), page.querySelector('li') === first]).toEqual(['#1 Ada', true])
  })

  // Preact 10 gives no sign that the root is hydrating.
  test.skipIf(library === 'preact 10')('does so if the commit came before the root hydrated', async () => {
    const { page, store, idle, first } = serve(app)
    await store.dispatch('remove', 2)
    await settle(() => hydrate(<Page store={store} />, page))
    await idle()
    expect([shown(page), page.querySelector('li') === first]).toEqual(['#1 Ada', true])
  })

  test('hydrates with one run if nothing has changed', async () => {
    const { page, store, idle, first } = serve(app)
    await settle(() => hydrate(<Page store={store} />, page))
    await idle()
    expect([shown(page), page.querySelector('li') === first]).toEqual(['#1,#2 AdaBrian', true])
    expect(ids).toHaveBeenCalledTimes(1)
  })
})
