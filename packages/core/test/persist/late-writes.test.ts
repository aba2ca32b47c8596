import { listRows, removeRow, setRow, table } from 'sidesaga/table'
import { call, put } from 'sidesaga/worker'
import { expect, onTestFinished, test } from 'vitest'
import { failureOf, sleep } from '../support/stores.ts'
import { database, holdNews, spy, until, writing } from './storage.ts'

const state = { a: 0, b: 0, rows: table('id') }
const following = { state, storage: { follow: true }, actions: { writing } }
const addRow = (id) => (now) => ({ rows: setRow(now.rows, { id }) })
const idsIn = ({ rows }) => listRows(rows).map(({ id }) => id)

/** Makes commits, and keeps from their store how its writes come out, as a long action would, until the result is called. */
function commitAndBlock({ handle }, ...changes) {
  const commit = spy(IDBTransaction.prototype, 'commit')
  for (const change of changes) handle.setState(change(handle.getState()))
  const { promise: woken, resolve: wake } = gate()
  for (const transaction of commit.mock.contexts) {
    const { oncomplete } = transaction
    transaction.oncomplete = () => woken.then(oncomplete)
  }
  commit.mockRestore()
  onTestFinished(wake)
  return wake
}

function gate() {
  let resolve
  return { promise: new Promise((given) => (resolve = given)), resolve }
}

async function afterUnseenWrite(options, change = addRow('theirs')) {
  const db = database()
  const [other, blocked] = [await db.open(following), await db.open({ ...following, ...options })]
  holdNews()
  await other.handle.dispatch('writing', change)
  return { db, other, blocked }
}

test('commits that come after another store’s write are stored though their own store never goes on', async () => {
  const { db, blocked } = await afterUnseenWrite()
  commitAndBlock(blocked, () => ({ a: 1 }), addRow('first'), addRow('second'))
  const stored = await db.stored()
  expect([stored.a, idsIn(stored), await db.stored()]).toEqual([1, ['first', 'second', 'theirs'], stored])
})

test('a snapshot takes them in too', async () => {
  const { db, other, blocked } = await afterUnseenWrite()
  commitAndBlock(blocked, addRow('mine'))
  await other.dispatch('save', { heavy: 'x'.repeat(1_200_000) })
  await until(async () => !(await db.records()).log.length)
  expect(idsIn(await db.stored())).toEqual(['mine', 'theirs'])
})

test('if that store does go on, it neither stores them again nor takes them for lost', async () => {
  const { db, blocked } = await afterUnseenWrite()
  const wake = commitAndBlock(blocked, () => ({ a: 1 }), addRow('mine'))
  const reloaded = await db.open(following)
  await reloaded.handle.dispatch('writing', ({ a, rows }) => ({ a: a + 1, rows: removeRow(rows, 'mine') }))
  wake()
  await blocked.dispatch('save')
  expect([blocked.errors, blocked.state(), await db.stored()]).toEqual([
    [],
    reloaded.state(),
    reloaded.state(),
  ])
  expect([reloaded.state().a, idsIn(reloaded.state())]).toEqual([2, ['theirs']])
})

test('one that is in conflict is not stored, nor is what builds on it', async () => {
  const { db, blocked } = await afterUnseenWrite({}, () => ({ a: 'theirs' }))
  commitAndBlock(
    blocked,
    () => ({ a: 'mine', b: 1 }),
    () => ({ b: 2 }),
  )
  expect(await db.stored()).toEqual({ ...state, a: 'theirs' })
})

test('one that was reported lost does not come back once its conflict is gone', async () => {
  const { db, other, blocked } = await afterUnseenWrite({}, () => ({ a: 'theirs' }))
  await failureOf(blocked.dispatch('save', { a: 'mine' }))
  await other.dispatch('save', { a: 0 })
  expect((await db.stored()).a).toBe(0)
})

test('those of a store that does not follow are never stored by another', async () => {
  const { db, blocked } = await afterUnseenWrite({ storage: {} })
  commitAndBlock(blocked, () => ({ a: 1 }))
  expect((await db.stored()).a).toBe(0)
})

test('no transaction is open while a store runs an action, a view, a query or a subscriber', async () => {
  const db = database()
  const open = spy(IDBDatabase.prototype, 'transaction')
  const holdUps = []
  const own = new Set()
  const watch = (what) => {
    const waiting = open.mock.results.filter(
      ({ value }) => own.has(value.db) && /^(in)?active$/.test(value._state),
    )
    if (waiting.length) holdUps.push(what)
  }
  const other = await db.open(following)
  const { handle, store } = await db.open({
    ...following,
    view: (whole) => (watch('view'), whole),
    queries: { size: ({ rows }) => (watch('query'), rows.size) },
  })
  own.add(open.mock.contexts.at(-1))
  handle.subscribe(() => watch('subscriber'))
  store.watch('size', [], () => {})
  for (let id = 0; id < 40; id++) {
    void other.handle.dispatch('writing', addRow(id))
    void handle.dispatch('writing', (now) => (watch('action'), addRow(`${id}`)(now)))
    await new Promise(setImmediate)
  }
  await until(() => handle.getState().rows.size === 80)
  const locks = open.mock.calls.filter(([stores, mode]) => stores.length === 3 && mode === 'readwrite')
  expect([holdUps, locks.length > 0]).toEqual([[], true])
})

test('a saga that keeps losing conflicts does not keep what it lost', async () => {
  const db = database()
  const other = await db.open(following)
  const lost = []
  const done = gate()
  const { handle, errors } = await db.open({
    ...following,
    *start() {
      yield* call(() => sleep(5))
      holdNews()
      for (let round = 1; round <= 20; round++) {
        yield* call(() => other.dispatch('save', { a: round }))
        yield* put(() => ({ a: (lost[round] = new WeakRef({ round })).deref() }))
        yield* call(() => until(() => errors.length === round))
      }
      done.resolve()
      yield* call(() => new Promise(() => {}))
    },
  })
  await done.promise
  await sleep()
  globalThis.gc()
  expect([handle.getState().a, lost.filter((each) => each.deref()).length <= 3]).toEqual([20, true])
})
