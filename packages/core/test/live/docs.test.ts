import 'fake-indexeddb/auto'
import { indexedDb } from 'sidesaga/persist'
import { getRow, listRows } from 'sidesaga/table'
import { undoHistory } from 'sidesaga/undo'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { actions, until } from '../persist/storage.ts'
import { projectFrom } from '../support/docs.ts'
import { inlineStore } from '../support/stores.ts'

const [tables, durable, data] = ['tables', 'durable-sagas', 'server-data'].map((page) =>
  projectFrom(`guide/${page}.md`),
)
afterEach(() => void vi.useRealTimers().unstubAllGlobals())

test('the migration in "Tables" turns a stored object by id into a table', async () => {
  const byId = { b: { id: 'b', title: 'B' }, a: { id: 'a', title: 'A' } }
  const old = inlineStore(actions, { persist: indexedDb({ name: 'issues', version: 1 }) }).store
  await old.dispatch('save', { byId, theme: 'dark' })
  old.destroy()
  const { store } = inlineStore({}, await import(tables('persist.ts')).then(({ persist }) => ({ persist })))
  await store.ready
  const { issues, ...rest } = store.getState()
  expect([listRows(issues), rest]).toEqual([[byId.a, byId.b], { theme: 'dark' }])
})

describe('the program in "Durable sagas"', async () => {
  const { state, write, withNewer } = await import(durable('notes.ts'))
  const server = await import(durable('server.ts'))

  function start(around = (send) => send()) {
    const api = { save: async (note, { key }) => around(() => server.save(key, note)) }
    const pushed = ({ notes }, ...rows) => ({ notes: rows.reduce(withNewer, notes) })
    const made = inlineStore({ write, pushed }, { state, context: { api }, history: undoHistory() })
    const note = () => getRow(made.store.getState().notes, 'a')
    const waiting = () => made.store.query('durable/pending')
    return { ...made, note, waiting, sent: () => until(async () => !(await waiting()).length) }
  }

  test('waits through an expired sign-in and a lost answer, and gives a note one number', async () => {
    const failures = [
      () => Promise.reject(Object.assign(new Error('Expired'), { status: 401 })),
      (send) => Promise.reject(new Error(`Lost ${send().number}`)),
    ]
    const { store, note, waiting, sent } = start((send) => (failures.shift() ?? send)(send))
    for (const text of ['first', 'second']) await store.dispatch('write', 'a', text)
    await until(async () => (await waiting())[0].error?.status === 401)
    await store.dispatch('durable/retry')
    const lost = await until(async () => (await waiting())[0].error.message.match(/Lost (\d+)/))
    await store.dispatch('durable/retry')
    await sent()
    expect(note()).toMatchObject({ text: 'second', number: Number(lost[1]) })

    await store.dispatch('history/undo')
    await sent()
    expect(note()).toMatchObject({ text: 'first', number: Number(lost[1]) })
  })

  test('takes back a refused text', async () => {
    const { store, note, sent, errors } = start()
    for (const text of ['kept', '']) await store.dispatch('write', 'a', text)
    await sent()
    expect([note().text, errors]).toMatchObject(['kept', [{ action: 'write', args: ['a', ''] }]])
  })

  test('keeps a newer row that overtakes its answer, and a slow refetch', async () => {
    const { store, note, sent } = start(async (send) => {
      const answer = send()
      await store.dispatch('pushed', answer, server.save('another user', { ...answer, text: 'theirs' }))
      return answer
    })
    await store.dispatch('write', 'a', 'mine')
    await sent()
    await store.dispatch('pushed', { id: 'a', text: 'old', version: 1 })
    expect(note().text).toBe('theirs')
  })
})

describe('the recipes in "Server data"', () => {
  const serve = (answer) =>
    vi.stubGlobal('fetch', async (url) => ({ ok: true, json: async () => answer(url) }))
  const useClock = () => vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })

  test('a resource fetches its comments', async () => {
    const { state, comments } = await import(data('comments.ts'))
    serve((url) => [url])
    expect(await inlineStore({}, { state, queries: { comments } }).store.query('comments', '7')).toEqual([
      '/comments/7',
    ])
  })

  test('polling lasts as long as its watch', async () => {
    const { price } = await import(data('price.ts'))
    let polls = 0
    serve(() => ++polls)
    useClock()
    const heard = []
    const stop = inlineStore({}, { queries: { price } }).store.watch('price', [], (value) =>
      heard.push(value),
    )
    for (const count of [1, 2, 3]) {
      await vi.advanceTimersByTimeAsync(count > 1 ? 5000 : 0)
      await until(() => heard.length === count)
    }
    stop()
    await vi.advanceTimersByTimeAsync(60_000)
    expect([heard, polls]).toEqual([[1, 2, 3], 3])
  })

  test('an endless list loads each page once, though its button is clicked twice', async () => {
    const { feed, more } = await import(data('posts.ts'))
    const pages = {
      '/posts': { posts: ['a'], cursor: '1' },
      '/posts?after=1': { posts: ['b'], cursor: null },
    }
    serve((url) => new Promise((resolve) => setTimeout(resolve, 20, pages[url])))
    const { store } = inlineStore({ more }, { queries: { feed } })
    await store.query('feed')
    await Promise.allSettled([store.dispatch('more'), store.dispatch('more')])
    await store.dispatch('more')
    expect(await store.query('feed')).toEqual({ posts: ['a', 'b'], cursor: null })
  })

  test('a socket reconnects, and closes with its store', async () => {
    const { start } = await import(data('socket.ts'))
    const sockets = []
    class Socket extends EventTarget {
      number = sockets.push(this)
      close = vi.fn()
    }
    vi.stubGlobal('WebSocket', Socket)
    useClock()
    const { store } = inlineStore({}, { start })
    await vi.advanceTimersByTimeAsync(0)
    sockets[0].dispatchEvent(new Event('close'))
    await vi.advanceTimersByTimeAsync(3000)
    sockets[1].dispatchEvent(new MessageEvent('message', { data: 'Back' }))
    await vi.waitUntil(() => store.getState().headline === 'Back')
    store.destroy()
    await vi.waitUntil(() => sockets[1].close.mock.calls.length)
    expect(sockets).toHaveLength(2)
  })
})
