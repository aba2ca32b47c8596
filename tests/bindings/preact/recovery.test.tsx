import { hydrate } from 'preact'
import { expect, test } from 'vitest'
import { settle } from '#library'
import { useSelector } from '../suite/support/app.ts'
import { mount, readyStore } from '../suite/support/page.tsx'

test('an uncaught error while one root hydrates leaves other roots on the present state', async () => {
  const store = await readyStore()
  const Count = () => useSelector((state) => state.count)
  const page = mount(store, <Count />)
  function Broken(): never {
    throw new Error('Broken')
  }
  expect(() => hydrate(<Broken />, document.createElement('div'))).toThrow('Broken')

  await settle(() => store.dispatch('increment'))
  expect(page.textContent).toBe('1')
})
