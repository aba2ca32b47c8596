import { createStore, supervise } from 'sidesaga'
import { call, put, resource, signal } from 'sidesaga/worker'
import { expect, onTestFinished, test } from 'vitest'
import { database, until } from '../persist/storage.ts'
import { inlineStore, sleep, thread } from '../support/stores.ts'
import { sharedStores } from './support.ts'

function profile(options) {
  const requests = []
  const fetch = (signal) => new Promise((answer) => requests.push({ signal, answer }))
  function* load() {
    yield* put({ name: yield* call(fetch, yield* signal()) })
  }
  const queries = { name: resource({ load, read: (state) => state.name, ...options }) }
  return { requests, queries }
}

test('all pages share a load, which outlives the page that began it and ends with the last', async () => {
  const { requests, queries } = profile()
  const { pages } = await sharedStores(3, {}, { queries })
  for (const page of pages) page.query('name').catch(() => {})
  await Promise.all(pages.map((page) => page.dispatch('@init', {})))
  pages[0].destroy()
  await sleep(1100)
  expect(requests.map(({ signal }) => signal.aborted)).toEqual([false])
  for (const page of pages) page.destroy()
  await until(() => requests[0].signal.aborted)
})

test('a worker that restarts in mid-load loads again for the watch', async () => {
  let starts = 0
  const script = () => `
    const load = ${starts++ ? "async () => ({ name: 'Ada' })" : '() => new Promise(() => {})'}
    runStore({ wait() {} }, { queries: { name: resource({ load, read: (state) => state.name }) } })`
  const supervisor = supervise(() => thread(script()))
  const store = createStore({}, supervisor, { onError() {} })
  onTestFinished(store.destroy)
  const name = new Promise((resolve) => store.watch('name', [], resolve))
  await store.dispatch('wait')
  supervisor.restart()
  expect(await name).toBe('Ada')
})

test('signing out cancels loads, and the next watch loads whatever maxAge says', async () => {
  const db = database()
  const { requests, queries } = profile({ maxAge: Infinity })
  const { store, errors } = await db.open({ queries, storage: { follow: true } })
  const heard = []
  const watch = () => store.watch('name', [], (name) => heard.push(name))
  watch()
  await until(() => requests[0])
  await db.delete()
  requests[0].answer('Ada')
  await until(() => heard.length)
  expect([requests.length, requests[0].signal.aborted, heard, errors]).toEqual([1, true, [undefined], []])

  watch()
  ;(await until(() => requests[1])).answer('Grace')
  await until(() => heard.includes('Grace'))
  await db.delete()
  await until(() => heard.at(-1) === undefined)
  watch()
  await until(() => requests[2])
})

test('what another tab removes from a stored cache is loaded again where it is watched', async () => {
  const db = database()
  const { requests, queries } = profile()
  const options = { queries, storage: { follow: true } }
  const [watcher, other] = [await db.open(options), await db.open(options)]
  watcher.store.watch('name', [], () => {})
  ;(await until(() => requests[0])).answer('Ada')
  await until(() => other.state().name)
  await other.dispatch('remove', 'name')
  ;(await until(() => requests[1])).answer('Ada')
  await until(() => other.state().name)
})

test.each([
  ['with forget', { forget() {}, keep: 0 }],
  ['without', {}],
])('nothing is left of 100,000 different arguments, %s', { timeout: 120_000 }, async (_, options) => {
  const echo = resource({ load() {}, read: (_state, n) => n, ...options })
  const { store } = inlineStore({}, { queries: { echo } })
  async function heapAfter(first, count) {
    for (let n = first; n < first + count; n++) {
      if (n % 2) store.watch('echo', [n], () => {})()
      else void store.query('echo', n)
      if (n % 1000 === 0) await sleep()
    }
    await until(() => process.getActiveResourcesInfo().filter((name) => name === 'Timeout').length < 10)
    await sleep(1100)
    gc()
    return process.memoryUsage().heapUsed
  }
  const before = await heapAfter(0, 5000)
  expect((await heapAfter(5000, 100_000)) - before).toBeLessThan(2_000_000)
})
