import * as bundler from 'redux-bundler'
import { bundlerProxy, fromBundler } from 'sidesaga/redux'
import { describe, expect, test, vi } from 'vitest'
import { failureOf, modes, sleep } from '../support/stores.ts'

const { composeBundlesRaw, createReactorBundle, createRouteBundle, createSelector } = bundler

const counter = {
  name: 'counter',
  reducer: (count = 0, { type, by }) => (type === 'ADD' ? count + by : count),
  getExtraArgs: () => ({ step: 10 }),
  selectCount: (state) => state.counter,
  selectIsBig: createSelector('selectCount', (count) => count >= 10),
  doAdd: (by) => ({ type: 'ADD', by }),
  doStepLater:
    () =>
    async ({ dispatch, store, step }) => {
      await sleep()
      dispatch({ type: 'ADD', by: step })
      return store.selectCount()
    },
}
const bundled = (...more) => composeBundlesRaw(counter, ...more)()
const router = () => createRouteBundle({ '/': 'home' }, { routeInfoSelector: () => '/' })

describe.each(modes)('fromBundler %s', (_, start) => {
  test('the page holds the selectors’ values, and do… functions are its actions', async () => {
    const { store } = start(fromBundler(bundled()))
    expect((await store.ready).actions).toEqual(['doAdd', 'doStepLater'])
    const labels = []
    store.subscribe(({ action }) => labels.push(action))
    expect(await store.dispatch('doAdd', 1)).toBeUndefined()
    expect(await store.dispatch('doStepLater')).toBe(11)
    await store.dispatch({ type: 'ADD', by: 1 })
    expect(store.getState()).toEqual({ count: 12, isBig: true })
    expect(labels).toEqual(['@init', 'doAdd', 'doStepLater', 'ADD'])
  })

  test('reactors run in the worker, and are not mirrored', async () => {
    const evener = {
      name: 'evener',
      reactToOdd: createSelector('selectCount', (count) => count % 2 && (({ store }) => store.doAdd(1))),
    }
    const { store, errors } = start(fromBundler(bundled(evener, createReactorBundle({ idleTimeout: 0 }))))
    await store.dispatch('doAdd', 1)
    await vi.waitFor(() => expect(store.getState()).toEqual({ count: 2, isBig: false }))
    expect(errors).toEqual([])
  })

  test('bundles that are integrated later are served too', async () => {
    const redux = bundled()
    const { store } = start(fromBundler(redux))
    await store.ready
    redux.integrateBundles({
      name: 'theme',
      reducer: (theme = 'light', { type }) => (type === 'DARKEN' ? 'dark' : theme),
      selectTheme: (state) => state.theme,
      doDarken: () => ({ type: 'DARKEN' }),
    })
    const proxy = bundlerProxy(store)
    await proxy.doDarken()
    expect(proxy.selectTheme()).toBe('dark')
  })

  test('a selector that gives no data is named, and selectors can leave it out', async () => {
    const error = await failureOf(start(fromBundler(bundled(router()))).store.ready)
    expect(error.code).toBe('NOT_CLONEABLE')
    expect(error.message).toMatch(/"selectRouteMatcher".*selectors/)

    const { store } = start(fromBundler(bundled(router()), { selectors: ['selectRoute'] }))
    await store.ready
    expect(store.getState()).toEqual({ route: 'home' })
  })

  test('the URL bundle’s selectors need a full URL, which the initial data can give', async () => {
    const makeStore = composeBundlesRaw(counter, bundler.createUrlBundle())
    expect((await failureOf(start(fromBundler(makeStore())).store.ready)).message).toContain(
      '"selectUrlObject"',
    )

    const { store } = start(fromBundler(makeStore({ url: { url: 'https://shop.example/tea?n=1' } })))
    await store.ready
    expect(store.getState()).toMatchObject({ pathname: '/tea', queryObject: { n: '1' } })
  })

  test('a selector that throws fails the dispatch, and is named', async () => {
    const picky = { name: 'picky', selectName: (state) => state.counter && state.user.name }
    const { store } = start(fromBundler(bundled(picky)))
    expect((await failureOf(store.dispatch('doAdd', 1))).message).toContain('"selectName"')
    await store.dispatch('doAdd', -1)
    expect(store.getState().name).toBe(0)
  })

  test('the proxy tells a subscriber of its own selectors’ changes, and no others', async () => {
    const { store } = start(fromBundler(bundled()))
    const proxy = bundlerProxy(store)
    await store.ready
    const [some, all] = [[], []]
    const unsubscribe = proxy.subscribeToSelectors(['selectIsBig'], (changed) => some.push(changed))
    proxy.subscribeToSelectors('all', (changed) => all.push(changed))
    await proxy.doAdd(1)
    await proxy.action('doAdd', [9])
    unsubscribe()
    await proxy.doAdd(-10)
    await sleep()
    expect(some).toEqual([{ isBig: true }])
    expect(all).toEqual([{ count: 1 }, { count: 10, isBig: true }, { count: 0, isBig: false }])
    expect(proxy.select(['selectCount'])).toEqual({ count: 0 })
    expect(proxy.doAdd).toBe(proxy.doAdd)
  })

  test('the proxy answers as the store itself does, while a bundle is missing and once it is there', async () => {
    const theme = { name: 'theme', reducer: (state = 'light') => state, selectTheme: (state) => state.theme }
    const names = ['selectCount', 'selectTheme']
    const [local, hosted] = [bundled(), bundled()]
    const { store } = start(fromBundler(hosted))
    await store.ready

    async function use(face, behind) {
      const log = [face.select(names, { allowMissing: true })]
      face.subscribeToSelectors(['selectTheme'], (changed) => log.push(changed), { allowMissing: true })
      const unsubscribe = face.subscribeToAllChanges((changed) => log.push(changed))
      await face.doAdd(1)
      behind.integrateBundles(theme)
      await face.doAdd(0)
      unsubscribe()
      await face.doAdd(1)
      return [...log, face.select(names, { allowMissing: true })]
    }
    const log = await use(bundlerProxy(store), hosted)
    expect(log).toEqual(await use(local, local))
    expect(log).toContainEqual({ theme: 'light' })
  })

  test('the proxy refuses names that the worker lacks', async () => {
    const { store } = start(fromBundler(bundled()))
    const proxy = await Promise.resolve(bundlerProxy(store))
    expect((await failureOf(proxy.doNothing())).code).toBe('UNKNOWN_ACTION')
    expect(() => proxy.selectNothing()).toThrow(/no selector "selectNothing"/)
  })
})

test('what is no bundler store, or no selector of it, is refused at once', () => {
  expect(() => fromBundler(composeBundlesRaw(counter))).toThrow(/Call what composeBundles returns/)
  expect(() => fromBundler(bundled(), { selectors: ['selectCuont'] })).toThrow(/"selectCuont"/)
})
