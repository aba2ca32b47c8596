import { cleared, indexedDb, saved } from 'sidesaga/persist'
import { expect, test } from 'vitest'
import { failureOf, inlineStore } from '../support/stores.ts'

// This file runs without IndexedDB.

test.each([
  [undefined, /a name/],
  [{ version: 1 }, /a name/],
  [{ name: 'notes' }, /a version/],
  [{ name: 'notes', version: 1.5 }, /whole number/],
  [{ name: 'notes', version: 1, keys: 'todos' }, /array of strings/],
  [{ name: 'notes', version: 1, migrate: {} }, /migrate/],
  [{ name: 'notes', version: 1, keys: [[]] }, /paths/],
  [{ name: 'notes', version: 1, follow: 'yes' }, /true or false/],
])('indexedDb(%j) is refused', (options, message) => {
  expect(() => indexedDb(options)).toThrow(message)
})

test('without IndexedDB, the start fails with STORAGE', async () => {
  const { store, errors } = inlineStore({}, { persist: indexedDb({ name: 'notes', version: 1 }) })
  const error = await failureOf(store.ready)
  expect(error).toMatchObject({
    code: 'STORAGE',
    message: expect.stringContaining('"notes" needs IndexedDB'),
  })
  expect([store.status, errors]).toEqual(['failed', [error]])
})

test.each([saved, cleared])('%o in a store without persist says what is missing', async (effect) => {
  const { store } = inlineStore({
    *save() {
      yield* effect()
    },
  })
  const error = await failureOf(store.dispatch('save'))
  expect(error).toMatchObject({ code: 'STORAGE', message: expect.stringMatching(/"save".*persist/) })
})
