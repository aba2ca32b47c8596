import { readFileSync } from 'node:fs'
import { durable, step } from 'sidesaga/durable'
import { indexedDb } from 'sidesaga/persist'
import { getContext, put } from 'sidesaga/worker'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { database, limitQuota, settled, until } from '../persist/storage.ts'
import { failureOf, inlineStore } from '../support/stores.ts'
import { modelWebLocks } from '../support/web-locks.ts'
import { actions, adding, initial, manualServer, titleIn } from './support.ts'

const KEY = '@sidesaga/durable/1'

/** Tabs of one origin, which share a database and a server. */
function origin() {
  const [db, server, locks] = [database(), manualServer(), modelWebLocks()]
  onTestFinished(() => void vi.unstubAllGlobals())
  async function open({ storage, ...options } = {}) {
    vi.stubGlobal('navigator', { locks: locks.thread().locks })
    const opening = db.open({
      actions,
      state: initial,
      context: { server },
      storage: { follow: true, ...storage },
      ...options,
    })
    vi.stubGlobal('navigator', undefined)
    const tab = await opening
    return { ...tab, pending: () => tab.store.query('durable/pending'), close: () => tab.handle.stop() }
  }
  return { db, server, open }
}

const isIdle = async (tab) => !(await tab.pending()).length

test('an entry is stored when its dispatch resolves, and goes on after a reload with the same key', async () => {
  const { db, server, open } = origin()
  const first = await open()
  await first.dispatch('rename', 'a', 'B')
  const { key } = await server.request(0)
  expect(titleIn(await db.stored())).toBe('A')
  await first.close()

  const second = await open()
  expect([titleIn(second.state()), KEY in second.state()]).toEqual(['B', false])
  const again = await server.request(1)
  expect(again.key).toBe(key)
  again.answer({ id: 'a', title: 'B!' })
  await until(async () => titleIn(await db.stored()) === 'B!')
  expect([await second.pending(), second.errors]).toEqual([[], []])
})

test('every tab queues and shows, one sends, and all commit the puts to keys that are not stored', async () => {
  const { server, open } = origin()
  const storage = { keys: ['issues'] }
  const tabs = [await open({ storage }), await open({ storage })]
  await Promise.all(tabs.map((tab, at) => tab.dispatch('add', 10 ** at)))
  await until(() => tabs.every((tab) => tab.state().count === 11))
  ;(await server.request(0)).answer()
  ;(await server.request(1)).answer()
  await until(() => tabs.every(({ handle }) => handle.getState().count === 11))
  expect([server.requests.length, tabs.flatMap(({ errors }) => errors)]).toEqual([2, []])
})

test('a refusal is heard in every tab that shows the entry, and a cancel from one aborts the step in another', async () => {
  const { server, open } = origin()
  const [sender, other] = [await open(), await open()]
  await sender.dispatch('add', 1)
  const id = await sender.dispatch('add', 2)
  await until(() => other.state().count === 3)
  ;(await server.request(0)).answer({ refusal: 'no' })
  await until(() => sender.errors.length && other.errors.length)
  for (const { errors } of [sender, other]) expect(errors).toMatchObject([{ action: 'add', args: [1] }])

  const { signal } = await server.request(1)
  await other.dispatch('durable/cancel', id)
  await until(() => signal.aborted && sender.state().count === 0)
})

describe('a deploy', () => {
  test('may add a step, and no finished one runs again', async () => {
    const { server, open } = origin()
    const release = (...names) => ({
      send: durable(function* () {
        const { send } = yield* getContext('server')
        for (const name of names) yield* step(name, (context) => send(name, context))
      }),
    })
    const old = await open({ actions: release('a', 'c') })
    await old.dispatch('send')
    ;(await server.request(0)).answer()
    await server.request(1)
    await old.close()

    const tab = await open({ actions: release('new', 'a', 'c') })
    for (const at of [2, 3]) (await server.request(at)).answer()
    await until(() => isIdle(tab))
    expect(server.requests.map(({ body }) => body)).toEqual(['a', 'c', 'new', 'c'])
  })

  test('that lacks the action, has no durable one at all, or migrates, drops no entry', async () => {
    const { server, open } = origin()
    const first = await open()
    await first.dispatch('add', 5)
    await server.request(0)
    await first.close()

    const migrate = vi.fn(({ count }) => ({ count: count + 100 }))
    const plain = await open({ actions: {}, storage: { version: 2, migrate } })
    await plain.dispatch('remove', 'issues')
    expect([plain.state(), Object.keys(migrate.mock.calls[0][0]).sort()]).toEqual([
      { count: 100 },
      ['count', 'issues'],
    ])
    const lacking = await open({ actions: { rename: actions.rename }, storage: { version: 2 } })
    expect(await lacking.pending()).toMatchObject([{ action: 'add', args: [5], step: undefined }])

    await open({ storage: { version: 2 } })
    ;(await server.request(1)).answer()
    await until(() => plain.state().count === 105)
  })
})

