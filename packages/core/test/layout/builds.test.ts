import { delay } from 'sidesaga/worker'
import { expect, test } from 'vitest'
import { isDevelopment } from '../support/build.ts'
import { failureOf, inlineStore, threadStore } from '../support/stores.ts'

test('the suite runs on the build that it says, on this thread and on others', async () => {
  const { store, handle } = inlineStore({}, { state: { rows: [] } })
  await store.ready
  expect(Object.isFrozen(handle.getState())).toBe(isDevelopment)

  const other = threadStore('runStore({}, { queries: { isFrozen: (state) => Object.isFrozen(state) } })')
  expect(await other.store.query('isFrozen')).toBe(isDevelopment)
})

test('an error says what happened and what to do', async () => {
  const { store } = inlineStore(
    { save: () => ({ rows: [{ onClick() {} }] }), count: () => 7, wait: () => delay(60_000) },
    { page: { onError() {} } },
  )
  const messageOf = async (call) => (await failureOf(call)).message
  expect(await messageOf(store.dispatch('save'))).toMatch(/"save".*rows\[0\]\.onClick.*Use plain data/)
  expect(await messageOf(store.dispatch('count'))).toMatch(/"count".*Give a plain object/)
  expect(await messageOf(store.dispatch('svae'))).toMatch(/"svae".*Did you mean "save"/)
  const waiting = store.dispatch('wait')
  waiting.cancel()
  expect(await messageOf(waiting)).toBe('The action was cancelled.')
})
