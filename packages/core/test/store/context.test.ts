import { withTypes } from 'sidesaga/worker'
import { expect, onTestFinished, test, vi } from 'vitest'
import { isDevelopment } from '../support/build.ts'
import { inlineStore } from '../support/stores.ts'

test('in development, a key that the context lacks gets one warning, and one that it has gets none', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  const { getContext } = withTypes()
  function* load(_state, key) {
    return yield* getContext(key)
  }
  const context = Object.assign(Object.create({ inherited: 1 }), { own: 2, optional: undefined })
  const { store } = inlineStore({ load }, { context })
  const values = ['api', 'api', 'inherited', 'own', 'optional'].map((key) => store.dispatch('load', key))
  expect(await Promise.all(values)).toEqual([undefined, undefined, 1, 2, undefined])
  const warning = expect.stringMatching(/^Action "load" asked getContext for "api", .* Add it/)
  expect(warn.mock.calls).toEqual(isDevelopment ? [[warning]] : [])
})
