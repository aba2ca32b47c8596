import { createStore, supervise } from 'sidesaga'
import { cleared, indexedDb } from 'sidesaga/persist'
import { undoHistory } from 'sidesaga/undo'
import { delay, ensure, put, race, runStore, select, takeEvery } from 'sidesaga/worker'
import { expect, onTestFinished, test } from 'vitest'
import { block } from '../support/block.ts'
import { failureOf } from '../support/stores.ts'
import { actions, database, reasons, settled, spy, until } from './storage.ts'

const state = { notes: [], theme: 'light' }

test.each([false, true])(
  'under follow, a deletion resets the stored keys at once (mutable: %s)',
  async (mutable) => {
    const db = database()
    const options = {
      state: { ...state, tab: 1 },
      mutable,
      storage: { follow: true, keys: ['notes', 'theme'] },
    }
    const push = ({ notes }, note) => (mutable ? (notes.push(note), { notes }) : { notes: [...notes, note] })
    const [one, two] = [await db.open({ ...options, actions: { push } }), await db.open(options)]
    void one.dispatch('push', 'private')
    await one.dispatch('save', { tab: 2 })
    await until(() => two.state().notes.length)
    await db.delete()
    expect([one.handle.getState(), two.handle.getState()]).toEqual([
      { ...state, tab: 2 },
      { ...state, tab: 1 },
    ])

    await two.dispatch('save', { theme: 'dark' })
    await until(() => one.state().theme === 'dark')
    expect(JSON.stringify(await db.records())).not.toContain('private')
    expect([one.errors, two.errors, await db.stored()]).toEqual([[], [], { notes: [], theme: 'dark' }])
  },
)

test('it cancels dispatches, and neither their cleanup nor undo brings old values back', async () => {
  const db = database()
  spy(console, 'warn').mockReturnValue()
  const opened = await db.open({
    state: { ...state, seen: 0, isBusy: false },
    storage: { follow: true, keys: ['notes', 'token'] },
    history: undoHistory({ keys: ['notes'] }),
    *start() {
      yield* takeEvery('set', function* () {
        yield* put(({ seen }) => ({ seen: seen + 1 }))
      })
    },
    actions: {
      *clear({ notes }) {
        yield* ensure(function* () {
          yield* delay(5)
          yield* put({ isBusy: false })
          yield* put({ notes })
        })
        try {
          yield* put({ notes: [], isBusy: true })
          yield* delay(600_000)
        } finally {
          yield* put({ notes })
        }
      },
    },
  })
  await opened.dispatch('save', { notes: ['private'], token: 'private' })
  const clearing = failureOf(opened.dispatch('clear'))
  await opened.dispatch('save')
  await db.delete()
  expect(await clearing).toMatchObject({ code: 'CANCELLED' })
  await opened.dispatch('history/undo')
  await opened.dispatch('set', {})
  await opened.dispatch('save')
  expect([opened.state(), await db.stored()]).toEqual([{ ...state, seen: 1, isBusy: false }, { notes: [] }])
  expect(reasons(opened.errors)).toEqual(['deleted'])
})

test('calls that wait at a deletion are cancelled, and one that is made right after it runs', async () => {
  const db = database()
  function note({ notes }, text) {
    block(6)
    return { notes: [...notes, text] }
  }
  const opened = await db.open({ state, storage: { follow: true }, actions: { note } })
  const other = await opened.join()
  opened.handle.freeze()
  const calls = [opened, other, opened.handle].flatMap(({ dispatch }) =>
    Array.from({ length: 12 }, () => dispatch('note', 'private')),
  )
  const outcomes = Promise.allSettled([...calls, other.store.setState({ theme: 'private' })])
  const answer = other.store.query('missing').catch(({ code }) => code)
  await db.delete()
  opened.handle.unfreeze()
  await opened.dispatch('note', 'next user')
  await opened.dispatch('save')
  const expected = { ...state, notes: ['next user'] }
  expect([opened.state(), await db.stored()]).toEqual([expected, expected])
  expect([(await outcomes).at(-1).reason.code, await answer]).toEqual(['CANCELLED', 'UNKNOWN_QUERY'])
})

test('a call that is still on its way at a deletion is cancelled too', async () => {
  const db = database()
  const opened = await db.open({ state, storage: { follow: true } })
  const post = spy(opened.pagePort, 'postMessage').mockReturnValue()
  const call = failureOf(opened.dispatch('save', { notes: ['private'] }))
  await db.delete()
  const next = opened.dispatch('save', { theme: 'dark' })
  const messages = [...post.mock.calls]
  post.mockRestore()
  for (const message of messages) opened.pagePort.postMessage(...message)
  await next
  expect([(await call).code, await db.stored()]).toEqual(['CANCELLED', { notes: [], theme: 'dark' }])
})

test('a session that races against cleared() writes nothing back, and the next sees the initial state', async () => {
  const db = database()
  const seen = []
  function* session() {
    const notes = ['private']
    yield* ensure(function* () {
      yield* delay(5)
      seen.push('cleanup')
      yield* put({ notes })
    })
    try {
      for (;;) {
        notes.push('private')
        yield* put({ notes: [...notes] })
        yield* delay(1)
      }
    } finally {
      yield* put({ notes })
    }
  }
  const opened = await db.open({
    state,
    storage: { follow: true },
    *start() {
      yield* race([session(), cleared()])
      seen.push(yield* select())
      yield* race([delay(1), cleanUpWith({ theme: 'dark' })])
    },
  })
  await until(async () => (await db.stored()).notes?.length > 3)
  await db.delete()
  await until(() => opened.state().theme === 'dark' && seen.length === 2)
  await opened.dispatch('save')
  expect([seen, await db.stored()]).toEqual([[state, 'cleanup'], { notes: [], theme: 'dark' }])
})

