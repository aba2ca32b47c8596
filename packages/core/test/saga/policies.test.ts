import { createStore } from 'sidesaga'
import {
  callAction,
  callPage,
  debounce,
  delay,
  latest,
  leading,
  runStore,
  serial,
  throttle,
} from 'sidesaga/worker'
import { describe, expect, onTestFinished, test } from 'vitest'
import { inlineStore } from '../support/stores.ts'
import { outcomes, pass, useVirtualClock } from './clock.ts'

useVirtualClock()

const CANCELLED = 'CANCELLED'

/** Takes 10 ms, and gives the time at which it started. */
function* job() {
  const startedAt = performance.now()
  yield* delay(10)
  return startedAt
}

/** Makes a call at each time, and gives their outcomes. */
async function callAt(times, dispatch) {
  const calls = []
  for (const [at, time] of times.entries()) {
    await pass(time - performance.now())
    calls.push(dispatch(at))
  }
  await pass(1000)
  return outcomes(...calls)
}

const TIMES = [0, 2, 4, 50]
const policies = [
  ['latest', latest, [CANCELLED, CANCELLED, 4, 50]],
  ['leading', leading, [0, CANCELLED, CANCELLED, 50]],
  ['serial', serial, [0, 10, 20, 50]],
  ['debounce', (...rest) => debounce(20, ...rest), [CANCELLED, CANCELLED, 24, 70]],
  ['throttle', (...rest) => throttle(20, ...rest), [0, CANCELLED, 20, 50]],
]

describe.each(policies)('%s', (_, policy, expected) => {
  test('decides which calls run and when, and reports none that it drops', async () => {
    const { store, errors } = inlineStore({ job: policy(job) })
    expect(await callAt(TIMES, () => store.dispatch('job'))).toEqual(expected)
    expect(errors).toEqual([])
  })

  test('treats each key, action and store apart', async () => {
    const shared = policy(job, { key: (id) => id })
    const [one, other] = [inlineStore({ a: shared, b: shared }).store, inlineStore({ a: shared }).store]
    const lanes = () =>
      outcomes(one.dispatch('a', 1), one.dispatch('a', 2), one.dispatch('b', 1), other.dispatch('a', 1))
    expect(await callAt(TIMES, lanes)).toEqual(expected.map((outcome) => Array(4).fill(outcome)))
  })

  test('counts calls through callAction with dispatches', async () => {
    const { store } = inlineStore({ job: policy(job), relay: () => callAction('job') })
    expect(await callAt(TIMES, (at) => store.dispatch(at % 2 ? 'job' : 'relay'))).toEqual(expected)
  })

  test('counts the calls of two pages together', async () => {
    const pages = await twoPages({ job: policy(job) })
    const calls = []
    for (const [at, time] of TIMES.entries()) {
      await pass(time - performance.now())
      calls.push(pages[at % 2].dispatch('job'))
      await pages[at % 2].query('idle')
    }
    await pass(1000)
    expect(await outcomes(...calls)).toEqual(expected)
  })

  test('goes on after a call fails, and after one is cancelled', async () => {
    const { store } = inlineStore({
      job: policy((_state, fails) => (fails ? Promise.reject(new Error('boom')) : delay(10, 'done'))),
    })
    const results = await callAt([0, 100, 200], (at) => {
      const call = store.dispatch('job', at === 0)
      if (at === 1) call.cancel()
      return call
    })
    expect(results).toEqual(['boom', CANCELLED, 'done'])
  })

  test('gives a plain action the state as of its real start', async () => {
    const { store } = inlineStore({ add: policy(({ n }) => ({ n: n + 1 })) }, { state: { n: 0 } })
    const results = await callAt(TIMES, () => store.dispatch('add'))
    expect(store.getState().n).toBe(results.filter((outcome) => outcome !== CANCELLED).length)
  })
})

async function twoPages(actions, exposes = []) {
  const { port1, port2 } = new MessageChannel()
  onTestFinished(() => port1.close())
  runStore(actions, { endpoint: port2, queries: { idle() {} } })
  const pages = [0, 1].map((at) => createStore({}, port1, { expose: exposes[at] }))
  for (const page of pages) onTestFinished(page.destroy)
  await Promise.all(pages.map((page) => page.ready))
  return pages
}

test('callPage asks the page that dispatched', async () => {
  const pages = await twoPages({ who: () => callPage('name') }, [{ name: () => 'a' }, { name: () => 'b' }])
  expect(await outcomes(...pages.map((page) => page.dispatch('who')))).toEqual(['a', 'b'])
})

test('of keys A, B and A, latest cancels only the first', async () => {
  const { store } = inlineStore({ job: latest(job, { key: (id) => id }) })
  expect(await callAt([0, 1, 2], (at) => store.dispatch('job', 'ABA'[at]))).toEqual([CANCELLED, 1, 2])
})

test('debounce leaves a started call alone, unless it wraps latest', async () => {
  const { store } = inlineStore({ alone: debounce(2, job), nested: debounce(2, latest(job)) })
  const both = () => outcomes(store.dispatch('alone'), store.dispatch('nested'))
  expect(await callAt([0, 1, 5], both)).toEqual([
    [CANCELLED, CANCELLED],
    [3, CANCELLED],
    [7, 7],
  ])
})

test('latest by key around serial queues the keys, and replaces within one', async () => {
  const { store } = inlineStore({ job: latest(serial(job), { key: (id) => id }) })
  expect(await callAt([0, 1, 2], (at) => store.dispatch('job', 'ABB'[at]))).toEqual([0, CANCELLED, 10])
})

test('serial starts the next call only when the cleanup of a cancelled one is over', async () => {
  const { store } = inlineStore({
    job: serial(function* () {
      try {
        return yield* job()
      } finally {
        yield* delay(30)
      }
    }),
  })
  const calls = [store.dispatch('job'), store.dispatch('job'), store.dispatch('job')]
  calls[1].cancel()
  calls[0].cancel()
  await pass(1000)
  expect(await outcomes(...calls)).toEqual([CANCELLED, CANCELLED, 30])
})

test('throttle keeps its pace under a steady stream of calls', async () => {
  const { store } = inlineStore({ job: throttle(20, job) })
  const results = await callAt([0, 9, 18, 27, 36, 45], () => store.dispatch('job'))
  expect(results).toEqual([0, CANCELLED, 20, CANCELLED, 40, 60])
})

test('a key function that throws fails that call alone', async () => {
  const { store } = inlineStore({ job: latest(job, { key: (row) => row.id }) })
  const results = await callAt([0, 1], (at) => store.dispatch('job', at ? null : { id: 1 }))
  expect(results).toEqual([0, expect.stringContaining('null')])
})