test('the entries outlast a release that knows none, though it replaces the whole state', async () => {
  const { db, server, open } = origin()
  const first = await open()
  await first.dispatch('add', 5)
  await server.request(0)
  await first.close()

  const { position, revision } = (await db.records()).log.at(-1)
  const connection = await settled(indexedDB.open(db.name))
  const entry = {
    position: position + 1,
    parent: revision,
    revision: 'old',
    version: 1,
    edits: [[KEY]],
    weight: 9,
  }
  await settled(connection.transaction('log', 'readwrite').objectStore('log').add(entry))
  connection.close()

  const second = await open()
  ;(await server.request(1)).answer()
  await until(async () => (await db.stored()).count === 5)
  expect(second.errors).toEqual([])
  const [, edit] = (await db.records()).log[position + 1].edits.find(([key]) => key === KEY)
  expect(edit, 'an edit that the other release can apply').toHaveProperty('value')
})

test('signing out removes the entries in every tab, and aborts the step', async () => {
  const { db, server, open } = origin()
  const tabs = [await open(), await open()]
  await tabs[0].dispatch('add', 1)
  await tabs[1].dispatch('add', 2)
  const request = await server.request(0)
  await db.delete()
  await until(() => request.signal.aborted && tabs.every((tab) => tab.state().count === 0))
  request.answer()

  await tabs[1].dispatch('add', 4)
  ;(await server.request(1)).answer()
  await until(async () => (await db.stored()).count === 4)
  expect([server.requests.map(({ body }) => body), tabs.flatMap(({ errors }) => errors)]).toEqual([
    [1, 4],
    [],
  ])
})

test('a call that cannot be stored rejects, and nothing of it remains', async () => {
  const { server, open } = origin()
  const tab = await open()
  limitQuota((value) => JSON.stringify(value).includes('too long'))
  expect(await failureOf(tab.dispatch('rename', 'a', 'too long'))).toMatchObject({ reason: 'quota' })
  expect([titleIn(tab.state()), await tab.pending()]).toEqual(['A', []])
  await tab.dispatch('rename', 'a', 'short')
  expect((await server.request(0)).body.title).toBe('short')
})

test('storage must follow, and an optional one that is missing leaves the queue in memory', async () => {
  const create = (options, server) => {
    const persist = indexedDb({ name: 'none', version: 1, ...options })
    return inlineStore({ add: durable(adding) }, { state: initial, context: { server }, persist }).store
  }
  expect(() => create({})).toThrow('follow: true')

  vi.stubGlobal('indexedDB', undefined)
  onTestFinished(() => void vi.unstubAllGlobals())
  const server = manualServer()
  await create({ follow: true, optional: true }, server).dispatch('add', 3)
  expect((await server.request(0)).body).toBe(3)
})

test('a journal of version 1 opens whole', async () => {
  const { db, server, open } = origin()
  const journal = JSON.parse(readFileSync(new URL('journal-v1.json', import.meta.url), 'utf8'))
  await db.plant(1, { state: { [KEY]: journal }, meta: { head: { version: 1, revision: 'first' } } })
  const order = durable(function* (_, item) {
    const { send } = yield* getContext('server')
    yield* put({ ticket: yield* step('reserve', (context) => send('reserve', context)) })
    yield* step('pay', (context) => send(item, context))
  })
  const tab = await open({ actions: { order } })
  await until(() => tab.errors.length)
  expect([tab.state().ticket, tab.errors]).toMatchObject([7, [{ message: 'Sold out', args: ['cake'] }]])
  expect(await tab.pending()).toMatchObject([
    { args: ['tea'], step: 'pay', tries: 1, error: { message: 'offline' } },
  ])
  expect(await server.request(0)).toMatchObject({ body: 'tea', key: `${(await tab.pending())[0].id}:pay:1` })
})
