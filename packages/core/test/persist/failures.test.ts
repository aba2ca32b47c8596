import { indexedDb } from 'sidesaga/persist'
import { expect, test } from 'vitest'
import { failureOf, portStore } from '../support/stores.ts'
import { actions, database, limitQuota, reasons, spy, until } from './storage.ts'

const format1 = { meta: { head: { version: 1, revision: 'r' } }, state: { a: 1, b: 2 } }
const hasWord = (word) => (value) => JSON.stringify(value).includes(word)

test('a full quota is reported once to each page, and a later commit stores what failed', async () => {
  const db = database()
  const opened = await db.open({ state: { a: 0, b: 0 } })
  limitQuota(hasWord('huge'))
  await opened.dispatch('set', { a: 'huge', b: 1 })
  await until(() => opened.errors.length)
  await opened.dispatch('set', { b: 2 })
  const late = await opened.join()
  await opened.dispatch('save', { a: 'small' })
  expect([opened.errors, late.errors].flat().map(({ reason }) => reason)).toEqual(['quota', 'quota'])
  expect([late.errors[0].unsaved, await db.stored()]).toEqual([
    { a: 'huge', b: 2 },
    { a: 'small', b: 2 },
  ])
})

test('a write that follows a failed one is not stored without it', async () => {
  const db = database()
  const { dispatch } = await db.open({ state: { a: 0, b: 0 } })
  await dispatch('save')
  limitQuota(hasWord('huge'))
  void dispatch('set', { a: 'huge' })
  expect(await failureOf(dispatch('save', { b: 1 }))).toMatchObject({ reason: 'quota' })
  expect(await db.stored()).toEqual({ a: 0, b: 0 })
})

test('no room for a snapshot is no failure, while there is room in the log', async () => {
  const db = database()
  const { dispatch, errors } = await db.open()
  let refusals = 0
  limitQuota((_, store) => store === 'state' && ++refusals)
  await dispatch('save', { text: 'x'.repeat(100_000) })
  await until(() => refusals)
  await dispatch('save', { a: 1 })
  expect([errors, (await db.stored()).a]).toEqual([[], 1])
})

test('an upgrade that meets a full quota leaves format 1 as it was', async () => {
  const db = database()
  await db.plant(1, format1)
  const before = await db.records()
  const { dispatch } = await db.open()
  limitQuota(hasWord('huge'))
  expect(await failureOf(dispatch('save', { a: 5, b: 'huge' }))).toMatchObject({ reason: 'quota' })
  expect(await db.records()).toEqual(before)
  await dispatch('save', { b: 6 })
  expect([(await db.records()).format, await db.stored()]).toEqual([2, { a: 5, b: 6 }])
})

test('two followers that upgrade format 1 at once both store their commits', async () => {
  const db = database()
  await db.plant(1, format1)
  const [one, two] = [
    await db.open({ storage: { follow: true } }),
    await db.open({ storage: { follow: true } }),
  ]
  await Promise.all([one.dispatch('save', { a: 3 }), two.dispatch('save', { b: 4 })])
  expect([one.errors, two.errors, await db.stored()]).toEqual([[], [], { a: 3, b: 4 }])
})

test('a value that cannot be read is reported with its key, and the others are loaded', async () => {
  const db = database()
  await db.plant(1, format1)
  const get = Reflect.get(IDBObjectStore.prototype, 'get')
  spy(IDBObjectStore.prototype, 'get').mockImplementation(function (key) {
    if (key !== 'b') return get.call(this, key)
    const operation = () => {
      throw new DOMException('The file is gone', 'NotReadableError')
    }
    return this.transaction._execRequestAsync({ operation, source: this })
  })
  const { state, errors } = await db.open()
  expect(state()).toEqual({ a: 1 })
  expect(errors).toMatchObject([{ reason: 'unreadable', message: expect.stringContaining('the key "b"') }])
})

test('a state that is no plain object is reported', async () => {
  const { handle, errors } = await database().open({ state: { a: 1 } })
  handle.setState([1], true)
  await until(() => errors.length)
  expect(reasons(errors)).toEqual(['unstorable'])
})

test.each([
  ['is newer', 'outdated', 1, { ...format1, meta: { head: { version: 5, revision: 'r' } } }],
  ['has no migration', 'migration', 1, format1],
  ['is another program’s', 'unreadable', 2, { photos: { a: 1 } }],
])(
  'with optional, storage that %s leaves the store in memory, and is never written',
  async (_, reason, ...planted) => {
    const db = database()
    await db.plant(...planted)
    const before = await db.records()
    const opened = await db.open({ state: { a: 0 }, storage: { version: 2, optional: true } })
    const late = await opened.join()
    await opened.dispatch('set', { a: 7 })
    expect([opened.errors, late.errors].flat().map((error) => error.reason)).toEqual([reason, reason])
    const failure = await failureOf(opened.dispatch('save'))
    expect([failure.reason, failure.unsaved, opened.state()]).toEqual([reason, { a: 7 }, { a: 7 }])
    expect(failure.message).not.toMatch(/reload/i)
    await opened.handle.stop()
    expect(await db.records()).toEqual(before)
  },
)

test('storage that is forbidden is unavailable', async () => {
  spy(indexedDB, 'open').mockImplementation(() => {
    throw new DOMException('Denied', 'SecurityError')
  })
  const { store } = portStore(actions, { persist: indexedDb({ name: 'notes', version: 1 }) })
  expect(await failureOf(store.ready)).toMatchObject({ code: 'STORAGE', reason: 'unavailable', unsaved: {} })
})
