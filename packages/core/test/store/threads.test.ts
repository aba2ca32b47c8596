import { spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import { createStore } from 'sidesaga'
import { expect, test } from 'vitest'
import { failureOf, threadStore } from '../support/stores.ts'

const NOTES = `runStore({ note: (state, text) => ({ notes: [...state.notes, text] }) }, { state: { notes: [] } })`

/** A flag that both threads can see without the other's event loop. */
const flag = () => new Int32Array(new SharedArrayBuffer(4))
const SIGNALS = `const { workerData } = await import('node:worker_threads')`

test('calls made before the worker listens run once, in order', async () => {
  const { store } = threadStore(`
    const { parentPort } = await import('node:worker_threads')
    parentPort.on('message', () => {})
    await new Promise((resolve) => setTimeout(resolve, 200))
    ${NOTES}`)
  await Promise.all(['a', { b: 1 }, 'c'].map((text) => store.dispatch('note', text)))
  expect(store.getState().notes).toEqual(['a', { b: 1 }, 'c'])
})

test.each([
  ['throws on import', `throw new Error('no database')`, /no database/],
  ['has a syntax error', `const = 1`, /Unexpected token/],
  ['ends without runStore', ``, /runStore/],
  ['lives on without runStore', `setInterval(() => {}, 1000)`, /runStore/],
])('a worker that %s fails the start', async (_how, script, likelyCause) => {
  const connectTimeout = script.includes('setInterval') ? 300 : 20_000
  const { store, errors } = threadStore(script, { page: { connectTimeout } })
  const [ready, call] = await Promise.all([failureOf(store.ready), failureOf(store.dispatch('note'))])
  expect(ready).toMatchObject({ code: 'START_FAILED', message: expect.stringMatching(likelyCause) })
  expect([call, store.status, errors]).toEqual([ready, 'failed', [ready]])
})

test('a missing script fails the start', async () => {
  const store = createStore({}, new Worker(new URL('missing.js', import.meta.url)))
  expect((await failureOf(store.ready)).code).toBe('START_FAILED')
})

test('a worker of another protocol version is refused', async () => {
  const { store } = threadStore(`
    const { parentPort } = await import('node:worker_threads')
    parentPort.on('message', () => parentPort.postMessage({ sidesaga: 999, page: 0, body: [] }))`)
  expect((await failureOf(store.dispatch('note'))).code).toBe('PROTOCOL_MISMATCH')
})

test('a thread that exits rejects what is pending and what follows', async () => {
  const { store, errors } = threadStore(`runStore({ exit: () => process.exit(1) })`)
  const error = await failureOf(store.dispatch('exit'))
  expect([error.code, store.status, errors]).toEqual(['WORKER_LOST', 'failed', [error]])
  expect(await failureOf(store.dispatch('exit'))).toBe(error)
})

test.each([
  ['an idle', `runStore({ run() {} })`],
  ['a hung', `runStore({ run() { for (;;); } })`],
])('destroy ends %s worker', { timeout: 20_000 }, async (_kind, script) => {
  const { store, worker } = threadStore(script)
  await store.ready
  void store.dispatch('run')
  store.destroy()
  await once(worker, 'exit')
  expect(worker.threadId).toBe(-1)
})

test('a commit reaches the page while the work after it is still going on', { timeout: 20_000 }, async () => {
  const seen = flag()
  const { store } = threadStore(
    `${SIGNALS}
    runStore({
      mark: () => ({ busy: 'plain' }),
      *saga() { yield put({ busy: 'saga' }); return Atomics.wait(workerData, 0, 0, 8000) },
      *block() { return Atomics.wait(workerData, 0, 1, 8000) },
    })`,
    { workerData: seen },
  )
  await store.ready
  store.observe(() => (Atomics.add(seen, 0, 1), Atomics.notify(seen, 0)))
  expect(await store.dispatch('saga')).not.toBe('timed-out')
  void store.dispatch('mark')
  expect(await store.dispatch('block')).not.toBe('timed-out')
})

test.each([
  ['observes', (store, listener) => store.observe(listener), 200],
  ['subscribes', (store, listener) => store.subscribe(listener), 110_000],
])(
  'a frozen page that %s neither stalls the worker nor has it hoard',
  { timeout: 60_000 },
  async (_how, listen, most) => {
    const done = flag()
    const { store } = threadStore(
      `${SIGNALS}
    runStore({ *count() {
      for (let count = 1; count <= 200_000; count++) yield put({ count })
      Atomics.store(workerData, 0, 1)
      Atomics.notify(workerData, 0)
    } })`,
      { workerData: done },
    )
    await store.ready
    let heard = 0
    listen(store, () => heard++)
    const call = store.dispatch('count')
    await Promise.resolve()
    expect(Atomics.wait(done, 0, 0, 50_000)).not.toBe('timed-out')
    await call
    expect(store.getState().count).toBe(200_000)
    expect(heard).toBeLessThan(most)
  },
)

test('a subscriber that keeps up hears every commit, however many it has yet to confirm', async () => {
  // With its clock stopped, the worker fills each envelope, as the fastest machine would.
  const { store } = threadStore(`
    performance.now = () => 0
    runStore({ *count(_state, from) {
      for (let count = from + 1; count <= from + 10_000; count++) yield put({ count })
    } })`)
  await store.ready
  const heard = []
  store.subscribe(({ state }) => heard.push(state.count ?? 0))
  for (let from = 0; from < 150_000; from += 10_000) await store.dispatch('count', from)
  expect(heard).toHaveLength(150_001)
  expect(heard.every((count, at) => count === at)).toBe(true)
})

function runProgram(program, env) {
  const imports = `
    import { createInlineStore } from 'sidesaga/inline'
    import { defineStore, delay } from 'sidesaga/worker'
    for (const type of ['unhandledRejection', 'uncaughtException']) process.on(type, (error) => console.log(type, error.message))`
  const options = {
    cwd: import.meta.dirname,
    encoding: 'utf8',
    env: { ...process.env, ...env },
    timeout: 20_000,
  }
  const { stdout, stderr, status } = spawnSync(
    process.execPath,
    ['--input-type=module', '-e', `${imports}\n${program}`],
    options,
  )
  expect([stderr, status]).toEqual(['', 0])
  return stdout.trim().split('\n').sort()
}

test('without onError, only failures that nobody handles surface', () => {
  const lines = runProgram(`
    const store = createInlineStore({}, defineStore(
      { fail(_, why) { throw new Error(why) }, *wait() { yield delay(60_000) } },
      { start() { throw new Error('root') } },
    ))
    store.dispatch('fail', 'ignored')
    store.dispatch('fail', 'caught').catch(() => {})
    store.dispatch('wait').cancel()
    store.dispatch('wait')
    store.destroy()`)
  expect(lines).toEqual(['uncaughtException root', 'unhandledRejection ignored'])
})

test.each([
  ['development', 'true'],
  ['production', 'false'],
])('in %s, whether state is frozen is %s', (NODE_ENV, expected) => {
  const program = `createInlineStore({}, defineStore({ look: ({ a }) => console.log(Object.isFrozen(a)) }, { state: { a: {} } })).dispatch('look')`
  expect(runProgram(program, { NODE_ENV })).toEqual([expected])
})
