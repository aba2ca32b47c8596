import { put } from 'sidesaga/worker'
import { expect, onTestFinished, test, vi } from 'vitest'
import { isDevelopment } from '../support/build.ts'
import { inlineStore } from '../support/stores.ts'

// With cacheComponents, Next.js fails a build that reads either while it prerenders a page. Development reads the date for the inspector.
test.runIf(!isDevelopment)('an inline store reads neither the date nor a random number', async () => {
  const spies = [vi.spyOn(Date, 'now'), vi.spyOn(Math, 'random')]
  onTestFinished(() => void vi.restoreAllMocks())
  const actions = {
    *load() {
      yield* put({ user: yield Promise.resolve('Ada') })
    },
  }
  const { store } = inlineStore(actions, { queries: { user: (state) => state.user } })
  await store.dispatch('load')
  await store.setState({ count: 1 })
  const user = await store.query('user')
  await store.destroy()
  const calls = spies.map((spy) => spy.mock.calls.length)
  expect([user, calls]).toEqual(['Ada', [0, 0]])
})