function* cleanUpWith(patch) {
  try {
    yield* delay(600_000)
  } finally {
    yield* put(patch)
  }
}

test('without follow, cleared() goes on at the deletion, and again when the store starts afresh', async () => {
  const db = database()
  const seen = []
  const opened = await db.open({
    state,
    *start() {
      for (;;) {
        yield* cleared()
        seen.push(yield* select(({ notes }) => notes))
      }
    },
  })
  await opened.dispatch('save', { notes: ['private'] })
  await db.delete()
  await opened.join()
  expect(seen).toEqual([['private'], []])
})

test('the undo history is cleared even if its places hold their initial values', async () => {
  const db = database()
  const { dispatch, store } = await db.open({
    state,
    storage: { follow: true },
    history: undoHistory({ keys: ['notes'] }),
  })
  await dispatch('save', { notes: ['private'] })
  await dispatch('save', { notes: [] })
  await db.delete()
  expect(await store.query('history/status')).toEqual({ canUndo: false, canRedo: false })
})

test('a commit that a deletion overtakes is reported with its values', async () => {
  const db = database()
  await db.stored()
  const older = await settled(indexedDB.open(db.name))
  const { handle, errors } = await db.open({ state, storage: { follow: true } })
  // The older connection hears of the deletion just before the store does.
  older.onversionchange = () => {
    older.close()
    handle.setState({ notes: ['late'] })
  }
  await db.delete()
  await until(() => errors.length)
  expect(errors.map(({ reason, unsaved }) => [reason, unsaved])).toEqual([['deleted', { notes: ['late'] }]])
  expect(await db.stored()).toEqual({})
})

test('without follow, a deletion is reported, and the next page starts afresh', async () => {
  const db = database()
  const opened = await db.open({ state })
  await opened.dispatch('save', { notes: ['private'] })
  await db.delete()
  await until(() => opened.errors.length)
  await failureOf(opened.dispatch('save', { notes: ['private', 'more'] }))
  expect([reasons(opened.errors), await db.stored()]).toEqual([['deleted'], {}])

  const reloaded = await opened.join()
  await reloaded.dispatch('save', { theme: 'dark' })
  expect([opened.state(), await db.stored()]).toEqual(Array(2).fill({ notes: [], theme: 'dark' }))
  expect(reloaded.errors).toEqual([])
})

test('a database that is found missing leaves the memory as it is, until a new page connects', async () => {
  const db = database()
  const opened = await db.open({ state, storage: { follow: true } })
  await opened.dispatch('save', { notes: ['only copy'] })
  db.drop()
  await db.delete()
  const failure = await failureOf(opened.dispatch('save', { theme: 'dark' }))
  const memory = { notes: ['only copy'], theme: 'dark' }
  expect([opened.errors[0].reason, opened.errors[0].unsaved, failure.reason]).toEqual([
    'evicted',
    memory,
    'stale',
  ])
  expect([opened.state(), await db.stored()]).toEqual([memory, {}])

  await (await opened.join()).dispatch('save', { theme: 'blue' })
  expect(await db.stored()).toEqual({ notes: [], theme: 'blue' })
})

test.each([false, true])(
  'a connection that is dropped is opened again (with an event: %s)',
  async (withEvent) => {
    const db = database()
    const { dispatch, errors } = await db.open({ state })
    await dispatch('save', { notes: [1] })
    db.drop({ withEvent })
    await dispatch('set', { notes: [1, 2] })
    await until(async () => (await db.stored()).notes.length === 2)
    expect(errors).toEqual([])
  },
)

/** A page whose worker can be replaced. The worker has no `state` of its own. */
async function supervised(name, initial) {
  let handle
  const worker = supervise(() => {
    const { port1, port2 } = new MessageChannel()
    void handle?.stop()
    handle = runStore(actions, { persist: indexedDb({ name, version: 1 }), endpoint: port2 })
    return port1
  })
  const store = createStore(initial, worker, { onError() {} })
  onTestFinished(store.destroy)
  await store.ready
  return { store, restart: worker.restart }
}

test('a new worker does not take a key from the mirror that another tab has deleted', async () => {
  const db = database()
  const one = await db.open({ state })
  await one.dispatch('save', { token: 'secret' })
  const { store, restart } = await supervised(db.name, { addedByRelease: 1 })
  await one.dispatch('remove', 'token')
  restart()
  await store.dispatch('save', { theme: 'dark' })
  expect([store.getState(), await db.stored()]).toEqual(
    Array(2).fill({ addedByRelease: 1, notes: [], theme: 'dark' }),
  )
})

test('nor anything that was in a deleted database', async () => {
  const db = database()
  const { store, restart } = await supervised(db.name, {})
  await store.dispatch('save', { token: 'secret' })
  await db.delete()
  await until(async () => (await indexedDB.databases()).some(({ name }) => name === db.name))
  restart()
  await store.dispatch('save', { theme: 'dark' })
  expect(await db.stored()).toEqual({ theme: 'dark' })
})
