import { describe, expect, test, vi } from 'vitest'
import { stubPage } from '../support/revisit.ts'
import { modes } from '../support/stores.ts'

describe.each(modes)('%s', (_, makeStore) => {
  test('an add-on hears that a page came online or into view, until that is destroyed', async () => {
    const page = stubPage()
    const revisit = vi.fn()
    const { store } = makeStore({ nothing() {} }, { listener: { '~addOn': (host) => host.use({ revisit }) } })
    const heardAfter = async (event) => {
      event()
      await store.dispatch('nothing').catch(() => {})
      return revisit.mock.calls.length
    }

    expect(await heardAfter(page.hide)).toBe(0)
    expect(await heardAfter(page.show)).toBe(1)
    expect(await heardAfter(page.comeOnline)).toBe(2)
    store.destroy()
    expect(await heardAfter(page.comeOnline)).toBe(2)
  })
})
