import { createInlineStore } from 'sidesaga/inline'
import { all } from 'sidesaga/worker'
import { expect, onTestFinished, test } from 'vitest'
import { isDevelopment } from '../support/build.ts'
import { failureOf, inlineStore } from '../support/stores.ts'

// The other build shares no module with the one under test.
const other = await (isDevelopment
  ? import('../../dist/production/worker.js')
  : import('../../dist/worker.js'))

test.each([
  [
    'delegated to',
    function* () {
      yield* other.put({ count: 1 })
    },
  ],
  [
    'yielded',
    function* () {
      yield other.put({ count: 1 })
    },
  ],
  ['returned', () => other.put({ count: 1 })],
  ['combined', () => all([other.delay(0)])],
  ['behind a policy', other.latest(() => other.put({ count: 1 }))],
])('an effect of a second copy that is %s fails, and says why', async (_how, action) => {
  const { store } = inlineStore({ action }, { state: { count: 0 } })
  expect((await failureOf(store.dispatch('action'))).message).toContain('another copy of sidesaga')
  expect(store.getState()).toEqual({ count: 0 })
})

test('a definition, a slice and a replacement of a second copy work', async () => {
  const form = other.slice({ state: { title: 'a' }, actions: { clear: () => other.replace({}) } })
  const definition = other.defineStore({ reset: () => other.replace({ count: 0 }) }, { slices: { form } })
  const store = createInlineStore({}, definition)
  onTestFinished(store.destroy)
  await store.dispatch('form/clear')
  expect(store.getState()).toEqual({ form: {} })
  await store.dispatch('reset')
  expect(store.getState()).toEqual({ count: 0 })
})
