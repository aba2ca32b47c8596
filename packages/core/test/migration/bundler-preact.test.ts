// @vitest-environment happy-dom
import { h, render } from 'preact'
import { composeBundlesRaw, createSelector } from 'redux-bundler'
import { connect, Provider } from 'redux-bundler-preact'
import { bundlerProxy, fromBundler } from 'sidesaga/redux'
import { callAction, callPage } from 'sidesaga/worker'
import { expect, onTestFinished, test } from 'vitest'
import { modes, portStore } from '../support/stores.ts'

const basket = {
  name: 'basket',
  reducer: (items = 2, { type }) => items + (type === 'ADDED'),
  selectItems: (state) => state.basket,
  selectTotal: createSelector('selectItems', (items) => `£${items * 3}`),
  doAdd: () => ({ type: 'ADDED' }),
}

test.each(modes)('redux-bundler-worker: its own Preact bindings run on the proxy, %s', async (_, start) => {
  const { store, errors } = start(fromBundler(composeBundlesRaw(basket)()))
  const Basket = connect('selectTotal', 'doAdd', ({ total, doAdd }) => h('button', { onClick: doAdd }, total))
  const page = document.createElement('div')
  render(h(Provider, { store: bundlerProxy(store) }, h(Basket)), page)
  onTestFinished(() => render(null, page))

  await expect.poll(() => page.textContent).toBe('£6')
  page.querySelector('button').click()
  await expect.poll(() => page.textContent).toBe('£9')
  expect(errors).toEqual([])
})

test('redux-bundler-worker: a saga beside the bundles reaches an API that only the page has', async () => {
  const theme = {
    name: 'theme',
    reducer: (name = 'light', { type, to }) => (type === 'THEME_SET' ? to : name),
    selectTheme: (state) => state.theme,
    doSetTheme: (to) => ({ type: 'THEME_SET', to }),
  }
  sessionStorage.setItem('theme', 'dark')
  const expose = { read: (key) => sessionStorage.getItem(key) }
  const { store, handle } = portStore(fromBundler(composeBundlesRaw(theme)()), { page: { expose } })
  handle.registerActions({
    *doRestoreTheme() {
      yield* callAction('doSetTheme', yield* callPage('read', 'theme'))
    },
  })
  const proxy = bundlerProxy(store)
  await proxy.doRestoreTheme()
  expect(proxy.selectTheme()).toBe('dark')
})
